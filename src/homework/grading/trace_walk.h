/* Going through a student's trace in step with one run of an algorithm.
 *
 * Only the search's comparisons, rolls, transitions and matches have to be there. A fallback may be
 * left out, but one that is given has to be true. docs/trace-format.md lists the other liberties.
 */
#ifndef HOMEWORK_GRADING_TRACE_WALK_H
#define HOMEWORK_GRADING_TRACE_WALK_H

#include "homework/mistakes/flaw.h"
#include "trace/recording.h"

/* Safe ways to move on after a match, for an algorithm that moves by the mismatch. */
typedef enum {
    AFTER_MATCH_AS_LISTED,
    AFTER_MATCH_BY_NEXT_SYMBOL,
    AFTER_MATCH_BY_ONE,
    AFTER_MATCH_COUNT
} AfterMatch;

/* The run to hold a trace against. It has the trace's text and pattern. */
typedef struct {
    const Problem *problem;
    AfterMatch after_match;
    bool spares_last_symbol; /* its bad-character table is Horspool's, without P's last symbol */
    bool may_stop_at_first;
    const Flaw *flaw;         /* or NULL */
    EventMask counted_from_1; /* the types of event whose indices are taken to be one too high */
} Model;

static inline bool model_moves_as_listed(const Model *model)
{
    return model->after_match == AFTER_MATCH_AS_LISTED && !model->spares_last_symbol;
}

typedef enum {
    LIBERTY_STOPS_AT_FIRST,
    LIBERTY_STOPS_EARLY,
    LIBERTY_OWN_WINDOW_TEST,
    LIBERTY_UNSEEN_WINDOW_TEST,
    LIBERTY_OWN_MOVE,
    LIBERTY_NO_LINKS,
    LIBERTY_COUNT
} Liberty;

typedef struct {
    bool agrees;
    unsigned liberties; /* a bit for each that the trace takes */
    size_t agreed;      /* of the events that have to be there */

    /* Only if they part. */
    size_t index; /* of the trace's event; one past its last if it has ended */
    bool has_due; /* false if the run is over */
    Event due;
} Walk;

static inline bool walk_takes(const Walk *walk, Liberty liberty)
{
    return (walk->liberties & 1U << liberty) != 0;
}

/* Goes through the unsafe events too. Fails only if the run is past the limit for events. */
bool trace_walk(const Recording *recording, const Model *model, Walk *walk, Error *error);

/* How many of the events that have to be there the longer of the two has. */
size_t trace_walk_length(const Recording *recording, const Model *model);

/* Whether the search is KMP's in either form: it falls back by a table of borders. */
bool algorithm_falls_back(const Algorithm *algorithm);

/* Whether the search moves by the longer of two rules' proposals. */
bool problem_weighs_moves(const Problem *problem);

/* Whether it is a comparison of two symbols that exist, with the true verdict. */
bool comparison_is_true(const Problem *problem, const Event *event);

#endif
