#!/bin/sh
# Prints the C table of base/assets.h for the files given, which lie below assets/.
set -eu

echo '#include "base/assets.h"'
echo 'const Asset ASSETS[] = {'
for file in "$@"; do
    echo "{\"${file#assets/}\", \"\""
    od -An -v -to1 "$file" | sed -e 's/ *$//' -e 's/  */\\/g' -e 's/.*/"&"/'
    echo '},'
done
echo '{0, 0}};'
