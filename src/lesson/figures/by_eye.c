/* The prefix function by eye: each prefix in turn, with the pattern slid along under it. */
#include "base/integers.h"
#include "lesson/figures/figure.h"
#include "panels/alignment.h"

#include <string.h>

/* A longer pattern shows only the slides that fit, and only for its first prefixes. */
enum { LONGEST_WITH_MISSES = 8, MOST_PREFIXES = 40 };

typedef struct {
    Index q;
    Index shift;
    bool fits;
} Try;

typedef struct {
    Symbols pattern;
    ARRAY(Try) tries;
} Slides;

static void add_tries(Context *context, Figure *figure, Index q)
{
    Slides *slides = figure->content;
    const Symbol *P = slides->pattern.at;
    bool fits = false;
    for (Index shift = 1; !fits; shift++) {
        fits = memcmp(P, P + shift, (size_t)(q - shift) * sizeof *P) == 0;
        if (!fits && slides->pattern.length > LONGEST_WITH_MISSES)
            continue;
        ARRAY_PUSH(&slides->tries, (Try){q, shift, fits});
        figure_add_step(figure, context->voice, fits ? "by_eye.fits" : "by_eye.misses",
                        ARGS(NUM("q", q), NUM("s", shift), VAL("prefix", value_word(P, q)),
                             VAL("start", value_word(P, q - shift)),
                             VAL("end", value_word(P + shift, q - shift))));
    }
}

static bool read(Context *context, const Item *item, Figure *figure)
{
    (void)item;
    Slides *slides = figure->content;
    if (!context_has_example(context))
        return false;
    slides->pattern = context->moment.problem->pattern;
    for (Index q = 1; q <= min_int64(slides->pattern.length, MOST_PREFIXES); q++)
        add_tries(context, figure, q);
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
    for (size_t i = 0; i <= step; i++) {
        const Try then = slides->tries.at[i];
        if (then.fits)
            row_put_number(row, then.q - 1, i == step ? STYLE_WRITTEN : STYLE_PLAIN,
                           then.q - then.shift);
    }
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
    tiles_add_ruler(rows, "q", (Range){0, m}, 1, now.q - 1);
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
    const Language language = paper->voice->language;
    const char *const headings[COLUMNS] = {"q", catalog_text(language, "by_eye.prefix"),
                                           catalog_text(language, "by_eye.border"), "π[q]"};
    const Index prefixes = slides->tries.at[slides->tries.count - 1].q;
    Block *block = document_add_table(paper->document, LOOK_WORDS, 1 + (size_t)prefixes, COLUMNS);
    for (size_t column = 0; column < COLUMNS; column++)
        block_put_heading(block, 0, column, headings[column]);
    for (size_t i = 0; i < slides->tries.count; i++) {
        const Try then = slides->tries.at[i];
        if (!then.fits)
            continue;
        DocumentCell *cells = block_cell(block, (size_t)then.q, 0);
        glyphs_add_number(&cells[LENGTH].words, then.q);
        cells[PREFIX].symbols = (Symbols){slides->pattern.at, then.q};
        cells[BORDER].symbols = (Symbols){slides->pattern.at, then.q - then.shift};
        buffer_add(&cells[BORDER].words, "ε");
        glyphs_add_number(&cells[VALUE].words, then.q - then.shift);
    }
}

static void release(void *content)
{
    free(((Slides *)content)->tries.at);
}

static const char *const KEYS[] = {NULL};

const FigureKind FIGURE_BY_EYE = {"by-eye", KEYS, sizeof(Slides), read, describe, print, release};
