#!/usr/bin/env bash
# The five small bundles: their size, and their times beside those of the linked program.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

project lib

# race ROUNDS INPUT COMMAND COMMAND: the median milliseconds of two commands that take turns.
race() {
    local round side start
    rm -f times.*
    for ((round = 0; round < $1; round++)); do
        for side in 3 4; do
            start=${EPOCHREALTIME/./}
            ${!side} <<<"$2" >/dev/null
            echo $((${EPOCHREALTIME/./} - start)) >>times.$side
        done
    done
    for side in 3 4; do sort -n times.$side | sed -n "$(($1 / 2 + 1))p"; done | xargs
}

echo "| solution | bytes | gave up | time over the linked | start, ms more | compiling, s more |"
echo "|---|--:|---|--:|--:|--:|"
for name in first_row second_row first_column second_column twelve_ways; do
    source=$root/examples/small/$name.cpp
    project bundle SRC="$source" OUT="$scratch/submit.cpp" LIMIT=50000 MODULUS="$(grep -oE '[0-9]{9}' "$source")" >report
    compiling=$(race 3 "" "g++ -O2 submit.cpp -o bundled" "g++ -O2 $source ${static[*]} -o linked")
    starting=$(race 51 "0 0" ./bundled ./linked)
    # Printing would hide the library's time, so these two compute ten times, and print nothing.
    for side in submit.cpp "$source"; do
        sed -E 's/^    (std::cout << |for \(auto ways : )(C\.[a-z0-9_]*\([^)]*\)).*/for (int i = 0; i < 10; i++) \2;/' "$side" >quiet.cpp
        g++ -O2 quiet.cpp "${static[@]}" -o "quiet_${side##*/}"
    done
    running=$(race 15 "500000 100000" ./quiet_submit.cpp "./quiet_$name.cpp")
    lacks=$(grep -oE 'AVX-512|speed|portable|messages' report | xargs | sed 's/ /, /g')
    awk -v start="| \`$name.cpp\` | $(wc -c <submit.cpp) | $lacks" \
        '{ printf "%s | %.2f | %.1f | %.2f |\n", start, $1 / $2, ($3 - $4) / 1e3, ($5 - $6) / 1e6 }' <<<"$running $starting $compiling"
done
