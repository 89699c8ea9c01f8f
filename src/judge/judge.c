#include "judge/judge.h"

#include "base/integers.h"
#include "base/progress.h"
#include "homework/grading/shifts.h"
#include "judge/shrink.h"
#include "judge/suspects.h"
#include "system/progress_line.h"

enum { SHRINKING_MS = 20 * 1000, WITNESSES = 50 };

static Inputs inputs_within(const Brief *brief)
{
    Inputs inputs = inputs_make(brief->problem);
    size_t kept = 0;
    for (size_t i = 0; i < inputs.count; i++)
        if (!brief_rules_out(brief, &inputs.at[i]))
            inputs.at[kept++] = inputs.at[i];
    inputs.count = kept;
    return inputs;
}

static bool find_failure(Subject *subject, const Inputs *inputs, Ruling *ruling, Error *error)
{
    Progress progress = progress_start(error, "progress.inputs");
    Trial *trial = &ruling->smallest;
    bool ok = true;
    while (ok && trial->reason == REASON_NONE && ruling->inputs < inputs->count) {
        trial_free(trial);
        ok = trial_run(trial, subject, &inputs->at[ruling->inputs++], subject_time_limit(subject),
                       error);
        ruling->traces += trial->is_traced;
        progress_report(&progress, ruling->inputs);
    }
    progress_finish(&progress);
    return ok;
}

/* The inputs that follow include those that tell the named mistakes apart. */
static void hear_witnesses(Subject *subject, const Inputs *inputs, size_t first,
                           int64_t deadline_ms, const Error *error)
{
    Progress progress = progress_start(error, "progress.inputs");
    bool goes_on = true;
    for (size_t i = first; goes_on && i < first + WITNESSES && i < inputs->count; i++) {
        const int64_t limit =
            min_int64(subject_time_limit(subject), deadline_ms - clock_milliseconds());
        Trial trial = {0};
        goes_on = limit > 0 && trial_run(&trial, subject, &inputs->at[i], limit, &(Error){0}) &&
                  trial.reason != REASON_TIMEOUT;
        trial_free(&trial);
        progress_report(&progress, i + 1);
    }
    progress_finish(&progress);
}

static void name_failure(Subject *subject, const Inputs *inputs, Ruling *ruling,
                         int64_t time_left_ms, const Error *error)
{
    Trial *failure = &ruling->smallest;
    if (failure->is_endless && time_left_ms > 0) {
        suspects_name_hang(failure, subject);
    } else if (failure->reason == REASON_WRONG && failure->mark.diagnosis == DIAGNOSIS_NONE &&
               subject->brief.printed_count == 1 &&
               !shifts_are_equal(&failure->expected, &failure->got)) {
        hear_witnesses(subject, inputs, ruling->inputs, clock_milliseconds() + time_left_ms, error);
        suspects_name(failure, subject);
    }
}

static void study_failure(Subject *subject, const Inputs *inputs, Ruling *ruling,
                          const Error *error)
{
    const bool hangs = ruling->smallest.reason == REASON_TIMEOUT;
    const int64_t allowed_ms = hangs ? subject_time_to_shrink_hang(subject) : SHRINKING_MS;
    const int64_t deadline_ms = clock_milliseconds() + allowed_ms;
    ruling->was_cut_short = !shrink(&ruling->smallest, subject, deadline_ms, error);
    const int64_t time_left_ms = hangs ? allowed_ms : deadline_ms - clock_milliseconds();
    const Input *first = &inputs->at[ruling->inputs - 1];
    /* No terms mend a hang that comes after right answers, and looking would wait again. */
    if (!hangs || ruling->inputs == 1 || skip_of(first) < SKIP_COUNT)
        ruling->fit = fit_find(subject, first, error);
    if (!ruling->fit.changes_call)
        name_failure(subject, inputs, ruling, time_left_ms, error);
}

bool judge(Subject *subject, Ruling *ruling, Error *error)
{
    *ruling = (Ruling){0};
    const Inputs inputs = inputs_within(&subject->brief);
    const bool ok = find_failure(subject, &inputs, ruling, error);
    if (ok && ruling->smallest.reason != REASON_NONE)
        study_failure(subject, &inputs, ruling, error);
    free(inputs.at);
    return ok;
}

void ruling_free(Ruling *ruling)
{
    trial_free(&ruling->smallest);
    strings_free(&ruling->fit.words);
}
