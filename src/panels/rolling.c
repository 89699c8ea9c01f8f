#include "panels/rolling.h"

#include "base/catalog.h"
#include "explain/hashing.h"
#include "trace/tables.h"

enum { LABEL_WIDTH = 16, PLAIN_WIDTH = 30 };

static void put_stage(TileRow *row, Index column, int stage, Style style, const Arg *args)
{
    const Voice *voice = row->forms->voice;
    const char *formula =
        catalog_findf(voice->language, "rolling.%s.%d", column == 0 ? "plain" : "reduced", stage);
    Buffer text = {0};
    if (template_expand(&text, voice, formula, scope_of_args(args)))
        row_put(row, column, style, buffer_text(&text));
    else if (stage == 0)
        row_put(row, column, STYLE_DIM, catalog_text(voice->language, "rolling.too_large"));
    buffer_free(&text);
}

static Form *add_stages(Forms *forms, const Rolling *rolling, const Arg *args)
{
    const int count = ROLLING_STAGES - !rolling->with_modulus;
    Form *form = forms_add_words(forms, "view.rolling", 1 + rolling->with_modulus);
    Tiles *grid = &form->tiles;
    grid->label_width = LABEL_WIDTH;
    grid->cell_width = PLAIN_WIDTH;
    TileRow *headings = tiles_add_row(grid, ROW_HEADING, NULL);
    row_put(headings, 0, STYLE_DIM, forms_say(forms, "rolling.plain", NULL));
    if (rolling->with_modulus)
        row_put(headings, 1, STYLE_DIM, forms_say(forms, "rolling.reduced", args));
    for (int stage = 0; stage < count; stage++) {
        const bool is_shown = stage < rolling->stages;
        const char *label = catalog_findf(forms->voice->language, "rolling.stage.%d", stage);
        TileRow *row = tiles_add_row(grid, ROW_CELLS, is_shown ? label : NULL);
        for (Index column = 0; is_shown && column < grid->across.all.to; column++)
            put_stage(row, column, stage, stage == rolling->stages - 1 ? STYLE_STRONG : STYLE_PLAIN,
                      args);
    }
    return form;
}

Form *rolling_add(Forms *forms, const Rolling *rolling)
{
    const Problem *problem = timeline_problem(rolling->timeline);
    const Index m = problem->pattern.length;
    const Symbol *window = &problem->text.at[rolling->shift];
    int64_t hash = 0;
    const bool has_hash =
        timeline_cell(rolling->timeline, table_holding(problem->algorithm, HOLDS_REMAINDERS),
                      rolling->shift, rolling->step, &hash);
    const Arg *args =
        ARGS(VAL("w", hashing_number(problem, value_word(window, m))),
             VAL("t", has_hash ? value_number(hash) : UNKNOWN_VALUE),
             VAL("out", value_number(problem_symbol_value(problem, window[0]))),
             VAL("in", value_number(problem_symbol_value(problem, window[m]))),
             VAL("h", value_number(problem_place_value(problem))), VAL("m", value_number(m)),
             VAL("d", value_number(problem->radix)), VAL("q", value_number(problem->modulus)));
    return add_stages(forms, rolling, args);
}
