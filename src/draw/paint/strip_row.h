/* One row of tiles in a strip, with its label, brackets, spans and notes. */
#ifndef DRAW_PAINT_STRIP_ROW_H
#define DRAW_PAINT_STRIP_ROW_H

#include "draw/paint/strip.h"

/* It draws over a link's line, and keeps clear of all else that is there already. */
void strip_paint_row(const Strip *strip, int y, const TileRow *row);

#endif
