/* A setting that picks steps of a run, such as `slow: second-fallback and i > 4`.
 *
 * It has the names of `where`, and further `line`, each type of event, and each case of the run's
 * procedures (see trace/algorithm.h). The last two are 1 for a step of that type or case. */
#ifndef LESSON_SCRIPT_CONDITION_H
#define LESSON_SCRIPT_CONDITION_H

#include "lesson/script/context.h"
#include "show/lecture.h"

/* So that a lesson opens quickly even with a long text. */
enum { MOST_TRIED_STEPS = 100 * 1000 };

/* Adds the events of the example in use that meet the setting, from `from` up to, but not at,
 * `end`, until there are `most`. Events of hidden lines are not tried. Fails if the formula has a
 * value at none of them. */
bool condition_find(Context *context, const Setting *setting, const Directions *directions,
                    size_t from, size_t end, size_t most, Steps *found);

#endif
