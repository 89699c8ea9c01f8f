/* The listing's variables, the counts so far, and the matches found. */
#ifndef PANELS_VARIABLES_H
#define PANELS_VARIABLES_H

#include "draw/region.h"
#include "explain/moment.h"

/* Each of the three is a group. */
void variables_describe(Region *region, const Voice *voice, const Moment *moment);

/* Adds its shift plus `offset`, and if there are several patterns, its own: "3 (he)". */
void variables_add_match(Buffer *out, const Voice *voice, const Problem *problem,
                         const Event *match, int offset);

#endif
