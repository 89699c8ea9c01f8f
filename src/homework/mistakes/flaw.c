/* Which flaws there are, and where each fits. flaw_run.c makes them. */
#include "homework/mistakes/flaw.h"

#include "trace/roles.h"
#include "trace/tables.h"

/* A student may get the table right and the search wrong, or the other way round. A right search
 * is some sign that one wrong cell of the table is only a slip. */
#define IN_ANY_PHASE(diagnosis, habits, edition)                                                   \
    {diagnosis, habits, IN_BOTH, edition}, {diagnosis, habits, IN_SEARCH, edition},                \
    {                                                                                              \
        diagnosis, habits, IN_PREPROCESS, 0, PROOF_TWICE                                           \
    }

const Flaw FLAWS[] = {
    {DIAGNOSIS_OVERLAP_MISSED, RESTARTS, IN_SEARCH, 2},
    {DIAGNOSIS_OVERLAP_MISSED, DISCARDS | KEEPS_BOX, IN_SEARCH},
    {DIAGNOSIS_OVERLAP_MISSED, DISCARDS, IN_SEARCH, 0, PROOF_TWICE},

    {DIAGNOSIS_SPURIOUS_AS_MATCH, TRUSTS_HASHES, IN_SEARCH, 2},
    {DIAGNOSIS_NEGATIVE_REMAINDER, KEEPS_SIGN, IN_SEARCH, 2},
    {DIAGNOSIS_MATCH_AS_SPURIOUS, DOUBTS_MATCHES, IN_SEARCH, 2, PROOF_COUNT},

    IN_ANY_PHASE(DIAGNOSIS_RESET_TO_ZERO, RESETS, 2),
    IN_ANY_PHASE(DIAGNOSIS_SINGLE_FALLBACK, FALLS_ONCE, 2),
    IN_ANY_PHASE(DIAGNOSIS_RESET_TO_ZERO, RESETS | NEVER_RETRIES, 2),
    IN_ANY_PHASE(DIAGNOSIS_SINGLE_FALLBACK, RESETS_LATE | NEVER_RETRIES, 0),
    {DIAGNOSIS_OVERLAP_MISSED, RESTARTS, IN_BOTH},
    IN_ANY_PHASE(DIAGNOSIS_RESET_TO_ZERO, RESETS | RESTARTS, 0),
    IN_ANY_PHASE(DIAGNOSIS_RESET_TO_ZERO, RESETS | RESTARTS | NEVER_RETRIES, 0),

    {DIAGNOSIS_FIRST_OCCURRENCE, KEEPS_FIRST, IN_PREPROCESS, 2, PROOF_TWICE},
    {DIAGNOSIS_MOVE_OFF_BY_ONE, MISCOUNTS_MOVES, IN_PREPROCESS, 2},
    {DIAGNOSIS_LAST_SYMBOL_COUNTED, COUNTS_LAST, IN_PREPROCESS, 2},
    {DIAGNOSIS_WRONG_SYMBOL, USES_MISMATCH, IN_SEARCH, 2, PROOF_TWICE},
    {DIAGNOSIS_WRONG_SYMBOL, USES_LAST, IN_SEARCH, 2, PROOF_TWICE},
    {DIAGNOSIS_WRONG_SYMBOL, USES_NEXT, IN_SEARCH, 0, PROOF_TWICE},
    {DIAGNOSIS_MOVE_FROM_END, MOVES_FROM_END, IN_SEARCH, 2, PROOF_TWICE},
    {DIAGNOSIS_SHORTER_MOVE, TAKES_SHORTER, IN_SEARCH, 2, PROOF_TWICE},
    {DIAGNOSIS_SHORTER_MOVE, TAKES_FIRST, IN_SEARCH, 2, PROOF_TWICE},
    {DIAGNOSIS_SHORTER_MOVE, TAKES_SECOND, IN_SEARCH, 2, PROOF_TWICE},
    {DIAGNOSIS_GOOD_SUFFIX_BORDER, NEEDS_WHOLE_SUFFIX, IN_PREPROCESS, 2, PROOF_TWICE},

    {DIAGNOSIS_COPIED_PAST_BOX, ALWAYS_COPIES, IN_BOTH, 2, PROOF_TWICE},
    {DIAGNOSIS_COPIED_PAST_BOX, ALWAYS_COPIES, IN_SEARCH, 2, PROOF_TWICE},
    {DIAGNOSIS_BOX_UNUSED, IGNORES_BOX, IN_SEARCH, 2, PROOF_COUNT},
};

