/* The key steps of a stretch of a run: those that finish a text symbol, a window or a table cell,
 * and every match and spurious hit. */
#ifndef SHOW_KEY_STEPS_H
#define SHOW_KEY_STEPS_H

#include "trace/timeline.h"

/* A plain value that borrows the timeline. */
typedef struct {
    const Timeline *timeline;
    size_t first, end;               /* the events from `first` up to, but not at, `end` */
    uint32_t listed[PHASE_COUNT];    /* the LINEs that belong to a procedure */
    uint32_t key_lines[PHASE_COUNT]; /* among them */
    size_t last_mismatch;            /* if no other key step follows it; else `end` */
} KeySteps;

KeySteps key_steps_of(const Timeline *timeline, size_t first, size_t end);

bool is_key_step(const KeySteps *keys, size_t index);

/* The event's line, or EVENT_NO_LINE if no listing is so long. */
static inline int listed_line(const Event *event)
{
    return event->line < MOST_LISTING_LINES ? event->line : EVENT_NO_LINE;
}

#endif
