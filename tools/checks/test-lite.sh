#!/usr/bin/env bash
# The source edition against the library's answers, under every compiler and on every platform that can be had.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

tests=$root/tests/programs/lite
project lib
g++ -std=c++17 "$tests/differential.cpp" "${static[@]}" -o library
./library >expected
./library brief >expected-brief
./library large >expected-large
g++ -std=c++17 -DCORE "$tests/differential.cpp" "${static[@]}" -o library
./library brief >expected-core

python3 "$root/tools/submit.py" --core | cmp - "$root/include/twelvefold_lite.hpp" ||
    fail "twelvefold_lite.hpp is stale: run make lite"
python3 "$root/tools/test_submit.py"

# agrees RUNNER COMPILER FLAGS...
agrees() {
    "${@:2}" "${warnings[@]}" -Wshadow -Wconversion -DLITE -I"$root/include" "$tests/differential.cpp" -o lite.exe
    # shellcheck disable=SC2086
    expect "cases agree" timeout 300 $1 ./lite.exe brief <expected-brief
    echo "ok: ${*:2} $1"
}

# below_template COMPILER
below_template() {
    local flags
    for flags in -O0 "-O0 -DPRAGMAS" "-O2 -DPRAGMAS"; do
        # shellcheck disable=SC2086
        "$@" -std=c++17 $flags "${warnings[@]}" -I"$root/include" "$tests/template.cpp" -o template
        qemu-x86_64 -cpu max ./template || fail "template.cpp under $* $flags"
    done
}

# agrees_in_full COMPILER FLAGS...
agrees_in_full() {
    agrees "qemu-x86_64 -cpu Nehalem" "$@" -std=c++17 -O2
    expect "cases agree" ./lite.exe <expected
    expect "cases agree" ./lite.exe large <expected-large
    below_template "$1"
}

agrees_in_full g++
agrees_in_full clang++ -DDYNAMIC_ONLY
agrees "" clang++ -std=c++2b -stdlib=libc++
g++ -std=c++17 "${warnings[@]}" -DLITE -DCORE -I"$root/include" "$tests/differential.cpp" -o core
expect "cases agree" ./core brief <expected-core

# The programs that take either edition, as submit.py leaves them.
python3 "$root/tools/submit.py" "$tests/streams.cpp" >streams.cpp
clang++ -std=c++17 -stdlib=libc++ streams.cpp -o streams
printf '3  1 2\n3 77\n4 5 6,8,9\n' | ./streams
grep -v '^#' "$root/tools/generate/template_macros.txt" | xargs printf '#define %s @\n' >macros.cpp
for header in twelvefold_lite.hpp twelvefold/lite/all.hpp; do
    echo "#include <$header>" | cat macros.cpp - | clang++ -std=c++17 -stdlib=libc++ -w -I"$root/include" -xc++ -fsyntax-only -
done
for source in "$tests/lazy.cpp" "$root"/examples/{rooted_trees,alkyl_groups,zigzags}.cpp; do
    python3 "$root/tools/submit.py" "$source" | g++ -std=c++17 -fsanitize=address,undefined -fno-sanitize-recover=all -xc++ - -o lazy
    ./lazy <<<300 >/dev/null
done

agrees "" g++ -std=c++20 -DDYNAMIC_ONLY -fsanitize=address,undefined,float-cast-overflow \
    -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
agrees "qemu-i386 -cpu max" i686-linux-gnu-g++ -std=c++17 -O2 -static -DDYNAMIC_ONLY
agrees qemu-aarch64 aarch64-linux-gnu-g++ -std=c++17 -O1 -static -DDYNAMIC_ONLY

start_wine
for level in -O0 -O2; do
    agrees wine x86_64-w64-mingw32-g++ -std=c++17 $level -static -DDYNAMIC_ONLY
    # Whether such a move faults depends on where the stack happens to be.
    x86_64-w64-mingw32-objdump -d lite.exe >lite.s
    ! grep -E 'vmov(dqa|aps).*(ymm.*\(%r[sb]p|\(%r[sb]p.*ymm)' lite.s || fail "MinGW's code needs an aligned stack"
done

# Debian has no g++ as old as the judges', but conda-forge has.
if command -v micromamba >/dev/null; then
    [[ -d $build/gcc7 ]] || micromamba create --yes --quiet --prefix "$build/gcc7" -c conda-forge gxx_impl_linux-64=7.3.0
    oldest=("$build"/gcc7/bin/*-g++)
    agrees "" "${oldest[0]}" -std=c++17 -O2 -DDYNAMIC_ONLY
    below_template "${oldest[0]}"
else
    echo "skipped: g++ 7, which micromamba would install"
fi
