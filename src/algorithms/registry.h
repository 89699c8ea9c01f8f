/* The algorithms that matchtrace knows, in the order of the course. */
#ifndef ALGORITHMS_REGISTRY_H
#define ALGORITHMS_REGISTRY_H

#include "trace/spec.h"

size_t algorithm_count(void);
const Algorithm *algorithm_at(size_t index);
size_t algorithm_index(const Algorithm *algorithm);

/* An AlgorithmFinder. */
const Algorithm *algorithm_find(const char *name, Error *error);

enum { MOST_INPUTS = 48 };

/* Every name that spec_set may be given, once: text, pattern, the options that have one meaning
 * everywhere, and then the algorithms' own. NULL past the last. */
const OptionInfo *input_at(size_t index);

/* The index of the first option. */
enum { FIRST_OPTION = 2 };

#endif
