#!/usr/bin/env bash
# The C tests, which call every function, on processors without AVX-512 and without any AVX.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

project lib
TWF_TEST_BEST_BACKEND=portable c_tests "qemu-x86_64 -cpu Nehalem" gcc "${static[@]}"
# The emulator lacks some features of a Haswell that no user program needs, and would say so on every run.
TWF_TEST_BEST_BACKEND=avx2 c_tests "qemu-x86_64 -cpu Haswell,check=off" gcc "${static[@]}"
