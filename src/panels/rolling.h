/* How one window's number turns into the next one's, in stages: without a modulus, and with it. */
#ifndef PANELS_ROLLING_H
#define PANELS_ROLLING_H

#include "draw/forms.h"
#include "trace/timeline.h"

enum { ROLLING_STAGES = 5 };

typedef struct {
    const Timeline *timeline;
    Index shift;       /* of the window that is left; another has to follow it */
    size_t step;       /* at which that window's hash is known */
    int stages;        /* how many to show */
    bool with_modulus; /* or else the last stage and the second column are left out */
} Rolling;

/* A grid of words, with a row for each stage, shown or not. */
Form *rolling_add(Forms *forms, const Rolling *rolling);

#endif
