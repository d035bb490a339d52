#!/usr/bin/env bash
# The C and C++ tests under AddressSanitizer and UBSan.
# shellcheck source=checks/common.sh
source "$(dirname "$0")/common.sh"

project lib
sanitizers=("-fsanitize=address,undefined" -fno-sanitize-recover=all)
c_tests env gcc "${sanitizers[@]}" "${static[@]}"
g++ -std=c++17 -g "${sanitizers[@]}" "$root/tests/programs/cpp_layer.cpp" "${static[@]}" -o cpp_layer
./cpp_layer
