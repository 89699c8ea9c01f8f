#include "show/playback.h"

#include "base/integers.h"
#include "explain/listing.h"

#include <string.h>

static const int DELAYS_MS[SPEED_COUNT] = {6000, 3500, 2000, 1000, 500, 200, 50};

enum { FIRST_SPEED = 2 }; /* slow enough to read the narration */

Playback playback_start(Show *show, size_t slide, const Voice *voice)
{
    return (Playback){.voice = *voice, .now = {show, slide}, .speed = FIRST_SPEED};
}

void playback_free(Playback *playback)
{
    show_free(playback->now.show);
    show_free(playback->lesson.show);
    buffer_free(&playback->notice);
    for (Option option = 0; option < OPTION_COUNT; option++)
        free(playback->options[option]);
    for (size_t i = 0; i < playback->called_out.count; i++)
        problem_free(playback->called_out.at[i].input);
    free(playback->called_out.at);
}

Part playback_part(const Playback *playback)
{
    return show_part_at(playback->now.show, playback->now.slide);
}

bool playback_is_in_lesson(const Playback *playback)
{
    const Show *show = playback->now.show;
    return show_section_count(show) > 0 || playback_part(playback).count < show_count(show);
}

bool playback_has_views(const Playback *playback)
{
    const Part part = playback_part(playback);
    Moment moment;
    return part.deck != NULL && deck_moment(part.deck, playback->now.slide - part.first, &moment) &&
           moment.procedure->views[0] != NULL;
}

void playback_tell(Playback *playback, const char *key, const Arg *args)
{
    buffer_truncate(&playback->notice, 0);
    say(&playback->notice, &playback->voice, key, args);
}

static bool is_at_end(const Playback *playback)
{
    return playback->now.slide + 1 == show_count(playback->now.show);
}

const char *playback_sequel(const Playback *playback)
{
    return is_at_end(playback) ? show_sequel(playback->now.show) : NULL;
}

void playback_step(Playback *playback, Direction direction)
{
    if (direction == BACKWARD)
        playback->now.slide -= playback->now.slide > 0;
    else if (!is_at_end(playback))
        playback->now.slide++;
    else if (playback->lesson.show != NULL)
        playback_return(playback);
}

void playback_skip(Playback *playback, Direction direction)
{
    if (direction == BACKWARD) {
        playback_step(playback, BACKWARD);
        playback->now.slide = playback_part(playback).first;
        return;
    }
    const Part part = playback_part(playback);
    playback->now.slide = part.first + part.count - 1;
    playback_step(playback, FORWARD);
}

void playback_return(Playback *playback)
{
    show_free(playback->now.show);
    playback->now = playback->lesson;
    playback->lesson = (Place){0};
    playback_tell(playback, "notice.returned", NULL);
}

void playback_toggle(Playback *playback)
{
    playback->is_playing = !playback->is_playing;
    if (playback->is_playing && is_at_end(playback))
        playback->now.slide = playback_part(playback).first;
}

void playback_tick(Playback *playback)
{
    playback->now.slide += !is_at_end(playback);
    const Part part = playback_part(playback);
    playback->is_playing =
        playback->now.slide + 1 < part.first + part.count &&
        !(part.deck != NULL && deck_asks(part.deck, playback->now.slide - part.first));
}

void playback_change_speed(Playback *playback, Direction direction)
{
    playback->speed = clamp_int(playback->speed + direction, 0, SPEED_COUNT - 1);
    if (!playback->is_playing)
        playback_tell(playback, "notice.speed",
                      ARGS(NUM("speed", playback->speed + 1), NUM("count", SPEED_COUNT)));
}

int playback_delay_ms(const Playback *playback)
{
    return DELAYS_MS[playback->speed];
}

void playback_seek(Playback *playback, Landmark landmark, Direction direction)
{
    static const char *const NONE[LANDMARK_COUNT] = {
        [LANDMARK_MATCH] = "notice.no_match",
        [LANDMARK_MISMATCH] = "notice.no_mismatch",
        [LANDMARK_PHASE] = "notice.no_phase",
    };
    const Part part = playback_part(playback);
    size_t slide = playback->now.slide - part.first;
    if (deck_seek(part.deck, landmark, direction, &slide))
        playback->now.slide = part.first + slide;
    else
        playback_tell(playback, NONE[landmark], ARGS(NUM("forward", direction == FORWARD)));
}

