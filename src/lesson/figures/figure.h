/* Figures: what a lesson's slide is stacked from. A paragraph is one too.
 *
 * A figure may unfold in steps, one for each key press, and keeps its height through all of them.
 */
#ifndef LESSON_FIGURES_FIGURE_H
#define LESSON_FIGURES_FIGURE_H

#include "draw/region.h"
#include "export/document.h"
#include "lesson/script/context.h"

typedef struct Figure Figure;

/* Where a hand-out is being written. */
typedef struct {
    Document *document;
    const Voice *voice;
    bool is_blank;
} Paper;

typedef struct {
    const char *name;        /* as in "@figure NAME" */
    const char *const *keys; /* its settings, ended by NULL */
    size_t size;             /* of its content, which `read` gets zeroed */

    /* Fills the content in from the item; may be NULL. `release` is called even if this fails. */
    bool (*read)(Context *context, const Item *item, Figure *figure);

    /* Fills in a region, which is a REGION_FIGURE until this says otherwise. */
    void (*describe)(const void *content, size_t step, const Voice *voice, Region *region);

    /* Adds its last step to a hand-out, as text or tables. NULL means figure_print_region. */
    void (*print)(const Figure *figure, const Paper *paper);

    /* Frees what the content points to. May be NULL. */
    void (*release)(void *content);
} FigureKind;

struct Figure {
    const FigureKind *kind;
    void *content;

    /* One for each step, shown under the figure; NULL for none. Without any, there is one step. */
    Strings captions;
};

extern const FigureKind FIGURE_PROSE;
extern const FigureKind FIGURE_SOLUTION;
extern const FigureKind FIGURE_CODE;

/* The kind of that name, or an error with the nearest. */
const FigureKind *figure_kind_find(const char *name, Error *error);

/* Leaves nothing to free if it fails. */
bool figure_read(Context *context, const FigureKind *kind, const Item *item, Figure *figure);

void figure_free(Figure *figure);

size_t figure_steps(const Figure *figure);

/* Adds a step whose caption is a catalog entry. */
void figure_add_step(Figure *figure, const Voice *voice, const char *key, const Arg *args);

/* Prints the last step as a slide shows it, with its heading and caption. */
void figure_print_region(const Figure *figure, const Paper *paper);

/* The setting "each: k = a..b" repeats a row, for the values that meet "where". A long run of rows
 * loses its middle. */
typedef struct {
    Range values;
    const Setting *where; /* may be NULL */
    bool is_named;
    Index most;
    Index count; /* of the rows, if none is left out */
    Index next;  /* the value to try, */
    Index rank;  /* and the rows before it */
} Repetition;

typedef enum { REPEAT_END, REPEAT_ROW, REPEAT_ELLIPSIS } Repeat;

/* Reads "each", "where" and "most" from a group of settings. Without "each" the row comes once. */
bool repetition_start(Context *context, const Item *group, Repetition *repetition);

/* Gives the name its next value, and at the end takes it away. */
Repeat repetition_next(Context *context, Repetition *repetition);

#endif
