/* A region: one part of a slide, which says what it holds but not where it goes.
 *
 * Words are real text, and pictures and figures are forms. A front end sets both as it likes. */
#ifndef DRAW_REGION_H
#define DRAW_REGION_H

#include "draw/forms.h"

typedef enum {
    REGION_TITLE,   /* text */
    REGION_PICTURE, /* source: the pattern under the text */
    REGION_LISTING, /* rows: a line's number, its indented code, and perhaps a comment */
    REGION_WORKING, /* rows: "q ←", "=" or nothing; a stage of the formula; at last the outcome */
    REGION_VARIABLES, /* rows: a name and its value */
    REGION_SENTENCE,  /* text: what this step says */
    REGION_PROSE,     /* text: a paragraph */
    REGION_FIGURE,    /* source: a view, a table, a chart */
    REGION_KIND_COUNT,
} RegionKind;

extern const char *const REGION_NAMES[REGION_KIND_COUNT];

/* Each of its three parts may be empty. */
typedef struct {
    Buffer label, text, note;
    Style style; /* of the text; STYLE_CURRENT for a listing's active line */
    Style note_style;
    bool starts_group; /* of variables: the counts, and the matches, each start a line */
    size_t leads_to;   /* in a list of contents, its slide; else 0 */
} Row;

typedef enum { PARAGRAPH_PLAIN, PARAGRAPH_POINT, PARAGRAPH_DISPLAYED } Paragraph;

typedef struct {
    RegionKind kind;
    Buffer heading; /* may be empty */
    Buffer text;    /* may have line ends, and PROSE_EMPHASIS (see prose.h) */
    Style style;    /* of the text */
    Paragraph paragraph;
    ARRAY(Row) rows;
    FormSource source; /* of a picture or figure: see forms_describe */
    int least_rows;    /* on a full slide of the terminal it makes do with these; 0 for all */
    bool is_attached;  /* to the region before it, with no gap between them */
    bool is_optional;  /* a view that was not asked for: only where there is room to spare */

    /* The pages of a slide that show it: from the one, up to but not at the other; 0 is no end. */
    size_t from, until;
} Region;

/* The row stays where it is until the next one is added. */
Row *region_add_row(Region *region, const char *label, const char *text, Style style);

/* A picture or figure on a canvas of its own, which the caller frees. */
Canvas region_render(const Region *region, int width, const Voice *voice);

void region_free(Region *region);

#endif
