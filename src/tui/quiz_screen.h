/* The quiz in the player's dress. */
#ifndef TUI_QUIZ_SCREEN_H
#define TUI_QUIZ_SCREEN_H

#include "tui/player.h"

Leaving quiz_screen_run_fresh(Screen *screen, const Algorithm *algorithm);

#endif
