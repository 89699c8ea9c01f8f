/* Setting words as a book would: emphasis, powers raised, and a listing's keywords in bold. */
#ifndef EXPORT_HTML_WORDS_H
#define EXPORT_HTML_WORDS_H

#include "draw/canvas.h"
#include "export/html_elements.h"

/* The class that gives an element that style, such as "as-match"; "" for the plain one. */
const char *html_class_of(Style style);

/* Sentences, which may have PROSE_EMPHASIS and line ends. The 2 of 10^2 is raised, unless it is
 * emphasised or quoted, as a user's symbols are. */
void html_add_loose_prose(Html *html, const char *text);

/* The same with "q = 0" kept on one line. NULL adds nothing. */
void html_add_prose(Html *html, const char *text);

/* A whole element of prose in a style. */
void html_add_styled(Html *html, const char *tag, Style style, const char *text);

/* A line of a listing. */
void html_add_code(Html *html, const char *text);

/* Part of a formula, whose ^ stays as it is unless `has_powers`. */
void html_add_formula(Html *html, const char *text, size_t length, bool has_powers);

#endif
