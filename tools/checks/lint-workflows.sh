#!/usr/bin/env bash
# The GitHub workflows under actionlint, which is taken from conda-forge if it is not installed.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

PATH=$PATH:$build/actionlint/bin
if ! command -v actionlint >/dev/null; then
    command -v micromamba >/dev/null || fail "this needs actionlint, or micromamba to install it"
    micromamba create --yes --quiet --prefix "$build/actionlint" -c conda-forge actionlint
fi
actionlint "$root"/.github/workflows/*.yml
