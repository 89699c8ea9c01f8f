/* A moment of a run: one event, with the state around it. Panels, narration and questions are
 * functions of a moment. */
#ifndef EXPLAIN_MOMENT_H
#define EXPLAIN_MOMENT_H

#include "base/formula.h"
#include "trace/timeline.h"

typedef enum {
    DETAIL_FINE, /* each formula in stages */
    DETAIL_STEP, /* a slide for each event */
    DETAIL_KEY,  /* a slide for each text symbol, window or table cell */

    /* By ideas: see show/lecture.h. No moment has this as its own detail. */
    DETAIL_LECTURE,
    DETAIL_COUNT,
} Detail;

extern const char *const DETAIL_NAMES[DETAIL_COUNT];

/* A plain value that borrows the timeline. */
typedef struct {
    const Timeline *timeline;
    const Problem *problem;
    const Procedure *procedure;
    const Event *event;
    size_t index; /* of the event */

    /* Until it is revealed, nothing drawn may show the event's outcome. */
    bool is_revealed;
    Unfolding unfolding; /* how far its formula is worked out */
    Detail detail;
    int origin; /* what the first symbol of T and P is called; see moment_in_voice */

    size_t step;  /* the events that have happened, for timeline_cell and its kin */
    State before; /* as the event finds it */
    State state;  /* as it is shown */
} Moment;

/* The event of that index once it has happened, and as it is about to happen. */
Moment moment_after(const Timeline *timeline, size_t index);
Moment moment_before(const Timeline *timeline, size_t index, Unfolding unfolding);

/* From an event that is about to happen to the next one, which must exist. Quicker than finding
 * that afresh, for a walk through a whole run. */
void moment_advance(Moment *moment);

/* The run at a step above 0, with no event in play, so that no cell or line is marked. */
Moment moment_at_rest(const Timeline *timeline, size_t step);
bool moment_is_at_rest(const Moment *moment);

/* The same moment, counted as the voice counts. Until then it counts as its listing does by
 * default. Only names change, never the state: moment_variable is not affected. */
Moment moment_in_voice(const Moment *moment, const Voice *voice);

/* The symbols that the pattern is laid under: the text, or in preprocessing the pattern itself. */
Symbols moment_upper(const Moment *moment);

/* A variable of the listing, or `otherwise` while it has no value. */
int64_t moment_variable(const Moment *moment, char name, int64_t otherwise);

/* Names for formulas and sentences. The scope borrows the moment.
 *
 *   n  m  i  q …          the listing's variables; old_q is the value that the event found
 *   T[i]  P[1..k]  P      symbols, counted as the listing counts them
 *   origin  zero          what the first symbol is called, and whether that is 0
 *   prefix(k)             the first k symbols of P
 *   nearest(a, j)         the last index below j at which P has that symbol, or −1
 *   π[q]  δ(q, a)  t[s]   the algorithm's tables, by label
 *   from  to  value  holds  shift  index      the event's fields; `index` as its table counts
 *   target  searching     the name of what the event sets; whether it belongs to the search
 *   upper  lower          the places of the two symbols compared, or of the one read
 *   upper_is_text  lower_is_text              whether those places are in T, and not in P
 *   found  overlaps       of a match: the symbols; whether an earlier match covers the first
 *   falls                 how many fallbacks the symbol at the cursor has caused
 *   offset  known  equal  where the pattern lies; how much of it fits untested, and tested
 *   failed                whether a mismatch has been seen where the pattern lies
 *   matches  comparisons  fallbacks           counts so far
 *   first  weak  galil …  and the other names of problem_scope (see trace/variants.h)
 *
 * The second scope has the variables and tables as the event found them. */
Scope moment_scope(const Moment *moment);
Scope moment_scope_before(const Moment *moment);

/* The cell of a table (see tables.h) that a reference's subscripts name, or NOWHERE. */
Index moment_cell_named(const Moment *moment, int table, const Reference *reference);

#endif
