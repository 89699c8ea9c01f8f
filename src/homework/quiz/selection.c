#include "homework/quiz/selection.h"

#include "explain/cases.h"
#include "homework/quiz/wording.h"

#include <string.h>

enum { USUAL_MOST = 4, FEWEST = 2, MOST_CASES = 4 };

typedef struct {
    const Question *question;
    const Case *cases[MOST_CASES]; /* on the way to its answer, up to the first NULL */
    bool is_plain;
    char *words;
    bool is_taken;
} Candidate;

typedef ARRAY(Candidate) Candidates;

typedef enum { WORTH_NOTHING, WORTH_LITTLE, WORTH_ASKING, WORTH_MORE, WORTH_MOST } Worth;

static bool has_case(const Candidate *candidate, const Case *wanted)
{
    for (size_t i = 0; i < MOST_CASES; i++)
        if (candidate->cases[i] == wanted)
            return true;
    return false;
}

static Candidate candidate_of(const Question *question, const Timeline *timeline)
{
    Candidate candidate = {question};
    Buffer words = {0};
    question_add_words(&words, &(Voice){0}, question, timeline);
    candidate.words = buffer_take(&words);
    if (question->field != NULL)
        return candidate;
    candidate.is_plain = question_meets(question, timeline, "plain");
    for (size_t index = question->step, count = 0; index <= question->event && count < MOST_CASES;
         index++) {
        const Case *met = case_at(timeline, index);
        if (met != NULL && !has_case(&candidate, met))
            candidate.cases[count++] = met;
    }
    return candidate;
}

static bool are_of_a_kind(const Candidate *a, const Candidate *b)
{
    return strcmp(a->question->kind, b->question->kind) == 0;
}

/* The solution of one would answer the other. */
static bool share_a_step(const Question *a, const Question *b)
{
    return a->field == NULL && b->field == NULL && a->step <= b->event && b->step <= a->event;
}

/* How a candidate stands to those that are taken. All but the first count within its kind. */
typedef struct {
    bool is_ruled_out;
    size_t taken, plain, same_answer;
    bool is_met[MOST_CASES];
} Standing;

static Standing standing_of(const Candidate *candidate, const Candidates *taken)
{
    Standing standing = {0};
    for (size_t k = 0; k < taken->count; k++) {
        const Candidate *other = &taken->at[k];
        standing.is_ruled_out |= share_a_step(candidate->question, other->question);
        if (!are_of_a_kind(candidate, other))
            continue;
        const bool is_same_answer = candidate->question->answer == other->question->answer;
        standing.is_ruled_out |= is_same_answer && candidate->cases[0] == other->cases[0] &&
                                 strcmp(candidate->words, other->words) == 0;
        standing.taken++;
        standing.plain += other->is_plain;
        standing.same_answer += is_same_answer;
        for (size_t i = 0; i < MOST_CASES; i++)
            standing.is_met[i] |= has_case(other, candidate->cases[i]);
    }
    return standing;
}

/* A table is asked for as a whole. */
static size_t most_of(const Question *question)
{
    const char *most = question_entry(question, LANGUAGE_EN, "most");
    return most != NULL ? strtoul(most, NULL, 10) : question->field ? MOST_QUESTIONS : USUAL_MOST;
}

static Worth worth_of(const Candidate *candidate, const Candidates *taken)
{
    const Standing standing = standing_of(candidate, taken);
    if (candidate->is_taken || standing.is_ruled_out)
        return WORTH_NOTHING;
    for (size_t i = 0; i < MOST_CASES; i++)
        if (candidate->cases[i] != NULL && !standing.is_met[i])
            return WORTH_MOST;
    if (standing.taken >= most_of(candidate->question) ||
        (standing.same_answer > 0 && 2 * (standing.same_answer + 1) > standing.taken + 1))
        return WORTH_NOTHING;
    if (candidate->is_plain)
        return standing.plain == 0 || standing.taken < FEWEST ? WORTH_LITTLE : WORTH_NOTHING;
    return candidate->cases[0] != NULL ? WORTH_MORE : WORTH_ASKING;
}

/* Returns whether the kind had one left that is worth asking. */
static bool take_best(Candidates *all, const Candidate *kind, Candidates *taken)
{
    Candidate *best = NULL;
    Worth highest = WORTH_NOTHING;
    for (size_t i = 0; i < all->count; i++) {
        const Worth worth =
            are_of_a_kind(&all->at[i], kind) ? worth_of(&all->at[i], taken) : WORTH_NOTHING;
        if (worth > highest) {
            best = &all->at[i];
            highest = worth;
        }
    }
    if (best == NULL)
        return false;
    best->is_taken = true;
    ARRAY_PUSH(taken, *best);
    return true;
}

static Candidates one_of_each_kind(const Candidates *all)
{
    Candidates kinds = {0};
    for (size_t i = 0; i < all->count; i++) {
        size_t k = 0;
        while (k < kinds.count && !are_of_a_kind(&kinds.at[k], &all->at[i]))
            k++;
        if (k == kinds.count)
            ARRAY_PUSH(&kinds, all->at[i]);
    }
    return kinds;
}

/* Kinds may want the same step, so they take turns. Which begins depends on the run: if one always
 * got the hard steps, being asked the other would be a hint. */
static void take_in_turns(Candidates *all, size_t first)
{
    const Candidates kinds = one_of_each_kind(all);
    Candidates taken = {0};
    for (bool goes_on = true; goes_on;) {
        goes_on = false;
        for (size_t k = 0; k < kinds.count; k++)
            goes_on |= take_best(all, &kinds.at[(first + k) % kinds.count], &taken);
    }
    free(taken.at);
    free(kinds.at);
}

void questions_select(Questions *questions, const Timeline *timeline)
{
    Candidates all = {0};
    for (size_t i = 0; i < questions->count; i++)
        ARRAY_PUSH(&all, candidate_of(&questions->at[i], timeline));
    take_in_turns(&all, timeline_length(timeline));
    questions->count = 0;
    for (size_t i = 0; i < all.count; i++) {
        if (all.at[i].is_taken)
            questions->at[questions->count++] = questions->at[i];
        free(all.at[i].words);
    }
    free(all.at);
}
