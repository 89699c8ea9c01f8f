/* A painter for each way in which a form looks on a canvas, for paint.c. None draws the form's
 * heading or caption. */
#ifndef DRAW_PAINT_PAINTERS_H
#define DRAW_PAINT_PAINTERS_H

#include "draw/forms.h"

typedef struct {
    int (*rows)(Area area, const Form *form); /* that it would like at the area's width */
    void (*paint)(Area area, const Form *form);
} Painter;

extern const Painter PAINTER_OF_TILES, PAINTER_OF_WORDS, PAINTER_OF_DIAGRAM, PAINTER_OF_TREE,
    PAINTER_OF_BARS, PAINTER_OF_COLUMNS, PAINTER_OF_STRUCTOGRAM, PAINTER_OF_TITLE;

/* The rows on top that head the others. */
size_t tiles_heading_count(const Tiles *tiles);

/* What stands around a tile that has this use, such as "[" and "]"; and after one that is flagged.
 */
const char *use_bracket(TileUse use, bool is_closing);
const char *flag_glyph(TileFlag flag);

/* For drawing over a line on purpose. */
void overwrite(Area area, int x, int y, Style style, const char *text);

#endif
