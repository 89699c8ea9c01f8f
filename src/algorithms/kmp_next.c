/* KMP as a single loop with one comparison for each turn. T and P count from 0, next from 1.
 * Θ(m) to prepare; n to 2n turns to search.
 *
 * Its variants stop once the pattern overhangs the text, or search by Knuth's strong table. */
#include "algorithms/kmp_fields.h"
#include "trace/emit.h"
#include "trace/fields.h"
#include "trace/measures.h"

enum { NEXT = KMP_PI_TABLE, STRONG = KMP_STRONG_TABLE };
enum { EARLY_STOP = OPTION_BIT(OPTION_EARLY_STOP), BY_STRONG_TABLE = OPTION_BIT(OPTION_TABLE) };

/* Writing next[j] sets i too, to what it is already, so that a slip made there is carried on. */
static const Index *init(Bus *bus, const Problem *problem)
{
    const Symbol *P = problem->pattern.at;
    const Index m = problem->pattern.length;
    Index *next = bus_table(bus, m + 1);
    Index i = 0;
    Index j = 1;

    next[1] = emit_write(bus, 1, NEXT, 0, 0);
    emit_advance(bus, 2, i, j);
    while (emit_test(bus, 3, j < m)) {
        if (emit_compare(bus, 4, j, i, P[i] == P[j])) {
            emit_advance(bus, 5, ++i, ++j);
            i = next[j] = emit_write(bus, 6, NEXT, j - 1, i);
        } else if (emit_test(bus, 7, i == 0)) {
            emit_assign(bus, 8, 'j', ++j);
            i = next[j] = emit_write(bus, 9, NEXT, j - 1, 0);
        } else {
            i = emit_fallback(bus, 10, i, next[i]);
        }
    }
    return next;
}

/* A border that goes on with the symbol that has just failed would fail too, so it is passed over.
 */
static const Index *strengthen(Bus *bus, const Problem *problem, const Index *next)
{
    const Symbol *P = problem->pattern.at;
    const Index m = problem->pattern.length;
    Index *strong = bus_table(bus, m + 1);

    strong[0] = emit_write(bus, 11, STRONG, 0, -1);
    for (Index j = 1; j < m; j++) {
        emit_assign(bus, 12, 'j', j);
        if (emit_compare(bus, 13, j, next[j], P[next[j]] == P[j]))
            strong[j] = emit_write(bus, 14, STRONG, j, strong[next[j]]);
        else
            strong[j] = emit_write(bus, 15, STRONG, j, next[j]);
    }
    strong[m] = emit_write(bus, 16, STRONG, m, next[m]);
    return strong;
}

static void run(Bus *bus, const Problem *problem)
{
    const Symbol *T = problem->text.at;
    const Symbol *P = problem->pattern.at;
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    const bool is_strong = problem->variant & BY_STRONG_TABLE;
    const bool stops_early = problem->variant & EARLY_STOP;
    const Index *next = init(bus, problem);
    if (is_strong)
        next = strengthen(bus, problem, next);
    Index i = 0;
    Index j = 0;

    bus_begin_search(bus);
    emit_visit(bus, 1);
    emit_advance(bus, 2, i, j);
    while (emit_test(bus, 3, stops_early ? i - j <= n - m : i < n)) {
        if (emit_compare(bus, 4, i, j, P[j] == T[i])) {
            emit_advance(bus, 5, ++i, ++j);
            if (emit_test(bus, 6, j == m)) {
                emit_match(bus, 7, i - m);
                j = emit_fallback(bus, 8, j, next[m]);
            }
        } else if (emit_test(bus, 9, is_strong ? next[j] == -1 : j == 0)) {
            if (is_strong)
                emit_advance(bus, 10, ++i, j = 0);
            else
                emit_assign(bus, 10, 'i', ++i);
        } else {
            j = emit_fallback(bus, 11, j, next[j]);
        }
    }
}

static const Field NEXT_TABLE = {.name = "next",
                                 .meaning = MEANS_BORDER,
                                 .shape = FIELD_IS_LIST,
                                 .first_index = 1,
                                 FROM_TABLE(NEXT)};

