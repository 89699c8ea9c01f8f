/* What `compare` shows: the race, and then the bars of each phase. */
#ifndef SLIDES_COMPARISON_SHOW_H
#define SLIDES_COMPARISON_SHOW_H

#include "slides/comparison.h"
#include "slides/show.h"

/* Takes over a comparison that was made COMPARE_WITH_RACE. */
Show *show_of_comparison(Comparison *comparison, Language language);

/* The input, the number of matches and the bars as plain text of that width, without the race. */
void comparison_add_text(Buffer *out, const Comparison *comparison, int width, const Voice *voice);

#endif
