/* The suffix array lists the text's suffixes in sorted order, so those that start with P stand
 * together. Prefix doubling sorts them in O(n log n), Kasai's algorithm measures what neighbours
 * have in common in Θ(n), and two binary searches find P in O(m log n). */
#include "algorithms/suffix_array_fields.h"
#include "algorithms/suffixes.h"
#include "base/integers.h"
#include "trace/emit.h"
#include "trace/fields.h"

#define OPTION_SENTINEL OWN_OPTION(0)

/* One round: the ranks of width 2·w, which are that row of R. */
static void rank_pairs(Bus *bus, const Doubling *doubling, Index row)
{
    Index r = emit_assign(bus, 5, 'r', -1);
    doubling_sort(doubling);
    for (Index j = 0; j < doubling->n; j++) {
        const Index i = doubling->order[j];
        const Index h = doubling->order[max_int64(0, j - 1)];
        PREFETCH(&doubling->rank[place_ahead(doubling->order, j, doubling->n)]);
        emit_advance(bus, 6, i, h);
        if (emit_test(bus, 7, doubling->is_new[j]))
            emit_assign(bus, 8, 'r', ++r);
        doubling->rank[i] = (Place)emit_write_row(bus, 9, TABLE_RANKS, row, i, r);
    }
}

/* Returns each suffix's row. */
static Place *rank_suffixes(Bus *bus, const Problem *problem)
{
    Doubling doubling = doubling_begin(bus, problem);
    for (Index i = 0; i < doubling.n; i++)
        doubling.rank[i] = (Place)emit_write(bus, 1, TABLE_RANKS, i, doubling.rank[i]);
    doubling.past_end = emit_assign(bus, 2, 'e', -1);
    emit_assign(bus, 3, 'w', 1);
    for (Index row = 1; emit_test(bus, 4, doubling_has_ties(&doubling)); row++) {
        rank_pairs(bus, &doubling, row);
        doubling.width *= 2;
        emit_assign(bus, 10, 'w', doubling.width);
    }
    doubling_finish(&doubling);
    return doubling.rank;
}

static Place *list_suffixes(Bus *bus, Index n, const Place *row_of)
{
    Place *sa = places_create(bus, n);
    for (Index i = 0; i < n; i++) {
        PREFETCH(&sa[place_ahead(row_of, i, n)]);
        emit_assign(bus, 11, 'i', i);
        const Index j = emit_assign(bus, 12, 'j', row_of[i]);
        sa[j] = (Place)emit_write(bus, 13, TABLE_SA, j, i);
    }
    return sa;
}

/* Sets `row_of` by the array as it was written, and says whether each row sorts after the one
 * above: by its first symbol, or else by its rest. */
static bool is_sorted(const Problem *problem, const Place *sa, Place *row_of)
{
    const Symbols T = problem->text;
    for (Place j = 0; j < T.length; j++)
        row_of[sa[j]] = j;
    for (Index j = 1; j < T.length; j++) {
        const Index h = sa[j - 1];
        const Index i = sa[j];
        const bool is_after =
            T.at[h] != T.at[i]
                ? alphabet_rank(&problem->alphabet, T.at[h]) <
                      alphabet_rank(&problem->alphabet, T.at[i])
                : h + 1 == T.length || (i + 1 < T.length && row_of[h + 1] < row_of[i + 1]);
        if (!is_after)
            return false;
    }
    return true;
}

/* The suffix in the row above that one's, or in the top row itself. */
static Index neighbour_of(const Place *sa, const Place *row_of, Index i)
{
    return sa[max_int64(0, row_of[i] - 1)];
}

/* A count carries over only in a sorted array. In a student's wrong one, each pair is measured
 * afresh, as they would by eye. */
