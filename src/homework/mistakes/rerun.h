/* One run by a method. Private to method.c, which makes it, and follow.c, which steers by it. */
#ifndef HOMEWORK_MISTAKES_RERUN_H
#define HOMEWORK_MISTAKES_RERUN_H

#include "homework/mistakes/method.h"

/* A cell is decided by one of the last LOOK_BACK steps since the cell before it. */
enum { LOOK_BACK = 16 };

typedef struct {
    size_t index;
    Event event;
} Step;

/* The latest steps since a cell, in a ring. */
typedef struct {
    Step at[LOOK_BACK];
    size_t count;
} Suspects;

typedef struct {
    Study *study;
    const Method *method;
    const Problem *problem; /* in the method's variant */
    Answers answers;
    size_t step;            /* of the search */
    EventMask answered;     /* the types that the answers need */
    EventMask changed;      /* those whose outcome may come from the method's tables */
    EventMask altered;      /* those, and the types that a slip in a table may be */
    uint64_t slipped_steps; /* the step_bit of each slip in the search */

    /* If not NULL, it gets what the run would have put in each cell of the stored field `watched`,
     * or BLANK_CELL if the cell is written several times. */
    Numbers *worked_out;
    size_t watched;

    /* If not NULL, the run ends at the first cell in which its only field differs from this. The
     * steps since the cell before are then the suspects. */
    const Numbers *given;
    Suspects suspects;
} Rerun;

bool field_is_search_list(const Field *field);

/* Takes a rerun with its study and method set. The caller frees `at`. */
Numbers rerun_for(Rerun *rerun, const Field *field);

#endif
