/* What a page's controls say, as JSON that is safe inside a <script> element. */
#ifndef EXPORT_HTML_MENUS_H
#define EXPORT_HTML_MENUS_H

#include "show/show.h"

/* Adds [{"title":"…","first":0}, …]: the show's sections, or else the procedures of its run. */
void html_add_contents(Buffer *out, const Show *show, const Voice *voice);

/* Adds an object with the catalog's entries whose keys start with `prefix`, by the rest of it. */
void html_add_words(Buffer *out, const char *prefix, const Voice *voice);

#endif
