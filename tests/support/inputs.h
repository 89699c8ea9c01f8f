/* Inputs for tests that hold for every algorithm. */
#ifndef SUPPORT_INPUTS_H
#define SUPPORT_INPUTS_H

#include "base/random.h"
#include "trace/problem.h"

/* Each algorithm with each option that changes its listings, with all of them, and with none. */
size_t variant_count(void);
ProblemSpec variant_at(size_t index);

/* A new string of `shortest` to `longest` of those symbols. */
char *random_word(Random *random, const char *symbols, int shortest, int longest);

/* The same, or a list of such words if the algorithm takes several. */
char *random_pattern(Random *random, const Algorithm *algorithm, const char *symbols, int shortest,
                     int longest);

#endif
