#include "panels/table_rows.h"

#include "base/integers.h"
#include "explain/working.h"
#include "trace/roles.h"
#include "trace/tables.h"

enum { USUAL_LABEL_WIDTH = 4 };

/* A table with the cells that the moment's event uses, each NOWHERE if there is none. */
typedef struct {
    const Moment *moment;
    int table;
    const Table *description;
    Layout layout; /* its columns numbered as the moment counts */
    Index written;
    Index read;
} Use;

static Use use_of(const Moment *moment, int table)
{
    const Algorithm *algorithm = moment->problem->algorithm;
    const TableCell filled = cell_filled_by(moment->problem, moment->event);
    Use use = {.moment = moment,
               .table = table,
               .description = &algorithm->tables[table],
               .layout = table_layout(moment->problem, table),
               .written = filled.table == table ? filled.cell : NOWHERE,
               .read = working_cell_read(moment, table)};
    use.layout.columns.first = table_origin(algorithm, table, moment->origin);
    return use;
}

static Index width_of(const Use *use)
{
    return max_int64(1, use->layout.columns.length);
}

static const char *heading_of(Forms *forms, const Axis *axis, Index place)
{
    const Value heading = axis_heading(axis, place);
    return heading.kind != VALUE_UNKNOWN ? forms_value(forms, heading)
                                         : catalog_text(forms->voice->language, "slide.other");
}

/* As a formula has it once its indices are worked out: π[3], δ(5, b) or D[2, 4]. */
static const char *name_of(Forms *forms, const Use *use, Index cell)
{
    const char *label = forms_name(forms, use->description->label);
    const char *column = heading_of(forms, &use->layout.columns, cell % width_of(use));
    if (!use->layout.has_rows)
        return forms_format(forms, "%s[%s]", label, column);
    const char *row = heading_of(forms, &use->layout.rows, cell / width_of(use));
    return use->description->content == HOLDS_TRANSITIONS
               ? forms_format(forms, "%s(%s, %s)", label, column, row)
               : forms_format(forms, "%s[%s, %s]", label, row, column);
}

static Tile *put_value(TileRow *row, Index column, Style style, const Use *use, int64_t value)
{
    if (use->layout.cell == CELL_NUMBER)
        return row_put_number(row, column, style, value);
    Buffer text = {0};
    layout_add_cell(&text, &use->layout, value, row->forms->voice->glyphs);
    Tile *tile = row_put(row, column, style, buffer_text(&text));
    tile->kind = use->layout.cell == CELL_SYMBOL ? TILE_SYMBOLS : TILE_NUMBER;
    buffer_free(&text);
    return tile;
}

static void put_cell(TileRow *row, Index column, const Use *use, Index cell)
{
    const Moment *moment = use->moment;
    int64_t value = 0;
    const bool is_filled = timeline_cell(moment->timeline, use->table, cell, moment->step, &value);
    const bool is_written = cell == use->written;
    const bool is_read = cell == use->read && is_filled;
    const bool is_asked = is_written && !moment->is_revealed && cell != use->read;
    const Style style = is_written ? STYLE_WRITTEN : is_read ? STYLE_READ : STYLE_PLAIN;
    Tile *tile = is_filled && !is_asked
                     ? put_value(row, column, style, use, value)
                     : row_put_empty(row, column, is_asked ? style : STYLE_DIM, is_asked);
    tile->use = is_written ? USE_WRITTEN : is_read ? USE_READ : USE_NONE;
    if (tile->use != USE_NONE)
        tile->name = name_of(row->forms, use, cell);

    /* At the hash that misled, since above the text the mark would fall on a true match nearby. */
    if (use->description->content == HOLDS_REMAINDERS &&
        timeline_has_spurious(moment->timeline, cell, moment->step)) {
        tile->style = STYLE_MISMATCH;
        tile->flag = FLAG_WRONG;
    }
}

void table_put_cell(TileRow *row, Index column, const Moment *moment, int table, Index cell)
{
    const Use use = use_of(moment, table);
    put_cell(row, column, &use, cell);
}

