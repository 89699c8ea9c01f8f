#include "export/html_tiles_size.h"

#include "base/integers.h"
#include "export/html_forms.h"

enum {
    NARROWEST_TILE = 140,
    TILE_PADDING = 36,
    GUTTER = 12,
    CHARACTER = 61,
    SMALL_CHARACTER = 48, /* of a label or note */
    LABEL_PADDING = 90,
    NARROWEST_NOTE = 380,
    TABLE_PADDING = 50,
    ROW_OF_WORDS = 165,
    USUAL_ACTION = 10,       /* columns, at least */
    USUAL_PHRASE = 26,       /* characters */
    CHANGING_PHRASES = 2800, /* the width of a grid whose words come and go; they can wrap */
};

int tiles_row_height(RowKind kind)
{
    static const int HEIGHTS[] = {[ROW_CELLS] = 155,
                                  [ROW_RULER] = 100,
                                  [ROW_HEADING] = 130,
                                  [ROW_SIGNS] = 105,
                                  [ROW_SPANS] = 60};
    return HEIGHTS[kind];
}

int tiles_pitch(const Tiles *tiles)
{
    return tiles_width(tiles) + GUTTER;
}

int tiles_width(const Tiles *tiles)
{
    return max_int(NARROWEST_TILE, TILE_PADDING + CHARACTER * tiles->cell_width);
}

static int width_of(const char *text, int character)
{
    return text != NULL ? character * text_columns(text) : 0;
}

int tiles_label_width(const Tiles *tiles)
{
    int width = SMALL_CHARACTER * tiles->label_width;
    for (size_t i = 0; i < tiles->rows.count; i++)
        width = max_int(width, width_of(tiles->rows.at[i]->label, SMALL_CHARACTER));
    return width > 0 ? width + LABEL_PADDING : 0;
}

int tiles_note_width(const Tiles *tiles, int note)
{
    int width = note == 0 ? SMALL_CHARACTER * tiles->note_width : 0;
    for (size_t i = 0; i < tiles->rows.count; i++)
        width = max_int(width, width_of(tiles->rows.at[i]->notes[note], SMALL_CHARACTER));
    return width > 0 ? max_int(NARROWEST_NOTE, width + LABEL_PADDING) : 0;
}

static int phrases_width(const Tiles *tiles)
{
    int width = 0;
    FOR_DESCRIBED (column, &tiles->across, tiles->across.all) {
        int widest = CHARACTER * min_int(tiles->cell_width, USUAL_PHRASE);
        for (size_t i = 0; i < tiles->rows.count; i++) {
            const Tile *tile = row_tile(tiles->rows.at[i], column);
            widest = max_int(widest, tile != NULL ? width_of(tile->text, CHARACTER) : 0);
        }
        width += widest + LABEL_PADDING;
    }
    return width;
}

/* What a heading such as "other" takes beyond its tile. */
static int excess_of(const Tiles *tiles, const TileRow *row)
{
    int excess = 0;
    for (size_t i = 0; row->kind == ROW_HEADING && i < row->tiles.count; i++)
        excess += max_int(0, width_of(row->tiles.at[i].text, CHARACTER) - tiles_width(tiles));
    return excess;
}

Footprint html_measure_tiles(const Form *form)
{
    const Tiles *tiles = &form->tiles;
    const Range all = tiles->across.all;
    const int columns = (int)min_int64(range_length(all) - tiles->spare_columns, HTML_REACH);
    int margins = TABLE_PADDING + tiles_label_width(tiles);
    const Index steady = tiles->action_varies ? 0 : range_length(tiles->across.action);
    const int action = max_int(USUAL_ACTION, (int)min_int64(steady, columns) + 1);
    int height = TABLE_PADDING;
    for (int note = 0; note < MOST_NOTES; note++)
        margins += tiles_note_width(tiles, note);
    for (size_t i = 0; i < tiles->rows.count; i++) {
        const TileRow *row = tiles->rows.at[i];
        height += tiles->has_words ? ROW_OF_WORDS : tiles_row_height(row->kind) + GUTTER;
        margins += form->room > 0 || tiles->has_words ? 0 : excess_of(tiles, row);
    }
    if (tiles->has_words) {
        const int width = form->room > 0 ? CHANGING_PHRASES : margins + phrases_width(tiles);
        return (Footprint){width, height, min_int(width, CHANGING_PHRASES)};
    }
    const int pitch = tiles_pitch(tiles);
    return (Footprint){margins + columns * pitch, height,
                       margins + min_int(action, columns) * pitch,
                       margins + (int)min_int64(range_length(all), HTML_REACH) * pitch};
}

int tiles_rise(const Tiles *tiles, size_t from, size_t to)
{
    int rise = 0;
    for (size_t i = from < to ? from : to; i < (from < to ? to : from); i++)
        rise += GUTTER + (tiles_row_height(tiles->rows.at[i]->kind) +
                          tiles_row_height(tiles->rows.at[i + 1]->kind)) /
                             2;
    return from < to ? rise : -rise;
}

int tiles_remark_width(const TileRow *row)
{
    return width_of(row->remark, SMALL_CHARACTER);
}
