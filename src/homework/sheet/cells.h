/* Reading the cells of one line of an answer, of any kind:
 *
 *   numbers   as number_list.h has them
 *   nodes     the same, or by the words that they spell:  ε ε h he    - - h he
 *   symbols   annb$aa    a n n b $ a a    ['a', 'n']    "a b"
 *             (a space, comma, bracket or quote that the input lacks is no symbol)
 *   bits      0101 0010    101 10    0 1 0 1 */
#ifndef HOMEWORK_SHEET_CELLS_H
#define HOMEWORK_SHEET_CELLS_H

#include "homework/sheet/number_list.h"
#include "trace/problem.h"

/* The cell for a word that is made of the input's symbols, but that no node spells. */
enum { STRANGE_WORD = -2 };

/* Adds to `cells`. Among numbers and bits, ? and _ give a BLANK_CELL. */
ListReading cells_read(const char *text, const Problem *problem, const Layout *layout,
                       Numbers *cells, Error *error);

bool problem_has_symbol(const Problem *problem, Symbol symbol);

#endif
