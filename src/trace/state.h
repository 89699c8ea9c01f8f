/* The state of a run: the fold of its events so far.
 *
 * It is small and of fixed size. Tables are not in it: timeline.h says what a cell held when. */
#ifndef TRACE_STATE_H
#define TRACE_STATE_H

#include "trace/problem.h"

enum { VARIABLE_COUNT = 'z' - 'a' + 1, NOWHERE = -1 };

/* Where the pattern lies, under the text or under itself, and what is known of it there. In a scene
 * without a window, only the cursor moves. */
typedef struct {
    Index shift;
    Index cursor;     /* the upper symbol being looked at, or NOWHERE */
    Index known;      /* this many of the pattern's first symbols fit without a test */
    Index equal_from; /* the first of the pattern's symbols that was tested and fits, */
    Index equal_to;   /* and the one after the last; see focus_has_equal */
    uint64_t tested;  /* bit j mod 64 for each symbol j that was tested, in whatever order */
    Index mismatch;   /* the pattern's symbol that was tested and differs, or NOWHERE */
} Focus;

/* Adds the outcome of a comparison at the focus's shift to what is known there. */
void focus_note_verdict(Focus *focus, const Event *comparison);

/* Whether the pattern's symbol j was tested and fits, and how many were. Past 64 symbols, one that
 * is left out between two such counts too, if one that is 64 places away was tested. */
bool focus_has_equal(const Focus *focus, Index j);
Index focus_count_equal(const Focus *focus);

/* The events that one can jump to. */
typedef enum { LANDMARK_MATCH, LANDMARK_MISMATCH, LANDMARK_PHASE, LANDMARK_COUNT } Landmark;

typedef struct {
    const Procedure *procedure; /* of the latest event; NULL before the first */
    Focus focus;
    int64_t variables[VARIABLE_COUNT];
    uint32_t defined; /* a bit for each variable that has a value */
    uint32_t falls;   /* the fallbacks that the symbol at the cursor has caused */
    uint32_t landmarks[LANDMARK_COUNT];
    Tally tally;
} State;

State state_initial(void);

/* Moves on to the event's procedure, if that is a new one, but does not apply the event. */
void state_enter(State *state, const Problem *problem, const Event *event);

/* Enters, and applies the event, which must be safe in the sense of recording.h. */
void state_apply(State *state, const Problem *problem, const Event *event);

/* Turns to the two symbols that a comparison is about to test, without the verdict. */
void state_aim(State *state, const Problem *problem, const Event *comparison);

/* False if `name` is no variable with a value. */
bool state_variable(const State *state, char name, int64_t *value);

#endif
