/* Boyer–Moore tests from the right, and takes the longer of two shifts that are both safe.
 * O(n·m) to search at worst, and n / m windows at best.
 *
 * The good-suffix table is built by sliding P along itself, in O(m²) at worst. A linear method
 * exists, but this one shows the table's definition at work. */
#include "algorithms/symbol_table.h"
#include "algorithms/window.h"
#include "base/integers.h"
#include "trace/fields.h"

enum { LAST, GOOD_SUFFIX };

enum {
    ONE_RULE = OPTION_BIT(OPTION_RULES),        /* the bad character alone */
    WEAK = OPTION_BIT(OPTION_GOOD_SUFFIX),      /* the symbol that failed may be tried again */
    NEAREST = OPTION_BIT(OPTION_BAD_CHARACTER), /* looks only to the left of the mismatch */
    GALIL = OPTION_BIT(OPTION_GALIL),           /* remembers what a match has shown */
};

static const Index *find_last_occurrences(Bus *bus, const Problem *problem)
{
    Index *last = symbol_table_create(bus, 1, problem, LAST, -1);
    for (Index j = 0; j < problem->pattern.length; j++) {
        emit_assign(bus, 2, 'j', j);
        const Index a = problem_symbol_column(problem, problem->pattern.at[j]);
        last[a] = emit_write(bus, 3, LAST, a, j);
    }
    return last;
}

static void fill(Bus *bus, uint8_t line, Index *good, Index first, Index last, Index move)
{
    for (Index k = first; k <= last; k++)
        good[k] = emit_write(bus, line, GOOD_SUFFIX, k, move);
}

/* Shorter slides come later and overwrite, so each cell ends as the shortest that is safe. */
static const Index *find_good_suffixes(Bus *bus, const Problem *problem)
{
    const Symbol *P = problem->pattern.at;
    const Index m = problem->pattern.length;
    const bool is_weak = problem->variant & WEAK;
    Index *good = bus_table(bus, m);
    for (Index s = m; s >= 1; s--) {
        emit_align(bus, 4, s);
        Index j = m - 1;
        emit_assign(bus, 5, 'j', j);
        while (j >= s && emit_compare(bus, 6, j, j - s, P[j] == P[j - s]))
            emit_assign(bus, 7, 'j', --j);
        if (emit_test(bus, 8, j >= s))
            fill(bus, 9, good, j, is_weak ? m - 1 : j, s);
        else
            fill(bus, 10, good, 0, is_weak ? m - 1 : s - 1, s);
    }
    return good;
}

/* The shortest slide after which P agrees with itself: m − π[m], and what good[0] would be. */
static Index find_period(Bus *bus, const Problem *problem)
{
    const Symbol *P = problem->pattern.at;
    const Index m = problem->pattern.length;
    Index s = 0;
    Index j = 0;
    emit_align(bus, 4, s);
    do {
        emit_align(bus, 5, ++s);
        for (j = m - 1; j >= s && emit_compare(bus, 6, j, j - s, P[j] == P[j - s]);)
            j--;
    } while (j >= s);
    return emit_assign(bus, 7, 'p', s);
}

/* Where P has the symbol that failed against P[j], or −1. The scan costs no more than it gains. */
static Index place_of_bad_character(const Problem *problem, const Index *last, Symbol bad, Index j)
{
    const Index place = last[problem_symbol_column(problem, bad)];
    return (problem->variant & NEAREST) && place >= j ? problem_nearest(problem, bad, j) : place;
}

static void run(Bus *bus, const Problem *problem)
{
    const Symbol *T = problem->text.at;
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    const bool is_galil = problem->variant & GALIL;
    const Index *last = find_last_occurrences(bus, problem);
    const Index *good = problem->variant & ONE_RULE ? NULL : find_good_suffixes(bus, problem);
    const Index after_match = good != NULL ? good[0] : is_galil ? find_period(bus, problem) : 1;
    Index s = 0;

    bus_begin_search(bus);
    emit_align(bus, 1, s);
    Index k = is_galil ? emit_assign(bus, 1, 'k', 0) : 0;
    while (emit_test(bus, 2, s + m <= n)) {
        const Index j = window_last_mismatch(bus, 3, problem, s, k);
        Index d = 0;
        if (j < 0) {
            emit_match(bus, 4, s);
            d = emit_assign(bus, 5, 'd', after_match);
        } else {
            const Index b =
                emit_assign(bus, 6, 'b', j - place_of_bad_character(problem, last, T[s + j], j));
            const Index g = emit_assign(bus, 7, 'g', good != NULL ? good[j] : 1);
            d = emit_assign(bus, 8, 'd', max_int64(b, g));
        }
        emit_align(bus, 9, s += d);
        if (is_galil)
            k = j < 0 ? emit_assign(bus, 10, 'k', max_int64(0, m - d))
                      : emit_assign(bus, 11, 'k', 0);
    }
}

/* With the bad-character rule alone no table is built, and 1 stands for each entry. */
static void finish_good_suffix(Answer *answer, const Problem *problem)
{
    while (answer->values.count < (size_t)problem->pattern.length)
        ARRAY_PUSH(&answer->values, 1);
}

static const Field LAST_TABLE = {
    .name = "last", .meaning = MEANS_PATTERN_INDEX, .shape = FIELD_IS_BY_SYMBOL, FROM_TABLE(LAST)};

