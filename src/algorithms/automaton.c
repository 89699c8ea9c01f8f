/* The matching automaton's state is the length of the longest prefix of P that ends the text read
 * so far. O(m³·|Σ|) to build δ by its definition, O(m·|Σ|) from π; Θ(n) to search. */
#include "algorithms/prefix_function.h"
#include "base/integers.h"
#include "trace/fields.h"
#include "trace/measures.h"

#include <string.h>

enum { DELTA, STATES, PI };
enum { FAST = OPTION_BIT(OPTION_BUILD) };

/* δ(q, a) is at [a][q], where a is a rank in the alphabet. */
typedef struct {
    Index *cells;
    Index states;
} Delta;

static Index *at(Delta delta, Index q, Index a)
{
    return &delta.cells[a * delta.states + q];
}

/* Whether P[1..k] is a suffix of P[1..q] followed by the symbol. */
static bool is_suffix(const Symbol *P, Index k, Index q, Symbol symbol)
{
    return k == 0 ||
           (P[k] == symbol && memcmp(&P[1], &P[q - k + 2], (size_t)(k - 1) * sizeof *P) == 0);
}

static void build_by_definition(Bus *bus, const Problem *problem, Delta delta)
{
    const Symbol *P = symbols_from_one(problem->pattern);
    const Symbol *sigma = problem->alphabet.symbols.at;
    const Index m = problem->pattern.length;

    emit_assign(bus, 1, 'm', m);
    for (Index q = 0; q <= m; q++) {
        emit_assign(bus, 2, 'q', q);
        for (Index a = 0; a < alphabet_size(&problem->alphabet); a++) {
            emit_assign(bus, 3, 'a', a);
            Index k = min_int64(m + 1, q + 2);
            emit_assign(bus, 4, 'k', k);
            do
                emit_assign(bus, 5, 'k', --k);
            while (!emit_test(bus, 6, is_suffix(P, k, q, sigma[a])));
            *at(delta, q, a) = emit_write_row(bus, 7, DELTA, a, q, k);
        }
    }
}

static void build_from_pi(Bus *bus, const Problem *problem, Delta delta)
{
    const Symbol *P = symbols_from_one(problem->pattern);
    const Symbol *sigma = problem->alphabet.symbols.at;
    const Index m = problem->pattern.length;
    const Index *pi = compute_prefix_function(bus, problem, PI);

    for (Index q = 0; q <= m; q++) {
        emit_assign(bus, 10, 'q', q);
        for (Index a = 0; a < alphabet_size(&problem->alphabet); a++) {
            emit_assign(bus, 11, 'a', a);
            if (emit_test(bus, 12, q < m && sigma[a] == P[q + 1]))
                *at(delta, q, a) = emit_write_row(bus, 13, DELTA, a, q, q + 1);
            else if (emit_test(bus, 14, q == 0))
                *at(delta, q, a) = emit_write_row(bus, 15, DELTA, a, q, 0);
            else
                *at(delta, q, a) = emit_write_row(bus, 16, DELTA, a, q, *at(delta, pi[q], a));
        }
    }
}

static void search(Bus *bus, const Problem *problem, Delta delta)
{
    const Symbol *T = symbols_from_one(problem->text);
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;

    emit_assign(bus, 1, 'n', n);
    Index q = emit_assign(bus, 2, 'q', 0);
    for (Index i = 1; i <= n; i++) {
        emit_assign(bus, 3, 'i', i);
        const Index a = alphabet_rank(&problem->alphabet, T[i]);
        q = emit_transition(bus, 4, i - 1, q, *at(delta, q, a));
        if (emit_test(bus, 5, q == m))
            emit_match(bus, 6, i - m);
    }
}

