#!/usr/bin/env bash
# Prints the line coverage of src/ by the Rust and C tests, and then the lines that none of them reaches.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

cargo llvm-cov --version >/dev/null || fail "this needs cargo-llvm-cov, and rustup's component llvm-tools"
cd "$root"
# Threads would spend their time fighting over the counters.
export RUST_TEST_THREADS=1
cargo llvm-cov --features num-bigint --lib --test library --test boundary --test c_programs --test threads \
    --show-missing-lines
