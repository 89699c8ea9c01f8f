/* Writing HTML and SVG elements, in one of two ways.
 *
 * A hand-out gets them as markup. A page gets them as JSON, from which assets/html/tree.js builds
 * them, so that no script ever parses markup. Neighbouring slides have most of their elements in
 * common, so there each is a piece, which is written once and referred to by its number:
 *
 *   ["td",{"class":"tile"},"a"]      a tag, its attributes, and its children
 *   ["tr",{},17,18,17]               a child that is a number is an earlier piece
 *   ["",{},17,18]                    without a tag, only the children count
 *
 * Either way text stays text, and the JSON is safe inside a <script> element. */
#ifndef EXPORT_HTML_ELEMENTS_H
#define EXPORT_HTML_ELEMENTS_H

#include "base/catalog.h"
#include "base/dictionary.h"
#include "base/memory.h"

/* {0} has none yet. */
typedef struct {
    Buffer list; /* the items of a JSON array, without its brackets; may be emptied at any time */
    size_t count;
    Dictionary numbers;
} Pieces;

void pieces_free(Pieces *pieces);

typedef struct {
    const char *tag;
    size_t start; /* in Html.text */
    bool has_content;
} OpenElement;

/* Start with the voice, and the pieces unless it is to be markup. */
typedef struct {
    const Voice *voice;
    Pieces *pieces;
    Buffer text;
    ARRAY(OpenElement) open;
    size_t closed; /* the piece that was closed last */
} Html;

/* `classes` may be NULL. The tag "" only groups its children, for slides to share. */
void html_open(Html *html, const char *tag, const char *classes);
void html_close(Html *html);

/* A short cut for an element that comes very often and has only text. html_remember gives the one
 * just closed a key, which must not start with "[". html_repeat adds it again, unless it has been
 * forgotten or this is markup. */
void html_remember(Html *html, const char *key);
bool html_repeat(Html *html, const char *key);

/* Each gives the element just opened an attribute, before it has any content. */
void html_set(Html *html, const char *name, const char *value);
void html_set_number(Html *html, const char *name, int64_t number);
void html_set_format(Html *html, const char *name, const char *format, ...) PRINTF_LIKE(3, 4);

/* Each adds text to the open element, spelt in the voice's glyphs. NULL adds nothing. */
void html_add_text(Html *html, const char *text);
void html_add_bytes(Html *html, const char *text, size_t length);

/* A whole element that has only text. */
void html_add_element(Html *html, const char *tag, const char *classes, const char *text);

/* Adds the markup, or the number of the one outermost element, and frees the rest. */
void html_finish(Html *html, Buffer *out);

/* Adds a JSON string that is safe inside a <script> element. */
void html_add_json_string(Buffer *out, const char *text, Glyphs glyphs);

#endif
