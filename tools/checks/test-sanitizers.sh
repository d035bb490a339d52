#!/usr/bin/env bash
# The C and C++ tests under AddressSanitizer and UBSan.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

project lib
sanitizers=("-fsanitize=address,undefined" -fno-sanitize-recover=all)
c_tests env gcc "${sanitizers[@]}" "${static[@]}"
for test in "$root"/tests/programs/*.cpp; do
    g++ -std=c++17 "${sanitizers[@]}" "$test" "${static[@]}" -o cpp_test
    ./cpp_test || fail "$test"
done
