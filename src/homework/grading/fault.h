/* The first wrong cell of an answer: where it is, what should stand there, and the step that says
 * so. */
#ifndef HOMEWORK_GRADING_FAULT_H
#define HOMEWORK_GRADING_FAULT_H

#include "trace/answer_layout.h"
#include "trace/timeline.h"

/* Borrows all that it points to. */
typedef struct {
    const Voice *voice;
    const Problem *problem;
    const Field *field;
    const Numbers *right;
    const Numbers *given;
    size_t cell;  /* past both if they are equal */
    size_t start; /* of its line, in an answer that has several */
    size_t end;
    AnswerLayout form;
    size_t line;
    int64_t base; /* see AnswerLine */
} Fault;

Fault fault_find(const Voice *voice, const Problem *problem, const Answer *right,
                 const Numbers *given);

/* A sentence with the place and both values. */
void fault_add_description(Buffer *out, const Fault *fault);

/* A sentence that gives away no value, and nothing of the right answer's length. */
void fault_add_hint(Buffer *out, const Fault *fault);

/* The right cells, the student's under them, and a mark under the first that differs. */
void fault_add_comparison(Buffer *out, const Fault *fault);

/* Why the right cell is right. `timeline` is of the right run, or NULL if that is too long to keep.
 * Returns the event at which the answer goes wrong, from 1, or 0 without a timeline. */
size_t fault_add_explanation(Buffer *out, const Fault *fault, const Timeline *timeline);

#endif
