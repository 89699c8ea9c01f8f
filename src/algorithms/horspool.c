/* Horspool lets the window's last symbol decide the next shift.
 * Θ(m + |Σ|) to prepare; O(n·m) to search at worst, and n / m windows at best. */
#include "algorithms/symbol_table.h"
#include "algorithms/window.h"
#include "trace/fields.h"

static void run(Bus *bus, const Problem *problem)
{
    const Symbol *T = problem->text.at;
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    const Index *shift = shift_table_build(bus, problem, m - 1);
    Index s = 0;

    bus_begin_search(bus);
    emit_align(bus, 1, s);
    while (emit_test(bus, 2, s + m <= n)) {
        if (window_last_mismatch(bus, 3, problem, s, 0) < 0)
            emit_match(bus, 4, s);
        s += emit_assign(bus, 5, 'd', shift[problem_symbol_column(problem, T[s + m - 1])]);
        emit_align(bus, 6, s);
    }
}

static const Procedure PREPARE = {
    .name = "horspool.table",
    SYMBOL_TABLE_PROCEDURE,
    .pitfalls = {{MISCOUNTS_MOVES | COUNTS_LAST, LINE(1) | LINE(3)}, {KEEPS_FIRST, LINE(3)}},
};

static const Case CASES[] = {
    {"whole-move", 5, EVENT_BIT(EVENT_ASSIGN), "d = m"},
    {"move-to-copy", 5, EVENT_BIT(EVENT_ASSIGN), "d < m"},
    {0},
};

static const Procedure SEARCH = {
    .name = "horspool.search",
    SHIFT_SEARCH_PROCEDURE,
    .key_lines = LINE(5),
    .cases = CASES,
    .long_steps = {{LINE(5) | LINE(6), EVENT_BIT(EVENT_COMPARE)}},
    .pitfalls = {{DISCARDS, LINE(4)}, {RESTARTS | USES_MISMATCH | USES_NEXT, LINE(5)}},
};

const Algorithm ALGORITHM_HORSPOOL = {
    .name = "horspool",
    .right_to_left = true,
    .skips_by = SKIPS_BY_LAST_SYMBOL,
    .tabulates_alignments = true,
    .example_text = "JIM_SAW_ME_IN_A_BARBERSHOP",
    .example_pattern = "BARBER",
    .tables = {{SHIFT_TABLE}},
    .procedures = {&PREPARE, &SEARCH},
    .fields = {&FIELD_SHIFT_TABLE, &FIELD_ALIGNMENTS, &FIELD_SHIFTS, &FIELD_POSITIONS,
               &FIELD_COMPARISONS, &FIELD_ALIGNMENT_COUNT, &FIELD_MATCH_COUNT},
    .run = run,
};