static void put_cells(const Tiles *tiles, TileRow *row, const Use *use, Index rank,
                      Index first_column)
{
    row->columns = (Range){first_column, first_column + use->layout.columns.length};
    FOR_DESCRIBED (column, &tiles->across, row->columns)
        put_cell(row, column, use, rank * width_of(use) + column - first_column);
}

static void pin_columns(Tiles *tiles, const Use *use, Index first_column)
{
    tiles->cell_width = max_int(tiles->cell_width, layout_cell_width(&use->layout));
    if (use->written != NOWHERE)
        extent_pin(&tiles->across, first_column + use->written % width_of(use));
    if (use->read != NOWHERE)
        extent_pin(&tiles->across, first_column + use->read % width_of(use));
}

void table_prepare_row(Tiles *rows, const Moment *moment, int table, Index first_column)
{
    const Use use = use_of(moment, table);
    pin_columns(rows, &use, first_column);
}

TileRow *table_add_row(Tiles *rows, const Moment *moment, int table, Index first_column)
{
    const Use use = use_of(moment, table);
    TileRow *row = tiles_add_row(rows, ROW_CELLS, use.description->label);
    put_cells(rows, row, &use, 0, first_column);
    return row;
}

/* The cell in use, or where the loops that fill δ have got to; else NOWHERE. */
static Index cell_in_play(const Use *use)
{
    const Moment *moment = use->moment;
    if (use->written != NOWHERE || use->read != NOWHERE)
        return use->written != NOWHERE ? use->written : use->read;
    if (use->description->content != HOLDS_TRANSITIONS)
        return NOWHERE;
    const Index row = min_int64(moment_variable(moment, moment->procedure->symbol, 0),
                                use->layout.rows.length - 1);
    const Index state =
        min_int64(moment_variable(moment, moment->procedure->state, 0), width_of(use) - 1);
    return max_int64(0, row) * width_of(use) + max_int64(0, state);
}

static void add_headings(Tiles *grid, const Use *use, Index cursor)
{
    const Axis *axis = &use->layout.columns;
    const char *label = use->layout.has_rows ? use->description->label : NULL;
    if (axis_is_numbered(axis)) {
        tiles_add_ruler(grid, label, (Range){0, axis->length}, axis->first, cursor);
        return;
    }
    TileRow *row = tiles_add_row(grid, ROW_HEADING, label);
    FOR_DESCRIBED (column, &grid->across, ((Range){0, axis->length})) {
        const ValueKind kind = axis_heading(axis, column).kind;
        Tile *tile = row_put(row, column, kind == VALUE_UNKNOWN ? STYLE_DIM : STYLE_STRONG,
                             heading_of(grid->forms, axis, column));
        tile->kind = kind == VALUE_UNKNOWN  ? TILE_WORDS
                     : kind == VALUE_NUMBER ? TILE_NUMBER
                                            : TILE_SYMBOLS;
    }
}

/* The rows of a table that its grid shows. */
typedef struct {
    Index count;
    Numbers own;  /* if some share the last row, the ranks of the others */
    Index shared; /* and the rank of the one whose cells stand for them; else NOWHERE */
} ShownRows;

/* A symbol that is not in P leads to 0 from every state. The one in play stands for them all, so
 * that the cell in use is always the table's own. */
static ShownRows shown_rows(const Use *use, Index rank_in_play)
{
    const Alphabet *own = &use->moment->problem->pattern_symbols;
    const Axis *axis = &use->layout.rows;
    ShownRows shown = {axis->length, .shared = NOWHERE};
    if (moment_is_at_rest(use->moment))
        shown.count = timeline_rows_used(use->moment->timeline, use->table);
    if (use->description->content != HOLDS_TRANSITIONS || axis->length < alphabet_size(own) + 2)
        return shown;
    for (Index rank = 0; rank < axis->length; rank++) {
        if (alphabet_rank(own, axis_heading(axis, rank).symbol) != NO_RANK)
            ARRAY_PUSH(&shown.own, rank);
        else if (shown.shared == NOWHERE || rank == rank_in_play)
            shown.shared = rank;
    }
    shown.count = (Index)shown.own.count + 1;
    return shown;
}

