/* Lessons: text files in which explanations alternate with live runs and figures.
 * docs/writing-lessons.md describes the format. See show_notes for what is amiss but no error. */
#ifndef LESSON_LESSON_H
#define LESSON_LESSON_H

#include "base/source.h"
#include "show/show.h"

/* The lessons that are built in, in the order of the course. */
size_t lesson_count(void);
const char *lesson_name(size_t index);
void lesson_add_title(Buffer *out, const Voice *voice, size_t index);

/* Of the lesson with exactly that name; lesson_count() if there is none. */
size_t lesson_named(const char *name);

/* Whether a built-in lesson has exactly that name. */
bool lesson_is_named(const char *name);

/* The text of a built-in lesson, or an error with the nearest name. In the place of its name can
 * stand its number, from 1, or an algorithm that it teaches. */
const char *lesson_source(const char *name, Language language, Error *error);

/* A built-in lesson, in the voice's language. */
Show *lesson_open(const char *name, const Voice *voice, Error *error);

/* A lesson from the rest of an open source. An error names the line. */
Show *lesson_read(Source *source, const Voice *voice, Error *error);

#endif
