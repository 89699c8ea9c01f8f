#include "tui/editor.h"

#include <string.h>

void editor_set(Editor *editor, const char *text)
{
    editor->symbols.count = 0;
    while (*text != '\0') {
        const Symbol symbol = utf8_next(&text);
        ARRAY_PUSH(&editor->symbols, symbol);
    }
    editor->cursor = editor->symbols.count;
}

/* Some keyboards send ő as an o and then its accent. False if the two stay two. */
static bool compose(Symbol *base, Symbol accent)
{
    Buffer apart = {0};
    Buffer joined = {0};
    utf8_add_symbols(&apart, (Symbol[]){*base, accent}, 2);
    utf8_add_normalised(&joined, buffer_text(&apart));
    const char *text = buffer_text(&joined);
    const bool is_one = utf8_length(text) == 1;
    if (is_one)
        *base = utf8_next(&text);
    buffer_free(&apart);
    buffer_free(&joined);
    return is_one;
}

static void insert(Editor *editor, Symbol symbol)
{
    if (editor->cursor > 0 && compose(&editor->symbols.at[editor->cursor - 1], symbol))
        return;
    const size_t following = editor->symbols.count - editor->cursor;
    ARRAY_PUSH(&editor->symbols, symbol);
    Symbol *place = &editor->symbols.at[editor->cursor++];
    memmove(place + 1, place, following * sizeof *place);
    *place = symbol;
}

static void delete_at_cursor(Editor *editor)
{
    if (editor->cursor == editor->symbols.count)
        return;
    Symbol *place = &editor->symbols.at[editor->cursor];
    editor->symbols.count--;
    memmove(place, place + 1, (editor->symbols.count - editor->cursor) * sizeof *place);
}

bool editor_press(Editor *editor, Press press)
{
    switch (press) {
    case PRESS_LEFT:
        editor->cursor -= editor->cursor > 0;
        return true;
    case PRESS_RIGHT:
        editor->cursor += editor->cursor < editor->symbols.count;
        return true;
    case PRESS_HOME:
        editor->cursor = 0;
        return true;
    case PRESS_END:
        editor->cursor = editor->symbols.count;
        return true;
    case PRESS_BACKSPACE:
        if (editor->cursor > 0) {
            editor->cursor--;
            delete_at_cursor(editor);
        }
        return true;
    case PRESS_DELETE:
        delete_at_cursor(editor);
        return true;
    case PRESS_CLEAR:
        editor_set(editor, "");
        return true;
    default:
        if (press > 0)
            insert(editor, press);
        return press > 0;
    }
}

char *editor_text(const Editor *editor)
{
    Buffer text = {0};
    utf8_add_symbols(&text, editor->symbols.at, (Index)editor->symbols.count);
    return buffer_take(&text);
}

static Buffer shown_at(const Editor *editor, Area area, size_t index)
{
    Buffer shown = {0};
    const Symbol symbol = editor->symbols.at[index];
    if (symbol == ' ' && !editor->shows_spaces)
        buffer_add_char(&shown, ' ');
    else
        glyphs_add_symbol(&shown, symbol, area_voice(area)->glyphs);
    return shown;
}

static int columns_at(const Editor *editor, Area area, size_t index)
{
    Buffer shown = shown_at(editor, area, index);
    const int columns = area_columns(area, buffer_text(&shown));
    buffer_free(&shown);
    return columns;
}

/* The first symbol to show, so that `anchor` is in view with some of what follows it. */
static size_t first_shown(const Editor *editor, Area area, size_t anchor)
{
    int room = area.width - 2; /* for ‹, and for › or the cursor */
    for (size_t i = anchor; i < editor->symbols.count && room > area.width / 2; i++)
        room -= columns_at(editor, area, i);
    size_t first = anchor;
    while (first > 0 && (room -= columns_at(editor, area, first - 1)) >= 0)
        first--;
    return first;
}

void editor_draw(const Editor *editor, Area area, Screen *focus)
{
    size_t index = focus != NULL ? first_shown(editor, area, editor->cursor) : 0;
    int x = index > 0 ? area_write(area, 0, 0, STYLE_DIM, "‹") : 0;
    for (;; index++) {
        if (focus != NULL && index == editor->cursor)
            screen_place_cursor(focus, area, x, 0);
        if (index == editor->symbols.count || x + columns_at(editor, area, index) >= area.width)
            break;
        Buffer shown = shown_at(editor, area, index);
        x = area_write(area, x, 0, STYLE_STRONG, buffer_text(&shown));
        buffer_free(&shown);
    }
    if (index < editor->symbols.count)
        area_write_right(area, 0, STYLE_DIM, "›");
}

void editor_free(Editor *editor)
{
    free(editor->symbols.at);
    *editor = (Editor){0};
}
