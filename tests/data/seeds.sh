#!/bin/sh
# seeds.sh EDITION   reads lines of an algorithm, a level and a seed, and writes each as seeds.txt
# has it: with the input without a roster, and those of two students.
set -eu

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
printf 'student\nAB12CD\nŐry Éva\n' >"$folder/class.csv"

# The first edition is what an order without one gets.
if [ "$1" = 1 ]; then set --; else set -- --edition "$1"; fi

while read -r algorithm level seed; do
    matchtrace exercise "$algorithm" --level "$level" --seed "$seed" "$@" \
        --roster "$folder/class.csv" -o "$folder/out" --force >"$folder/said" 2>&1 ||
        { cat "$folder/said" >&2; exit 1; }
    matchtrace exercise "$algorithm" --level "$level" --seed "$seed" "$@" |
        cat - "$folder"/out/sheets/* | sed -n -E 's/^(text|pattern|modulus|alphabet): //p' |
        xargs echo "$algorithm" "$level" "$seed"
done
