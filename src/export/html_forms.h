/* The forms of draw/forms.h as tables and SVG, for a page and a hand-out alike.
 * assets/html/forms.css gives them their looks.
 *
 * Everything in a form is measured in its own type. Each tells the style sheet how much of that it
 * takes, and the style sheet picks the type that fills the room. What has to be in sight has the
 * attribute data-pin, whose least value matters most. */
#ifndef EXPORT_HTML_FORMS_H
#define EXPORT_HTML_FORMS_H

#include "export/html_elements.h"
#include "export/sketch.h"

/* Columns on each side of the action. A sentence of a hundred symbols is there whole. */
enum { HTML_REACH = 112 };

/* In hundredths of an em, and the same on each slide of a procedure. */
typedef struct {
    int width, height;
    int needed_width; /* for what one step is about; the rest may scroll */
    int widest;       /* if more than `width`: with a pattern that hangs over the text's end */
} Footprint;

/* A picture or figure, described and measured. {0} is none. */
typedef struct {
    Forms *forms;
    Footprint each[MOST_FORMS];
    Sketch sketches[MOST_FORMS]; /* of those that are graphs */
    size_t second_pile;          /* on a wide screen, the forms from here on stand at the right */
} Drawing;

Drawing drawing_of(FormSource source, const Voice *voice);
void drawing_free(Drawing *drawing);

/* Whether a band across a wide screen is too low for it, so that it asks for a column. */
bool drawing_is_tall(const Drawing *drawing);

/* Makes one pile of two that would be too wide for such a column. */
void drawing_narrow(Drawing *drawing);

void html_add_drawing(Html *html, const Drawing *drawing);

/* What those do with each kind. */
Footprint html_measure_tiles(const Form *form);
Footprint html_measure_graph(const Form *form, const Sketch *sketch);
Footprint html_measure_chart(const Form *form);
Footprint html_measure_boxes(const Form *form);
void html_add_tiles(Html *html, const Form *form);
void html_add_graph(Html *html, const Form *form, const Sketch *sketch);
void html_add_chart(Html *html, const Form *form);
void html_add_boxes(Html *html, const Form *form);

/* Those that start at a tile, to hang from the middle of its cell. */
void html_add_links(Html *html, const Tiles *tiles, size_t row, Index column);

/* The value of data-pin for a column, row or state, or -1 if it need not be in sight. */
int html_pin_of(const Extent *extent, Index index);

#endif
