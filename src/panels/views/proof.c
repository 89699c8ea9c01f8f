/* Why a loop is right, and why it ends soon: its invariants, and the plot of its potential.
 *
 * They come from the catalog entries PROCEDURE.invariant.N (with .values and .holds),
 * PROCEDURE.potential (with .bound), and PROCEDURE.loop, the line of the loop's test. */
#include "base/catalog.h"
#include "base/integers.h"
#include "explain/border.h"
#include "panels/panel.h"
#include "trace/roles.h"

#include <string.h>

enum {
    CLAIM_WIDTH = 56,
    AXIS_WIDTH = 10,
    MOST_TURNS = 90,
    EVENTS_FOR_A_TURN = 8,
    SHIFTS_CHECKED = 256,
    MOST_BORDERS_LISTED = 2
};

static bool is_between_turns(const Moment *moment, const Event *event)
{
    const char *line = procedure_entry(moment->procedure, LANGUAGE_EN, "loop");
    return event->type == EVENT_TEST && event->phase == moment->event->phase &&
           event->line == formula_evaluate(line, scope_of_args(NULL)).number;
}

/* How many of the table's first cells hold what they will hold at the end. */
static Value final_cells(const Moment *moment)
{
    const int table = border_table(moment->problem->algorithm);
    const Timeline *timeline = moment->timeline;
    Index count = 0;
    int64_t now = 0;
    int64_t last = 0;
    while (timeline_cell(timeline, table, count, moment->step, &now) &&
           timeline_cell(timeline, table, count, timeline_length(timeline), &last) && now == last)
        count++;
    return value_number(count);
}

/* Whether the shifts reported so far are exactly the valid ones below `end`. It looks only at those
 * near there, so that a slide of a long text takes no longer. */
static Value is_exact(const Moment *moment, Index end)
{
    const Symbols text = moment->problem->text;
    const Symbols pattern = moment->problem->pattern;
    const size_t bytes = (size_t)pattern.length * sizeof(Symbol);
    const Index last = min_int64(end + SHIFTS_CHECKED, text.length - pattern.length);
    bool is_so = true;
    for (Index s = max_int64(0, end - SHIFTS_CHECKED); is_so && s <= last; s++)
        is_so = timeline_has_match(moment->timeline, s, moment->step) ==
                (s < end && memcmp(&text.at[s], pattern.at, bytes) == 0);
    return value_number(is_so);
}

/* The borders of P's first j symbols that are longer than i, the longest first, each with the
 * symbol after it. */
static const char *longer_borders(Forms *forms, const Moment *moment)
{
    const Value i = formula_evaluate("i", moment_scope(moment));
    const Value done = formula_evaluate("P[0..j−1]", moment_scope(moment));
    Buffer text = {0};
    Value border = longest_border(done);
    for (int count = 0; i.kind == VALUE_NUMBER && border.kind == VALUE_NUMBER &&
                        border.number > max_int64(i.number, 0) && count <= MOST_BORDERS_LISTED;
         count++) {
        buffer_separate(&text, ", ");
        SAY(&text, forms->voice, "view.invariants.border", NUM("h", border.number),
            VAL("after", value_word(&done.word[border.number], 1)),
            NUM("is_listed", count < MOST_BORDERS_LISTED));
        border = longest_border(value_word(done.word, border.number));
    }
    return forms_take(forms, &text);
}

typedef struct {
    Forms *forms;
    const Moment *moment;
} Proof;

/* Adds `final`, `longer`, `exact(k)` and `border(word)`. */
static Value look_up(const void *context, const Reference *reference)
{
    const Proof *proof = context;
    const Moment *moment = proof->moment;
    if (strcmp(reference->name, "final") == 0)
        return final_cells(moment);
    if (strcmp(reference->name, "longer") == 0)
        return value_text(longer_borders(proof->forms, moment));
    if (strcmp(reference->name, "exact") == 0)
        return is_exact(moment, reference->subscripts[0].number);
    if (strcmp(reference->name, "border") == 0)
        return longest_border(reference->subscripts[0]);
    return moment_scope(moment).look_up(moment, reference);
}

/* NULL if a name in it has no value yet. */
static const char *expand(Forms *forms, const char *template, const Moment *moment)
{
    Buffer text = {0};
    const bool is_known =
        template_expand(&text, forms->voice, template, (Scope){look_up, &(Proof){forms, moment}});
    const char *words = forms_take(forms, &text);
    return is_known ? words : NULL;
}

