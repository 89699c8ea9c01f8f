/* The forms of draw/forms.h as tables and SVG, for a page and a hand-out alike.
 * assets/html/forms.css gives them their looks.
 *
 * Everything in a form is measured in its own type. Each tells the style sheet how much of that it
 * takes, and the style sheet picks the type that fills the room. What has to be in sight has the
 * attribute data-pin, whose least value matters most. */
#ifndef EXPORT_HTML_FORMS_H
#define EXPORT_HTML_FORMS_H

#include "draw/forms.h"
#include "export/html_elements.h"

/* Columns on each side of the action. A sentence of a hundred symbols is there whole. */
enum { HTML_REACH = 112 };

/* In hundredths of an em, and the same on each slide of a procedure. */
typedef struct {
    int width, height;
    int needed_width; /* for what one step is about; the rest may scroll */
} Footprint;

void html_add_forms(Html *html, const Forms *forms);

/* What html_add_forms does with each kind. */
Footprint html_measure_tiles(const Form *form);
Footprint html_measure_graph(const Form *form);
Footprint html_measure_chart(const Form *form);
Footprint html_measure_boxes(const Form *form);
void html_add_tiles(Html *html, const Form *form);
void html_add_graph(Html *html, const Form *form);
void html_add_chart(Html *html, const Form *form);
void html_add_boxes(Html *html, const Form *form);

/* Those that start at a tile, to hang from the middle of its cell. */
void html_add_links(Html *html, const Tiles *tiles, size_t row, Index column);

/* The value of data-pin for a column, row or state, or -1 if it need not be in sight. */
int html_pin_of(const Extent *extent, Index index);

#endif
