/* The listing's variables, the counts so far, and the matches found. */
#ifndef PANELS_VARIABLES_H
#define PANELS_VARIABLES_H

#include "draw/region.h"
#include "explain/moment.h"

/* Each of the three is a group. */
void variables_describe(Region *region, const Voice *voice, const Moment *moment);

/* Adds the places of the matches of ranks `from` up to `to`, as in "3, 9", each plus `offset`. */
void variables_add_matches(Buffer *out, const Voice *voice, const Timeline *timeline, size_t from,
                           size_t to, int offset);

#endif
