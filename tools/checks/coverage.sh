#!/usr/bin/env bash
# Prints the line coverage of src/ by the Rust and C tests, and then the lines that none of them reaches.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

cargo llvm-cov --version >/dev/null || fail "this needs cargo-llvm-cov, and rustup's component llvm-tools"
cd "$root"
# Threads would spend their time fighting over the counters.
export RUST_TEST_THREADS=1
# The slowest tests only repeat calls, to weigh their memory or to starve them of it.
skipped=(--skip bytes_per_term --skip four_times --skip every_allocation_of_every_function)
cargo llvm-cov --features num-bigint --lib --test library --test boundary --test c_programs --test threads \
    --show-missing-lines --ignore-filename-regex simd/sixteen.rs -- "${skipped[@]}"
