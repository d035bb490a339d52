#!/usr/bin/env bash
# Follows the pages for users as a newcomer would: saves each named file, runs each command, checks each output.
# shellcheck source=tools/checks/common.sh
source "$(dirname "$0")/common.sh"

export TWELVEFOLD=$root

# Turns a page into a script. A block that opens with a comment naming a file is that file, an `sh` block is run, and
# a `text` block after it is how its output must end.
script() {
    awk '
        /^```/ && language == "" { language = substr($0, 4); first = 1; next }
        /^```/ { if (closing) print closing; ran = language == "sh"; language = closing = ""; next }
        first && language == "sh" { print "{"; closing = "} >\"$log\"" }
        first && language == "text" && ran { print "cat >\"$log.expected\" <<\"END\""; closing = "END\ncompare" }
        first && !closing && $0 ~ /^(\/\/|#) [A-Za-z_\/]+\.[a-z]+$/ {
            print "mkdir -p \"$(dirname " $2 ")\"; cat >" $2 " <<\"END\""; closing = "END"
        }
        { first = 0 }
        language == "sh" { gsub(/\$HOME/, "$scratch"); $0 = $0 " || fail \"line " NR " of $page\"" }
        closing { print }
    ' "$1"
}

# FetchContent builds the library once more.
cmake() { unoptimised command cmake "$@"; }

compare() { tail -n "$(wc -l <"$log.expected")" "$log" | diff "$log.expected" - || fail "a command in $page"; }

# follow NAME FILE: does what the page says, in the folder NAME.
follow() (
    page=$1 log=$scratch/$1.log
    script "$2" >"$page.sh"
    grep -q '^compare$' "$page.sh" || fail "no output to check in $page"
    mkdir -p "$page"
    cd "$page"
    # shellcheck source=/dev/null
    source "../$page.sh"
    echo "ok: $page"
)

for name in linking other-languages single-file; do
    follow "$name" "$root/docs/$name.md"
done

# The README's first program needs nothing but its header.
mkdir -p README/include
cp "$root/include/twelvefold_lite.hpp" README/include
follow README "$root/README.md"
project run >/dev/null
