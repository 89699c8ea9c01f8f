/* Each way of calling the program is tried on a few easy inputs, and each way of reading its output
 * on what it has printed there. Only terms that pass those get all the inputs. */
#include "judge/fit.h"

#include "base/progress.h"
#include "judge/call.h"

#include <string.h>

enum { MOST_ARGUMENTS = 2 };

typedef struct {
    const char *input;
    const char *arguments[MOST_ARGUMENTS];
} Calling;

/* The likeliest first. One without a text, or a pattern, serves only the fields that need none. */
static const Calling CALLINGS[] = {
    {"{text}\\n{pattern}\\n"},
    {"{pattern}\\n{text}\\n"},
    {"{pattern}\\n"},
    {"{text}\\n"},
    {NULL},
    {NULL, {"{text}", "{pattern}"}},
    {"{text} {pattern}\\n"},
    {"{pattern} {text}\\n"},
    {"{m}\\n{pattern}\\n"},
    {"{n}\\n{text}\\n"},
    {"{n} {m}\\n{text}\\n{pattern}\\n"},
    {"{m} {n}\\n{pattern}\\n{text}\\n"},
    {"{n}\\n{text}\\n{m}\\n{pattern}\\n"},
    {"{m}\\n{pattern}\\n{n}\\n{text}\\n"},
    {"1\\n{text}\\n{pattern}\\n"},
    {"1\\n{pattern}\\n{text}\\n"},
    {"{text}\\n", {"{pattern}"}},

    /* Only where the text ends with a sentinel, which the task may hand over too. */
    {"{text}$\\n"},
    {"{text}$\\n{pattern}\\n"},

    /* These serve only where there are several patterns. */
    {"{text}\\n{k}\\n{pattern}\\n"},
    {"{k}\\n{pattern}\\n{text}\\n"},
    {"{text}\\n{patterns}\\n"},
    {"{patterns}\\n{text}\\n"},
};

typedef struct {
    const Subject *given;
    const Input *failure;
    const Error *error;
    Inputs easy;
    Strings prints;   /* the values of --prints that are worth trying */
    Subject pace;     /* has only the times of the runs so far */
    Dictionary calls; /* each that was made, with its place in `results` */
    ARRAY(ProcessResult) results;
    bool has_hung;
    Fit fit;
} Fitter;

static bool is_over(const Fitter *fitter)
{
    return fitter->fit.kind != FIT_NONE || fitter->has_hung;
}

static char *call_key(const Brief *brief, const Input *input)
{
    Problem *problem = task_problem(brief->problem, input);
    Invocation call = call_make(&brief->terms, problem);
    Buffer key = {0};
    call_add_command(&key, &call);
    call_free(&call);
    problem_free(problem);
    return buffer_take(&key);
}

/* NULL if the program cannot be started. */
static const ProcessResult *result_of(Fitter *fitter, const Brief *brief, const Input *input)
{
    Subject *pace = &fitter->pace;
    char *key = call_key(brief, input);
    size_t index = fitter->results.count;
    ProcessResult result;
    pace->brief = *brief;
    const int64_t limit =
        pace->slowest_ms > 0 ? subject_time_limit(pace) : subject_short_limit(pace);
    if (!dictionary_find(&fitter->calls, key, &index) &&
        subject_run(pace, input, limit, &result, &(Error){0})) {
        dictionary_add(&fitter->calls, key, index);
        ARRAY_PUSH(&fitter->results, result);
        fitter->has_hung = result.ending == PROCESS_TOO_SLOW;
    }
    free(key);
    return index < fitter->results.count ? &fitter->results.at[index] : NULL;
}

static bool passes_easy_inputs(Fitter *fitter, const Subject *subject)
{
    bool passes = true;
    for (size_t i = 0; passes && i < fitter->easy.count; i++) {
        const ProcessResult *result = result_of(fitter, &subject->brief, &fitter->easy.at[i]);
        Trial trial = {0};
        if (result != NULL)
            trial_judge(&trial, subject, &fitter->easy.at[i], result);
        passes = result != NULL && trial.reason == REASON_NONE;
        trial_free(&trial);
    }
    return passes;
}

