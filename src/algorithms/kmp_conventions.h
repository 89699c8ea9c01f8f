/* The tables that other textbooks call "the KMP table", each derived from π.
 * docs/kmp-tables.md relates them. */
#ifndef ALGORITHMS_KMP_CONVENTIONS_H
#define ALGORITHMS_KMP_CONVENTIONS_H

#include "trace/answers.h"

/* Where these fields expect π among the algorithm's tables. Each one's `finish` turns values that
 * hold π[1..m] into its own. */
enum { KMP_PI_TABLE = 0 };

extern const Field FIELD_MP_NEXT;
extern const Field FIELD_STRONG_NEXT;
extern const Field FIELD_NEXT_PLUS_ONE;
extern const Field FIELD_NEXTVAL;

#endif
