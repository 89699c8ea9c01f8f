#include "algorithms/kmp_conventions.h"

#include "trace/fields.h"

#include <string.h>

static void finish_mp_next(Answer *answer, const Problem *problem)
{
    (void)problem;
    Numbers *next = &answer->values;
    ARRAY_PUSH(next, 0);
    memmove(next->at + 1, next->at, (next->count - 1) * sizeof *next->at);
    next->at[0] = -1;
}

/* A border followed by the symbol that has just failed would fail too, so take that border's own
 * entry, which is final by now. */
static void finish_strong_next(Answer *answer, const Problem *problem)
{
    finish_mp_next(answer, problem);
    const Symbol *P = problem->pattern.at;
    Index *next = answer->values.at;
    for (Index i = 1; i < problem->pattern.length; i++)
        if (P[next[i]] == P[i])
            next[i] = next[next[i]];
}

/* The same table for arrays that count from 1, which has no entry for a whole match. */
static void count_from_one(Numbers *next)
{
    next->count--;
    for (size_t i = 0; i < next->count; i++)
        next->at[i]++;
}

static void finish_next_plus_one(Answer *answer, const Problem *problem)
{
    finish_mp_next(answer, problem);
    count_from_one(&answer->values);
}

static void finish_nextval(Answer *answer, const Problem *problem)
{
    finish_strong_next(answer, problem);
    count_from_one(&answer->values);
}

const Field FIELD_MP_NEXT = {
    .name = "mp_next", .shape = FIELD_IS_LIST, FROM_TABLE(KMP_PI_TABLE), .finish = finish_mp_next};

const Field FIELD_STRONG_NEXT = {.name = "strong_next",
                                 .shape = FIELD_IS_LIST,
                                 FROM_TABLE(KMP_PI_TABLE),
                                 .finish = finish_strong_next};

const Field FIELD_NEXT_PLUS_ONE = {.name = "next_plus_one",
                                   .shape = FIELD_IS_LIST,
                                   .first_index = 1,
                                   FROM_TABLE(KMP_PI_TABLE),
                                   .finish = finish_next_plus_one};

const Field FIELD_NEXTVAL = {.name = "nextval",
                             .shape = FIELD_IS_LIST,
                             .first_index = 1,
                             FROM_TABLE(KMP_PI_TABLE),
                             .finish = finish_nextval};
