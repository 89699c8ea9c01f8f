/* The quiz's questions inside a run, for a teacher to put to the class.
 *
 * Each has two slides: the question, before the first step that would give its answer away, and the
 * solution, after the step that settles it. */
#ifndef SHOW_ASKING_H
#define SHOW_ASKING_H

#include "homework/quiz/question.h"
#include "show/lecture.h"
#include "show/slide.h"

/* A slide between the steps. */
typedef struct {
    size_t before; /* the event whose slides it precedes */
    size_t question;
    bool is_solution;
} Aside;

/* {0} asks nothing. */
typedef struct {
    const Timeline *timeline;
    Questions questions;
    ARRAY(Aside) asides; /* in the order in which they come */
} Asking;

/* About the events from `first` up to, but not at, `end`, less those that the directions hide.
 * Notes the events as asked there. Borrows the timeline. */
Asking asking_create(const Timeline *timeline, size_t first, size_t end, Directions *directions);

void asking_free(Asking *asking);

/* How many asides come before the slides of that event. */
size_t asking_count_through(const Asking *asking, size_t index);

Moment asking_moment(const Asking *asking, const Aside *aside);

/* Adds all regions but the title. They borrow the questions. */
void asking_describe(const Asking *asking, const Aside *aside, Slide *out);

#endif
