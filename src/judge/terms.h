/* The terms of a task: how the program gets its input, and what it prints.
 *
 * They are kept as the flags give them, so that a report can spell them out again. */
#ifndef JUDGE_TERMS_H
#define JUDGE_TERMS_H

#include "judge/inputs.h"
#include "trace/answers.h"

/* What stands for no match, besides nothing, −1 and "none". */
typedef enum { NONE_AS_USUAL, NONE_IS_LENGTH, NONE_IS_ZERO, NONE_COUNT } NoneWord;
extern const char *const NONE_NAMES[NONE_COUNT];

/* Inputs that a task may rule out. */
typedef enum { SKIP_EMPTY_TEXT, SKIP_LONG_PATTERN, SKIP_COUNT } Skip;
extern const char *const SKIP_NAMES[SKIP_COUNT];

/* It borrows its strings. */
typedef struct {
    ProblemSpec spec;           /* the algorithm and its options */
    const char *const *command; /* ends with NULL */
    const char *input;          /* the template of the standard input, or NULL */
    const char *prints;         /* the names of fields; NULL for the shifts */
    NoneWord none;
    bool skips[SKIP_COUNT];
    bool ignores_words;
} Terms;

/* Reads a list such as "empty-text,long-pattern". NULL changes nothing. */
bool terms_read_skips(Terms *terms, const char *list, Error *error);

/* The first kind that the input is of, or SKIP_COUNT. */
Skip skip_of(const Input *input);

/* Adds the flags for the options that the problem was given. */
void problem_add_flags(Strings *words, const Problem *problem);

/* A field may be another algorithm's, since one task may ask for both π and the Z values. */
typedef struct {
    const Algorithm *algorithm;
    const Field *field;
} Printed;

enum { MOST_PRINTED = 4 };

/* Terms that have been checked. */
typedef struct {
    Terms terms;
    Problem *problem; /* with the options, and with a pattern and a text if the program gets them */
    Printed printed[MOST_PRINTED];
    size_t printed_count;
    bool needs_pattern, needs_text; /* for one of those */
} Brief;

/* Free the brief's problem in any case. */
bool brief_make(Brief *brief, const Terms *terms, Error *error);

bool brief_rules_out(const Brief *brief, const Input *input);

/* The words of the command line that judges on these terms, from "judge" on. */
Strings brief_words(const Brief *brief);

/* What tasks on that algorithm ask a program to print, as values of --prints, the likeliest first.
 */
Strings terms_likely_prints(const Algorithm *algorithm);

/* Whether the field lists the matches, from 0 or from 1. */
bool field_lists_matches(const Field *field);

/* What a field that lists the matches calls shift 0. */
int field_origin(const Field *field);

#endif
