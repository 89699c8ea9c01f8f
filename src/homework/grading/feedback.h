/* What a student is told about a wrong answer. */
#ifndef HOMEWORK_GRADING_FEEDBACK_H
#define HOMEWORK_GRADING_FEEDBACK_H

#include "homework/grading/credit.h"
#include "homework/grading/marks.h"

/* All that is known of a field that is answered, and wrong. */
typedef struct {
    const Problem *problem;
    const Answer *right;
    const Response *response;
    const Credit *credit;
    double points; /* that the field is worth */
} WrongAnswer;

/* Fills in the mark's message, and unless the marker gives hints only, what shows the right answer.
 * `timeline` is of the right run, or NULL if that is too long to keep. */
void feedback_give(FieldMark *mark, const Marker *marker, const WrongAnswer *answer,
                   const Timeline *timeline);

/* Adds a sentence that says which notation it is. */
void feedback_add_notation(Buffer *out, const Voice *voice, const Notation *notation);

#endif
