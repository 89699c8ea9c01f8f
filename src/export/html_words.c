#include "export/html_words.h"

#include "draw/prose.h"

#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyz"
#define DIGITS "0123456789"
#define NO_BREAK_SPACE "\u00a0"

const char *html_class_of(Style style)
{
    static const char *const CLASSES[STYLE_COUNT] = {
        [STYLE_PLAIN] = "",           [STYLE_TITLE] = "as-title",
        [STYLE_STRONG] = "as-strong", [STYLE_DIM] = "as-dim",
        [STYLE_FRAME] = "as-dim",     [STYLE_CURRENT] = "as-current",
        [STYLE_MATCH] = "as-match",   [STYLE_MISMATCH] = "as-mismatch",
        [STYLE_KNOWN] = "as-known",   [STYLE_FOUND] = "as-found",
        [STYLE_READ] = "as-read",     [STYLE_WRITTEN] = "as-written"};
    return CLASSES[style] != NULL ? CLASSES[style] : "";
}

/* The length of the one of `words` that the text starts with, or 0. They end with NULL. */
static size_t length_of_any(const char *text, const char *const *words)
{
    for (; *words != NULL; words++)
        if (strncmp(text, *words, strlen(*words)) == 0)
            return strlen(*words);
    return 0;
}

/* The bytes of the exponent at `text`, with its brackets: 2, m or (m−1). 0 if there is none. */
static size_t exponent_length(const char *text, const char *end)
{
    const size_t length = text[0] == '(' ? strcspn(text, ")") + 1 : strspn(text, LETTERS DIGITS);
    return length <= (size_t)(end - text) ? length : 0;
}

static void add_with_powers(Html *html, const char *text, const char *end)
{
    static const char *const OPENING[] = {"“", "„", NULL};
    static const char *const CLOSING[] = {"”", NULL};
    bool is_quoted = false;
    for (const char *at = text; at < end; at++) {
        is_quoted = length_of_any(at, OPENING) > 0 || (is_quoted && !length_of_any(at, CLOSING));
        const bool has_base = *at == '^' && at > text && strchr(LETTERS DIGITS ")", at[-1]);
        const size_t length = has_base && !is_quoted ? exponent_length(at + 1, end) : 0;
        if (length == 0)
            continue;
        const size_t bracket = at[1] == '(';
        html_add_bytes(html, text, (size_t)(at - text));
        html_open(html, "sup", NULL);
        html_add_element(html, "span", "unseen", bracket ? "^(" : "^"); /* or 10^2 is read as 102 */
        html_add_bytes(html, at + 1 + bracket, length - 2 * bracket);
        html_add_element(html, "span", "unseen", bracket ? ")" : "");
        html_close(html);
        at += length;
        text = at + 1;
    }
    html_add_bytes(html, text, (size_t)(end - text));
}

void html_add_formula(Html *html, const char *text, size_t length, bool has_powers)
{
    if (has_powers && memchr(text, '^', length) != NULL)
        add_with_powers(html, text, text + length);
    else
        html_add_bytes(html, text, length);
}

/* A line may still break after a comma or a word. */
static void add_tied(Buffer *out, const char *text)
{
    static const char *const OPERATORS[] = {" = ", " ≠ ", " < ", " ≤ ", " > ", " ≥ ",
                                            " ← ", " + ", " − ", " · ", NULL};
    while (*text != '\0') {
        const size_t length = *text == ' ' ? length_of_any(text, OPERATORS) : 0;
        if (length > 0)
            buffer_add_format(out, NO_BREAK_SPACE "%.*s" NO_BREAK_SPACE, (int)length - 2, text + 1);
        else
            buffer_add_char(out, *text);
        text += length > 0 ? length : 1;
    }
}

void html_add_loose_prose(Html *html, const char *text)
{
    const char *rest = text;
    for (bool is_emphatic = false; *rest != '\0'; is_emphatic = !is_emphatic) {
        const size_t length = strcspn(rest, PROSE_EMPHASIS);
        if (is_emphatic)
            html_open(html, "strong", NULL);
        html_add_formula(html, rest, length, !is_emphatic);
        if (is_emphatic)
            html_close(html);
        rest += length + (rest[length] != '\0');
    }
}

void html_add_prose(Html *html, const char *text)
{
    Buffer tied = {0};
    add_tied(&tied, text != NULL ? text : "");
    html_add_loose_prose(html, buffer_text(&tied));
    buffer_free(&tied);
}

void html_add_styled(Html *html, const char *tag, Style style, const char *text)
{
    html_open(html, tag, html_class_of(style));
    html_add_prose(html, text);
    html_close(html);
}

static bool is_keyword(const char *word, size_t length)
{
    static const char *const KEYWORDS[] = {"for",   "to",   "downto", "each",   "while", "repeat",
                                           "until", "if",   "then",   "else",   "and",   "or",
                                           "not",   "stop", "return", "report", "do"};
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++)
        if (strlen(KEYWORDS[i]) == length && strncmp(word, KEYWORDS[i], length) == 0)
            return true;
    return false;
}

void html_add_code(Html *html, const char *text)
{
    const bool assigns = strstr(text, "←") != NULL; /* else a "to" is plain English */
    for (const char *word = text; *word != '\0'; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        if (is_keyword(word, length) && (assigns || strncmp(word, "to ", length + 1) != 0)) {
            html_add_formula(html, text, (size_t)(word - text), true);
            html_open(html, "b", NULL);
            html_add_bytes(html, word, length);
            html_close(html);
            text = word + length;
        }
        word += length;
    }
    html_add_formula(html, text, strlen(text), true);
}
