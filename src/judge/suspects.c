#include "judge/suspects.h"

#include "base/integers.h"
#include "homework/grading/shifts.h"
#include "trace/roles.h"
#include "trace/variants.h"

#include <string.h>

enum { LARGEST_GUESSED_MODULUS = 1024 };

/* Slips of programs rather than of the algorithm, which show in the list of shifts as it stands. */
typedef enum {
    BUG_NONE,
    BUG_FROM_ONE,
    BUG_FIRST_ONLY,
    BUG_LAST_WINDOW,
    BUG_FIRST_WINDOW,
    BUG_END_OF_MATCH,
    BUG_PAST_MATCH,
    BUG_FROM_MINUS_ONE,
    BUG_COUNT
} Bug;

static const char *const BUG_MESSAGES[BUG_COUNT] = {
    [BUG_FIRST_ONLY] = "bug.first_only",     [BUG_LAST_WINDOW] = "bug.last_window",
    [BUG_FIRST_WINDOW] = "bug.first_window", [BUG_END_OF_MATCH] = "bug.end_of_match",
    [BUG_PAST_MATCH] = "bug.end_of_match",   [BUG_FROM_MINUS_ONE] = "bug.too_low"};

typedef struct {
    const Problem *task;
    const Flaw *flaw; /* or NULL */
    Bug bug;
    bool takes_zero_for_absent; /* as in `table.get(symbol) or m` */
} Suspect;

static void make_bug(Numbers *shifts, int origin, Bug bug, const Problem *problem)
{
    size_t kept = 0;
    for (size_t i = 0; i < shifts->count; i++) {
        const Index pattern = member_pattern(shifts->at[i]);
        const Index m = problem->patterns.at[pattern].length;
        const Index offsets[BUG_COUNT] = {[BUG_FROM_ONE] = 1,
                                          [BUG_END_OF_MATCH] = m - 1,
                                          [BUG_PAST_MATCH] = m,
                                          [BUG_FROM_MINUS_ONE] = -1};
        const int64_t shift = shifts->at[i] - set_member(pattern, origin);
        const bool is_lost = (bug == BUG_FIRST_ONLY && i > 0) ||
                             (bug == BUG_FIRST_WINDOW && shift == 0) ||
                             (bug == BUG_LAST_WINDOW && shift == problem->text.length - m);
        if (!is_lost)
            shifts->at[kept++] = shifts->at[i] + offsets[bug];
    }
    shifts->count = kept == 1 && shifts->at[0] == -1 ? 0 : kept;
}

static bool hear(void *answers, const Event *event)
{
    answers_observe(answers, event);
    return true;
}

static void take_zero_for_absent(void *context, Event *event)
{
    const Answers *answers = context;
    if (event->type == EVENT_WRITE && event->value == 0)
        event->value = answers->problem->pattern.length;
}

static bool gives(const Suspect *suspect, const Field *field, const Input *input,
                  const Numbers *got)
{
    Problem *problem = task_problem(suspect->task, input);
    Answers answers;
    const Listener listener = {
        hear, suspect->takes_zero_for_absent ? take_zero_for_absent : NULL, &answers,
        answers_start(&answers, problem, &(FieldList){{field}, 1}) | EVENT_BIT(EVENT_WRITE)};
    const bool has_ended = suspect->flaw != NULL
                               ? flaw_run(suspect->flaw, problem, 0, listener)
                               : bus_run(problem, listener, MOST_STUDIED_EVENTS, NULL, &(Error){0});
    if (has_ended)
        answers_finish(&answers);
    if (field_lists_matches(field))
        make_bug(&answers.at[0].values, field_origin(field), suspect->bug, problem);
    const bool is_same = has_ended && shifts_are_equal(&answers.at[0].values, got);
    answers_free(&answers);
    problem_free(problem);
    return is_same;
}

