/* The measures of rows and grids in a page: in hundredths of an em, as forms.css has them. */
#ifndef EXPORT_HTML_TILES_SIZE_H
#define EXPORT_HTML_TILES_SIZE_H

#include "draw/tiles.h"

/* Of a tile, and from one to the next. */
int tiles_width(const Tiles *tiles);
int tiles_pitch(const Tiles *tiles);

/* Each is 0 if there is none. */
int tiles_label_width(const Tiles *tiles);
int tiles_note_width(const Tiles *tiles, int note);
int tiles_remark_width(const TileRow *row);

int tiles_row_height(RowKind kind);

/* From the middle of one row down to that of another. */
int tiles_rise(const Tiles *tiles, size_t from, size_t to);

#endif
