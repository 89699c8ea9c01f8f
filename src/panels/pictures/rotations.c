/* The sorted rotations of the text: whole while their last column is made, and then only the first
 * and the last, with LF between them. A subscript says which of the equal symbols each is.
 *
 *   j   SA   F        L   LF
 *   0    6   $₀       a₀   1
 *   1    5   a₀  ┌──  n₀  [4]
 *   2    3   a₁  │    n    ·
 *   3    1   b₀  │    b    ·
 *   4    0   n₀ ◀┘    $    ·                                                     */
#include "base/integers.h"
#include "explain/working.h"
#include "panels/panel.h"
#include "panels/suffix_rows.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

enum { COLUMN_SA, COLUMN_F, COLUMN_BETWEEN, COLUMN_L, COLUMN_LF, COLUMN_COUNT };
enum { LONGEST_WHOLE_ROTATION = 24 };

static int table_of(const Moment *moment, const char *label)
{
    return table_with_label(moment->problem->algorithm, label);
}

static int64_t cell_of(const Moment *moment, const char *label, Index cell)
{
    int64_t value = NOWHERE;
    timeline_cell(moment->timeline, table_of(moment, label), cell, moment->step, &value);
    return value;
}

/* The cell of that table which the event fills, or NOWHERE. */
static Index written_in(const Moment *moment, const char *label)
{
    const TableCell filled = cell_filled_by(moment->problem, moment->event);
    return filled.table == table_of(moment, label) ? filled.cell : NOWHERE;
}

/* Ranks in the alphabet: of c, and of a row's last symbol. NO_RANK while there is none. */
static Index symbol_in_play(const Moment *moment)
{
    const Index c = moment_variable(moment, 'c', NO_RANK);
    return c >= 0 && c < alphabet_size(&moment->problem->alphabet) ? c : NO_RANK;
}

static Index last_of(const Moment *moment, Index row)
{
    const int64_t symbol = cell_of(moment, "L", row);
    return cell_is_symbol(symbol) ? alphabet_rank(&moment->problem->alphabet, (Symbol)symbol)
                                  : NO_RANK;
}

/* The last symbol whose rows are known to start at or above that one; NO_RANK if the row may still
 * go to a later symbol. */
static Index first_of(const Moment *moment, Index row)
{
    const Index symbols = alphabet_size(&moment->problem->alphabet);
    Index low = 0;
    for (Index high = symbols; low < high;) {
        const Index middle = (low + high) / 2;
        const Index start = cell_of(moment, "C", middle);
        if (start != NOWHERE && start <= row)
            low = middle + 1;
        else
            high = middle;
    }
    const bool is_open = low < symbols && cell_of(moment, "C", low) == NOWHERE;
    return low == 0 || (is_open && row >= moment_variable(moment, 'r', 0)) ? NO_RANK : low - 1;
}

static Tiles *begin_grid(Forms *forms, const Moment *moment, Index columns, Index rows)
{
    Tiles *grid =
        &forms_add_tiles(forms, FORM_GRID, "shown.rotations", (Range){0, columns}, (Range){0, rows})
             ->tiles;
    grid->label_width = decimal_width(moment->problem->text.length);
    extent_pin(&grid->down, written_in(moment, "SA"));
    extent_pin(&grid->down, written_in(moment, "L"));
    return grid;
}

static Tiles *begin_beside(Forms *forms, Index columns)
{
    Form *form = forms_add_tiles(forms, FORM_ROWS, "shown.input", (Range){0, columns}, (Range){0});
    form->is_beside = true;
    return &form->tiles;
}

/* Whole rotations */

static void add_rotation(Tiles *grid, const Moment *moment, Index j)
{
    const Symbols T = moment->problem->text;
    const Index start = suffix_cell(moment, "SA", j, moment->step);
    TileRow *row = tiles_add_headed_row(grid, j, value_number(j));
    table_put_cell(row, COLUMN_SA, moment, table_of(moment, "SA"), j);
    if (moment->is_revealed && moment->event->variable == 'j' && j == suffix_variable(moment, 'j'))
        row_use(row, COLUMN_SA, USE_FOCUS);
    FOR_DESCRIBED (column, &grid->across, ((Range){COLUMN_F, start != NOWHERE ? T.length : 0})) {
        const Index place = start + column - COLUMN_F;
        row_put_symbol(row, column, place < T.length ? STYLE_PLAIN : STYLE_DIM,
                       T.at[place % T.length]);
    }
    table_put_cell(row, T.length, moment, table_of(moment, "L"), j);
}

