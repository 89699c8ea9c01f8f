/* The prefix function by eye: each prefix in turn, with the pattern slid along under it. */
#include "base/integers.h"
#include "lesson/figures/figure.h"
#include "panels/alignment.h"

#include <string.h>

/* By default a longer pattern shows only the slides that fit. It shows only its first prefixes. */
enum { LONGEST_WITH_MISSES = 8, MOST_PREFIXES = 40 };

typedef struct {
    Index q;
    Index shift;
    bool fits;
} Try;

typedef struct {
    Symbols pattern;
    Index origin; /* what π's first cell is called */
    Numbers pi;   /* up to the last prefix that is shown */
    ARRAY(Try) tries;
} Slides;

static void add_try(Context *context, Figure *figure, Try now)
{
    Slides *slides = figure->content;
    const Symbol *P = slides->pattern.at;
    ARRAY_PUSH(&slides->tries, now);
    figure_add_step(figure, context->voice, now.fits ? "by_eye.fits" : "by_eye.misses",
                    ARGS(NUM("q", now.q), NUM("cell", now.q - 1 + slides->origin),
                         NUM("s", now.shift), VAL("prefix", value_word(P, now.q)),
                         VAL("start", value_word(P, now.q - now.shift)),
                         VAL("end", value_word(P + now.shift, now.q - now.shift))));
}

static bool read(Context *context, const Item *item, Figure *figure)
{
    Slides *slides = figure->content;
    if (!context_has_example(context) || !item_has_no_repeats(context, item))
        return false;
    const Symbols P = slides->pattern = context->moment.problem->pattern;
    const Index most = min_int64(P.length, MOST_PREFIXES);
    Range prefixes = {1, most + 1};
    bool shows_misses = P.length <= LONGEST_WITH_MISSES;
    if (!setting_switch(context, item_setting(item, "misses"), &shows_misses) ||
        !setting_range(context, item_setting(item, "prefixes"), &prefixes))
        return false;
    prefixes.to = min_int64(prefixes.to, most + 1);
    if (prefixes.from < 1 || prefixes.from >= prefixes.to)
        return FAIL(context->error, "lesson.no_such_prefixes", NUM("last", most));
    slides->origin = !context->voice->from_zero;
    for (Index q = 1; q < prefixes.to; q++) {
        Try now = {q, .shift = 0, .fits = false};
        while (!now.fits) {
            now.shift++;
            now.fits = memcmp(P.at, P.at + now.shift, (size_t)(q - now.shift) * sizeof *P.at) == 0;
            if (q >= prefixes.from && (now.fits || shows_misses))
                add_try(context, figure, now);
        }
        ARRAY_PUSH(&slides->pi, q - now.shift);
    }
    return true;
}

static void add_copies(Tiles *rows, Symbols pattern, Try now)
{
    TileRow *upper = tiles_add_symbols(rows, "P", 0, STYLE_DIM, pattern);
    TileRow *signs = tiles_add_row(rows, ROW_SIGNS, NULL);
    TileRow *lower = tiles_add_symbols(rows, "P", now.shift, STYLE_DIM, pattern);
    lower->slides = true;
    row_add_span(upper, SPAN_WINDOW, (Range){0, now.q}, STYLE_STRONG);
    for (Index i = 0; i < now.q; i++)
        row_put_symbol(upper, i, STYLE_STRONG, pattern.at[i]);
    for (Index i = now.shift; i < now.q; i++) {
        const Symbol symbol = pattern.at[i - now.shift];
        row_put_symbol(lower, i, pattern.at[i] == symbol ? STYLE_MATCH : STYLE_MISMATCH, symbol);
        alignment_put_verdict(signs, i, pattern.at[i] == symbol);
    }
}

static void add_values(Tiles *rows, const Slides *slides, size_t step)
{
    const Try now = slides->tries.at[step];
    TileRow *row = tiles_add_row(rows, ROW_CELLS, "π");
    for (Index i = 0; i < now.q - !now.fits; i++)
        row_put_number(row, i, i == now.q - 1 ? STYLE_WRITTEN : STYLE_PLAIN, slides->pi.at[i]);
    FOR_DESCRIBED (i, &rows->across, ((Range){now.q - !now.fits, slides->pattern.length}))
        row_put_empty(row, i, STYLE_DIM, true);
    row_use(row, now.q - 1, USE_WRITTEN);
}

static void describe_try(const void *content, size_t step, Forms *forms)
{
    const Slides *slides = content;
    const Index m = slides->pattern.length;
    const Try now = slides->tries.at[step];
    const Range columns = {0, m > LONGEST_WITH_MISSES ? m : 2 * m};
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.by_eye", columns, (Range){0})->tiles;
    rows->cell_width = decimal_width(min_int64(m, MOST_PREFIXES));
    rows->across.action = (Range){0, now.q};
    extent_pin(&rows->across, now.q - 1);
    tiles_add_ruler(rows, "q", (Range){0, m}, slides->origin, now.q - 1);
    add_copies(rows, slides->pattern, now);
    tiles_add_row(rows, ROW_SPANS, NULL);
    add_values(rows, slides, step);
}

static void describe(const void *content, size_t step, const Voice *voice, Region *region)
{
    (void)voice;
    region->source = (FormSource){describe_try, content, step};
}

static void print(const Figure *figure, const Paper *paper)
{
    enum { LENGTH, PREFIX, BORDER, VALUE, COLUMNS };
    const Slides *slides = figure->content;
    static const char *const HEADINGS[COLUMNS] = {"by_eye.index", "by_eye.prefix", "by_eye.border",
                                                  "by_eye.value"};
    Block *block = document_add_table(paper->document, LOOK_WORDS, 1 + slides->pi.count, COLUMNS);
    for (size_t column = 0; column < COLUMNS; column++) {
        Buffer heading = {0};
        say(&heading, paper->voice, HEADINGS[column], NULL);
        block_put_heading(block, 0, column, buffer_text(&heading));
        buffer_free(&heading);
    }
    for (size_t i = 0; i < slides->pi.count; i++) {
        DocumentCell *cells = block_cell(block, 1 + i, 0);
        glyphs_add_number(&cells[LENGTH].words, (Index)i + slides->origin);
        cells[PREFIX].symbols = (Symbols){slides->pattern.at, (Index)i + 1};
        cells[BORDER].symbols = (Symbols){slides->pattern.at, slides->pi.at[i]};
        buffer_add(&cells[BORDER].words, "ε");
        glyphs_add_number(&cells[VALUE].words, slides->pi.at[i]);
    }
}

static void release(void *content)
{
    Slides *slides = content;
    free(slides->tries.at);
    free(slides->pi.at);
}

static const char *const KEYS[] = {"prefixes", "misses", NULL};

const FigureKind FIGURE_BY_EYE = {"by-eye", KEYS, sizeof(Slides), read, describe, print, release};
