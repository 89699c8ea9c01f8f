#!/bin/sh
# puzzles.sh ALGORITHM   writes its lines of puzzles.txt: all that one student's sheet states, for
# each kind and level.
set -eu

for kind in invent debug; do
    for level in easy normal hard; do
        matchtrace exercise "$1" --kind "$kind" --level "$level" --seed 1 --student AB12CD |
            sed -n -E '/^(#|student|algorithm|kind)/d; s/: +([^ ].*)/ \1;/p' |
            xargs echo "$1" "$kind" "$level"
    done
done
