/* The matches that a student's program reports, beside the right ones. Each list is ascending, and
 * is the caller's to free. Those of several patterns are one list: see set_member. */
#ifndef HOMEWORK_GRADING_SHIFTS_H
#define HOMEWORK_GRADING_SHIFTS_H

#include "homework/mistakes/flaw.h"
#include "trace/recording.h"

/* Those of a run. `flaw` may be NULL. */
Numbers shifts_of_run(const Problem *problem, const Flaw *flaw);

/* Those of a trace, its unsafe events included. */
Numbers shifts_of_recording(const Recording *recording);

void shifts_sort(Numbers *shifts);
bool shifts_are_equal(const Numbers *a, const Numbers *b);

/* Adds that they are right, or else wrong; and then how, unless only a hint is wanted. With
 * an origin of 1, the shifts are told as positions. */
void shifts_add_verdict(Buffer *out, const Voice *voice, const Problem *problem,
                        const Numbers *right, const Numbers *given, int origin, bool is_hint);

#endif
