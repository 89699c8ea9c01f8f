/* The sorted suffixes, a row each: as they are listed, measured against their neighbours, and
 * searched. The text stands beside them.
 *
 *   j   SA
 *   P        a  [n]  a
 *   0    5   a                      ◀ l
 *   1    3   a  [n]  a              ◀ j
 *   2    1   a   n   a   n   a
 *   3    0   b   a   n   a   n   a  ◀ r                                         */
#include "base/integers.h"
#include "explain/working.h"
#include "panels/alignment.h"
#include "panels/panel.h"
#include "panels/suffix_rows.h"
#include "trace/tables.h"

/* The columns of numbers, before those of the symbols. */
static const char *const LABELS[] = {"SA", "LCP"};

enum { MARKERS_WIDTH = sizeof "< l j" - 1 };

/* Beside a longer text, the suffixes would have to scroll. */
enum { LONGEST_BESIDE = 7 };

typedef struct {
    const Moment *moment;
    Tiles *grid;
    Index tables;            /* how many of LABELS it has */
    Index written[2];        /* for each, the row that the event fills, or NOWHERE */
    Index read;              /* the row of SA that it reads, or NOWHERE */
    const Event *comparison; /* the one that the step is about, or NULL */
} List;

static Index start_in(const Moment *moment, Index row)
{
    return suffix_cell(moment, "SA", row, moment->step);
}

/* The pins of the rows and of the symbols are left to the caller. */
static List begin_list(Forms *forms, const Moment *moment, Index tables, Index rows)
{
    const Problem *problem = moment->problem;
    const Index longest = max_int64(problem->text.length, problem->pattern.length);
    const TableCell filled = cell_filled_by(problem, moment->event);
    Form *form = forms_add_tiles(forms, FORM_GRID, "shown.suffixes", (Range){0, tables + longest},
                                 (Range){0, max_int64(1, rows)});
    List list = {moment, &form->tiles, tables, {NOWHERE, NOWHERE}};
    list.read = working_cell_read(moment, table_with_label(problem->algorithm, "SA"));
    list.grid->label_width = decimal_width(problem->text.length);
    list.grid->cell_width = decimal_width(max_int64(0, problem->text.length - 1));
    TileRow *headings = tiles_add_row(list.grid, ROW_HEADING, "j");
    for (Index column = 0; column < tables; column++) {
        if (filled.table == table_with_label(problem->algorithm, LABELS[column]))
            list.written[column] = filled.cell;
        extent_pin(&list.grid->down, list.written[column]);
        extent_pin(&list.grid->across, column);
        row_put(headings, column, STYLE_DIM, LABELS[column]);
    }
    return list;
}

static void put_entry(const List *list, TileRow *row, Index column)
{
    const Index value = suffix_cell(list->moment, LABELS[column], row->index, list->moment->step);
    const bool is_written = row->index == list->written[column];
    const bool is_read = column == 0 && row->index == list->read;
    const Style style = is_written ? STYLE_WRITTEN : is_read ? STYLE_READ : STYLE_STRONG;
    Tile *tile = value != NOWHERE
                     ? row_put_number(row, column, style, value)
                     : row_put_empty(row, column, is_written ? style : STYLE_DIM, is_written);
    tile->use = is_written ? USE_WRITTEN : is_read ? USE_READ : USE_NONE;
    if (tile->use != USE_NONE)
        tile->name = forms_format(row->forms, "%s[%lld]", LABELS[column], (long long)row->index);
}

static TileRow *add_suffix(const List *list, Index j, Style style)
{
    const Symbols T = list->moment->problem->text;
    const Index start = start_in(list->moment, j);
    const Range symbols = {list->tables, list->tables + (start != NOWHERE ? T.length - start : 0)};
    TileRow *row = tiles_add_headed_row(list->grid, j, value_number(j));
    for (Index column = 0; j < T.length && column < list->tables; column++)
        put_entry(list, row, column);
    FOR_DESCRIBED (column, &list->grid->across, symbols)
        row_put_symbol(row, column, style, T.at[start + column - symbols.from]);
    row->columns = (Range){0, symbols.to};
    return row;
}

static void restyle(const List *list, TileRow *row, Range symbols, Style style)
{
    for (size_t k = 0; k < row->tiles.count; k++)
        if (range_has(symbols, row->tiles.at[k].column - list->tables))
            row->tiles.at[k].style = style;
}

/* The first `equal` symbols agree, and the next is the one that is compared, if any is. */
static void mark_agreement(const List *list, TileRow *row, Index equal)
{
    restyle(list, row, (Range){0, equal}, STYLE_MATCH);
    Tile *tile = list->comparison != NULL ? row_tile(row, list->tables + equal) : NULL;
    if (tile == NULL)
        return;
    const bool is_open = list->comparison == list->moment->event && !list->moment->is_revealed;
    const bool differs = !is_open && !list->comparison->holds;
    tile->style = is_open ? STYLE_CURRENT : differs ? STYLE_MISMATCH : STYLE_MATCH;
    tile->use = differs ? USE_NONE : USE_FOCUS;
    tile->flag = differs ? FLAG_WRONG : FLAG_NOTHING;
}

