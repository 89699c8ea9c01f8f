#include "panels/table_rows.h"

#include "base/integers.h"
#include "explain/working.h"
#include "panels/alignment.h"
#include "trace/tables.h"

enum { TALLEST = 40, STRIP_OVERHEAD = 8, ROOM_FOR_OTHER = 5 };

/* A table with the cells that the moment's event uses, each NOWHERE if there is none. */
typedef struct {
    const Moment *moment;
    int table;
    const Table *description;
    Index columns;
    Index written;
    Index read;
} Use;

static Use use_of(const Moment *moment, int table)
{
    const TableCell filled = cell_filled_by(moment->problem, moment->event);
    return (Use){.moment = moment,
                 .table = table,
                 .description = &moment->problem->algorithm->tables[table],
                 .columns = table_columns(moment->problem, table),
                 .written = filled.table == table ? filled.cell : NOWHERE,
                 .read = working_cell_read(moment, table)};
}

int table_cell_width(const Problem *problem, int table)
{
    const Layout layout = table_layout(problem, table);
    return layout_cell_width(&layout);
}

static void draw_cell(const Strip *strip, int y, Index column, const Use *use, Index cell)
{
    const Moment *moment = use->moment;
    const bool is_written = cell == use->written;
    const Style style = is_written ? STYLE_WRITTEN : cell == use->read ? STYLE_READ : STYLE_PLAIN;
    int64_t value = 0;
    if (is_written && !moment->is_revealed && cell != use->read)
        strip_put(strip, y, column, style, "?");
    else if (!timeline_cell(moment->timeline, use->table, cell, moment->step, &value))
        strip_put(strip, y, column, STYLE_DIM, "·");
    else if (decimal_width(value) > strip->cell_width)
        strip_put(strip, y, column, STYLE_MISMATCH, "!");
    else
        strip_put_number(strip, y, column, style, value);
}

static void bracket_cell(const Strip *strip, int y, Index column, Style style, const char *pair)
{
    strip_bracket(strip, y, (Range){column, column + 1}, style, pair);
}

static void draw_cells(const Strip *strip, int y, const Use *use, Index row, Index first_column)
{
    const Range cells = {row * use->columns, (row + 1) * use->columns};
    const Index offset = first_column - cells.from;
    const Range columns = {cells.from + offset, cells.to + offset};
    const Range visible = strip_visible(strip, columns);
    for (Index column = visible.from; column < visible.to; column++)
        draw_cell(strip, y, column, use, column - offset);
    if (range_has(cells, use->written))
        bracket_cell(strip, y, use->written + offset, STYLE_WRITTEN, "[]");
    if (range_has(cells, use->read) && use->read != use->written &&
        timeline_cell(use->moment->timeline, use->table, use->read, use->moment->step,
                      &(int64_t){0}))
        bracket_cell(strip, y, use->read + offset, STYLE_READ, "()");
    strip_mark_more(strip, y, columns);
}

/* At the hash that misled, since above the text the mark would fall on a true match nearby. */
static void mark_spurious_hits(const Strip *strip, int y, const Moment *moment)
{
    for (Index shift = strip->shown.from; shift < strip->shown.to; shift++) {
        if (!timeline_has_spurious(moment->timeline, shift, moment->step))
            continue;
        const int x = strip_x(strip, shift);
        area_erase(area_part(strip->area, x + strip->cell_width, y, 1, 1));
        area_write(strip->area, x + strip->cell_width, y, STYLE_MISMATCH, "✗");
        area_restyle(area_part(strip->area, x, y, strip->cell_width, 1), STYLE_MISMATCH);
    }
}

void table_draw_row(const Strip *strip, int y, const Moment *moment, int table, Index first_column)
{
    const Use use = use_of(moment, table);
    strip_label(strip, y, use.description->label);
    draw_cells(strip, y, &use, 0, first_column);
    if (use.description->content == HOLDS_REMAINDERS)
        mark_spurious_hits(strip, y, moment);
}

int table_height(const Problem *problem, int table)
{
    return 1 + (int)min_int64(TALLEST, table_rows(problem, table));
}

