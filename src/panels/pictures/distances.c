/* A table of distances, P down and T across: as it is filled from three neighbours, as its last
 * row is read, and as an alignment is traced back through it. */
#include "base/integers.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

enum { DISTANCES, EDITS };

typedef struct {
    Index row, column;
} Place;

static bool is_within(const Moment *moment, Place place)
{
    return place.row >= 0 && place.row <= moment->problem->pattern.length && place.column >= 0 &&
           place.column <= moment->problem->text.length;
}

static Index cell_at(const Moment *moment, Place place)
{
    return is_within(moment, place) ? place.row * (moment->problem->text.length + 1) + place.column
                                    : NOWHERE;
}

/* The cell that is written, or that the variables point at. A faulty trace's may be outside. */
static Place place_of(const Moment *moment)
{
    const Event *event = moment->event;
    if (event->type == EVENT_WRITE && event->table == DISTANCES)
        return (Place){event->row, event->index};
    if (event->type == EVENT_COMPARE)
        return (Place){event->j + 1, event->i + 1};
    const char *variables = moment->procedure->advanced;
    const Place place = {moment_variable(moment, variables[0], 0),
                         moment_variable(moment, variables[1], 0)};
    return is_within(moment, place) ? place : (Place){0};
}

/* NULL if it is not described. */
static Tile *tile_at(const Tiles *grid, Place place)
{
    for (size_t i = 0; i < grid->rows.count; i++)
        if (grid->rows.at[i]->kind == ROW_CELLS && grid->rows.at[i]->index == place.row)
            return row_tile(grid->rows.at[i], place.column);
    return NULL;
}

static void mark(Tiles *grid, Place place, Style style, TileUse use)
{
    Tile *tile = tile_at(grid, place);
    if (tile == NULL)
        return;
    tile->style = style;
    tile->use = use;
    extent_pin(&grid->across, place.column);
    extent_pin(&grid->down, place.row);
}

/* The two symbols that the cell is about. Its row's is in that row's label. */
static void mark_symbols(Tiles *grid, Place place, Style style)
{
    for (size_t i = 0; i < grid->rows.count; i++) {
        TileRow *row = grid->rows.at[i];
        Tile *symbol = row->kind == ROW_HEADING ? row_tile(row, place.column) : NULL;
        if (symbol != NULL) {
            symbol->style = style;
            symbol->use = USE_FOCUS;
        }
        if (row->kind == ROW_CELLS && row->index == place.row)
            row->label_style = style;
    }
}

static bool symbols_differ(const Moment *moment, Place place)
{
    return moment->problem->pattern.at[place.row - 1] != moment->problem->text.at[place.column - 1];
}

/* The working has only the three values, so their minimum stands for the first that is least. */
static void name_least(Forms *forms, const Tiles *grid, const Moment *moment, Place here)
{
    const Place neighbours[] = {
        {here.row - 1, here.column - 1}, {here.row - 1, here.column}, {here.row, here.column - 1}};
    int64_t values[COUNT_OF(neighbours)] = {0};
    size_t least = 0;
    for (size_t i = 0; i < COUNT_OF(neighbours); i++) {
        timeline_cell(moment->timeline, DISTANCES, cell_at(moment, neighbours[i]), moment->step,
                      &values[i]);
        least = values[i] < values[least] ? i : least;
    }
    Tile *tile = tile_at(grid, neighbours[least]);
    if (tile != NULL)
        tile->name = forms_format(forms, "min(%lld, %lld, %lld)", (long long)values[0],
                                  (long long)values[1], (long long)values[2]);
}

static void describe_filling(Forms *forms, const Moment *moment)
{
    const Place here = place_of(moment);
    Tiles *grid = &table_add_grid_around(forms, moment, DISTANCES, cell_at(moment, here))->tiles;
    const EventType type = moment->event->type;
    if (moment_is_at_rest(moment) || (type == EVENT_ADVANCE && !moment->is_revealed))
        return;
    if (type != EVENT_WRITE)
        mark(grid, here, STYLE_WRITTEN, USE_FOCUS);
    if (here.row == 0 || here.column == 0)
        return;
    const bool differs = symbols_differ(moment, here);
    const bool is_tested = type != EVENT_ADVANCE && moment->is_revealed;
    mark_symbols(grid, here, !is_tested ? STYLE_WRITTEN : differs ? STYLE_MISMATCH : STYLE_MATCH);
    if (type != EVENT_WRITE || !moment->is_revealed) /* or a question would answer itself */
        return;
    const Place before = {here.row - 1, here.column - 1};
    mark(grid, before, STYLE_READ, USE_READ);
    if (differs) {
        mark(grid, (Place){here.row - 1, here.column}, STYLE_READ, USE_READ);
        mark(grid, (Place){here.row, here.column - 1}, STYLE_READ, USE_READ);
        name_least(forms, grid, moment, here);
    } else if (tile_at(grid, before) != NULL) {
        tile_at(grid, before)->name = forms_format(
            forms, "%s[%lld, %lld]", moment->problem->algorithm->tables[DISTANCES].label,
            (long long)before.row, (long long)before.column);
    }
}

