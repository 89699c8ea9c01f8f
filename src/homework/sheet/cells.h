/* Reading the cells of one line of an answer, of any kind:
 *
 *   numbers   as number_list.h has them
 *   nodes     the same, or by the words that they spell:  ε ε h he    - - h he
 *   symbols   annb$aa    a n n b $ a a    "a b"    (a space or comma that the input lacks is none)
 *   bits      0101 0010    0 1 0 1 */
#ifndef HOMEWORK_SHEET_CELLS_H
#define HOMEWORK_SHEET_CELLS_H

#include "homework/sheet/number_list.h"
#include "trace/problem.h"

/* Adds to `cells`. Among numbers and bits, ? and _ give a BLANK_CELL. */
ListReading cells_read(const char *text, const Problem *problem, const Layout *layout,
                       Numbers *cells, Error *error);

bool problem_has_symbol(const Problem *problem, Symbol symbol);

#endif
