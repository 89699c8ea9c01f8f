/* What a formula can say about a whole run. Recipes and the conditions of invented inputs use it.
 *
 *   n  m  pattern_count  q …     the problem's lengths and options (see trace/variants.h)
 *   symbols                      how many different ones text and pattern have
 *   matches  overlaps  spurious  comparisons  fallbacks  moves      counts of the search
 *   reach                        the first symbol after the last match
 *   table_fallbacks              those of the preprocessing
 *   FIELD  FIELD[i]  border(x) …      as in explain/run_names.h, and counted as on a sheet; but
 *                                a list of numbers is how many cells it has
 *   largest_FIELD                the largest of them, or 0
 *
 * Any other name is that of the moment at the run's end, such as q, T[i] or δ(q, a). An answer and
 * a moment take a further run each, so a formula that is mostly false should have them last. */
#ifndef HOMEWORK_PUZZLE_FACTS_H
#define HOMEWORK_PUZZLE_FACTS_H

#include "explain/run_names.h"

/* Borrows the problem. */
typedef struct {
    const Problem *problem;
    Tally tally;
    Index overlaps;
    Index reach;
    WordStore *words; /* the answers that a formula has used as words */
} Facts;

/* Fails if the run has more events than that. Call facts_free afterwards in any case. */
bool facts_gather(Facts *facts, const Problem *problem, size_t most_events, Error *error);
void facts_free(Facts *facts);

/* Borrows the facts. */
Scope facts_scope(const Facts *facts);

/* The same without the names that take a further run. Counts of the search need a text. */
Value facts_look_up(const Facts *facts, const char *name);

/* The field that a name such as "pi" or "largest_pi" is about, or NULL. */
const Field *fact_field(const Algorithm *algorithm, const char *name);

#endif
