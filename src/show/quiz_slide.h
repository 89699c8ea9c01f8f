/* A quiz's page as a slide, for the terminal, the pipe and the browser alike.
 *
 * A question has the picture but no listing: the line that is marked there, and the formula that is
 * worked out beside it, would answer it. */
#ifndef SHOW_QUIZ_SLIDE_H
#define SHOW_QUIZ_SLIDE_H

#include "homework/quiz/sitting.h"
#include "show/slide.h"

/* The title comes first. A question is a REGION_PROSE, and the reply a REGION_SENTENCE after it.
 * The scores are REGION_VARIABLES. The slide borrows from the quiz until the next answer. */
Slide *quiz_slide(const Sitting *sitting, const Voice *voice);

/* Adds the moment's picture and the question's words, and returns those, which need a heading. */
Region *quiz_slide_add_question(Slide *slide, const Question *question, const Moment *moment);

#endif
