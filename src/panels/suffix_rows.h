/* What the pictures of a suffix array share. They know its tables and variables by the names that
 * its listings use. */
#ifndef PANELS_SUFFIX_ROWS_H
#define PANELS_SUFFIX_ROWS_H

#include "draw/forms.h"
#include "explain/moment.h"

/* A variable that points into the text or at a row; NOWHERE unless it is from 0 to n − 1. */
Index suffix_variable(const Moment *moment, char name);

/* A cell of the table with that label at a step; likewise. */
Index suffix_cell(const Moment *moment, const char *label, Index cell, size_t step);

/* The rows from l up to r, with each end replaced by its entry of `rows` once that is known. Before
 * the search, all. */
Range suffix_rows_in_play(const Moment *moment);

#endif