/* The place in the text of the symbol that ends row j, once that is worked out. A question about
 * that symbol comes while i is still that of the row before. */
static Index place_of_last(const Moment *moment)
{
    const Event *event = moment->event;
    const bool is_known = event->type == EVENT_WRITE || event->variable == 'i';
    return is_known && moment->is_revealed ? suffix_variable(moment, 'i') : NOWHERE;
}

/* The text stands over its rotations, since it is as wide as they are. */
static void describe_rotations(Forms *forms, const Moment *moment)
{
    const Symbols T = moment->problem->text;
    const Index i = place_of_last(moment);
    const Index cursor = i != NOWHERE ? COLUMN_F + i : NOWHERE;
    Tiles *grid = begin_grid(forms, moment, T.length + 1, T.length);
    grid->cell_width = decimal_width(T.length - 1);
    extent_pin(&grid->down, suffix_variable(moment, 'j'));
    extent_pin(&grid->across, T.length);
    extent_pin(&grid->across, cursor);
    extent_pin(&grid->across, COLUMN_SA);
    extent_pin(&grid->across, COLUMN_F);
    if (T.length <= LONGEST_WHOLE_ROTATION)
        grid->across.action = grid->across.all;
    tiles_add_ruler(grid, "i", (Range){COLUMN_F, COLUMN_F + T.length}, 0, cursor)->is_spare = true;
    TileRow *text = tiles_add_symbols(grid, "T", COLUMN_F, STYLE_STRONG, T);
    text->kind = ROW_HEADING;
    row_use(text, cursor, USE_READ);
    TileRow *headings = tiles_add_row(grid, ROW_HEADING, "j");
    row_put(headings, COLUMN_SA, STYLE_DIM, "SA");
    row_put(headings, COLUMN_F, STYLE_DIM, "F");
    row_put(headings, T.length, STYLE_DIM, "L");
    FOR_DESCRIBED (j, &grid->down, grid->down.all)
        add_rotation(grid, moment, j);
}

const Panel PICTURE_ROTATIONS = {"rotations", describe_rotations};

/* The first and last columns */

/* Adds to a symbol how many of its kind stand above it, if `row_in_first` says so yet. */
static void number_symbol(TileRow *row, Index column, const Moment *moment, Index c,
                          Index row_in_first)
{
    const Index start = cell_of(moment, "C", c);
    const bool is_known = c != NO_RANK && start >= 0 && row_in_first >= start;
    Tile *tile = row_tile(row, column);
    if (!is_known || tile == NULL)
        return;
    Buffer text = {0};
    buffer_add(&text, tile->text);
    glyphs_add_subscript(&text, row_in_first - start);
    tile->text = forms_take(row->forms, &text);
}

static void add_ends(Tiles *grid, const Moment *moment, Index j)
{
    const Problem *problem = moment->problem;
    TileRow *row = tiles_add_headed_row(grid, j, value_number(j));
    if (j == problem->text.length)
        return;
    const Index first = first_of(moment, j);
    table_put_cell(row, COLUMN_SA, moment, table_of(moment, "SA"), j);
    if (first != NO_RANK)
        row_put_symbol(row, COLUMN_F, STYLE_PLAIN, problem->alphabet.symbols.at[first]);
    else
        row_put_empty(row, COLUMN_F, STYLE_DIM, false);
    table_put_cell(row, COLUMN_L, moment, table_of(moment, "L"), j);
    table_put_cell(row, COLUMN_LF, moment, table_of(moment, "LF"), j);
    number_symbol(row, COLUMN_F, moment, first, j);
    number_symbol(row, COLUMN_L, moment, last_of(moment, j),
                  suffix_cell(moment, "LF", j, moment->step));
}

static Tiles *begin_ends(Forms *forms, const Moment *moment, Index rows)
{
    /* The empty heading keeps a page from closing the gap through which LF runs. */
    static const char *const HEADINGS[COLUMN_COUNT] = {"SA", "F", "", "L", "LF"};
    Tiles *grid = begin_grid(forms, moment, COLUMN_COUNT, rows);
    grid->cell_width = 1 + decimal_width(moment->problem->text.length - 1);
    grid->across.action = grid->across.all;
    TileRow *headings = tiles_add_row(grid, ROW_HEADING, "j");
    for (Index column = 0; column < COLUMN_COUNT; column++)
        row_put(headings, column, STYLE_DIM, HEADINGS[column]);
    return grid;
}