static void run(Bus *bus, const Problem *problem)
{
    const Index states = problem->pattern.length + 1;
    const Delta delta = {bus_table(bus, states * alphabet_size(&problem->alphabet)), states};
    if (problem->variant & FAST)
        build_from_pi(bus, problem, delta);
    else
        build_by_definition(bus, problem, delta);
    bus_begin_search(bus);
    search(bus, problem, delta);
}

static Layout delta_layout(const Problem *problem)
{
    return (Layout){.columns = {problem->pattern.length + 1},
                    .rows = {alphabet_size(&problem->alphabet), .keys = &problem->alphabet},
                    .has_rows = true,
                    .high = problem->pattern.length};
}

static const Field DELTA_TABLE = {
    .name = "delta", .meaning = MEANS_STATE, .shape = FIELD_IS_ROWS, FROM_TABLE(DELTA)};

static const Field STATE_ROW = {.name = "states",
                                .meaning = MEANS_STATE,
                                .per_text_symbol = true,
                                .shape = FIELD_IS_LIST,
                                .phase = PHASE_SEARCH,
                                .first_index = 1,
                                FROM_TABLE(STATES)};

static const Procedure DEFINITION = {
    .name = "automaton.definition",
    .phase = PHASE_PREPROCESS,
    .not_with = FAST,
    .variables = "mqak",
    .symbol = 'a',
    .state = 'q',
    .candidate = 'k',
    .key_lines = LINE(7),
    .picture = "candidates",
    .views = {"diagram"},
    .pitfalls = {{RESTARTS | RESETS | NEVER_RETRIES, LINE(7)}},
    .bookkeeping = EVENT_BIT(EVENT_ASSIGN) | EVENT_BIT(EVENT_TEST),
};

static const Procedure PREFIX = {PREFIX_FUNCTION_PROCEDURE, .only_with = FAST};

static const Procedure FROM_PI = {
    .name = "automaton.fast",
    .phase = PHASE_PREPROCESS,
    .first_line = 10,
    .only_with = FAST,
    .variables = "mqa",
    .symbol = 'a',
    .state = 'q',
    .key_lines = LINE(13) | LINE(15) | LINE(16),
    .picture = "delta",
    .views = {"diagram"},
    .pitfalls = {{RESTARTS | RESETS | NEVER_RETRIES, LINE(16)}},
};

static const Case CASES[] = {
    {"leaving-acceptance", 4, EVENT_BIT(EVENT_TRANSITION), "from = m"},
    {"back-to-border", 4, EVENT_BIT(EVENT_TRANSITION), "0 < to ≤ from < m"},
    {0},
};

static const Procedure SEARCH = {
    .name = "automaton.search",
    .cases = CASES,
    .phase = PHASE_SEARCH,
    .variables = "nmiq",
    .cursor = 'i',
    .matched = 'q',
    .state = 'q',
    .key_lines = LINE(4),
    .picture = "states",
    .views = {"diagram"},
    .pitfalls = {{RESTARTS | RESETS | NEVER_RETRIES, LINE(4)}},
    .bookkeeping = EVENT_BIT(EVENT_ASSIGN) | EVENT_BIT(EVENT_TEST),
};

const Algorithm ALGORITHM_AUTOMATON = {
    .name = "automaton",
    .first_index = 1,
    .needs_alphabet = true,
    .options = FAST,
    .example_text = "abababacaba",
    .example_pattern = "ababaca",
    .tables = {[DELTA] = {"delta", "δ", delta_layout, 0, HOLDS_TRANSITIONS},
               [STATES] = {"states", "φ", layout_by_text, 1, HOLDS_STATES},
               [PI] = {PREFIX_FUNCTION_TABLE}},
    .procedures = {&DEFINITION, &PREFIX, &FROM_PI, &SEARCH},
    .fields = {&DELTA_TABLE, &STATE_ROW, &FIELD_SHIFTS, &FIELD_POSITIONS, &FIELD_COMPARISONS,
               &FIELD_MATCH_COUNT},
    .measures = {&WORK_TRANSITIONS},
    .run = run,
};
