#include "export/html_elements.h"

#include "base/integers.h"
#include "export/markup.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    /* So that a long run takes no more memory than a short one. What is forgotten comes again. */
    REMEMBERED_PIECES = 32 * 1024,
    LONGEST_FORMATTED = 256,
};

void pieces_free(Pieces *pieces)
{
    buffer_free(&pieces->list);
    dictionary_free(&pieces->numbers);
}

static size_t number_of(Pieces *pieces, const char *piece)
{
    size_t number = pieces->count;
    if (dictionary_find(&pieces->numbers, piece, &number))
        return number;
    if (number % REMEMBERED_PIECES == 0)
        dictionary_free(&pieces->numbers);
    dictionary_add(&pieces->numbers, piece, pieces->count++);
    buffer_add(&pieces->list, number > 0 ? ",\n" : "");
    buffer_add(&pieces->list, piece);
    return number;
}

/* Without a "<", nothing can end the script element or open a comment in it. */
static void add_json_text(Buffer *out, const char *text)
{
    buffer_add_char(out, '"');
    while (*text != '\0') {
        const char *start = text;
        while (*text != '<' && *text != '"' && *text != '\\' && (unsigned char)*text >= ' ')
            text++;
        buffer_add_bytes(out, start, (size_t)(text - start));
        if (*text != '\0')
            buffer_add_format(out, "\\u%04x", (unsigned)*text++);
    }
    buffer_add_char(out, '"');
}

static void add_spelt(Buffer *out, const char *text, Glyphs glyphs,
                      void (*add)(Buffer *out, const char *text))
{
    if (glyphs == GLYPHS_UNICODE) {
        add(out, text);
        return;
    }
    Buffer spelt = {0};
    glyphs_add_words(&spelt, text, glyphs);
    add(out, buffer_text(&spelt));
    buffer_free(&spelt);
}

void html_add_json_string(Buffer *out, const char *text, Glyphs glyphs)
{
    add_spelt(out, text, glyphs, add_json_text);
}

static void add_escaped(Html *html, const char *text)
{
    add_spelt(&html->text, text, html->voice->glyphs,
              html->pieces != NULL ? add_json_text : markup_add_text);
}

static void end_attributes(Html *html)
{
    OpenElement *element = &html->open.at[html->open.count - 1];
    if (!element->has_content)
        buffer_add(&html->text, html->pieces != NULL ? "}" : element->tag[0] != '\0' ? ">" : "");
    element->has_content = true;
}

static void start_child(Html *html)
{
    if (html->open.count == 0)
        return;
    end_attributes(html);
    if (html->pieces != NULL)
        buffer_add_char(&html->text, ',');
}

void html_open(Html *html, const char *tag, const char *classes)
{
    start_child(html);
    ARRAY_PUSH(&html->open, (OpenElement){tag, html->text.length});
    buffer_add(&html->text, html->pieces != NULL ? "[\"" : tag[0] != '\0' ? "<" : "");
    buffer_add(&html->text, tag);
    buffer_add(&html->text, html->pieces != NULL ? "\",{" : "");
    if (classes != NULL && classes[0] != '\0')
        html_set(html, "class", classes);
}

void html_close(Html *html)
{
    end_attributes(html);
    const OpenElement element = html->open.at[--html->open.count];
    if (html->pieces != NULL) {
        buffer_add_char(&html->text, ']');
        html->closed = number_of(html->pieces, html->text.bytes + element.start);
        buffer_truncate(&html->text, element.start);
        buffer_add_number(&html->text, (int64_t)html->closed);
    } else if (element.tag[0] != '\0') {
        buffer_add_format(&html->text, "</%s>", element.tag);
    }
}

void html_remember(Html *html, const char *key)
{
    if (html->pieces != NULL)
        dictionary_add(&html->pieces->numbers, key, html->closed);
}

bool html_repeat(Html *html, const char *key)
{
    if (html->pieces == NULL || !dictionary_find(&html->pieces->numbers, key, &html->closed))
        return false;
    start_child(html);
    buffer_add_number(&html->text, (int64_t)html->closed);
    return true;
}

void html_set(Html *html, const char *name, const char *value)
{
    Buffer *text = &html->text;
    const bool is_json = html->pieces != NULL;
    assert(!html->open.at[html->open.count - 1].has_content);
    buffer_add(text, !is_json ? " " : text->bytes[text->length - 1] == '{' ? "\"" : ",\"");
    buffer_add(text, name);
    buffer_add(text, is_json ? "\":" : "=\"");
    add_escaped(html, value);
    buffer_add(text, is_json ? "" : "\"");
}

void html_set_number(Html *html, const char *name, int64_t number)
{
    char digits[LONGEST_DECIMAL + 1];
    *put_decimal(digits, number) = '\0';
    html_set(html, name, digits);
}

void html_set_format(Html *html, const char *name, const char *format, ...)
{
    char value[LONGEST_FORMATTED];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(value, sizeof value, format, arguments);
    va_end(arguments);
    html_set(html, name, value);
}

void html_add_text(Html *html, const char *text)
{
    if (text == NULL || text[0] == '\0')
        return;
    start_child(html);
    add_escaped(html, text);
}

void html_add_bytes(Html *html, const char *text, size_t length)
{
    char *copy = copy_bytes(text, length);
    html_add_text(html, copy);
    free(copy);
}

void html_add_element(Html *html, const char *tag, const char *classes, const char *text)
{
    html_open(html, tag, classes);
    html_add_text(html, text);
    html_close(html);
}

void html_finish(Html *html, Buffer *out)
{
    assert(html->open.count == 0);
    buffer_add(out, buffer_text(&html->text));
    buffer_free(&html->text);
    free(html->open.at);
}
