/* What each kind of error costs, and what follow-through is worth, in thousandths of a field's
 * point. credit.h decides which of them a field pays. */
#ifndef HOMEWORK_GRADING_PRICE_H
#define HOMEWORK_GRADING_PRICE_H

#include "homework/mistakes/diagnose.h"

/* A misconception costs more than three slips, and leaves a sheet of five fields below 85%. */
enum { POINT = 1000, CONVENTION_COST = POINT / 4, MISCONCEPTION_COST = POINT * 4 / 5 };

/* So many wrong cells count as slips, however small the table. */
enum { FEW_SLIPS = 2 };

/* `errors` are the finding's slips, or all its wrong cells. An unfinished answer is a share of
 * `longest` cells, or with 0 of those expected. */
int price_of_cells(const Problem *problem, const Field *field, const Finding *finding,
                   Distance errors, size_t longest);

/* How much of what is `due` for the finding's misconception this field pays. */
int price_of_misconception(const Finding *finding, const Answer *right, int due);

/* Of what follows from a table: in full while at least half of its cells are right. */
int worth_of_working(size_t errors, size_t cells);

/* In full with half of the right search's work (see method_work), and nothing with a quarter. */
int worth_of_search(size_t work, size_t right_work);

#endif
