#!/usr/bin/env bash
# aarch64 Linux, under qemu.
# shellcheck source=tools/checks/cross.sh
source "$(dirname "$0")/cross.sh"

export QEMU_LD_PREFIX=/usr/aarch64-linux-gnu CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_PROFILE_RELEASE_LTO=off
cross_install aarch64-unknown-linux-gnu aarch64-linux-gnu-{gcc,g++}
TWF_TEST_BEST_BACKEND=portable cross_tests qemu-aarch64

# CMake builds for the C compiler's target, whatever cargo's own would be.
cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.18)
project(user C)
add_subdirectory("$root" twelvefold)
add_executable(user "$root/examples/twelvefold.c")
target_link_libraries(user twelvefold::twelvefold)
END
unset CARGO_BUILD_TARGET
cmake -B "a build" -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
    -DTWELVEFOLD_CARGO="$(command -v cargo)" >/dev/null
mkdir -p "a build/twelvefold/cargo"
cp -a "$build"/cross/{release,aarch64-unknown-linux-gnu} "a build/twelvefold/cargo"
rm "a build"/twelvefold/cargo/*/release/libtwelvefold.*
CARGO_TERM_QUIET=true unoptimised cmake --build "a build" >/dev/null
expect 19628064 qemu-aarch64 "a build/user"
echo "ok: cross-compiling with CMake"
