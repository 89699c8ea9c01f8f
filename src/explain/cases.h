/* Where in a run the cases occur that its procedures declare (see Case in trace/algorithm.h). */
#ifndef EXPLAIN_CASES_H
#define EXPLAIN_CASES_H

#include "explain/moment.h"

/* NULL if the procedure has none of that name. */
const Case *case_named(const Procedure *procedure, const char *name);

/* Whether the event is of the case's line and type, and so might be in it. */
bool case_concerns(const Case *wanted, const Event *event);

/* For the moment after an event of the case's procedure. False if the case is NULL. */
bool case_holds(const Case *wanted, const Moment *moment);

/* The first event from `from` up to, but not at, `end` that is in that case of the procedure;
 * `end` if there is none. The procedure may be the descriptor's or the problem's copy. */
size_t case_find(const Timeline *timeline, const Procedure *procedure, const Case *wanted,
                 size_t from, size_t end);

/* The first of its procedure's cases that the event is in, or NULL. */
const Case *case_at(const Timeline *timeline, size_t index);

#endif
