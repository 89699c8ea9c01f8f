/* Where the player is in a show, and the moves that change it. Nothing here touches the terminal.
 *
 * A run that is edited takes the place of the show. If that was a lesson, the run is a detour, and
 * the lesson waits at its slide. */
#ifndef SHOW_PLAYBACK_H
#define SHOW_PLAYBACK_H

#include "show/show.h"

enum { SPEED_COUNT = 7 };

typedef struct {
    Show *show;
    size_t slide;
} Place;

/* An input that has been typed in the place of one of a lesson's. */
typedef struct {
    const Problem *original;
    Problem *input;
} CalledOut;

typedef struct {
    Voice voice;
    Place now;
    Place lesson; /* its show is NULL unless this is a detour */
    bool is_playing;
    int speed;     /* below SPEED_COUNT */
    Buffer notice; /* what the last move has to say, for the hint row */

    /* Those of earlier runs, so that a modulus is still there after a look at KMP. */
    char *options[OPTION_COUNT];
    ARRAY(CalledOut) called_out;
} Playback;

/* Takes over the show. */
Playback playback_start(Show *show, size_t slide, const Voice *voice);
void playback_free(Playback *playback);

Part playback_part(const Playback *playback);

/* Whether the show has more to it than the present part. */
bool playback_is_in_lesson(const Playback *playback);

/* Whether the slide is of a procedure that offers another view. */
bool playback_has_views(const Playback *playback);

/* On the last slide of a lesson, the name of the one that comes next; else NULL. */
const char *playback_sequel(const Playback *playback);

/* Sets the notice to a catalog entry. */
void playback_tell(Playback *playback, const char *key, const Arg *args);

/* Going forward from the end of a detour leads back to the lesson. */
void playback_step(Playback *playback, Direction direction);

/* To the first slide of the next part; or of this one, and from there of the one before. */
void playback_skip(Playback *playback, Direction direction);

/* Ends a detour. */
void playback_return(Playback *playback);

/* Autoplay stops at the end of a part, so that it never gives an exercise's answer away. */
void playback_toggle(Playback *playback);
void playback_tick(Playback *playback);
void playback_change_speed(Playback *playback, Direction direction);
int playback_delay_ms(const Playback *playback);

/* These are only for a slide of a run. */
void playback_seek(Playback *playback, Landmark landmark, Direction direction);
void playback_next_detail(Playback *playback);
void playback_next_view(Playback *playback);

/* These are for a part with an input. The first gives that, or what was last typed in its place,
 * with the options of earlier runs that its algorithm does not take. */
ProblemSpec playback_spec(const Playback *playback);

/* Takes over the timeline, and shows it with the present detail and view, in the lesson's notation.
 */
void playback_replace_run(Playback *playback, Timeline *timeline);

#endif