static Tiles *begin_text(Forms *forms, const Moment *moment, Index cursor)
{
    const Range columns = {0, max_int64(1, moment->problem->text.length)};
    Form *form = forms_add_tiles(forms, FORM_ROWS, "shown.input", columns, (Range){0});
    form->is_beside = columns.to <= LONGEST_BESIDE;
    form->is_spare = true;
    form->tiles.cell_width = decimal_width(columns.to - 1);
    extent_pin(&form->tiles.across, cursor);
    return &form->tiles;
}

/* The text with its last ranks, which are the rows. */
static void add_ranks(Forms *forms, const Moment *moment)
{
    const Problem *problem = moment->problem;
    const int table = table_with_label(problem->algorithm, "R");
    const Axis widths = table_layout(problem, table).rows;
    const Index width = moment_variable(moment, 'w', 1);
    const Index last = axis_place(&widths, value_number(width));
    const Index first_cell = max_int64(0, last) * problem->text.length;
    const Index read = working_cell_read(moment, table);
    const Index i = suffix_variable(moment, 'i');
    Tiles *rows = begin_text(forms, moment, i);
    tiles_add_ruler(rows, "i", (Range){0, problem->text.length}, 0, i);
    tiles_add_symbols(rows, "T", 0, STYLE_PLAIN, problem->text);
    TileRow *row = tiles_add_row(rows, ROW_CELLS, "R");
    FOR_DESCRIBED (column, &rows->across, ((Range){0, problem->text.length})) {
        const Index rank = suffix_cell(moment, "R", first_cell + column, moment->step);
        if (rank == NOWHERE)
            continue;
        Tile *tile = row_put_number(row, column, STYLE_PLAIN, rank);
        if (first_cell + column != read)
            continue;
        tile->style = STYLE_READ;
        tile->use = USE_READ;
        tile->name = forms_format(forms, "R[%lld, %lld]", (long long)width, (long long)column);
    }
}

static void describe_listing(Forms *forms, const Moment *moment)
{
    const List list = begin_list(forms, moment, 1, moment->problem->text.length);
    extent_pin(&list.grid->down, suffix_variable(moment, 'j'));
    FOR_DESCRIBED (j, &list.grid->down, list.grid->down.all)
        add_suffix(&list, j, j == list.written[0] ? STYLE_STRONG : STYLE_PLAIN);
    add_ranks(forms, moment);
    forms->at[forms->count - 1].is_spare = false; /* the rows are read off it */
}

const Panel PICTURE_SUFFIX_LIST = {"suffix-list", describe_listing};

/* Whether rows j and j − 1 are being compared: from h's finding until LCP[j] is filled. */
static bool is_measuring(const List *list, Index j)
{
    const Moment *moment = list->moment;
    return j > 0 && start_in(moment, j) == suffix_variable(moment, 'i') &&
           start_in(moment, j - 1) == suffix_variable(moment, 'h') &&
           (j == list->written[1] || suffix_cell(moment, "LCP", j, moment->step) == NOWHERE);
}

/* How many symbols the suffix before i in the text has vouched for. */
static Index carried_count(const Moment *moment)
{
    const Problem *problem = moment->problem;
    const Axis widths = table_layout(problem, table_with_label(problem->algorithm, "R")).rows;
    const Index last = axis_place(&widths, value_number(moment_variable(moment, 'w', 1)));
    const Index i = suffix_variable(moment, 'i');
    if (i <= 0 || last == NO_PLACE)
        return 0;
    const Index row = suffix_cell(moment, "R", last * problem->text.length + i - 1, moment->step);
    return max_int64(0, suffix_cell(moment, "LCP", row, moment->step) - 1);
}

static void describe_neighbours(Forms *forms, const Moment *moment)
{
    List list = begin_list(forms, moment, 2, moment->problem->text.length);
    const Index j = suffix_variable(moment, 'j');
    const Index k = max_int64(0, suffix_variable(moment, 'k'));
    const Range pair = is_measuring(&list, j) ? (Range){j - 1, j + 1} : (Range){0};
    const Index known = min_int64(k, carried_count(moment));
    list.comparison = moment->event->type == EVENT_COMPARE ? moment->event : NULL;
    extent_pin(&list.grid->down, j);
    extent_pin(&list.grid->down, j - 1);
    if (range_length(pair) > 0)
        extent_pin(&list.grid->across, list.tables + k);
    FOR_DESCRIBED (place, &list.grid->down, list.grid->down.all) {
        const bool is_own = place == j && start_in(moment, j) == suffix_variable(moment, 'i');
        TileRow *row = add_suffix(&list, place, STYLE_PLAIN);
        row->note_style = STYLE_STRONG;
        row->notes[0] = is_own ? "◀ i" : range_has(pair, place) ? "◀ h" : NULL;
        if (!range_has(pair, place))
            continue;
        mark_agreement(&list, row, k);
        restyle(&list, row, (Range){0, known}, STYLE_KNOWN);
        row_add_span(row, SPAN_KNOWN, (Range){list.tables, list.tables + known}, STYLE_KNOWN);
    }
    list.grid->note_width = text_columns("◀ i");
    add_ranks(forms, moment);
}

