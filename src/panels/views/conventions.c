/* π, and the tables that other textbooks derive from it, under the pattern. */
#include "base/integers.h"
#include "panels/panel.h"
#include "trace/roles.h"

enum { LABEL_WIDTH = 13 };

/* π in full, with 0 for what is missing or impossible. Returns how many entries are real. */
static Index read_borders(const Moment *moment, Numbers *borders)
{
    const int table = border_table(moment->problem->algorithm);
    Index filled = 0;
    for (Index i = 0; i < moment->problem->pattern.length; i++) {
        int64_t border = 0;
        const bool is_real = timeline_cell(moment->timeline, table, i, moment->step, &border) &&
                             border >= 0 && border <= i;
        ARRAY_PUSH(borders, is_real ? border : 0);
        filled += is_real && filled == i;
    }
    return filled;
}

/* A NULL field is π itself. An entry of the others depends only on the borders to its left. */
static void add_table(Tiles *rows, const Moment *moment, const Field *field)
{
    Answer answer = {.field = field};
    const Algorithm *algorithm = moment->problem->algorithm;
    const Index known = read_borders(moment, &answer.values) + (field != NULL);
    if (field != NULL)
        field->finish(&answer, moment->problem);
    TileRow *row = tiles_add_row(rows, ROW_CELLS,
                                 field != NULL ? field->name
                                               : algorithm->tables[border_table(algorithm)].name);
    row->columns = (Range){0, (Index)answer.values.count};
    FOR_DESCRIBED (i, &rows->across, row->columns) {
        if (i < known && answer.values.at != NULL)
            row_put_number(row, i, STYLE_PLAIN, answer.values.at[i]);
        else
            row_put_empty(row, i, STYLE_DIM, false);
    }
    free(answer.values.at);
}

static void describe(Forms *forms, const Moment *moment)
{
    const Symbols pattern = moment->problem->pattern;
    const Focus *focus = &moment->state.focus;
    const Index offset = moment->event->phase == PHASE_SEARCH ? focus->shift : 0;
    Form *form = forms_add_tiles(forms, FORM_ROWS, "view.conventions",
                                 (Range){0, pattern.length + 1}, (Range){0});
    Tiles *rows = &form->tiles;
    rows->cell_width = max_int(decimal_width(-1), decimal_width(pattern.length));
    rows->label_width = LABEL_WIDTH;
    extent_pin(&rows->across, max_int64(0, min_int64(focus->cursor - offset, pattern.length)));
    tiles_add_symbols(rows, "P", 0, STYLE_STRONG, pattern);
    tiles_add_row(rows, ROW_SPANS, NULL)->is_spare = true;
    add_table(rows, moment, NULL);
    for (const Field *const *field = border_conventions(moment->problem->algorithm); *field != NULL;
         field++)
        add_table(rows, moment, *field);
    tiles_add_row(rows, ROW_SPANS, NULL)->is_spare = true;
    form->room = VIEW_ROWS;
    form->caption = forms_say(forms, "view.conventions.note", NULL);
    form->caption_style = STYLE_DIM;
}

const Panel VIEW_CONVENTIONS = {"conventions", describe};
