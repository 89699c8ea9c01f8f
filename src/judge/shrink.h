/* Looking for a smaller input on which the program fails for the same reason. */
#ifndef JUDGE_SHRINK_H
#define JUDGE_SHRINK_H

#include "judge/trial.h"

/* Replaces the trial by the smallest that it finds: the fewest symbols, and then the earliest of
 * the alphabet. It stops looking at the deadline, a time of clock_milliseconds. Returns
 * whether it had tried all that it would by then. The error only shows progress. */
bool shrink(Trial *failure, Subject *subject, int64_t deadline_ms, const Error *error);

#endif