static const Case INIT_CASES[] = {
    {"second-fallback", 10, EVENT_BIT(EVENT_FALLBACK), "falls > 1"},
    {"fallback-to-border", 10, EVENT_BIT(EVENT_FALLBACK), "to > 0"},
    {0},
};

static const Procedure INIT = {
    .name = "kmp-next.init",
    .cases = INIT_CASES,
    .phase = PHASE_PREPROCESS,
    .variables = "mij",
    .cursor = 'j',
    .matched = 'i',
    .advanced = {'i', 'j'},
    .key_lines = LINE(1) | LINE(6) | LINE(9),
    .picture = "alignment",
    .views = {"structogram", "invariants", "potential", "borders"},
    .pitfalls = {{NEVER_RETRIES, LINE(4)},
                 {FALLS_ONCE, LINE(7) | LINE(9)},
                 {RESETS | RESETS_LATE, LINE(10)},
                 {RESTARTS}},
    .long_steps = {{LINE(6) | LINE(9), EVENT_BIT(EVENT_WRITE)}},
};

static const Procedure STRENGTHEN = {
    .name = "kmp-next.strong",
    .phase = PHASE_PREPROCESS,
    .first_line = KMP_FIRST_STRONG_LINE,
    .only_with = BY_STRONG_TABLE,
    .variables = "mj",
    .cursor = 'j',
    .key_lines = LINE(11) | LINE(14) | LINE(15) | LINE(16),
    .table = "strong",
    .picture = "alignment",
};

static void adapt_search(Procedure *search)
{
    if (search->variant & BY_STRONG_TABLE)
        search->table = "strong";
    if (search->variant & EARLY_STOP)
        search->key_lines |= LINE(3);
}

static const Case SEARCH_CASES[] = {
    {"second-fallback", 11, EVENT_BIT(EVENT_FALLBACK), "falls > 1"},
    {"fallback-to-border", 11, EVENT_BIT(EVENT_FALLBACK), "to > 0"},
    {"overlapping-match", 7, EVENT_BIT(EVENT_MATCH), "overlaps"},
    {0},
};

static const Procedure SEARCH = {
    .name = "kmp-next.search",
    .cases = SEARCH_CASES,
    .phase = PHASE_SEARCH,
    .adapt = adapt_search,
    .variables = "nmij",
    .cursor = 'i',
    .matched = 'j',
    .advanced = {'i', 'j'},
    .key_lines = LINE(6) | LINE(10),
    .picture = "alignment",
    .views = {"structogram", "invariants", "potential", "history"},
    .pitfalls = {{NEVER_RETRIES, LINE(4)},
                 {RESTARTS, LINE(8)},
                 {FALLS_ONCE, LINE(9)},
                 {RESETS | RESETS_LATE, LINE(11)}},
};

const Algorithm ALGORITHM_KMP_NEXT = {
    .name = "kmp-next",
    .tabulates_alignments = true,
    .options = EARLY_STOP | BY_STRONG_TABLE,
    .example_text = "ABABABABBABABABBABABBAB",
    .example_pattern = "BABABBAB",
    .tables = {[NEXT] = {"next", "next", layout_by_pattern, 1, HOLDS_BORDERS, BORDER_CONVENTIONS},
               [STRONG] = {"strong_next", "strong", layout_by_matched, 0, HOLDS_FALLBACKS}},
    .procedures = {&INIT, &STRENGTHEN, &SEARCH},
    .fields = {&NEXT_TABLE, &FIELD_BUILT_STRONG_NEXT, &FIELD_BUILT_NEXTVAL, &FIELD_ALIGNMENTS,
               &FIELD_SHIFTS, &FIELD_POSITIONS, &FIELD_COMPARISONS, &FIELD_ALIGNMENT_COUNT,
               &FIELD_TABLE_COMPARISONS, &FIELD_MATCH_COUNT},
    .measures = {&WORK_COMPARISONS, &WORK_FALLBACKS},
    .run = run,
};
