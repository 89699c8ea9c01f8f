/* Several turns of one procedure in a sentence: what came of them, and the work that they took.
 *
 * What it tells of follows from the descriptor: the values written to a table, the moves, the
 * states after each symbol, or the shifts that were tried. The words are under [summary]. */
#ifndef EXPLAIN_SUMMARY_H
#define EXPLAIN_SUMMARY_H

#include "explain/moment.h"

enum { MOST_SUMMED_VALUES = 10 };

/* The first few of some numbers. */
typedef struct {
    size_t count; /* of them all */
    int64_t first[MOST_SUMMED_VALUES];
    int64_t last;
} Sample;

/* A plain value. */
typedef struct {
    const Problem *problem;
    const Procedure *procedure;
    int table;       /* whose values are told */
    int other_table; /* without a window, one that is filled along with it; or NO_TABLE */
    Sample written, also_written, moves, states, hashes, shifts, matches;
    Sample assigned; /* at a key line, to `variable` */
    char variable;
    bool follows_match, precedes_match;
    size_t work[EVENT_TYPE_COUNT];
} Summary;

/* Of the events from `from` up to, but not at, `end`, which is greater. Borrows the timeline. */
Summary summary_of(const Timeline *timeline, size_t from, size_t end);

void summary_add(Buffer *out, const Voice *voice, const Summary *summary);

#endif
