/* Judging a student's program: on which input, if any, is it wrong? */
#ifndef JUDGE_JUDGE_H
#define JUDGE_JUDGE_H

#include "judge/fit.h"

typedef struct {
    size_t inputs;      /* of the seeded ones, how many were run: all, or up to the first failure */
    size_t traces;      /* how many of those runs printed one */
    Trial smallest;     /* its reason is REASON_NONE if the program is right */
    bool was_cut_short; /* shrinking ran out of time */
    Fit fit;            /* if it is wrong */
} Ruling;

/* Fails only if the program cannot be started. Free the ruling in any case. */
bool judge(Subject *subject, Ruling *ruling, Error *error);

void ruling_free(Ruling *ruling);

/* The reports. docs/own-program.md describes them. */
void ruling_add_text(Buffer *out, const Ruling *ruling, const Subject *subject);
void ruling_add_json(Buffer *out, const Ruling *ruling, const Subject *subject);
void ruling_add_gradescope(Buffer *out, const Ruling *ruling, const Subject *subject);

#endif
