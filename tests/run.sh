#!/bin/sh
# run.sh BUILD JOBS PROGRAM…   runs cmocka programs and ends with "N passed, N failed".
#
# Each program starts in an empty folder of its own, with the matchtrace under test first on its
# PATH, the checkout in $ROOT, the registry's names in $ALGORITHMS, and the same locale anywhere.
set -eu

if [ "$1" = --one ]; then
    scratch=$(mktemp -d)
    log=$ROOT/$2.log
    (cd "$scratch" && "$ROOT/$2") >"$log" 2>&1 </dev/null ||
        grep -q '^not ok' "$log" || echo "not ok - $2 ended abnormally" >>"$log"
    grep -qE '^(not )?ok' "$log" || echo "not ok - $2 ran no test" >>"$log"
    chmod -R u+rwx "$scratch" && rm -rf "$scratch"
    if grep -q '^not ok' "$log"; then echo "FAIL  $2"; else echo "ok    $2"; fi
    exit 0
fi

ROOT=$(pwd)
PATH=$ROOT/$1:$PATH
ALGORITHMS=$(matchtrace --help --lang en | sed -n '/^Algorithms:/,/^$/s/^  \([^ ][^ ]*\).*/\1/p')
jobs=$2
shift 2
export ROOT PATH ALGORITHMS LC_ALL=C.UTF-8 CMOCKA_MESSAGE_OUTPUT=TAP
unset NO_COLOR TMUX COLUMNS LINES MAKEFLAGS MAKELEVEL
[ -n "$ALGORITHMS" ] || { echo "The help lists no algorithms." >&2; exit 1; }
[ $# -gt 0 ] || { echo "No test program was chosen." >&2; exit 1; }

# Whatever a descriptor or a catalog lacks would fail many tests, and only these say what to add.
# So they go first, one by one, and the first to fail ends the run.
gates=
for name in descriptors catalog narration; do
    gate=$(printf '%s\n' "$@" | grep "/test_$name\$") || continue
    gates="$gates $gate "
    sh "$0" --one "$gate"
    if grep -aq '^not ok' "$gate.log"; then
        echo "The other tests wait until that one passes."
        set -- "$gate"
        break
    fi
done
for program in "$@"; do
    case $gates in *" $program "*) ;; *) echo "$program" ;; esac
done | xargs -r -n 1 -P "$jobs" sh "$0" --one

passed=0
failed=0
for program in "$@"; do
    failures=$(grep -ac '^not ok' "$program.log" || true)
    if [ "$failures" -gt 0 ]; then
        printf '\n== %s\n' "$program"
        grep -av '^ok' "$program.log"
    fi
    passed=$((passed + $(grep -ac '^ok' "$program.log" || true)))
    failed=$((failed + failures))
done
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