static Index rank_at(const ShownRows *shown, Index place)
{
    if (shown->own.at == NULL)
        return place;
    return place < (Index)shown->own.count ? shown->own.at[place] : shown->shared;
}

static Index place_of(const ShownRows *shown, Index rank)
{
    if (shown->shared == NOWHERE)
        return rank;
    Index place = 0;
    while (place < (Index)shown->own.count && shown->own.at[place] != rank)
        place++;
    return place;
}

static bool is_used(const Use *use, Index rank)
{
    const Range cells = {rank * width_of(use), (rank + 1) * width_of(use)};
    return range_has(cells, use->written) || range_has(cells, use->read);
}

static void add_headed_row(Tiles *grid, const Use *use, const ShownRows *shown, Index place,
                           bool has_words)
{
    const Axis *axis = &use->layout.rows;
    const Index rank = rank_at(shown, place);
    TileRow *row = tiles_add_headed_row(grid, place, axis_heading(axis, rank));
    if (rank == shown->shared) {
        const char *other = catalog_text(grid->forms->voice->language, "slide.other");
        row->label =
            is_used(use, rank) ? forms_format(grid->forms, "%s %s", other, row->label) : other;
        row->label_style = STYLE_DIM;
    } else if (has_words && range_has((Range){0, axis->along.length}, rank - axis->along_from)) {
        const Value symbol = value_symbol(axis->along.at[rank - axis->along_from], 0);
        row->label =
            forms_format(grid->forms, "%s %s", row->label, forms_value(grid->forms, symbol));
    }
    put_cells(grid, row, use, rank, 0);
}

static void add_headed_rows(Tiles *grid, const Use *use, Index in_play, bool has_words)
{
    const ShownRows shown = shown_rows(use, in_play / width_of(use));
    grid->down.all = (Range){0, shown.count};
    if (shown.shared != NOWHERE)
        grid->label_width =
            text_columns(catalog_text(grid->forms->voice->language, "slide.other")) + 2;
    const Index cells[] = {in_play, use->read};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        if (cells[i] != NOWHERE)
            extent_pin(&grid->down, place_of(&shown, cells[i] / width_of(use)));
    FOR_DESCRIBED (place, &grid->down, grid->down.all)
        add_headed_row(grid, use, &shown, place, has_words);
    free(shown.own.at);
}

static Form *add_grid(Forms *forms, const Moment *moment, int table, bool has_words, Index cell)
{
    const Use use = use_of(moment, table);
    const Axis *columns = &use.layout.columns;
    const Index in_play = cell != NOWHERE ? cell : cell_in_play(&use);
    const Index column = in_play != NOWHERE ? in_play % width_of(&use) : NOWHERE;
    Form *form = forms_add_tiles(forms, FORM_GRID, "shown.table", (Range){0, width_of(&use)},
                                 range_of_one(0));
    Tiles *grid = &form->tiles;
    form->name =
        forms_format(forms, "%s %s", form->name, forms_name(forms, use.description->label));
    grid->label_width = USUAL_LABEL_WIDTH;
    pin_columns(grid, &use, 0);
    extent_pin(&grid->across, column);
    add_headings(grid, &use, use.layout.has_rows ? column : NOWHERE);
    if (has_words && columns->along.length > 0)
        tiles_add_symbols(grid, columns->along_name, columns->along_from, STYLE_STRONG,
                          columns->along)
            ->kind = ROW_HEADING;
    if (use.layout.has_rows)
        add_headed_rows(grid, &use, in_play, has_words);
    else
        put_cells(grid, tiles_add_row(grid, ROW_CELLS, use.description->label), &use, 0, 0);
    return form;
}

Form *table_add_grid(Forms *forms, const Moment *moment, int table)
{
    return add_grid(forms, moment, table, false, NOWHERE);
}

Form *table_add_grid_with_words(Forms *forms, const Moment *moment, int table)
{
    return add_grid(forms, moment, table, true, NOWHERE);
}

Form *table_add_grid_around(Forms *forms, const Moment *moment, int table, Index cell)
{
    return add_grid(forms, moment, table, true, cell);
}
