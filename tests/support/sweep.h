/* Looking at every slide of a show. */
#ifndef SUPPORT_SWEEP_H
#define SUPPORT_SWEEP_H

#include "show/show.h"

/* Fails if anything is cut off or drawn over, or if a step has no narration of its own. With
 * `is_strict`, a line that had to be shortened with … fails too. */
void sweep_show(const Show *show, Size size, const Voice *voice, bool is_strict);

/* Not strictly, and of a long show only both ends and a seeded sample, unless $SLIDES is set. */
void sweep_sample(const Show *show, Size size, const Voice *voice);

/* Calls `check` with each variant's lecture, plain and in each of its views, in either language. */
void sweep_lectures(void (*check)(const Show *show, Language language));

#endif
