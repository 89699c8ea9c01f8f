/* Quick Search lets the symbol just after the window decide the next shift.
 * Θ(m + |Σ|) to prepare; O(n·m) to search at worst, and n / (m + 1) windows at best. */
#include "algorithms/symbol_table.h"
#include "algorithms/window.h"
#include "trace/fields.h"

static void run(Bus *bus, const Problem *problem)
{
    const Symbol *T = problem->text.at;
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    const Index *shift = shift_table_build(bus, problem, m);
    Index s = 0;

    bus_begin_search(bus);
    emit_align(bus, 1, s);
    while (emit_test(bus, 2, s + m <= n)) {
        if (window_matches(bus, 3, problem, s))
            emit_match(bus, 4, s);
        if (emit_test(bus, 5, s + m == n))
            break;
        s += emit_assign(bus, 6, 'd', shift[problem_symbol_column(problem, T[s + m])]);
        emit_align(bus, 7, s);
    }
}

static const Procedure PREPARE = {
    .name = "quick-search.table",
    SYMBOL_TABLE_PROCEDURE,
    .pitfalls = {{MISCOUNTS_MOVES, LINE(1) | LINE(3)}, {KEEPS_FIRST, LINE(3)}},
};

static const Case CASES[] = {
    {"whole-move", 6, EVENT_BIT(EVENT_ASSIGN), "d > m"},
    {"move-to-copy", 6, EVENT_BIT(EVENT_ASSIGN), "d ≤ m"},
    {0},
};

static const Procedure SEARCH = {
    .name = "quick-search.search",
    SHIFT_SEARCH_PROCEDURE,
    .long_steps = {{LINE(6) | LINE(7), EVENT_BIT(EVENT_COMPARE)}},
    .key_lines = LINE(6),
    .cases = CASES,
    .pitfalls = {{DISCARDS, LINE(4)}, {RESTARTS | USES_MISMATCH | USES_LAST, LINE(6)}},
};

const Algorithm ALGORITHM_QUICK_SEARCH = {
    .name = "quick-search",
    .skips_by = SKIPS_BY_NEXT_SYMBOL,
    .tabulates_alignments = true,
    .example_text = "ABABACABACABADABACABABA",
    .example_pattern = "ABACABA",
    .tables = {{SHIFT_TABLE}},
    .procedures = {&PREPARE, &SEARCH},
    .fields = {&FIELD_SHIFT_TABLE, &FIELD_ALIGNMENTS, &FIELD_SHIFTS, &FIELD_POSITIONS,
               &FIELD_COMPARISONS, &FIELD_ALIGNMENT_COUNT, &FIELD_MATCH_COUNT},
    .run = run,
};
