#include "draw/prose.h"

#include "base/memory.h"

#include <string.h>

typedef struct {
    Area area;
    bool draws;
    Style style;
    bool is_emphatic;
    int x, y;
} Pen;

static size_t word_length(const char *text)
{
    return strcspn(text, " \n");
}

static bool is_operator(const char *word)
{
    static const char *const OPERATORS[] = {"=", "≠", "<", "≤", ">", "≥", "+",  "−",
                                            "·", "×", "⊐", "⊏", "←", "≡", "mod"};
    const size_t length = word_length(word);
    for (size_t i = 0; i < COUNT_OF(OPERATORS); i++)
        if (*OPERATORS[i] == *word && strlen(OPERATORS[i]) == length &&
            strncmp(word, OPERATORS[i], length) == 0)
            return true;
    return false;
}

/* A word, with those that operators tie to it. */
static size_t phrase_length(const char *text)
{
    const char *word = text;
    const char *end = word + word_length(word);
    while (*end == ' ' && (is_operator(word) || is_operator(end + 1))) {
        word = end + 1;
        end = word + word_length(word);
    }
    return (size_t)(end - text);
}

static int columns_of(Area area, const char *text, size_t length)
{
    Buffer plain = {0};
    for (size_t i = 0; i < length; i++)
        if (text[i] != PROSE_EMPHASIS[0])
            buffer_add_char(&plain, text[i]);
    const int columns = area_columns(area, buffer_text(&plain));
    buffer_free(&plain);
    return columns;
}

static void new_line(Pen *pen)
{
    pen->x = 0;
    pen->y++;
}

/* Symbol by symbol, so that even a word wider than the area is broken rather than lost. */
static void write_piece(Pen *pen, const char *text, const char *end)
{
    while (text < end) {
        char glyph[UTF8_MAX_BYTES + 1] = {0};
        const char *start = text;
        utf8_next(&text);
        memcpy(glyph, start, (size_t)(text - start));
        if (glyph[0] == PROSE_EMPHASIS[0]) {
            pen->is_emphatic = !pen->is_emphatic;
            continue;
        }
        const int columns = area_columns(pen->area, glyph);
        if (pen->x > 0 && pen->x + columns > pen->area.width)
            new_line(pen);
        if (pen->draws)
            area_write(pen->area, pen->x, pen->y, pen->is_emphatic ? STYLE_STRONG : pen->style,
                       glyph);
        pen->x += columns;
    }
}

/* Returns the rest of the text. */
static const char *write_phrase(Pen *pen, const char *text)
{
    size_t length = phrase_length(text);
    int columns = columns_of(pen->area, text, length);
    if (columns > pen->area.width / 2) {
        length = word_length(text);
        columns = columns_of(pen->area, text, length);
    }
    if (pen->x > 0 && pen->x + columns > pen->area.width)
        new_line(pen);
    if (pen->draws || pen->x + columns > pen->area.width)
        write_piece(pen, text, text + length);
    else
        pen->x += columns;
    return text + length;
}

static int lay_out(Pen pen, const char *text)
{
    if (*text == '\0')
        return pen.y;
    while (*text != '\0') {
        if (*text == '\n')
            new_line(&pen);
        else if (*text == ' ')
            pen.x++;
        text = word_length(text) == 0 ? text + 1 : write_phrase(&pen, text);
    }
    return pen.y + 1;
}

int prose_rows(Area area, const char *text)
{
    return lay_out((Pen){.area = area}, text);
}

int prose_draw(Area area, int y, Style style, const char *text)
{
    return lay_out((Pen){.area = area, .draws = true, .style = style, .y = y}, text);
}

void prose_draw_fitted(Area area, Style style, const char *text)
{
    Buffer shown = {0};
    buffer_add(&shown, text);
    size_t kept = shown.length;
    while (kept > 0 && prose_rows(area, buffer_text(&shown)) > area.height) {
        do
            kept--;
        while (kept > 0 && text[kept] != ' ');
        buffer_truncate(&shown, kept);
        buffer_add(&shown, " …");
    }
    prose_draw(area, 0, style, buffer_text(&shown));
    buffer_free(&shown);
}

int prose_say(Area area, int y, Style style, const char *key, const Arg *args)
{
    Buffer text = {0};
    say(&text, area_voice(area), key, args);
    y = prose_draw(area, y, style, buffer_text(&text));
    buffer_free(&text);
    return y;
}
