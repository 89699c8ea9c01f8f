#include "draw/paint/strip_row.h"

#include "base/integers.h"
#include "draw/paint/painters.h"

#include <string.h>

enum { REMARK_GAP = 3, SPARSEST_NUMBERS = 5 };

/* A row where it is drawn. */
typedef struct {
    const Strip *strip;
    const TileRow *row;
    Area area; /* of that one line */
} Line;

/* A loop over a strip's slots, each as `slot`. */
#define FOR_SLOTS(strip)                                                                           \
    for (const Slot *slot = (strip)->slots.at; slot < (strip)->slots.at + (strip)->slots.count;    \
         slot++)

const char *use_bracket(TileUse use, bool is_closing)
{
    static const char *const BRACKETS[][2] = {[USE_NONE] = {"", ""},
                                              [USE_FOCUS] = {"[", "]"},
                                              [USE_READ] = {"(", ")"},
                                              [USE_WRITTEN] = {"[", "]"}};
    return BRACKETS[use][is_closing];
}

const char *flag_glyph(TileFlag flag)
{
    return flag == FLAG_WRONG ? "✗" : flag == FLAG_HIT ? "●" : "";
}

static int end_of(const Slot *slot)
{
    return slot->x + slot->width;
}

static const Tile *tile_in(const Line *line, const Slot *slot)
{
    return slot->is_break ? NULL : row_tile(line->row, slot->column);
}

/* Each tile is set against its slot's right edge. */
static int start_of(const Line *line, const Slot *slot)
{
    const Tile *tile = tile_in(line, slot);
    return end_of(slot) - (tile != NULL ? area_columns(line->area, tile->text) : 1);
}

static bool are_blank(const Line *line, int x, int count)
{
    for (int i = 0; i < count; i++) {
        const Cell *cell = area_cell(line->area, x + i, 0);
        if (cell == NULL || (cell->symbol != ' ' && cell->links == 0))
            return false;
    }
    return true;
}

/* Neighbours in a tight strip share a gap, and the first to come keeps it. */
static bool put_if_blank(const Line *line, int x, Style style, const char *text)
{
    const bool is_blank = are_blank(line, x, area_columns(line->area, text));
    if (is_blank)
        overwrite(line->area, x, 0, style, text);
    return is_blank;
}

static void paint_tiles(const Line *line)
{
    const Range columns = line->row->columns;
    FOR_SLOTS (line->strip) {
        const Tile *tile = tile_in(line, slot);
        if (tile != NULL)
            put_if_blank(line, start_of(line, slot), tile->style, tile->text);
        else if (slot->is_break && line->row->kind != ROW_SIGNS && columns.from < slot[1].column &&
                 columns.to > slot->column)
            put_if_blank(line, slot->x, STYLE_DIM, "…");
    }
}

/* Skips a number that would touch another. */
static void put_number(const Line *line, const Slot *slot, const Tile *tile)
{
    const int margin = line->strip->left - STRIP_MARGIN;
    const int x = max_int(start_of(line, slot), margin);
    const int from = max_int(x - 1, margin);
    if ((x == start_of(line, slot) || tile->style != STYLE_DIM) &&
        are_blank(line, from, x - from + area_columns(line->area, tile->text) + 1))
        area_write(line->area, x, 0, tile->style, tile->text);
}

/* Where the numbers are too wide for their columns, only the round ones are written. */
static void paint_ruler(const Line *line)
{
    int width = 0;
    int pitch = INT16_MAX;
    FOR_SLOTS (line->strip) {
        const Tile *tile = tile_in(line, slot);
        if (tile == NULL)
            continue;
        width = max_int(width, area_columns(line->area, tile->text) + 1);
        pitch = min_int(pitch, slot->width + line->strip->gap);
        if (tile->style != STYLE_DIM)
            put_number(line, slot, tile);
    }
    const int every = width <= pitch ? 1 : width <= 2 * pitch ? 2 : SPARSEST_NUMBERS;
    FOR_SLOTS (line->strip) {
        const Tile *tile = tile_in(line, slot);
        if (tile != NULL && tile->style == STYLE_DIM &&
            (tile->text[strlen(tile->text) - 1] - '0') % every == 0)
            put_number(line, slot, tile);
    }
}

static void paint_flags(const Line *line)
{
    FOR_SLOTS (line->strip) {
        const Tile *tile = tile_in(line, slot);
        if (tile != NULL && tile->flag != FLAG_NOTHING)
            put_if_blank(line, end_of(slot), tile->style, flag_glyph(tile->flag));
    }
}

/* Either slot may be NULL, if that end is out of sight. */
static void put_brackets(const Line *line, const Slot *first, const Slot *last, Style style,
                         const char *opening, const char *closing)
{
    if (first != NULL)
        put_if_blank(line, start_of(line, first) - 1, style, opening);
    if (last != NULL)
        put_if_blank(line, end_of(last), style, closing);
}

