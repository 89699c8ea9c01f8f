/* A task to invent or to debug, as the page's form shows it: see Task in page/core.js. */
#ifndef WEB_PUZZLE_FORM_H
#define WEB_PUZZLE_FORM_H

#include "homework/exercise/key.h"
#include "web/calls.h"

/* Gives the task's object its "puzzle", and `fields` a question for each answer, with what the
 * sheet has for it. Returns the number of cells shown. */
size_t puzzle_form_add(cJSON *item, cJSON *fields, const Sheet *sheet, const Task *set,
                       const Voice *voice);

/* The sheet's line for what was typed for the answer of that index, which may be NULL. */
void puzzle_form_add_line(Buffer *out, const Puzzle *puzzle, size_t index, const char *typed);

#endif