static bool explains(const Suspect *suspect, const Trial *failure, const Subject *subject)
{
    const Observation *seen = subject->observations.at;
    bool fits = gives(suspect, failure->field, &failure->input, &failure->got);
    for (size_t i = 0; fits && i < subject->observations.count; i++)
        fits = gives(suspect, failure->field, &seen[i].input, &seen[i].got);
    return fits;
}

static Diagnosis find_flaw(const Problem *task, const Trial *failure, const Subject *subject)
{
    const Variants variants = variants_list(task, variant_options_open(&task->spec));
    for (size_t i = 0; i < flaw_count() * variants.count; i++) {
        const Problem variant = problem_in_variant(task, variants.at[i % variants.count]);
        const Flaw *flaw = flaw_at(i / variants.count);
        const Suspect suspect = {&variant, flaw, BUG_NONE,
                                 flaw->diagnosis == DIAGNOSIS_LAST_SYMBOL_COUNTED};
        if (flaw_fits(flaw, &variant) && explains(&suspect, failure, subject))
            return flaw_diagnosis(flaw);
    }
    return DIAGNOSIS_NONE;
}

/* The hash that shows the mistake becomes the failure's own, so that `play` shows it too. */
static Diagnosis find_flaw_with_hash(int64_t radix, int64_t modulus, Trial *failure,
                                     const Subject *subject)
{
    char numbers[2][LONGEST_DECIMAL + 1];
    *put_decimal(numbers[0], radix) = '\0';
    *put_decimal(numbers[1], modulus) = '\0';
    ProblemSpec spec = subject->brief.problem->spec;
    if (spec.options[OPTION_RADIX] == NULL)
        spec.options[OPTION_RADIX] = numbers[0];
    if (spec.options[OPTION_MODULUS] == NULL)
        spec.options[OPTION_MODULUS] = numbers[1];
    Problem *task = problem_create(&spec, &(Error){0});
    const Diagnosis diagnosis = find_flaw(task, failure, subject);
    if (diagnosis != DIAGNOSIS_NONE) {
        problem_free(failure->problem);
        failure->problem = task_problem(task, &failure->input);
    }
    problem_free(task);
    return diagnosis;
}

/* What a mistake in hashing does depends on the hash, so the usual ones are tried, and every small
 * prime. */
static Diagnosis guess_hash(Trial *failure, const Subject *subject)
{
    Numbers moduli = {0};
    for (const int64_t *modulus = USUAL_MODULI; *modulus != 0; modulus++)
        ARRAY_PUSH(&moduli, *modulus);
    for (int64_t modulus = 2; modulus <= LARGEST_GUESSED_MODULUS; modulus++)
        if (is_prime(modulus))
            ARRAY_PUSH(&moduli, modulus);
    Diagnosis found = DIAGNOSIS_NONE;
    for (size_t i = 0; found == DIAGNOSIS_NONE && i < moduli.count; i++)
        for (const int64_t *radix = USUAL_RADICES; found == DIAGNOSIS_NONE && *radix != 0; radix++)
            found = find_flaw_with_hash(*radix, moduli.at[i], failure, subject);
    free(moduli.at);
    return found;
}

static void name_mistake(FieldMark *mark, const Voice *voice, Diagnosis diagnosis)
{
    mark->diagnosis = diagnosis;
    buffer_add(&mark->message, diagnosis != DIAGNOSIS_NONE ? " " : "");
    diagnosis_add_message(&mark->message, voice, diagnosis);
}

static Bug find_bug(const Trial *failure, const Subject *subject)
{
    for (Bug bug = BUG_NONE + 1; field_lists_matches(failure->field) && bug < BUG_COUNT; bug++)
        if (explains(&(Suspect){subject->brief.problem, NULL, bug}, failure, subject))
            return bug;
    return BUG_NONE;
}

