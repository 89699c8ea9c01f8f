/* A picture is data. Panels and figures describe what they show in five forms, which know no
 * algorithm and no medium; the terminal draws them on a canvas (see paint.h), and a page as tables
 * and SVG. A Style here is a role, not a colour.
 *
 * On each slide of a run, a picture has the same forms in the same order, so that a layout can keep
 * still. Every string is ready to be shown, may be NULL, and lasts as long as the Forms do. */
#ifndef DRAW_FORMS_H
#define DRAW_FORMS_H

#include "draw/tiles.h"

typedef struct {
    Index id; /* in a row, its place there */
    const char *text;
    const char *note; /* beside it: the pattern or suffix that ends here */
    Style style;      /* STYLE_CURRENT for the one that the run is in */
    bool accepts;
    bool is_to_come;      /* not built yet: it keeps its room, unseen, and so do its edges */
    bool note_is_to_come; /* likewise */
} Vertex;

typedef enum {
    EDGE_STEP,    /* taken on reading its label; in a tree, from parent to child */
    EDGE_FAILURE, /* taken without reading: a failure or suffix link */
    EDGE_OUTPUT,  /* to a further match */
} EdgeKind;

/* In a row, it may lead to a vertex that is not described, which is then called by its id. */
typedef struct {
    Index from, to;
    const char *label; /* the user's symbols: "a", "a,b" or "na$" */
    EdgeKind kind;
    bool is_lit;     /* just taken, or just made */
    bool is_passing; /* there only while it is lit, so it must move no other */
    bool is_to_come; /* not made yet: unseen, but the others leave its way free */
} Edge;

typedef enum { ARRANGE_IN_ROW, ARRANGE_AS_TREE } Arrangement;

/* Vertex 0 is the start, or the root. A tree is described whole, and children keep the order of
 * their edges. Two vertices have at most one edge of each kind from the one to the other. */
typedef struct {
    Arrangement arrangement;
    Extent ids;             /* only the pins count in a tree */
    ARRAY(Vertex) vertices; /* by rising id */
    ARRAY(Edge) edges;
} Graph;

/* NULL if it is not described. */
const Vertex *graph_vertex(const Graph *graph, Index id);

typedef enum {
    CHART_BARS,    /* one under the other, each with its number */
    CHART_TRACKS,  /* likewise, each as the share of a whole way, with no number */
    CHART_COLUMNS, /* side by side as time goes on; where they do not all fit, the last ones */
} ChartKind;

typedef struct {
    const char *name;   /* starts a group of bars, */
    const char *detail; /* of which this says more */
    const char *label;
    int64_t value; /* within the chart's scale */
    Style style;
    bool is_missing; /* there is no bar, and `detail` says why */
    const char *notes[MOST_NOTES];
} Bar;

typedef struct {
    ChartKind kind;
    int64_t low, high; /* the ends of the scale */
    int64_t places;    /* for columns: how many there are in the end */
    Bar heading;       /* only its strings count: each heads those of the bars */
    ARRAY(Bar) bars;
} Chart;

typedef enum { BOX_PLAIN, BOX_LOOP, BOX_BRANCH } BoxKind;

/* One of a chain of boxes, as in a structogram. */
typedef struct Box {
    BoxKind kind;
    const char *text;            /* a statement, or a condition; never NULL */
    Style style;                 /* STYLE_CURRENT for the active one */
    const struct Box *body;      /* of a loop, or a branch's for "true"; never NULL in those */
    const struct Box *otherwise; /* a branch's for "false"; likewise */
    const struct Box *next;
} Box;

typedef enum {
    FORM_ROWS,  /* tiles: words and lists laid under each other. It scrolls sideways */
    FORM_GRID,  /* tiles: a table under its headings. It scrolls both ways */
    FORM_GRAPH, /* graph */
    FORM_CHART, /* chart */
    FORM_BOXES, /* boxes */
    FORM_KIND_COUNT,
} FormKind;

typedef struct {
    FormKind kind;
    const char *name;    /* what it is, for a screen reader; not shown */
    const char *heading; /* shown above it */
    const char *caption; /* shown below it; a form may have nothing else */
    Style caption_style;
    bool is_beside; /* stands at the right of the one before it, where there is room */
    bool is_spare;  /* the first to be left out where rows are short */
    int room;       /* the lines of text that it keeps on each slide, if it grows; else 0 */
    union {
        Tiles tiles;
        Graph graph;
        Chart chart;
        const Box *boxes;
    };
} Form;

enum { MOST_FORMS = 6 };

/* A picture or figure: its forms from the top. */
struct Forms {
    const Voice *voice;
    Index reach; /* the most columns, rows or states that the front end can show of a form */
    Form at[MOST_FORMS];
    size_t count;
    ARRAY(void *) kept;
    Buffer draft; /* of the latest value */
    char *room;   /* for more values, in the latest block that is kept */
    size_t room_left;
};

/* Where a picture comes from. It borrows its content. {0} is none. */
typedef struct {
    void (*describe)(const void *content, size_t step, Forms *forms);
    const void *content;
    size_t step;
    const Voice *manner; /* NULL, or one whose counting and notation overrule the front end's */
} FormSource;

/* It takes time in proportion to `reach`, however long the input is. */
Forms *forms_describe(FormSource source, const Voice *voice, Index reach);

/* Accepts NULL. */
void forms_free(Forms *forms);

/* Drops the forms of any other kind. */
void forms_keep_only(Forms *forms, FormKind kind);

/* Each adds a form whose `name` is that catalog entry. The first sets the extents' `all`, and
 * leaves the action and the pins to the caller. */
Form *forms_add_tiles(Forms *forms, FormKind kind, const char *key, Range columns, Range rows);
Form *forms_add_graph(Forms *forms, Arrangement arrangement, const char *key, Range ids);
Form *forms_add_words(Forms *forms, const char *key, Index columns); /* a grid, described whole */
Form *forms_add(Forms *forms, FormKind kind, const char *key);

/* Each gives what lasts as long as the forms: zeroed memory; a buffer's text, leaving it empty; a
 * catalog entry with its gaps filled; what printf would write; and a value as a slide shows it. */
void *forms_allocate(Forms *forms, size_t size);
const char *forms_take(Forms *forms, Buffer *text);
const char *forms_say(Forms *forms, const char *key, const Arg *args);
const char *forms_format(Forms *forms, const char *format, ...) PRINTF_LIKE(2, 3);
const char *forms_value(Forms *forms, Value value);

/* Likewise, our own label as the voice calls it: see voice_add_name. */
const char *forms_name(Forms *forms, const char *label);

#endif
