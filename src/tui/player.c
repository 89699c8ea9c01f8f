#include "tui/player.h"

#include "draw/frame.h"
#include "lesson/lesson.h"
#include "show/playback.h"
#include "system/progress_line.h"
#include "tui/actions.h"
#include "tui/hints.h"
#include "tui/player_dialogs.h"

static void draw(const Playback *playback, Canvas *canvas)
{
    show_draw(playback->now.show, playback->now.slide, canvas);
    if (playback->notice.length > 0) {
        area_write_fitted(frame_hints(canvas), 0, 0, STYLE_STRONG, buffer_text(&playback->notice));
        return;
    }
    Buffer hints = {0};
    actions_add_hints(&hints, playback);
    hints_draw(frame_hints(canvas), buffer_text(&hints));
    buffer_free(&hints);
}

static Landmark landmark_of(Action action)
{
    if (action == ACTION_NEXT_MATCH || action == ACTION_PREVIOUS_MATCH)
        return LANDMARK_MATCH;
    return action == ACTION_NEXT_PHASE || action == ACTION_PREVIOUS_PHASE ? LANDMARK_PHASE
                                                                          : LANDMARK_MISMATCH;
}

/* A key of its own goes on, so that one press too many on a remote stays in the lesson. */
static void offer_sequel(Playback *playback)
{
    Buffer title = {0};
    lesson_add_title(&title, &playback->voice, lesson_named(playback_sequel(playback)));
    playback_tell(playback, "notice.sequel", ARGS(STR("title", buffer_text(&title))));
    buffer_free(&title);
}

static void open_sequel(Playback *playback)
{
    const Voice voice = playback->voice;
    Error error = {.language = voice.language};
    Show *show = lesson_open(playback_sequel(playback), &voice, &error);
    if (show == NULL) {
        buffer_add(&playback->notice, error.message);
        return;
    }
    playback_free(playback);
    *playback = playback_start(show, 0, &voice);
}

/* The actions that come in pairs, one for each direction. */
static void move(Playback *playback, Action action, Direction direction)
{
    if (action == ACTION_NEXT && playback_sequel(playback) != NULL)
        offer_sequel(playback);
    else if (action == ACTION_NEXT || action == ACTION_BACK)
        playback_step(playback, direction);
    else if (action == ACTION_FIRST || action == ACTION_LAST)
        playback->now.slide = direction == FORWARD ? show_count(playback->now.show) - 1 : 0;
    else if (action == ACTION_SKIP || action == ACTION_SKIP_BACK)
        playback_skip(playback, direction);
    else if (action == ACTION_FASTER || action == ACTION_SLOWER)
        playback_change_speed(playback, direction);
    else
        playback_seek(playback, landmark_of(action), direction);
}

static void act(Screen *screen, Playback *playback, Action action, Press press)
{
    if (action == ACTION_PLAY)
        playback_toggle(playback);
    else if (action == ACTION_DETAIL)
        playback_next_detail(playback);
    else if (action == ACTION_VIEW)
        playback_next_view(playback);
    else if (action == ACTION_RETURN)
        playback_return(playback);
    else if (action == ACTION_SEQUEL)
        open_sequel(playback);
    else if (action == ACTION_GO_TO)
        player_go_to(screen, playback, press);
    else if (action == ACTION_CONTENTS)
        player_contents(screen, playback);
    else if (action == ACTION_BLANK)
        player_blank(screen);
    else if (action == ACTION_EDIT)
        player_edit(screen, playback);
    else if (action == ACTION_ALGORITHM)
        player_switch_algorithm(screen, playback);
    else if (action == ACTION_SAVE)
        player_save(screen, playback);
    else if (action == ACTION_HELP)
        player_help(screen, playback);
}

/* Whoever takes the wheel stops autoplay. */
static bool keeps_playing(Action action)
{
    return action == ACTION_PLAY || action == ACTION_FASTER || action == ACTION_SLOWER ||
           action == ACTION_DETAIL || action == ACTION_VIEW;
}

static void react(Screen *screen, Playback *playback, Action action, Press press)
{
    static const char *const UNAVAILABLE[] = {
        [NEEDS_RUN] = "notice.needs_run",         [NEEDS_INPUT] = "notice.needs_input",
        [NEEDS_SEQUEL] = "notice.needs_sequel",   [NEEDS_LESSON] = "notice.needs_lesson",
        [NEEDS_CONTENTS] = "notice.needs_lesson", [NEEDS_DETOUR] = "notice.needs_detour",
    };
    playback->is_playing = playback->is_playing && keeps_playing(action);
    if (!action_is_available(action, playback))
        playback_tell(playback, UNAVAILABLE[ACTIONS[action].need], NULL);
    else if (ACTIONS[action].direction != 0)
        move(playback, action, ACTIONS[action].direction);
    else
        act(screen, playback, action, press);
}

Leaving player_run(Screen *screen, Show *show, size_t first)
{
    Playback playback = playback_start(show, first, screen_voice(screen));
    Action action = ACTION_COUNT;
    int64_t shown_since = 0;
    while (action != ACTION_QUIT && action != ACTION_MENU) {
        draw(&playback, screen_canvas(screen));
        screen_show(screen);
        const Press press = screen_read(
            screen, playback.is_playing ? shown_since + playback_delay_ms(&playback) : NO_DEADLINE);
        if (press == PRESS_NOTHING)
            continue;
        buffer_truncate(&playback.notice, 0);
        action = press == PRESS_CLOSED ? ACTION_QUIT : action_of_press(press);
        if (press == PRESS_TIMEOUT)
            playback_tick(&playback);
        else if (action != ACTION_COUNT)
            react(screen, &playback, action, press);
        shown_since = clock_milliseconds();
    }
    playback_free(&playback);
    return action == ACTION_MENU ? LEAVE_FOR_MENU : LEAVE_PROGRAM;
}