/* Returns whether the task could have ruled the input out, and then does so. */
static bool rule_out(Brief *brief, const Input *input)
{
    const Skip skip = brief->problem->has_text ? skip_of(input) : SKIP_COUNT;
    if (skip < SKIP_COUNT)
        brief->terms.skips[skip] = true;
    return skip < SKIP_COUNT;
}

static bool passes_all_inputs(Fitter *fitter, Subject *subject)
{
    Progress progress = progress_start(fitter->error, "progress.fitting");
    const Inputs inputs = inputs_make(subject->brief.problem);
    subject->runs = fitter->pace.runs;
    subject->slowest_ms = fitter->pace.slowest_ms;
    bool passes = true;
    for (size_t i = 0; passes && i < inputs.count; i++) {
        Trial trial = {0};
        passes =
            brief_rules_out(&subject->brief, &inputs.at[i]) ||
            (trial_run(&trial, subject, &inputs.at[i], subject_time_limit(subject), &(Error){0}) &&
             (trial.reason == REASON_NONE || rule_out(&subject->brief, &inputs.at[i])));
        trial_free(&trial);
        progress_report(&progress, i + 1);
    }
    for (size_t i = 0; passes && i < inputs.count; i++)
        fitter->fit.inputs += !brief_rules_out(&subject->brief, &inputs.at[i]);
    progress_finish(&progress);
    free(inputs.at);
    return passes;
}

/* A program would only ignore a word that no field needs, so such terms are not worth telling. */
static void try_terms(Fitter *fitter, const Terms *terms)
{
    Subject subject = {.voice = fitter->given->voice};
    if (!is_over(fitter) && brief_make(&subject.brief, terms, &(Error){0}) &&
        subject.brief.needs_text == subject.brief.problem->has_text &&
        subject.brief.needs_pattern == (subject.brief.problem->pattern.length > 0) &&
        (terms->input == NULL || strchr(terms->input, SENTINEL) == NULL ||
         subject.brief.problem->has_sentinel) &&
        passes_easy_inputs(fitter, &subject)) {
        fitter->fit.kind = passes_all_inputs(fitter, &subject) ? FIT_WHOLLY : FIT_PARTLY;
        fitter->fit.words = brief_words(&subject.brief);
    }
    subject_free(&subject);
}

/* If these pass the easy inputs, nothing else will, and all that may help is to rule some out. */
static void try_given_terms(Fitter *fitter)
{
    Subject subject = {.voice = fitter->given->voice};
    if (brief_make(&subject.brief, &fitter->given->brief.terms, &(Error){0}) &&
        passes_easy_inputs(fitter, &subject)) {
        const bool passes =
            rule_out(&subject.brief, fitter->failure) && passes_all_inputs(fitter, &subject);
        fitter->fit.kind = passes ? FIT_WHOLLY : FIT_AS_ASKED;
        fitter->fit.words = brief_words(&subject.brief);
    }
    subject_free(&subject);
}

static void try_field(Fitter *fitter, Terms terms, const char *prints)
{
    const bool first = fitter->given->brief.problem->first;
    const bool lists_matches = prints == NULL || strcmp(prints, "positions") == 0;
    terms.prints = prints;
    for (int turn = 0; turn <= lists_matches; turn++) {
        if (turn > 0)
            terms.spec.options[OPTION_FIRST] = first ? NULL : "yes";
        for (terms.none = 0; terms.none < NONE_COUNT; terms.none++)
            try_terms(fitter, &terms);
    }
}

static void try_fields(Fitter *fitter, Terms terms)
{
    try_terms(fitter, &terms);
    for (int ignores_words = 0; ignores_words <= 1; ignores_words++) {
        terms.ignores_words = ignores_words;
        try_field(fitter, terms, terms.prints);
        try_field(fitter, terms, NULL);
        for (size_t i = 0; i < fitter->prints.count; i++)
            try_field(fitter, terms, fitter->prints.at[i]);
    }
}

