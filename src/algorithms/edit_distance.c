/* The edit distance, by dynamic programming. D[i, j] is the fewest edits between the first i
 * symbols of P and a piece of T that ends after j symbols: any such piece, or with `global` all j.
 * Θ(mn) to fill the table, O(m + n) to trace a best alignment back. */
#include "algorithms/edit_distance_fields.h"
#include "base/integers.h"
#include "base/limits.h"
#include "trace/emit.h"
#include "trace/measures.h"

/* The table's rows lie end to end, so that D(i)[j] is the listing's D[i, j]. */
#define D(i) (cells + (i) * (problem->text.length + 1))

static void fill(Bus *bus, const Problem *problem, Index *cells)
{
    const Symbols T = problem->text;
    const Symbols P = problem->pattern;
    const bool is_global = problem_option(problem, GLOBAL);
    for (Index j = 0; j <= T.length; j++)
        D(0)[j] = emit_write_row(bus, 1, DISTANCES, 0, j, is_global ? j : 0);
    for (Index i = 1; i <= P.length; i++) {
        const Index *above = D(i - 1);
        Index *row = D(i);
        emit_advance(bus, 2, i, 0);
        row[0] = emit_write_row(bus, 3, DISTANCES, i, 0, i);
        for (Index j = 1; j <= T.length; j++) {
            emit_advance(bus, 4, i, j);
            if (emit_compare(bus, 5, j - 1, i - 1, P.at[i - 1] == T.at[j - 1])) {
                row[j] = emit_write_row(bus, 6, DISTANCES, i, j, above[j - 1]);
            } else {
                const Index least = min_int64(above[j - 1], min_int64(above[j], row[j - 1]));
                row[j] = emit_write_row(bus, 7, DISTANCES, i, j, 1 + least);
            }
        }
    }
}

/* Returns the column in which a best alignment ends. */
static Index read_last_row(Bus *bus, const Problem *problem, const Index *last)
{
    const Index n = problem->text.length;
    const bool is_global = problem_option(problem, GLOBAL);
    const Index K = problem_option(problem, ERRORS);
    Index best = is_global ? n : 0;
    for (Index j = best; j <= n; j++)
        best = last[j] < last[best] ? j : best;
    best = emit_assign(bus, 9, 'j', best);
    emit_assign(bus, 10, 'd', last[best]);
    for (Index e = 1; !is_global && e <= n; e++)
        if (last[e] <= K) {
            emit_assign(bus, 11, 'e', e);
            if (problem->first)
                break;
        }
    return best;
}

/* S grows to the left, so it is written from the end of its table. */
static void trace_back(Bus *bus, const Problem *problem, const Index *cells, Index j)
{
    const Symbols T = problem->text;
    const Symbols P = problem->pattern;
    const bool is_global = problem_option(problem, GLOBAL);
    Index place = P.length + T.length;
    Index i = P.length;
    emit_advance(bus, 12, i, j);
    while (emit_test(bus, 13, i > 0 || (is_global && j > 0))) {
        const bool has_pair = i > 0 && j > 0;
        const bool differs = has_pair && P.at[i - 1] != T.at[j - 1];
        if (emit_test(bus, 14, has_pair && D(i)[j] == D(i - 1)[j - 1] + differs)) {
            emit_write(bus, 15, EDITS, --place, differs ? 'R' : 'M');
            emit_advance(bus, 15, --i, --j);
        } else if (emit_test(bus, 16, i > 0 && (j == 0 || D(i)[j] == D(i - 1)[j] + 1))) {
            emit_write(bus, 17, EDITS, --place, 'I');
            emit_advance(bus, 17, --i, j);
        } else {
            emit_write(bus, 18, EDITS, --place, 'D');
            emit_advance(bus, 18, i, --j);
        }
    }
}

static void run(Bus *bus, const Problem *problem)
{
    const Index m = problem->pattern.length;
    bus_begin_search(bus);
    Index *cells = bus_table(bus, (m + 1) * (problem->text.length + 1));
    fill(bus, problem, cells);
    trace_back(bus, problem, cells, read_last_row(bus, problem, D(m)));
}

static bool check_size(const Problem *problem, Error *error)
{
    const Index cells = (problem->pattern.length + 1) * (problem->text.length + 1);
    return cells <= LIMIT_DISTANCE_CELLS ||
           FAIL(error, "edit-distance.too_large", NUM("cells", cells),
                NUM("limit", LIMIT_DISTANCE_CELLS)) ||
           blame(error, "text");
}

static Layout layout_of_edits(const Problem *problem)
{
    return (Layout){{problem->pattern.length + problem->text.length}, .cell = CELL_SYMBOL};
}

static bool count_columns(Event *write, FlawState *state)
{
    (void)state;
    write->value = write->index;
    return true;
}

static bool take_corner(Event *column, FlawState *state)
{
    column->value = state->problem->text.length;
    return true;
}

