/* A teacher's own words on a sheet. They are comments with a sign of their own, so that the page
 * can show them, and marking does not take their numbers for answers:
 *
 *   # > Due on Friday at 12. A paragraph is wrapped,
 *   # > as other comments are.
 *   # >
 *   # > The sign alone parts two paragraphs. */
#ifndef HOMEWORK_SHEET_NOTE_H
#define HOMEWORK_SHEET_NOTE_H

#include "base/glyphs.h"
#include "base/memory.h"

/* The paragraphs of a note, which line ends part, each safe to print. NULL has none. */
Strings note_paragraphs(const char *note);

/* Accepts NULL. */
void sheet_add_note(Buffer *out, const char *note, Glyphs glyphs);

/* What follows the sign, or NULL if the line is no note's. */
const char *note_in_line(const char *line);

#endif
