/* The search as students write it on paper: a row for each alignment, with the tested symbols of
 * the pattern under their columns of the text.
 *
 * A row begins with the first test at a shift, so the rows are those of the field `alignments`.
 * A match that was reported without any test gets a row too. */
#ifndef EXPLAIN_HISTORY_H
#define EXPLAIN_HISTORY_H

#include "trace/timeline.h"

typedef enum {
    MARK_UNTESTED, /* left blank on paper */
    MARK_KNOWN,    /* equal without a test */
    MARK_EQUAL,    /* underlined */
    MARK_MISMATCH, /* struck out */
} Mark;

typedef struct {
    Focus focus; /* its shift, and what history_mark reads */
    bool is_match;

    /* A focus has one mismatch. Where a test goes on after it, these tell the rest; else NULL. */
    const Symbol *window, *pattern;
    Index first_tested, last_tested;
} HistoryRow;

/* {0} is the empty one; free(history.at) releases it. */
typedef ARRAY(HistoryRow) History;

/* What the row has for the pattern's symbol j, from 0, which lies under the text's shift + j. */
Mark history_mark(const HistoryRow *row, Index j);

/* Of the whole run. */
History history_of(const Timeline *timeline);

/* At most the last `count` rows at a step, in a time that does not grow with the trace. Sets
 * *has_earlier to whether there are rows before them. */
History history_recent(const Timeline *timeline, size_t step, size_t count, bool *has_earlier);

#endif
