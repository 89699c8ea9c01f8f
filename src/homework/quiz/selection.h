/* Which of a run's questions a quiz puts, when no field is drilled.
 *
 * Of each kind it takes a few: first one for each case (see trace/algorithm.h) that comes up on the
 * way to an answer, then other hard ones, then the rest. It never repeats a question, asks twice
 * about one step, or lets one answer serve for more than half of a kind. The catalog may add:
 *
 *   quiz.KIND.plain   a formula for those that all but answer themselves; one of them is asked
 *   quiz.KIND.most    how many are asked, if not four; a case that is still to come adds one */
#ifndef HOMEWORK_QUIZ_SELECTION_H
#define HOMEWORK_QUIZ_SELECTION_H

#include "homework/quiz/question.h"

/* Drops the others, and keeps the order. */
void questions_select(Questions *questions, const Timeline *timeline);

#endif
