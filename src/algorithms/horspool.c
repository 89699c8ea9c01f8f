/* Horspool lets the window's last symbol decide the next shift.
 * Θ(m + |Σ|) to prepare; O(n·m) to search at worst, and n / m windows at best. */
#include "algorithms/symbol_table.h"
#include "algorithms/window.h"
#include "trace/fields.h"

enum { SHIFT };

static const Index *prepare(Bus *bus, const Problem *problem)
{
    const Index m = problem->pattern.length;
    Index *shift = symbol_table_create(bus, 1, problem, SHIFT, m);
    for (Index j = 0; j < m - 1; j++) {
        emit_assign(bus, 2, 'j', j);
        const Index a = problem_symbol_column(problem, problem->pattern.at[j]);
        shift[a] = emit_write(bus, 3, SHIFT, a, m - 1 - j);
    }
    return shift;
}

static void run(Bus *bus, const Problem *problem)
{
    const Symbol *T = problem->text.at;
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    const Index *shift = prepare(bus, problem);
    Index s = 0;

    bus_begin_search(bus);
    emit_align(bus, 1, s);
    while (emit_test(bus, 2, s + m <= n)) {
        if (window_last_mismatch(bus, 3, problem, s) < 0)
            emit_match(bus, 4, s);
        s += emit_assign(bus, 5, 'd', shift[problem_symbol_column(problem, T[s + m - 1])]);
        emit_align(bus, 6, s);
    }
}

static const Field SHIFT_TABLE = {
    .name = "shift_table", .shape = FIELD_IS_BY_SYMBOL, FROM_TABLE(SHIFT)};

static const Procedure PREPARE = {
    .name = "horspool.table",
    .phase = PHASE_PREPROCESS,
    .variables = "mj",
    .cursor = 'j',
    .key_lines = LINE(1) | LINE(3),
    .picture = "symbol-table",
};

static const Procedure SEARCH = {
    .name = "horspool.search",
    .phase = PHASE_SEARCH,
    .variables = "nmsjd",
    .shift = 's',
    .probe = 'j',
    .stride = 'd',
    .key_lines = LINE(5),
    .picture = "skip",
    .views = {"history"},
};

const Algorithm ALGORITHM_HORSPOOL = {
    .name = "horspool",
    .right_to_left = true,
    .example_text = "JIM_SAW_ME_IN_A_BARBERSHOP",
    .example_pattern = "BARBER",
    .tables = {[SHIFT] = {"shift_table", "shift", TABLE_BY_SYMBOL, 0}},
    .procedures = {&PREPARE, &SEARCH},
    .fields = {&SHIFT_TABLE, &FIELD_ALIGNMENTS, &FIELD_SHIFTS, &FIELD_POSITIONS,
               &FIELD_COMPARISONS},
    .run = run,
};
