/* An algorithm's tables for one problem, and which cell an event fills. A table is given by its
 * index in the descriptor, and a cell by its number in the layout. */
#ifndef TRACE_TABLES_H
#define TRACE_TABLES_H

#include "trace/problem.h"

enum { NO_TABLE = -1 };

typedef struct {
    int table; /* or NO_TABLE */
    Index cell;
} TableCell;

/* Its columns are numbered as the listing does by default; see table_origin. */
Layout table_layout(const Problem *problem, int table);

Index table_rows(const Problem *problem, int table);
Index table_columns(const Problem *problem, int table);

/* The algorithm's first table with that content, or with that label; NO_TABLE if it has none. */
int table_holding(const Algorithm *algorithm, TableContent content);
int table_with_label(const Algorithm *algorithm, const char *label);

/* The table that stands by the pattern in a procedure's picture: the one that it names ("" for
 * none), or else the first with a cell for each symbol of P, if there is one. */
int procedure_table(const Algorithm *algorithm, const Procedure *procedure);

/* The cell that takes the event's `value`. */
TableCell cell_filled_by(const Problem *problem, const Event *event);

/* A cell's content for formulas and sentences, as its layout has it: a number, a symbol or bits. */
Value cell_value(const Problem *problem, const Layout *layout, int64_t content);
Value table_cell_value(const Problem *problem, int table, int64_t content);

#endif
