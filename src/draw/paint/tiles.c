/* Rows and grids: which rows are shown, and the links between their tiles. */
#include "base/integers.h"
#include "draw/lines.h"
#include "draw/paint/painters.h"
#include "draw/paint/strip_row.h"

enum { TALLEST = 40, HIDDEN = -1 };

size_t tiles_heading_count(const Tiles *tiles)
{
    size_t count = 0;
    while (count < tiles->rows.count &&
           (tiles->rows.at[count]->kind == ROW_RULER || tiles->rows.at[count]->kind == ROW_HEADING))
        count++;
    return count;
}

static int fold_count(Area area, const Tiles *tiles)
{
    int count = 0;
    for (Index first = tiles->across.all.from; count < tiles->folds && first < tiles->across.all.to;
         count++) {
        Strip strip = strip_of_fold(area, tiles, first);
        first = strip.shown.to;
        strip_free(&strip);
    }
    return max_int(1, count);
}

static int rows_of(Area area, const Form *form)
{
    const Tiles *tiles = &form->tiles;
    if (form->kind == FORM_ROWS)
        return (int)tiles->rows.count * fold_count(area, tiles);
    const Index most = min_int64(TALLEST, tiles->down.reach);
    return (int)tiles_heading_count(tiles) + (int)min_int64(range_length(tiles->down.all), most);
}

/* Blank rows that are spare go first, all at once. Then other spare ones go, from the bottom. */
static void place_rows(const Tiles *tiles, int height, int *ys)
{
    const bool is_tight = (int)tiles->rows.count > height;
    int excess = (int)tiles->rows.count - height;
    for (size_t i = 0; i < tiles->rows.count; i++) {
        const TileRow *row = tiles->rows.at[i];
        ys[i] = is_tight && row->is_spare && row->kind == ROW_SPANS ? HIDDEN : 0;
        excess -= ys[i] == HIDDEN;
    }
    for (size_t i = tiles->rows.count; i > 0 && excess > 0; i--)
        if (tiles->rows.at[i - 1]->is_spare && ys[i - 1] != HIDDEN) {
            ys[i - 1] = HIDDEN;
            excess--;
        }
    int y = 0;
    for (size_t i = 0; i < tiles->rows.count; i++)
        ys[i] = ys[i] == HIDDEN ? HIDDEN : y++;
}

/* Under its headings, a grid scrolls. ↑ and ↓ say that there is more, and … stands for a break. */
static void place_grid_rows(const Strip *strip, int *ys)
{
    const Tiles *tiles = strip->tiles;
    const size_t first = tiles_heading_count(tiles);
    const bool is_tight = (Index)first + range_length(tiles->down.all) > strip->area.height;
    int headings = 0;
    for (size_t i = 0; i < tiles->rows.count; i++)
        ys[i] = i < first && !(is_tight && tiles->rows.at[i]->is_spare) ? headings++ : HIDDEN;
    const Sight sight = sight_of(&tiles->down, max_int(1, strip->area.height - headings));
    const int x = strip->left - STRIP_MARGIN;
    int y = headings;
    for (const Range *part = sight.parts; part < sight.parts + sight.count; part++) {
        if (part > sight.parts)
            area_write(strip->area, 0, y++, STYLE_DIM, "…");
        for (size_t i = first; i < tiles->rows.count; i++)
            if (range_has(*part, tiles->rows.at[i]->index))
                ys[i] = y + (int)(tiles->rows.at[i]->index - part->from);
        y += (int)range_length(*part);
    }
    if (sight_span(&sight).to < tiles->down.all.to)
        area_write(strip->area, x, y - 1, STYLE_DIM, "↓");
    if (sight_span(&sight).from > tiles->down.all.from)
        overwrite(strip->area, x, headings, STYLE_DIM, "↑");
}

/* A link whose two tiles are in sight. */
typedef struct {
    const Slot *from, *to;
    int from_y, to_y;
    Style style;
} Way;

static int sign_of(int64_t number)
{
    return (number > 0) - (number < 0);
}

/* Between neighbours there is no room for a line, so an arrow stands before the first. */
static void paint_arrow(const Strip *strip, Way way, const Tile *tile)
{
    static const char *const ARROWS[3][3] = {{"↖", "↑", "↗"}, {"←", "·", "→"}, {"↙", "↓", "↘"}};
    const char *arrow = ARROWS[1 + way.to_y - way.from_y][1 + (way.to - way.from)];
    const int start = way.from->x + way.from->width - area_columns(strip->area, tile->text);
    const int x = start - 1 - (tile->use != USE_NONE && strip->gap > 1);
    area_erase(area_part(strip->area, x, way.from_y, 1, 1));
    area_repeat(strip->area, x, way.from_y, way.style, arrow, 1);
}

