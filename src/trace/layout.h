/* The layout of a table or an answer: one or two axes, a kind of cell, and a range.
 *
 * An algorithm declares it once, as a function of the problem. Sheets, the page's grids, Moodle,
 * worksheets, JSON, feedback and pictures all work from that, and know no table by name. Cells
 * are numbered from 0, row after row. */
#ifndef TRACE_LAYOUT_H
#define TRACE_LAYOUT_H

#include "base/value.h"
#include "trace/alphabet.h"

typedef struct Problem Problem;

enum { NO_PLACE = -1 };

/* The places along one side. It borrows from the problem. */
typedef struct {
    Index length;

    /* Their headings. If none of the three is set, they are numbered from `first`. */
    const Alphabet *keys; /* a place after the last key stands for any other symbol */
    const Symbols *words; /* such as the patterns */
    const Index *numbers; /* such as the widths 1, 2, 4 */
    Index first;

    /* The word that is written along them, if any: its name, such as "T", and the place of its
     * first symbol. It may be longer or shorter than the axis. */
    Symbols along;
    const char *along_name;
    Index along_from;
} Axis;

typedef enum {
    CELL_NUMBER,
    CELL_SYMBOL, /* a code point; an answer writes a row of them as a word */
    CELL_BITS,   /* written in binary, with as many digits as `high` has; at most MOST_BITS */
} CellKind;

/* What a JSON number holds exactly. */
enum { MOST_BITS = 53 };

typedef struct {
    Axis columns;
    Axis rows; /* without `has_rows`, one row that has no heading */
    bool has_rows;
    CellKind cell;
    bool has_nodes;    /* the numbers are nodes of the problem's trie, which words may stand for */
    int64_t low, high; /* what a right run may write */
} Layout;

typedef Layout LayoutMaker(const Problem *problem);

/* A place for each symbol of the word, or for each of its prefixes from the empty one on. */
Axis axis_of_symbols(Symbols word, const char *name);
Axis axis_of_prefixes(Symbols word, const char *name);

/* One row of numbers from 0 to m: for each symbol of P, for each of T, or for each shift. */
LayoutMaker layout_by_pattern, layout_by_text, layout_by_window;

/* One row of numbers from −1 to m + 1: for each count of matched symbols from 0 to m, or for each
 * of P's different symbols and then any other (see problem_symbol_column). */
LayoutMaker layout_by_matched, layout_by_symbol;

/* A number, a symbol or a word; unknown for the place of any other symbol. */
Value axis_heading(const Axis *axis, Index place);

/* The place with that heading, or NO_PLACE. */
Index axis_place(const Axis *axis, Value heading);

bool axis_is_numbered(const Axis *axis);
bool axis_has_other(const Axis *axis);

/* Whether a CELL_SYMBOL holds one, which in a faulty trace it may not. */
bool cell_is_symbol(int64_t value);

/* Adds a cell as people read it: −1, a or 0110. */
void layout_add_cell(Buffer *out, const Layout *layout, int64_t value, Glyphs glyphs);

/* The columns that the widest number or bits within the range take; 1 for a symbol. */
int layout_cell_width(const Layout *layout);

#endif
