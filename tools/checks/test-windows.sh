#!/usr/bin/env bash
# Windows with MinGW, under wine.
# shellcheck source=tools/checks/cross.sh
source "$(dirname "$0")/cross.sh"

cross_install x86_64-pc-windows-gnu x86_64-w64-mingw32-{gcc,g++}
runtime=$(dirname "$("$CXX" -print-file-name=libstdc++-6.dll)")
threads=$(dirname "$("$CXX" -print-file-name=libwinpthread-1.dll)")
export WINEPATH="$prefix/bin;$runtime;$threads"
start_wine
cross_tests wine
