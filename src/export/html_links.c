/* The arrows from tile to tile, as SVG. */
#include "export/html_forms.h"
#include "export/html_tiles_size.h"
#include "export/html_words.h"

enum { LINK_SWING = 70, LINK_HEAD = 24, LINK_BARB = 13 };

/* From the side of one tile to the side of the other, through the empty columns between them. */
static void draw_sideways(Html *html, const Tiles *tiles, int x, int rise)
{
    const int way = x > 0 ? 1 : -1;
    const int start = way * tiles_width(tiles) / 2;
    const int end = x - start - way * LINK_HEAD;
    html_open(html, "path", "line");
    html_set_format(html, "d", "M%d 0C%d 0 %d %d %d %d", start, end, start, rise, end, rise);
    html_close(html);
    html_open(html, "path", "head");
    html_set_format(html, "d", "M%d %dL%d %dv%dz", x - start, rise, end, rise - LINK_BARB,
                    2 * LINK_BARB);
    html_close(html);
}

/* From the top or bottom of one tile to that of the other. Within a row it swings below. */
static void draw_upright(Html *html, const Tiles *tiles, const Link *link, int x, int rise)
{
    const int leaves = rise >= 0 ? 1 : -1;
    const int arrives = rise > 0 ? 1 : -1;
    const int start = leaves * tiles_row_height(tiles->rows.at[link->from_row]->kind) / 2;
    const int tip = rise - arrives * tiles_row_height(tiles->rows.at[link->to_row]->kind) / 2;
    const int end = tip - arrives * LINK_HEAD;
    const int bend = rise == 0 ? start + LINK_SWING : (start + end) / 2;
    html_open(html, "path", "line");
    html_set_format(html, "d", "M0 %dC0 %d %d %d %d %d", start, bend, x, bend, x, end);
    html_close(html);
    html_open(html, "path", "head");
    html_set_format(html, "d", "M%d %dL%d %dh%dz", x, tip, x - LINK_BARB, end, 2 * LINK_BARB);
    html_close(html);
}

static bool has_gap_beside(const Tiles *tiles, const Link *link)
{
    const TileRow *row = tiles->rows.at[link->from_row];
    const Index across = link->to_column - link->from_column;
    return llabs(across) > 1 && row_tile(row, link->from_column + (across > 0 ? 1 : -1)) == NULL;
}

static void add_link(Html *html, const Tiles *tiles, const Link *link)
{
    const int x = (int)(link->to_column - link->from_column) * tiles_pitch(tiles);
    const int rise = tiles_rise(tiles, link->from_row, link->to_row);
    html_open(html, "svg", NULL);
    html_set_format(html, "class", "link %s", html_class_of(link->style));
    html_set(html, "viewBox", "0 0 100 100");
    html_set(html, "aria-hidden", "true");
    if (has_gap_beside(tiles, link))
        draw_sideways(html, tiles, x, rise);
    else
        draw_upright(html, tiles, link, x, rise);
    html_close(html);
}

void html_add_links(Html *html, const Tiles *tiles, size_t row, Index column)
{
    for (size_t i = 0; i < tiles->links.count; i++)
        if (tiles->links.at[i].from_row == row && tiles->links.at[i].from_column == column)
            add_link(html, tiles, &tiles->links.at[i]);
}
