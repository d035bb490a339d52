#!/usr/bin/env bash
# Installs the Python package in each of the three ways, into a new environment, and tests the wheel in full.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

cat >first.py <<'END'
import math
import twelvefold as twf

ctx = twf.Context(998244353)
assert ctx.stirling2_row(5).tolist() == [0, 1, 15, 25, 10, 1]
assert ctx.series_exp([0, 1], 8).tolist() == [pow(math.factorial(i), -1, 998244353) for i in range(8)]
assert ctx.binomial(100, 50) == math.comb(100, 50) % 998244353
assert twf.exact.stirling2(26, 10) == 13199555372846848005
assert twf.exact.stirling1s_row(3) == [0, 2, -3, 1]
END

# try SOURCE: leaves the package from there in the environment `env`.
try() {
    python3 -m venv --clear env
    env/bin/pip install --quiet --no-cache-dir --no-compile "$1"
    env/bin/python first.py
    echo "ok: pip install $1"
}

CARGO_PROFILE_RELEASE_LTO=off project wheel BUILD="$scratch/wheel"
# These two only show that the sources are whole.
for source in "wheel/dist/twelvefold-$version.tar.gz" "git+file://$root"; do
    CARGO_TARGET_DIR=$scratch/target unoptimised try "$source"
done
try "wheel/dist/twelvefold-$version"-*.whl

env/bin/pip install --quiet --no-compile --constraint "$root/tools/checks/requirements.txt" matplotlib mypy pytest tqdm
env/bin/python -m pytest --quiet -p no:cacheprovider "$root/python/tests"
[[ $(env/bin/twelvefold expand 'e.g.f. exp(e^x - 1)' 6) == '1, 1, 2, 5, 15, 52' ]]
# Two modules are stubs alone, and a third's list of names is put together as it runs.
printf '%s\n' twelvefold.{_generated,_types,exact.__all__} >unchecked.txt
env/bin/python -m mypy.stubtest twelvefold --allowlist unchecked.txt --ignore-unused-allowlist
