/* The Z algorithm finds, for each shift, how long a prefix of P starts there. The box [l, r) is
 * the copy of a prefix that reaches furthest right; inside it, P's own values can be reused.
 * Θ(m) to prepare, Θ(n) to search. */
#include "base/integers.h"
#include "trace/emit.h"
#include "trace/fields.h"

enum { Z };

typedef struct {
    Index l;
    Index r;
} Box;

static Box empty_box(Bus *bus)
{
    emit_assign(bus, 2, 'l', 0);
    emit_assign(bus, 2, 'r', 0);
    return (Box){0, 0};
}

/* Lines 3 to 10, which both listings share: the length of the longest prefix of P that starts at
 * shift s of `upper`, which is P itself or T. */
static Index measure(Bus *bus, Symbols upper, Symbols pattern, const Index *z, Box *box, Index s)
{
    emit_align(bus, 3, s);
    if (emit_test(bus, 4, s < box->r && z[s - box->l] < box->r - s))
        return emit_assign(bus, 5, 'k', z[s - box->l]);

    const Index room = min_int64(pattern.length, upper.length - s);
    Index k = emit_assign(bus, 6, 'k', max_int64(0, box->r - s));
    while (k < room && emit_compare(bus, 7, s + k, k, pattern.at[k] == upper.at[s + k]))
        emit_assign(bus, 8, 'k', ++k);
    *box = (Box){s, s + k};
    emit_assign(bus, 9, 'l', box->l);
    emit_assign(bus, 10, 'r', box->r);
    return k;
}

static void run(Bus *bus, const Problem *problem)
{
    const Symbols T = problem->text;
    const Symbols P = problem->pattern;
    Index *z = bus_table(bus, P.length);

    z[0] = emit_write(bus, 1, Z, 0, 0);
    Box box = empty_box(bus);
    for (Index s = 1; s < P.length; s++)
        z[s] = emit_write(bus, 11, Z, s, measure(bus, P, P, z, &box, s));

    bus_begin_search(bus);
    emit_visit(bus, 1);
    box = empty_box(bus);
    for (Index s = 0; s <= T.length - P.length; s++)
        if (emit_test(bus, 11, measure(bus, T, P, z, &box, s) == P.length))
            emit_match(bus, 12, s);
}

static const Field Z_VALUES = {
    .name = "z", .meaning = MEANS_PREFIX_LENGTH, .shape = FIELD_IS_LIST, FROM_TABLE(Z)};

static const Case CASES[] = {
    {"copied-in-box", 5, EVENT_BIT(EVENT_ASSIGN), "k > 0"},
    {"resumed-at-box-end", 7, EVENT_BIT(EVENT_COMPARE), "k > 0 and s + k = r"},
    {0},
};

static const Procedure VALUES = {
    .name = "z.values",
    .cases = CASES,
    .phase = PHASE_PREPROCESS,
    .variables = "mslrk",
    .matched = 'k',
    .shift = 's',
    .box_start = 'l',
    .box_end = 'r',
    .key_lines = LINE(1) | LINE(11),
    .picture = "z-box",
    .pitfalls = {{ALWAYS_COPIES, LINE(4)}},
    .long_steps = {{LINE(5) | LINE(6), EVENT_BIT(EVENT_ALIGN)}, {LINE(11), EVENT_BIT(EVENT_WRITE)}},
};

static const Procedure SEARCH = {
    .name = "z.search",
    .cases = CASES,
    .phase = PHASE_SEARCH,
    .variables = "nmslrk",
    .matched = 'k',
    .shift = 's',
    .box_start = 'l',
    .box_end = 'r',
    .key_lines = LINE(11),
    .picture = "z-box",
    .views = {"history"},
    .pitfalls = {{RESTARTS, LINE(3)},
                 {ALWAYS_COPIES, LINE(4)},
                 {IGNORES_BOX, LINE(4) | LINE(5) | LINE(6)},
                 {DISCARDS | KEEPS_BOX, LINE(12)}},
    .long_steps = {{LINE(5) | LINE(6), EVENT_BIT(EVENT_ALIGN)}},
};

const Algorithm ALGORITHM_Z = {
    .name = "z",
    .tabulates_alignments = true,
    .example_text = "abacabacabadaba",
    .example_pattern = "abacaba",
    .tables = {[Z] = {"z", "z", layout_by_pattern, 0, HOLDS_VALUES}},
    .procedures = {&VALUES, &SEARCH},
    .fields = {&Z_VALUES, &FIELD_SHIFTS, &FIELD_POSITIONS, &FIELD_COMPARISONS, &FIELD_MATCH_COUNT},
    .run = run,
};
