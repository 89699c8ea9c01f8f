/* Which steps of a run a lecturer would stop at.
 *
 * A run is a row of turns, each of which ends in a key step. A turn is shown if it has something to
 * teach, and then only that, with the key step as its result:
 *
 *   a hard step   the first of each case that the procedure declares, and any that the author has
 *                 chosen: unfolded, after the steps that led to it
 *   a new step    the first of its line and outcome, unless it only notes a length: one slide, or
 *                 unfolded if its formula looks something up or takes some arithmetic
 *
 * Any other turns in a row go by in one slide, which sums them up. */
#ifndef SHOW_LECTURE_H
#define SHOW_LECTURE_H

#include "explain/summary.h"
#include "show/key_steps.h"

/* Indices of events, rising. */
typedef ARRAY(size_t) Steps;

/* What a lesson's author says of single steps. {0} is nothing. */
typedef struct {
    Steps slow;   /* are unfolded */
    Steps pinned; /* have a slide, whatever the detail */
    Steps asked;  /* have slides from elsewhere, so a summary must not tell of them again */
    uint32_t hidden_lines[PHASE_COUNT]; /* LINEs that have no slide, whatever the rest says */
    bool is_familiar; /* with such formulas, so that a new step needs no unfolding */
} Directions;

static inline bool directions_hide(const Directions *directions, const Event *event)
{
    return (directions->hidden_lines[event->phase] & LINE(listed_line(event))) != 0;
}

/* How often a class has heard each sentence. It lasts from one run of a lesson to the next, so
 * that only a hard step brings a sentence more than six times. Free `at`. */
typedef struct {
    const char *procedure;
    int kind;
    unsigned times;
} Sentence;

typedef ARRAY(Sentence) Heard;

/* An event that has slides. */
typedef struct {
    size_t index;
    Detail detail;    /* how it is told */
    unsigned stages;  /* a bit for each unfolding that comes before the outcome */
    Summary *summary; /* owned; NULL unless the slide stands for the turns that end here */
} Stop;

static inline unsigned stage_count(unsigned stages)
{
    unsigned count = 0;
    for (; stages != 0; stages &= stages - 1)
        count++;
    return count;
}

/* In the order of their events. */
typedef ARRAY(Stop) Stops;

/* NULL if the event has none. */
const Stop *stop_at(const Stops *stops, size_t index);

void stops_free(Stops *stops);

/* Only the stops that the directions ask for, to go with another level of detail. */
Stops stops_directed(const KeySteps *keys, const Directions *directions);

Stops lecture_plan(const KeySteps *keys, const Directions *directions, Heard *heard);

#endif
