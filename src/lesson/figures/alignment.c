/* Words and lists in shared columns, each laid where the lesson says. */
#include "base/integers.h"
#include "lesson/figures/figure.h"

typedef struct {
    Value cells; /* a word or a list; unknown for a row of dots */
    Index at;
    char *label;
    char *note;
    bool is_tested;
    bool is_struck;
    Range bracket; /* these two count the row's own cells from 1 */
    Range dim;
} Line;

typedef struct {
    ARRAY(Line) rows;
    bool has_indices;
    Index first_index;
} Rows;

static bool read_row(Context *context, const Item *group, Line *row)
{
    const char *formula = setting_text(context, item_setting(group, "row"));
    const Setting *struck = item_setting(group, "struck");
    Value is_struck = value_number(0);
    if (!context_evaluate(context, formula, &row->cells))
        return false;
    if (row->cells.kind != VALUE_WORD && row->cells.kind != VALUE_LIST)
        return FAIL(context->error, "lesson.not_a_row", STR("formula", formula));
    const bool ok =
        setting_number(context, item_setting(group, "at"), &row->at) &&
        setting_label(context, item_setting(group, "label"), &row->label) &&
        setting_label(context, item_setting(group, "note"), &row->note) &&
        setting_switch(context, item_setting(group, "test"), &row->is_tested) &&
        setting_range(context, item_setting(group, "bracket"), &row->bracket) &&
        setting_range(context, item_setting(group, "dim"), &row->dim) &&
        (struck == NULL || context_evaluate(context, setting_text(context, struck), &is_struck));
    row->is_struck = value_holds(is_struck);
    return ok;
}

static bool read_group(Context *context, const Item *group, void *subject)
{
    Rows *rows = subject;
    Repetition repetition;
    if (!setting_switch(context, item_setting(group, "indices"), &rows->has_indices) ||
        !repetition_start(context, group, &repetition))
        return false;
    for (Repeat repeat; (repeat = repetition_next(context, &repetition)) != REPEAT_END;) {
        ARRAY_PUSH(&rows->rows, (Line){0});
        if (repeat == REPEAT_ROW && !read_row(context, group, &rows->rows.at[rows->rows.count - 1]))
            return false;
    }
    return true;
}

static bool read(Context *context, const Item *item, Figure *figure)
{
    Rows *rows = figure->content;
    rows->has_indices = true;
    rows->first_index = !context_is_shown_from_zero(context);
    return item_each_group(context, item, "row", read_group, rows);
}

static Range columns_of(const Line *row)
{
    return (Range){row->at, row->at + row->cells.number};
}

static Index column_count(const Rows *rows)
{
    Index count = 1;
    for (size_t i = 0; i < rows->rows.count; i++)
        count = max_int64(count, columns_of(&rows->rows.at[i]).to);
    return count;
}

static const char *label_of(const Line *row)
{
    return row->cells.kind == VALUE_UNKNOWN ? "…" : row->label != NULL ? row->label : "";
}

/* The first of the row's symbols that differs from the top row's, or the row's length;
 * NOWHERE if it is not tested. */
static Index mismatch_of(const Line *row, const Line *top)
{
    if (!row->is_tested || row->cells.kind != VALUE_WORD)
        return NOWHERE;
    Index j = 0;
    while (top->cells.kind == VALUE_WORD && j < row->cells.number &&
           range_has(columns_of(top), row->at + j) &&
           row->cells.word[j] == top->cells.word[row->at + j - top->at])
        j++;
    return j;
}

static Style style_of(const Line *row, Index j, Index mismatch)
{
    if (row->is_struck || range_has(row->dim, j + 1))
        return STYLE_DIM;
    if (mismatch != NOWHERE)
        return j < mismatch ? STYLE_MATCH : j == mismatch ? STYLE_MISMATCH : STYLE_DIM;
    return range_has(row->bracket, j + 1) ? STYLE_MATCH : STYLE_PLAIN;
}

static void add_line(Tiles *tiles, const Line *line, const Line *top)
{
    const Index mismatch = mismatch_of(line, top);
    TileRow *row = tiles_add_row(tiles, ROW_CELLS, NULL);
    row->label = label_of(line);
    row->columns = columns_of(line);
    row->notes[0] = line->note;
    row->note_style = STYLE_PLAIN;
    FOR_DESCRIBED (column, &tiles->across, columns_of(line)) {
        const Index j = column - line->at;
        const Style style = style_of(line, j, mismatch);
        Tile *tile = line->cells.kind == VALUE_WORD
                         ? row_put_symbol(row, column, style, line->cells.word[j])
                         : row_put_number(row, column, style, line->cells.list[j]);
        tile->flag = j == mismatch && !line->is_struck ? FLAG_WRONG : FLAG_NOTHING;
    }
    if (line->is_struck)
        row_add_span(row, SPAN_STRUCK, row->columns, STYLE_MISMATCH);
    row_add_span(row, SPAN_WINDOW,
                 (Range){line->at + line->bracket.from - 1, line->at + line->bracket.to - 1},
                 STYLE_MATCH);
}

static void describe_rows(const void *content, size_t step, Forms *forms)
{
    (void)step;
    const Rows *rows = content;
    const Range columns = {0, column_count(rows)};
    Tiles *tiles = &forms_add_tiles(forms, FORM_ROWS, "shown.rows", columns, (Range){0})->tiles;
    tiles->label_width = 1;
    for (size_t i = 1; i < rows->rows.count && tiles->across.action.to == 0; i++)
        tiles->across.action = columns_of(&rows->rows.at[i]);
    if (rows->has_indices)
        tiles_add_ruler(tiles, NULL, columns, rows->first_index, NOWHERE);
    for (size_t i = 0; i < rows->rows.count; i++)
        add_line(tiles, &rows->rows.at[i], &rows->rows.at[0]);
}

static void describe(const void *content, size_t step, const Voice *voice, Region *region)
{
    (void)voice;
    region->source = (FormSource){describe_rows, content, step};
}

static void release(void *content)
{
    Rows *rows = content;
    for (size_t i = 0; i < rows->rows.count; i++) {
        free(rows->rows.at[i].label);
        free(rows->rows.at[i].note);
    }
    free(rows->rows.at);
}

static const char *const KEYS[] = {"row",    "at",   "label", "note", "test",    "bracket", "dim",
                                   "struck", "each", "where", "most", "indices", NULL};

const FigureKind FIGURE_ALIGNMENT = {"alignment", KEYS, sizeof(Rows), read,
                                     describe,    NULL, release};
