/* A grid of phrases. One that is too long is cut short, since a slide has no rows to spare. */
#include "base/integers.h"
#include "draw/lines.h"
#include "draw/paint/painters.h"
#include "draw/prose.h"

#include <string.h>

enum { MOST_COLUMNS = 12, INDENT = 2, GAP = 3 };

static const char MATCH_SAMPLE[] = "●━━";

typedef struct {
    int x[MOST_COLUMNS + 1]; /* the last is where a further column would start */
    int count;
} Columns;

/* With its brackets, and without the signs for emphasis. The caller frees it. */
static Buffer shown_text(const Tile *tile)
{
    Buffer text = {0};
    buffer_add(&text, use_bracket(tile->use, false));
    for (const char *byte = tile->text; *byte != '\0'; byte++)
        if (*byte != PROSE_EMPHASIS[0])
            buffer_add_char(&text, *byte);
    buffer_add(&text, use_bracket(tile->use, true));
    buffer_add(&text, flag_glyph(tile->flag));
    return text;
}

static int column_width(Area area, const Tiles *tiles, Index column)
{
    int width = column + 1 < tiles->across.all.to ? tiles->cell_width : 0;
    for (size_t i = 0; i < tiles->rows.count; i++) {
        const Tile *tile = row_tile(tiles->rows.at[i], column);
        Buffer text = tile != NULL ? shown_text(tile) : (Buffer){0};
        width = max_int(width, area_columns(area, buffer_text(&text)));
        buffer_free(&text);
    }
    return width;
}

/* A table under headings is set in a little, unless it has labels. */
static int left_of(Area area, const Tiles *tiles)
{
    int width = tiles->label_width;
    for (size_t i = 0; i < tiles->rows.count; i++)
        if (tiles->rows.at[i]->label != NULL)
            width = max_int(width, area_columns(area, tiles->rows.at[i]->label));
    return width > 0 ? width + 1 : tiles_heading_count(tiles) > 0 ? INDENT : 0;
}

/* The widest column gives way. */
static Columns columns_of(Area area, const Tiles *tiles)
{
    Columns columns = {{left_of(area, tiles)}, (int)min_int64(tiles->across.all.to, MOST_COLUMNS)};
    int widths[MOST_COLUMNS] = {0};
    int total = columns.x[0] - GAP;
    for (int i = 0; i < columns.count; i++) {
        widths[i] = column_width(area, tiles, i);
        total += GAP + widths[i];
    }
    for (; total > area.width; total--) {
        int widest = 0;
        for (int i = 1; i < columns.count; i++)
            widest = widths[i] > widths[widest] ? i : widest;
        widths[widest]--;
    }
    for (int i = 0; i < columns.count; i++)
        columns.x[i + 1] = columns.x[i] + widths[i] + GAP;
    return columns;
}

/* What differs is coloured, and underlined in the row below if the area has one. */
static void mark_emphasis(Area cell, const char *text)
{
    bool differs = false;
    for (int x = 0; *text != '\0'; differs = !differs) {
        const size_t length = strcspn(text, PROSE_EMPHASIS);
        char *piece = copy_bytes(text, length);
        const Area place = area_part(cell, x, 0, area_columns(cell, piece), cell.height);
        if (differs) {
            area_restyle(area_part(place, 0, 0, place.width, 1), STYLE_MISMATCH);
            area_repeat(place, 0, 1, STYLE_MISMATCH, "‾", cell.height > 1 ? place.width : 0);
        }
        x += place.width;
        text += length + (text[length] != '\0');
        free(piece);
    }
}

static void paint_tile(Area cell, const Tile *tile, bool is_number)
{
    Buffer text = shown_text(tile);
    const int spare = cell.width - area_columns(cell, buffer_text(&text));
    area_write_fitted(cell, is_number ? max_int(0, spare) : 0, 0, tile->style, buffer_text(&text));
    if (strchr(tile->text, PROSE_EMPHASIS[0]) != NULL)
        mark_emphasis(cell, tile->text);
    buffer_free(&text);
}

static void paint_row(Area line, const Columns *columns, const TileRow *row)
{
    if (row->label != NULL)
        area_write(line, 0, 0, row->label_style, row->label);
    for (size_t i = 0; i < row->tiles.count; i++) {
        const Tile *tile = &row->tiles.at[i];
        if (tile->column >= columns->count)
            break;
        const int *x = &columns->x[tile->column];
        paint_tile(area_part(line, x[0], 0, x[1] - x[0] - GAP, line.height), tile,
                   tile->kind == TILE_NUMBER);
    }
    for (size_t i = 0; i < row->spans.count; i++)
        area_write(line, columns->x[0], 0, row->spans.at[i].style, MATCH_SAMPLE);
}

/* Where rows are short, it does without the rule under its headings. */
static int rows_of(Area area, const Form *form)
{
    (void)area;
    return (int)form->tiles.rows.count + (tiles_heading_count(&form->tiles) > 0);
}

static void paint_words(Area area, const Form *form)
{
    const Tiles *tiles = &form->tiles;
    const Columns columns = columns_of(area, tiles);
    const size_t ruled = area.height >= rows_of(area, form) ? tiles_heading_count(tiles) : 0;
    int y = 0;
    for (size_t i = 0; i < tiles->rows.count; i++) {
        const bool has_room_below =
            i + 1 < tiles->rows.count && tiles->rows.at[i + 1]->kind == ROW_SPANS;
        paint_row(area_part(area, 0, y++, area.width, 1 + has_room_below), &columns,
                  tiles->rows.at[i]);
        if (i + 1 == ruled)
            line_across(area, columns.x[0],
                        max_int(columns.x[0], columns.x[columns.count] - GAP - 1), y++,
                        STYLE_FRAME);
    }
}

const Painter PAINTER_OF_WORDS = {rows_of, paint_words};
