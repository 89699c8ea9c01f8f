#include "judge/trial.h"

#include "base/integers.h"
#include "judge/call.h"
#include "judge/output.h"

#include <signal.h>
#include <string.h>

enum { FIRST_TIME_MS = 6000, LEAST_TIME_MS = 2000, MOST_TIME_MS = 8000 };
enum { LEAST_SHORT_TIME_MS = 250, SLOWNESS_ALLOWED = 10, OUTPUT_LIMIT_MIB = 16 };
enum { SHRINKING_A_HANG_MS = 3000, WHOLE_HANG_MS = 9000 };

int64_t subject_time_limit(const Subject *subject)
{
    if (subject->runs == 0)
        return FIRST_TIME_MS;
    return max_int64(LEAST_TIME_MS,
                     min_int64(SLOWNESS_ALLOWED * subject->slowest_ms, MOST_TIME_MS));
}

int64_t subject_short_limit(const Subject *subject)
{
    if (subject->slowest_ms == 0)
        return LEAST_TIME_MS;
    return min_int64(LEAST_SHORT_TIME_MS + 2 * subject->slowest_ms, subject_time_limit(subject));
}

int64_t subject_time_to_shrink_hang(const Subject *subject)
{
    if (subject->slowest_ms == 0)
        return 0;
    /* It has been waited for, and will be again: to confirm the smaller input, and to name it. */
    const int64_t waiting = 2 * subject_time_limit(subject) + subject_short_limit(subject);
    return max_int64(0, min_int64(SHRINKING_A_HANG_MS, WHOLE_HANG_MS - waiting));
}

void subject_free(Subject *subject)
{
    for (size_t i = 0; i < subject->observations.count; i++)
        free(subject->observations.at[i].got.at);
    free(subject->observations.at);
    problem_free(subject->brief.problem);
}

bool subject_run(Subject *subject, const Input *input, int64_t time_limit_ms, ProcessResult *result,
                 Error *error)
{
    Problem *problem = task_problem(subject->brief.problem, input);
    Invocation call = call_make(&subject->brief.terms, problem);
    const Process process = {(const char *const *)call.words.at, &call.input, time_limit_ms,
                             (size_t)OUTPUT_LIMIT_MIB << 20};
    const bool ok = process_run(&process, result, error);
    subject->runs++;
    if (ok && result->ending != PROCESS_TOO_SLOW)
        subject->slowest_ms = max_int64(subject->slowest_ms, result->milliseconds + 1);
    call_free(&call);
    problem_free(problem);
    return ok;
}

void trial_ask(Trial *trial, const Brief *brief, Printed printed)
{
    const Input input = trial->input;
    trial_free(trial);
    Problem task = *brief->problem;
    task.spec = spec_for_algorithm(&task.spec, printed.algorithm);
    *trial = (Trial){input, task_problem(&task, &input), printed.field};
    Answers answers;
    answers_solve(&answers, trial->problem, &(FieldList){{printed.field}, 1}, &(Error){0});
    trial->expected = answers.at[0].values;
}

void trial_condemn(Trial *trial, Reason reason, const Voice *voice, const char *key,
                   const Arg *args)
{
    trial->reason = reason;
    say(&trial->mark.message, voice, key, args);
}

void trial_judge(Trial *trial, const Subject *subject, const Input *input,
                 const ProcessResult *result)
{
    const Voice *voice = &subject->voice;
    *trial = (Trial){*input};
    trial_ask(trial, &subject->brief, subject->brief.printed[0]);
    if (result->ending == PROCESS_TOO_SLOW)
        trial_condemn(trial, REASON_TIMEOUT, voice, "judge.timeout",
                      ARGS(NUM("seconds", result->milliseconds / 1000),
                           NUM("has_ever_ended", subject->slowest_ms > 0)));
    else if (result->ending == PROCESS_TOO_TALKATIVE)
        trial_condemn(trial, REASON_UNREADABLE, voice, "judge.endless",
                      ARGS(NUM("limit", OUTPUT_LIMIT_MIB)));
    else if (result->ending == PROCESS_SIGNALLED)
        trial_condemn(trial, REASON_CRASH, voice, "judge.signal",
                      ARGS(NUM("number", result->code), STR("name", strsignal(result->code)),
                           NUM("is_memory", result->code == SIGSEGV || result->code == SIGBUS)));
    else if (result->code != 0)
        trial_condemn(trial, REASON_CRASH, voice, "judge.status",
                      ARGS(NUM("status", result->code)));
    else
        output_judge(trial, &subject->brief, &result->output, voice);
    trial->is_endless =
        result->ending == PROCESS_TOO_SLOW || result->ending == PROCESS_TOO_TALKATIVE;
}

static void observe(Subject *subject, const Trial *trial)
{
    Observation observation = {trial->input};
    /* No mistake gives more than a shift for each symbol. */
    for (size_t i = 0; i < trial->got.count && i <= LONGEST_WORD; i++)
        ARRAY_PUSH(&observation.got, trial->got.at[i]);
    ARRAY_PUSH(&subject->observations, observation);
}

bool trial_run(Trial *trial, Subject *subject, const Input *input, int64_t time_limit_ms,
               Error *error)
{
    ProcessResult result;
    *trial = (Trial){0};
    if (!subject_run(subject, input, time_limit_ms, &result, error))
        return false;
    trial_judge(trial, subject, input, &result);
    if (trial->reason == REASON_NONE || trial->reason == REASON_WRONG)
        observe(subject, trial);
    trial->errors = result.errors;
    buffer_free(&result.output);
    return true;
}

void trial_free(Trial *trial)
{
    problem_free(trial->problem);
    free(trial->expected.at);
    free(trial->got.at);
    buffer_free(&trial->mark.message);
    buffer_free(&trial->mark.comparison);
    buffer_free(&trial->mark.explanation);
    buffer_free(&trial->errors);
    *trial = (Trial){0};
}
