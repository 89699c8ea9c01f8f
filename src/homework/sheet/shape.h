/* Bringing a response into the shape of the right answer, where it takes that answer to tell. */
#ifndef HOMEWORK_SHEET_SHAPE_H
#define HOMEWORK_SHEET_SHAPE_H

#include "homework/sheet/response.h"

/* A sorted list may be written from either end. */
void shape_turn(Numbers *list, const Problem *problem, const Field *field);

/* If the lines of that name are equally long, and more is right when one of the field's own
 * notations reads them as they stand, they replace the response. */
void shape_choose(Response *response, const Sheet *sheet, const char *name, const Problem *problem,
                  const Field *field);

/* Makes it ready to be held against the right answer, cell by cell.
 *
 *   - An answer that the field accepts as another right one is replaced by ours.
 *   - Blank rows after the right answer's last are dropped.
 *   - All symbols that P lacks share one cell. Of two values for it, the wrong one is kept. */
void shape_settle(Response *response, const Problem *problem, const Answer *right);

#endif
