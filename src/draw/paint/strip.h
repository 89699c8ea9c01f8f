/* Where the columns of rows or a grid go on a canvas: which of them are shown, and how wide.
 *
 *   T   ‹ b   a  [b]  a   …   c   a ›   π[5] = 3
 *   label                 a break       the notes                                              */
#ifndef DRAW_PAINT_STRIP_H
#define DRAW_PAINT_STRIP_H

#include "draw/sight.h"

/* Beside the tiles, and between them and a note: room for ‹ or ›, and for a bracket. */
enum { STRIP_MARGIN = 2 };

typedef struct {
    Index column; /* for a break, the first that it hides */
    bool is_break;
    int x;
    int width;
} Slot;

typedef struct {
    Area area;
    const Tiles *tiles;
    Range shown;       /* from the first slot's column to the last's */
    ARRAY(Slot) slots; /* at least one */
    int left;          /* where the first starts */
    int gap;
    int note_width; /* of each column of notes */
    int note_count;
} Strip;

/* As airy as lets everything be seen; failing that, as lets the action be seen. */
Strip strip_create(Area area, const Tiles *tiles);

/* One line of tiles that fold: as many columns from `first` on as fit. */
Strip strip_of_fold(Area area, const Tiles *tiles, Index first);

void strip_free(Strip *strip);

/* The width at which all but the spare columns are shown, with that gap between them. */
int strip_width(Area area, const Tiles *tiles, int gap);

/* NULL if that column is not shown. */
const Slot *strip_slot(const Strip *strip, Index column);

/* The column of the area after the last tile and its bracket. */
int strip_end(const Strip *strip);

#endif
