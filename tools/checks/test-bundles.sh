#!/usr/bin/env bash
# Each example's bundle against the linked program, the limits on size, and solutions as people write them.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

project lib
# Each choice of what to give up is a build of half a minute, so most cases give some things up from the start.
fewest=WITHOUT="avx512 messages speed"
project prepare-bundles "$fewest" >/dev/null
touch prepared
bundle() { project bundle SRC="$(realpath "$1")" OUT="$scratch/$2" "${@:3}" >report; }
# With a library that is not optimised, and is kept apart from the others.
quickly() { CARGO_PROFILE_EMBEDDED_OPT_LEVEL=0 "$@" BUILD="$scratch/quick"; }
refused() {
    ! bundle "$2" refused.cpp "${@:3}" 2>complaint || fail "$2 was bundled"
    [[ ! -e refused.cpp ]] || fail "a refused bundle was written"
    expect "$1" cat complaint
}

turn=0
# bundles EXAMPLE INPUT MOST_BYTES [MAKE ARGUMENTS...]
bundles() {
    local source=$root/examples/$1 out=submit.${1##*.} compilers=(gcc clang) standard=c99 compiler
    [[ $out == *.c ]] || { compilers=(g++ clang++) standard=c++17; }
    bundle "$source" "$out" "${@:4}"
    # As a web form would send it.
    sed 's/$/\r/' "$out" >"pasted.$out"
    (($(wc -c <"pasted.$out") <= $3)) || fail "the bundle of $1 is over $3 bytes"
    ! LC_ALL=C grep -vxFf "$source" "$out" | LC_ALL=C grep -qE '[^ -~]|.{125}' || fail "an odd line in the bundle of $1"
    "${compilers[0]}" -std=$standard "$source" "${static[@]}" -o linked
    local varies='s/(twelvefold .*//'
    ! grep -q "gave up the messages" report || varies+='; s/\(TWF_ERR_[A-Z_]*\):.*/\1/'
    ./linked <<<"$2" | sed "$varies" >expected
    # The compilers take turns.
    compiler=${compilers[turn++ % 2]}
    "$compiler" -std=$standard -O2 "${warnings[@]}" "pasted.$out" -o bundled
    ./bundled <<<"$2" | sed "$varies" | cmp - expected || fail "the bundle of $1 under $compiler"
    echo "ok: $1 ${*:4}: $(wc -c <"$out") bytes"
}

declare -A inputs=([twelvefold.c]="" [stirling.c]="column 1 3000 20" [power_sum.cpp]="1000000000000 2000" [tour.cpp]=""
    [digit_splits.cpp]="6 3 114514" [connected_graphs.cpp]=5000 [subset_sums.cpp]="3 900 1 5 7" [team_work.cpp]="1000000 999"
    [surjections.cpp]="100 40" [linear_factors.cpp]="3 1 2 3" [lattice_paths.cpp]="1000 2 9 4 500 200"
    [chromatic_polynomial.cpp]="3 2 0 1 1 2" [connected_subgraphs.cpp]="3 3 0 1 1 2 2 0" [stirling_triangle.cpp]=9
    [far_term.cpp]=900000000 [boundary.cpp]="3 0 1 2" [rooted_trees.cpp]=500 [alkyl_groups.cpp]=500 [zigzags.cpp]=500)
for example in "$root"/examples/*.c*; do
    bundles "${example##*/}" "${inputs[${example##*/}]}" 131072 LIMIT=131072 "$fewest"
done
[[ -z $(find "$build/embed" -maxdepth 1 -name 'any*' -newer prepared) ]] ||
    fail "a bundle needed a build that make prepare-bundles had not made"

bundles tour.cpp "" $((512 * 1024))
! grep -q "gave up" report || fail "a bundle without LIMIT gave something up"
bundles stirling.c "column 1 3000 20" $((512 * 1024))
whole=$(wc -c <submit.c)
bundles stirling.c "column 1 3000 20" $((whole - 1)) WITHOUT="avx512 avx2"

for name in first_row second_row first_column second_column; do
    bundles small/$name.cpp "100000 999" 50000 LIMIT=50000 MODULUS=167772161 "$fewest"
done
bundles small/twelve_ways.cpp "200000 999" 50000 LIMIT=50000 MODULUS=998244353
expect "gave up the portable backend" cat report

# Where that bundle cannot run, it says so.
complains() { ! "${@:2}" <<<"5 3" 2>complaint && expect "$1" cat complaint; }
complains "needs AVX2" qemu-x86_64 -cpu Nehalem ./bundled
gcc "${warnings[@]}" "$root/tools/checks/deny_exec.c" -o deny_exec
complains "executable memory was refused" ./deny_exec ./bundled

refused "the least is" "$root/examples/small/twelve_ways.cpp" LIMIT=20000 MODULUS=998244353 "$fewest"
expect twelvefold_lite.hpp cat complaint
refused "MODULUS is 1000000007, but the solution works modulo 167772161" "$root/examples/small/first_row.cpp" \
    MODULUS=1000000007
bundle "$root/examples/lattice_paths.cpp" other.cpp LIMIT=200000 MODULUS=998244353 "$fewest"
g++ other.cpp -o other
expect 5 ./other <<<"998244353 1 3 3"
(ulimit -c 0 && complains "TWF_ERR_MODULUS: this bundle was made for another MODULUS" bash -c './other <<<"1000 1 3 3"')

# Each kind of modulus has its own algorithms: without roots of unity, above 2^31, a small prime, and composites.
for modulus in 1000000007 4294967291 7340033 13 1000000000 1; do
    sed "s/998244353/$modulus/" "$root/tests/programs/cpp_modulus.cpp" >modulus.cpp
    g++ -std=c++17 modulus.cpp "${static[@]}" -o linked
    quickly bundle modulus.cpp modulus-bundle.cpp MODULUS=$modulus WITHOUT=avx512
    g++ -std=c++17 modulus-bundle.cpp -o bundled
    cmp <(./linked) <(./bundled) || fail "the bundle for MODULUS=$modulus"
    echo "ok: MODULUS=$modulus"
done
printf '#include <twelvefold.hpp>\nint main() { return twf::exact::bell(3) != "5"; }\n' >exact.cpp
refused "exact integers" exact.cpp MODULUS=998244353

# works SOURCE [MAKE ARGUMENTS...]: its bundle, alone in a folder, prints the tenth Bell number.
works() {
    rm -rf judge && mkdir judge
    bundle "$1" judge/main.cpp "${@:2}"
    for macro in -UONLINE_JUDGE -DONLINE_JUDGE; do
        g++ -std=c++2b -O2 -flto -Wall -Werror $macro -Ijudges-own "$PWD/judge/main.cpp" -o judge/main
        expect 115975 judge/main
    done
    echo "ok: $*"
}
prints='#include <cstdio>
int main() { std::printf("%u\n", twf::context().bell(10)); }'

printf '/*\n#include <twelvefold.hpp>\n*/ #include "lib/twelvefold.hpp" /* opens\nand closes */\n%s' "$prints" >comments.cpp
works comments.cpp
printf '\xEF\xBB\xBF// \x93\xfa\x96\x7b \xd6\xd0\xce\xc4 \xcf\xf0\xe8\r\n#include <twelvefold_single.h>\r\n%s\r\n' "$prints" >bytes.cpp
works bytes.cpp
LC_ALL=C grep -qF "$(printf '// \x93\xfa\x96\x7b \xd6\xd0\xce\xc4 \xcf\xf0\xe8\r')" judge/main.cpp || fail "a comment changed"
iconv -f utf-8 -t utf-16 comments.cpp >wide.cpp
refused UTF-16 wide.cpp

mkdir -p "my lib" elsewhere
printf '#pragma once\n#include <twelvefold.hpp>\nstruct Once {};' >"my lib/once.hpp"
printf '#ifndef GUARDED\n#define GUARDED\n#include "once.hpp"\n#include <far.hpp>\nstruct Guarded {};\n#endif\n' >"my lib/guarded.hpp"
echo 'struct Far {};' >elsewhere/far.hpp
echo '+1' >again.inc
printf '#include "my lib/%s.hpp"\n' guarded once guarded >headers.cpp
printf '#ifdef LOCAL\n#include "absent.hpp"\n#endif\nstatic_assert(\n#include "again.inc"\n#include "again.inc"\n== 2);\n%s' "$prints" >>headers.cpp
works headers.cpp CPPFLAGS="-I$scratch/elsewhere"
works headers.cpp CPPFLAGS="-I$scratch/elsewhere" CXX=clang++

# The judge takes other branches than the user's compiler, and lacks the user's files.
printf '#pragma once\n#include "my lib/once.hpp"\ninline auto debug() { return twf::context().catalan(3); }\n' >debug.h
for condition in 'ifndef ONLINE_JUDGE' 'ifdef ONLINE_JUDGE' 'if __has_include("debug.h")'; do
    printf '#%s\n#include "debug.h"\n#endif\n#include "my lib/once.hpp"\nOnce once;\n%s' "$condition" "$prints" >branch.cpp
    works branch.cpp
done
works branch.cpp LIMIT=90000 "$fewest"
bundle branch.cpp beside.cpp
g++ beside.cpp -o beside
printf '#include <twelvefold.hpp>\n#ifdef ONLINE_JUDGE\n%s\n#else\n#include <cstdio>\nint main() { puts("115975"); }\n#endif\n' "$prints" >judged.cpp
works judged.cpp
for name in '<twelvefold.hpp>' '"debug.h"'; do
    printf '#if __has_include(%s)\n#include %s\n#endif\n%s' "$name" "$name" "$prints" >has.cpp
    works has.cpp
done
printf '#if __has_include(<twelvefold.hpp>)\n#include <twelvefold.hpp>\n%s\n#else\nint main() {}\n#endif\n' "$prints" >has.cpp
works has.cpp
printf '#define NAME "debug.h"\n#include NAME\n%s' "$prints" >computed.cpp
works computed.cpp
printf '#include <twelvefold.hpp>\n#ifndef AGAIN\n#define AGAIN\n#include __FILE__\n%s\n#endif\n' "$prints" >again.cpp
works again.cpp
printf '#line 500 "main.cpp"\n#include "debug.h"\n#line 1\n#include <twelvefold.hpp>\n%s' "$prints" >lines.cpp
works lines.cpp
printf '// A comment.\n#include "debug.h"\n%s' "$prints" | tr '\n' '\r' >returns.cpp
works returns.cpp

CPLUS_INCLUDE_PATH=$scratch/elsewhere works headers.cpp
mkdir -p judges-own/atcoder
echo 'struct TheJudgeHasThis {};' >judges-own/atcoder/all
printf '#include <atcoder/all>\n#include <twelvefold.hpp>\nTheJudgeHasThis it;\n%s' "$prints" >atcoder.cpp
works atcoder.cpp CPPFLAGS="-I$scratch/judges-own" JUDGE_HAS=atcoder
! grep -q "struct TheJudgeHasThis" judge/main.cpp || fail "a header that the judge has was inlined"

# The user's flags for Rust do not reach a bundle, and it has no jump table for branch tracking to trip over.
RUSTFLAGS="-C target-cpu=haswell" quickly works comments.cpp
expect 115975 qemu-x86_64 -cpu Nehalem judge/main
objdump -d judge/main >main.s
! grep -A2 'movslq.*,4)' main.s | grep -q 'jmp  *\*' || fail "a bundle has a jump table"

printf '#include <twelvefold.hpp>\nauto size = 1uz;\nstatic_assert(__cplusplus > 202002L);\n%s' "$prints" >modern.cpp
works modern.cpp
works modern.cpp CXX="g++ -std=c++23"
works modern.cpp CXXFLAGS="-std=c++23 -O2" CPPFLAGS=-flto
printf '#include <twelvefold.hpp>\n\nint main() { return mistake; }\n' >broken.cpp
refused "broken.cpp:3" broken.cpp
printf '#include <twelvefold.hpp>\nint absent();\nint main() { return absent(); }\n' >unlinked.cpp
refused "does not link" unlinked.cpp

for limit in "" 110000; do
    bundle "$root/tests/programs/cpp_template.cpp" template.cpp LIMIT=$limit "$fewest"
    g++ -std=c++17 template.cpp -o template
    ./template
done