static void paint_use(const Line *line, TileUse use)
{
    FOR_SLOTS (line->strip) {
        const Tile *tile = tile_in(line, slot);
        if (tile == NULL || tile->use != use)
            continue;
        const Style style = use == USE_WRITTEN ? STYLE_WRITTEN : tile->style;
        put_brackets(line, slot, slot, style, use_bracket(use, false), use_bracket(use, true));
    }
}

/* Fills what is blank from the one column up to the other. */
static void fill(const Line *line, int from_x, int to_x, Style style, const char *glyph)
{
    for (int x = from_x; x < to_x; x++)
        put_if_blank(line, x, style, glyph);
}

static void paint_stretch(const Line *line, const Span *span)
{
    FOR_SLOTS (line->strip) {
        if (!range_has(span->columns, slot->column))
            continue;
        const bool is_first = slot == line->strip->slots.at || slot->column == span->columns.from;
        const int x = end_of(slot) - 1;
        if (span->kind == SPAN_TRAIL && !slot->is_break)
            put_if_blank(line, end_of(slot) - area_columns(line->area, "→"), span->style, "→");
        else if (span->kind == SPAN_STRUCK)
            fill(line, is_first ? x : end_of(slot - 1), x + 2, span->style, "─");
        else if (span->kind == SPAN_MATCH)
            fill(line, is_first ? x : end_of(slot - 1), x + 1, span->style, "━");
        if (span->kind == SPAN_MATCH && slot->column == span->columns.from && !slot->is_break)
            overwrite(line->area, x, 0, span->style, "●");
    }
}

static void paint_span(const Line *line, const Span *span)
{
    const Slot *first = strip_slot(line->strip, span->columns.from);
    const Slot *last = strip_slot(line->strip, span->columns.to - 1);
    if (span->kind == SPAN_WINDOW || span->kind == SPAN_OPEN || span->kind == SPAN_KNOWN)
        put_brackets(line, first, last, span->style, span->kind == SPAN_KNOWN ? "(" : "[",
                     span->kind == SPAN_WINDOW ? "]" : ")");
    else
        paint_stretch(line, span);
}

static void mark_more(const Line *line)
{
    const Strip *strip = line->strip;
    const Range columns = line->row->columns;
    const bool folds = strip->tiles->folds > 1;
    if (columns.from < strip->shown.from && !folds)
        put_if_blank(line, strip->left - STRIP_MARGIN, STYLE_DIM, "‹");
    if (min_int64(columns.to, strip->tiles->across.all.to) > strip->shown.to)
        put_if_blank(line, strip_end(strip), STYLE_DIM, "›");
}

/* After the row's tiles, or else before them, or else not at all. */
static void paint_remark(const Line *line, const char *text)
{
    int from = line->area.width;
    int to = 0;
    FOR_SLOTS (line->strip) {
        if (tile_in(line, slot) != NULL || !are_blank(line, end_of(slot) - 1, 1)) {
            from = min_int(from, slot->x);
            to = end_of(slot);
        }
    }
    const int before = from - REMARK_GAP - area_columns(line->area, text);
    const Style style = line->row->note_style;
    if (to > 0 && !put_if_blank(line, to + REMARK_GAP, style, text) && before >= line->strip->left)
        put_if_blank(line, before, style, text);
}

/* One note follows the tiles. Several are columns of figures, at the right edge. */
static void paint_notes(const Line *line)
{
    const Strip *strip = line->strip;
    for (int k = 0; k < MOST_NOTES && line->row->notes[k] != NULL; k++) {
        const char *note = line->row->notes[k];
        const int end =
            line->area.width - (strip->note_count - 1 - k) * (strip->note_width + STRIP_MARGIN);
        const int x = strip->note_count > 1 ? end - area_columns(line->area, note)
                                            : strip_end(strip) + STRIP_MARGIN;
        area_write_fitted(line->area, x, 0, line->row->note_style, note);
    }
}

void strip_paint_row(const Strip *strip, int y, const TileRow *row)
{
    const Line line = {strip, row, area_part(strip->area, 0, y, strip->area.width, 1)};
    if (row->label != NULL)
        area_write_fitted(area_part(line.area, 0, 0, strip->left - STRIP_MARGIN, 1), 0, 0,
                          row->label_style, row->label);
    if (row->kind == ROW_RULER)
        paint_ruler(&line);
    else
        paint_tiles(&line);
    paint_flags(&line);
    paint_use(&line, USE_WRITTEN);
    paint_use(&line, USE_FOCUS);
    paint_use(&line, USE_READ);
    for (size_t i = 0; i < row->spans.count; i++)
        paint_span(&line, &row->spans.at[i]);
    if (row->kind == ROW_CELLS && range_length(row->columns) > 0)
        mark_more(&line);
    if (row->remark != NULL)
        paint_remark(&line, row->remark);
    paint_notes(&line);
}
