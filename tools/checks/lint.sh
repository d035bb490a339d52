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
# `make test` compiles these with g++ as C++17, and `make test-lite` those of the source edition.
for compiler in "g++ -std=c++20" "clang++ -std=c++17"; do
    read -ra check <<<"$compiler ${warnings[*]} -Iinclude -fsyntax-only"
    "${check[@]}" -std=c++11 -xc++ include/twelvefold.h
    "${check[@]}" -Wshadow tests/programs/*.cpp
    for template in -DGLOBALS -DSTANDARD "-DGLOBALS -DSTANDARD"; do
        # shellcheck disable=SC2086
        "${check[@]}" -Wshadow $template tests/programs/cpp_template.cpp
    done
done
check=(clang++ -std=c++2b "${warnings[@]}" -Iinclude -fsyntax-only)
"${check[@]}" -Wshadow examples/*.cpp examples/small/*.cpp benches/*.cpp benches/streams/*.cpp
# One of these has globals that are meant to be shadowed.
"${check[@]}" tests/programs/lite/*.cpp

ruff check --no-cache python benches tools/*.py
ruff format --no-cache --check python benches tools/*.py
mypy --strict --cache-dir "$scratch/mypy" python/twelvefold tools/submit.py
node --check examples/node/tour.js
[[ -z $(gofmt -l examples/go) ]] || fail "gofmt would change examples/go"
shellcheck --external-sources .ci/run tools/checks/*.sh tools/packaging/*.sh
