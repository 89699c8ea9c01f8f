#include "trace/cells.h"

#include <string.h>

void cells_insert(Numbers *cells, size_t at, int64_t value)
{
    ARRAY_PUSH(cells, value);
    memmove(cells->at + at + 1, cells->at + at, (cells->count - 1 - at) * sizeof *cells->at);
    cells->at[at] = value;
}

void cells_remove(Numbers *cells, size_t at)
{
    cells->count--;
    memmove(cells->at + at, cells->at + at + 1, (cells->count - at) * sizeof *cells->at);
}

void cells_reverse(Numbers *cells)
{
    for (size_t i = 0, j = cells->count; i + 1 < j--; i++) {
        const int64_t first = cells->at[i];
        cells->at[i] = cells->at[j];
        cells->at[j] = first;
    }
}

bool cells_add_to_each(Numbers *cells, int64_t offset, int64_t lowest)
{
    bool ok = true;
    for (size_t i = 0; i < cells->count; i++)
        if (cells->at[i] != BLANK_CELL) {
            cells->at[i] += offset;
            ok = ok && cells->at[i] >= lowest;
        }
    return ok;
}
