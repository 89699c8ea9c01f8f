/* The naive matcher tries every shift. No preprocessing; O((n − m + 1)·m) to search. */
#include "algorithms/window.h"
#include "trace/fields.h"

static void run(Bus *bus, const Problem *problem)
{
    bus_begin_search(bus);
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    emit_assign(bus, 1, 'n', n);
    emit_assign(bus, 2, 'm', m);
    for (Index s = 0; s <= n - m; s++) {
        emit_align(bus, 3, s);
        if (problem->right_to_left ? window_last_mismatch(bus, 4, problem, s, 0) < 0
                                   : window_matches(bus, 4, problem, s))
            emit_match(bus, 5, s);
    }
}

static const Case CASES[] = {
    {"late-mismatch", 4, EVENT_BIT(EVENT_COMPARE), "failed and equal > 0"},
    {0},
};

static const Procedure SEARCH = {
    .name = "naive.search",
    .cases = CASES,
    .phase = PHASE_SEARCH,
    .variables = "nmsj",
    .shift = 's',
    .probe = 'j',
    .key_lines = LINE(4),
    .picture = "alignment",
    .views = {"history"},
    .pitfalls = {{RESTARTS, LINE(3)}, {DISCARDS, LINE(5)}},
};

const Algorithm ALGORITHM_NAIVE = {
    .name = "naive",
    .first_index = 1,
    .tabulates_alignments = true,
    .options = OPTION_BIT(OPTION_RIGHT_TO_LEFT),
    .example_text = "acaabc",
    .example_pattern = "aab",
    .procedures = {&SEARCH},
    .fields = {&FIELD_ALIGNMENTS, &FIELD_SHIFTS, &FIELD_POSITIONS, &FIELD_COMPARISONS,
               &FIELD_ALIGNMENT_COUNT, &FIELD_MATCH_COUNT},
    .run = run,
};
