/* Which slides the events of a run get at one level of detail. Finding a slide takes the same time
 * anywhere in the run. */
#ifndef SHOW_PACING_H
#define SHOW_PACING_H

#include "show/lecture.h"

typedef struct Pacing Pacing;

/* A slide's place in the run, which means the same at every level of detail. */
typedef struct {
    size_t index;        /* of the event */
    Unfolding unfolding; /* UNFOLD_COUNT for the slide with the outcome */
} Beat;

/* Of the events from `first` up to, but not at, `end`. Borrows the timeline. `heard` is for a
 * lecture, which adds to it. */
Pacing *pacing_create(const Timeline *timeline, size_t first, size_t end, Detail detail,
                      const Directions *directions, Heard *heard);

/* Accepts NULL. */
void pacing_free(Pacing *pacing);

size_t pacing_count(const Pacing *pacing);

/* For a slide below the count. */
Beat pacing_beat(const Pacing *pacing, size_t slide);

Moment pacing_moment(const Pacing *pacing, Beat beat);

/* NULL unless the beat's slide stands for several turns. */
const Summary *pacing_summary(const Pacing *pacing, Beat beat);

/* The slide of that beat, or else of the first one after it, or else the count. */
size_t pacing_slide(const Pacing *pacing, Beat beat);

#endif
