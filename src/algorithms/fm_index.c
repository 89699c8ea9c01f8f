/* The FM-index keeps L, the last column of the text's sorted rotations: its Burrows–Wheeler
 * transform. Equal symbols have the same order in L as in the first column, so counting them leads
 * from a suffix to the one that is a symbol longer. That gives the text back, and finds P in m
 * steps, from its last symbol. */
#include "algorithms/fm_index_fields.h"
#include "base/integers.h"
#include "trace/emit.h"
#include "trace/fields.h"

#define FROM_BWT OPTION_BIT(OPTION_FROM_BWT)

/* L's rows, grouped by their symbols. Symbols are ranks in the alphabet. A real index stores counts
 * instead, which takes n·|Σ| cells, or fewer and more code. */
typedef struct {
    Index *starts; /* of each symbol's group, and then n */
    Place *rows;   /* rising within a group */
} Occurrences;

static Occurrences find_occurrences(Bus *bus, const Problem *problem, const Place *L)
{
    const Index n = problem->text.length;
    const Index symbols = alphabet_size(&problem->alphabet);
    const Occurrences found = {bus_table(bus, symbols + 1), places_create(bus, n)};
    for (Index j = 0; j < n; j++)
        found.starts[L[j]]++;
    for (Index c = 0; c < symbols; c++)
        found.starts[c + 1] += found.starts[c];
    for (Index j = n - 1; j >= 0; j--)
        found.rows[--found.starts[L[j]]] = (Place)j;
    return found;
}

/* How often c stands in L[0..row−1]. */
static Index count_above(Occurrences occurrences, Index c, Index row)
{
    Index low = occurrences.starts[c];
    for (Index high = occurrences.starts[c + 1]; low < high;) {
        const Index middle = (low + high) / 2;
        if (occurrences.rows[middle] < row)
            low = middle + 1;
        else
            high = middle;
    }
    return low - occurrences.starts[c];
}

/* A student's L may have a symbol that the text has not. The run goes on as if it were the $. */
static Place write_last(Bus *bus, uint8_t line, const Problem *problem, Index j, Symbol symbol)
{
    const Symbol written = (Symbol)emit_write(bus, line, TABLE_LAST, j, symbol);
    return (Place)max_int64(0, alphabet_rank(&problem->alphabet, written));
}

static Place *transform(Bus *bus, const Problem *problem, Place *sa)
{
    const Symbols T = problem->text;
    Place *L = places_create(bus, T.length);
    for (Index j = 0; j < T.length; j++)
        sa[j] = (Place)emit_write(bus, 1, TABLE_STARTS, j, sa[j]);
    for (Index j = 0; j < T.length; j++) {
        PREFETCH(&T.at[place_ahead(sa, j, T.length)]);
        emit_assign(bus, 2, 'j', j);
        const Index i = emit_assign(bus, 3, 'i', (sa[j] > 0 ? sa[j] : T.length) - 1);
        L[j] = write_last(bus, 4, problem, j, T.at[i]);
    }
    return L;
}

static Place *take_as_given(Bus *bus, const Problem *problem)
{
    Place *L = places_create(bus, problem->text.length);
    for (Index j = 0; j < problem->text.length; j++)
        L[j] = write_last(bus, 1, problem, j, problem->text.at[j]);
    return L;
}

static Index *find_first_rows(Bus *bus, const Problem *problem, Occurrences occurrences)
{
    Index *C = bus_table(bus, alphabet_size(&problem->alphabet));
    Index r = emit_assign(bus, 5, 'r', 0);
    for (Index c = 0; c < alphabet_size(&problem->alphabet); c++) {
        emit_assign(bus, 6, 'c', c);
        r = C[c] = emit_write(bus, 7, TABLE_FIRST_ROW, c, r);
        r = emit_assign(bus, 8, 'r', r + count_above(occurrences, c, problem->text.length));
    }
    return C;
}

/* A student's C may lead past the last row, here and in the search. */
static Place *map_last_to_first(Bus *bus, const Problem *problem, const Place *L, const Index *C)
{
    const Index n = problem->text.length;
    Place *lf = places_create(bus, n);
    Index *seen = bus_table(bus, alphabet_size(&problem->alphabet));
    for (Index j = 0; j < n; j++) {
        emit_assign(bus, 9, 'j', j);
        const Index c = emit_assign(bus, 10, 'c', L[j]);
        const Index k = emit_assign(bus, 11, 'k', seen[c]++);
        lf[j] = (Place)min_int64(emit_write(bus, 12, TABLE_LF, j, C[c] + k), n - 1);
    }
    return lf;
}

static void restore(Bus *bus, const Problem *problem, const Place *L, const Place *lf, Place *sa)
{
    const Index n = problem->text.length;
    Index j = emit_assign(bus, 13, 'j', 0);
    emit_write(bus, 14, TABLE_ORIGINAL, n - 1, SENTINEL);
    sa[0] = (Place)emit_write(bus, 15, TABLE_STARTS, 0, n - 1);
    for (Index left = n - 1; left > 0; left--) {
        const Index i = emit_assign(bus, 16, 'i', left - 1);
        emit_write(bus, 17, TABLE_ORIGINAL, i, problem->alphabet.symbols.at[L[j]]);
        j = emit_assign(bus, 18, 'j', lf[j]);
        sa[j] = (Place)emit_write(bus, 19, TABLE_STARTS, j, i);
    }
}

