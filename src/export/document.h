/* A worksheet or hand-out apart from any format: headings, sentences and tables. Our own words
 * and the user's symbols are kept apart, so that each format can keep the latter as text. */
#ifndef EXPORT_DOCUMENT_H
#define EXPORT_DOCUMENT_H

#include "base/catalog.h"
#include "base/memory.h"
#include "draw/region.h"
#include "explain/history.h"

typedef struct {
    Buffer words;    /* ours; used if there are no symbols */
    Symbols symbols; /* the user's; borrowed */
    Mark mark;
    bool is_heading;
    Style style; /* dim, strong, mismatch or written; for HTML only */
} DocumentCell;

typedef enum { BLOCK_TITLE, BLOCK_HEADING, BLOCK_PARAGRAPH, BLOCK_TABLE } BlockKind;

/* A finer kind, for HTML only. Its words may also have line ends, and PROSE_EMPHASIS. */
typedef enum {
    LOOK_PLAIN,
    LOOK_PAPER,   /* a title: starts a new page, and heads each up to the next such title; */
    LOOK_MINOR,   /* headings: one below a section's, */
    LOOK_LABEL,   /* and one below that */
    LOOK_POINT,   /* paragraphs: a point of a list, */
    LOOK_SHORT,   /* one that may share its line with the next, */
    LOOK_QUOTED,  /* one that is set off by a bar, */
    LOOK_DISPLAY, /* a formula on lines of its own, */
    LOOK_DRAWING, /* the markup of a picture, */
    LOOK_SPACE,   /* and room to write in */
    LOOK_WORDS,   /* tables: of words under a heading, */
    LOOK_NUMBERS, /* of numbers likewise, */
    LOOK_RULED,   /* of lines to write on, */
    LOOK_CODE,    /* and of a listing's lines */
    LOOK_COUNT,
} Look;

/* The cells of a LOOK_PAPER. Each of the last two, if it has them, labels a line to write on. */
enum { PAPER_TITLE, PAPER_OWNER, PAPER_FIRST_BLANK, PAPER_CELLS = PAPER_FIRST_BLANK + 2 };

/* The columns of one listing. Two listings side by side have no comments. */
enum { CODE_NUMBER, CODE_LINE, CODE_COMMENT, CODE_COLUMNS };

/* All but a table have one row, whose cells follow each other as running text. */
typedef struct {
    BlockKind kind;
    size_t columns;
    ARRAY(DocumentCell) cells; /* row after row */
    Look look;
    int least_width; /* in characters, that a column takes even while it is empty */
} Block;

/* {0} is the empty one. */
typedef ARRAY(Block) Document;

/* The block is valid until the next is added. Its cells are empty. */
Block *document_add(Document *document, BlockKind kind, size_t rows, size_t columns);

Block *document_add_table(Document *document, Look look, size_t rows, size_t columns);

/* A block of one cell, whose words are returned to be filled in. */
Buffer *document_add_words(Document *document, BlockKind kind, Look look);

/* A block of one catalog entry. */
void document_say(Document *document, BlockKind kind, const Voice *voice, const char *key,
                  const Arg *args);

/* A region's picture or figure, as a page shows it. For HTML only. */
void document_add_drawing(Document *document, const Region *region, const Voice *voice);

/* Takes back the latest block, such as a heading under which nothing has come. */
void document_drop_last(Document *document);

size_t block_rows(const Block *block);

static inline DocumentCell *block_cell(const Block *block, size_t row, size_t column)
{
    return &block->cells.at[row * block->columns + column];
}

void block_put_heading(Block *block, size_t row, size_t column, const char *words);

/* The same table as several that are narrow enough for a page, each with the first `labels`
 * columns. With `drops_empty_rows`, a part leaves out the rows that have nothing in it. It takes
 * the place of the document's last block. */
void document_split_table(Document *document, size_t labels, bool drops_empty_rows);

/* ASCII, and the Latin letters that TeX's T1 encoding has. */
bool symbol_prints_everywhere(Symbol symbol);

void document_free(Document *document);

void document_add_markdown(Buffer *out, const Document *document, Glyphs glyphs);
void document_add_latex(Buffer *out, const Document *document);

/* The document has to start with its title. A blank one gets cells large enough to write in. */
void document_add_html(Buffer *out, const Document *document, const Voice *voice, bool is_blank);

#endif