/* A switch of the algorithm's own sets another task, such as aligning all of the text. */
static void try_readings(Fitter *fitter, Terms terms)
{
    try_fields(fitter, terms);
    for (Option option = OPTION_COUNT; option < OPTION_SLOTS; option++) {
        const OptionInfo *info = algorithm_option(terms.spec.algorithm, option);
        Terms switched = terms;
        switched.spec.options[option] = "yes";
        if (info != NULL && info->kind == OPTION_IS_SWITCH && terms.spec.options[option] == NULL)
            try_fields(fitter, switched);
    }
}

static void try_calling(Fitter *fitter, const Calling *calling)
{
    Terms terms = fitter->given->brief.terms;
    ARRAY(const char *) command = {0};
    for (const char *const *word = terms.command; *word != NULL; word++)
        ARRAY_PUSH(&command, *word);
    while (command.count > 1 && word_is_placeholder(command.at[command.count - 1]))
        command.count--;
    for (size_t i = 0; i < MOST_ARGUMENTS; i++)
        ARRAY_PUSH(&command, calling->arguments[i]);
    ARRAY_PUSH(&command, NULL);
    terms.command = command.at;
    terms.input = calling->input;
    /* With its arguments swapped, a wrong program too easily passes for another task's. */
    (calling->input != NULL ? try_readings : try_fields)(fitter, terms);
    fitter->fit.changes_call = fitter->fit.kind != FIT_NONE;
    free(command.at);
}

static bool is_silent(const Fitter *fitter)
{
    for (size_t i = 0; i < fitter->results.count; i++) {
        const ProcessResult *result = &fitter->results.at[i];
        if (result->output.length > 0 || result->code != 0)
            return false;
    }
    return fitter->results.count > 0;
}

/* Whether it prints something else for one easy input than for another. */
static bool heeds(Fitter *fitter, const Brief *brief)
{
    char *first = NULL;
    bool differs = false;
    for (size_t i = 0; !differs && !fitter->has_hung && i < fitter->easy.count; i++) {
        const ProcessResult *result = result_of(fitter, brief, &fitter->easy.at[i]);
        const char *output = result != NULL ? buffer_text(&result->output) : "";
        first = first != NULL ? first : copy_string(output);
        differs = !fitter->has_hung && strcmp(first, output) != 0;
    }
    free(first);
    return differs;
}

/* When no terms fit, its failure may still be one that says nothing about its search. */
static void explain_misfit(Fitter *fitter)
{
    const Brief *given = &fitter->given->brief;
    Terms terms = given->terms;
    terms.input = CALLINGS[0].input;
    Brief fed = {0};
    if (given->terms.input == NULL && !heeds(fitter, given) &&
        brief_make(&fed, &terms, &(Error){0}) && heeds(fitter, &fed))
        fitter->fit = (Fit){FIT_READS_INPUT, brief_words(&fed), .changes_call = true};
    else if (is_silent(fitter))
        fitter->fit.kind = FIT_SILENT;
    problem_free(fed.problem);
}

Fit fit_find(const Subject *subject, const Input *failure, const Error *error)
{
    Fitter fitter = {subject, failure, error, inputs_make_easy(subject->brief.problem),
                     .pace = {.runs = subject->runs, .slowest_ms = subject->slowest_ms}};
    fitter.prints = terms_likely_prints(subject->brief.problem->algorithm);
    /* If no run has ended, it is no use to call it in that way again. */
    if (subject->slowest_ms > 0) {
        try_given_terms(&fitter);
        try_readings(&fitter, subject->brief.terms);
    }
    for (size_t i = 0; !is_over(&fitter) && i < COUNT_OF(CALLINGS); i++)
        try_calling(&fitter, &CALLINGS[i]);
    if (!is_over(&fitter) && subject->slowest_ms > 0)
        explain_misfit(&fitter);
    for (size_t i = 0; i < fitter.results.count; i++)
        process_result_free(&fitter.results.at[i]);
    free(fitter.results.at);
    free(fitter.easy.at);
    strings_free(&fitter.prints);
    dictionary_free(&fitter.calls);
    return fitter.fit;
}
