/* The edit distance, by dynamic programming. D[i, j] is the fewest edits between the first i
 * symbols of P and a piece of T that ends after j symbols: any such piece, or with `global` all j.
 * Θ(mn) to fill the table, O(m + n) to trace a best alignment back. */
#include "base/integers.h"
#include "base/limits.h"
#include "trace/emit.h"
#include "trace/fields.h"
#include "trace/measures.h"

#include <string.h>

enum { DISTANCES, EDITS };

#define GLOBAL OWN_OPTION(0)
#define ERRORS OWN_OPTION(1)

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

static Layout layout_of_distances(const Problem *problem)
{
    const Index longest = problem_option(problem, GLOBAL) ? problem->text.length : 0;
    return (Layout){axis_of_prefixes(problem->text, "T"), axis_of_prefixes(problem->pattern, "P"),
                    .has_rows = true, .high = max_int64(problem->pattern.length, longest)};
}

static Layout layout_of_last_row(const Problem *problem)
{
    return (Layout){axis_of_prefixes(problem->text, "T"),
                    .high = layout_of_distances(problem).high};
}

static Layout layout_of_edits(const Problem *problem)
{
    return (Layout){{problem->pattern.length + problem->text.length}, .cell = CELL_SYMBOL};
}

/* Its length would give the distance away. */
static Layout layout_of_transcript(const Problem *problem)
{
    (void)problem;
    return (Layout){.cell = CELL_SYMBOL};
}

static void keep_latest_row(Answer *answer, const Event *write)
{
    if (write->table != DISTANCES)
        return;
    answer->values.count = write->index == 0 ? 0 : answer->values.count;
    ARRAY_PUSH(&answer->values, write->value);
}

static void keep_end(Answer *answer, const Event *assignment)
{
    if (assignment->variable == 'e')
        ARRAY_PUSH(&answer->values, assignment->value);
}

static void keep_edit(Answer *answer, const Event *write)
{
    if (write->table == EDITS)
        ARRAY_PUSH(&answer->values, write->value);
}

static void turn_round(Answer *answer, const Problem *problem)
{
    (void)problem;
    int64_t *letters = answer->values.at;
    for (size_t i = 0, end = answer->values.count; i + 1 < end; i++, end--) {
        const int64_t letter = letters[i];
        letters[i] = letters[end - 1];
        letters[end - 1] = letter;
    }
}

static size_t count_edits(const Numbers *transcript)
{
    size_t count = 0;
    for (size_t k = 0; k < transcript->count; k++)
        count += transcript->at[k] != 'M';
    return count;
}

/* Whether the transcript spells out all of P against T from index j on. */
static bool fits_from(const Problem *problem, const Numbers *transcript, Index j)
{
    const Symbols T = problem->text;
    const Symbols P = problem->pattern;
    Index i = 0;
    for (size_t k = 0; k < transcript->count; k++) {
        const int64_t letter = transcript->at[k];
        const bool is_pair = letter == 'M' || letter == 'R';
        i += is_pair || letter == 'I';
        j += is_pair || letter == 'D';
        if (i > P.length || j > T.length ||
            (is_pair ? (P.at[i - 1] == T.at[j - 1]) != (letter == 'M')
                     : letter != 'I' && letter != 'D'))
            return false;
    }
    return i == P.length && (j == T.length || !problem_option(problem, GLOBAL));
}

static bool is_as_good(const Problem *problem, const Numbers *given, const Numbers *right)
{
    const Index last_start = problem_option(problem, GLOBAL) ? 0 : problem->text.length;
    for (Index start = 0; count_edits(given) == count_edits(right) && start <= last_start; start++)
        if (fits_from(problem, given, start))
            return true;
    return false;
}

/* Replaces each of the letters `from` by the one in its place in `to`. False if there is none. */
static bool respell(Numbers *cells, const char *from, const char *to)
{
    bool is_changed = false;
    for (size_t k = 0; k < cells->count; k++) {
        const int64_t cell = cells->at[k];
        const char *letter = cell > 0 && cell <= '~' ? strchr(from, (int)cell) : NULL;
        cells->at[k] = letter != NULL ? to[letter - from] : cell;
        is_changed |= letter != NULL;
    }
    return is_changed;
}

/* S stands for a substitution, and = and X are the letters of a CIGAR string. */
static bool in_other_letters(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    (void)expected;
    return respell(cells, "mridsSxX=", "MRIDRRRRM");
}

