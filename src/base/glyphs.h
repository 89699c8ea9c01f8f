/* Showing text to people. A user's text passes through here on its way to any terminal, so that
 * no control character or escape sequence ever arrives there. */
#ifndef BASE_GLYPHS_H
#define BASE_GLYPHS_H

#include "base/symbols.h"

typedef enum { GLYPHS_UNICODE, GLYPHS_ASCII } Glyphs;

/* True for a symbol that leaves a mark of its own: not a space, control or combining mark. */
bool symbol_is_visible(Symbol symbol);

/* The terminal columns that a symbol takes: 0, 1 or 2. */
int symbol_columns(Symbol symbol);

/* The same if it is visible, and else 0. */
int visible_columns(Symbol symbol);

/* The terminal columns that a string takes. */
int text_columns(const char *text);

/* Adds a symbol of a text or pattern so that it can be seen and told from any other: ␣ for a
 * space, ↵ for a line end, U+200B for what has no glyph. */
void glyphs_add_symbol(Buffer *out, Symbol symbol, Glyphs glyphs);
void glyphs_add_symbols(Buffer *out, const Symbol *symbols, Index length, Glyphs glyphs);

/* Adds a name or other free text as it is, but for controls and bytes that are not UTF-8. */
void glyphs_add_safe(Buffer *out, const char *text);

/* Adds our own prose with π as pi, ← as <- and ő as o. */
void glyphs_add_ascii(Buffer *out, const char *text);

/* The same if the glyphs are ASCII; otherwise adds it as it is. */
void glyphs_add_words(Buffer *out, const char *text, Glyphs glyphs);

/* Adds a number as a slide shows it: with a true minus sign, or as a subscript. */
void glyphs_add_number(Buffer *out, int64_t number);
void glyphs_add_subscript(Buffer *out, int64_t number);

/* Adds the words as lines of at most that many columns, each with its line end. */
void glyphs_add_wrapped(Buffer *out, const char *text, int columns);

#endif