static void put_verdict(TileRow *row, const Moment *moment, bool holds)
{
    if (holds)
        row_put(row, 1, STYLE_MATCH, forms_say(row->forms, "working.true", NULL));
    else if (is_between_turns(moment, moment->event))
        row_put(row, 1, STYLE_MISMATCH, forms_say(row->forms, "working.false", NULL));
    else
        row_put(row, 1, STYLE_DIM, forms_say(row->forms, "view.invariants.mid_turn", NULL));
}

/* The claim, and under it its values and their verdict. */
static void add_invariant(Tiles *grid, const Moment *moment, int number)
{
    const Procedure *procedure = moment->procedure;
    Forms *forms = grid->forms;
    const Language language = forms->voice->language;
    const char *claim =
        expand(forms, procedure_entry(procedure, language, "invariant.%d", number), moment);
    const char *values =
        expand(forms, procedure_entry(procedure, language, "invariant.%d.values", number), moment);
    const Value holds =
        formula_evaluate(procedure_entry(procedure, language, "invariant.%d.holds", number),
                         (Scope){look_up, &(Proof){forms, moment}});
    row_put(tiles_add_row(grid, ROW_CELLS, NULL), 0, STYLE_STRONG, claim != NULL ? claim : "");
    TileRow *row = tiles_add_row(grid, ROW_CELLS, NULL);
    if (holds.kind == VALUE_UNKNOWN)
        return;
    if (values != NULL)
        row_put(row, 0, STYLE_PLAIN, forms_format(forms, "  %s", values));
    put_verdict(row, moment, value_holds(holds));
}

static void describe_invariants(Forms *forms, const Moment *moment)
{
    Form *form = forms_add_words(forms, "view.invariants", 2);
    form->tiles.cell_width = CLAIM_WIDTH;
    for (int number = 1; procedure_entry(moment->procedure, LANGUAGE_EN, "invariant.%d", number);
         number++)
        add_invariant(&form->tiles, moment, number);
    form->room = VIEW_ROWS;
    form->caption = forms_say(forms, "view.invariants.note", NULL);
    form->caption_style = STYLE_DIM;
}

const Panel VIEW_INVARIANTS = {"invariants", describe_invariants};

/* The potential at the latest tests of the loop, the last one first. */
static Numbers recent_potentials(const Moment *moment, const char *formula, size_t count)
{
    const size_t reach = count * EVENTS_FOR_A_TURN;
    Numbers potentials = {0};
    for (size_t back = 0; back <= moment->index && back < reach && potentials.count < count;
         back++) {
        if (!is_between_turns(moment, timeline_event(moment->timeline, moment->index - back)))
            continue;
        const Moment then = moment_after(moment->timeline, moment->index - back);
        ARRAY_PUSH(&potentials, formula_evaluate(formula, moment_scope(&then)).number);
    }
    return potentials;
}

/* With room for every turn the scale is fixed, from 0 to the bound; else it follows the run. */
static void plot(Chart *chart, const Moment *moment, const char *formula, int64_t bound, Index room)
{
    const Tally *total = timeline_tally(moment->timeline);
    chart->kind = CHART_COLUMNS;
    chart->places = total->events[moment->event->phase][EVENT_COMPARE] + INT64_C(1);
    chart->high = bound;
    Numbers values = recent_potentials(moment, formula, (size_t)room);
    if (chart->places > room && values.count > 0) {
        chart->low = max_int64(0, min_int64(values.at[values.count - 1], bound));
        chart->high = max_int64(chart->low + room, min_int64(values.at[0], bound));
    }
    for (size_t i = values.count; i > 0; i--) {
        const int64_t value = max_int64(chart->low, min_int64(values.at[i - 1], chart->high));
        ARRAY_PUSH(&chart->bars, (Bar){.value = value, .style = i == 1 ? STYLE_READ : STYLE_KNOWN});
    }
    free(values.at);
}

static void describe_potential(Forms *forms, const Moment *moment)
{
    const Procedure *procedure = moment->procedure;
    const Language language = forms->voice->language;
    const char *bound = procedure_entry(procedure, language, "potential.bound");
    const char *values =
        expand(forms, procedure_entry(procedure, language, "potential.values"), moment);
    Form *form = forms_add(forms, FORM_CHART, "shown.potential");
    plot(&form->chart, moment, procedure_entry(procedure, language, "potential"),
         formula_evaluate(bound, moment_scope(moment)).number,
         max_int64(1, min_int64(2 * forms->reach - AXIS_WIDTH, MOST_TURNS)));
    form->room = VIEW_ROWS;
    form->caption = values != NULL ? values : " "; /* its line is kept */
}

const Panel VIEW_POTENTIAL = {"potential", describe_potential};
