/* A grid of styled cells. Every slide is drawn here first; the terminal, the text dump, HTML and
 * the tests all show the same canvas.
 *
 * Draw in Unicode: under GLYPHS_ASCII the canvas respells what it is given, so measure with
 * area_columns. Any string is safe to draw. Nothing is ever drawn outside an area; what had to be
 * left out, or was drawn over, is counted, so that a test can demand that there is none. */
#ifndef DRAW_CANVAS_H
#define DRAW_CANVAS_H

#include "base/catalog.h"

/* Roles, not colours. No meaning may rest on a style alone: a glyph or bracket must carry it too.
 */
typedef enum {
    STYLE_PLAIN,
    STYLE_TITLE,
    STYLE_STRONG,   /* emphasis in prose, a key in a hint */
    STYLE_DIM,      /* indices, labels, what is not in play */
    STYLE_FRAME,    /* rules and boxes */
    STYLE_CURRENT,  /* what is being looked at: the active line, the pair about to be tested */
    STYLE_MATCH,    /* tested and equal; true */
    STYLE_MISMATCH, /* tested and different; false; a spurious hit; an error */
    STYLE_KNOWN,    /* equal without a test */
    STYLE_FOUND,    /* part of a reported match */
    STYLE_READ,     /* the table cell in use, shown in (round brackets) */
    STYLE_WRITTEN,  /* the cell or variable just set, shown in [square brackets] */
    STYLE_COUNT,
} Style;

extern const char *const STYLE_NAMES[STYLE_COUNT];

/* The symbol of the cell that the right half of a wide symbol takes. */
enum { CELL_CONTINUED = 0 };

typedef struct {
    Symbol symbol;
    Style style : 8;
    uint8_t links; /* for lines.c: the directions in which a line leaves the cell */
} Cell;

typedef struct {
    int width;
    int height;
} Size;

/* Every slide is complete at this size. */
enum { SMALLEST_WIDTH = 80, SMALLEST_HEIGHT = 24 };

typedef struct {
    Size size;
    Voice voice;
    Cell *cells;
    int clipped;   /* symbols that fell outside their area */
    int shortened; /* lines that had to end with … */
    int overlaps;  /* symbols that replaced another */
} Canvas;

/* A rectangle of a canvas, with coordinates of its own. */
typedef struct {
    Canvas *canvas;
    int x, y, width, height;
} Area;

Canvas canvas_create(Size size, const Voice *voice);
void canvas_clear(Canvas *canvas);
void canvas_free(Canvas *canvas);

static inline Cell *canvas_cell(const Canvas *canvas, int x, int y)
{
    return &canvas->cells[y * canvas->size.width + x];
}

/* Adds each row without its trailing spaces, and a line end. */
void canvas_add_text(Buffer *out, const Canvas *canvas);

Area canvas_area(Canvas *canvas);

/* A part of an area, cut to fit inside it. */
Area area_part(Area area, int x, int y, int width, int height);
Area area_below(Area area, int y);

static inline const Voice *area_voice(Area area)
{
    return &area.canvas->voice;
}

/* NULL outside the area. */
Cell *area_cell(Area area, int x, int y);

/* The columns that the text takes when it is written. */
int area_columns(Area area, const char *text);

/* Each writes one line, and returns the column after it. */
int area_write(Area area, int x, int y, Style style, const char *text);
int area_writef(Area area, int x, int y, Style style, const char *format, ...) PRINTF_LIKE(5, 6);
int area_say(Area area, int x, int y, Style style, const char *key, const Arg *args);

/* For text of any length, such as a user's: ends with … if it would pass the area's edge. */
int area_write_fitted(Area area, int x, int y, Style style, const char *text);

/* Ends at the right edge. Returns the column at which it starts. */
int area_write_right(Area area, int y, Style style, const char *text);

/* Writes a one-column glyph `count` times. */
int area_repeat(Area area, int x, int y, Style style, const char *glyph, int count);

/* Blanks the area, for drawing over something on purpose. */
void area_erase(Area area);

void area_restyle(Area area, Style style);

#endif