const Panel PICTURE_DISTANCES = {"distances", describe_filling};

/* j is the best column, and e the latest end that was reported. */
static void describe_ends(Forms *forms, const Moment *moment)
{
    const int64_t best = moment_variable(moment, 'j', NOWHERE);
    const Place here = {moment->problem->pattern.length, moment_variable(moment, 'e', best)};
    const Place shown = {here.row, is_within(moment, here) ? here.column : 0};
    Tiles *grid = &table_add_grid_around(forms, moment, DISTANCES, cell_at(moment, shown))->tiles;
    const Tile *tile = is_within(moment, here) ? tile_at(grid, here) : NULL;
    if (tile != NULL && tile->use == USE_NONE && moment->is_revealed)
        mark(grid, here, STYLE_FOUND, USE_FOCUS);
}

const Panel PICTURE_BEST_ENDS = {"best-ends", describe_ends};

/* One step of the way back: the cell that it leaves, and the letter for it. */
typedef struct {
    Place place;
    Symbol letter;
} Edit;

typedef ARRAY(Edit) Edits;

/* The latest of them, first to last as the alignment is read. The caller frees `at`. */
static Edits edits_so_far(const Moment *moment, Index most)
{
    Edits edits = {0};
    const Event *write = NULL;
    for (size_t i = moment->step; i-- > 0 && (Index)edits.count < most;) {
        const Event *event = timeline_event(moment->timeline, i);
        if (event->line < procedure_first_line(moment->procedure))
            break;
        if (event->type == EVENT_WRITE && cell_is_symbol(event->value))
            write = event;
        const Place place = {event->i, event->j};
        if (event->type != EVENT_ADVANCE || write == NULL || !is_within(moment, place))
            continue;
        ARRAY_PUSH(&edits, (Edit){place, (Symbol)write->value});
        write = NULL;
    }
    return edits;
}

/* Where an edit takes nothing from a word, that has a gap. */
static void put_symbol_or_gap(TileRow *row, Index column, Style style, Symbols word, Index count)
{
    if (count > 0)
        row_put_symbol(row, column, style, word.at[count - 1]);
    else
        row_put(row, column, STYLE_DIM, "−");
}

static void add_alignment(Forms *forms, const Moment *moment, Edits edits)
{
    const Problem *problem = moment->problem;
    const Range columns = {0, max_int64(problem->pattern.length, (Index)edits.count)};
    Form *form = forms_add_tiles(forms, FORM_ROWS, "shown.edits", columns, (Range){0});
    form->is_beside = true;
    extent_pin(&form->tiles.across, 0);
    TileRow *text = tiles_add_row(&form->tiles, ROW_CELLS, "T");
    TileRow *pattern = tiles_add_row(&form->tiles, ROW_CELLS, "P");
    TileRow *letters =
        tiles_add_row(&form->tiles, ROW_CELLS, problem->algorithm->tables[EDITS].label);
    for (Index k = 0; k < (Index)edits.count; k++) {
        const Edit edit = edits.at[k];
        const Style style = edit.letter == 'M' ? STYLE_MATCH : STYLE_MISMATCH;
        put_symbol_or_gap(text, k, style, problem->text,
                          edit.letter != 'I' ? edit.place.column : 0);
        put_symbol_or_gap(pattern, k, style, problem->pattern,
                          edit.letter != 'D' ? edit.place.row : 0);
        row_put_symbol(letters, k, STYLE_STRONG, edit.letter);
    }
}

static void describe_traceback(Forms *forms, const Moment *moment)
{
    const Place here = place_of(moment);
    Tiles *grid = &table_add_grid_around(forms, moment, DISTANCES, cell_at(moment, here))->tiles;
    const Edits edits = edits_so_far(moment, 2 * forms->reach);
    for (size_t i = 0; i < edits.count; i++) {
        Tile *tile = tile_at(grid, edits.at[i].place);
        if (tile != NULL) {
            tile->style = STYLE_FOUND;
            tile->flag = FLAG_HIT;
        }
    }
    Tile *current = tile_at(grid, here);
    if (current != NULL) {
        current->flag = FLAG_NOTHING;
        mark(grid, here, STYLE_WRITTEN, USE_FOCUS);
    }
    add_alignment(forms, moment, edits);
    free(edits.at);
}

const Panel PICTURE_TRACEBACK = {"traceback", describe_traceback};
