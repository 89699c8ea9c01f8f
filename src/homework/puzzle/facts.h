/* What a formula can say about a whole run. Recipes and the conditions of invented inputs use it.
 *
 *   n  m  pattern_count  q …     the problem's lengths and options (see trace/variants.h)
 *   symbols                      how many different ones text and pattern have
 *   matches  overlaps  spurious  comparisons  fallbacks  moves      counts of the search
 *   reach                        the first symbol after the last match
 *   table_fallbacks              those of the preprocessing
 *   FIELD                        an answer that is a number, or else how many cells it has
 *   FIELD[i]  largest_FIELD      a cell, counted as on a sheet; the largest of them, or 0
 *
 * Any other name is that of the moment at the run's end, such as T[i] or δ(q, a). An answer and a
 * moment take a further run each, so a formula that is mostly false should have them last. */
#ifndef HOMEWORK_PUZZLE_FACTS_H
#define HOMEWORK_PUZZLE_FACTS_H

#include "base/formula.h"
#include "trace/answers.h"

/* A plain value that borrows the problem. */
typedef struct {
    const Problem *problem;
    Tally tally;
    Index overlaps;
    Index reach;
} Facts;

/* Fails if the run has more events than that. */
bool facts_gather(Facts *facts, const Problem *problem, size_t most_events, Error *error);

/* Borrows the facts. */
Scope facts_scope(const Facts *facts);

/* The same without the names that take a further run. Counts of the search need a text. */
Value facts_look_up(const Facts *facts, const char *name);

/* The field that a name such as "pi" or "largest_pi" is about, or NULL. */
const Field *fact_field(const Algorithm *algorithm, const char *name);

#endif
