#include "draw/paint/strip.h"

#include "base/integers.h"

enum { USUAL_LABEL_WIDTH = 4, WIDEST_GAP = 3, READABLE_GAP = 2, CONTEXT = 2, FARTHEST = 1000 };

static int columns_of(Area area, const char *text)
{
    return text != NULL ? area_columns(area, text) : 0;
}

static Strip strip_without_slots(Area area, const Tiles *tiles)
{
    Strip strip = {area, tiles, .note_width = tiles->note_width};
    int label_width = tiles->label_width > 0 ? tiles->label_width : USUAL_LABEL_WIDTH;
    for (size_t i = 0; i < tiles->rows.count; i++) {
        const TileRow *row = tiles->rows.at[i];
        label_width = max_int(label_width, min_int(columns_of(area, row->label), area.width / 4));
        for (int k = 0; k < MOST_NOTES && row->notes[k] != NULL; k++) {
            strip.note_width = max_int(strip.note_width, columns_of(area, row->notes[k]));
            strip.note_count = max_int(strip.note_count, k + 1);
        }
    }
    strip.note_count = max_int(strip.note_count, strip.note_width > 0);
    strip.left = label_width + STRIP_MARGIN;
    return strip;
}

static int notes_width(const Strip *strip)
{
    return min_int(strip->note_count * (strip->note_width + STRIP_MARGIN), strip->area.width / 2);
}

/* For the tiles and the gaps between them. */
static int room_of(const Strip *strip)
{
    return strip->area.width - strip->left - STRIP_MARGIN - notes_width(strip);
}

static int least_width(const Tiles *tiles)
{
    return max_int(1, tiles->cell_width);
}

/* A ruler's numbers and the signs may reach into the gap before them. */
static int column_width(const Strip *strip, Index column)
{
    int width = least_width(strip->tiles);
    for (size_t i = 0; i < strip->tiles->rows.count; i++) {
        const TileRow *row = strip->tiles->rows.at[i];
        const Tile *tile =
            row->kind == ROW_CELLS || row->kind == ROW_HEADING ? row_tile(row, column) : NULL;
        if (tile != NULL)
            width = max_int(width, area_columns(strip->area, tile->text));
    }
    return width;
}

/* Without the gaps. Far beyond what any canvas shows, it is only an estimate. */
static int64_t width_of(const Strip *strip, Range range)
{
    const Index measured = min_int64(range_length(range), FARTHEST);
    int64_t width = (range_length(range) - measured) * least_width(strip->tiles);
    for (Index i = 0; i < measured; i++)
        width += column_width(strip, range.from + i);
    return width;
}

/* The widest gap, up to `most`, with which the columns fit; 0 if there is none. */
static int gap_for(const Strip *strip, Range range, int most)
{
    const Index gaps = max_int64(1, range_length(range) - 1);
    if (gaps * (least_width(strip->tiles) + 1) > room_of(strip))
        return 0;
    return (int)max_int64(0, min_int64(most, (room_of(strip) - width_of(strip, range)) / gaps));
}

static void add_slot(Strip *strip, Index column, bool is_break)
{
    const int x = strip->slots.count > 0 ? strip_end(strip) - 1 + strip->gap : strip->left;
    const int width = is_break ? area_columns(strip->area, "…") : column_width(strip, column);
    ARRAY_PUSH(&strip->slots, (Slot){column, is_break, x, width});
    strip->shown = (Range){strip->slots.at[0].column, column + 1};
}

static bool is_overfull(const Strip *strip)
{
    return strip->slots.count > 1 && strip_end(strip) - 1 - strip->left > room_of(strip);
}

/* Goes on to the right for as long as there is room. */
static void fill_up(Strip *strip, Index end)
{
    while (strip->shown.to < end && !is_overfull(strip))
        add_slot(strip, strip->shown.to, false);
    if (is_overfull(strip)) {
        strip->slots.count--;
        strip->shown.to--;
    }
}

/* Starts with as many as fit if none is wide, and takes fewer until those in sight do. */
static void choose_slots(Strip *strip, const Extent *extent)
{
    const int pitch = least_width(strip->tiles) + strip->gap;
    for (int room = max_int(1, (room_of(strip) + strip->gap) / pitch);; room--) {
        const Sight sight = sight_of(extent, room);
        strip->slots.count = 0;
        for (int i = 0; i < sight.count; i++) {
            if (i > 0)
                add_slot(strip, sight.parts[i - 1].to, true);
            for (Index column = sight.parts[i].from; column < sight.parts[i].to; column++)
                add_slot(strip, column, false);
        }
        if (!is_overfull(strip))
            break;
    }
    fill_up(strip, extent->all.to);
}

static Range needed_columns(const Tiles *tiles)
{
    const Range all = tiles->across.all;
    return (Range){all.from, max_int64(all.from + 1, all.to - tiles->spare_columns)};
}

Strip strip_create(Area area, const Tiles *tiles)
{
    Strip strip = strip_without_slots(area, tiles);
    Extent extent = tiles->across;
    const int widest = tiles->cell_width > 2 ? READABLE_GAP : WIDEST_GAP;
    if (range_length(extent.all) == 0 || gap_for(&strip, extent.all, widest) < READABLE_GAP)
        extent.all = needed_columns(tiles);
    strip.gap = gap_for(&strip, extent.all, widest);
    if (strip.gap == 0) {
        const Index wanted = range_length(extent.action) + CONTEXT + CONTEXT;
        const bool is_roomy =
            wanted * (least_width(tiles) + READABLE_GAP) <= room_of(&strip) + READABLE_GAP;
        strip.gap = is_roomy ? READABLE_GAP : 1;
    }
    for (int i = 0; i < extent.pin_count; i++)
        extent.all.to = max_int64(extent.all.to, extent.pins[i] + 1);
    choose_slots(&strip, &extent);
    return strip;
}

Strip strip_of_fold(Area area, const Tiles *tiles, Index first)
{
    Strip strip = strip_without_slots(area, tiles);
    strip.gap = READABLE_GAP;
    add_slot(&strip, first, false);
    fill_up(&strip, tiles->across.all.to);
    return strip;
}

void strip_free(Strip *strip)
{
    free(strip->slots.at);
}

int strip_width(Area area, const Tiles *tiles, int gap)
{
    const Strip strip = strip_without_slots(area, tiles);
    const Range columns = needed_columns(tiles);
    const int64_t width = width_of(&strip, columns) + gap * range_length(columns);
    return strip.left + (int)min_int64(width, INT16_MAX) + STRIP_MARGIN + notes_width(&strip);
}

const Slot *strip_slot(const Strip *strip, Index column)
{
    for (size_t i = 0; i < strip->slots.count; i++)
        if (strip->slots.at[i].column == column && !strip->slots.at[i].is_break)
            return &strip->slots.at[i];
    return NULL;
}

int strip_end(const Strip *strip)
{
    const Slot *last = &strip->slots.at[strip->slots.count - 1];
    return last->x + last->width + 1;
}
