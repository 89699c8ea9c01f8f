/* The automaton: δ's table, beside or under what a cell is worked out from or used for. */
#include "base/integers.h"
#include "panels/alignment.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

enum { SCENE_ROWS = ALIGNMENT_ROWS + 1, FEWEST_TABLE_ROWS = 3, GAP = 2, WIDEST_BESIDE = 34 };

static int table_of(const Moment *moment, TableContent content)
{
    return table_holding(moment->problem->algorithm, content);
}

static bool is_narrow(const Moment *moment)
{
    return table_width(moment->problem, table_of(moment, HOLDS_TRANSITIONS)) <= WIDEST_BESIDE;
}

static int automaton_rows(const Moment *moment)
{
    const int height = table_height(moment->problem, table_of(moment, HOLDS_TRANSITIONS));
    return is_narrow(moment) ? max_int(SCENE_ROWS, 1 + height) : SCENE_ROWS + height;
}

/* Returns the room that is left for the scene. */
static Area draw_delta(Area area, const Moment *moment)
{
    const int table = table_of(moment, HOLDS_TRANSITIONS);
    const bool fits_beside = is_narrow(moment) && area.width >= PANEL_WIDTH;
    if (!fits_beside && area.height >= SCENE_ROWS + FEWEST_TABLE_ROWS) {
        table_draw(area_below(area, SCENE_ROWS), moment, table);
        return area_part(area, 0, 0, area.width, SCENE_ROWS);
    }
    const int width = clamp_int(table_width(moment->problem, table), WIDEST_BESIDE, area.width / 2);
    table_draw(area_part(area, area.width - width, 1, width, area.height), moment, table);
    return area_part(area, 0, 0, area.width - width - GAP, SCENE_ROWS);
}

/* P_q followed by a, as the loops of the two constructions have them. */
typedef struct {
    Index q;
    bool has_symbol;
    Symbol symbol;
} Reading;

static Reading reading_of(const Moment *moment)
{
    const Problem *problem = moment->problem;
    const Index rank = moment_variable(moment, moment->procedure->symbol, NO_RANK);
    const bool starts_state =
        moment->event->type == EVENT_ASSIGN && moment->event->variable == moment->procedure->state;
    Reading reading = {
        .q = max_int64(0, min_int64(moment_variable(moment, moment->procedure->state, 0),
                                    problem->pattern.length)),
        .has_symbol = !starts_state && rank >= 0 && rank < alphabet_size(&problem->alphabet)};
    if (reading.has_symbol)
        reading.symbol = problem->alphabet.symbols.at[rank];
    return reading;
}

/* `symbol` is the variable that follows the prefix, or 0. */
static void draw_label(const Strip *strip, int y, Index length, int symbol)
{
    Buffer label = {0};
    buffer_add(&label, "P");
    glyphs_add_subscript(&label, length);
    if (symbol != 0)
        buffer_add_format(&label, "·%c", symbol);
    strip_label(strip, y, buffer_text(&label));
    buffer_free(&label);
}

static Strip draw_reading(Area area, const Moment *moment, Reading reading)
{
    const Symbols pattern = moment->problem->pattern;
    const int width =
        max_int(strip_symbol_width(area, pattern),
                strip_symbol_width(area, (Symbols){&reading.symbol, reading.has_symbol}));
    const Strip strip =
        strip_create(area, (StripPlan){.columns = {0, pattern.length + 1},
                                       .action = {reading.q, reading.q + 1},
                                       .cell_width = max_int(width, decimal_width(pattern.length)),
                                       .label_width = 3 + decimal_width(pattern.length)});
    strip_indices(&strip, ROW_INDICES, strip.columns, moment->origin, NOWHERE);
    draw_label(&strip, ROW_UPPER, reading.q, reading.has_symbol ? moment->procedure->symbol : 0);
    strip_symbols(&strip, ROW_UPPER, 0, STYLE_PLAIN, (Symbols){pattern.at, reading.q});
    if (reading.has_symbol) {
        strip_put_symbol(&strip, ROW_UPPER, reading.q, STYLE_CURRENT, reading.symbol);
        strip_bracket(&strip, ROW_UPPER, (Range){reading.q, reading.q + 1}, STYLE_CURRENT, "[]");
    }
    return strip;
}

