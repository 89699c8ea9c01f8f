/* Symbols: Unicode code points after NFC, and their UTF-8 form.
 *
 * Every reader refuses U+0000, so a C string can hold any text. */
#ifndef BASE_SYMBOLS_H
#define BASE_SYMBOLS_H

#include "base/buffer.h"

#include <stdbool.h>

typedef int32_t Symbol;

enum { ASCII_END = 0x80, SYMBOL_REPLACEMENT = 0xFFFD, UTF8_MAX_BYTES = 4 };

/* UTF-16 writes a symbol from U+10000 on as two halves: U+1F600 is D83D DE00. */
enum { FIRST_ASTRAL = 0x10000, HIGH_HALF = 0xD800, LOW_HALF = 0xDC00, HALF_VALUES = 0x400 };

static inline Symbol high_half(Symbol symbol)
{
    return HIGH_HALF + (symbol - FIRST_ASTRAL) / HALF_VALUES;
}

static inline Symbol low_half(Symbol symbol)
{
    return LOW_HALF + (symbol - FIRST_ASTRAL) % HALF_VALUES;
}

/* A place in a text, or a length. Signed, as in the listings, where n − m may be negative. */
typedef int64_t Index;

/* A string of symbols that owns its memory. {0} is the empty one. */
typedef struct {
    Symbol *at;
    Index length;
} Symbols;

/* `length` zeroed symbols. */
Symbols symbols_create(Index length);

/* Decodes valid UTF-8 as it is, without normalising it. */
Symbols symbols_from_utf8(const char *text);

/* The same symbols for a listing that counts from 1: the first is at [1]. */
const Symbol *symbols_from_one(Symbols symbols);

void symbols_free(Symbols *symbols);

/* The rare half of utf8_next. */
Symbol utf8_next_long(const char **text);

/* Decodes the symbol at *text, which is not the final NUL, and moves past it. A byte that is
 * not UTF-8 gives SYMBOL_REPLACEMENT. */
static inline Symbol utf8_next(const char **text)
{
    return (unsigned char)**text < ASCII_END ? (unsigned char)*(*text)++ : utf8_next_long(text);
}

/* An upper- or lower-case letter. Subscripts are none, so the P of Pₖ stands alone. */
bool symbol_is_letter(Symbol symbol);

/* How many of the bytes, from the start, are whole and valid UTF-8. */
size_t utf8_valid_length(const char *bytes, size_t length);

bool utf8_is_valid(const char *text);

/* The number of symbols in valid UTF-8. */
Index utf8_length(const char *text);

void utf8_add_symbol(Buffer *out, Symbol symbol);
void utf8_add_symbols(Buffer *out, const Symbol *symbols, Index length);

/* Adds valid UTF-8 in its composed form, NFC. */
void utf8_add_normalised(Buffer *out, const char *text);

#endif
