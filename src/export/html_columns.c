#include "export/html_columns.h"

#include "base/integers.h"
#include "export/html_forms.h"

enum { MANY_ROWS = 40, ABRIDGED_START = 6 };

static bool is_described(const Extent *extent, Index index)
{
    return extent_next(extent, index) == index;
}

Extent columns_in_use(const Tiles *tiles)
{
    Extent across = tiles->across;
    across.all.to -= tiles->spare_columns;
    for (size_t i = 0; i < tiles->rows.count; i++)
        across.all.to = max_int64(across.all.to,
                                  min_int64(tiles->rows.at[i]->columns.to, tiles->across.all.to));
    return across;
}

static Numbers whole_blocks(const Extent *across)
{
    Numbers columns = {0};
    Index end = across->all.from;
    for (Index from = extent_next(across, end); from < across->all.to;
         from = extent_next(across, from + COLUMN_BLOCK - modulo(from, COLUMN_BLOCK))) {
        const Index to =
            min_int64(from + COLUMN_BLOCK - modulo(from, COLUMN_BLOCK), across->all.to);
        const bool starts_block = modulo(from, COLUMN_BLOCK) == 0 || from == across->all.from;
        if (!starts_block || !is_described(across, to - 1))
            continue;
        if (from > end)
            ARRAY_PUSH(&columns, ELLIPSIS);
        for (end = from; end < to; end++)
            ARRAY_PUSH(&columns, end);
    }
    if (end < across->all.to)
        ARRAY_PUSH(&columns, ELLIPSIS);
    return columns;
}

static bool is_pinned(const Extent *extent, Index index)
{
    const int pin = html_pin_of(extent, index);
    return pin >= 0 && pin < MOST_PINS; /* and not only an end of the action */
}

static Numbers start_and_pins(const Extent *across)
{
    Numbers columns = {0};
    FOR_DESCRIBED (column, across, across->all)
        if (column < across->all.from + ABRIDGED_START || is_pinned(across, column))
            ARRAY_PUSH(&columns, column);
        else if (columns.count == 0 || columns.at[columns.count - 1] != ELLIPSIS)
            ARRAY_PUSH(&columns, ELLIPSIS);
    return columns;
}

/* The sorted suffixes of a sentence have ten thousand tiles, which no browser lays out in time for
 * the next step. So many rows get only their first two blocks, and those with a pin. Where both
 * ends are pinned, as with its rotations, no screen could show even that much. */
Numbers columns_on_show(const Tiles *tiles, Extent across, bool is_for_screen)
{
    if (!is_for_screen || tiles->rows.count <= MANY_ROWS || across.all.from != 0)
        return whole_blocks(&across);
    if (across.all.to > COLUMN_BLOCK && is_pinned(&across, 0) &&
        is_pinned(&across, across.all.to - 1))
        return start_and_pins(&across);
    across.reach = COLUMN_BLOCK;
    across.action = range_of_one(COLUMN_BLOCK);
    return whole_blocks(&across);
}