static bool from_the_other_word(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    in_other_letters(problem, expected, cells);
    return respell(cells, "ID", "DI");
}

static bool without_column_zero(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    if (cells->count + 1 != expected->count)
        return false;
    cells_insert(cells, 0, problem->pattern.length);
    return true;
}

static bool as_last_indices(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    (void)expected;
    return cells_add_to_each(cells, 1, 1);
}

static const Field DISTANCE_ROWS = {.name = "distances",
                                    .shape = FIELD_IS_ROWS,
                                    .meaning = MEANS_OTHER,
                                    .phase = PHASE_SEARCH,
                                    FROM_TABLE(DISTANCES)};

static const Field LAST_ROW = {
    .name = "last_row",
    .shape = FIELD_IS_LIST,
    .meaning = MEANS_OTHER,
    .phase = PHASE_SEARCH,
    .layout = layout_of_last_row,
    .notations = (const OwnNotation[]){{without_column_zero, "no_column_zero"}, {0}},
    .wanted = EVENT_BIT(EVENT_WRITE),
    .observe = keep_latest_row,
};

static const Field DISTANCE = {
    .name = "distance", .meaning = MEANS_OTHER, .phase = PHASE_SEARCH, FROM_VARIABLE('d')};

static const Field ENDS = {
    .name = "ends",
    .shape = FIELD_IS_SET,
    .meaning = MEANS_OTHER,
    .phase = PHASE_SEARCH,
    .not_with = OPTION_BIT(GLOBAL),
    .notations =
        (const OwnNotation[]){{as_last_indices, "ends_from_zero", DIAGNOSIS_ZERO_BASED}, {0}},
    .wanted = EVENT_BIT(EVENT_ASSIGN),
    .observe = keep_end,
};

static const OwnNotation TRANSCRIPT_NOTATIONS[] = {
    {in_other_letters, "edit_letters"},
    {from_the_other_word, "edits_swapped", DIAGNOSIS_OTHER_CONVENTION},
    {0},
};

static const Field TRANSCRIPT = {
    .name = "transcript",
    .shape = FIELD_IS_LIST,
    .meaning = MEANS_OTHER,
    .phase = PHASE_SEARCH,
    .layout = layout_of_transcript,
    .notations = TRANSCRIPT_NOTATIONS,
    .accepts = is_as_good,
    .wanted = EVENT_BIT(EVENT_WRITE),
    .observe = keep_edit,
    .finish = turn_round,
};

static bool count_columns(Event *write, FlawState *state)
{
    (void)state;
    write->value = write->index;
    return true;
}

static bool write_zero(Event *write, FlawState *state)
{
    (void)state;
    write->value = 0;
    return true;
}

static bool take_corner(Event *column, FlawState *state)
{
    column->value = state->problem->text.length;
    return true;
}

#define FLAW(its_name, line, its_meddle)                                                           \
    .name = (its_name), .lines = LINE(line), .meddle = (its_meddle), .phases = IN_SEARCH,          \
    .edition = 2

static const Flaw FLAWS[] = {
    {FLAW("top-row-counted", 1, count_columns), .not_with = OPTION_BIT(GLOBAL)},
    {FLAW("top-row-zero", 1, write_zero), .only_with = OPTION_BIT(GLOBAL)},
    {FLAW("first-column-zero", 3, write_zero)},
    {FLAW("corner-taken", 9, take_corner), .not_with = OPTION_BIT(GLOBAL)},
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

static const Procedure READ = {
    .name = "edit-distance.read",
    .phase = PHASE_SEARCH,
    .first_line = 9,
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
    .own_options = {{SWITCH_NAMED("global")},
                    {"errors", OPTION_IS_NUMBER, "K", 0, LIMIT_PATTERN_SYMBOLS, .usual = 1}},
    .inputs = {.text = TEXT_IS_NEEDED, .check = check_size},
    .example_text = "remachine",
    .example_pattern = "match",
    .tables = {[DISTANCES] = {"distances", "D", layout_of_distances, 0, HOLDS_VALUES},
               [EDITS] = {"edits", "S", layout_of_edits}},
    .procedures = {&FILL, &READ, &BACK},
    .fields = {&DISTANCE_ROWS, &LAST_ROW, &DISTANCE, &ENDS, &TRANSCRIPT},
    .measures = {&WORK_COMPARISONS, &CELLS},
    .flaws = FLAWS,
    .run = run,
};
