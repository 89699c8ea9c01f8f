/* A lesson's inputs: reading them, running them, and choosing a moment of a run. */
#ifndef LESSON_SCRIPT_EXAMPLE_H
#define LESSON_SCRIPT_EXAMPLE_H

#include "algorithms/registry.h"
#include "lesson/script/context.h"

enum { INPUT_KEY_COUNT = 1 + MOST_INPUTS };

/* The settings that make an input; returns how many there are. */
size_t example_list_keys(const char *keys[INPUT_KEY_COUNT]);

/* Runs the input of `base`, which may be NULL, as the item's settings change it. The caller frees
 * the timeline. */
Timeline *example_run(Context *context, const Example *base, const Item *item);

/* The same, but the stock keeps it. */
const Example *example_add(Context *context, const char *name, const Example *base,
                           const Item *item);

/* The example of that name, or an error with the nearest. */
const Example *example_find(Context *context, const char *name);

/* Makes it the example in use, at its last moment. */
void example_use(Context *context, const Example *example);

/* Goes to the moment that an @at directive describes, if the run has one. */
bool example_seek(Context *context, const Item *at, bool *is_found);

/* Also frees the stock itself. */
void stock_free(Stock *stock);

#endif
