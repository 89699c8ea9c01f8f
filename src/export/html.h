/* A show as one web page that needs nothing else. The page itself is in assets/html/. */
#ifndef EXPORT_HTML_H
#define EXPORT_HTML_H

#include "show/show.h"

#include <stdio.h>

/* A failed write shows in ferror(out). */
bool export_html(FILE *out, const Show *show, const Voice *voice, Error *error);

#endif
