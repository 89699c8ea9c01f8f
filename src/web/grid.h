/* An answer field as boxes to fill in or tick, under the pattern or text that they belong to. */
#ifndef WEB_GRID_H
#define WEB_GRID_H

#include "homework/sheet/sheet.h"
#include "trace/answers.h"
#include "web/calls.h"

/* Adds the field to a list, with its question and what the sheet answers already. Returns the
 * number of its boxes. Of `right`, it tells only what the question does too, such as a table's
 * length. */
size_t grid_add(cJSON *list, const Sheet *sheet, const Problem *problem, const Answer *right,
                const Voice *voice);

/* Adds the sheet's lines for what was typed: an array with a string for each box, line after line.
 * An empty array is the empty list. Only numbers are written, and any other word is an error,
 * which leaves the index of its box in *faulty. */
bool grid_add_lines(Buffer *out, const cJSON *typed, const Problem *problem, const Field *field,
                    size_t *faulty, Error *error);

#endif
