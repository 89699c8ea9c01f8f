/* The figures of a comparison. They borrow it. */
#ifndef SHOW_CHARTS_H
#define SHOW_CHARTS_H

#include "draw/region.h"
#include "show/comparison.h"

/* The race, a lane each, for a comparison made COMPARE_WITH_RACE. Frames are numbered from 0. */
size_t race_frame_count(const Comparison *comparison);
void race_describe(Region *region, const Comparison *comparison, size_t frame);

/* The counts of one phase as bars, each algorithm's beside its cost. */
void bars_describe(Region *region, const Comparison *comparison, Phase phase);

/* What a chart's row calls an algorithm. */
const char *algorithm_short_name(const Algorithm *algorithm, Language language);

#endif
