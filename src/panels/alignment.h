/* The rows that most pictures share: the pattern laid under the text, or under itself.
 *
 *            ●━━━━━━━━━━━━          matches so far, each from its ●
 *   i    1   2   3   4   5   6
 *   T    b   a   b   a   b  [c]
 *                    │   =   ≠      known without a test; equal; different
 *   P                a   b  [a]  b                                              */
#ifndef PANELS_ALIGNMENT_H
#define PANELS_ALIGNMENT_H

#include "draw/forms.h"
#include "explain/moment.h"

/* Adds a form without rows. Its action is the pattern's place and `beyond` more columns, and it
 * pins the pair that is tested or both ends of a match. Pin what else the step uses before adding
 * rows. `overhang` columns follow the upper symbols in any case. */
Tiles *alignment_begin(Forms *forms, const Moment *moment, Index beyond, Index overhang);

/* The matches, as far as they are known at that step. */
void alignment_add_matches(Tiles *rows, const Timeline *timeline, size_t step);

/* All patterns in one row from column 0, with commas between: the columns of one of them, how many
 * there are in all, and the row. */
Range alignment_listed(const Problem *problem, size_t pattern);
Index alignment_list_length(const Problem *problem);
TileRow *alignment_add_list(Tiles *rows, const Problem *problem, Style style);

TileRow *alignment_add_ruler(Tiles *rows, const Moment *moment, Index length);
TileRow *alignment_add_upper(Tiles *rows, const Moment *moment);
TileRow *alignment_add_verdicts(Tiles *rows, const Moment *moment);
TileRow *alignment_add_pattern(Tiles *rows, const Moment *moment);

/* The first three rows. Returns the upper symbols'. */
TileRow *alignment_add_head(Tiles *rows, const Moment *moment);

/* = or ≠, in a row of signs. */
void alignment_put_verdict(TileRow *signs, Index column, bool is_equal);

/* "P₃", for a row's label. */
const char *alignment_prefix_name(Forms *forms, Index length);

/* ε, for the prefix of no symbols, unless ASCII would make three columns of it. */
void alignment_put_empty_word(TileRow *row, Index column);

#endif
