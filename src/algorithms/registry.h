/* The algorithms that matchtrace knows, in the order of the course. */
#ifndef ALGORITHMS_REGISTRY_H
#define ALGORITHMS_REGISTRY_H

#include "trace/algorithm.h"

size_t algorithm_count(void);
const Algorithm *algorithm_at(size_t index);
size_t algorithm_index(const Algorithm *algorithm);

/* An AlgorithmFinder. */
const Algorithm *algorithm_find(const char *name, Error *error);

enum { MOST_OPTIONS = 48 };

typedef struct {
    const OptionInfo *at[MOST_OPTIONS];
    size_t count;
} OptionList;

/* Every option that any algorithm takes, each name once. */
OptionList registry_options(void);

#endif