/* From either default, the first press gives more detail: a question in class needs that. */
void playback_next_detail(Playback *playback)
{
    static const Detail NEXT[DETAIL_COUNT] = {[DETAIL_LECTURE] = DETAIL_STEP,
                                              [DETAIL_STEP] = DETAIL_FINE,
                                              [DETAIL_FINE] = DETAIL_KEY,
                                              [DETAIL_KEY] = DETAIL_LECTURE};
    static const char *const NOTICES[DETAIL_COUNT] = {[DETAIL_FINE] = "notice.fine",
                                                      [DETAIL_STEP] = "notice.step",
                                                      [DETAIL_KEY] = "notice.key",
                                                      [DETAIL_LECTURE] = "notice.lecture"};
    const Part part = playback_part(playback);
    const Detail detail = NEXT[deck_detail(part.deck)];
    playback->now.slide =
        part.first + deck_set_detail(part.deck, detail, playback->now.slide - part.first);
    playback_tell(playback, NOTICES[detail], NULL);
}

void playback_next_view(Playback *playback)
{
    const Part part = playback_part(playback);
    if (!deck_next_view(part.deck, playback->now.slide - part.first))
        playback_tell(playback, "notice.no_view", NULL);
}

static bool is_same(const char *one, const char *other)
{
    return one == NULL || other == NULL ? one == other : strcmp(one, other) == 0;
}

/* Several slides and runs share an example, each with a problem of its own. NULL if there is none.
 */
static CalledOut *called_out_for(const Playback *playback, const Problem *original)
{
    for (size_t i = 0; i < playback->called_out.count; i++) {
        const ProblemSpec *spec = &playback->called_out.at[i].original->spec;
        if (is_same(spec->text, original->spec.text) &&
            is_same(spec->pattern, original->spec.pattern))
            return &playback->called_out.at[i];
    }
    return NULL;
}

static ProblemSpec input_of(const Playback *playback)
{
    const Problem *own = timeline_problem(playback_part(playback).input);
    const CalledOut *called = playback->lesson.show == NULL ? called_out_for(playback, own) : NULL;
    if (called == NULL || called->input->algorithm == own->algorithm)
        return called != NULL ? called->input->spec : own->spec;
    ProblemSpec spec = own->spec;
    spec.text = called->input->spec.text;
    spec.pattern = called->input->spec.pattern;
    spec.options[OPTION_ALPHABET] = called->input->spec.options[OPTION_ALPHABET];
    return spec;
}

ProblemSpec playback_spec(const Playback *playback)
{
    ProblemSpec spec = input_of(playback);
    for (Option option = 0; option < OPTION_COUNT; option++)
        if (!algorithm_takes(spec.algorithm, option))
            spec.options[option] = playback->options[option];
    return spec;
}

static void remember_options(Playback *playback)
{
    const ProblemSpec spec = playback_spec(playback);
    for (Option option = 0; option < OPTION_COUNT; option++) {
        char *copy = copy_or_null(spec.options[option]);
        free(playback->options[option]);
        playback->options[option] = copy;
    }
}

static void remember_input(Playback *playback, const Problem *original, const Problem *typed)
{
    Problem *input = problem_create(&typed->spec, &(Error){0});
    CalledOut *called = called_out_for(playback, original);
    if (called != NULL) {
        problem_free(called->input);
        called->input = input;
    } else {
        ARRAY_PUSH(&playback->called_out, (CalledOut){original, input});
    }
}

/* A teacher's names are for the algorithm of their slide: in another, q is something else. */
static Show *show_in_manner_of(Place place, const Voice *front_end, Timeline *timeline,
                               DeckPlan plan)
{
    const Problem *problem = timeline_problem(timeline);
    const Problem *original = timeline_problem(show_part_at(place.show, place.slide).input);
    Voice voice = show_voice(place.show, place.slide, front_end);
    if (problem->algorithm != original->algorithm)
        voice.notation.names = NULL;
    for (Phase phase = 0; phase < PHASE_COUNT; phase++)
        plan.directions.hidden_lines[phase] = listing_hidden_lines(&voice, problem, phase);
    Show *show = show_create(algorithm_title(problem->algorithm, voice.language));
    show_set_manner(show, (Manner){voice.notation, voice.from_zero});
    show_add_run(show, NULL, deck_create(timeline, plan));
    return show;
}

void playback_replace_run(Playback *playback, Timeline *timeline)
{
    const Deck *deck = playback_part(playback).deck;
    const DeckPlan plan = {.detail = deck != NULL ? deck_detail(deck) : DETAIL_LECTURE,
                           .view = deck != NULL ? deck_view(deck) : NULL};
    remember_options(playback);
    Show *left = playback_is_in_lesson(playback) ? NULL : playback->now.show;
    if (left == NULL)
        playback->lesson = playback->now;
    const Place origin = playback->lesson.show != NULL ? playback->lesson : playback->now;
    if (playback->lesson.show != NULL)
        remember_input(playback, timeline_problem(show_part_at(origin.show, origin.slide).input),
                       timeline_problem(timeline));
    playback->now = (Place){show_in_manner_of(origin, &playback->voice, timeline, plan), 0};
    show_free(left);
}
