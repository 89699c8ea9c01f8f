/* The player's actions that need more than one key, for player.c. Each returns when the user has
 * finished or backed out. */
#ifndef TUI_PLAYER_DIALOGS_H
#define TUI_PLAYER_DIALOGS_H

#include "show/playback.h"
#include "tui/screen.h"

/* `first` is the press that opened it, which may be the number's first digit. */
void player_go_to(Screen *screen, Playback *playback, Press first);

void player_contents(Screen *screen, Playback *playback);
void player_help(Screen *screen, const Playback *playback);
void player_blank(Screen *screen);

/* These need a slide with an input, and the last a run. */
void player_edit(Screen *screen, Playback *playback);
void player_switch_algorithm(Screen *screen, Playback *playback);
void player_save(Screen *screen, Playback *playback);

#endif