static void search_backward(Bus *bus, const Problem *problem, Occurrences occurrences,
                            const Index *C, const Place *sa)
{
    const Symbols P = problem->pattern;
    const Index n = problem->text.length;
    Index l = 0;
    Index r = n;
    emit_advance(bus, 1, l, r);
    for (Index k = 0; k < P.length; k++) {
        emit_assign(bus, 2, 'k', k);
        const Index c =
            emit_assign(bus, 3, 'c', alphabet_rank(&problem->alphabet, P.at[P.length - 1 - k]));
        const Index a = emit_assign(bus, 4, 'a', count_above(occurrences, c, l));
        l = emit_write(bus, 5, TABLE_LOWS, k, C[c] + a);
        const Index b = emit_assign(bus, 6, 'b', count_above(occurrences, c, r));
        r = emit_write(bus, 7, TABLE_HIGHS, k, C[c] + b);
        emit_advance(bus, 8, l, r);
        if (emit_test(bus, 9, l >= r))
            return;
    }
    suffixes_report(bus, 10, problem, sa, l, min_int64(r, n));
}

static bool is_from_bwt(const Problem *problem)
{
    return problem_option(problem, OPTION_FROM_BWT) != 0;
}

static void run(Bus *bus, const Problem *problem)
{
    const bool is_given = is_from_bwt(problem);
    Place *sa = is_given ? places_create(bus, problem->text.length) : suffixes_sort(bus, problem);
    const Place *L = is_given ? take_as_given(bus, problem) : transform(bus, problem, sa);
    const Occurrences occurrences = find_occurrences(bus, problem, L);
    const Index *C = find_first_rows(bus, problem, occurrences);
    const Place *lf = map_last_to_first(bus, problem, L, C);
    if (is_given)
        restore(bus, problem, L, lf, sa);

    bus_begin_search(bus);
    search_backward(bus, problem, occurrences, C, sa);
}

static bool takes_first_symbol(Event *event, FlawState *state)
{
    event->value = (event->value + 1) % state->problem->text.length;
    return true;
}

static bool counts_each_once(Event *event, FlawState *state)
{
    event->value = min_int64(event->index, state->problem->text.length);
    return true;
}

static bool writes_forwards(Event *event, FlawState *state)
{
    event->value = state->problem->text.length - 2 - event->value;
    return true;
}

static bool reads_forwards(Event *event, FlawState *state)
{
    if (event->variable == 'k')
        state->memory[0] = event->value;
    else
        event->value =
            alphabet_rank(&state->problem->alphabet, state->problem->pattern.at[state->memory[0]]);
    return true;
}

static bool counts_within(Event *event, FlawState *state)
{
    if (event->variable == 'a')
        state->memory[0] = event->value;
    event->value = max_int64(0, event->value - state->memory[0]);
    return true;
}

static const Flaw FLAWS[] = {
    {.name = "first-column-taken",
     .phases = IN_PREPROCESS,
     .lines = LINE(3),
     .edition = 2,
     .not_with = FROM_BWT,
     .meddle = takes_first_symbol},
    {.name = "smaller-counted-once",
     .phases = IN_PREPROCESS,
     .lines = LINE(7),
     .edition = 2,
     .meddle = counts_each_once},
    {.name = "equal-symbols-one-row",
     .phases = IN_PREPROCESS,
     .lines = LINE(11),
     .edition = 2,
     .meddle = flaw_gives_zero},
    {.name = "text-reversed",
     .phases = IN_PREPROCESS,
     .lines = LINE(16),
     .edition = 2,
     .only_with = FROM_BWT,
     .meddle = writes_forwards},
    {.name = "pattern-read-forwards",
     .phases = IN_SEARCH,
     .lines = LINE(2) | LINE(3),
     .edition = 2,
     .meddle = reads_forwards},
    {.name = "counted-within-range",
     .phases = IN_SEARCH,
     .lines = LINE(4) | LINE(6),
     .edition = 2,
     .meddle = counts_within},
    {0},
};

static const Procedure TRANSFORM = {
    .name = "fm-index.transform",
    .phase = PHASE_PREPROCESS,
    .not_with = FROM_BWT,
    .variables = "nji",
    .key_lines = LINE(4),
    .picture = "rotations",
};

static const Procedure GIVEN = {
    .name = "fm-index.given",
    .phase = PHASE_PREPROCESS,
    .only_with = FROM_BWT,
    .variables = "n",
    .key_lines = LINE(1),
    .picture = "last-to-first",
};

