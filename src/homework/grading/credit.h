/* Partial credit, field by field. docs/grading.md gives the rule.
 *
 * A field is marked from itself and the fields before it, so no later answer changes its mark. It
 * is diagnosed twice, going by the right work and going by the student's own, and earns the better.
 */
#ifndef HOMEWORK_GRADING_CREDIT_H
#define HOMEWORK_GRADING_CREDIT_H

#include "homework/grading/price.h"

/* One field's. One that is not answered has no finding, and loses its point for its cells. */
typedef struct {
    bool is_correct; /* perhaps in another layout */
    Finding finding;
    Distance errors; /* that are charged: the finding's slips, or else all its wrong cells */

    /* What is taken off. Together that is never more than the point. */
    int for_misconception;
    int for_convention;
    int for_cells;
    int for_basis; /* it goes by own work that is mostly wrong, or leaves little to work out */

    /* What it shows, whether or not that is charged here. */
    Diagnosis misconception;
    Diagnosis convention;
    bool leaves_debt;    /* the misconception has not cost its whole price yet */
    bool may_stop_short; /* the misconception's answer is a right beginning too */
    bool inherits;       /* it goes by an earlier mistake */
    Diagnosis diagnosis; /* the gravest of those, if the sheet bears it out */
} Credit;

typedef struct {
    Credit at[MOST_FIELDS];
    size_t count;
    bool is_studied; /* some answer is wrong, and the run is not too long to diagnose it */
} Credits;

/* `responses` and the credits have an item for each of the right answers, which are in the order in
 * which they are worked out. A convention is charged only while *has_paid_convention is false, and
 * sets it. Unless the work `is_finished`, a right beginning is never given a diagnosis. */
void credits_assign(Credits *credits, const Answers *right, const Response *responses,
                    bool is_finished, bool *has_paid_convention);

void credits_free(Credits *credits);

/* In thousandths. */
int credit_earned(const Credit *credit);

#endif
