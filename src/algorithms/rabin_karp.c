/* Rabin–Karp compares remainders, and symbols only where the remainders agree.
 * Θ(m) to prepare; O((n − m + 1)·m) to search at worst, and O(n) expected. */
#include "algorithms/window.h"
#include "base/integers.h"
#include "trace/fields.h"
#include "trace/measures.h"

enum { HASHES };

typedef struct {
    int64_t h; /* the place value of a window's first symbol */
    int64_t p; /* the pattern's hash */
    int64_t t; /* the current window's hash */
} Hashes;

/* Symbols count from 1, as in the listing. */
static int64_t value_at(const Problem *problem, Symbols symbols, Index i)
{
    return problem_symbol_value(problem, symbols_from_one(symbols)[i]);
}

static Hashes prepare(Bus *bus, const Problem *problem)
{
    const Symbols T = problem->text;
    const Symbols P = problem->pattern;
    const int64_t d = problem->radix;
    const int64_t q = problem->modulus;
    const bool has_window = T.length >= P.length;

    if (problem->has_text)
        emit_assign(bus, 1, 'n', T.length);
    emit_assign(bus, 2, 'm', P.length);
    const int64_t h = emit_assign(bus, 3, 'h', problem_place_value(problem));
    int64_t p = emit_assign(bus, 4, 'p', 0);
    int64_t t = has_window ? emit_write(bus, 5, HASHES, 0, 0) : 0;
    for (Index i = 1; i <= P.length; i++) {
        emit_assign(bus, 6, 'i', i);
        p = emit_assign(bus, 7, 'p', modulo(d * p + value_at(problem, P, i), q));
        if (has_window)
            t = emit_write(bus, 8, HASHES, 0, modulo(d * t + value_at(problem, T, i), q));
    }
    return (Hashes){h, p, t};
}

/* The hash of the window after the one at shift s. Taking a remainder before multiplying by d
 * changes nothing mod q, and keeps every product below 2^53. */
static int64_t rolled(const Problem *problem, Hashes hashes, Index s)
{
    const int64_t leaving = value_at(problem, problem->text, s + 1);
    const int64_t entering = value_at(problem, problem->text, s + problem->pattern.length + 1);
    const int64_t rest = modulo(hashes.t - leaving * hashes.h, problem->modulus);
    return (problem->radix * rest + entering) % problem->modulus;
}

static void run(Bus *bus, const Problem *problem)
{
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    Hashes now = prepare(bus, problem);
    bus_begin_search(bus);
    for (Index s = 0; s <= n - m; s++) {
        emit_align(bus, 9, s);
        if (emit_test(bus, 10, now.p == now.t)) {
            if (window_matches(bus, 11, problem, s))
                emit_match(bus, 12, s);
            else
                emit_spurious(bus, 11, s);
        }
        if (emit_test(bus, 13, s < n - m))
            now.t = emit_hash_roll(bus, 14, s + 1, now.t, rolled(problem, now, s));
    }
}

static Layout hash_layout(const Problem *problem)
{
    Layout layout = layout_by_window(problem);
    layout.high = problem->modulus - 1;
    return layout;
}

static const Field H = {.name = "h", .meaning = MEANS_HASH, FROM_VARIABLE('h')};
static const Field P_HASH = {.name = "p", .meaning = MEANS_HASH, FROM_VARIABLE('p')};
static const Field WINDOW_HASHES = {.name = "hashes",
                                    .meaning = MEANS_HASH,
                                    .shape = FIELD_IS_LIST,
                                    .phase = PHASE_SEARCH,
                                    FROM_TABLE(HASHES)};
static const Field SPURIOUS = {.name = "spurious", FROM_SHIFTS_OF(EVENT_SPURIOUS)};
static const Field SPURIOUS_COUNT = {.name = "spurious_count",
                                     FROM_COUNT_OF(PHASE_SEARCH, EVENT_SPURIOUS)};

static const Procedure PREPARE = {
    .name = "rabin-karp.prepare",
    .phase = PHASE_PREPROCESS,
    .variables = "nmdqhpi",
    .cursor = 'i',
    .remainders = {'h', 'p'},
    .key_lines = LINE(3) | LINE(7) | LINE(8),
    .picture = "horner",
    .views = {"multiples"},
};

static const Case CASES[] = {
    {"spurious-hit", 11, EVENT_BIT(EVENT_SPURIOUS), "1"},
    {"negative-value", 14, EVENT_BIT(EVENT_HASH_ROLL), "d·(from − T[s+1]·h) + T[s+m+1] < 0"},
    {0},
};

static const Procedure SEARCH = {
    .name = "rabin-karp.search",
    .cases = CASES,
    .phase = PHASE_SEARCH,
    .first_line = 9,
    .variables = "nmdqhps",
    .keeps = "nmhp",
    .shift = 's',
    .probe = 'j',
    .key_lines = LINE(10) | LINE(11),
    .picture = "hashes",
    .views = {"multiples", "rolling"},
    .pitfalls = {{RESTARTS, LINE(9)},
                 {TRUSTS_HASHES, LINE(11)},
                 {DISCARDS | DOUBTS_MATCHES, LINE(12)},
                 {KEEPS_SIGN, LINE(14)}},
};

const Algorithm ALGORITHM_RABIN_KARP = {
    .name = "rabin-karp",
    .first_index = 1,
    .options =
        OPTION_BIT(OPTION_RADIX) | OPTION_BIT(OPTION_MODULUS) | OPTION_BIT(OPTION_VALUES_FROM),
    .radix_letter = 'd',
    .modulus_letter = 'q',
    .example_text = "483915786",
    .example_pattern = "391",
    .tables = {[HASHES] = {"hashes", "t", hash_layout, 0, HOLDS_REMAINDERS}},
    .procedures = {&PREPARE, &SEARCH},
    .fields = {&H, &P_HASH, &WINDOW_HASHES, &SPURIOUS, &SPURIOUS_COUNT, &FIELD_SHIFTS,
               &FIELD_POSITIONS, &FIELD_COMPARISONS, &FIELD_MATCH_COUNT},
    .measures = {&WORK_COMPARISONS, &WORK_HASH_ROLLS, &WORK_SPURIOUS_HITS},
    .run = run,
};
