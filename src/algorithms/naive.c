/* The naive matcher tries every shift. No preprocessing; O((n − m + 1)·m) to search. */
#include "algorithms/window.h"
#include "base/limits.h"
#include "trace/fields.h"

#define MISMATCHES OWN_OPTION(0)

/* Lines 4 to 8 of the listing that lets K symbols differ. */
static bool is_near(Bus *bus, const Problem *problem, Index s, Index K)
{
    const Symbol *T = problem->text.at;
    const Symbol *P = problem->pattern.at;
    const Index m = problem->pattern.length;
    Index k = emit_assign(bus, 4, 'k', 0);
    for (Index tested = 0; tested < m && k <= K; tested++) {
        const Index j = problem->right_to_left ? m - 1 - tested : tested;
        if (!emit_compare(bus, 6, s + j, j, P[j] == T[s + j]))
            k = emit_assign(bus, 7, 'k', k + 1);
    }
    return emit_test(bus, 8, k <= K);
}

static void run(Bus *bus, const Problem *problem)
{
    bus_begin_search(bus);
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    const Index K = problem_option(problem, MISMATCHES);
    emit_assign(bus, 1, 'n', n);
    emit_assign(bus, 2, 'm', m);
    for (Index s = 0; s <= n - m; s++) {
        emit_align(bus, 3, s);
        if (K > 0) {
            if (is_near(bus, problem, s, K))
                emit_match(bus, 9, s);
        } else if (problem->right_to_left ? window_last_mismatch(bus, 4, problem, s, 0) < 0
                                          : window_matches(bus, 4, problem, s)) {
            emit_match(bus, 5, s);
        }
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
    .not_with = OPTION_BIT(MISMATCHES),
    .variables = "nmsj",
    .shift = 's',
    .probe = 'j',
    .key_lines = LINE(4),
    .picture = "alignment",
    .views = {"history"},
    .pitfalls = {{RESTARTS, LINE(3)}, {DISCARDS, LINE(5)}},
};

static const Procedure NEAR_SEARCH = {
    .name = "naive.near",
    .cases = (const Case[]){{"near-match", 9, EVENT_BIT(EVENT_MATCH), "k > 0"}, {0}},
    .phase = PHASE_SEARCH,
    .only_with = OPTION_BIT(MISMATCHES),
    .variables = "nmsjk",
    .shift = 's',
    .probe = 'j',
    .passes_mismatches = true,
    .key_lines = LINE(8),
    .picture = "alignment",
    .views = {"history"},
    .pitfalls = {{RESTARTS, LINE(3)}, {DISCARDS, LINE(9)}},
};

enum { SHIFT, NEXT_SHIFT };

/* A loop that ends at s < n − m. Where that is the only shift, doing nothing is no sign of it. */
static bool miss_last_window(Event *event, FlawState *state)
{
    if (event->type == EVENT_ALIGN)
        state->memory[SHIFT] = event->shift;
    const Index last = state->problem->text.length - state->problem->pattern.length;
    return state->memory[SHIFT] < last || last == 0;
}

/* Starts again under the symbol that failed, so that aab is not found in aaab. */
static bool skip_matched_part(Event *event, FlawState *state)
{
    if (event->type == EVENT_ALIGN)
        state->memory[SHIFT] = event->shift;
    const bool is_tried = state->memory[SHIFT] >= state->memory[NEXT_SHIFT];
    if (is_tried && event->type == EVENT_COMPARE && !event->holds)
        state->memory[NEXT_SHIFT] = event->i;
    return is_tried;
}

#define FLAW(its_name, its_meddle)                                                                 \
    .name = (its_name), .meddle = (its_meddle), .phases = IN_SEARCH, .proof = PROOF_TWICE

static const Flaw FLAWS[] = {
    {FLAW("last-window-missed", miss_last_window), .lines = LINE(10) - LINE(3)},
    {FLAW("matched-part-skipped", skip_matched_part), .lines = LINE(3) | LINE(4) | LINE(5),
     .not_with = OPTION_BIT(MISMATCHES) | OPTION_BIT(OPTION_RIGHT_TO_LEFT)},
    {0},
};

const Algorithm ALGORITHM_NAIVE = {
    .name = "naive",
    .first_index = 1,
    .tabulates_alignments = true,
    .tests_every_alignment = true,
    .options = OPTION_BIT(OPTION_RIGHT_TO_LEFT),
    .own_options = {{"mismatches", OPTION_IS_NUMBER, "K", 0, LIMIT_PATTERN_SYMBOLS}},
    .example_text = "acaabc",
    .example_pattern = "aab",
    .procedures = {&SEARCH, &NEAR_SEARCH},
    .fields = {&FIELD_ALIGNMENTS, &FIELD_SHIFTS, &FIELD_POSITIONS, &FIELD_COMPARISONS,
               &FIELD_ALIGNMENT_COUNT, &FIELD_MATCH_COUNT},
    .flaws = FLAWS,
    .run = run,
};
