#!/usr/bin/env bash
# Runs each fuzzer of tools/fuzz, or those in FUZZERS, for FUZZ_SECONDS. A failing input is left in target/fuzz.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

cargo fuzz --version >/dev/null || fail "this needs cargo-fuzz: cargo install cargo-fuzz"
# Stable Rust has the sanitizers, behind this switch.
export RUSTC_BOOTSTRAP=1
cd "$root"
for fuzzer in ${FUZZERS:-tokens calls formulas}; do
    corpus=$build/fuzz/corpus-$fuzzer
    mkdir -p "$corpus"
    [[ $fuzzer != tokens ]] || cp examples/*.c* "$corpus"
    [[ $fuzzer != formulas ]] || grep -oP '^\| \x60\K[^\x60]+' docs/formulas.md | split --lines 1 - "$corpus/manual-"
    cargo fuzz run --fuzz-dir tools/fuzz --target-dir "$build/fuzz" --codegen-units 16 "$fuzzer" "$corpus" -- \
        -max_total_time="${FUZZ_SECONDS:-600}" -len_control=0 -max_len=256 -timeout=120 -rss_limit_mb=8192 \
        -artifact_prefix="$build/fuzz/"
done
