/* Dialogs: boxes that open over a slide or the menu, and that Esc closes.
 *
 * A dialog's name leads to its catalog entries NAME.heading and NAME.hints. */
#ifndef TUI_DIALOG_H
#define TUI_DIALOG_H

#include "base/error.h"
#include "tui/editor.h"
#include "tui/list.h"

/* What stays in sight behind a dialog. It is drawn anew when the terminal's size changes. */
typedef struct {
    Screen *screen;
    void (*draw)(const void *subject, Canvas *canvas);
    const void *subject;
} Backdrop;

/* Starts a canvas with the backdrop, dimmed. */
Canvas *backdrop_draw(Backdrop backdrop);

/* An Error in the screen's language. */
Error backdrop_error(Backdrop backdrop);

/* Draws the box and its hints. Returns its inside, which has that size if there is room. */
Area dialog_draw(Canvas *canvas, const char *name, Size inside);

/* Draws the error's message, if it has one, from the top of the area. */
void dialog_draw_error(Area area, const Error *error);

/* These return false if the user backs out. */
bool dialog_choose(Backdrop backdrop, const char *name, List *list);
bool dialog_ask(Backdrop backdrop, const char *name, const char *question, Editor *answer,
                const Error *complaint);

/* Only the letter in NAME.yes agrees: Enter does not, as it may have been pressed twice. */
bool dialog_confirm(Backdrop backdrop, const char *name, const char *question);

#endif
