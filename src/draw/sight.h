/* The rule for what to show of more columns, rows or states than there is room for.
 *
 * The pins are in sight in any case, and the action as far as it fits. The view moves by leaps, so
 * that from one slide to the next it is mostly the pattern that moves. Pins that lie too far apart
 * each get a stretch, and what is between them is left out:   c a [b] a … b [c] a */
#ifndef DRAW_SIGHT_H
#define DRAW_SIGHT_H

#include "draw/tiles.h"

typedef struct {
    Range parts[MOST_PINS]; /* from the left, with a break between each two */
    int count;              /* at least 1 */
} Sight;

/* For that many places, at least 1, of which each break takes one. With room for too few, the last
 * pins are given up. */
Sight sight_of(const Extent *extent, Index room);

bool sight_has(const Sight *sight, Index index);

/* From its first part to its last. */
Range sight_span(const Sight *sight);

#endif