const Panel PICTURE_SUFFIX_NEIGHBOURS = {"suffix-neighbours", describe_neighbours};

/* A suffix's comparisons are followed by the test that sums them up. */
static const Event *comparison_at(const Moment *moment)
{
    if (moment->event->type == EVENT_COMPARE)
        return moment->event;
    if (moment->event->type != EVENT_TEST || moment->index == 0)
        return NULL;
    const Event *before = timeline_event(moment->timeline, moment->index - 1);
    return before->type == EVENT_COMPARE && before->line == moment->event->line ? before : NULL;
}

/* The middle row, for as long as it is between l and r. */
static Index middle_row(const Moment *moment)
{
    const Index j = suffix_variable(moment, 'j');
    return moment_variable(moment, 'l', 0) <= j && j < moment_variable(moment, 'r', 0) ? j
                                                                                       : NOWHERE;
}

static const char *markers_of(Forms *forms, const Moment *moment, Index row)
{
    const bool is_l = row == moment_variable(moment, 'l', NOWHERE);
    const bool is_j = row == middle_row(moment);
    const bool is_r = row == moment_variable(moment, 'r', NOWHERE);
    if (!is_l && !is_j && !is_r)
        return NULL;
    return forms_format(forms, "◀%s%s%s", is_l ? " l" : "", is_j ? " j" : "", is_r ? " r" : "");
}

static void add_pattern(const List *list)
{
    TileRow *row = tiles_add_symbols(list->grid, "P", list->tables, STYLE_STRONG,
                                     list->moment->problem->pattern);
    row->kind = ROW_HEADING;
    if (list->comparison != NULL)
        mark_agreement(list, row, list->comparison->j);
}

static void add_searched(const List *list, Index j, Range in_play)
{
    const Moment *moment = list->moment;
    const Index start = start_in(moment, j);
    const Range prefix = {list->tables, list->tables + moment->problem->pattern.length};
    TileRow *row = add_suffix(list, j, range_has(in_play, j) ? STYLE_PLAIN : STYLE_DIM);
    row->notes[0] = markers_of(row->forms, moment, j);
    row->note_style = STYLE_STRONG;
    if (list->comparison != NULL && j == middle_row(moment))
        mark_agreement(list, row, list->comparison->j);
    if (start != NOWHERE && timeline_has_match(moment->timeline, start, moment->step)) {
        restyle(list, row, (Range){0, range_length(prefix)}, STYLE_FOUND);
        row_add_span(row, SPAN_WINDOW, prefix, STYLE_FOUND);
    }
}

static void add_matches(Forms *forms, const Moment *moment)
{
    const Symbols T = moment->problem->text;
    const bool has_suffix = middle_row(moment) != NOWHERE &&
                            start_in(moment, middle_row(moment)) == suffix_variable(moment, 's');
    const Index cursor = moment->event->type == EVENT_MATCH ? moment->event->shift
                         : has_suffix                       ? suffix_variable(moment, 's')
                                                            : NOWHERE;
    Tiles *rows = begin_text(forms, moment, cursor);
    alignment_add_matches(rows, moment->timeline, moment->step);
    tiles_add_ruler(rows, "s", (Range){0, T.length}, 0, cursor);
    tiles_add_symbols(rows, "T", 0, STYLE_PLAIN, T);
}

/* It has a row n, without a suffix, for r to start at. */
static void describe_search(Forms *forms, const Moment *moment)
{
    List list = begin_list(forms, moment, 1, moment->problem->text.length + 1);
    const Range in_play = suffix_rows_in_play(moment);
    const Index matches = moment->state.landmarks[LANDMARK_MATCH];
    list.comparison = comparison_at(moment);
    list.grid->note_width = MARKERS_WIDTH;
    list.grid->down.action = in_play;
    extent_pin(&list.grid->down, matches > 0 ? in_play.from + matches - 1 : middle_row(moment));
    extent_pin(&list.grid->down, moment_variable(moment, 'l', NOWHERE));
    extent_pin(&list.grid->down, moment_variable(moment, 'r', NOWHERE));
    if (list.comparison != NULL)
        extent_pin(&list.grid->across, list.tables + list.comparison->j);
    add_pattern(&list);
    FOR_DESCRIBED (j, &list.grid->down, list.grid->down.all)
        add_searched(&list, j, in_play);
    add_matches(forms, moment);
}

const Panel PICTURE_SUFFIX_SEARCH = {"suffix-search", describe_search};
