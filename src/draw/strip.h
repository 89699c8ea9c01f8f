/* Rows of cells in shared columns, each with a label at its left: a text with its indices, a
 * pattern under it, a table. If the columns do not all fit, the strip shows those around the
 * action, and ‹ › say that there are more. A cell in a column that is not shown is skipped. */
#ifndef DRAW_STRIP_H
#define DRAW_STRIP_H

#include "draw/tiles.h"

typedef struct {
    Range columns;   /* all that there are */
    Range action;    /* to keep in view, as far as it fits */
    Index cursor;    /* to keep in view in any case, if it is within the action */
    int cell_width;  /* of the widest content, without brackets; 0 means 1 */
    int label_width; /* 0 means enough for "next" */
} StripPlan;

typedef struct {
    Area area;
    Range columns;
    Range shown;
    int left;  /* where the first cell starts */
    int pitch; /* from one column to the next */
    int cell_width;
} Strip;

Strip strip_create(Area area, StripPlan plan);

/* Scrolls right just far enough to show the range, even past the last column, if it fits. */
void strip_reach(Strip *strip, Range range);

/* The cell width that these symbols need. */
int strip_symbol_width(Area area, Symbols symbols);

/* Where a column's cell starts, and the column of the area after the last cell and its bracket. */
int strip_x(const Strip *strip, Index column);
int strip_end(const Strip *strip);

/* The columns of `range` that are shown. */
Range strip_visible(const Strip *strip, Range range);

/* Our own words: T and P in them are renamed. */
void strip_label(const Strip *strip, int y, const char *label);

/* Each sets its content against the cell's right edge. */
void strip_put(const Strip *strip, int y, Index column, Style style, const char *text);
void strip_put_number(const Strip *strip, int y, Index column, Style style, int64_t number);
void strip_put_symbol(const Strip *strip, int y, Index column, Style style, Symbol symbol);

/* Puts a pair such as "[]" around the cells of a range, once they are written. */
void strip_bracket(const Strip *strip, int y, Range range, Style style, const char *pair);

/* A remark beside the cells of a range: after them, or else before them, or else not at all. */
void strip_note(const Strip *strip, int y, Range range, Style style, const char *text);

/* Puts ‹ and › on a row whose cells, which fill `range`, go on beyond what is shown. */
void strip_mark_more(const Strip *strip, int y, Range range);

/* Numbers the columns of a range, calling its first one `first_number`. Where the numbers are
 * too wide for that, only some are written; that of `cursor` always is, and stands out. */
void strip_indices(const Strip *strip, int y, Range range, Index first_number, Index cursor);

/* A whole row of symbols in one style, the first of them in `column`. */
void strip_symbols(const Strip *strip, int y, Index column, Style style, Symbols symbols);

/* Declares that the cells of a range, on that many rows from y, are the canvas's slider. */
void strip_mark_slider(const Strip *strip, int y, int rows, Range range);

#endif
