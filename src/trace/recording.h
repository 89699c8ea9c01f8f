/* A problem and its events, kept in memory: from a live run or from a file, they are the same. */
#ifndef TRACE_RECORDING_H
#define TRACE_RECORDING_H

#include "trace/problem.h"

/* Owns both. {0} is the empty one.
 *
 * The events need not be right, since a student's program may have made them, but they are safe:
 * every index is within its text, pattern or table; every variable is a letter; the algorithm has
 * a procedure for each phase that occurs; and no preprocessing follows the search. */
typedef struct {
    Problem *problem;
    ARRAY(Event) events;
    char *student; /* if a file names one; else NULL */
} Recording;

/* Makes the problem and runs it. Leaves the recording empty on failure. */
bool recording_make(Recording *recording, const ProblemSpec *spec, Error *error);

void recording_free(Recording *recording);

#endif
