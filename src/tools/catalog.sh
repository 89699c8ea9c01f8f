#!/bin/sh
# Prints the C table of base/catalog.h for the catalog files given.
set -eu
export LC_ALL=C

entries=$(awk -f "$(dirname "$0")/catalog.awk" "$@")
echo '#include "base/catalog.h"'
echo 'const CatalogEntry CATALOG[] = {'
printf '%s\n' "$entries" | sort | awk -F '\t' '{ printf "{\"%s\", \"%s\", %s},\n", $1, $2, $3 }'
echo '};'
echo 'const size_t CATALOG_SIZE = sizeof CATALOG / sizeof CATALOG[0];'
