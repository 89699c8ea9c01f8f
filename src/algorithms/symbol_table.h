/* A table with a cell for each symbol, as the algorithms that skip all use. */
#ifndef ALGORITHMS_SYMBOL_TABLE_H
#define ALGORITHMS_SYMBOL_TABLE_H

#include "trace/emit.h"

/* A TABLE_BY_SYMBOL with `value` written to every cell. Index it with problem_symbol_column. */
Index *symbol_table_create(Bus *bus, uint8_t line, const Problem *problem, uint8_t table,
                           Index value);

#endif