void suspects_name(Trial *failure, const Subject *subject)
{
    const Problem *task = subject->brief.problem;
    if (subject->brief.printed[0].algorithm != task->algorithm)
        return;
    const Bug bug = find_bug(failure, subject);
    const bool is_from_one = field_origin(failure->field) == 1;
    Diagnosis diagnosis = DIAGNOSIS_NONE;
    if (bug == (is_from_one ? BUG_FROM_MINUS_ONE : BUG_FROM_ONE)) {
        diagnosis = is_from_one ? DIAGNOSIS_ZERO_BASED : DIAGNOSIS_ONE_BASED;
    } else if (BUG_MESSAGES[bug] != NULL) {
        buffer_add(&failure->mark.message, " ");
        say(&failure->mark.message, &subject->voice, BUG_MESSAGES[bug],
            ARGS(NUM("origin", is_from_one)));
    } else {
        diagnosis = find_flaw(task, failure, subject);
        if (diagnosis == DIAGNOSIS_NONE && algorithm_hashes(task->algorithm))
            diagnosis = guess_hash(failure, subject);
    }
    name_mistake(&failure->mark, &subject->voice, diagnosis);
}

/* Hangs */

typedef struct {
    const Problem *problem;
    Index shift; /* of the first window that ends as P does, or −1 */
} Stall;

static bool look_for_stall(void *context, const Event *alignment)
{
    Stall *stall = context;
    const Symbols P = stall->problem->pattern;
    const Symbols T = stall->problem->text;
    const Index end = alignment->shift + P.length;
    if (end <= T.length && T.at[end - 1] == P.at[P.length - 1])
        stall->shift = alignment->shift;
    return stall->shift < 0;
}

typedef enum { STALLS_NEVER, STALLS_AT_MATCH, STALLS_AT_MISMATCH } Stalling;

/* Where a table that has P's last symbol, as a move of 0, first leaves P standing. */
static Stalling stalling_on(const Problem *task, const Input *input)
{
    Problem *problem = task_problem(task, input);
    Stall stall = {problem, -1};
    bus_run(problem, (Listener){look_for_stall, NULL, &stall, EVENT_BIT(EVENT_ALIGN)},
            MOST_STUDIED_EVENTS, NULL, &(Error){0});
    problem_free(problem);
    if (stall.shift < 0)
        return STALLS_NEVER;
    const size_t size = (size_t)input->pattern.length * sizeof(Symbol);
    return memcmp(&input->text.at[stall.shift], input->pattern.at, size) == 0 ? STALLS_AT_MATCH
                                                                              : STALLS_AT_MISMATCH;
}

static bool hangs_on(Subject *subject, Input input, int64_t time_limit_ms)
{
    Trial trial;
    trial_run(&trial, subject, &input, time_limit_ms, &(Error){0});
    const bool hangs = trial.is_endless;
    trial_free(&trial);
    return hangs;
}

/* It has to hang on aa in ba, and to end on aa in bb. After a match, it may move in its own way. */
void suspects_name_hang(Trial *failure, Subject *subject)
{
    const Problem *task = subject->brief.problem;
    bool fits = task->algorithm->skips_by == SKIPS_BY_LAST_SYMBOL && subject->slowest_ms > 0 &&
                stalling_on(task, &failure->input) != STALLS_NEVER;
    for (size_t i = 0; fits && i < subject->observations.count; i++)
        fits = stalling_on(task, &subject->observations.at[i].input) != STALLS_AT_MISMATCH;
    Symbols symbols = task_symbols(task);
    const Symbol a = symbols.at[0];
    const Symbol b = symbols.at[symbols.length > 1];
    if (fits &&
        hangs_on(subject, (Input){{{a, a}, 2}, {{b, a}, 2}}, subject_short_limit(subject)) &&
        !hangs_on(subject, (Input){{{a, a}, 2}, {{b, b}, 2}}, subject_time_limit(subject)))
        name_mistake(&failure->mark, &subject->voice, DIAGNOSIS_LAST_SYMBOL_COUNTED);
    symbols_free(&symbols);
}
