#include "panels/rolling.h"

#include "base/catalog.h"
#include "explain/hashing.h"
#include "trace/tables.h"

enum { PLAIN_X = 17, GAP = 3 };

static void draw_stage(Area row, int x, const char *column, int stage, Style style, const Arg *args)
{
    const Voice *voice = area_voice(row);
    Buffer text = {0};
    const bool is_known = template_expand(
        &text, voice, catalog_findf(voice->language, "rolling.%s.%d", column, stage),
        scope_of_args(args));
    if (is_known || stage == 0)
        area_write_fitted(row, x, 0, is_known ? style : STYLE_DIM,
                          is_known ? buffer_text(&text)
                                   : catalog_text(voice->language, "rolling.too_large"));
    buffer_free(&text);
}

void rolling_draw(Area area, const Rolling *rolling)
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
    const int reduced_x = rolling->with_modulus ? (area.width + PLAIN_X) / 2 + GAP : area.width;
    const Area plain = area_part(area, 0, 0, reduced_x - 1, area.height);
    area_say(area, PLAIN_X, 0, STYLE_DIM, "rolling.plain", NULL);
    if (rolling->with_modulus)
        area_say(area, reduced_x, 0, STYLE_DIM, "rolling.reduced", args);
    for (int stage = 0; stage < rolling->stages && stage < ROLLING_STAGES - !rolling->with_modulus;
         stage++) {
        const Style style = stage == rolling->stages - 1 ? STYLE_STRONG : STYLE_PLAIN;
        area_write(area, 0, stage + 1, STYLE_DIM,
                   catalog_findf(area_voice(area)->language, "rolling.stage.%d", stage));
        draw_stage(area_below(plain, stage + 1), PLAIN_X, "plain", stage, style, args);
        if (rolling->with_modulus)
            draw_stage(area_below(area, stage + 1), reduced_x, "reduced", stage, style, args);
    }
}
