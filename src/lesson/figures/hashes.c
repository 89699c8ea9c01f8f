/* One text under several moduli, and one roll in stages. */
#include "base/integers.h"
#include "lesson/figures/figure.h"
#include "lesson/script/example.h"
#include "panels/rolling.h"
#include "trace/tables.h"

#include <string.h>

enum { MOST_MODULI = 6, WIDEST_WINDOW = 6, MOST_PRINTED_WINDOWS = 100 };

static bool has_windows(Context *context, Index count)
{
    if (!context_has_example(context))
        return false;
    const Problem *problem = context->moment.problem;
    return (algorithm_takes(problem->algorithm, OPTION_MODULUS) &&
            problem->text.length - problem->pattern.length + 1 >= count) ||
           FAIL(context->error, "lesson.needs_windows", NUM("count", count));
}

typedef struct {
    const Example *runs[MOST_MODULI];
    size_t count;
} Moduli;

static int64_t answer_of(const Example *run, const char *name)
{
    return answers_find(&run->answers, name)->values.at[0];
}

static bool add_modulus(Context *context, const Setting *setting, Figure *figure)
{
    Moduli *moduli = figure->content;
    Setting copy = *setting;
    const Item input = {.line = setting->line, .settings = {&copy, 1}};
    context->line = setting->line;
    if (moduli->count == MOST_MODULI)
        return FAIL(context->error, "lesson.too_many_settings", NUM("limit", MOST_MODULI));
    const Example *run = example_add(context, "", context->example, &input);
    if (run == NULL)
        return false;
    moduli->runs[moduli->count++] = run;
    figure_add_step(figure, context->voice, "moduli.caption",
                    ARGS(NUM("q", run->answers.problem->modulus), NUM("p", answer_of(run, "p")),
                         NUM("spurious", answer_of(run, "spurious_count"))));
    return true;
}

static bool read_moduli(Context *context, const Item *item, Figure *figure)
{
    bool ok = has_windows(context, 1) && item_require(context, item, "modulus") != NULL;
    for (size_t i = 0; ok && i < item->settings.count; i++)
        ok = add_modulus(context, &item->settings.at[i], figure);
    return ok;
}

/* What stands after a window's hash: a sign for a true hit or a spurious one, or nothing. */
static const char *sign_of(const Example *run, Index s, Style *style)
{
    const size_t end = timeline_length(run->timeline);
    const bool is_true = timeline_has_match(run->timeline, s, end);
    const bool is_spurious = timeline_has_spurious(run->timeline, s, end);
    *style = is_true ? STYLE_FOUND : is_spurious ? STYLE_MISMATCH : STYLE_PLAIN;
    return is_true ? "●" : is_spurious ? "✗" : "";
}

static void add_hashes(Tiles *rows, const Example *run)
{
    const Numbers *hashes = &answers_find(&run->answers, "hashes")->values;
    const long long modulus = run->answers.problem->modulus;
    TileRow *row = tiles_add_row(rows, ROW_CELLS, forms_format(rows->forms, "mod %lld", modulus));
    row->columns = (Range){0, (Index)hashes->count};
    row->notes[0] = forms_format(rows->forms, "%s = %lld", forms_name(rows->forms, "p"),
                                 (long long)answer_of(run, "p"));
    row->note_style = STYLE_STRONG;
    FOR_DESCRIBED (s, &rows->across, row->columns) {
        Style style = STYLE_PLAIN;
        sign_of(run, s, &style);
        row_put_number(row, s, style, hashes->at[s])->flag = style == STYLE_FOUND ? FLAG_HIT
                                                             : style == STYLE_MISMATCH
                                                                 ? FLAG_WRONG
                                                                 : FLAG_NOTHING;
    }
}

static void describe_hashes(const void *content, size_t step, Forms *forms)
{
    const Moduli *moduli = content;
    const Problem *problem = moduli->runs[0]->answers.problem;
    const Index m = problem->pattern.length;
    const Range shifts = {0, problem->text.length - m + 1};
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.moduli", shifts, (Range){0})->tiles;
    for (size_t i = 0; i < moduli->count; i++)
        rows->cell_width =
            max_int(rows->cell_width, decimal_width(moduli->runs[i]->answers.problem->modulus));
    rows->label_width = rows->note_width = rows->cell_width + (int)strlen("mod ");
    tiles_add_ruler(rows, "s", shifts, 0, NOWHERE);
    TileRow *windows = tiles_add_row(rows, ROW_CELLS, "T");
    windows->columns = shifts;
    FOR_DESCRIBED (s, &rows->across, shifts)
        row_put_word(windows, s, STYLE_STRONG,
                     (Symbols){&problem->text.at[s], m <= WIDEST_WINDOW ? m : 1});
    tiles_add_row(rows, ROW_SPANS, NULL);
    for (size_t i = 0; i < moduli->count; i++) {
        if (i <= step)
            add_hashes(rows, moduli->runs[i]);
        else
            tiles_add_row(rows, ROW_CELLS, NULL);
    }
}

