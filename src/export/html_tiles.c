/* Rows and grids as tables. */
#include "base/integers.h"
#include "export/html_columns.h"
#include "export/html_forms.h"
#include "export/html_tiles_size.h"
#include "export/html_words.h"

#include <string.h>

enum {
    FOLD = 10,         /* columns that stay together where a table folds on a screen, */
    PAPER_WIDTH = 6000 /* and the width at which it has to on paper, in the least type */
};

enum { LONGEST_KEYED = 10, KEY_SIZE = sizeof "look" + LONGEST_KEYED };

static const char *const ROW_NAMES[] = {[ROW_CELLS] = "cells",
                                        [ROW_RULER] = "ruler",
                                        [ROW_HEADING] = "heading",
                                        [ROW_SIGNS] = "signs",
                                        [ROW_SPANS] = "spans"};

typedef struct {
    Html *html;
    const Tiles *tiles;
    Extent across;
    Numbers columns;
    int notes;     /* the columns of them */
    bool is_first; /* of the parts of a folded table */
    bool is_last;
} Sheet;

static bool is_heading(const TileRow *row)
{
    return row->kind == ROW_RULER || row->kind == ROW_HEADING;
}

static bool has_span(const TileRow *row, Index column)
{
    for (size_t i = 0; i < row->spans.count; i++)
        if (range_has(row->spans.at[i].columns, column))
            return true;
    return false;
}

static void set_title(Html *html, const char *key)
{
    html_set(html, "title", catalog_text(html->voice->language, key));
}

/* Each cell draws its own stretch of a span, so that spans scroll, fold and print with it. */
static void add_spans(Html *html, const TileRow *row, Index column)
{
    static const char *const NAMES[] = {
        [SPAN_WINDOW] = "window", [SPAN_OPEN] = "open",   [SPAN_KNOWN] = "known",
        [SPAN_STRUCK] = "struck", [SPAN_MATCH] = "match", [SPAN_TRAIL] = "trail",
        [SPAN_UNREAD] = "unread"};
    for (size_t i = 0; i < row->spans.count; i++) {
        const Span *span = &row->spans.at[i];
        if (!range_has(span->columns, column))
            continue;
        html_open(html, "i", NULL);
        html_set_format(html, "class", "span %s %s%s%s", NAMES[span->kind],
                        html_class_of(span->style), column == span->columns.from ? " from" : "",
                        column == span->columns.to - 1 ? " to" : "");
        if (span->kind == SPAN_MATCH && column == span->columns.from) {
            html_set(html, "role", "img");
            set_title(html, "legend.found");
        }
        html_close(html);
    }
}

static bool is_negative(const Tile *tile)
{
    return tile->kind == TILE_NUMBER && tile->text != NULL && strstr(tile->text, "−") != NULL;
}

static void set_tile(Html *html, const Tile *tile, bool holds_more)
{
    static const char *const KINDS[] = {[TILE_WORDS] = "phrase",
                                        [TILE_SYMBOLS] = "symbols",
                                        [TILE_NUMBER] = "number",
                                        [TILE_EMPTY] = "empty"};
    static const char *const USES[] = {[USE_NONE] = "",
                                       [USE_FOCUS] = " used focus",
                                       [USE_READ] = " used read",
                                       [USE_WRITTEN] = " used written"};
    static const char *const FLAGS[] = {
        [FLAG_NOTHING] = "", [FLAG_WRONG] = " wrong", [FLAG_HIT] = " hit"};
    Buffer classes = {0};
    buffer_add(&classes, KINDS[tile->kind]);
    buffer_add(&classes, is_negative(tile) ? " negative" : "");
    buffer_add(&classes, tile->style != STYLE_PLAIN ? " " : "");
    buffer_add(&classes, html_class_of(tile->style));
    buffer_add(&classes, USES[tile->use]);
    buffer_add(&classes, FLAGS[tile->flag]);
    buffer_add(&classes, holds_more ? " holds" : "");
    html_set(html, "class", buffer_text(&classes));
    buffer_free(&classes);
    if (tile->use != USE_NONE)
        set_title(html, tile->use == USE_READ ? "legend.read" : "legend.written");
    if (tile->name != NULL)
        html_set(html, "data-name", tile->name);
}

static void add_tile_text(Html *html, const TileRow *row, const Tile *tile)
{
    if (tile->kind != TILE_WORDS) {
        html_add_text(html, tile->text);
    } else if (row->kind == ROW_SIGNS && strcmp(tile->text, "│") == 0) {
        html_open(html, "i", "tie");
        html_set(html, "role", "img");
        set_title(html, "legend.known");
        html_close(html);
    } else {
        html_add_prose(html, tile->text);
    }
}

