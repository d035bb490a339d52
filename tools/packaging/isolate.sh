#!/bin/sh
# isolate.sh IN OUT: makes cargo's archive into one in which only twf_* is global, so that Rust's runtime cannot clash
# with another library's copy. It is for Linux, and takes CC, LD, OBJCOPY and AR from its environment.
set -eu
object=$(dirname "$2")/twelvefold.o
roots=$(sh "$(dirname "$0")/functions.sh" | sed 's/^/-u /')

# The compiler knows which machine it links for, as under -m32.
emulation=$($CC -### -r -nostdlib "$1" 2>&1 | sed -n 's/.* "*-m"* "*\([a-z0-9_]*\)"* .*/-m \1/p' | tail -n 1)

# shellcheck disable=SC2086
$LD $emulation -r --gc-sections --force-group-allocation $roots "$1" -o "$object"
$OBJCOPY --strip-debug --remove-section='.llvm*' --wildcard --keep-global-symbol='twf_*' "$object"
$OBJCOPY --strip-unneeded "$object"
rm -f "$2"
$AR rcs "$2" "$object"
