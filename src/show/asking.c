#include "show/asking.h"

#include "homework/quiz/wording.h"
#include "show/quiz_slide.h"

/* A table's cells are asked for, and told, before the table is made. */
static size_t settled_before(const Question *question)
{
    return question->field != NULL ? question->step : question->event + 1;
}

/* A class has one question before it at a time, so one that comes while another is open is left. */
static bool add_question(Asking *asking, const Question *question, size_t *open_until)
{
    if (question->step < *open_until)
        return false;
    const size_t number = asking->questions.count;
    *open_until = settled_before(question);
    ARRAY_PUSH(&asking->questions, *question);
    ARRAY_PUSH(&asking->asides, (Aside){question->step, number, false});
    ARRAY_PUSH(&asking->asides, (Aside){*open_until, number, true});
    return true;
}

Asking asking_create(const Timeline *timeline, size_t first, size_t end, Directions *directions)
{
    Asking asking = {timeline};
    const Questions offered = questions_find(timeline, NULL);
    size_t open_until = first;
    for (size_t i = 0; i < offered.count; i++) {
        const Question *question = &offered.at[i];
        const bool is_of_event = question->field == NULL;
        if (question->step >= end || settled_before(question) > end ||
            (is_of_event && directions_hide(directions, timeline_event(timeline, question->event))))
            continue;
        if (add_question(&asking, question, &open_until) && is_of_event)
            for (size_t index = question->step; index <= question->event; index++)
                ARRAY_PUSH(&directions->asked, index);
    }
    free(offered.at);
    return asking;
}

void asking_free(Asking *asking)
{
    free(asking->questions.at);
    free(asking->asides.at);
}

size_t asking_count_through(const Asking *asking, size_t index)
{
    size_t count = 0;
    while (count < asking->asides.count && asking->asides.at[count].before <= index)
        count++;
    return count;
}

Moment asking_moment(const Asking *asking, const Aside *aside)
{
    const Question *question = &asking->questions.at[aside->question];
    return aside->is_solution ? question_solution(question, asking->timeline)
                              : question_scene(question, asking->timeline);
}

void asking_describe(const Asking *asking, const Aside *aside, Slide *out)
{
    const Question *question = &asking->questions.at[aside->question];
    const Moment moment = asking_moment(asking, aside);
    SAY(&quiz_slide_add_question(out, question, &moment)->heading, &out->voice, "quiz.place",
        NUM("number", aside->question + 1), NUM("count", asking->questions.count));
    if (!aside->is_solution)
        return;
    Buffer *words = &slide_add(out, REGION_SENTENCE)->text;
    question_add_answer(words, &out->voice, question, asking->timeline);
    buffer_add(words, " ");
    question_add_reason(words, &out->voice, question, asking->timeline);
}
