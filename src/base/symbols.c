#include "base/symbols.h"

#include "base/memory.h"

#include <string.h>
#include <utf8proc.h>

/* utf8proc sorts a run of combining marks in quadratic time. Unicode's stream-safe format allows
 * 30 in a row, so cutting a run this long changes no real text. */
enum { LONGEST_MARK_RUN = 128 };

static bool is_ascii(char byte)
{
    return (unsigned char)byte < ASCII_END;
}

/* The slot before the first symbol is what makes symbols_from_one legal C. */
Symbols symbols_create(Index length)
{
    Symbol *slots = allocate((size_t)length + 1, sizeof *slots);
    return (Symbols){.at = slots + 1, .length = length};
}

const Symbol *symbols_from_one(Symbols symbols)
{
    return symbols.at != NULL ? symbols.at - 1 : NULL;
}

void symbols_free(Symbols *symbols)
{
    if (symbols->at != NULL)
        free(symbols->at - 1);
    *symbols = (Symbols){0};
}

/* Eight bytes at a time, for a trace or a genome is nothing else. The last few may be left. */
static size_t skip_ascii(const char *bytes, size_t start, size_t length)
{
    for (uint64_t eight = 0; length - start >= sizeof eight; start += sizeof eight) {
        memcpy(&eight, bytes + start, sizeof eight);
        if ((eight & UINT64_C(0x8080808080808080)) != 0)
            break;
    }
    return start;
}

Index utf8_length(const char *text)
{
    enum { TOP_TWO_BITS = 0xC0, CONTINUATION = 0x80 };
    Index length = (Index)skip_ascii(text, 0, strlen(text));
    for (text += length; *text != '\0'; text++)
        length += (*text & TOP_TWO_BITS) != CONTINUATION;
    return length;
}

Symbols symbols_from_utf8(const char *text)
{
    const Symbols symbols = symbols_create(utf8_length(text));
    Index i = 0;
    for (; i < symbols.length && is_ascii(text[i]); i++)
        symbols.at[i] = (unsigned char)text[i];
    for (const char *rest = text + i; i < symbols.length; i++)
        symbols.at[i] = utf8_next(&rest);
    return symbols;
}

bool symbol_is_letter(Symbol symbol)
{
    if (symbol < ASCII_END)
        return (symbol >= 'a' && symbol <= 'z') || (symbol >= 'A' && symbol <= 'Z');
    const utf8proc_category_t category = utf8proc_category(symbol);
    return category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL;
}

Symbol utf8_next_long(const char **text)
{
    Symbol symbol = 0;
    const utf8proc_ssize_t available = (utf8proc_ssize_t)strnlen(*text, UTF8_MAX_BYTES);
    const utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)*text, available, &symbol);
    *text += size > 0 ? size : 1;
    return size > 0 ? symbol : SYMBOL_REPLACEMENT;
}

size_t utf8_valid_length(const char *bytes, size_t length)
{
    size_t valid = 0;
    while ((valid = skip_ascii(bytes, valid, length)) < length) {
        if (is_ascii(bytes[valid])) {
            valid++;
            continue;
        }
        Symbol symbol = 0;
        const utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)bytes + valid,
                                                       (utf8proc_ssize_t)(length - valid), &symbol);
        if (size <= 0)
            break;
        valid += (size_t)size;
    }
    return valid;
}

bool utf8_is_valid(const char *text)
{
    const size_t length = strlen(text);
    return utf8_valid_length(text, length) == length;
}

void utf8_add_symbol(Buffer *out, Symbol symbol)
{
    uint8_t bytes[UTF8_MAX_BYTES];
    if (symbol >= 0 && symbol < ASCII_END)
        buffer_add_char(out, (char)symbol);
    else
        buffer_add_bytes(out, (const char *)bytes, (size_t)utf8proc_encode_char(symbol, bytes));
}

void utf8_add_symbols(Buffer *out, const Symbol *symbols, Index length)
{
    for (Index i = 0; i < length; i++)
        utf8_add_symbol(out, symbols[i]);
}

/* The end of the piece that begins with the symbol at `start`: nothing composes with an ASCII
 * symbol that follows it, so the piece can be normalised on its own. */
static const char *end_of_piece(const char *start)
{
    const char *end = start;
    int marks = 0;
    do {
        const int category = (int)utf8proc_category(utf8_next(&end));
        marks =
            category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC ? marks + 1 : 0;
    } while (!is_ascii(*end) && marks < LONGEST_MARK_RUN);
    return end;
}

static void add_composed(Buffer *out, const char *start, const char *end)
{
    uint8_t *composed = NULL;
    const utf8proc_ssize_t length = utf8proc_map((const uint8_t *)start, end - start, &composed,
                                                 UTF8PROC_STABLE | UTF8PROC_COMPOSE);
    buffer_add_bytes(out, allocated(composed), (size_t)length);
    free(composed);
}

void utf8_add_normalised(Buffer *out, const char *text)
{
    while (*text != '\0') {
        /* ASCII is its own normal form, except for a letter that an accent may follow. */
        const char *start = text;
        while (*text != '\0' && is_ascii(text[0]) && is_ascii(text[1]))
            text++;
        buffer_add_bytes(out, start, (size_t)(text - start));
        if (*text != '\0') {
            const char *end = end_of_piece(text);
            add_composed(out, text, end);
            text = end;
        }
    }
}