int table_width(const Problem *problem, int table)
{
    const Index columns = min_int64(table_columns(problem, table), INT16_MAX);
    return STRIP_OVERHEAD + (int)columns * (table_cell_width(problem, table) + 2);
}

/* The cell to keep in view: the one in use, or where the procedure's loops have got to. */
static Index cell_in_play(const Use *use)
{
    const Moment *moment = use->moment;
    if (use->written != NOWHERE || use->read != NOWHERE)
        return use->written != NOWHERE ? use->written : use->read;
    if (use->description->content != HOLDS_TRANSITIONS)
        return 0;
    const Index rows = table_rows(moment->problem, use->table);
    const Index row = min_int64(moment_variable(moment, moment->procedure->symbol, 0), rows - 1);
    const Index state =
        min_int64(moment_variable(moment, moment->procedure->state, 0), use->columns - 1);
    return max_int64(0, row) * use->columns + max_int64(0, state);
}

static Strip strip_of(Area area, const Use *use, int cell_width, int label_width)
{
    const Index column = use->columns > 0 ? cell_in_play(use) % use->columns : 0;
    const int least_label = area_columns(area, use->description->label);
    return strip_create(
        area,
        (StripPlan){
            .columns = {0, max_int64(1, use->columns)},
            .action = {column, column + 1},
            .cell_width = max_int(cell_width, table_cell_width(use->moment->problem, use->table)),
            .label_width = max_int(max_int(label_width, least_label), 4),
        });
}

static void draw_by_symbol(Area area, const Use *use)
{
    const Symbols symbols = alphabet_members(&use->moment->problem->pattern_symbols);
    const Strip strip = strip_of(area_part(area, 0, 0, area.width - ROOM_FOR_OTHER, 2), use,
                                 strip_symbol_width(area, symbols), 0);
    const Range visible = strip_visible(&strip, (Range){0, symbols.length});
    for (Index column = visible.from; column < visible.to; column++)
        strip_put_symbol(&strip, 0, column, STYLE_STRONG, symbols.at[column]);
    if (range_has(strip.shown, symbols.length))
        area_say(area, strip_x(&strip, symbols.length), 0, STYLE_DIM, "slide.other", NULL);
    table_draw_row(&strip, 1, use->moment, use->table, 0);
}

static void draw_by_symbol_and_state(Area area, const Use *use)
{
    const Symbols symbols = alphabet_members(&use->moment->problem->alphabet);
    const Index rows = min_int64(symbols.length, area.height - 1);
    const Index in_play = cell_in_play(use);
    const Index top = min_int64(in_play / use->columns / rows * rows, symbols.length - rows);
    const Strip strip = strip_of(
        area, use, 1, alignment_cell_width(area, symbols, top) + 2 * (rows < symbols.length));
    strip_label(&strip, 0, use->description->label);
    strip_indices(&strip, 0, strip.columns, 0, in_play % use->columns);
    for (int y = 1; y <= rows; y++) {
        const Index row = top + y - 1;
        const int x = area_write_value(area, 0, y, STYLE_STRONG, value_symbol(symbols.at[row], 0));
        if ((y == 1 && top > 0) || (y == rows && row + 1 < symbols.length))
            area_write(area, x + 1, y, STYLE_DIM, y == 1 && top > 0 ? "↑" : "↓");
        draw_cells(&strip, y, use, row, 0);
    }
}

void table_draw(Area area, const Moment *moment, int table)
{
    const Use use = use_of(moment, table);
    if (use.description->content == HOLDS_SKIPS) {
        draw_by_symbol(area, &use);
    } else if (use.description->content == HOLDS_TRANSITIONS) {
        draw_by_symbol_and_state(area, &use);
    } else {
        const Strip strip = strip_of(area, &use, 1, 0);
        strip_indices(&strip, 0, (Range){0, use.columns},
                      table_origin(moment->problem->algorithm, table, moment->origin), NOWHERE);
        table_draw_row(&strip, 1, moment, table, 0);
    }
}
