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
    Cell *const end = canvas_cell(canvas, 0, canvas->size.height);
    for (Cell *cell = canvas->cells; cell < end; cell++)
        *cell = BLANK;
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

/* The columns of a symbol that respelt would leave as it is, as it does nearly all; else 0. */
static int columns_as_it_is(const Canvas *canvas, Symbol symbol)
{
    if (symbol >= ' ' && symbol <= '~')
        return 1;
    return canvas->voice.glyphs == GLYPHS_UNICODE ? visible_columns(symbol) : 0;
}

int area_columns(Area area, const char *text)
{
    int total = 0;
    for (const char *next = text; *next != '\0'; text = next) {
        const int columns = columns_as_it_is(area.canvas, utf8_next(&next));
        if (columns == 0) {
            Buffer shown = respelt(area.canvas, text);
            total += text_columns(buffer_text(&shown));
            buffer_free(&shown);
            break;
        }
        total += columns;
    }
    return total;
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

static inline int put(const Area *area, int x, int y, Cell content, int columns)
{
    Cell *cell = area_cell(*area, x, y);
    if (cell == NULL || x + columns > area->width) {
        area->canvas->clipped += content.symbol != ' ';
        return x + columns;
    }
    for (int i = 0; i < columns; i++)
        if (cell[i].symbol != ' ') {
            area->canvas->overlaps++;
            blank(area->canvas, &cell[i]);
        }
    for (int i = 0; i < columns; i++) {
        cell[i] = content;
        content.symbol = CELL_CONTINUED;
    }
    return x + columns;
}

/* Both stop before a symbol that would pass the column `end`. */
static int write_respelt(Area area, int x, int y, Style style, const char *text, int end)
{
    Buffer shown = respelt(area.canvas, text);
    for (const char *rest = buffer_text(&shown); *rest != '\0';) {
        const Symbol symbol = utf8_next(&rest);
        const int columns = symbol_columns(symbol);
        if (x + columns > end)
            break;
        x = put(&area, x, y, (Cell){symbol, style}, columns);
    }
    buffer_free(&shown);
    return x;
}

static int write_until(Area area, int x, int y, Style style, const char *text, int end)
{
    for (const char *next = text; *next != '\0'; text = next) {
        const Symbol symbol = utf8_next(&next);
        const int columns = columns_as_it_is(area.canvas, symbol);
        if (columns == 0)
            return write_respelt(area, x, y, style, text, end);
        if (x + columns > end)
            break;
        x = put(&area, x, y, (Cell){symbol, style}, columns);
    }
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
    const int columns = symbol_columns(symbol);
    for (int i = 0; i < count; i++)
        x = put(&area, x, y, (Cell){symbol, style}, columns);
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