static void describe_moduli(const void *content, size_t step, const Voice *voice, Region *region)
{
    (void)voice;
    region->source = (FormSource){describe_hashes, content, step};
}

static void print_modulus(Block *block, size_t row, const Example *run)
{
    const Numbers *hashes = &answers_find(&run->answers, "hashes")->values;
    block_put_heading(block, row, 0, "mod ");
    buffer_add_format(&block_cell(block, row, 0)->words, "%lld: p = %lld",
                      (long long)run->answers.problem->modulus, (long long)answer_of(run, "p"));
    for (size_t s = 0; s < hashes->count && s + 1 < block->columns; s++)
        buffer_add_format(&block_cell(block, row, 1 + s)->words, "%lld%s", (long long)hashes->at[s],
                          sign_of(run, (Index)s, &(Style){0}));
}

static void print_moduli(const Figure *figure, const Paper *paper)
{
    const Moduli *moduli = figure->content;
    const Problem *problem = moduli->runs[0]->answers.problem;
    const Index m = problem->pattern.length;
    const size_t windows = (size_t)min_int64(problem->text.length - m + 1, MOST_PRINTED_WINDOWS);
    Block *block = document_add(paper->document, BLOCK_TABLE, 2 + moduli->count, 1 + windows);
    block_put_heading(block, 0, 0, "s");
    block_put_heading(block, 1, 0, catalog_text(paper->voice->language, "paper.window"));
    for (size_t s = 0; s < windows; s++) {
        glyphs_add_number(&block_cell(block, 0, 1 + s)->words, (Index)s);
        block_cell(block, 1, 1 + s)->symbols = (Symbols){&problem->text.at[s], m};
    }
    for (size_t i = 0; i < moduli->count; i++)
        print_modulus(block, 2 + i, moduli->runs[i]);
    document_split_table(paper->document, 1, false);
    document_say(paper->document, BLOCK_PARAGRAPH, paper->voice, "moduli.legend", NULL);
}

static const char *const MODULI_KEYS[] = {"modulus", NULL};

const FigureKind FIGURE_MODULI = {"moduli",    MODULI_KEYS,     sizeof(Moduli),
                                  read_moduli, describe_moduli, print_moduli};

static bool read_rolling(Context *context, const Item *item, Figure *figure)
{
    Rolling *rolling = figure->content;
    if (!item_has_no_repeats(context, item) ||
        !setting_number(context, item_setting(item, "shift"), &rolling->shift) ||
        !setting_switch(context, item_setting(item, "remainders"), &rolling->with_modulus))
        return false;
    rolling->shift = max_int64(0, rolling->shift);
    if (!has_windows(context, rolling->shift + 2))
        return false;
    rolling->timeline = context->example->timeline;
    rolling->step = timeline_length(rolling->timeline);
    for (int stage = 0; stage < ROLLING_STAGES - !rolling->with_modulus; stage++)
        ARRAY_PUSH(&figure->captions, NULL);
    return true;
}

static void describe_stages(const void *content, size_t step, Forms *forms)
{
    Rolling rolling = *(const Rolling *)content;
    rolling.stages = (int)step + 1;
    rolling_add(forms, &rolling);
}

/* On a full slide it does without the rule under its headings. */
static void describe_rolling(const void *content, size_t step, const Voice *voice, Region *region)
{
    (void)voice;
    region->source = (FormSource){describe_stages, content, step};
    region->least_rows = ROLLING_STAGES + ((const Rolling *)content)->with_modulus;
}

static const char *const ROLLING_KEYS[] = {"shift", "remainders", NULL};

const FigureKind FIGURE_ROLLING = {"rolling", ROLLING_KEYS, sizeof(Rolling), read_rolling,
                                   describe_rolling};
