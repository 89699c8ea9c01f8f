/* Turning the text of a lesson into a show. */
#ifndef SLIDES_LESSON_READER_H
#define SLIDES_LESSON_READER_H

#include "slides/show.h"

/* Cuts `text` up. An error starts with `name` and the line. */
Show *lesson_parse(char *text, const char *name, const Voice *voice, Error *error);

#endif
