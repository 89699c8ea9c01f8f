/* An algorithm's tables as a moment has them. A cell is · until it is filled and ? while it is
 * being worked out; one that is read or written says so, and a spurious hit's hash is flagged. */
#ifndef PANELS_TABLE_ROWS_H
#define PANELS_TABLE_ROWS_H

#include "draw/forms.h"
#include "explain/moment.h"

/* For a table of one row among other rows, with its first cell in that column. The first makes room
 * for its cells and pins those in use, so it comes before any row is added. */
void table_prepare_row(Tiles *rows, const Moment *moment, int table, Index first_column);
TileRow *table_add_row(Tiles *rows, const Moment *moment, int table, Index first_column);

/* One cell, for a table that runs down a grid. */
void table_put_cell(TileRow *row, Index column, const Moment *moment, int table, Index cell);

/* A table by itself, as a grid under its own headings, with the cells in use pinned. In δ, the
 * symbols that are not in P share a row. */
Form *table_add_grid(Forms *forms, const Moment *moment, int table);

/* The same with the words that are written along its axes. */
Form *table_add_grid_with_words(Forms *forms, const Moment *moment, int table);

/* And with that cell in sight, whether or not the event uses it. */
Form *table_add_grid_around(Forms *forms, const Moment *moment, int table, Index cell);

#endif
