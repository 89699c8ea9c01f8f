/* One run of the program, and what is to be said of it. */
#ifndef JUDGE_TRIAL_H
#define JUDGE_TRIAL_H

#include "homework/grading/marks.h"
#include "judge/terms.h"
#include "system/process.h"

typedef enum {
    REASON_NONE, /* the run is right */
    REASON_WRONG,
    REASON_CRASH,
    REASON_TIMEOUT,
    REASON_UNREADABLE,
    REASON_COUNT
} Reason;

typedef struct {
    Input input;
    Problem *problem;   /* the field's; after a wrong trace, in the variant that is nearest to it */
    const Field *field; /* the first that is printed wrongly, or else the last */
    Reason reason;
    Numbers expected;
    Numbers got; /* only if the reason is none or wrong; matches are in ascending order */
    bool is_traced;
    bool is_endless; /* it was stopped, for its time or for its output */
    FieldMark mark;  /* its texts and diagnosis, if there is a reason */
    Buffer errors;   /* what the program wrote to its standard error; any bytes */
} Trial;

/* What the program has answered to an input, for telling its mistake later. */
typedef struct {
    Input input;
    Numbers got;
} Observation;

/* The program under judgement. Fill in the first two, and free it with subject_free. */
typedef struct {
    Brief brief;
    Voice voice;

    size_t runs;
    int64_t slowest_ms; /* of the runs that have ended; 0 if none has */
    ARRAY(Observation) observations;
} Subject;

/* How long the next run may take: ten times the slowest so far, within 2 to 8 seconds. The very
 * first may have to load or compile, and gets 6. */
int64_t subject_time_limit(const Subject *subject);

/* A shorter one, for a run that may well hang. To pass it proves nothing. */
int64_t subject_short_limit(const Subject *subject);

/* What is left for shrinking, if a hang is to be reported within 10 seconds of its start. Nothing,
 * if no run has ended: the program may only be slow to start, and a shorter wait would tell less.
 */
int64_t subject_time_to_shrink_hang(const Subject *subject);

void subject_free(Subject *subject);

/* Fails only if the program cannot be started. Free the trial in any case. */
bool trial_run(Trial *trial, Subject *subject, const Input *input, int64_t time_limit_ms,
               Error *error);

/* Judges a run on that input, which may have been made for another subject. */
void trial_judge(Trial *trial, const Subject *subject, const Input *input,
                 const ProcessResult *result);

/* The other half of trial_run. Free the result if it succeeds. */
bool subject_run(Subject *subject, const Input *input, int64_t time_limit_ms, ProcessResult *result,
                 Error *error);

/* Makes it a trial of that field, with the answer that is expected. */
void trial_ask(Trial *trial, const Brief *brief, Printed printed);

void trial_condemn(Trial *trial, Reason reason, const Voice *voice, const char *key,
                   const Arg *args);

void trial_free(Trial *trial);

#endif
