#!/usr/bin/env bash
# Windows with MinGW, under wine.
# shellcheck source=checks/cross.sh
source "$(dirname "$0")/cross.sh"

cross_install x86_64-pc-windows-gnu x86_64-w64-mingw32-{gcc,g++}
runtime=$(dirname "$("$CXX" -print-file-name=libstdc++-6.dll)")
export WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEPATH="$prefix/bin;$runtime"
# One server for all the programs, which ends with this check.
mkdir "$WINEPREFIX"
wineserver --persistent
trap 'wineserver --kill; wineserver --wait; rm -rf "$scratch"' EXIT
wine wineboot 2>/dev/null
cross_tests wine
