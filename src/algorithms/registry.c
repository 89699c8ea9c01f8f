#include "algorithms/registry.h"

#include "base/memory.h"

/* One line for each descriptor. The list is used twice: to declare them, and to fill the table. */
#define EACH_ALGORITHM(X)                                                                          \
    X(ALGORITHM_NAIVE)                                                                             \
    X(ALGORITHM_RABIN_KARP)                                                                        \
    X(ALGORITHM_AUTOMATON)                                                                         \
    X(ALGORITHM_KMP)                                                                               \
    X(ALGORITHM_KMP_NEXT)                                                                          \
    X(ALGORITHM_QUICK_SEARCH)                                                                      \
    X(ALGORITHM_HORSPOOL)                                                                          \
    X(ALGORITHM_BOYER_MOORE)                                                                       \
    X(ALGORITHM_Z)

#define DECLARE(descriptor) extern const Algorithm descriptor;
#define ADDRESS(descriptor) &(descriptor),

EACH_ALGORITHM(DECLARE)

static const Algorithm *const ALGORITHMS[] = {EACH_ALGORITHM(ADDRESS)};

size_t algorithm_count(void)
{
    return COUNT_OF(ALGORITHMS);
}

const Algorithm *algorithm_at(size_t index)
{
    return ALGORITHMS[index];
}

size_t algorithm_index(const Algorithm *algorithm)
{
    size_t index = 0;
    while (ALGORITHMS[index] != algorithm)
        index++;
    return index;
}

const Algorithm *algorithm_find(const char *name, Error *error)
{
    const char *names[COUNT_OF(ALGORITHMS)];
    for (size_t i = 0; i < COUNT_OF(ALGORITHMS); i++)
        names[i] = ALGORITHMS[i]->name;
    size_t index = 0;
    if (!choose_name(name, names, COUNT_OF(names), &index, "problem.unknown_algorithm",
                     ARGS(STR("name", name)), error))
        return NULL;
    return ALGORITHMS[index];
}

OptionList registry_options(void)
{
    OptionList list = {0};
    for (Option option = 0; option < OPTION_COUNT; option++)
        list.at[list.count++] = &OPTION_INFO[option];
    return list;
}
