#!/bin/sh
# Fails where code outside algorithms/ goes by the name of an algorithm, procedure, table or field.
# What it wants to know belongs in the descriptor: see docs/architecture.md.
set -eu

# A descriptor's name is the one that has a recipe. One of a single letter says too little: "z" is
# also a field, which users name.
names=$(for recipe in assets/recipes/2/??*.txt; do basename "$recipe" .txt; done | paste -sd '|' -)
found=0

# forbid PATTERN RULE [PATHS THAT MAY]
forbid() {
    if grep -rnE --include='*.[ch]' --include='*.js' --exclude-dir=algorithms -e "$1" src assets/html |
        grep -vE '^[^:]*:[0-9]+: *(/?\*|//)|FigureKind|Panel [A-Z_]+ =' | grep -vE "^(${3:-none})" >&2; then
        echo "Outside algorithms/, $2" >&2
        found=1
    fi
}

forbid "\"($names)(\\.[a-z.]+)?\"" "name no algorithm or procedure."
forbid '\bALGORITHM_[A-Z_]+\b' "take descriptors from the registry."
forbid 'algorithm_at\([0-9]+\) *[!=]=|[!=]= *algorithm_at\([0-9]+\)' "rely on no algorithm's place."
forbid 'strcmp\([^,]*(algorithm|procedure|field|tables?(\[[^]]*\])?)(->|\.)(name|label), *"' \
    "compare no declared name with a literal."
forbid '(event|write|test)(->|\.)line *[!=]= *[1-9]' "rely on no line's number."
forbid '\bOPTION_(BUILD|RULES|EARLY_STOP|GOOD_SUFFIX|BAD_CHARACTER|GALIL)\b' \
    "ask what an option declares, not which it is." 'src/trace/options\.|src/panels/pictures/'
exit $found