static const Procedure FIRST_ROWS = {
    .name = "fm-index.counts",
    .phase = PHASE_PREPROCESS,
    .first_line = 5,
    .variables = "ncr",
    .symbol = 'c',
    .key_lines = LINE(7),
    .picture = "last-to-first",
};

static const Case LF_CASES[] = {
    {"symbol-repeated", 12, EVENT_BIT(EVENT_WRITE), "k > 0"},
    {0},
};

static const Procedure LAST_TO_FIRST = {
    .name = "fm-index.lf",
    .cases = LF_CASES,
    .phase = PHASE_PREPROCESS,
    .first_line = 9,
    .variables = "njck",
    .symbol = 'c',
    .key_lines = LINE(12),
    .picture = "last-to-first",
};

static const Procedure RESTORE = {
    .name = "fm-index.restore",
    .phase = PHASE_PREPROCESS,
    .first_line = 13,
    .only_with = FROM_BWT,
    .variables = "nij",
    .key_lines = LINE(14) | LINE(17),
    .picture = "restoring",
};

static const Case SEARCH_CASES[] = {
    {"range-empty", 7, EVENT_BIT(EVENT_WRITE), "a = b"},
    {"range-narrowed", 7, EVENT_BIT(EVENT_WRITE), "k > 0 and b − a < r − l"},
    {"rows-passed", 5, EVENT_BIT(EVENT_WRITE), "a > 0"},
    {0},
};

static const Procedure SEARCH = {
    .name = "fm-index.search",
    .cases = SEARCH_CASES,
    .phase = PHASE_SEARCH,
    .variables = "mkclrab",
    .symbol = 'c',
    .advanced = {'l', 'r'},
    .key_lines = LINE(1) | LINE(5) | LINE(7),
    .picture = "backward-search",
};

static SentinelUse sentinel_use(const Problem *problem)
{
    return is_from_bwt(problem) ? SENTINEL_ANYWHERE : SENTINEL_LAST;
}

/* How many rows LF leads through before it is back in row 0. For a transform, that is all. */
static Index length_of_walk(const Problem *problem)
{
    const Symbols L = problem->text;
    const Index symbols = alphabet_size(&problem->alphabet);
    Index *next_row = allocate((size_t)symbols + 1, sizeof *next_row);
    Index *lf = allocate((size_t)L.length, sizeof *lf);
    for (Index j = 0; j < L.length; j++)
        next_row[alphabet_rank(&problem->alphabet, L.at[j]) + 1]++;
    for (Index c = 0; c < symbols; c++)
        next_row[c + 1] += next_row[c];
    for (Index j = 0; j < L.length; j++)
        lf[j] = next_row[alphabet_rank(&problem->alphabet, L.at[j])]++;
    Index length = 1;
    for (Index j = lf[0]; j != 0; j = lf[j])
        length++;
    free(lf);
    free(next_row);
    return length;
}

static bool check_text(const Problem *problem, Error *error)
{
    if (!suffixes_check_length(problem, error))
        return false;
    const Index n = problem->text.length;
    const Index walked = is_from_bwt(problem) ? length_of_walk(problem) : n;
    return walked == n ||
           FAIL(error, "fm-index.no_transform", NUM("walked", walked), NUM("length", n)) ||
           blame(error, "text");
}

const Algorithm ALGORITHM_FM_INDEX = {
    .name = "fm-index",
    .scene = SCENE_TABLES,
    .closes_with_picture = true,
    .needs_alphabet = true,
    .own_options = {{SWITCH_NAMED("from-bwt"), .example_text = "annb$aa"}},
    .inputs = {PATTERN_IS_OPTIONAL, TEXT_IS_PREPARED, sentinel_use, check_text},
    .example_text = "banana",
    .example_pattern = "ana",
    .tables = {[TABLE_STARTS] = {"suffix_array", "SA", layout_by_suffix, 0, HOLDS_VALUES},
               [TABLE_LAST] = {"bwt", "L", layout_of_word, 0, HOLDS_VALUES},
               [TABLE_FIRST_ROW] = {"first_row", "C", layout_of_first_rows, 0, HOLDS_VALUES},
               [TABLE_LF] = {"lf", "LF", layout_by_suffix, 0, HOLDS_VALUES},
               [TABLE_LOWS] = {"lows", "lows", layout_of_range_ends, 0, HOLDS_VALUES},
               [TABLE_HIGHS] = {"highs", "highs", layout_of_range_ends, 0, HOLDS_VALUES},
               [TABLE_ORIGINAL] = {"original", "S", layout_of_word, 0, HOLDS_VALUES}},
    .procedures = {&TRANSFORM, &GIVEN, &FIRST_ROWS, &LAST_TO_FIRST, &RESTORE, &SEARCH},
    .fields = {&FIELD_SUFFIX_ARRAY, &FIELD_BWT, &FIELD_FIRST_ROW, &FIELD_LF, &FIELD_ORIGINAL,
               &FIELD_LOWS, &FIELD_HIGHS, &FIELD_SHIFTS, &FIELD_POSITIONS, &FIELD_MATCH_COUNT},
    .flaws = FLAWS,
    .run = run,
};
