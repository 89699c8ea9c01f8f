/* A slide as elements, in an exported page and in src/web/ alike. assets/html/slide.css places
 * them, and slide.js shows one slide after another.
 *
 * A slide is an <article> with an element for each region. One that is revealed in stages has those
 * of its other stages too, hidden, so that its type and its place can suit them all. */
#ifndef EXPORT_HTML_SLIDES_H
#define EXPORT_HTML_SLIDES_H

#include "export/html_elements.h"
#include "show/slide.h"

/* Adds the number of the slide's piece, and its new pieces to `pieces`. */
void html_add_slide(Buffer *out, Pieces *pieces, const Slide *slide);

#endif
