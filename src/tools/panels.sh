#!/bin/sh
# panels.sh FILE…   writes the C tables of the pictures and the views that those files define.
set -eu

echo '#include "panels/panel.h"'
for kind in PICTURE VIEW; do
    names=$(sed -n "s/^const Panel \\(${kind}_[A-Z0-9_]*\\) =.*/\\1/p" "$@")
    echo "$names" | sed 's/.*/extern const Panel &;/'
    echo "const Panel *const ALL_${kind}S[] = {"
    echo "$names" | sed 's/.*/    \&&,/'
    echo '    NULL};'
done
