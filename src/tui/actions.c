#include "tui/actions.h"

/* Esc and F5 have no action, because a presenter's remote sends them from its start button. */
const ActionInfo ACTIONS[ACTION_COUNT] = {
    [ACTION_NEXT] = {"next",
                     {PRESS_RIGHT, PRESS_DOWN, ' ', PRESS_ENTER, PRESS_PAGE_DOWN, 'l', 'j'},
                     .group = "step",
                     .direction = FORWARD},
    [ACTION_BACK] = {"back",
                     {PRESS_LEFT, PRESS_UP, PRESS_BACKSPACE, PRESS_PAGE_UP, 'h', 'k'},
                     .direction = BACKWARD},
    [ACTION_FIRST] = {"first", {PRESS_HOME, 'g'}, .direction = BACKWARD},
    [ACTION_LAST] = {"last", {PRESS_END, 'G'}, .direction = FORWARD},
    [ACTION_GO_TO] = {"go_to", {':'}},

    [ACTION_NEXT_MATCH] = {"next_match", {'n'}, NEEDS_RUN, .group = "jump", .direction = FORWARD},
    [ACTION_PREVIOUS_MATCH] = {"previous_match", {'N'}, NEEDS_RUN, .direction = BACKWARD},
    [ACTION_NEXT_MISMATCH] = {"next_mismatch", {'x'}, NEEDS_RUN, .direction = FORWARD},
    [ACTION_PREVIOUS_MISMATCH] = {"previous_mismatch", {'X'}, NEEDS_RUN, .direction = BACKWARD},
    [ACTION_NEXT_PHASE] = {"next_phase", {'f'}, NEEDS_RUN, .direction = FORWARD},
    [ACTION_PREVIOUS_PHASE] = {"previous_phase", {'F'}, NEEDS_RUN, .direction = BACKWARD},
    [ACTION_CONTENTS] = {"contents", {'c'}, NEEDS_CONTENTS},
    [ACTION_SKIP] = {"skip", {PRESS_TAB}, NEEDS_LESSON, .direction = FORWARD},
    [ACTION_SKIP_BACK] = {"skip_back", {PRESS_BACK_TAB}, NEEDS_LESSON},
    [ACTION_SEQUEL] = {"sequel", {'o'}, NEEDS_SEQUEL},

    [ACTION_PLAY] = {"play", {'p'}, .group = "show"},
    [ACTION_FASTER] = {"faster", {'+', '='}, .direction = FORWARD},
    [ACTION_SLOWER] = {"slower", {'-'}, .direction = BACKWARD},
    [ACTION_DETAIL] = {"detail", {'d'}, NEEDS_RUN},
    [ACTION_VIEW] = {"view", {'v'}, NEEDS_RUN},
    [ACTION_BLANK] = {"blank", {'b', '.'}},

    [ACTION_EDIT] = {"edit", {'e'}, NEEDS_INPUT, .group = "run"},
    [ACTION_ALGORITHM] = {"algorithm", {'a'}, NEEDS_INPUT},
    [ACTION_SAVE] = {"save", {'s'}, NEEDS_RUN},
    [ACTION_RETURN] = {"return", {'r'}, NEEDS_DETOUR},

    [ACTION_MENU] = {"menu", {'m'}, .group = "program"},
    [ACTION_HELP] = {"help", {'?'}},
    [ACTION_QUIT] = {"quit", {'q'}},
};

static const struct {
    Press press;
    const char *key;
} PRESS_NAMES[] = {
    {PRESS_LEFT, "press.left"},
    {PRESS_RIGHT, "press.right"},
    {PRESS_UP, "press.up"},
    {PRESS_DOWN, "press.down"},
    {PRESS_HOME, "press.home"},
    {PRESS_END, "press.end"},
    {PRESS_PAGE_UP, "press.page_up"},
    {PRESS_PAGE_DOWN, "press.page_down"},
    {PRESS_TAB, "press.tab"},
    {PRESS_BACK_TAB, "press.back_tab"},
    {PRESS_ENTER, "press.enter"},
    {PRESS_BACKSPACE, "press.backspace"},
    {' ', "press.space"},
};