/* Along a blank row between the two:  ▲───────┘ */
static void paint_across(const Strip *strip, Way way, int lane)
{
    const int from_x = way.from->x + way.from->width - 1;
    const int to_x = way.to->x + way.to->width - 1;
    const int head_y = way.to_y - sign_of(way.to_y - way.from_y);
    line_down(strip->area, from_x, way.from_y, lane, way.style);
    if (from_x != to_x)
        line_across(strip->area, from_x, to_x, lane, way.style);
    line_down(strip->area, to_x, lane, way.to_y, way.style);
    overwrite(strip->area, to_x, head_y, way.style, way.to_y > way.from_y ? "▼" : "▲");
}

/* Up or down, between the two columns if they are apart, and else after the last. */
static void paint_along(const Strip *strip, Way way, int rank)
{
    const bool is_apart = llabs(way.to - way.from) > 1;
    const Slot *middle = way.from + (way.to - way.from) / 2;
    const int x = is_apart ? middle->x + middle->width / 2 : strip_end(strip) + 1 + rank;
    if (x >= strip->area.width)
        return;
    const int from_x = x < way.from->x ? way.from->x - 2 : way.from->x + way.from->width + 1;
    const int to_x = x < way.to->x ? way.to->x - 2 : way.to->x + way.to->width + 1;
    line_across(strip->area, from_x, x, way.from_y, way.style);
    if (way.from_y != way.to_y)
        line_down(strip->area, x, way.from_y, way.to_y, way.style);
    line_across(strip->area, x, to_x, way.to_y, way.style);
    overwrite(strip->area, to_x, way.to_y, way.style, x < way.to->x ? "▶" : "◀");
}

/* Links take turns at the blank rows between their ends. HIDDEN if there is none. */
static int lane_of(const Tiles *tiles, const int *ys, Way way, size_t rank)
{
    int lanes[TALLEST];
    size_t count = 0;
    for (size_t i = 0; i < tiles->rows.count && count < TALLEST; i++)
        if (tiles->rows.at[i]->kind == ROW_SPANS && ys[i] > min_int(way.from_y, way.to_y) &&
            ys[i] < max_int(way.from_y, way.to_y))
            lanes[count++] = ys[i];
    return count > 0 ? lanes[rank % count] : HIDDEN;
}

static void paint_link(const Strip *strip, const int *ys, size_t rank)
{
    const Link *link = &strip->tiles->links.at[rank];
    const Way way = {strip_slot(strip, link->from_column), strip_slot(strip, link->to_column),
                     ys[link->from_row], ys[link->to_row], link->style};
    const Tile *tile = row_tile(strip->tiles->rows.at[link->from_row], link->from_column);
    if (tile == NULL || way.from == NULL || way.to == NULL || way.from_y == HIDDEN ||
        way.to_y == HIDDEN)
        return;
    const int lane = lane_of(strip->tiles, ys, way, rank);
    if (abs(way.to_y - way.from_y) <= 1 && llabs(way.to - way.from) <= 1)
        paint_arrow(strip, way, tile);
    else if (lane != HIDDEN)
        paint_across(strip, way, lane);
    else
        paint_along(strip, way, (int)rank);
}

static void paint_strip(const Strip *strip, FormKind kind)
{
    const Tiles *tiles = strip->tiles;
    int *ys = allocate(tiles->rows.count, sizeof *ys);
    if (kind == FORM_GRID)
        place_grid_rows(strip, ys);
    else
        place_rows(tiles, strip->area.height, ys);
    for (size_t i = 0; i < tiles->links.count; i++)
        paint_link(strip, ys, i);
    for (size_t i = 0; i < tiles->rows.count; i++) {
        if (ys[i] >= strip->area.height)
            strip->area.canvas->clipped += tiles->rows.at[i]->tiles.count > 0;
        else if (ys[i] != HIDDEN)
            strip_paint_row(strip, ys[i], tiles->rows.at[i]);
    }
    free(ys);
}

static void paint_folds(Area area, const Form *form)
{
    const Tiles *tiles = &form->tiles;
    const int rows = (int)tiles->rows.count;
    const int count = clamp_int(area.height / max_int(1, rows), 1, fold_count(area, tiles));
    Index first = tiles->across.all.from;
    for (int fold = 0; fold < count; fold++) {
        Strip strip = strip_of_fold(area_below(area, fold * rows), tiles, first);
        paint_strip(&strip, form->kind);
        first = strip.shown.to;
        strip_free(&strip);
    }
}

static void paint_tiles(Area area, const Form *form)
{
    if (form->tiles.folds > 0) {
        paint_folds(area, form);
        return;
    }
    Strip strip = strip_create(area, &form->tiles);
    paint_strip(&strip, form->kind);
    strip_free(&strip);
}

const Painter PAINTER_OF_TILES = {rows_of, paint_tiles};
