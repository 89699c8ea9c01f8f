/* What the player's keys do. One table gives the bindings, the hint row and the help.
 *
 * An action's words are the catalog entries action.NAME, for the help, and hint.NAME. */
#ifndef TUI_ACTIONS_H
#define TUI_ACTIONS_H

#include "show/playback.h"
#include "tui/press.h"

/* In the order of the help. */
typedef enum {
    ACTION_NEXT,
    ACTION_BACK,
    ACTION_FIRST,
    ACTION_LAST,
    ACTION_GO_TO,
    ACTION_NEXT_MATCH,
    ACTION_PREVIOUS_MATCH,
    ACTION_NEXT_MISMATCH,
    ACTION_PREVIOUS_MISMATCH,
    ACTION_NEXT_PHASE,
    ACTION_PREVIOUS_PHASE,
    ACTION_CONTENTS,
    ACTION_SKIP,
    ACTION_SKIP_BACK,
    ACTION_SEQUEL,
    ACTION_PLAY,
    ACTION_FASTER,
    ACTION_SLOWER,
    ACTION_DETAIL,
    ACTION_VIEW,
    ACTION_BLANK,
    ACTION_EDIT,
    ACTION_ALGORITHM,
    ACTION_SAVE,
    ACTION_RETURN,
    ACTION_MENU,
    ACTION_HELP,
    ACTION_QUIT,
    ACTION_COUNT,
} Action;

typedef enum {
    NEEDS_NOTHING,
    NEEDS_RUN,
    NEEDS_INPUT,
    NEEDS_LESSON,
    NEEDS_CONTENTS,
    NEEDS_DETOUR,
    NEEDS_SEQUEL,
} Need;

enum { MOST_PRESSES = 7 };

typedef struct {
    const char *name;
    Press presses[MOST_PRESSES]; /* the first is the one in the hint row */
    Need need;
    Direction direction; /* of an action that has an opposite; else 0 */
    const char *group;   /* set where the help starts a new one: the entry keys.GROUP */
} ActionInfo;

extern const ActionInfo ACTIONS[ACTION_COUNT];

/* ACTION_COUNT if the press has none. A digit starts a slide's number. */
Action action_of_press(Press press);

bool action_is_available(Action action, const Playback *playback);

/* Adds its keys as the help lists them. */
void action_add_keys(Buffer *out, Language language, Action action);

/* Adds the hints that suit the slide, as hints.h takes them. */
void actions_add_hints(Buffer *out, const Playback *playback);

#endif