static void measure_neighbours(Bus *bus, const Problem *problem, const Place *sa, Place *row_of)
{
    const Symbols T = problem->text;
    if (T.length == 0)
        return;
    const bool may_carry = !bus_is_meddled_with(bus) || is_sorted(problem, sa, row_of);
    emit_write(bus, 14, TABLE_LCP, 0, 0);
    Index k = emit_assign(bus, 14, 'k', 0);
    for (Index i = 0; i < T.length; i++) {
        if (i + AHEAD + AHEAD < T.length) {
            PREFETCH(&sa[row_of[i + AHEAD + AHEAD]]);
            PREFETCH(&T.at[min_int64(neighbour_of(sa, row_of, i + AHEAD) + k, T.length)]);
        }
        emit_assign(bus, 15, 'i', i);
        const Index j = emit_assign(bus, 16, 'j', row_of[i]);
        if (!emit_test(bus, 17, j > 0))
            continue;
        const Index h = emit_assign(bus, 18, 'h', sa[j - 1]);
        while (max_int64(i, h) + k < T.length &&
               emit_compare_in(bus, 19, WORDS_TEXT_TEXT, i + k, h + k, T.at[i + k] == T.at[h + k]))
            emit_assign(bus, 20, 'k', ++k);
        k = emit_write(bus, 21, TABLE_LCP, j, k);
        k = emit_assign(bus, 22, 'k', may_carry ? max_int64(0, k - 1) : 0);
    }
}

typedef enum { SORTS_BEFORE, STARTS_WITH_PATTERN, SORTS_AFTER } Standing;

static Standing compare_suffix(Bus *bus, uint8_t line, const Problem *problem, Index s)
{
    const Symbols T = problem->text;
    const Symbols P = problem->pattern;
    const Alphabet *order = &problem->alphabet;
    for (Index k = 0; k < P.length; k++) {
        if (s + k == T.length)
            return SORTS_BEFORE;
        if (!emit_compare(bus, line, s + k, k, T.at[s + k] == P.at[k]))
            return alphabet_rank(order, T.at[s + k]) < alphabet_rank(order, P.at[k]) ? SORTS_BEFORE
                                                                                     : SORTS_AFTER;
    }
    return STARTS_WITH_PATTERN;
}

/* The first row from l on whose suffix does not have that standing. Both searches have these seven
 * lines, after the line `top`. */
static Index search_past(Bus *bus, uint8_t top, const Problem *problem, const Place *sa, Index l,
                         Standing standing)
{
    Index r = emit_assign(bus, top, 'r', problem->text.length);
    while (emit_test(bus, top + 1, l < r)) {
        const Index j = emit_assign(bus, top + 2, 'j', (l + r) / 2);
        const Index s = emit_assign(bus, top + 3, 's', sa[j]);
        if (emit_test(bus, top + 4, compare_suffix(bus, top + 4, problem, s) == standing))
            l = emit_assign(bus, top + 5, 'l', j + 1);
        else
            r = emit_assign(bus, top + 6, 'r', j);
    }
    return emit_write(bus, top + 7, TABLE_ROWS, standing == STARTS_WITH_PATTERN, l);
}

static void run(Bus *bus, const Problem *problem)
{
    Place *row_of = rank_suffixes(bus, problem);
    const Place *sa = list_suffixes(bus, problem->text.length, row_of);
    measure_neighbours(bus, problem, sa, row_of);

    bus_begin_search(bus);
    const Index from = search_past(bus, 1, problem, sa, emit_assign(bus, 1, 'l', 0), SORTS_BEFORE);
    const Index to = search_past(bus, 9, problem, sa, from, STARTS_WITH_PATTERN);
    suffixes_report(bus, 17, problem, sa, from, to);
}

static bool ranks_end_last(Event *event, FlawState *state)
{
    event->value = state->problem->text.length;
    return true;
}

/* SA[i] ← j. Each line gets the outcome of the one before: i for j, and then j for i. */
static bool swaps_row_and_start(Event *event, FlawState *state)
{
    const int64_t own = event->value;
    if (event->line != 11)
        event->value = state->memory[0];
    state->memory[0] = own;
    return true;
}

/* Line 22 leaves k as line 21 had it. */
static bool keeps_count(Event *event, FlawState *state)
{
    if (event->type == EVENT_WRITE)
        state->memory[0] = event->value;
    else
        event->value = max_int64(event->value, state->memory[0]);
    return true;
}

static bool takes_one_row(Event *event, FlawState *state)
{
    if (event->index == 0)
        state->memory[0] = event->value + 1;
    else if (state->memory[0] > 0)
        event->value = min_int64(event->value, state->memory[0]);
    return true;
}

