#include "draw/canvas.h"

#include "base/integers.h"
#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>

enum { NO_BREAK_SPACE = 0xA0, LONGEST_FORMATTED = 2048 };

const char *const STYLE_NAMES[STYLE_COUNT] = {
    "plain", "title",    "strong", "dim",   "frame", "current",
    "match", "mismatch", "known",  "found", "read",  "written",
};

static const Cell BLANK = {.symbol = ' '};

Canvas canvas_create(Size size, const Voice *voice)
{
    Canvas canvas = {.size = size, .voice = *voice};
    canvas.cells = allocate((size_t)size.width * (size_t)size.height, sizeof(Cell));
    canvas_clear(&canvas);
    return canvas;
}

void canvas_clear(Canvas *canvas)
{
    for (int i = 0; i < canvas->size.width * canvas->size.height; i++)
        canvas->cells[i] = BLANK;
    canvas->clipped = canvas->shortened = canvas->overlaps = 0;
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    *canvas = (Canvas){0};
}

void canvas_add_text(Buffer *out, const Canvas *canvas)
{
    for (int y = 0; y < canvas->size.height; y++) {
        int end = canvas->size.width;
        while (end > 0 && canvas_cell(canvas, end - 1, y)->symbol == ' ')
            end--;
        for (int x = 0; x < end; x++)
            if (canvas_cell(canvas, x, y)->symbol != CELL_CONTINUED)
                utf8_add_symbol(out, canvas_cell(canvas, x, y)->symbol);
        buffer_add_char(out, '\n');
    }
}

Area canvas_area(Canvas *canvas)
{
    return (Area){canvas, 0, 0, canvas->size.width, canvas->size.height};
}

Area area_part(Area area, int x, int y, int width, int height)
{
    const int left = clamp_int(x, 0, area.width);
    const int top = clamp_int(y, 0, area.height);
    return (Area){area.canvas, area.x + left, area.y + top, clamp_int(width, 0, area.width - left),
                  clamp_int(height, 0, area.height - top)};
}

Area area_below(Area area, int y)
{
    return area_part(area, 0, y, area.width, area.height);
}

Cell *area_cell(Area area, int x, int y)
{
    const bool is_inside = x >= 0 && x < area.width && y >= 0 && y < area.height;
    return is_inside ? canvas_cell(area.canvas, area.x + x, area.y + y) : NULL;
}

/* The symbols that stand for the text on this canvas, each of which takes one column or two. */
static Buffer respelt(const Canvas *canvas, const char *text)
{
    Buffer shown = {0};
    while (*text != '\0') {
        const Symbol symbol = utf8_next(&text);
        if (symbol == ' ' || symbol == NO_BREAK_SPACE)
            buffer_add_char(&shown, ' ');
        else
            glyphs_add_symbol(&shown, symbol, GLYPHS_UNICODE);
    }
    if (canvas->voice.glyphs == GLYPHS_UNICODE)
        return shown;
    Buffer ascii = {0};
    glyphs_add_ascii(&ascii, buffer_text(&shown));
    buffer_free(&shown);
    return ascii;
}

int area_columns(Area area, const char *text)
{
    int plain = 0;
    while (text[plain] >= ' ' && text[plain] <= '~')
        plain++;
    if (text[plain] == '\0') /* as nearly always, so it is spared the respelling */
        return plain;
    Buffer shown = respelt(area.canvas, text);
    const int columns = text_columns(buffer_text(&shown));
    buffer_free(&shown);
    return columns;
}

/* Half of a wide symbol would shift the rest of its row, so the other half goes too. */
static void blank(Canvas *canvas, Cell *cell)
{
    if (cell->symbol == CELL_CONTINUED)
        cell[-1] = BLANK;
    else if (cell + 1 < canvas_cell(canvas, 0, canvas->size.height) &&
             cell[1].symbol == CELL_CONTINUED)
        cell[1] = BLANK;
    *cell = BLANK;
}

static int put(Area area, int x, int y, Style style, Symbol symbol)
{
    const int columns = symbol_columns(symbol);
    Cell *cell = area_cell(area, x, y);
    if (cell == NULL || x + columns > area.width) {
        area.canvas->clipped += symbol != ' ';
        return x + columns;
    }
    for (int i = 0; i < columns; i++) {
        area.canvas->overlaps += cell[i].symbol != ' ';
        blank(area.canvas, &cell[i]);
    }
    for (int i = 0; i < columns; i++)
        cell[i] = (Cell){.symbol = i == 0 ? symbol : CELL_CONTINUED, .style = style};
    return x + columns;
}

/* Stops before a symbol that would pass the column `end`. */
static int write_until(Area area, int x, int y, Style style, const char *text, int end)
{
    Buffer shown = respelt(area.canvas, text);
    for (const char *rest = buffer_text(&shown); *rest != '\0';) {
        const Symbol symbol = utf8_next(&rest);
        if (x + symbol_columns(symbol) > end)
            break;
        x = put(area, x, y, style, symbol);
    }
    buffer_free(&shown);
    return x;
}

int area_write(Area area, int x, int y, Style style, const char *text)
{
    return write_until(area, x, y, style, text, INT32_MAX / 2);
}

int area_writef(Area area, int x, int y, Style style, const char *format, ...)
{
    char text[LONGEST_FORMATTED];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return area_write(area, x, y, style, text);
}

int area_write_value(Area area, int x, int y, Style style, Value value)
{
    Buffer text = {0};
    value_add(&text, area_voice(area), value);
    x = area_write(area, x, y, style, buffer_text(&text));
    buffer_free(&text);
    return x;
}

int area_say(Area area, int x, int y, Style style, const char *key, const Arg *args)
{
    Buffer text = {0};
    say(&text, area_voice(area), key, args);
    x = area_write(area, x, y, style, buffer_text(&text));
    buffer_free(&text);
    return x;
}

int area_write_fitted(Area area, int x, int y, Style style, const char *text)
{
    if (x + area_columns(area, text) <= area.width)
        return area_write(area, x, y, style, text);
    area.canvas->shortened++;
    x = write_until(area, x, y, style, text, area.width - area_columns(area, "…"));
    return write_until(area, x, y, style, "…", area.width);
}

int area_write_right(Area area, int y, Style style, const char *text)
{
    const int x = area.width - area_columns(area, text);
    area_write(area, x, y, style, text);
    return x;
}

int area_repeat(Area area, int x, int y, Style style, const char *glyph, int count)
{
    Buffer shown = respelt(area.canvas, glyph);
    const char *first = buffer_text(&shown);
    const Symbol symbol = utf8_next(&first);
    for (int i = 0; i < count; i++)
        x = put(area, x, y, style, symbol);
    buffer_free(&shown);
    return x;
}

void area_erase(Area area)
{
    for (int y = 0; y < area.height; y++)
        for (int x = 0; x < area.width; x++)
            blank(area.canvas, canvas_cell(area.canvas, area.x + x, area.y + y));
}

void area_restyle(Area area, Style style)
{
    for (int y = 0; y < area.height; y++)
        for (int x = 0; x < area.width; x++)
            canvas_cell(area.canvas, area.x + x, area.y + y)->style = style;
}
