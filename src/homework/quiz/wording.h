/* A question in words, from the catalog entries of its kind:
 *
 *   quiz.KIND.title      in the scores
 *   quiz.KIND.question   it has only the scene's names, so it cannot give the answer away
 *   quiz.KIND.advice     after a wrong answer, `given`, that no named mistake explains
 *   quiz.KIND.why        after the `answer`; without it, the event's narration serves
 *   quiz.KIND.yes  .no   the words of a question with these two answers; the first is shown
 *
 * The cell of a field also has its `index`, or its `symbol` unless it is the `other`. A field with
 * no question of its own is put as on a sheet. */
#ifndef HOMEWORK_QUIZ_WORDING_H
#define HOMEWORK_QUIZ_WORDING_H

#include "homework/quiz/question.h"

void question_add_words(Buffer *out, const Voice *voice, const Question *question,
                        const Timeline *timeline);

/* Adds the mistake that gives this wrong answer, and returns whether there is one. */
bool question_add_diagnosis(Buffer *out, const Voice *voice, const Question *question,
                            const Timeline *timeline, int64_t given);

void question_add_advice(Buffer *out, const Voice *voice, const Question *question,
                         const Timeline *timeline, int64_t given);

/* Such as "The answer is 3." */
void question_add_answer(Buffer *out, const Voice *voice, const Question *question,
                         const Timeline *timeline);

void question_add_reason(Buffer *out, const Voice *voice, const Question *question,
                         const Timeline *timeline);

#endif
