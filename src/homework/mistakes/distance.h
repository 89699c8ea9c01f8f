/* How far an answer is from the one expected, and whether it took any work. */
#ifndef HOMEWORK_MISTAKES_DISTANCE_H
#define HOMEWORK_MISTAKES_DISTANCE_H

#include "trace/answers.h"

typedef struct {
    size_t wrong;   /* cells with another value, cells too many, and cells that are passed over */
    size_t missing; /* cells that are blank, or that the answer stops short of */
} Distance;

/* A list may have one stretch left out or put in, which does not spoil the cells after it. Shifts
 * are compared as members, wherever they stand. */
Distance distance_between(const Field *field, const Numbers *expected, const Numbers *given);

static inline size_t distance_cells(Distance distance)
{
    return distance.wrong + distance.missing;
}

/* Whether the field lists places in the text, in ascending order. */
bool field_has_members(const Field *field);

/* Whether the answer can be written down without a look at the input: one value throughout, a count
 * upwards, no shift or every shift. It is not held against one where the right answer is such,
 * nor against a few rows that fit the work before them: so many of its cells are `wrong` by that.
 */
bool answer_is_idle(const Problem *problem, const Answer *right, const Numbers *given,
                    size_t wrong);

#endif
