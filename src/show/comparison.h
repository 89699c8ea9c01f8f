/* Several algorithms on one input, and what each has counted. No events are kept, so the text may
 * be a novel. charts.h draws the result. */
#ifndef SHOW_COMPARISON_H
#define SHOW_COMPARISON_H

#include "trace/measures.h"
#include "trace/problem.h"

/* Borrows what it points to. The input's own algorithm is ignored, and each algorithm gets those
 * of the options that it takes. */
typedef struct {
    ProblemSpec input;
    const Algorithm *const *algorithms;
    size_t count; /* at least 1 */
} Lineup;

/* Where an algorithm is after some steps (see WorkMeasure). A repeated comparison is no step. */
typedef struct {
    Event step; /* the last of them */
    size_t matches;
} Stride;

typedef struct {
    const Algorithm *algorithm;
    const char *costs[PHASE_COUNT]; /* see entrant_cost */
    char *refusal;                  /* NULL, or the limit that it is past; then its counts are 0 */
    Tally tally;
    size_t distinct; /* comparisons, with a pair that is tested twice running counted once */
    size_t steps;
    size_t matches;
    ARRAY(Stride) strides; /* one for each `pace` steps; none if no race was asked for */
} Entrant;

typedef struct {
    Problem *problem; /* of the first algorithm that took the input */
    Entrant *entrants;
    size_t count;
    size_t most_steps;
    size_t pace; /* 1, or on a long input so many that the slowest takes about 100 strides */
} Comparison;

typedef enum { COMPARE_COUNTS, COMPARE_WITH_RACE } ComparisonDepth;

/* A race is of windows that slide along one text, after one pattern. */
static inline bool algorithm_can_race(const Algorithm *algorithm)
{
    return algorithm_has_window(algorithm);
}

/* Runs them all. Fails on bad input, on an algorithm that cannot race, and if every one of them is
 * past a limit. */
Comparison *comparison_create(const Lineup *lineup, ComparisonDepth depth, Error *error);

/* Accepts NULL. */
void comparison_free(Comparison *comparison);

/* One bar of a chart. */
typedef struct {
    const char *name; /* in the catalogs after "measure." */
    size_t count;
    bool is_setback;
} Amount;

typedef struct {
    Amount at[MOST_MEASURES];
    size_t count; /* at least 1 */
} Amounts;

/* What is worth showing of a phase: all events of the preprocessing, or the algorithm's measures.
 */
Amounts entrant_amounts(const Entrant *entrant, Phase phase);

size_t entrant_count(const Entrant *entrant, const WorkMeasure *measure);

/* The catalog entry PROCEDURE.cost of that phase, or "0" if the algorithm has none. */
const char *entrant_cost(const Entrant *entrant, Phase phase);

#endif
