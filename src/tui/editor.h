/* A line of text being typed. It scrolls, so it may be of any length. */
#ifndef TUI_EDITOR_H
#define TUI_EDITOR_H

#include "base/memory.h"
#include "tui/screen.h"

/* {0} is the empty one. */
typedef struct {
    ARRAY(Symbol) symbols;
    size_t cursor;
    bool shows_spaces; /* as ␣, where each one counts */
} Editor;

/* Replaces the contents with valid UTF-8, and puts the cursor at the end. */
void editor_set(Editor *editor, const char *text);

/* Takes symbols, ←, →, Home, End, Backspace, Delete and Ctrl-U. False for any other press. */
bool editor_press(Editor *editor, Press press);

/* The contents as a new string. */
char *editor_text(const Editor *editor);

/* Draws on the area's first row. `focus` is the screen whose cursor goes there, or NULL. */
void editor_draw(const Editor *editor, Area area, Screen *focus);

void editor_free(Editor *editor);

#endif
