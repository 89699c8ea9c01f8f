/* A table with a cell for each symbol, as the algorithms that skip all use. */
#ifndef ALGORITHMS_SYMBOL_TABLE_H
#define ALGORITHMS_SYMBOL_TABLE_H

#include "trace/answers.h"
#include "trace/emit.h"

/* A table of layout_by_symbol, with `value` written to every cell. Index it with
 * problem_symbol_column. */
Index *symbol_table_create(Bus *bus, uint8_t line, const Problem *problem, uint8_t table,
                           Index value);

/* The members of a Procedure that creates one on line 1, and fills it from P on lines 2 and 3. */
#define SYMBOL_TABLE_PROCEDURE                                                                     \
    .phase = PHASE_PREPROCESS, .variables = "mj", .cursor = 'j', .key_lines = LINE(1) | LINE(3),   \
    .picture = "symbol-table"

/* The table of moves for a search in which T[s + decider] decides: each brings the nearest copy of
 * that symbol in P under it. It has to be the algorithm's first table. */
const Index *shift_table_build(Bus *bus, const Problem *problem, Index decider);

/* That table as a field, and the members of its Table and of the Procedure that searches by it. */
extern const Field FIELD_SHIFT_TABLE;

#define SHIFT_TABLE "shift_table", "shift", layout_by_symbol, 0, HOLDS_SKIPS

#define SHIFT_SEARCH_PROCEDURE                                                                     \
    .phase = PHASE_SEARCH, .variables = "nmsjd", .shift = 's', .probe = 'j', .stride = 'd',        \
    .picture = "skip", .views = {"history"}

#endif
