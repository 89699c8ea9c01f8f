#include "algorithms/registry.h"

#include "base/memory.h"

#include <string.h>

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
    X(ALGORITHM_Z)                                                                                 \
    X(ALGORITHM_SUFFIX_ARRAY)                                                                      \
    X(ALGORITHM_FM_INDEX)                                                                          \
    X(ALGORITHM_AHO_CORASICK)                                                                      \
    X(ALGORITHM_EDIT_DISTANCE)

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

static bool is_first_to_take(size_t algorithm, const char *name)
{
    for (size_t i = 0; i < algorithm; i++) {
        const OptionInfo *own = ALGORITHMS[i]->own_options;
        for (size_t k = 0; k < MOST_OWN_OPTIONS && own[k].name != NULL; k++)
            if (own[k].name[0] == name[0] && strcmp(own[k].name, name) == 0)
                return false;
    }
    return true;
}

const OptionInfo *input_at(size_t index)
{
    if (index < FIRST_OPTION)
        return index == 0 ? &TEXT_INFO : &PATTERN_INFO;
    if (index < FIRST_OPTION + OPTION_COUNT)
        return &OPTION_INFO[index - FIRST_OPTION];
    size_t next = FIRST_OPTION + OPTION_COUNT;
    for (size_t i = 0; i < COUNT_OF(ALGORITHMS); i++) {
        const OptionInfo *own = ALGORITHMS[i]->own_options;
        for (size_t k = 0; k < MOST_OWN_OPTIONS && own[k].name != NULL; k++)
            if (is_first_to_take(i, own[k].name) && next++ == index)
                return &own[k];
    }
    return NULL;
}
