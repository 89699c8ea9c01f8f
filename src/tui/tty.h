/* Starting and ending curses, for screen.c. */
#ifndef TUI_TTY_H
#define TUI_TTY_H

#include <curses.h>

typedef struct {
    SCREEN *curses;
    FILE *keys;
    bool has_unicode;
    bool marks_pastes;
} Tty;

/* False, with the terminal untouched, unless standard output is one that can place its cursor.
 * From then on, a signal that ends the program restores the terminal first. */
bool tty_open(Tty *tty);

void tty_close(Tty *tty);

/* Asks the terminal to set marks around pasted text, or to stop that. */
void tty_mark_pastes(Tty *tty, bool marks);

#endif
