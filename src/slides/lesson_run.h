/* The directive @run: a live run inside a lesson. */
#ifndef SLIDES_LESSON_RUN_H
#define SLIDES_LESSON_RUN_H

#include "slides/deck.h"
#include "slides/lesson_context.h"

extern const char *const RUN_KEYS[];

/* The example in use, as the item's settings change it. NULL on failure. */
Deck *lesson_read_run(Context *context, const Item *item);

#endif
