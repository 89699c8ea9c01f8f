/* Comma-separated values, as spreadsheets write and read them. */
#ifndef BASE_CSV_H
#define BASE_CSV_H

#include "base/buffer.h"
#include "base/memory.h"

#include <stdbool.h>

typedef struct {
    Strings cells;
    size_t line;      /* on which it starts, from 1 */
    bool is_unclosed; /* a quote runs on to the end of the file */
} CsvRow;

/* Start with {text, separator}. Lines end with LF. A separator of 0 makes each line one cell. */
typedef struct {
    const char *rest;
    char separator;
    size_t lines_read;
} CsvReader;

/* Replaces the contents of `row`, which starts as {0}. At the end it frees them and is false. */
bool csv_next(CsvReader *reader, CsvRow *row);
void csv_row_free(CsvRow *row);

/* Adds a cell that a spreadsheet will take as text, whichever separator it splits at: an
 * apostrophe goes before any sign that could start a formula. */
void csv_add_text(Buffer *out, const char *text);

#endif