/* One tile of a column is enough to bring it into sight. */
static bool is_topmost(const Tiles *tiles, size_t y, Index column)
{
    while (y-- > 0)
        if (row_tile(tiles->rows.at[y], column) != NULL)
            return false;
    return true;
}

static void add_cell(const Sheet *sheet, size_t y, Index column)
{
    Html *html = sheet->html;
    const TileRow *row = sheet->tiles->rows.at[y];
    const Tile *tile = row_tile(row, column);
    const bool heads = is_heading(row) && tile != NULL;
    html_open(html, heads ? "th" : "td", tile == NULL ? "bare" : NULL);
    if (heads)
        html_set(html, "scope", "col");
    if (tile != NULL) {
        const int pin = html_pin_of(&sheet->across, column);
        set_tile(html, tile, has_span(row, column) || sheet->tiles->links.count > 0);
        if (pin >= 0 && is_topmost(sheet->tiles, y, column))
            html_set_number(html, "data-pin", pin);
        add_tile_text(html, row, tile);
    }
    add_spans(html, row, column);
    html_add_links(html, sheet->tiles, y, column);
    html_close(html);
}

/* Nearly all cells have only a text and a look, and then these are their key. */
static bool make_key(char key[KEY_SIZE], const Sheet *sheet, const TileRow *row, Index column)
{
    const Tile *tile = row_tile(row, column);
    if (tile == NULL || tile->kind == TILE_WORDS || tile->use != USE_NONE || tile->name != NULL ||
        sheet->tiles->links.count > 0 || has_span(row, column) ||
        html_pin_of(&sheet->across, column) >= 0)
        return false;
    *key++ = is_heading(row) ? 'h' : 'd';
    *key++ = (char)('a' + tile->kind);
    *key++ = (char)('a' + tile->style);
    *key++ = (char)('a' + tile->flag);
    for (size_t i = 0; i <= LONGEST_KEYED; i++)
        if ((key[i] = tile->text[i]) == '\0')
            return true;
    return false;
}

static void add_or_repeat_cell(const Sheet *sheet, size_t y, Index column)
{
    char key[KEY_SIZE];
    const bool has_key = make_key(key, sheet, sheet->tiles->rows.at[y], column);
    if (has_key && html_repeat(sheet->html, key))
        return;
    add_cell(sheet, y, column);
    if (has_key)
        html_remember(sheet->html, key);
}

/* Whether the row goes on in the columns that the ellipsis at that place stands for. */
static bool goes_on(const Sheet *sheet, const TileRow *row, size_t place)
{
    const Numbers *columns = &sheet->columns;
    return (row->kind == ROW_CELLS || row->kind == ROW_HEADING) &&
           (place == 0 || row->columns.to > columns->at[place - 1] + 1) &&
           (place + 1 == columns->count || row->columns.from < columns->at[place + 1]);
}

static bool is_blank(const Sheet *sheet, const TileRow *row, size_t place)
{
    const Index column = sheet->columns.at[place];
    return column == ELLIPSIS ? !goes_on(sheet, row, place)
                              : row_tile(row, column) == NULL && !has_span(row, column);
}

static size_t blanks_from(const Sheet *sheet, const TileRow *row, size_t place)
{
    size_t end = place;
    while (end < sheet->columns.count && is_blank(sheet, row, end))
        end++;
    return end - place;
}

static void add_remark(Html *html, const TileRow *row, const char *classes)
{
    html_open(html, "span", classes);
    html_add_styled(html, "span", row->note_style, row->remark);
    html_close(html);
}

/* A remark follows the tiles, unless only the blanks before them have room for it. */
static bool remark_leads(const Sheet *sheet, const TileRow *row)
{
    const size_t count = sheet->columns.count;
    const size_t needed = (size_t)(tiles_remark_width(row) / tiles_pitch(sheet->tiles)) + 1;
    size_t after = 0;
    while (after < count && is_blank(sheet, row, count - 1 - after))
        after++;
    return row->remark != NULL && after < needed && blanks_from(sheet, row, 0) >= needed;
}

/* Returns whether the row's remark has found a place. */
static bool add_cells(const Sheet *sheet, size_t y)
{
    Html *html = sheet->html;
    const TileRow *row = sheet->tiles->rows.at[y];
    const bool leads = remark_leads(sheet, row);
    bool has_remarked = row->remark == NULL;
    html_open(html, "", NULL);
    for (size_t place = 0; place < sheet->columns.count; place++) {
        const Index column = sheet->columns.at[place];
        const size_t blanks = blanks_from(sheet, row, place);
        if (!row->slides && place > 0 && modulo(column, COLUMN_BLOCK) == 0) {
            html_close(html);
            html_open(html, "", NULL);
        }
        if (blanks > 0) {
            html_open(html, "td", "blank");
            html_set_number(html, "colspan", (int64_t)blanks);
            if (!has_remarked && (leads || (place > 0 && place + blanks == sheet->columns.count))) {
                add_remark(html, row, leads ? "remark leads" : "remark");
                has_remarked = true;
            }
            html_close(html);
            place += blanks - 1;
        } else if (column == ELLIPSIS) {
            html_add_element(html, "td", "more", "…");
        } else {
            add_or_repeat_cell(sheet, y, column);
        }
    }
    html_close(html);
    return has_remarked;
}

