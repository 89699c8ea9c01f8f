/* Knuth–Morris–Pratt never moves back in the text: on a mismatch, π says how much of the match
 * can be kept. Θ(m) to prepare, Θ(n) to search. */
#include "algorithms/kmp_fields.h"
#include "algorithms/prefix_function.h"
#include "trace/fields.h"
#include "trace/measures.h"

enum { PI = KMP_PI_TABLE };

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
        if (emit_test(bus, KMP_LINE_OF_MATCH_TEST, q == m)) {
            emit_match(bus, 11, i - m);
            q = emit_fallback(bus, 12, q, pi[q]);
        }
    }
}

static const Procedure PREFIX = {PREFIX_FUNCTION_PROCEDURE};

static const Case CASES[] = {
    {"second-fallback", 7, EVENT_BIT(EVENT_FALLBACK), "falls > 1"},
    {"fallback-to-border", 7, EVENT_BIT(EVENT_FALLBACK), "to > 0"},
    {"overlapping-match", 11, EVENT_BIT(EVENT_MATCH), "overlaps"},
    {0},
};

static const Procedure SEARCH = {
    .name = "kmp.search",
    .cases = CASES,
    .phase = PHASE_SEARCH,
    .variables = "nmiq",
    .cursor = 'i',
    .matched = KMP_MATCHED,
    .key_lines = LINE(10),
    .picture = "alignment",
    .views = {"history", "borders", "conventions"},
    .pitfalls = {{FALLS_ONCE, LINE(6)},
                 {RESETS | RESETS_LATE, LINE(7)},
                 {NEVER_RETRIES, LINE(6) | LINE(8)},
                 {RESTARTS, LINE(12)}},
};

const Algorithm ALGORITHM_KMP = {
    .name = "kmp",
    .first_index = 1,
    .repeats_tests = true,
    .tabulates_alignments = true,
    .example_text = "baababcbaa",
    .example_pattern = "abab",
    .tables = {[PI] = {PREFIX_FUNCTION_TABLE}},
    .procedures = {&PREFIX, &SEARCH},
    .fields = {&FIELD_PI, &FIELD_STATES, &FIELD_Q_VALUES, &FIELD_ALIGNMENTS, &FIELD_SHIFTS,
               &FIELD_POSITIONS, &FIELD_COMPARISONS, &FIELD_DISTINCT_COMPARISONS, &FIELD_MP_NEXT,
               &FIELD_STRONG_NEXT, &FIELD_NEXT_PLUS_ONE, &FIELD_NEXTVAL, &FIELD_ALIGNMENT_COUNT,
               &FIELD_MATCH_COUNT, &FIELD_BORDERS, &FIELD_PERIODS},
    .measures = {&WORK_COMPARISONS, &WORK_FALLBACKS},
    .run = run,
};
