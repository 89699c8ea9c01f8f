/* Filling in the tables of a worksheet, for worksheet.c and worksheet_tables.c. */
#ifndef EXPORT_WORKSHEET_CELLS_H
#define EXPORT_WORKSHEET_CELLS_H

#include "export/worksheet.h"

/* Our own words, with T and P renamed. */
void put_label(const Worksheet *sheet, DocumentCell *cell, const char *label);

/* A row of numbers from `first` on, in the columns after the first. */
void put_indices(Block *block, size_t row, Index first);

/* A symbol to a cell, from the column `column` on. */
void put_symbols(Block *block, size_t row, size_t column, Symbols symbols);

/* Nothing, on a blank worksheet. */
void put_answer(const Worksheet *sheet, DocumentCell *cell, int64_t number);

/* Whether worksheet_add_table shows how the table comes about, and not only its cells. */
bool worksheet_has_own_form(const Problem *problem, int table);

#endif
