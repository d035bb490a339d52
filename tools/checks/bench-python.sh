#!/usr/bin/env bash
# Races the Python package against the C calls, sympy, scipy and python-flint.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

project wheel lib
python3 -m venv env
env/bin/pip install --quiet "$build/dist/twelvefold-$version"-*.whl python-flint scipy sympy
env/bin/python "$root/benches/package.py" "$build/lib/libtwelvefold.so"
