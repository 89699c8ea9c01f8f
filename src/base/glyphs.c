#include "base/glyphs.h"

#include "base/integers.h"
#include "base/memory.h"

#include <string.h>
#include <utf8proc.h>

enum { SUBSCRIPT_ZERO = 0x2080, LONGEST_DECOMPOSITION = 18 };

typedef struct {
    const char *symbols; /* each of these is spelt the same way */
    const char *ascii;
} Spelling;

/* Whatever draws a figure keeps its width. Letters with accents and subscripts need no entry. */
static const Spelling SPELLINGS[] = {
    {"─╌┄−–—‾", "-"},    {"━═", "="},        {"│┃┆╎║", "|"}, {"┌┐└┘├┤┬┴┼╭╮╰╯", "+"},
    {"▶▸›»►", ">"},      {"◀◂‹«◄", "<"},     {"▲▴↑", "^"},   {"▼▾↓", "v"},
    {"█▓■▉▊▋▌▇▆▅", "#"}, {"░▒▍▎▏▄▃▂▁", ":"}, {"·•●×★", "*"}, {"○◦", "o"},
    {"╲", "\\"},         {"╱", "/"},         {"‘’′", "'"},   {"“”„", "\""},
    {"✓", "+"},          {"✗╳", "x"},        {"⋯∙", "."},    {"…", "..."},
    {"←", "<-"},         {"→", "->"},        {"⇒", "=>"},    {"⇔↔", "<=>"},
    {"≠", "!="},         {"≤", "<="},        {"≥", ">="},    {"≡", "=="},
    {"≈", "~"},          {"⊐", "]>"},        {"⊏", "<["},    {"∈", "in"},
    {"∉", "not in"},     {"∪", "U"},         {"∅", "{}"},    {"∞", "inf"},
    {"π", "pi"},         {"δ", "delta"},     {"Σ", "Sigma"}, {"σ", "sigma"},
    {"φ", "phi"},        {"ε", "eps"},       {"Θ", "Theta"}, {"Ω", "Omega"},
    {"²", "^2"},         {"³", "^3"},        {"₋", "-"},     {"␣", "_"},
    {"╔╗╚╝", "#"},       {"⊆", "in"},        {"╧╤╟╢", "+"},  {"⇢", "~>"},
    {"↖↘", "\\"},        {"↗↙", "/"},
};

static const struct {
    Symbol symbol;
    const char *shown[2]; /* by Glyphs */
} BLANKS[] = {
    {' ', {"␣", "\\s"}},
    {'\t', {"⇥", "\\t"}},
    {'\n', {"↵", "\\n"}},
    {'\r', {"␍", "\\r"}},
};

/* Nearly all that is ever drawn, so it is spared the look-ups. */
static bool is_plain(Symbol symbol)
{
    return symbol > ' ' && symbol <= '~';
}

static bool is_control(int category)
{
    switch (category) {
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CF:
    case UTF8PROC_CATEGORY_CS:
    case UTF8PROC_CATEGORY_CO:
    case UTF8PROC_CATEGORY_CN:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
        return true;
    default:
        return false;
    }
}

int visible_columns(Symbol symbol)
{
    if (is_plain(symbol))
        return 1;
    const utf8proc_property_t *property = utf8proc_get_property(symbol);
    const bool is_blank =
        is_control(property->category) || property->category == UTF8PROC_CATEGORY_ZS;
    return is_blank ? 0 : (int)property->charwidth;
}

bool symbol_is_visible(Symbol symbol)
{
    return visible_columns(symbol) > 0;
}

int symbol_columns(Symbol symbol)
{
    return is_plain(symbol) || symbol == ' ' ? 1 : utf8proc_charwidth(symbol);
}

int text_columns(const char *text)
{
    int columns = 0;
    while (*text != '\0')
        columns += symbol_columns(utf8_next(&text));
    return columns;
}