static const Flaw FLAWS[] = {
    {.name = "prefix-sorted-last",
     .phases = IN_PREPROCESS,
     .lines = LINE(2),
     .edition = 2,
     .not_with = OPTION_BIT(OPTION_SENTINEL),
     .meddle = ranks_end_last},
    {.name = "end-ranked-zero",
     .phases = IN_PREPROCESS,
     .lines = LINE(2),
     .edition = 2,
     .not_with = OPTION_BIT(OPTION_SENTINEL),
     .meddle = flaw_gives_zero},
    {.name = "ranks-for-starts",
     .phases = IN_PREPROCESS,
     .lines = LINE(11) | LINE(12) | LINE(13),
     .edition = 2,
     .meddle = swaps_row_and_start},
    {.name = "count-not-lowered",
     .phases = IN_PREPROCESS,
     .lines = LINE(21) | LINE(22),
     .edition = 2,
     .meddle = keeps_count},
    {.name = "one-row-only",
     .phases = IN_SEARCH,
     .lines = LINE(8) | LINE(16),
     .edition = 2,
     .meddle = takes_one_row},
    {0},
};

static const Case DOUBLING_CASES[] = {
    {"tie-broken", 7, EVENT_BIT(EVENT_TEST), "holds and r ≥ 0 and R[w, h] = R[w, i]"},
    {0},
};

static const Procedure DOUBLING = {
    .name = "suffix-array.doubling",
    .cases = DOUBLING_CASES,
    .phase = PHASE_PREPROCESS,
    .variables = "newir",
    .advanced = {'i', 'h'}, /* h is the suffix before i in the round's order, or else i itself */
    .key_lines = LINE(1) | LINE(4) | LINE(9),
    .picture = "doubling",
};

static const Procedure LISTING = {
    .name = "suffix-array.list",
    .phase = PHASE_PREPROCESS,
    .first_line = 11,
    .variables = "nwij",
    .keeps = "w",
    .key_lines = LINE(13),
    .picture = "suffix-list",
};

static const Case KASAI_CASES[] = {
    {"count-carried", 18, EVENT_BIT(EVENT_ASSIGN), "k > 0"},
    {0},
};

static const Procedure KASAI = {
    .name = "suffix-array.lcp",
    .cases = KASAI_CASES,
    .phase = PHASE_PREPROCESS,
    .first_line = 14,
    .variables = "nwijhk",
    .keeps = "w",
    .key_lines = LINE(21),
    .picture = "suffix-neighbours",
    .views = {"suffix-tree"},
};

static const Procedure FIRST_ROW = {
    .name = "suffix-array.first",
    .phase = PHASE_SEARCH,
    .variables = "nmlrjs",
    .probe = 'k',
    .key_lines = LINE(6) | LINE(7) | LINE(8),
    .picture = "suffix-search",
    .views = {"suffix-tree"},
};

static const Procedure END_ROW = {
    .name = "suffix-array.end",
    .phase = PHASE_SEARCH,
    .first_line = 9,
    .variables = "nmlrjs",
    .keeps = "l",
    .probe = 'k',
    .key_lines = LINE(14) | LINE(15) | LINE(16),
    .picture = "suffix-search",
    .views = {"suffix-tree"},
};

static SentinelUse sentinel_use(const Problem *problem)
{
    return problem_option(problem, OPTION_SENTINEL) != 0 ? SENTINEL_LAST : SENTINEL_NONE;
}

const Algorithm ALGORITHM_SUFFIX_ARRAY = {
    .name = "suffix-array",
    .scene = SCENE_TABLES,
    .needs_alphabet = true,
    .own_options = {{SWITCH_NAMED("sentinel")}},
    .inputs = {PATTERN_IS_OPTIONAL, TEXT_IS_PREPARED, sentinel_use, suffixes_check_length},
    .example_text = "banana",
    .example_pattern = "ana",
    .tables = {[TABLE_SA] = {"suffix_array", "SA", layout_by_suffix, 0, HOLDS_VALUES},
               [TABLE_LCP] = {"lcp", "LCP", layout_by_suffix, 0, HOLDS_VALUES},
               [TABLE_ROWS] = {"rows", "rows", layout_of_rows, 0, HOLDS_VALUES},
               [TABLE_RANKS] = {"ranks", "R", layout_of_ranks, 0, HOLDS_VALUES}},
    .procedures = {&DOUBLING, &LISTING, &KASAI, &FIRST_ROW, &END_ROW},
    .fields = {&FIELD_RANKS, &FIELD_SUFFIX_ARRAY, &FIELD_LCP, &FIELD_LONGEST_REPEAT,
               &FIELD_DISTINCT_SUBSTRINGS, &FIELD_ROWS, &FIELD_SHIFTS, &FIELD_POSITIONS,
               &FIELD_MATCH_COUNT},
    .flaws = FLAWS,
    .run = run,
};
