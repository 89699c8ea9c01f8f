/* A run as numbered slides: an opening, the events at some level of detail, and a closing slide
 * with the results. Finding a slide takes the same time anywhere in the run. */
#ifndef SHOW_DECK_H
#define SHOW_DECK_H

#include "draw/frame.h"
#include "show/lecture.h"
#include "show/slide.h"

typedef struct Deck Deck;

typedef struct {
    Detail detail;
    bool skips[PHASE_COUNT]; /* phases that get no slides */
    bool skips_opening;
    bool skips_closing; /* ignored if there would be no slide at all */
    const char *view;   /* the view to start with, or NULL for the listing; need not be kept */

    size_t from, end; /* narrow the events that are shown; an `end` of 0 does not */

    /* The deck takes over its lists. Slow steps are so only at the plan's own detail. */
    Directions directions;
    bool asks;    /* the quiz's questions, each with its solution; see show/asking.h */
    Heard *heard; /* in the lesson so far, or NULL; need not be kept */
} DeckPlan;

/* The events that the plan shows: from *first up to, but not at, *end. */
void deck_plan_events(const DeckPlan *plan, const Timeline *timeline, size_t *first, size_t *end);

/* Takes over the timeline. */
Deck *deck_create(Timeline *timeline, DeckPlan plan);

/* Accepts NULL. */
void deck_free(Deck *deck);

const Timeline *deck_timeline(const Deck *deck);
Detail deck_detail(const Deck *deck);

/* The name of the view that is chosen, or NULL for the listing. */
const char *deck_view(const Deck *deck);

/* At least 1. Slides are numbered from 0. */
size_t deck_count(const Deck *deck);

/* False for the opening and the closing slide. */
bool deck_moment(const Deck *deck, size_t slide, Moment *moment);

/* The case (see explain/cases.h) of the step that the slide unfolds. NULL if it has none, or if the
 * slide does not dwell on it. */
const Case *deck_case(const Deck *deck, size_t slide);

/* Whether the slide stands for several turns, and sums them up. */
bool deck_sums_up(const Deck *deck, size_t slide);

/* Whether the slide puts a question, which a later one answers. */
bool deck_asks(const Deck *deck, size_t slide);
size_t deck_question_count(const Deck *deck);

/* The slide that shows the event's outcome, or else the first one after it. */
size_t deck_slide_of_event(const Deck *deck, size_t index);

/* Returns the slide that shows the same place as `slide` did. */
size_t deck_set_detail(Deck *deck, Detail detail, size_t slide);

/* What the slide is called at the plan's own detail. Its number is 0 if it comes before any that
 * is shown there. */
Citation deck_cite(const Deck *deck, size_t slide);

/* Goes back to the plan's own detail. */
void deck_reset_detail(Deck *deck);

/* NULL, or a name that no view has, is the listing. */
void deck_set_view(Deck *deck, const char *name);

/* Goes on to the next view that the slide's procedure offers, and from the last to the listing.
 * False if it offers none. */
bool deck_next_view(Deck *deck, size_t slide);

typedef enum { BACKWARD = -1, FORWARD = 1 } Direction;

/* Moves *slide to the nearest other slide in that direction with a match, a mismatch or the start
 * of a procedure. False if there is none. */
bool deck_seek(const Deck *deck, Landmark landmark, Direction direction, size_t *slide);

/* Such as "Knuth–Morris–Pratt · search". */
void deck_add_title(Buffer *out, const Voice *voice, const Deck *deck, size_t slide);

/* Adds all regions but the title. They borrow the deck. */
void deck_describe(const Deck *deck, size_t slide, Slide *out);

#endif
