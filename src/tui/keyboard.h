/* Turning what curses reads into presses, for screen.c. */
#ifndef TUI_KEYBOARD_H
#define TUI_KEYBOARD_H

#include "tui/press.h"

typedef struct {
    int descriptor;
    bool is_pasting; /* between the marks that a terminal sets around pasted text */
} Keyboard;

/* Curses has to be reading from that descriptor already. */
Keyboard keyboard_start(int descriptor);

/* As screen_read. */
Press keyboard_read(Keyboard *keyboard, int64_t deadline);

#endif
