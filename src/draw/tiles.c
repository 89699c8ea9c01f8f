#include "draw/tiles.h"

#include "base/integers.h"
#include "draw/forms.h"

#include <string.h>

void extent_pin(Extent *extent, Index index)
{
    for (int i = 0; i < extent->pin_count; i++)
        if (extent->pins[i] == index)
            return;
    if (range_has(extent->all, index) && extent->pin_count < MOST_PINS)
        extent->pins[extent->pin_count++] = index;
}

/* The first from `index` on that is within reach of `centre`, or INT64_MAX. */
static Index next_near(const Extent *extent, Index centre, Index index)
{
    centre = max_int64(extent->all.from, min_int64(centre, extent->all.to - 1));
    const Index next = max_int64(index, max_int64(extent->all.from, centre - extent->reach));
    return next <= centre + extent->reach && next < extent->all.to ? next : INT64_MAX;
}

Index extent_next(const Extent *extent, Index index)
{
    Index next = next_near(extent, extent->action.from, index);
    for (int i = 0; i < extent->pin_count && next > index; i++)
        next = min_int64(next, next_near(extent, extent->pins[i], index));
    return next;
}

TileRow *tiles_add_row(Tiles *tiles, RowKind kind, const char *label)
{
    TileRow *row = forms_allocate(tiles->forms, sizeof *row);
    *row =
        (TileRow){kind, .label_style = STYLE_DIM, .note_style = STYLE_DIM, .forms = tiles->forms};
    row->label = label != NULL ? forms_name(tiles->forms, label) : NULL;
    ARRAY_PUSH(&tiles->rows, row);
    return row;
}

TileRow *tiles_add_headed_row(Tiles *tiles, Index index, Value heading)
{
    TileRow *row = tiles_add_row(tiles, ROW_CELLS, NULL);
    row->index = index;
    row->label = forms_value(tiles->forms, heading);
    row->label_style = STYLE_STRONG;
    return row;
}

TileRow *tiles_add_ruler(Tiles *tiles, const char *label, Range columns, Index first_number,
                         Index cursor)
{
    TileRow *row = tiles_add_row(tiles, ROW_RULER, label);
    row->columns = columns;
    FOR_DESCRIBED (column, &tiles->across, columns)
        row_put_number(row, column, column == cursor ? STYLE_STRONG : STYLE_DIM,
                       first_number + column - columns.from);
    return row;
}

TileRow *tiles_add_symbols(Tiles *tiles, const char *label, Index column, Style style,
                           Symbols symbols)
{
    TileRow *row = tiles_add_row(tiles, ROW_CELLS, label);
    row->columns = (Range){column, column + symbols.length};
    FOR_DESCRIBED (i, &tiles->across, row->columns)
        row_put_symbol(row, i, style, symbols.at[i - column]);
    return row;
}

/* The place of the first tile that is not before that column. */
static size_t place_of(const TileRow *row, Index column)
{
    size_t low = 0;
    size_t high = row->tiles.count;
    if (high > 0 && row->tiles.at[high - 1].column < column)
        return high;
    if (high > 0) { /* most rows have no gaps */
        const uint64_t guess = (uint64_t)column - (uint64_t)row->tiles.at[0].column;
        if (guess < high && row->tiles.at[guess].column == column)
            return (size_t)guess;
    }
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (row->tiles.at[middle].column < column)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Tile *row_tile(const TileRow *row, Index column)
{
    const size_t place = place_of(row, column);
    const bool is_there = place < row->tiles.count && row->tiles.at[place].column == column;
    return is_there ? &row->tiles.at[place] : NULL;
}

static Tile *put(TileRow *row, Tile tile)
{
    const size_t place = place_of(row, tile.column);
    if (place >= row->tiles.count) {
        ARRAY_PUSH(&row->tiles, tile);
    } else if (row->tiles.at[place].column != tile.column) {
        ARRAY_PUSH(&row->tiles, tile);
        memmove(&row->tiles.at[place + 1], &row->tiles.at[place],
                (row->tiles.count - 1 - place) * sizeof tile);
    }
    row->tiles.at[place] = tile;
    if (row->columns.from >= row->columns.to)
        row->columns = range_of_one(tile.column);
    row->columns = (Range){min_int64(row->columns.from, tile.column),
                           max_int64(row->columns.to, tile.column + 1)};
    return &row->tiles.at[place];
}

Tile *row_put(TileRow *row, Index column, Style style, const char *words)
{
    Buffer copy = {0};
    buffer_add(&copy, words);
    return put(row, (Tile){column, forms_take(row->forms, &copy), TILE_WORDS, style});
}

Tile *row_put_number(TileRow *row, Index column, Style style, int64_t number)
{
    const char *text = forms_value(row->forms, value_number(number));
    return put(row, (Tile){column, text, TILE_NUMBER, style});
}

Tile *row_put_symbol(TileRow *row, Index column, Style style, Symbol symbol)
{
    const char *text = forms_value(row->forms, value_symbol(symbol, 0));
    return put(row, (Tile){column, text, TILE_SYMBOLS, style});
}

Tile *row_put_word(TileRow *row, Index column, Style style, Symbols word)
{
    const char *text = forms_value(row->forms, value_word(word.at, word.length));
    return put(row, (Tile){column, text, TILE_SYMBOLS, style});
}

Tile *row_put_empty(TileRow *row, Index column, Style style, bool is_asked)
{
    return put(row, (Tile){column, is_asked ? "?" : "·", TILE_EMPTY, style});
}

void row_use(TileRow *row, Index column, TileUse use)
{
    Tile *tile = row_tile(row, column);
    if (tile != NULL)
        tile->use = use;
}

void row_add_span(TileRow *row, SpanKind kind, Range columns, Style style)
{
    if (columns.from < columns.to)
        ARRAY_PUSH(&row->spans, (Span){columns, kind, style});
}