const size_t FLAW_COUNT = COUNT_OF(FLAWS);

/* An automaton falls back only while it works out π, if it does. */
static unsigned habits_with_borders(const Problem *problem, unsigned phases)
{
    const bool falls_back =
        table_holding(problem->algorithm, HOLDS_TRANSITIONS) == NO_TABLE ||
        (phases == IN_PREPROCESS && variant_has(problem->variant, OPTION_BUILD));
    return RESTARTS | RESETS | NEVER_RETRIES | (falls_back ? RESETS_LATE | FALLS_ONCE : 0);
}

static unsigned habits_in_skipping(const Problem *problem)
{
    const unsigned with_two_rules = TAKES_SHORTER | TAKES_FIRST | TAKES_SECOND | NEEDS_WHOLE_SUFFIX;
    switch (problem->algorithm->skips_by) {
    case SKIPS_BY_NEXT_SYMBOL:
        return KEEPS_FIRST | MISCOUNTS_MOVES | USES_MISMATCH | USES_LAST;
    case SKIPS_BY_LAST_SYMBOL:
        return KEEPS_FIRST | MISCOUNTS_MOVES | USES_MISMATCH | USES_NEXT | COUNTS_LAST;
    case SKIPS_BY_MISMATCH:
        return KEEPS_FIRST | MOVES_FROM_END |
               (variant_has(problem->variant, OPTION_RULES) ? 0 : with_two_rules);
    case SKIPS_NEVER:
        break;
    }
    return 0;
}

static unsigned possible_habits(const Problem *problem, unsigned phases)
{
    const Algorithm *algorithm = problem->algorithm;
    if (border_table(algorithm) != NO_TABLE)
        return habits_with_borders(problem, phases);
    const bool has_box = problem_procedure(problem, PHASE_SEARCH, EVENT_LAST_LINE)->box_end != 0;
    return (phases == IN_SEARCH ? RESTARTS | DISCARDS : 0) | habits_in_skipping(problem) |
           (algorithm_hashes(algorithm) ? KEEPS_SIGN | TRUSTS_HASHES | DOUBTS_MATCHES : 0) |
           (has_box ? ALWAYS_COPIES | IGNORES_BOX | KEEPS_BOX : 0);
}

bool flaw_fits(const Flaw *flaw, const Problem *problem)
{
    if (flaw->phases == IN_SEARCH && !problem->has_text)
        return false;
    if (flaw->diagnosis == DIAGNOSIS_OVERLAP_MISSED && flaw->phases == IN_SEARCH && problem->first)
        return false;
    return (flaw->habits & ~possible_habits(problem, flaw->phases)) == 0;
}

typedef struct {
    Index length; /* of a match */
    Index end;    /* of the latest */
    bool is_found;
} OverlapSearch;

static bool look_for_overlap(void *context, const Event *match)
{
    OverlapSearch *search = context;
    search->is_found = match->shift < search->end;
    search->end = match->shift + search->length;
    return !search->is_found;
}

bool flaw_has_occasion(const Flaw *flaw, const Problem *problem)
{
    if (flaw->diagnosis != DIAGNOSIS_OVERLAP_MISSED || !problem->has_text)
        return true;
    OverlapSearch search = {.length = problem->pattern.length};
    const Listener listener = {look_for_overlap, NULL, &search, EVENT_BIT(EVENT_MATCH)};
    return bus_run(problem, listener, MOST_STUDIED_EVENTS, NULL, &(Error){0}) && search.is_found;
}

static bool hear(void *answers, const Event *event)
{
    answers_observe(answers, event);
    return true;
}

bool flaw_answer(Answers *answers, const Flaw *flaw, const Problem *problem,
                 const FieldList *fields)
{
    const Listener listener = {hear, NULL, answers, answers_start(answers, problem, fields)};
    const bool ok = flaw_run(flaw, problem, 0, listener);
    if (ok)
        answers_finish(answers);
    return ok;
}

bool flaw_solve(Answers *answers, const Flaw *flaw, const Problem *problem, const FieldList *fields)
{
    *answers = (Answers){0};
    return flaw_fits(flaw, problem) && flaw_has_occasion(flaw, problem) &&
           flaw_answer(answers, flaw, problem, fields);
}
