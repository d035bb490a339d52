#!/usr/bin/env bash
# Follows the pages for users as a newcomer would: saves each named file, runs each command, checks each output.
# shellcheck source=checks/common.sh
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
        { first = 0; gsub(/\$HOME/, "$scratch"); if (closing) print }
    ' "$1"
}

compare() { tail -n "$(wc -l <"$log.expected")" "$log" | diff "$log.expected" - || fail "a command in $page"; }

for page in linking other-languages single-file; do
    mkdir "$page"
    log=$scratch/$page.log
    script "$root/docs/$page.md" >"$page.sh"
    grep -q '^compare$' "$page.sh" || fail "no output to check in $page"
    # shellcheck disable=SC1090
    (cd "$page" && source "../$page.sh")
    echo "ok: docs/$page.md"
done

# The README's program and its link line run from the top of a checkout.
mkdir readme
ln -s "$root/include" readme/include
ln -s "$build" readme/target
project run >/dev/null
page=README log=$scratch/readme.log
script <(sed -n '/^## A first program/,/^## Speed/p' "$root/README.md") >readme.sh
# shellcheck disable=SC1091
(cd readme && source ../readme.sh)
echo "ok: README.md"
