/* The latest alignments, one under the other, as students write the search on paper. */
#include "explain/history.h"
#include "base/integers.h"
#include "panels/panel.h"

enum { TALLEST = 16 };

static void add_row(Tiles *grid, Index index, const HistoryRow *then, Symbols pattern)
{
    static const Style STYLES[] = {
        [MARK_KNOWN] = STYLE_KNOWN, [MARK_EQUAL] = STYLE_MATCH, [MARK_MISMATCH] = STYLE_MISMATCH};
    const Index shift = then->focus.shift;
    TileRow *row = tiles_add_row(grid, ROW_CELLS, NULL);
    row->label = forms_say(grid->forms, "view.history.row",
                           ARGS(NUM("shift", shift), NUM("matches", then->is_match)));
    row->index = index;
    row->label_style = then->is_match ? STYLE_FOUND : STYLE_DIM;
    Index known = 0;
    FOR_DESCRIBED (column, &grid->across, ((Range){shift, shift + pattern.length})) {
        const Mark mark = history_mark(then, column - shift);
        if (mark != MARK_UNTESTED)
            row_put_symbol(row, column, STYLES[mark], pattern.at[column - shift])->flag =
                mark == MARK_MISMATCH ? FLAG_WRONG : FLAG_NOTHING;
        known = mark == MARK_KNOWN ? column - shift + 1 : known;
    }
    row_add_span(row, SPAN_UNREAD, (Range){shift, shift + pattern.length}, STYLE_DIM);
    row_add_span(row, SPAN_KNOWN, (Range){shift, shift + known}, STYLE_KNOWN);
}

static void describe(Forms *forms, const Moment *moment)
{
    const Problem *problem = moment->problem;
    const Index shift = moment->state.focus.shift;
    bool has_earlier = false;
    History history = history_recent(moment->timeline, moment->step, TALLEST - 1, &has_earlier);
    Form *form = forms_add_tiles(forms, FORM_GRID, "view.history",
                                 (Range){0, max_int64(1, problem->text.length)},
                                 (Range){0, (Index)history.count});
    Tiles *grid = &form->tiles;
    form->room = TALLEST;
    grid->label_width = 4 + decimal_width(problem->text.length);
    grid->across.action = (Range){shift - VIEW_ROWS, shift + problem->pattern.length};
    extent_pin(&grid->across, max_int64(shift, moment->state.focus.cursor));
    extent_pin(&grid->down, (Index)history.count - 1);
    tiles_add_symbols(grid, has_earlier ? "T ↑" : "T", 0, STYLE_STRONG, problem->text)->kind =
        ROW_HEADING;
    for (size_t i = 0; i < history.count; i++)
        add_row(grid, (Index)i, &history.at[i], problem->pattern);
    free(history.at);
}

const Panel VIEW_HISTORY = {"history", describe};
