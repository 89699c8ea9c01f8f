/* A program cannot know the terminal's background. So a style either brings its own, or uses a
 * colour of middling lightness, which stands out from white and from black alike. Equal and
 * different are blue and orange, which red-green colour blindness leaves apart. */
#include "tui/palette.h"

#include <stdlib.h>

typedef struct {
    short ink;
    short paper;
    attr_t attributes;
} Look;

enum { USUAL = -1 }; /* the terminal's own colour */

/* From xterm's 256. */
enum {
    BLACK = 16,
    DEEP_BLUE = 25,
    TEAL = 30,
    BLUE = 32,
    PURPLE = 133,
    ORANGE = 166,
    LILAC = 183,
    YELLOW = 222,
    WHITE = 231,
    GREY = 244,
    RICH_COLOURS = 256,
};

static const Look RICH[STYLE_COUNT] = {
    [STYLE_PLAIN] = {USUAL, USUAL, A_NORMAL}, [STYLE_TITLE] = {BLUE, USUAL, A_BOLD},
    [STYLE_STRONG] = {USUAL, USUAL, A_BOLD},  [STYLE_DIM] = {GREY, USUAL, A_NORMAL},
    [STYLE_FRAME] = {GREY, USUAL, A_NORMAL},  [STYLE_CURRENT] = {BLACK, YELLOW, A_NORMAL},
    [STYLE_MATCH] = {BLUE, USUAL, A_BOLD},    [STYLE_MISMATCH] = {ORANGE, USUAL, A_BOLD},
    [STYLE_KNOWN] = {TEAL, USUAL, A_NORMAL},  [STYLE_FOUND] = {WHITE, DEEP_BLUE, A_BOLD},
    [STYLE_READ] = {PURPLE, USUAL, A_BOLD},   [STYLE_WRITTEN] = {BLACK, LILAC, A_BOLD},
};

/* Of the basic eight, only red and magenta can be read on both white and black. */
static const Look BASIC[STYLE_COUNT] = {
    [STYLE_PLAIN] = {USUAL, USUAL, A_NORMAL},
    [STYLE_TITLE] = {USUAL, USUAL, A_BOLD},
    [STYLE_STRONG] = {USUAL, USUAL, A_BOLD},
    [STYLE_DIM] = {USUAL, USUAL, A_DIM},
    [STYLE_FRAME] = {USUAL, USUAL, A_DIM},
    [STYLE_CURRENT] = {COLOR_BLACK, COLOR_YELLOW, A_NORMAL},
    [STYLE_MATCH] = {COLOR_BLACK, COLOR_CYAN, A_NORMAL},
    [STYLE_MISMATCH] = {COLOR_RED, USUAL, A_BOLD},
    [STYLE_KNOWN] = {USUAL, USUAL, A_UNDERLINE},
    [STYLE_FOUND] = {COLOR_WHITE, COLOR_BLUE, A_BOLD},
    [STYLE_READ] = {COLOR_MAGENTA, USUAL, A_BOLD},
    [STYLE_WRITTEN] = {COLOR_WHITE, COLOR_MAGENTA, A_BOLD},
};

static const Palette MONOCHROME = {
    .attributes =
        {
            [STYLE_TITLE] = A_BOLD,
            [STYLE_STRONG] = A_BOLD,
            [STYLE_DIM] = A_DIM,
            [STYLE_FRAME] = A_DIM,
            [STYLE_CURRENT] = A_REVERSE,
            [STYLE_MATCH] = A_BOLD,
            [STYLE_MISMATCH] = A_BOLD,
            [STYLE_KNOWN] = A_UNDERLINE,
            [STYLE_FOUND] = A_BOLD | A_UNDERLINE,
            [STYLE_READ] = A_BOLD,
            [STYLE_WRITTEN] = A_BOLD | A_REVERSE,
        },
};

static bool start_colours(void)
{
    const char *refusal = getenv("NO_COLOR");
    return (refusal == NULL || refusal[0] == '\0') && has_colors() && start_color() == OK &&
           use_default_colors() == OK;
}

Palette palette_start(void)
{
    if (!start_colours())
        return MONOCHROME;

    /* A terminal with more than 256 colours takes their numbers as red, green and blue. */
    const Look *looks = COLORS == RICH_COLOURS ? RICH : BASIC;
    Palette palette = {0};
    for (Style style = 0; style < STYLE_COUNT; style++) {
        const short pair = (short)(style + 1);
        if (init_pair(pair, looks[style].ink, looks[style].paper) == OK)
            palette.pairs[style] = pair;
        palette.attributes[style] = looks[style].attributes;
    }
    return palette;
}