/* Its place among the grid's rows; 0, which is that of the headings, if it is not described. */
static size_t place_of(const Tiles *grid, Index j)
{
    size_t place = grid->rows.count - 1;
    while (place > 0 && grid->rows.at[place]->index != j)
        place--;
    return place;
}

static void restyle(TileRow *row, Index column, Style style)
{
    Tile *tile = row_tile(row, column);
    if (tile != NULL && tile->use == USE_NONE)
        tile->style = style;
}

static void link_rows(Tiles *grid, Index from, Index to)
{
    const Link link = {place_of(grid, from), place_of(grid, to), COLUMN_L, COLUMN_F, STYLE_WRITTEN};
    if (link.from_row == 0 || link.to_row == 0)
        return;
    ARRAY_PUSH(&grid->links, link);
    restyle(grid->rows.at[link.from_row], COLUMN_L, STYLE_WRITTEN);
    restyle(grid->rows.at[link.to_row], COLUMN_F, STYLE_WRITTEN);
}

static void put_marker(Tiles *grid, Index j, const char *marker)
{
    TileRow *row = grid->rows.at[place_of(grid, j)];
    if (row->kind == ROW_HEADING)
        return;
    row->notes[0] =
        forms_format(grid->forms, "%s %s", row->notes[0] != NULL ? row->notes[0] : "◀", marker);
    row->note_style = STYLE_STRONG;
}

/* Lights the symbols c of those rows of L. */
static void light_counted(Tiles *grid, const Moment *moment, Range rows)
{
    const Index c = symbol_in_play(moment);
    for (size_t place = 1; c != NO_RANK && place < grid->rows.count; place++) {
        TileRow *row = grid->rows.at[place];
        if (range_has(rows, row->index) && last_of(moment, row->index) == c)
            restyle(row, COLUMN_L, STYLE_MATCH);
    }
}

/* With the row j marked, and LF drawn from the row `from` once that is known. */
static Tiles *add_walk(Forms *forms, const Moment *moment, Index from)
{
    const Index j = suffix_variable(moment, 'j');
    const Index to = suffix_cell(moment, "LF", from, moment->step);
    Tiles *grid = begin_ends(forms, moment, moment->problem->text.length);
    extent_pin(&grid->down, j);
    extent_pin(&grid->down, from);
    extent_pin(&grid->down, to);
    FOR_DESCRIBED (row, &grid->down, grid->down.all)
        add_ends(grid, moment, row);
    grid->note_width = text_columns("◀ j");
    put_marker(grid, j, "j");
    link_rows(grid, from, to);
    return grid;
}

/* The table C under its symbols, as the last rows of a form that has made room for it. */
static void add_first_rows(Tiles *rows, const Moment *moment)
{
    tiles_add_symbols(rows, "c", 0, STYLE_STRONG, alphabet_members(&moment->problem->alphabet));
    table_add_row(rows, moment, table_of(moment, "C"), 0);
}

static Tiles *begin_with_first_rows(Forms *forms, const Moment *moment, Index columns)
{
    Tiles *rows =
        begin_beside(forms, max_int64(columns, alphabet_size(&moment->problem->alphabet)));
    table_prepare_row(rows, moment, table_of(moment, "C"), 0);
    extent_pin(&rows->across, symbol_in_play(moment));
    return rows;
}

static void describe_last_to_first(Forms *forms, const Moment *moment)
{
    const Event *event = moment->event;
    Tiles *grid = add_walk(forms, moment, written_in(moment, "LF"));
    if (event->type == EVENT_ASSIGN && event->variable == 'r')
        light_counted(grid, moment, grid->down.all);
    else if (event->type == EVENT_WRITE || event->variable == 'k')
        light_counted(grid, moment, (Range){0, suffix_variable(moment, 'j')});
    add_first_rows(begin_with_first_rows(forms, moment, 0), moment);
}

const Panel PICTURE_LAST_TO_FIRST = {"last-to-first", describe_last_to_first};

static void describe_restoring(Forms *forms, const Moment *moment)
{
    const Index n = moment->problem->text.length;
    const Index i = suffix_variable(moment, 'i');
    add_walk(forms, moment,
             moment->is_revealed ? working_cell_read(moment, table_of(moment, "LF")) : NOWHERE);
    Tiles *rows = begin_beside(forms, n);
    rows->cell_width = decimal_width(n - 1);
    table_prepare_row(rows, moment, table_of(moment, "S"), 0);
    extent_pin(&rows->across, i != NOWHERE ? i : n - 1);
    tiles_add_ruler(rows, "i", (Range){0, n}, 0, i);
    table_add_row(rows, moment, table_of(moment, "S"), 0);
}

