/* Boxes as a structogram (Nassi–Shneiderman diagram), and a title in a box.
 *
 * To fit ten rows, statements that follow each other may share a row, and a loop's condition stands
 * in the line above its body. A box's area includes the lines around it. */
#include "base/integers.h"
#include "draw/lines.h"
#include "draw/paint/painters.h"

enum {
    LOOP_INDENT = 3,
    EMPTY_WIDTH = 7,
    PADDING = 3,
    BRANCH_MARKS = 8,
    TITLE_ROWS = 3,
    USUAL_ROWS = 10
};

static const Box *past_statements(const Box *box)
{
    while (box != NULL && box->kind == BOX_PLAIN)
        box = box->next;
    return box;
}

static const Box *next_box(const Box *box)
{
    return box->kind == BOX_PLAIN ? past_statements(box) : box->next;
}

static int block_rows(const Box *first);

/* From its top line up to, but not with, its bottom line. */
static int box_rows(const Box *box)
{
    if (box->kind == BOX_LOOP)
        return 1 + block_rows(box->body);
    if (box->kind == BOX_BRANCH)
        return 2 + max_int(block_rows(box->body), block_rows(box->otherwise));
    return 2;
}

static int block_rows(const Box *first)
{
    int rows = 0;
    for (const Box *box = first; box != NULL; box = next_box(box))
        rows += box_rows(box);
    return max_int(rows, 2);
}

static int block_width(Area area, const Box *first)
{
    int widest = EMPTY_WIDTH;
    for (const Box *box = first; box != NULL; box = next_box(box)) {
        int width = 0;
        for (const Box *part = box; part != past_statements(box); part = part->next)
            width += area_columns(area, part->text) + PADDING;
        if (box->kind == BOX_BRANCH)
            width = max_int(block_width(area, box->body) + block_width(area, box->otherwise),
                            area_columns(area, box->text) + BRANCH_MARKS);
        if (box->kind == BOX_LOOP)
            width = LOOP_INDENT + block_width(area, box->body);
        widest = max_int(widest, width);
    }
    return widest;
}

/* Returns the column after it. */
static int draw_text(Area row, int x, const Box *box)
{
    const Style style = box->style;
    x = area_write(row, x, 0, style, style == STYLE_CURRENT ? "▶" : " ");
    return area_write_fitted(row, x, 0, style, box->text);
}

/* One under the other as far as there are rows; the rest share the last. */
static void draw_statements(Area inside, const Box *first)
{
    int x = 0;
    int y = 0;
    for (const Box *box = first; box != NULL && box->kind == BOX_PLAIN; box = box->next) {
        if (x > 0)
            x = area_write(inside, x, y, STYLE_PLAIN, "; ");
        x = draw_text(area_below(inside, y), x, box);
        if (y + 1 < inside.height) {
            x = 0;
            y++;
        }
    }
}

static void draw_block(Area area, const Box *first);

static void draw_branch(Area area, const Box *box)
{
    const Area head = area_part(area, 1, 1, area.width - 2, 1);
    const int yes = block_width(area, box->body);
    const int divide = (area.width - 1) * yes / (yes + block_width(area, box->otherwise));
    area_write(head, 0, 0, STYLE_FRAME, "╲");
    area_write(head, 1, 0, STYLE_DIM, "✓");
    draw_text(head, (head.width - area_columns(head, box->text)) / 2 - 1, box);
    area_write(head, head.width - 2, 0, STYLE_DIM, "✗");
    area_write(head, head.width - 1, 0, STYLE_FRAME, "╱");
    draw_block(area_part(area, 0, 2, divide + 1, area.height), box->body);
    draw_block(area_part(area, divide, 2, area.width, area.height), box->otherwise);
}

static void draw_box(Area area, const Box *box)
{
    if (box->kind == BOX_BRANCH) {
        draw_branch(area, box);
    } else if (box->kind == BOX_LOOP) {
        const Area head = area_part(area, 1, 0, area_columns(area, box->text) + 2, 1);
        area_erase(head);
        draw_text(head, 0, box);
        draw_block(area_part(area, LOOP_INDENT, 1, area.width, area.height), box->body);
    } else {
        draw_statements(area_part(area, 1, 1, area.width - 2, area.height - 2), box);
    }
}

/* The last box takes the rows that are left over. */
static void draw_boxes(Area area, const Box *first)
{
    line_down(area, 0, 0, area.height - 1, STYLE_FRAME);
    line_down(area, area.width - 1, 0, area.height - 1, STYLE_FRAME);
    int y = 0;
    for (const Box *box = first; box != NULL; y += box_rows(box), box = next_box(box)) {
        if (box != first)
            line_across(area, 0, area.width - 1, y, STYLE_FRAME);
        draw_box(area_part(area, 0, y, area.width,
                           next_box(box) != NULL ? box_rows(box) + 1 : area.height),
                 box);
    }
}

static void draw_block(Area area, const Box *first)
{
    line_across(area, 0, area.width - 1, 0, STYLE_FRAME);
    draw_boxes(area, first);
}

static int rows_of_structogram(Area area, const Form *form)
{
    (void)area;
    return max_int(block_rows(form->boxes) - 1, USUAL_ROWS);
}

static void paint_structogram(Area area, const Form *form)
{
    draw_boxes((Area){area.canvas, area.x, area.y - 1, area.width, area.height + 2}, form->boxes);
}

const Painter PAINTER_OF_STRUCTOGRAM = {rows_of_structogram, paint_structogram};

static int rows_of_title(Area area, const Form *form)
{
    (void)area;
    (void)form;
    return TITLE_ROWS;
}

static void paint_title(Area area, const Form *form)
{
    const char *title = form->boxes->text;
    const Area inside = line_box(area, STYLE_FRAME);
    area_write_fitted(inside, max_int(0, (inside.width - area_columns(area, title)) / 2), 0,
                      STYLE_TITLE, title);
}

const Painter PAINTER_OF_TITLE = {rows_of_title, paint_title};
