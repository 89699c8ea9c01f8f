/* The algorithms that skip: their table by symbol, and the shifts that their rules propose. */
#include "base/integers.h"
#include "explain/working.h"
#include "panels/alignment.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

enum { MOST_PROPOSALS = 3 };

static int symbol_table(const Moment *moment)
{
    return table_holding(moment->problem->algorithm, HOLDS_SKIPS);
}

static void describe_symbol_table(Forms *forms, const Moment *moment)
{
    Tiles *rows = alignment_begin(forms, moment, 0, 0);
    rows->cell_width = 2;
    rows->label_width = 5;
    extent_pin(&rows->across, moment->state.focus.cursor);
    tiles_add_row(rows, ROW_SPANS, NULL);
    alignment_add_ruler(rows, moment, moment_upper(moment).length);
    alignment_add_upper(rows, moment);
    tiles_add_row(rows, ROW_SPANS, NULL);
    table_add_grid(forms, moment, symbol_table(moment));
}

const Panel PICTURE_SYMBOL_TABLE = {"symbol-table", describe_symbol_table};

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

static const char *remark_on(Forms *forms, const Moment *moment, char variable, Index end,
                             bool wins)
{
    const char *rule =
        procedure_entry(moment->procedure, forms->voice->language, "rule.%c", variable);
    if (rule == NULL)
        return NULL;
    if (variable == moment->procedure->stride && end > moment->problem->text.length)
        return forms_say(forms, "picture.past_end", NULL);
    return forms_format(forms, "%s%s", rule, wins ? " ✓" : "");
}

/* The pattern where the variable would put it, or an empty row if that proposes nothing. */
static void add_proposal(Tiles *rows, const Moment *moment, char variable)
{
    Index distance = 0;
    Index chosen = 0;
    if (!find_proposal(moment, variable, &distance)) {
        tiles_add_row(rows, ROW_CELLS, NULL)->is_spare = true;
        return;
    }
    const bool wins =
        find_proposal(moment, moment->procedure->stride, &chosen) && chosen == distance;
    const char *label = forms_format(rows->forms, "%c=%s", variable,
                                     forms_value(rows->forms, value_number(distance)));
    TileRow *row = tiles_add_symbols(rows, label, moment->state.focus.shift + distance,
                                     wins ? STYLE_WRITTEN : STYLE_DIM, moment->problem->pattern);
    row->remark = remark_on(rows->forms, moment, variable, row->columns.to, wins);
    row->note_style = wins ? STYLE_STRONG : STYLE_DIM;
    row->is_spare = true;
}

/* The window, in which the text's symbol that decides the shift is read. */
static Tiles *add_window(Forms *forms, const Moment *moment)
{
    const Index m = moment->problem->pattern.length;
    const Index decider =
        moment->event->type == EVENT_ASSIGN ? working_symbol_read(moment) : NOWHERE;
    Tiles *rows = alignment_begin(forms, moment, m + 1, 0);
    rows->label_width = max_int(4, 2 + decimal_width(-m));
    extent_pin(&rows->across, decider);
    if (moment->state.focus.mismatch != NOWHERE)
        extent_pin(&rows->across, moment->state.focus.shift + moment->state.focus.mismatch);
    Tile *read = row_tile(alignment_add_head(rows, moment), decider);
    if (read != NULL) {
        read->style = STYLE_READ;
        read->use = USE_READ;
    }
    alignment_add_verdicts(rows, moment);
    alignment_add_pattern(rows, moment);
    return rows;
}

static Form *add_table(Forms *forms, const Moment *moment, int table)
{
    Form *form = table_add_grid(forms, moment, table);
    form->is_spare = true;
    return form;
}

static void describe_skip(Forms *forms, const Moment *moment)
{
    add_proposal(add_window(forms, moment), moment, moment->procedure->stride);
    add_table(forms, moment, symbol_table(moment));
}

const Panel PICTURE_SKIP = {"skip", describe_skip};

static void describe_two_rules(Forms *forms, const Moment *moment)
{
    const Problem *problem = moment->problem;
    const Procedure *procedure = moment->procedure;
    Tiles *rows = add_window(forms, moment);
    const bool has_rival = find_proposal(moment, procedure->proposals[0], &(Index){0});
    add_proposal(rows, moment, (char)(has_rival ? procedure->proposals[0] : procedure->stride));
    add_proposal(rows, moment, (char)(has_rival ? procedure->proposals[1] : 0));
    const bool uses_last = !variant_has(problem->variant, OPTION_BAD_CHARACTER);
    if (uses_last)
        add_table(forms, moment, symbol_table(moment));
    if (!variant_has(problem->variant, OPTION_RULES))
        add_table(forms, moment, table_holding(problem->algorithm, HOLDS_MOVES))->is_beside =
            uses_last;
}

const Panel PICTURE_TWO_RULES = {"two-rules", describe_two_rules};
