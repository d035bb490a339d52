#!/usr/bin/env bash
# The C and C++ tests against the single header.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

project single-header
mkdir single
echo '#include "twelvefold_single.h"' | tee single/twelvefold.h >single/twelvefold.hpp
cp "$build/dist/twelvefold_single.h" single
printf '#define TWELVEFOLD_IMPLEMENTATION\n#include "twelvefold_single.h"\n' >implementation.c
for compiler in gcc clang; do
    "$compiler" -std=c99 "${warnings[@]}" -Isingle -c implementation.c
    c_tests env "$compiler" -Isingle implementation.o
done
c_tests env gcc -Isingle -static implementation.o
# Each of these assembles the whole library, as does each link below.
declare -A programs=([g++]=cpp_template [clang++]=cpp_layer)
for compiler in g++ clang++; do
    "$compiler" -std=c++17 "${warnings[@]}" -Isingle -DTWELVEFOLD_IMPLEMENTATION "$root/tests/programs/${programs[$compiler]}.cpp"
    ./a.out
done

# From an archive whose index was made for link-time optimisation.
gcc -O2 -flto -fcf-protection "${warnings[@]}" -Isingle -c implementation.c -o lto.o
gcc-ar rcs liblto.a lto.o
gcc -O2 -flto -fcf-protection -Isingle "$root/c_tests/toolbox.c" liblto.a
./a.out

# Under -fcf-protection, each function that may be reached by a pointer starts with its mark.
gcc -O2 -fcf-protection -Isingle "$root/c_tests/series.c" implementation.c -o protected
objdump -d protected | grep -A1 -E '<twf_(poly_mul|bell)(_code)?>:' | grep -c endbr64 | expect 4 cat
