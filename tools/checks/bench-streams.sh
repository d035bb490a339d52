#!/usr/bin/env bash
# Times a whole program that multiplies two polynomials of 2^19 terms, with >> and << and with read and write by hand.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

project lib
awk 'BEGIN { n = 2 ^ 19; print n, n; for (i = 1; i <= 2 * n; i++) printf "%d%s", rand() * 998244352, i % n ? " " : "\n" }' >input
ways=(by-hand unsynchronised synchronised)
rounds=21
median() { sort -n "$1" | sed -n "$((rounds / 2 + 1))p"; }

echo "| header | by hand, ms | streams after sync_with_stdio(false), over that | streams without it |"
echo "|---|--:|--:|--:|"
for header in twelvefold twelvefold_lite; do
    [[ $header == *lite ]] && macro=-DLITE || macro=-ULITE
    g++ -std=c++17 -O2 "${warnings[@]}" "$macro" "$root/benches/streams/product.cpp" "${static[@]}" -o product
    rm -f ./*.us
    for ((round = 0; round < rounds; round++)); do
        for way in "${ways[@]}"; do
            rm -f "$way.out"
            start=${EPOCHREALTIME/[.,]/}
            ./product "$way" <input >"$way.out"
            echo $((${EPOCHREALTIME/[.,]/} - start)) >>"$way.us"
            cmp by-hand.out "$way.out"
        done
    done
    for way in "${ways[@]}"; do median "$way.us"; done | paste -s |
        awk -v header="$header.hpp" '{ printf "| %s | %.1f | %.2f | %.2f |\n", header, $1 / 1000, $2 / $1, $3 / $1 }'
done