static void add_row(const Sheet *sheet, size_t y, bool is_grid)
{
    Html *html = sheet->html;
    const TileRow *row = sheet->tiles->rows.at[y];
    const int pin = is_grid && !is_heading(row) ? html_pin_of(&sheet->tiles->down, row->index) : -1;
    html_open(html, "tr", ROW_NAMES[row->kind]);
    if (row->slides && row->columns.from < row->columns.to)
        html_set_number(html, "data-place", row->columns.from);
    if (pin >= 0)
        html_set_number(html, "data-pin", pin);
    const bool has_label = row->label != NULL && row->label[0] != '\0';
    html_open(html, has_label ? "th" : "td", "name");
    if (has_label) {
        html_set(html, "scope", "row");
        html_add_element(html, "span", html_class_of(row->label_style), row->label);
    }
    html_close(html);
    const bool has_remarked = add_cells(sheet, y);
    html_open(html, "td", "end");
    if (!has_remarked && sheet->is_last)
        add_remark(html, row, "remark");
    html_close(html);
    for (int note = 0; note < sheet->notes && sheet->is_last; note++) {
        html_open(html, "td", "aside");
        html_add_styled(html, "span", row->note_style, row->notes[note]);
        html_close(html);
    }
    html_close(html);
}

/* As in a race: rows that slide, each with its counts, which have to stay in sight. */
static bool has_lanes(const Tiles *tiles)
{
    for (size_t i = 0; i < tiles->rows.count; i++)
        if (tiles->rows.at[i]->slides && tiles->rows.at[i]->notes[MOST_NOTES - 1] != NULL)
            return true;
    return false;
}

static void add_table(const Sheet *sheet, const Form *form)
{
    Html *html = sheet->html;
    const Tiles *tiles = sheet->tiles;
    html_open(html, "table", NULL);
    html_set_format(html, "class", "%s%s%s",
                    !tiles->has_words       ? "tiles"
                    : tiles->cell_width > 0 ? "phrases steady"
                                            : "phrases",
                    sheet->is_first ? "" : " further", has_lanes(tiles) ? " lanes" : "");
    html_set(html, "aria-label", form->name);
    html_set_format(html, "style", "--tile:%d;--label:%d", tiles_width(tiles),
                    tiles_label_width(tiles));
    if (sheet->columns.count > 1 && sheet->columns.at[0] == ELLIPSIS)
        html_set_number(html, "data-skipped", sheet->columns.at[1] - tiles->across.all.from - 1);
    size_t y = 0;
    html_open(html, "thead", NULL);
    for (; y < tiles->rows.count && is_heading(tiles->rows.at[y]); y++)
        add_row(sheet, y, form->kind == FORM_GRID);
    html_close(html);
    html_open(html, "tbody", NULL);
    for (; y < tiles->rows.count; y++)
        add_row(sheet, y, form->kind == FORM_GRID);
    html_close(html);
    html_close(html);
}

/* Paper cannot scroll. */
static size_t columns_in_part(const Html *html, const Tiles *tiles)
{
    if (html->pieces == NULL && !tiles->has_words)
        return (size_t)max_int(1, (PAPER_WIDTH - tiles_label_width(tiles)) / tiles_pitch(tiles));
    return tiles->folds > 0 ? FOLD : SIZE_MAX;
}

void html_add_tiles(Html *html, const Form *form)
{
    const Extent across = columns_in_use(&form->tiles);
    const Numbers columns = columns_on_show(&form->tiles, across, html->pieces != NULL);
    const size_t most = columns_in_part(html, &form->tiles);
    Sheet sheet = {html, &form->tiles, across};
    for (int note = 0; note < MOST_NOTES; note++)
        if (tiles_note_width(sheet.tiles, note) > 0)
            sheet.notes = note + 1;
    for (size_t from = 0; from < columns.count; from += sheet.columns.count) {
        sheet.is_first = from == 0;
        sheet.is_last = columns.count - from <= most;
        sheet.columns = (Numbers){columns.at + from, sheet.is_last ? columns.count - from : most};
        add_table(&sheet, form);
    }
    free(columns.at);
}
