/* Pricing one field, given how the work stands before it. Only credit.c, which goes through a
 * task's fields, needs this. */
#ifndef HOMEWORK_GRADING_EXAMINE_H
#define HOMEWORK_GRADING_EXAMINE_H

#include "homework/grading/credit.h"

/* Going through one task's fields. */
typedef struct {
    Study study;
    const Response *responses;
    Credits *credits;
    bool is_finished;
    size_t index; /* of the field at hand */
    /* Its length in the longer of the right and the own run. An unfinished answer is a share of
     * that, so it loses nothing at the cell that shows which of them it follows. */
    size_t longest;
    bool has_shown[DIAGNOSIS_COUNT];
    bool has_paid_convention;

    Premise right;
    Premise own;
    Finding own_findings[MOST_FIELDS]; /* `own` borrows their cells */
    Diagnosis legacy;                  /* why the two differ; DIAGNOSIS_NONE while they do not */

    /* In thousandths: the least soundness of the working so far, and the same with cells that are
     * left out counted as wrong. */
    int soundness;
    int completeness;
    bool has_list; /* in that working */
} Marking;

static inline const Answer *right_answer(const Marking *marking)
{
    return &marking->study.right->at[marking->index];
}

/* What the earlier fields that the flaw gives exactly have lost already. `blames` them on it. */
int lost_to_flaw(Marking *marking, const Method *method, bool blames);

/* A slip that is carried on counts once, but like a table it must leave something to work out. The
 * credit borrows the finding. */
Credit price_finding(Marking *marking, const Finding *finding, bool is_own);

/* Diagnoses the field at hand under the premise, and keeps the better of that credit and the one
 * that it has. A near count or a right beginning earns what it would if nothing else happened to
 * give it. */
Finding examine_field(Marking *marking, const Premise *premise);

#endif
