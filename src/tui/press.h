/* What comes from the keyboard, apart from how any terminal spells it. */
#ifndef TUI_PRESS_H
#define TUI_PRESS_H

#include "base/symbols.h"

/* The symbol that was typed, if it is above 0, or else one of the constants below. A control
 * character is a symbol only when it is pasted into a line editor. */
typedef Symbol Press;

enum {
    PRESS_NOTHING = 0, /* no key, but draw again: the size may have changed */
    PRESS_TIMEOUT = -1,
    PRESS_CLOSED = -2, /* the terminal is gone; every later press is this one too */
    PRESS_ENTER = -3,
    PRESS_ESCAPE = -4,
    PRESS_TAB = -5,
    PRESS_BACK_TAB = -6,
    PRESS_BACKSPACE = -7,
    PRESS_DELETE = -8,
    PRESS_CLEAR = -9, /* Ctrl-U */
    PRESS_LEFT = -10,
    PRESS_RIGHT = -11,
    PRESS_UP = -12,
    PRESS_DOWN = -13,
    PRESS_HOME = -14,
    PRESS_END = -15,
    PRESS_PAGE_UP = -16,
    PRESS_PAGE_DOWN = -17,
};

/* Whether it backs out of a dialog. */
static inline bool press_cancels(Press press)
{
    return press == PRESS_ESCAPE || press == PRESS_CLOSED;
}

#endif
