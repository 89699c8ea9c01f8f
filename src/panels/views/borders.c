/* The chain of borders: a prefix of P, and under its end each shorter prefix that it ends with. */
#include "base/catalog.h"
#include "base/integers.h"
#include "panels/alignment.h"
#include "panels/panel.h"
#include "trace/roles.h"

enum { LABEL_WIDTH = 8, ROWS_ABOVE_BORDERS = 2 };

/* In the search, the match that a fallback starts from; before it, the prefix done last. */
static Index chain_start(const Moment *moment)
{
    const Event *event = moment->event;
    Index length = moment_variable(moment, moment->procedure->matched, 0);
    if (event->phase == PHASE_PREPROCESS)
        length = event->type == EVENT_WRITE && moment->is_revealed ? event->index + 1
                                                                   : moment->state.focus.cursor;
    else if (event->type == EVENT_FALLBACK)
        length = event->from;
    return max_int64(0, min_int64(length, moment->problem->pattern.length));
}

static TileRow *add_prefix(Tiles *rows, const Moment *moment, Range columns, Style style)
{
    const Index length = range_length(columns);
    const bool is_matched = length == moment_variable(moment, moment->procedure->matched, NOWHERE);
    const char *label = forms_format(
        rows->forms, "%s%s", alignment_prefix_name(rows->forms, length), is_matched ? " ▶" : "");
    TileRow *row = tiles_add_symbols(rows, label, columns.from, style,
                                     (Symbols){moment->problem->pattern.at, length});
    if (length == 0)
        alignment_put_empty_word(row, max_int64(0, columns.to - 1));
    return row;
}

static void add_borders(Tiles *rows, const Moment *moment, Index start)
{
    const Algorithm *algorithm = moment->problem->algorithm;
    const int table = border_table(algorithm);
    int64_t border = 0;
    for (Index length = start;
         timeline_cell(moment->timeline, table, length - 1, moment->step, &border) && border >= 0 &&
         border < length;
         length = border) {
        if (rows->rows.count == VIEW_ROWS - 1 && border > 0) {
            tiles_add_row(rows, ROW_CELLS, "…");
            return;
        }
        TileRow *row = add_prefix(rows, moment, (Range){start - border, start}, STYLE_KNOWN);
        row->note_style = STYLE_PLAIN;
        row->notes[0] = forms_format(
            rows->forms, "%s[%d] = %d", forms_name(rows->forms, algorithm->tables[table].label),
            (int)length - 1 + table_origin(algorithm, table, moment->origin), (int)border);
    }
}

static void describe(Forms *forms, const Moment *moment)
{
    const Algorithm *algorithm = moment->problem->algorithm;
    const Index m = moment->problem->pattern.length;
    const Index start = chain_start(moment);
    Form *form = forms_add_tiles(forms, FORM_ROWS, "view.borders", (Range){0, m}, (Range){0});
    Tiles *rows = &form->tiles;
    form->room = (int)min_int64(VIEW_ROWS, ROWS_ABOVE_BORDERS + m);
    rows->label_width = LABEL_WIDTH;
    rows->note_width =
        text_columns(forms_name(rows->forms, algorithm->tables[border_table(algorithm)].label)) +
        text_columns("[] = ") + 2 * decimal_width(m);
    extent_pin(&rows->across, max_int64(0, start - 1));
    tiles_add_ruler(rows, NULL, rows->across.all, moment->origin, NOWHERE);
    add_prefix(rows, moment, (Range){0, start}, STYLE_STRONG);
    add_borders(rows, moment, start);
}

const Panel VIEW_BORDERS = {"borders", describe};
