/* Looking for the terms that a program was written to, among the usual ones. */
#ifndef JUDGE_FIT_H
#define JUDGE_FIT_H

#include "judge/trial.h"

typedef enum {
    FIT_NONE,
    FIT_SILENT,      /* it prints nothing, however it is called */
    FIT_READS_INPUT, /* it heeds standard input and no arguments, but no terms make it right */
    FIT_AS_ASKED,    /* it answers easy inputs on the terms that were given, so it has a bug */
    FIT_PARTLY,      /* it answers them on other terms, but has a bug there */
    FIT_WHOLLY,      /* it is right on every input, on other terms */
} FitKind;

typedef struct {
    FitKind kind;
    Strings words;     /* the command line from "judge" on, or an example if it reads input */
    bool changes_call; /* the program never got its input, so its failure shows nothing */
    size_t inputs;     /* how many it has passed */
} Fit;

/* For a subject that has first failed on that input. The error only shows progress. */
Fit fit_find(const Subject *subject, const Input *failure, const Error *error);

#endif
