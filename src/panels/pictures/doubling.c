/* A round of prefix doubling: each suffix's pair of ranks, and under it the rank of the pair.
 *
 *   i            0   1   2   3   4   5
 *   T            b  [a   n   a   n]  a
 *   R[2, i]      2  (1)  3   1   3   0
 *   R[2, i+2]    3  (1)  3   0  −1  −1
 *   R[4, i]      ·  [2]  ·   1   ·   0                                          */
#include "base/integers.h"
#include "panels/panel.h"
#include "panels/suffix_rows.h"
#include "trace/tables.h"

/* The listing's loop over the pairs, and the test that leads to a round. */
enum { LINE_OF_ROUND = 4, FIRST_LINE_OF_PAIR = 6, LAST_LINE_OF_PAIR = 9 };
enum { LABEL_PUNCTUATION = sizeof "R[, i+]" - 1 };

typedef struct {
    const Moment *moment;
    Tiles *rows;
    Index n;
    Index width;
    Index first_cell; /* of R's row for that width */
    Index written;    /* the cell of R that the event fills, or NOWHERE */
    Index suffix;     /* whose pair is in play, or NOWHERE */
} Round;

static bool is_at_pair(const Moment *moment)
{
    const Event *event = moment->event;
    if (event->line == EVENT_NO_LINE) /* a question's scene */
        return event->type == EVENT_WRITE;
    return event->line >= FIRST_LINE_OF_PAIR && event->line <= LAST_LINE_OF_PAIR &&
           (moment->is_revealed || event->line > FIRST_LINE_OF_PAIR);
}

static Round round_of(Tiles *rows, const Moment *moment)
{
    const Problem *problem = moment->problem;
    const int table = table_with_label(problem->algorithm, "R");
    const Axis widths = table_layout(problem, table).rows;
    const Index row =
        max_int64(0, axis_place(&widths, value_number(moment_variable(moment, 'w', 1))));
    const TableCell filled = cell_filled_by(problem, moment->event);
    return (Round){.moment = moment,
                   .rows = rows,
                   .n = problem->text.length,
                   .width = axis_heading(&widths, row).number,
                   .first_cell = row * problem->text.length,
                   .written = filled.table == table ? filled.cell : NOWHERE,
                   .suffix = is_at_pair(moment) ? suffix_variable(moment, 'i') : NOWHERE};
}

static void put_rank(const Round *round, TileRow *row, Index column, Index cell)
{
    const Moment *moment = round->moment;
    const Index rank = suffix_cell(moment, "R", cell, moment->step);
    const bool is_written = cell == round->written;
    const Style style = is_written ? STYLE_WRITTEN : rank == NOWHERE ? STYLE_DIM : STYLE_PLAIN;
    Tile *tile = rank != NOWHERE ? row_put_number(row, column, style, rank)
                                 : row_put_empty(row, column, style, is_written);
    tile->use = is_written ? USE_WRITTEN : USE_NONE;
}

/* The ranks from that cell on, as far as they go, and then the rank past the end. */
static TileRow *add_ranks(const Round *round, const char *label, Index first_cell, Index count)
{
    TileRow *row = tiles_add_row(round->rows, ROW_CELLS, label);
    row->columns = (Range){0, round->n};
    FOR_DESCRIBED (i, &round->rows->across, row->columns) {
        if (i < count)
            put_rank(round, row, i, first_cell + i);
        else
            row_put_number(row, i, STYLE_DIM, moment_variable(round->moment, 'e', -1));
    }
    return row;
}

static void mark_as_read(TileRow *row, Index column)
{
    Tile *tile = row_tile(row, column);
    if (tile != NULL) {
        tile->style = STYLE_READ;
        tile->use = USE_READ;
    }
}

/* Not before the test has asked for a round, nor after the last. */
static bool has_pairs(const Moment *moment)
{
    const Event *event = moment->event;
    if (event->line == LINE_OF_ROUND)
        return moment->is_revealed && event->holds;
    return event->line == EVENT_NO_LINE
               ? moment_variable(moment, 'w', 0) > 0
               : event->line > LINE_OF_ROUND &&
                     (event->line <= LAST_LINE_OF_PAIR || !moment->is_revealed);
}

static void describe(Forms *forms, const Moment *moment)
{
    const Symbols T = moment->problem->text;
    const Range columns = {0, max_int64(1, T.length)};
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.doubling", columns, (Range){0})->tiles;
    const Round round = round_of(rows, moment);
    const Index i = round.suffix;
    const long long w = round.width;
    const Range prefix = {i, i != NOWHERE ? min_int64(round.n, i + 2 * round.width) : i};
    rows->label_width = LABEL_PUNCTUATION + 2 * decimal_width(round.n);
    rows->cell_width = max_int(decimal_width(-1), decimal_width(round.n - 1));
    rows->across.action = i != NOWHERE ? prefix : (Range){0};
    rows->action_varies = true;
    extent_pin(&rows->across, round.written != NOWHERE ? round.written % round.n : i);

    tiles_add_ruler(rows, "i", (Range){0, round.n}, 0, i);
    row_add_span(tiles_add_symbols(rows, "T", 0, STYLE_PLAIN, T), SPAN_WINDOW, prefix,
                 STYLE_CURRENT);
    mark_as_read(add_ranks(&round, forms_format(forms, "R[%lld, i]", w), round.first_cell, round.n),
                 i);
    if (!has_pairs(moment)) {
        tiles_add_row(rows, ROW_CELLS, NULL);
        tiles_add_row(rows, ROW_CELLS, NULL);
        return;
    }
    mark_as_read(add_ranks(&round, forms_format(forms, "R[%lld, i+%lld]", w, w),
                           round.first_cell + round.width, round.n - round.width),
                 i);
    add_ranks(&round, forms_format(forms, "R[%lld, i]", 2 * w), round.first_cell + round.n,
              round.n);
}

const Panel PICTURE_DOUBLING = {"doubling", describe};
