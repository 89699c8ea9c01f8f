/* KMP's answer fields: the values that q takes, and the tables that other textbooks call "the KMP
 * table", each derived from π. docs/variants.md relates them. */
#ifndef ALGORITHMS_KMP_FIELDS_H
#define ALGORITHMS_KMP_FIELDS_H

#include "trace/answers.h"

/* Where these fields expect the tables, and what they watch in the listings. */
enum { KMP_PI_TABLE, KMP_STRONG_TABLE };
enum { KMP_MATCHED = 'q', KMP_LINE_OF_MATCH_TEST = 10, KMP_FIRST_STRONG_LINE = 11 };

extern const Field FIELD_PI;
extern const Field FIELD_STATES;
extern const Field FIELD_Q_VALUES;
extern const Field FIELD_DISTINCT_COMPARISONS;
extern const Field FIELD_TABLE_COMPARISONS;

/* Of the whole pattern: its borders' lengths, falling, and its periods, rising. */
extern const Field FIELD_BORDERS;
extern const Field FIELD_PERIODS;

extern const Field FIELD_MP_NEXT;
extern const Field FIELD_STRONG_NEXT;
extern const Field FIELD_NEXT_PLUS_ONE;
extern const Field FIELD_NEXTVAL;

/* Those four, as the `conventions` of a table of borders. */
extern const Field *const BORDER_CONVENTIONS[];

/* Two of them again, for the variant that builds Knuth's table and searches by it. */
extern const Field FIELD_BUILT_STRONG_NEXT;
extern const Field FIELD_BUILT_NEXTVAL;

#endif
