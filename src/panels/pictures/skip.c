/* The algorithms that skip: their table by symbol, and the shifts that their rules propose. */
#include "base/integers.h"
#include "explain/working.h"
#include "panels/alignment.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

enum { TABLE_ROWS = 2, PATTERN_ROWS = 4, MOST_PROPOSALS = 3 };

static int symbol_table(const Moment *moment)
{
    return table_holding(moment->problem->algorithm, HOLDS_SKIPS);
}

static int symbol_table_rows(const Moment *moment)
{
    (void)moment;
    return PATTERN_ROWS + TABLE_ROWS;
}

static void draw_symbol_table(Area area, const Moment *moment)
{
    const Strip strip =
        alignment_strip(area, moment, (StripPlan){.cell_width = 2, .label_width = 5});
    alignment_draw_indices(&strip, ROW_INDICES, moment);
    alignment_draw_upper(&strip, ROW_UPPER, moment);
    table_draw(area_below(area, PATTERN_ROWS), moment, symbol_table(moment));
}

const Panel PICTURE_SYMBOL_TABLE = {"symbol-table", symbol_table_rows, draw_symbol_table};

/* The value that a variable got since the window was tested: earlier ones are stale. */
static bool find_proposal(const Moment *moment, char variable, Index *distance)
{
    for (size_t back = 1; back <= MOST_PROPOSALS && back <= moment->step; back++) {
        const Event *event = timeline_event(moment->timeline, moment->step - back);
        if (event->type != EVENT_ASSIGN)
            break;
        if (event->variable == variable) {
            *distance = event->value;
            return llabs(event->value) <= moment->problem->pattern.length + 1;
        }
    }
    return false;
}

/* The pattern where the variable would put it. Returns false if the variable proposes nothing. */
static bool draw_proposal(const Strip *strip, int y, const Moment *moment, char variable)
{
    const Symbols pattern = moment->problem->pattern;
    Index distance = 0;
    Index chosen = 0;
    if (y >= strip->area.height || !find_proposal(moment, variable, &distance))
        return false;
    const bool wins =
        find_proposal(moment, moment->procedure->stride, &chosen) && chosen == distance;
    const Index shift = moment->state.focus.shift + distance;
    Buffer text = {0};
    buffer_add_format(&text, "%c=", variable);
    glyphs_add_number(&text, distance);
    strip_label(strip, y, buffer_text(&text));
    strip_symbols(strip, y, shift, wins ? STYLE_WRITTEN : STYLE_DIM, pattern);

    const char *rule =
        procedure_entry(moment->procedure, area_voice(strip->area)->language, "rule.%c", variable);
    const bool ends_search = variable == moment->procedure->stride &&
                             shift + pattern.length > moment->problem->text.length;
    buffer_truncate(&text, 0);
    if (rule != NULL) {
        if (ends_search)
            say(&text, area_voice(strip->area), "picture.past_end", NULL);
        else
            buffer_add_format(&text, "%s%s", rule, wins ? " ✓" : "");
        strip_note(strip, y, (Range){shift, shift + pattern.length},
                   wins ? STYLE_STRONG : STYLE_DIM, buffer_text(&text));
    }
    buffer_free(&text);
    return true;
}

/* The window, with the text's symbol that decides the shift in round brackets. */
static Strip draw_window(Area area, const Moment *moment)
{
    const Index m = moment->problem->pattern.length;
    const Strip strip = alignment_strip(
        area, moment,
        (StripPlan){.action.to = m + 1, .label_width = max_int(4, 2 + decimal_width(-m))});
    alignment_draw(&strip, moment);
    const Index decider = working_symbol_read(moment);
    if (moment->event->type == EVENT_ASSIGN && range_has(strip.shown, decider)) {
        area_restyle(area_part(area, strip_x(&strip, decider), ROW_UPPER, strip.cell_width, 1),
                     STYLE_READ);
        strip_bracket(&strip, ROW_UPPER, (Range){decider, decider + 1}, STYLE_READ, "()");
    }
    return strip;
}

static int skip_rows(const Moment *moment)
{
    (void)moment;
    return ALIGNMENT_ROWS + 1 + TABLE_ROWS;
}

static void draw_skip(Area area, const Moment *moment)
{
    const Strip strip = draw_window(area, moment);
    draw_proposal(&strip, ALIGNMENT_ROWS, moment, moment->procedure->stride);
    if (area.height >= skip_rows(moment))
        table_draw(area_below(area, ALIGNMENT_ROWS + 1), moment, symbol_table(moment));
}

const Panel PICTURE_SKIP = {"skip", skip_rows, draw_skip};

static int two_rules_rows(const Moment *moment)
{
    return skip_rows(moment) + 1;
}

static void draw_two_rules(Area area, const Moment *moment)
{
    const Problem *problem = moment->problem;
    const Strip strip = draw_window(area, moment);
    if (draw_proposal(&strip, ALIGNMENT_ROWS, moment, moment->procedure->proposals[0]))
        draw_proposal(&strip, ALIGNMENT_ROWS + 1, moment, moment->procedure->proposals[1]);
    else
        draw_proposal(&strip, ALIGNMENT_ROWS, moment, moment->procedure->stride);
    if (area.height < two_rules_rows(moment))
        return;
    const Area tables = area_below(area, ALIGNMENT_ROWS + 2);
    const bool uses_last = !variant_has(problem->variant, OPTION_BAD_CHARACTER);
    const bool uses_good = !variant_has(problem->variant, OPTION_RULES);
    const int x = uses_last && uses_good && area.width >= PANEL_WIDTH ? area.width / 2 : 0;
    const int y = uses_last && x == 0 ? TABLE_ROWS : 0;
    if (uses_last)
        table_draw(area_part(tables, 0, 0, x > 0 ? x : area.width, TABLE_ROWS), moment,
                   symbol_table(moment));
    if (uses_good)
        table_draw(area_part(tables, x, y, area.width, TABLE_ROWS), moment,
                   table_holding(problem->algorithm, HOLDS_MOVES));
}

const Panel PICTURE_TWO_RULES = {"two-rules", two_rules_rows, draw_two_rules,
                                 .narrow_rows = TABLE_ROWS};