void glyphs_add_symbol(Buffer *out, Symbol symbol, Glyphs glyphs)
{
    for (size_t i = 0; i < COUNT_OF(BLANKS); i++)
        if (BLANKS[i].symbol == symbol) {
            buffer_add(out, BLANKS[i].shown[glyphs]);
            return;
        }
    if (symbol_is_visible(symbol) && (glyphs == GLYPHS_UNICODE || symbol < ASCII_END))
        utf8_add_symbol(out, symbol);
    else
        buffer_add_format(out, "U+%04X", (unsigned)symbol);
}

void glyphs_add_symbols(Buffer *out, const Symbol *symbols, Index length, Glyphs glyphs)
{
    for (Index i = 0; i < length; i++)
        glyphs_add_symbol(out, symbols[i], glyphs);
}

void glyphs_add_safe(Buffer *out, const char *text)
{
    while (*text != '\0') {
        const Symbol symbol = utf8_next(&text);
        if (!is_plain(symbol) && is_control((int)utf8proc_category(symbol)))
            glyphs_add_symbol(out, symbol, GLYPHS_ASCII);
        else
            utf8_add_symbol(out, symbol);
    }
}

static const char *spelling_of(Symbol symbol)
{
    char encoded[UTF8_MAX_BYTES + 1] = {0};
    utf8proc_encode_char(symbol, (uint8_t *)encoded);
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++)
        if (strstr(SPELLINGS[i].symbols, encoded) != NULL)
            return SPELLINGS[i].ascii;
    return NULL;
}

/* ő is an o with a mark, and ₃ is a 3 set low. */
static Symbol base_of(Symbol symbol)
{
    Symbol parts[LONGEST_DECOMPOSITION] = {0};
    int boundary = 0;
    utf8proc_decompose_char(symbol, parts, LONGEST_DECOMPOSITION,
                            UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, &boundary);
    return parts[0];
}

void glyphs_add_ascii(Buffer *out, const char *text)
{
    while (*text != '\0') {
        const Symbol symbol = utf8_next(&text);
        const char *spelling = symbol < ASCII_END ? NULL : spelling_of(symbol);
        if (spelling != NULL)
            buffer_add(out, spelling);
        else if (symbol < ASCII_END)
            utf8_add_symbol(out, symbol);
        else if (base_of(symbol) < ASCII_END)
            utf8_add_symbol(out, base_of(symbol));
        else
            glyphs_add_symbol(out, symbol, GLYPHS_ASCII);
    }
}

void glyphs_add_words(Buffer *out, const char *text, Glyphs glyphs)
{
    (glyphs == GLYPHS_ASCII ? glyphs_add_ascii : buffer_add)(out, text);
}

static void add_digits(Buffer *out, int64_t number, const char *minus, Symbol zero)
{
    char digits[LONGEST_DECIMAL];
    const char *end = put_decimal(digits, number);
    for (const char *digit = digits; digit < end; digit++) {
        if (*digit == '-')
            buffer_add(out, minus);
        else
            utf8_add_symbol(out, zero + (*digit - '0'));
    }
}

void glyphs_add_number(Buffer *out, int64_t number)
{
    add_digits(out, number, "−", '0');
}

void glyphs_add_subscript(Buffer *out, int64_t number)
{
    add_digits(out, number, "₋", SUBSCRIPT_ZERO);
}

void glyphs_add_wrapped(Buffer *out, const char *text, int columns)
{
    char *copy = copy_string(text);
    char *rest = NULL;
    int used = 0;
    for (char *word = strtok_r(copy, " ", &rest); word != NULL; word = strtok_r(NULL, " ", &rest)) {
        const bool fits = used + 1 + text_columns(word) <= columns;
        buffer_add(out, used == 0 ? "" : fits ? " " : "\n");
        buffer_add(out, word);
        used = text_columns(word) + (used > 0 && fits ? used + 1 : 0);
    }
    buffer_add(out, used > 0 ? "\n" : "");
    free(copy);
}
