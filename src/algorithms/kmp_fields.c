#include "algorithms/kmp_fields.h"

#include "trace/fields.h"

#include <string.h>

static bool sets_q(const Event *event)
{
    return event->phase == PHASE_SEARCH &&
           (event->type == EVENT_FALLBACK || event->variable == KMP_MATCHED);
}

static void observe_q_values(Answer *answer, const Event *event)
{
    if (sets_q(event))
        ARRAY_PUSH(&answer->values, event->value);
}

static void observe_states(Answer *answer, const Event *event)
{
    int64_t *q = &answer->memory[0];
    if (sets_q(event))
        *q = event->value;
    else if (event->phase == PHASE_SEARCH && event->line == KMP_LINE_OF_MATCH_TEST)
        ARRAY_PUSH(&answer->values, *q);
}

static void observe_distinct_comparisons(Answer *answer, const Event *event)
{
    int64_t *count = &answer->values.at[0];
    if (event->phase != PHASE_SEARCH)
        return;
    *count += *count == 0 || event->i != answer->memory[0] || event->j != answer->memory[1];
    answer->memory[0] = event->i;
    answer->memory[1] = event->j;
}

const Field FIELD_PI = {.name = "pi",
                        .meaning = MEANS_BORDER,
                        .shape = FIELD_IS_LIST,
                        .first_index = 1,
                        FROM_TABLE(KMP_PI_TABLE)};

const Field FIELD_STATES = {.name = "states",
                            .meaning = MEANS_STATE,
                            .per_text_symbol = true,
                            .shape = FIELD_IS_LIST,
                            .phase = PHASE_SEARCH,
                            .first_index = 1,
                            .wanted = EVENT_BIT(EVENT_ASSIGN) | EVENT_BIT(EVENT_FALLBACK) |
                                      EVENT_BIT(EVENT_TEST),
                            .observe = observe_states};

const Field FIELD_Q_VALUES = {.name = "q_values",
                              .meaning = MEANS_STATE,
                              .shape = FIELD_IS_LIST,
                              .phase = PHASE_SEARCH,
                              .first_index = 1,
                              .wanted = EVENT_BIT(EVENT_ASSIGN) | EVENT_BIT(EVENT_FALLBACK),
                              .observe = observe_q_values};

const Field FIELD_DISTINCT_COMPARISONS = {.name = "distinct_comparisons",
                                          .shape = FIELD_IS_NUMBER,
                                          .phase = PHASE_SEARCH,
                                          .wanted = EVENT_BIT(EVENT_COMPARE),
                                          .observe = observe_distinct_comparisons};

static void observe_table_comparisons(Answer *answer, const Event *event)
{
    answer->values.at[0] += event->phase == PHASE_PREPROCESS && event->line < KMP_FIRST_STRONG_LINE;
}

const Field FIELD_TABLE_COMPARISONS = {.name = "table_comparisons",
                                       .shape = FIELD_IS_NUMBER,
                                       .wanted = EVENT_BIT(EVENT_COMPARE),
                                       .observe = observe_table_comparisons};

static void observe_pi(Answer *answer, const Event *write)
{
    if (write->table != KMP_PI_TABLE)
        return;
    while (answer->values.count <= (size_t)write->index)
        ARRAY_PUSH(&answer->values, 0);
    answer->values.at[write->index] = write->value;
}

/* Each border's longest border is the next. A wrong π that does not fall ends the chain. */
static void finish_borders(Answer *answer, const Problem *problem)
{
    (void)problem;
    const Numbers pi = answer->values;
    answer->values = (Numbers){0};
    for (Index q = (Index)pi.count; q > 0 && 0 < pi.at[q - 1] && pi.at[q - 1] < q; q = pi.at[q - 1])
        ARRAY_PUSH(&answer->values, pi.at[q - 1]);
    free(pi.at);
}

static void finish_periods(Answer *answer, const Problem *problem)
{
    finish_borders(answer, problem);
    ARRAY_PUSH(&answer->values, 0);
    for (size_t i = 0; i < answer->values.count; i++)
        answer->values.at[i] = problem->pattern.length - answer->values.at[i];
}

#define OF_BORDER_CHAIN                                                                            \
    .shape = FIELD_IS_LIST, .first_index = 1, .is_reversible = true,                               \
    .wanted = EVENT_BIT(EVENT_WRITE), .observe = observe_pi

const Field FIELD_BORDERS = {.name = "borders", OF_BORDER_CHAIN, .finish = finish_borders};
const Field FIELD_PERIODS = {.name = "periods", OF_BORDER_CHAIN, .finish = finish_periods};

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
static void count_from_one(Answer *answer, const Problem *problem)
{
    (void)problem;
    Numbers *next = &answer->values;
    next->count--;
    for (size_t i = 0; i < next->count; i++)
        next->at[i]++;
}

static void finish_next_plus_one(Answer *answer, const Problem *problem)
{
    finish_mp_next(answer, problem);
    count_from_one(answer, problem);
}

static void finish_nextval(Answer *answer, const Problem *problem)
{
    finish_strong_next(answer, problem);
    count_from_one(answer, problem);
}

#define CONVENTION                                                                                 \
    .shape = FIELD_IS_LIST, .meaning = MEANS_BORDER, FROM_TABLE(KMP_PI_TABLE), .is_convention = true

const Field FIELD_MP_NEXT = {
    .name = "mp_next", CONVENTION, .layout = layout_by_matched, .finish = finish_mp_next};
const Field FIELD_STRONG_NEXT = {
    .name = "strong_next", CONVENTION, .layout = layout_by_matched, .finish = finish_strong_next};
const Field FIELD_NEXT_PLUS_ONE = {
    .name = "next_plus_one", CONVENTION, .first_index = 1, .finish = finish_next_plus_one};
const Field FIELD_NEXTVAL = {
    .name = "nextval", CONVENTION, .first_index = 1, .finish = finish_nextval};

const Field *const BORDER_CONVENTIONS[] = {&FIELD_MP_NEXT, &FIELD_STRONG_NEXT, &FIELD_NEXT_PLUS_ONE,
                                           &FIELD_NEXTVAL, NULL};

#define BUILT                                                                                      \
    .shape = FIELD_IS_LIST, .meaning = MEANS_BORDER, .only_with = OPTION_BIT(OPTION_TABLE),        \
    FROM_TABLE(KMP_STRONG_TABLE)

const Field FIELD_BUILT_STRONG_NEXT = {.name = "strong_next", BUILT};
const Field FIELD_BUILT_NEXTVAL = {.name = "nextval",
                                   BUILT,
                                   .is_convention = true,
                                   .layout = layout_by_pattern,
                                   .first_index = 1,
                                   .finish = count_from_one};
