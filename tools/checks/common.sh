# shellcheck shell=bash
# Sourced by each check. It starts in an empty folder outside the checkout, which is removed afterwards.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$root/target
# shellcheck disable=SC2034
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$root/Cargo.toml")
unset CARGO_TARGET_DIR MAKEFLAGS MAKELEVEL
# shellcheck disable=SC2034
warnings=(-Wall -Wextra -Wpedantic -Werror)

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

project() { make --silent -C "$root" "$@"; }

# unoptimised COMMAND...: for a build that only has to link and run. It takes a quarter of the time.
unoptimised() { CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off "$@"; }

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# expect TEXT COMMAND...: the command succeeds, and prints TEXT among its output.
expect() {
    local output
    output=$("${@:2}") || fail "${*:2}"
    [[ $output == *"$1"* ]] || fail "${*:2} printed '$output', without '$1'"
}

# One server for all the programs, which ends with this check.
start_wine() {
    export WINEPREFIX=$scratch/wine WINEDEBUG=-all
    mkdir "$WINEPREFIX"
    wineserver --persistent
    trap 'wineserver --kill; wineserver --wait; rm -rf "$scratch"' EXIT
    wine wineboot 2>/dev/null
}

# c_tests RUNNER COMPILER...: builds each C test with that command, and runs it under RUNNER.
c_tests() {
    local test
    for test in "$root"/c_tests/*.c; do
        "$2" -std=c99 -O1 -g "${warnings[@]}" "$test" "${@:3}" -o c_test.exe
        $1 ./c_test.exe || fail "$test under '$1', built by ${*:2}"
    done
    echo "ok: the C tests under '$1', built by $2"
}

# shellcheck disable=SC2034
static=(-I"$root/include" "$build/lib/libtwelvefold.a" -lpthread -ldl -lm)
