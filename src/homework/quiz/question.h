/* The questions that a run offers. The catalog says which they are:
 *
 *   PROCEDURE.LINE.TYPE.quiz    the KIND of question that is asked about such an event
 *   PROCEDURE.LINE.TYPE.drill   the same, but only if one of the kind's fields is drilled
 *   PROCEDURE.quiz              a table's field: what each cell ends up as is asked beforehand
 *
 *   quiz.KIND.title    its name among the scores
 *   quiz.KIND.question how it is put; without this, as the event's narration asks (.ask)
 *   quiz.KIND.fields   the answer fields that it drills
 *   quiz.KIND.after    an event type, or a variable: it is asked already after the latest such
 *                      event or assignment, because the steps between would give the answer away
 *   quiz.KIND.when     a formula that picks the events that are worth a question
 *   quiz.KIND.answer   a formula for the answer, if that is not the event's outcome
 *   quiz.KIND.bare     if it is there, the scene leaves out where the pattern lies and what fits
 *
 * A field that is drilled and has no kind is asked cell by cell, and its name serves as the kind.
 *
 * Formulas have the names of the moment after the event (see explain/moment.h), and with was_ in
 * front those of the scene. They count as the listing does, whatever the voice. */
#ifndef HOMEWORK_QUIZ_QUESTION_H
#define HOMEWORK_QUIZ_QUESTION_H

#include "base/catalog.h"
#include "explain/moment.h"
#include "homework/mistakes/flaw.h"
#include "trace/answer_layout.h"

/* Nobody answers more, or waits while a long run is searched for them. */
enum { MOST_QUESTIONS = 1000, MOST_SEARCHED_EVENTS = 100 * 1000 };

typedef struct {
    const char *kind;
    int64_t answer;
    size_t step;        /* the events that may be seen until it is answered */
    size_t event;       /* the one in question, unless `field` is set */
    const Field *field; /* whose cell is in question; else NULL */
    size_t cell;
    Event write; /* of a table's cell that is in question, for the scene to mark; no outcome */
} Question;

typedef ARRAY(Question) Questions;

/* In the order of the run. `drilled` is NULL for the usual ones. The caller frees `at`. */
Questions questions_find(const Timeline *timeline, const FieldList *drilled);

/* How its answer is written: as the cell that it is about, or else as a number. */
Layout question_layout(const Question *question, const Timeline *timeline);

/* The entry quiz.KIND.PART, or NULL. */
const char *question_entry(const Question *question, Language language, const char *part);

/* Whether that entry has the word among those that it lists. */
bool question_lists(const Question *question, Language language, const char *part,
                    const char *word);

/* Whether it has that entry, as a formula that holds. Not for the cell of a field. */
bool question_meets(const Question *question, const Timeline *timeline, const char *part);

/* A cell of a field of the search has no moment of its own, and takes the whole text to answer. */
enum { LONGEST_WHOLE_TEXT = 69 };

static inline bool question_needs_whole_text(const Question *question)
{
    return question->field != NULL && question->field->phase == PHASE_SEARCH;
}

/* What is shown with the question, and with its answer. They borrow the question. */
Moment question_scene(const Question *question, const Timeline *timeline);
Moment question_solution(const Question *question, const Timeline *timeline);

/* The names of a question's formulas and words. `args`, which may be NULL, come first. */
typedef struct {
    const Moment *now;
    const Moment *scene;
    const Arg *args;
} QuestionNames;

Scope question_scope(const QuestionNames *names);

/* Whether one who works rightly up to the scene, and has that flaw from there, answers `given`. */
bool question_is_flawed(const Question *question, const Timeline *timeline, const Flaw *flaw,
                        int64_t given);

#endif