/* Keeps the cell, where a mismatch reads only the gaps' neighbours or only the diagonal's. */
static bool write_from(Event *write, FlawState *state, bool reads_gaps)
{
    const size_t width = (size_t)state->problem->text.length + 1;
    const size_t here = state->kept.count;
    if (write->line == 7 && here > width) {
        const int64_t *cells = state->kept.at;
        const int64_t by_gap = min_int64(cells[here - width], cells[here - 1]);
        write->value = 1 + (reads_gaps ? by_gap : cells[here - width - 1]);
    }
    ARRAY_PUSH(&state->kept, write->value);
    return true;
}

static bool forget_replacement(Event *write, FlawState *state)
{
    return write_from(write, state, true);
}

static bool forget_gaps(Event *write, FlawState *state)
{
    return write_from(write, state, false);
}

#define CELL_FLAW(its_name, its_meddle)                                                            \
    .name = (its_name), .lines = LINE(1) | LINE(3) | LINE(6) | LINE(7), .meddle = (its_meddle),    \
    .phases = IN_SEARCH, .edition = 2, .proof = PROOF_TWICE

#define FLAW(its_name, line, its_meddle)                                                           \
    .name = (its_name), .lines = LINE(line), .meddle = (its_meddle), .phases = IN_SEARCH,          \
    .edition = 2

static const Flaw FLAWS[] = {
    {FLAW("top-row-counted", 1, count_columns), .not_with = OPTION_BIT(GLOBAL)},
    {FLAW("top-row-zero", 1, flaw_gives_zero), .only_with = OPTION_BIT(GLOBAL)},
    {FLAW("first-column-zero", 3, flaw_gives_zero)},
    {FLAW("corner-taken", 9, take_corner), .not_with = OPTION_BIT(GLOBAL)},
    {CELL_FLAW("replacement-forgotten", forget_replacement)},
    {CELL_FLAW("gaps-forgotten", forget_gaps)},
    {0},
};

static const Case FILL_CASES[] = {
    {"from-diagonal", 7, EVENT_BIT(EVENT_WRITE), "D[i−1, j−1] < min(D[i−1, j], D[i, j−1])"},
    {"from-above", 7, EVENT_BIT(EVENT_WRITE), "D[i−1, j] < min(D[i−1, j−1], D[i, j−1])"},
    {"from-left", 7, EVENT_BIT(EVENT_WRITE), "D[i, j−1] < min(D[i−1, j−1], D[i−1, j])"},
    {0},
};

static const Case BACK_CASES[] = {
    {"tie", 14, EVENT_BIT(EVENT_TEST), "holds and D[i, j] = min(D[i−1, j], D[i, j−1]) + 1"},
    {0},
};

static const Procedure FILL = {
    .name = "edit-distance.fill",
    .cases = FILL_CASES,
    .phase = PHASE_SEARCH,
    .variables = "nmij",
    .advanced = {'i', 'j'},
    .key_lines = LINE(1) | LINE(3) | LINE(6) | LINE(7),
    .fallible_lines = LINE(5),
    .picture = "distances",
};

static void adapt_read(Procedure *copy)
{
    copy->reported = variant_has(copy->variant, GLOBAL) ? 0 : 'e';
}

static const Procedure READ = {
    .name = "edit-distance.read",
    .phase = PHASE_SEARCH,
    .first_line = 9,
    .adapt = adapt_read,
    .variables = "nmjde",
    .key_lines = LINE(10) | LINE(11),
    .picture = "best-ends",
};

static const Procedure BACK = {
    .name = "edit-distance.back",
    .cases = BACK_CASES,
    .phase = PHASE_SEARCH,
    .first_line = 12,
    .variables = "dij",
    .keeps = "dj",
    .advanced = {'i', 'j'},
    .key_lines = LINE(15) | LINE(17) | LINE(18),
    .picture = "traceback",
};

static const WorkMeasure CELLS = {"cells", EVENT_WRITE, .is_step = true};

const Algorithm ALGORITHM_EDIT_DISTANCE = {
    .name = "edit-distance",
    .scene = SCENE_TABLES,
    .closes_with_picture = true,
    .own_options = {{SWITCH_NAMED("global")},
                    {"errors", OPTION_IS_NUMBER, "K", 0, LIMIT_PATTERN_SYMBOLS, .usual = 1,
                     .idle_with = OPTION_BIT(GLOBAL)}},
    .inputs = {.text = TEXT_IS_NEEDED, .check = check_size},
    .example_text = "remachine",
    .example_pattern = "match",
    .tables = {[DISTANCES] = {"distances", "D", layout_of_distances, 0, HOLDS_VALUES},
               [EDITS] = {"edits", "S", layout_of_edits}},
    .procedures = {&FILL, &READ, &BACK},
    .fields = {&FIELD_DISTANCES, &FIELD_LAST_ROW, &FIELD_DISTANCE, &FIELD_ENDS, &FIELD_TRANSCRIPT},
    .measures = {&WORK_COMPARISONS, &CELLS},
    .flaws = FLAWS,
    .run = run,
};