Action action_of_press(Press press)
{
    if (press >= '0' && press <= '9')
        return ACTION_GO_TO;
    for (Action action = 0; action < ACTION_COUNT; action++)
        for (size_t i = 0; i < MOST_PRESSES && ACTIONS[action].presses[i] != PRESS_NOTHING; i++)
            if (ACTIONS[action].presses[i] == press)
                return action;
    return ACTION_COUNT;
}

bool action_is_available(Action action, const Playback *playback)
{
    const bool is_detour = playback->lesson.show != NULL;
    switch (ACTIONS[action].need) {
    case NEEDS_NOTHING:
        break;
    case NEEDS_RUN:
        return playback_part(playback).deck != NULL;
    case NEEDS_INPUT:
        return playback_part(playback).input != NULL;
    case NEEDS_SEQUEL:
        return playback_sequel(playback) != NULL;
    case NEEDS_LESSON:
        return is_detour || playback_is_in_lesson(playback);
    case NEEDS_CONTENTS:
        return show_section_count(is_detour ? playback->lesson.show : playback->now.show) > 0;
    case NEEDS_DETOUR:
        return is_detour;
    }
    return true;
}

static void add_press(Buffer *out, Language language, Press press)
{
    for (size_t i = 0; i < COUNT_OF(PRESS_NAMES); i++)
        if (PRESS_NAMES[i].press == press) {
            buffer_add(out, catalog_text(language, PRESS_NAMES[i].key));
            return;
        }
    utf8_add_symbol(out, press);
}

void action_add_keys(Buffer *out, Language language, Action action)
{
    if (action == ACTION_GO_TO)
        buffer_add(out, catalog_text(language, "press.digits"));
    for (size_t i = 0; i < MOST_PRESSES && ACTIONS[action].presses[i] != PRESS_NOTHING; i++) {
        buffer_separate(out, " ");
        add_press(out, language, ACTIONS[action].presses[i]);
    }
}

static void add_hint(Buffer *out, const Playback *playback, Action action)
{
    const Language language = playback->voice.language;
    add_press(out, language, ACTIONS[action].presses[0]);
    buffer_add_char(out, ' ');
    template_expand(
        out, &playback->voice, catalog_findf(language, "hint.%s", ACTIONS[action].name),
        scope_of_args(ARGS(NUM("playing", playback->is_playing), NUM("speed", playback->speed + 1),
                           NUM("count", SPEED_COUNT))));
    buffer_add_char(out, '\n');
}

/* A hint is offered only where it is of use, which is narrower than where its key works. */
static bool is_worth_a_hint(Action action, const Playback *playback)
{
    const Part part = playback_part(playback);
    const bool is_paused = !playback->is_playing;
    switch (action) {
    case ACTION_HELP:
    case ACTION_QUIT:
        return true;
    case ACTION_NEXT:
        return is_paused && playback_sequel(playback) == NULL;
    case ACTION_FASTER:
    case ACTION_SLOWER:
        return playback->is_playing;
    case ACTION_PLAY:
        return playback->is_playing || part.count > 1;
    case ACTION_SKIP:
        return is_paused && part.deck != NULL && playback_is_in_lesson(playback);
    case ACTION_VIEW:
        return is_paused && playback_has_views(playback);
    default:
        return is_paused && action_is_available(action, playback);
    }
}

void actions_add_hints(Buffer *out, const Playback *playback)
{
    /* The most useful first, because a narrow screen drops the others. */
    static const Action HINTED[] = {
        ACTION_NEXT,      ACTION_SEQUEL, ACTION_BACK,     ACTION_RETURN,     ACTION_EDIT,
        ACTION_ALGORITHM, ACTION_DETAIL, ACTION_SKIP,     ACTION_PLAY,       ACTION_FASTER,
        ACTION_SLOWER,    ACTION_VIEW,   ACTION_CONTENTS, ACTION_NEXT_MATCH, ACTION_MENU,
        ACTION_HELP,      ACTION_QUIT,
    };
    for (size_t i = 0; i < COUNT_OF(HINTED); i++)
        if (is_worth_a_hint(HINTED[i], playback))
            add_hint(out, playback, HINTED[i]);
}
