/* Textbook matchers, each of which can be run with any one small change: a mutant. They share
 * nothing with matchtrace's own algorithms. */
#ifndef SUPPORT_MUTANTS_H
#define SUPPORT_MUTANTS_H

#include "judge/inputs.h"

/* The place that is changed, and how. Place 0 changes nothing. */
typedef struct {
    int place;
    int way;
} Mutant;

typedef ARRAY(Mutant) Mutants;

typedef struct Execution Execution;

typedef struct {
    const char *name;
    const char *algorithm; /* as which it is judged */
    void (*search)(Execution *run, int m, int n);
    int modulus;
} Matcher;

extern const Matcher MATCHERS[];
extern const size_t MATCHER_COUNT;

/* All that the matcher has. The caller frees `at`. */
Mutants mutants_of(const Matcher *matcher);

/* The line of mutants.c that it changes. */
int mutant_line(Mutant mutant);

/* Whether it ends, and reports the shifts that a plain search does. Memory is as forgiving as can
 * be: what lies outside an array reads as 0, and no mutant is caught by a crash. */
bool mutant_agrees(const Matcher *matcher, Mutant mutant, const Input *input, bool stops_at_first);

#endif
