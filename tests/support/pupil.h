/* A simulated student, who works a problem as the textbooks describe it. This shares no code with
 * the algorithms or with the flaws, so that the grader is not tested against itself. */
#ifndef SUPPORT_PUPIL_H
#define SUPPORT_PUPIL_H

#include "homework/mistakes/mistake.h"
#include "trace/answers.h"

/* {0} makes no mistake. */
typedef struct {
    Diagnosis belief; /* a misconception, or DIAGNOSIS_ONE_BASED */
    int slip;         /* the decision, from 1, that comes out wrong; 0 for none */
    int slip_size;
    int decisions; /* made so far: cells, states and moves */
} Pupil;

/* A new algorithm need not be taught to it; its flaws stand in for the pupil. */
bool pupil_knows(const Algorithm *algorithm);

/* For a problem in the default variant of an algorithm that it knows. The caller frees the answers.
 */
Answers pupil_solve(Pupil *pupil, const Problem *problem, const FieldList *fields);

#endif
