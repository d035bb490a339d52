#!/usr/bin/env bash
# Formatters, linters and type checkers, with warnings denied.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

cd "$root"
cargo fmt --all --check
for crate in benches/compare python tools/fuzz; do
    cargo fmt --manifest-path $crate/Cargo.toml --check
done
cargo clippy --manifest-path tools/fuzz/Cargo.toml --no-default-features --target-dir "$build" -- -D warnings
cargo clippy --manifest-path python/Cargo.toml --target-dir "$build" -- -D warnings
cargo clippy --workspace --all-targets --features num-bigint -- -D warnings
cargo clippy --lib --profile embedded -- --cfg twf_embedded -D warnings
RUSTDOCFLAGS="-D warnings" cargo doc --no-deps --features num-bigint --quiet

for compiler in gcc clang; do
    "$compiler" -std=c99 "${warnings[@]}" -Iinclude -fsyntax-only c_tests/*.c examples/*.c tests/programs/*.c tools/checks/*.c
done
# Each compiler takes the oldest standard, and one of the later two.
declare -A later=([g++]=c++20 [clang++]=c++2b)
for compiler in g++ clang++; do
    "$compiler" -std=c++11 "${warnings[@]}" -xc++ -fsyntax-only include/twelvefold.h
    for standard in c++17 "${later[$compiler]}"; do
        check=("$compiler" "-std=$standard" "${warnings[@]}" -Wshadow -Iinclude -fsyntax-only)
        "${check[@]}" tests/programs/*.cpp
        for template in -DGLOBALS -DSTANDARD "-DGLOBALS -DSTANDARD"; do
            # shellcheck disable=SC2086
            "${check[@]}" $template tests/programs/cpp_template.cpp
        done
    done
    # One of these has globals that are meant to be shadowed.
    "${check[@]}" -Wno-shadow tests/programs/lite/*.cpp
    "${check[@]}" examples/*.cpp examples/small/*.cpp benches/*.cpp benches/streams/*.cpp
done

ruff check --no-cache python benches tools/*.py
ruff format --no-cache --check python benches tools/*.py
mypy --strict --cache-dir "$scratch/mypy" python/twelvefold tools/submit.py
node --check examples/node/tour.js
[[ -z $(gofmt -l examples/go) ]] || fail "gofmt would change examples/go"
shellcheck --external-sources .ci/run tools/checks/*.sh tools/packaging/*.sh