static const Field GOOD_SUFFIX_TABLE = {.name = "good_suffix",
                                        .meaning = MEANS_MOVE,
                                        .shape = FIELD_IS_LIST,
                                        FROM_TABLE(GOOD_SUFFIX),
                                        .finish = finish_good_suffix};

static const Procedure LAST_OCCURRENCES = {
    .name = "boyer-moore.last",
    SYMBOL_TABLE_PROCEDURE,
    .pitfalls = {{KEEPS_FIRST, LINE(3)}},
};

static const Case GOOD_SUFFIX_CASES[] = {
    {"entry-from-copy", 9, EVENT_BIT(EVENT_WRITE), "j < m − 1"},
    {"entry-from-prefix", 10, EVENT_BIT(EVENT_WRITE), "s < m"},
    {0},
};

static const Procedure GOOD_SUFFIXES = {
    .name = "boyer-moore.good",
    .cases = GOOD_SUFFIX_CASES,
    .phase = PHASE_PREPROCESS,
    .first_line = 4,
    .not_with = ONE_RULE,
    .variables = "msj",
    .shift = 's',
    .key_lines = LINE(9) | LINE(10),
    .picture = "alignment",
    .pitfalls = {{NEEDS_WHOLE_SUFFIX, LINE(10)}},
};

static const Procedure PERIOD = {
    .name = "boyer-moore.period",
    .phase = PHASE_PREPROCESS,
    .first_line = 4,
    .only_with = ONE_RULE | GALIL,
    .variables = "msjp",
    .shift = 's',
    .probe = 'j',
    .table = "",
    .key_lines = LINE(6) | LINE(7),
    .picture = "alignment",
};

static void adapt_search(Procedure *search)
{
    search->may_spare_last_symbol = (search->variant & (ONE_RULE | NEAREST)) == ONE_RULE;
    if (search->variant & GALIL) {
        search->variables = "msjbgdk"; /* a view leaves room for seven */
        search->keeps = "p";
        search->matched = 'k';
        search->key_lines |= LINE(10);
    }
}

static const Case SEARCH_CASES[] = {
    {"bad-character-wins", 8, EVENT_BIT(EVENT_ASSIGN), "b > g"},
    {"good-suffix-wins", 8, EVENT_BIT(EVENT_ASSIGN), "g > max(b, 1)"},
    {0},
};

static const Case SIMPLE_CASES[] = {
    {"bad-character-wins", 8, EVENT_BIT(EVENT_ASSIGN), "b > 1"},
    {"bad-character-goes-back", 8, EVENT_BIT(EVENT_ASSIGN), "b < 1"},
    {0},
};

/* The two searches differ only in their listings and words. */
#define SEARCH_PROCEDURE                                                                           \
    .phase = PHASE_SEARCH, .adapt = adapt_search, .variables = "nmsjbgd", .shift = 's',            \
    .probe = 'j', .stride = 'd', .proposals = {'b', 'g'}, .key_lines = LINE(5) | LINE(8),          \
    .long_steps = {{LINE(5) | LINE(8) | LINE(9), EVENT_BIT(EVENT_COMPARE)}},                       \
    .picture = "two-rules", .views = {"history"}

static const Procedure SEARCH = {
    .name = "boyer-moore.search",
    .not_with = ONE_RULE,
    .cases = SEARCH_CASES,
    SEARCH_PROCEDURE,
    .pitfalls = {{DISCARDS, LINE(4)},
                 {RESTARTS, LINE(5)},
                 {MOVES_FROM_END, LINE(6)},
                 {TAKES_SHORTER | TAKES_FIRST | TAKES_SECOND, LINE(8)}},
};

static const Procedure SIMPLE_SEARCH = {
    .name = "boyer-moore.simple",
    .only_with = ONE_RULE,
    .cases = SIMPLE_CASES,
    SEARCH_PROCEDURE,
    .pitfalls = {{DISCARDS, LINE(4)}, {RESTARTS, LINE(5)}, {MOVES_FROM_END, LINE(6)}},
};

const Algorithm ALGORITHM_BOYER_MOORE = {
    .name = "boyer-moore",
    .right_to_left = true,
    .options = ONE_RULE | WEAK | NEAREST | GALIL,
    .skips_by = SKIPS_BY_MISMATCH,
    .tabulates_alignments = true,
    .example_text = "GCATCGCAGAGAGTATACAGTACG",
    .example_pattern = "GCAGAGAG",
    .tables = {[LAST] = {"last", "last", layout_by_symbol, 0, HOLDS_SKIPS},
               [GOOD_SUFFIX] = {"good_suffix", "good", layout_by_pattern, 0, HOLDS_MOVES}},
    .procedures = {&LAST_OCCURRENCES, &GOOD_SUFFIXES, &PERIOD, &SEARCH, &SIMPLE_SEARCH},
    .fields = {&LAST_TABLE, &GOOD_SUFFIX_TABLE, &FIELD_ALIGNMENTS, &FIELD_SHIFTS, &FIELD_POSITIONS,
               &FIELD_COMPARISONS, &FIELD_ALIGNMENT_COUNT, &FIELD_MATCH_COUNT},
    .run = run,
};
