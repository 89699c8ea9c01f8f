/* Knuth–Morris–Pratt never moves back in the text: on a mismatch, π says how much of the match
 * can be kept. Θ(m) to prepare, Θ(n) to search. */
#include "algorithms/kmp_conventions.h"
#include "algorithms/prefix_function.h"
#include "trace/fields.h"

enum { PI = KMP_PI_TABLE, LINE_OF_MATCH_TEST = 10 };

static void run(Bus *bus, const Problem *problem)
{
    const Symbol *T = symbols_from_one(problem->text);
    const Symbol *P = symbols_from_one(problem->pattern);
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    const Index *pi = compute_prefix_function(bus, problem, PI);

    bus_begin_search(bus);
    emit_assign(bus, 1, 'n', n);
    emit_assign(bus, 2, 'm', m);
    emit_visit(bus, 3);
    Index q = emit_assign(bus, 4, 'q', 0);
    for (Index i = 1; i <= n; i++) {
        emit_assign(bus, 5, 'i', i);
        while (emit_test(bus, 6, q > 0) && !emit_compare(bus, 6, i - 1, q, P[q + 1] == T[i]))
            q = emit_fallback(bus, 7, q, pi[q]);
        if (emit_compare(bus, 8, i - 1, q, P[q + 1] == T[i]))
            q = emit_assign(bus, 9, 'q', q + 1);
        if (emit_test(bus, 10, q == m)) {
            emit_match(bus, 11, i - m);
            q = emit_fallback(bus, 12, q, pi[q]);
        }
    }
}

static bool sets_q(const Event *event)
{
    return event->phase == PHASE_SEARCH &&
           (event->type == EVENT_FALLBACK || event->variable == 'q');
}

static void observe_q_values(Answer *answer, const Problem *problem, const Event *event)
{
    (void)problem;
    if (sets_q(event))
        ARRAY_PUSH(&answer->values, event->value);
}

static void observe_states(Answer *answer, const Problem *problem, const Event *event)
{
    (void)problem;
    int64_t *q = &answer->memory[0];
    if (sets_q(event))
        *q = event->value;
    else if (event->phase == PHASE_SEARCH && event->line == LINE_OF_MATCH_TEST)
        ARRAY_PUSH(&answer->values, *q);
}

static void observe_distinct_comparisons(Answer *answer, const Problem *problem, const Event *event)
{
    (void)problem;
    int64_t *count = &answer->values.at[0];
    if (event->phase != PHASE_SEARCH)
        return;
    *count += *count == 0 || event->i != answer->memory[0] || event->j != answer->memory[1];
    answer->memory[0] = event->i;
    answer->memory[1] = event->j;
}

static const Field PREFIX_FUNCTION = {
    .name = "pi", .shape = FIELD_IS_LIST, .first_index = 1, FROM_TABLE(PI)};

static const Field STATES = {.name = "states",
                             .shape = FIELD_IS_LIST,
                             .phase = PHASE_SEARCH,
                             .first_index = 1,
                             .wanted = EVENT_BIT(EVENT_ASSIGN) | EVENT_BIT(EVENT_FALLBACK) |
                                       EVENT_BIT(EVENT_TEST),
                             .observe = observe_states};

static const Field Q_VALUES = {.name = "q_values",
                               .shape = FIELD_IS_LIST,
                               .phase = PHASE_SEARCH,
                               .first_index = 1,
                               .wanted = EVENT_BIT(EVENT_ASSIGN) | EVENT_BIT(EVENT_FALLBACK),
                               .observe = observe_q_values};

static const Field DISTINCT_COMPARISONS = {.name = "distinct_comparisons",
                                           .shape = FIELD_IS_NUMBER,
                                           .phase = PHASE_SEARCH,
                                           .wanted = EVENT_BIT(EVENT_COMPARE),
                                           .observe = observe_distinct_comparisons};

static const Procedure PREFIX = {PREFIX_FUNCTION_PROCEDURE};

static const Procedure SEARCH = {
    .name = "kmp.search",
    .phase = PHASE_SEARCH,
    .variables = "nmiq",
    .cursor = 'i',
    .matched = 'q',
    .key_lines = LINE(10),
    .picture = "alignment",
    .views = {"history", "borders", "conventions"},
};

const Algorithm ALGORITHM_KMP = {
    .name = "kmp",
    .first_index = 1,
    .example_text = "baababcbaa",
    .example_pattern = "abab",
    .tables = {[PI] = {"pi", "π", TABLE_BY_PATTERN_INDEX, 1}},
    .procedures = {&PREFIX, &SEARCH},
    .fields = {&PREFIX_FUNCTION, &STATES, &Q_VALUES, &FIELD_ALIGNMENTS, &FIELD_SHIFTS,
               &FIELD_POSITIONS, &FIELD_COMPARISONS, &DISTINCT_COMPARISONS, &FIELD_MP_NEXT,
               &FIELD_STRONG_NEXT, &FIELD_NEXT_PLUS_ONE, &FIELD_NEXTVAL},
    .run = run,
};
