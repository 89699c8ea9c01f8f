/* What the forms Rows and Grid are made of: rows of tiles in shared columns.
 *
 *   i    1   2   3   4   5     a ruler
 *   T    b   a   b  [a]  b     a row of symbols, one of them in focus
 *                =   ≠         a row of signs
 *   P    →   →   a  [b]        a row that slides, and its trail
 *
 * A row may be millions of columns long, so only the tiles around the action are described; see
 * Extent. Every string is ready to be shown, may be NULL, and lasts as long as the Forms do. */
#ifndef DRAW_TILES_H
#define DRAW_TILES_H

#include "base/memory.h"
#include "draw/canvas.h"

typedef struct Forms Forms;

/* From `from` up to, but not at, `to`. */
typedef struct {
    Index from;
    Index to;
} Range;

static inline bool range_has(Range range, Index index)
{
    return index >= range.from && index < range.to;
}

static inline Index range_length(Range range)
{
    return range.to - range.from;
}

static inline Range range_of_one(Index index)
{
    return (Range){index, index + 1};
}

enum { MOST_PINS = 4 };

/* The columns of a form, its rows or its states, and which of them have to be in sight. */
typedef struct {
    Range all;
    Range action;          /* what the step is about: in sight as far as it fits */
    Index pins[MOST_PINS]; /* what its sentence speaks of: in sight in any case, the first first */
    int pin_count;
    Index reach; /* those this near to a pin, or to the action's start, are described */
} Extent;

/* Does nothing with one that is outside `all`, is pinned already, or is one too many. Pin before
 * describing. */
void extent_pin(Extent *extent, Index index);

/* The first from `index` on that is described, or INT64_MAX. */
Index extent_next(const Extent *extent, Index index);

/* A loop over those of a range that are described. Evaluates its arguments several times. */
#define FOR_DESCRIBED(index, extent, range)                                                        \
    for (Index index = extent_next(extent, (range).from); (index) < (range).to;                    \
         (index) = extent_next(extent, (index) + 1))

typedef enum {
    TILE_WORDS,   /* ours; in a grid of words, PROSE_EMPHASIS marks what differs */
    TILE_SYMBOLS, /* the user's: one, or a short word. They must reorder nothing around them */
    TILE_NUMBER,
    TILE_EMPTY, /* · for a cell not yet filled, and ? for the one that is being worked out */
} TileKind;

/* What the step does with a tile. The terminal shows it as [a], (3) and [3]. */
typedef enum { USE_NONE, USE_FOCUS, USE_READ, USE_WRITTEN } TileUse;

/* What a tile has turned out to be. The terminal shows it as 3✗ and 3●. */
typedef enum { FLAG_NOTHING, FLAG_WRONG, FLAG_HIT } TileFlag;

typedef struct {
    Index column;
    const char *text; /* never NULL */
    TileKind kind;
    Style style;
    TileUse use;
    TileFlag flag;
    const char *name; /* of one that is read or written, as the formula calls it: π[3] */
} Tile;

typedef enum {
    SPAN_WINDOW, /* [a b c] */
    SPAN_OPEN,   /* [a b c), which may yet grow */
    SPAN_KNOWN,  /* (a b c), equal without a test */
    SPAN_STRUCK, /* a─b─c─, ruled out */
    SPAN_MATCH,  /* ●━━━━, in a row without tiles; they may overlap */
    SPAN_UNREAD, /* where a word lies, of which only some symbols are written; a page shades it */
    SPAN_TRAIL,  /* → → , the columns that the row has just slid out of */
} SpanKind;

typedef struct {
    Range columns;
    SpanKind kind;
    Style style;
} Span;

typedef enum {
    ROW_CELLS,   /* symbols, numbers or words */
    ROW_RULER,   /* the columns' numbers; where they are crowded, STYLE_DIM ones may be left out */
    ROW_HEADING, /* what else heads the columns. Rulers and headings on top do not scroll */
    ROW_SIGNS,   /* what holds between the rows around it: = ≠ ? and │ for "known"; or "out" */
    ROW_SPANS,   /* no tiles: bars, a link's way, or only room */
} RowKind;

enum { MOST_NOTES = 2 };

typedef struct {
    RowKind kind;
    const char *label; /* at its left; it does not scroll */
    Style label_style;
    Index index;       /* in a grid, its place in the extent `down`; else 0 */
    Range columns;     /* all that it fills, described or not */
    ARRAY(Tile) tiles; /* by rising column; a column may have none */
    ARRAY(Span) spans;
    bool slides;   /* from slide to slide it moves as one, to columns.from */
    bool is_spare; /* the first to be left out where rows are short */

    const char *remark;            /* next to its tiles, if there is room: "s = 3" */
    const char *notes[MOST_NOTES]; /* in columns of their own after all tiles: "π[5] = 3" */
    Style note_style;              /* of both */
    Forms *forms;
} TileRow;

/* An arrow from one tile to another. A row is counted by its place in Tiles.rows. */
typedef struct {
    size_t from_row, to_row;
    Index from_column, to_column;
    Style style;
} Link;

/* Each slide of a run has the same rows, some perhaps empty, and the same least widths. */
typedef struct {
    Extent across;
    Extent down;           /* of a grid's rows below its headings; empty in a grid of words */
    ARRAY(TileRow *) rows; /* from the top */
    ARRAY(Link) links;
    Index spare_columns; /* the last of `across`, for an overhang: shown if they crowd nothing */
    int cell_width;      /* in characters, at least; a wider tile widens only its own column */
    int label_width;     /* likewise */
    int note_width;
    bool action_varies; /* in length, from step to step, so no type can be fitted to it */
    bool has_words;     /* a grid of phrases, set to the left but for numbers */
    int folds; /* if every column is needed, the lines that it may take rather than scroll */
    Forms *forms;
} Tiles;

/* Adds a row below the others. `label` is our own words, in which T and P are renamed. */
TileRow *tiles_add_row(Tiles *tiles, RowKind kind, const char *label);

/* A row of a grid, under a heading that may be the user's. */
TileRow *tiles_add_headed_row(Tiles *tiles, Index index, Value heading);

/* A row that numbers a range of columns, the first as `first_number`. `cursor` stands out. */
TileRow *tiles_add_ruler(Tiles *tiles, const char *label, Range columns, Index first_number,
                         Index cursor);

/* A row of symbols in one style, the first of them in `column`. */
TileRow *tiles_add_symbols(Tiles *tiles, const char *label, Index column, Style style,
                           Symbols symbols);

/* Each copies the text, replaces the tile that is in that column, and stretches the row's `columns`
 * to take it in. The tile is valid until the row gets another. */
Tile *row_put(TileRow *row, Index column, Style style, const char *words);
Tile *row_put_number(TileRow *row, Index column, Style style, int64_t number);
Tile *row_put_symbol(TileRow *row, Index column, Style style, Symbol symbol);
Tile *row_put_word(TileRow *row, Index column, Style style, Symbols word);
Tile *row_put_empty(TileRow *row, Index column, Style style, bool is_asked);

/* NULL if that column has none. */
Tile *row_tile(const TileRow *row, Index column);

/* Does nothing if that column has no tile. */
void row_use(TileRow *row, Index column, TileUse use);

/* Does nothing with an empty range. */
void row_add_span(TileRow *row, SpanKind kind, Range columns, Style style);

#endif
