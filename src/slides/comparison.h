/* Several algorithms on one input: their counts, and the figures that are made of them.
 *
 * No events are kept, so the text may be a novel. Each figure draws from the top of its area, which
 * has to be 78 columns wide or more, and as high as its `rows` function says. */
#ifndef SLIDES_COMPARISON_H
#define SLIDES_COMPARISON_H

#include "slides/canvas.h"
#include "trace/state.h"

/* Borrows what it points to. The input's own algorithm is ignored, and each algorithm gets those
 * of the options that it takes. */
typedef struct {
    ProblemSpec input;
    const Algorithm *const *algorithms;
    size_t count; /* at least 1 */
} Lineup;

typedef enum {
    MEASURE_COMPARISONS, /* these five count events of the search */
    MEASURE_FALLBACKS,
    MEASURE_HASH_ROLLS,
    MEASURE_TRANSITIONS,
    MEASURE_SPURIOUS_HITS,
    MEASURE_PREPROCESSING, /* all events of that phase */
    MEASURE_COUNT,
} Measure;

/* In JSON, and in the catalogs after "measure.". */
extern const char *const MEASURE_NAMES[MEASURE_COUNT];

/* Where an algorithm is after some steps. A step is a comparison, a hash roll or a transition. */
typedef struct {
    Event step; /* the last of them */
    size_t matches;
} Stride;

typedef struct {
    const Algorithm *algorithm;
    const Procedure *procedures[PHASE_COUNT]; /* the last of each phase, or NULL */
    char *refusal; /* NULL, or the limit that it is past; then its counts are 0 */

    size_t counts[MEASURE_COUNT];
    size_t steps;
    size_t matches;

    size_t pace; /* the steps in a stride: a power of 2 */
    ARRAY(Stride) strides;
} Entrant;

typedef struct {
    Problem *problem; /* of the first algorithm that took the input */
    Entrant *entrants;
    size_t count;
} Comparison;

typedef enum { COMPARE_COUNTS, COMPARE_WITH_RACE } ComparisonDepth;

/* Runs them all. Fails on bad input, and if every one of them is past a limit. */
Comparison *comparison_create(const Lineup *lineup, ComparisonDepth depth, Error *error);

/* Accepts NULL. */
void comparison_free(Comparison *comparison);

/* The race, a lane each, for a comparison made COMPARE_WITH_RACE. Its frames are numbered from 0.
 * Each is one step further, or on a long input so many steps that there are about 100 at most. */
size_t race_frame_count(const Comparison *comparison);
int race_rows(const Comparison *comparison);
void race_draw(Area area, const Comparison *comparison, size_t frame);

/* The counts of one phase as bars, each algorithm's beside its cost. */
int bars_rows(const Comparison *comparison, Phase phase);
void bars_draw(Area area, const Comparison *comparison, Phase phase);

/* The cost table alone, from the catalog entries PROCEDURE.cost. It follows the options: the
 * automaton's O(m·|Σ|) needs the build "fast". */
int costs_rows(const Comparison *comparison);
void costs_draw(Area area, const Comparison *comparison);

/* How the steps grow as the text is written twice, four times and eight times over. */
typedef struct Growth Growth;

typedef enum {
    DOUBLE_TEXT,
    DOUBLE_BOTH, /* the pattern too, by more of its first symbol: aab, aaaaab, … */
} Doubling;

Growth *growth_create(const Lineup *lineup, Doubling doubling, Error *error);

/* Accepts NULL. */
void growth_free(Growth *growth);

int growth_rows(const Growth *growth);
void growth_draw(Area area, const Growth *growth);

#endif
