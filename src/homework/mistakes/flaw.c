/* Which flaws there are, and where each fits. flaw_run.c makes them. */
#include "homework/mistakes/flaw.h"

#include "algorithms/registry.h"

#include <string.h>

/* A student may get the table right and the search wrong, or the other way round. A right search
 * is some sign that one wrong cell of the table is only a slip. */
#define IN_ANY_PHASE(diagnosis, habits, edition)                                                   \
    {diagnosis, habits, IN_BOTH, edition}, {diagnosis, habits, IN_SEARCH, edition},                \
    {                                                                                              \
        diagnosis, habits, IN_PREPROCESS, 0, PROOF_TWICE                                           \
    }

static const Flaw OF_HABITS[] = {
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

static size_t own_count(const Algorithm *algorithm)
{
    size_t count = 0;
    while (algorithm->flaws != NULL && algorithm->flaws[count].meddle != NULL)
        count++;
    return count;
}

size_t flaw_count(void)
{
    size_t count = COUNT_OF(OF_HABITS);
    for (size_t i = 0; i < algorithm_count(); i++)
        count += own_count(algorithm_at(i));
    return count;
}

const Flaw *flaw_at(size_t index)
{
    if (index < COUNT_OF(OF_HABITS))
        return &OF_HABITS[index];
    index -= COUNT_OF(OF_HABITS);
    size_t owner = 0;
    while (index >= own_count(algorithm_at(owner)))
        index -= own_count(algorithm_at(owner++));
    return &algorithm_at(owner)->flaws[index];
}

/* An own diagnosis has the number of the first own flaw with its name. */
Diagnosis flaw_diagnosis(const Flaw *flaw)
{
    for (Diagnosis own = DIAGNOSIS_OWN; flaw->name != NULL && own < DIAGNOSIS_CARRIED_ERROR;
         own++) {
        const char *name = own_diagnosis_name(own);
        if (name != NULL && strcmp(name, flaw->name) == 0)
            return own;
    }
    return flaw->diagnosis;
}

const char *own_diagnosis_name(Diagnosis diagnosis)
{
    const size_t index = COUNT_OF(OF_HABITS) + (diagnosis - DIAGNOSIS_OWN);
    return index < flaw_count() ? flaw_at(index)->name : NULL;
}

/* All that a phase has of these habits, as one. */
static Pitfall pitfalls_of(const Problem *problem, Phase phase, unsigned habits)
{
    Pitfall all = {0};
    for (size_t i = 0; i < problem->procedure_count; i++) {
        const Procedure *procedure = &problem->procedures[i];
        for (size_t k = 0; procedure->phase == phase && k < MOST_PITFALLS; k++) {
            const Pitfall *pitfall = &procedure->pitfalls[k];
            all.habits |= pitfall->habits & habits;
            all.lines |= (pitfall->habits & habits) != 0 ? pitfall->lines : 0;
        }
    }
    return all;
}

uint32_t flaw_lines(const Flaw *flaw, const Problem *problem, Phase phase)
{
    const bool is_made = (flaw->phases & (1U << phase)) != 0;
    return is_made ? flaw->lines | pitfalls_of(problem, phase, flaw->habits).lines : 0;
}

static bool is_own_to(const Flaw *flaw, const Problem *problem)
{
    bool is = false;
    for (size_t i = 0; i < own_count(problem->algorithm); i++)
        is = is || flaw == &problem->algorithm->flaws[i];
    return is && variant_meets(problem->variant, flaw->only_with, flaw->not_with);
}

bool flaw_fits(const Flaw *flaw, const Problem *problem)
{
    if (flaw->phases == IN_SEARCH && !problem_searches(problem))
        return false;
    if (flaw->diagnosis == DIAGNOSIS_OVERLAP_MISSED && flaw->phases == IN_SEARCH && problem->first)
        return false;
    if (flaw->meddle != NULL)
        return is_own_to(flaw, problem);
    for (Phase phase = 0; phase < PHASE_COUNT; phase++)
        if ((flaw->phases & (1U << phase)) != 0 &&
            pitfalls_of(problem, phase, flaw->habits).habits != flaw->habits)
            return false;
    return true;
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
