#!/bin/sh
# Fails if a folder of src/ includes one that comes after it, or if any but tui/ includes curses.
set -eu

later="base trace algorithms slides homework export tui cli "
status=0
for layer in $later; do
    later=${later#* }
    for forbidden in $later; do
        if grep -rsn "^#include \"$forbidden/" "src/$layer"; then
            echo "src/$layer may not include $forbidden/" >&2
            status=1
        fi
    done
done
if grep -rnE '^#include <(n?curses|term|form)\.h>' src | grep -v '^src/tui/'; then
    echo "only src/tui may include curses" >&2
    status=1
fi
exit $status