const Panel PICTURE_RESTORING = {"restoring", describe_restoring};

/* The search */

/* Under each symbol of P, the end of the range that it gives. They fill from the right. */
static void add_range_ends(Tiles *rows, const Moment *moment, const char *label)
{
    const Range symbols = {0, moment->problem->pattern.length};
    TileRow *row = tiles_add_row(rows, ROW_CELLS, label);
    row->columns = symbols;
    FOR_DESCRIBED (column, &rows->across, symbols)
        table_put_cell(row, column, moment, table_of(moment, label), symbols.to - 1 - column);
}

static void add_ranges(Forms *forms, const Moment *moment)
{
    const Symbols P = moment->problem->pattern;
    const Index k = moment_variable(moment, 'k', NOWHERE);
    const Index cursor = k >= 0 && k < P.length ? P.length - 1 - k : NOWHERE;
    Tiles *rows = begin_with_first_rows(forms, moment, P.length);
    extent_pin(&rows->across, cursor != NOWHERE ? cursor : P.length - 1);
    TileRow *steps = tiles_add_row(rows, ROW_HEADING, "k");
    FOR_DESCRIBED (column, &rows->across, ((Range){0, P.length}))
        row_put_number(steps, column, column == cursor ? STYLE_STRONG : STYLE_DIM,
                       P.length - 1 - column);
    restyle(tiles_add_symbols(rows, "P", 0, STYLE_PLAIN, P), cursor, STYLE_CURRENT);
    add_range_ends(rows, moment, "lows");
    add_range_ends(rows, moment, "highs");
    tiles_add_row(rows, ROW_SPANS, NULL);
    add_first_rows(rows, moment);
}

/* The row of F to which the first, or the last, c of the range has just been followed. */
static Index row_reached(const Moment *moment)
{
    const Index low = cell_of(moment, "lows", written_in(moment, "lows"));
    const Index high = cell_of(moment, "highs", written_in(moment, "highs"));
    return high > 0 ? high - 1 : low;
}

static void mark_searched(const Moment *moment, TileRow *row, Range range)
{
    const Index j = row->index;
    const Index start = suffix_cell(moment, "SA", j, moment->step);
    for (Index column = 0; !range_has(range, j) && column < COLUMN_COUNT; column++)
        restyle(row, column, STYLE_DIM);
    if (start != NOWHERE && timeline_has_match(moment->timeline, start, moment->step)) {
        restyle(row, COLUMN_SA, STYLE_FOUND);
        row_tile(row, COLUMN_SA)->flag = FLAG_HIT;
    }
}

/* It has a row n, without symbols, for r to start at. */
static void describe_backward_search(Forms *forms, const Moment *moment)
{
    const Index n = moment->problem->text.length;
    const Index l = max_int64(0, min_int64(moment_variable(moment, 'l', 0), n));
    const Index r = max_int64(0, min_int64(moment_variable(moment, 'r', n), n));
    const Index reached = row_reached(moment);
    const Event *event = moment->event;
    Tiles *grid = begin_ends(forms, moment, n + 1);
    grid->down.action = (Range){l, max_int64(l, r)};
    extent_pin(&grid->down, reached);
    extent_pin(&grid->down, l);
    extent_pin(&grid->down, r);
    FOR_DESCRIBED (j, &grid->down, grid->down.all) {
        add_ends(grid, moment, j);
        mark_searched(moment, grid->rows.at[grid->rows.count - 1], grid->down.action);
    }
    grid->note_width = text_columns("◀ l r");
    put_marker(grid, l, "l");
    put_marker(grid, r, "r");
    if (event->type == EVENT_WRITE)
        light_counted(grid, moment, grid->down.action);
    else if (event->type == EVENT_ASSIGN && (event->variable == 'a' || event->variable == 'b'))
        light_counted(grid, moment, (Range){0, event->variable == 'a' ? l : r});
    FOR_DESCRIBED (j, &grid->down, grid->down.action)
        if (reached != NOWHERE && cell_of(moment, "LF", j) == reached &&
            last_of(moment, j) == symbol_in_play(moment))
            link_rows(grid, j, reached);
    add_ranges(forms, moment);
}

const Panel PICTURE_BACKWARD_SEARCH = {"backward-search", describe_backward_search};
