#!/usr/bin/env bash
# The C and C++ tests against the single header, and each example's bundle against the example.
# shellcheck source=checks/common.sh
source "$(dirname "$0")/common.sh"

project lib single-header
mkdir single
echo '#include "twelvefold_single.h"' | tee single/twelvefold.h >single/twelvefold.hpp
cp "$build/dist/twelvefold_single.h" single
printf '#define TWELVEFOLD_IMPLEMENTATION\n#include "twelvefold_single.h"\n' >implementation.c
for compiler in gcc clang; do
    "$compiler" -std=c99 "${warnings[@]}" -Isingle -c implementation.c
    c_tests env "$compiler" -Isingle implementation.o
done
c_tests env gcc -Isingle -static implementation.o
for compiler in g++ clang++; do
    "$compiler" -std=c++17 "${warnings[@]}" -Isingle -DTWELVEFOLD_IMPLEMENTATION "$root/tests/programs/cpp_layer.cpp"
    ./a.out
    "$compiler" -std=c++17 "${warnings[@]}" -Isingle "$root/tests/programs/cpp_template.cpp" implementation.o
    ./a.out
done

# bundles EXAMPLE INPUT [MAKE ARGUMENTS...]
bundles() {
    local source=$root/examples/$1 out=submit.${1##*.} compilers=(gcc clang) standard=c99 compiler
    [[ $out == *.c ]] || { compilers=(g++ clang++) standard=c++17; }
    project bundle SRC="$source" OUT="$scratch/$out" "${@:3}"
    (($(wc -c <"$out") <= 512 * 1024)) || fail "the bundle of $1 is over 512 KiB"
    "${compilers[0]}" -std=$standard "$source" "${static[@]}" -o linked
    for compiler in "${compilers[@]}"; do
        "$compiler" -std=$standard -O2 "${warnings[@]}" "$out" -o bundled
        expect "$(./linked <<<"$2")" ./bundled <<<"$2"
    done
}
bundles twelvefold.c ""
bundles stirling.c "column 1 3000 20"
bundles power_sum.cpp "1000000000000 2000"
bundles digit_splits.cpp "6 3 114514"
bundles tour.cpp ""
whole=$(wc -c <submit.c)
bundles stirling.c "column 1 3000 20" WITHOUT="avx512 avx2"
(($(wc -c <submit.c) < whole)) || fail "leaving backends out saved nothing"
