/* A show: the slides that the player steps through and the exports write.
 *
 * It is a row of parts, each either a run or some pages. `play` has a single run; a lesson has
 * many parts, in sections. Slides are numbered from 0 through the whole show. */
#ifndef SHOW_SHOW_H
#define SHOW_SHOW_H

#include "show/deck.h"

typedef struct Show Show;

/* Slides that are not a run's. */
typedef struct {
    size_t count;                   /* at least 1 */
    void (*release)(void *content); /* may be NULL */
    void *content;

    /* Adds all regions but the title. They may borrow the content. */
    void (*describe)(const void *content, size_t page, Slide *slide);
} Pages;

/* A show copies the strings that it is given, and takes over decks and pages. It needs a part
 * before it can be drawn. */
Show *show_create(const char *title);
void show_add_pages(Show *show, const char *title, Pages pages);

/* With a `title` of NULL, each slide has the deck's own. */
void show_add_run(Show *show, const char *title, Deck *deck);

/* What a lesson says of its parts. The pointers are borrowed. */
typedef struct {
    CourseNotation notation;
    bool from_zero;
    const Timeline *example; /* that pages speak of; may be NULL */
} Manner;

/* For the parts that are added from now on. */
void show_set_manner(Show *show, Manner manner);

/* What the author of a lesson should know about it, and the class need not. Takes over the strings.
 */
void show_set_notes(Show *show, Strings notes);
const Strings *show_notes(const Show *show);

/* The name of the built-in lesson that comes next, which is borrowed; NULL if there is none. */
void show_set_sequel(Show *show, const char *name);
const char *show_sequel(const Show *show);

/* The part that is added next starts a section. */
void show_begin_section(Show *show, const char *title);

/* A whole run, whose timeline it takes over. */
Show *show_of_run(Timeline *timeline, DeckPlan plan, Language language);

/* Accepts NULL. */
void show_free(Show *show);

const char *show_title(const Show *show);
size_t show_count(const Show *show);

/* Where a part lies. This changes when the detail of a deck does. */
typedef struct {
    size_t first;
    size_t count;
    Deck *deck;            /* NULL for pages */
    const void *content;   /* of the pages */
    const Timeline *input; /* the deck's, or the example of the pages; may be NULL */
} Part;

Part show_part_at(const Show *show, size_t slide);

typedef struct {
    const char *title;
    size_t first;
    size_t number; /* by which that slide is cited */
} Section;

size_t show_section_count(const Show *show);
Section show_section(const Show *show, size_t index);

void show_add_slide_title(Buffer *out, const Voice *voice, const Show *show, size_t slide);

/* In a show of several parts, a slide keeps the number that it has at its run's own detail, so that
 * a teacher can cite it whatever the detail is. */
Citation show_cite(const Show *show, size_t slide);

/* The slide that is cited by that number, or else the nearest end. May put its run back to its own
 * detail. */
size_t show_go_to(Show *show, size_t number);

/* The front end's voice, with the counting and the notation that the slide has. */
Voice show_voice(const Show *show, size_t slide, const Voice *voice);

/* The slide's regions, the title first. It borrows the show; the caller frees it. */
Slide *show_slide(const Show *show, size_t slide, const Voice *voice);

/* Clears the canvas, then draws the slide in its frame. */
void show_draw(const Show *show, size_t slide, Canvas *canvas);

#endif
