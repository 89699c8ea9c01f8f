/* A problem as a user writes it, before it is checked.
 *
 * Flags, sheets, assignments, lessons, links, JSON and forms all give its parts by the same names:
 * "text", "pattern", and those of the options. So each sets them with spec_set, and none has to
 * know which there are. */
#ifndef TRACE_SPEC_H
#define TRACE_SPEC_H

#include "base/memory.h"
#include "trace/algorithm.h"

/* It borrows its strings. Each is NULL if it was not given. */
typedef struct {
    const Algorithm *algorithm;
    const char *text;
    const char *pattern; /* where there may be several, a list: see patterns_split */
    const char *options[OPTION_SLOTS];
} ProblemSpec;

/* Text and pattern, for whoever reads them in one loop with the options. */
extern const OptionInfo TEXT_INFO, PATTERN_INFO;

/* A NULL value changes nothing. Fails only for an own option of another algorithm, so set the
 * algorithm first; the value is checked when the problem is made. */
bool spec_set(ProblemSpec *spec, const char *name, const char *value, Error *error);

const char *spec_get(const ProblemSpec *spec, const char *name);

/* "pattern" or "text" if the algorithm cannot do without it and it is not given; else NULL. */
const char *spec_missing(const ProblemSpec *spec);

/* The algorithm's lecture example. */
ProblemSpec spec_of_example(const Algorithm *algorithm);

/* The same input for another algorithm, without the options or pattern that it does not take. */
ProblemSpec spec_for_algorithm(const ProblemSpec *spec, const Algorithm *algorithm);

/* Several patterns are written on one line: `he, she, a\,b`. Spaces beside a comma or at an end do
 * not count, and a backslash takes the next symbol as it is. */
Strings patterns_split(const char *list);
void patterns_add(Buffer *list, const char *pattern, bool is_first);

#endif
