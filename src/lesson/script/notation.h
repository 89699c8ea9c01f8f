/* The directives @names and @listing, which put a teacher's notation into the context's voice. */
#ifndef LESSON_SCRIPT_NOTATION_H
#define LESSON_SCRIPT_NOTATION_H

#include "lesson/script/context.h"

/* Each reads the lines below the directive, which the script is at. */
bool notation_read_names(Context *context, Script *script, Item *item);
bool notation_read_listing(Context *context, Script *script, const Item *item);

/* Of any algorithm; or an error with the nearest name. */
const Procedure *notation_find_procedure(Context *context, const Setting *name);

/* Fails if two things that a run of the procedure shows would have one name. Where it is only a
 * preprocessing in our own listing, ours gets a prime instead, and the author a note. */
bool notation_check_names(Context *context, const Procedure *procedure);

/* For the end of the lesson: tells the author of a name or listing that nothing uses. */
void notation_note_unused(Context *context);

void declaration_free(Declaration *declaration);

#endif
