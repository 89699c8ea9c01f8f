/* Inputs for tests that hold for every algorithm. */
#ifndef SUPPORT_INPUTS_H
#define SUPPORT_INPUTS_H

#include "base/random.h"
#include "trace/problem.h"

/* Each algorithm with each option that changes its listings, with all of them, and with none. */
size_t variant_count(void);
ProblemSpec variant_at(size_t index);

/* That pattern, or an empty one if the algorithm takes none. */
static inline const char *pattern_for(const Algorithm *algorithm, const char *pattern)
{
    return algorithm_takes_pattern(algorithm) ? pattern : "";
}

/* The same in a script, for its $name and $pattern. */
#define FIT_PATTERN "matchtrace solve $name -p a -t a 2>&1 | grep -q 'a text alone' && pattern=; "

/* A new string of `shortest` to `longest` of those symbols. */
char *random_word(Random *random, const char *symbols, int shortest, int longest);

/* The same, or a list of such words if the algorithm takes several; empty if it takes none. */
char *random_pattern(Random *random, const Algorithm *algorithm, const char *symbols, int shortest,
                     int longest);

#endif