/* Lays P_k so that it ends under the symbol that was read. */
static void draw_candidate(const Strip *strip, const Moment *moment, Reading reading, Index k,
                           bool is_judged)
{
    const Symbol *P = moment->problem->pattern.at;
    const Range columns = {reading.q + 1 - k, reading.q + 1};
    const Range visible = strip_visible(strip, columns);
    draw_label(strip, ROW_PATTERN, k, 0);
    if (k == 0)
        strip_put(strip, ROW_PATTERN, reading.q, STYLE_DIM, strip->pitch > 3 ? "ε" : "");
    for (Index column = visible.from; column < visible.to; column++) {
        const Symbol symbol = P[column - columns.from];
        const bool fits = symbol == (column < reading.q ? P[column] : reading.symbol);
        const Style style = !is_judged ? STYLE_PLAIN : fits ? STYLE_MATCH : STYLE_MISMATCH;
        strip_put_symbol(strip, ROW_PATTERN, column, style, symbol);
        strip_put(strip, ROW_VERDICTS, column, style, !is_judged ? "" : fits ? "=" : "≠");
    }
    strip_mark_more(strip, ROW_PATTERN, columns);
    strip_mark_slider(strip, ROW_PATTERN, 1, columns);
}

static void draw_candidates(Area area, const Moment *moment)
{
    const Event *event = moment->event;
    const Reading reading = reading_of(moment);
    const Strip strip = draw_reading(draw_delta(area, moment), moment, reading);
    strip_label(&strip, ALIGNMENT_ROWS, "P");
    strip_symbols(&strip, ALIGNMENT_ROWS, 0, STYLE_DIM, moment->problem->pattern);
    const Index k = moment_variable(moment, moment->procedure->candidate, NOWHERE);
    const bool is_current =
        event->type != EVENT_ASSIGN ||
        (event->variable == moment->procedure->candidate && moment->is_revealed);
    const bool is_possible =
        k >= 0 && k <= min_int64(reading.q + 1, moment->problem->pattern.length);

    /* While δ's cell is asked for, the candidate that fits would be the answer. */
    const bool is_asked = event->type == EVENT_WRITE && !moment->is_revealed;
    if (reading.has_symbol && is_current && is_possible && !is_asked)
        draw_candidate(&strip, moment, reading, k,
                       event->type != EVENT_ASSIGN && moment->is_revealed);
}

const Panel PICTURE_CANDIDATES = {"candidates", automaton_rows, draw_candidates,
                                  .narrow_rows = SCENE_ROWS};

static void draw_from_pi(Area area, const Moment *moment)
{
    const Symbols pattern = moment->problem->pattern;
    const Reading reading = reading_of(moment);
    const Strip strip = draw_reading(draw_delta(area, moment), moment, reading);
    strip_label(&strip, ROW_PATTERN, "P");
    strip_symbols(&strip, ROW_PATTERN, 0, STYLE_PLAIN, pattern);
    table_draw_row(&strip, ALIGNMENT_ROWS, moment, table_of(moment, HOLDS_BORDERS), 0);
    const bool is_judged = moment->event->type != EVENT_ASSIGN && moment->is_revealed;
    if (reading.has_symbol && is_judged && reading.q < pattern.length) {
        const bool fits = pattern.at[reading.q] == reading.symbol;
        strip_put(&strip, ROW_VERDICTS, reading.q, fits ? STYLE_MATCH : STYLE_MISMATCH,
                  fits ? "=" : "≠");
    }
}

const Panel PICTURE_DELTA = {"delta", automaton_rows, draw_from_pi, .narrow_rows = SCENE_ROWS};

static void draw_states(Area area, const Moment *moment)
{
    const int states = table_of(moment, HOLDS_STATES);
    const Strip strip =
        alignment_strip(draw_delta(area, moment), moment,
                        (StripPlan){.action.to = 1,
                                    .cell_width = table_cell_width(moment->problem, states),
                                    .label_width = 3});
    alignment_draw_matches(&strip, ROW_MATCHES, moment->timeline, moment->step);
    alignment_draw_indices(&strip, ROW_INDICES, moment);
    alignment_draw_upper(&strip, ROW_UPPER, moment);
    table_draw_row(&strip, ROW_UPPER + 1, moment, states, 0);
    alignment_draw_verdicts(&strip, ROW_VERDICTS + 1, moment);
    alignment_draw_pattern(&strip, ROW_PATTERN + 1, moment);
}

const Panel PICTURE_STATES = {"states", automaton_rows, draw_states, .narrow_rows = SCENE_ROWS};
