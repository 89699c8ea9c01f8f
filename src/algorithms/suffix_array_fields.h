/* The tables and answers of the suffix array, with the ways in which other courses write them. */
#ifndef ALGORITHMS_SUFFIX_ARRAY_FIELDS_H
#define ALGORITHMS_SUFFIX_ARRAY_FIELDS_H

#include "algorithms/suffixes.h"

enum { TABLE_SA = SUFFIX_ARRAY_TABLE, TABLE_LCP, TABLE_ROWS, TABLE_RANKS };

/* A row for each width that a text so long could need. A run fills only those that it does. */
LayoutMaker layout_of_ranks;

/* The two ends of a half-open range of rows. */
LayoutMaker layout_of_rows;

extern const Field FIELD_RANKS;
extern const Field FIELD_LCP;
extern const Field FIELD_LONGEST_REPEAT;
extern const Field FIELD_DISTINCT_SUBSTRINGS;
extern const Field FIELD_ROWS;

#endif
