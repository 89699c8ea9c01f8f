/* The tables and answers of the FM-index, with the ways in which other courses write them. */
#ifndef ALGORITHMS_FM_INDEX_FIELDS_H
#define ALGORITHMS_FM_INDEX_FIELDS_H

#include "algorithms/suffixes.h"

#define OPTION_FROM_BWT OWN_OPTION(0)

enum {
    TABLE_STARTS = SUFFIX_ARRAY_TABLE,
    TABLE_LAST,
    TABLE_FIRST_ROW,
    TABLE_LF,
    TABLE_LOWS,
    TABLE_HIGHS,
    TABLE_ORIGINAL,
};

/* A word as long as the text; a row for each symbol of the alphabet; a row for each symbol of P. */
LayoutMaker layout_of_word, layout_of_first_rows, layout_of_range_ends;

extern const Field FIELD_BWT;
extern const Field FIELD_FIRST_ROW;
extern const Field FIELD_LF;
extern const Field FIELD_LOWS;
extern const Field FIELD_HIGHS;
extern const Field FIELD_ORIGINAL;

#endif
