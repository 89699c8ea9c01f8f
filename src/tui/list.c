#include "tui/list.h"

#include "base/integers.h"

enum { MARKER_WIDTH = 2, GAP = 3 };

void list_add(List *list, const char *label, const char *remark)
{
    ARRAY_PUSH(&list->items, (ListItem){copy_string(label), copy_string(remark)});
}

/* The page keys move by one item, because they are all that a presenter's remote has. */
void list_press(List *list, Press press)
{
    const size_t count = list->items.count;
    if (count == 0)
        return;
    if (press == PRESS_DOWN || press == PRESS_PAGE_DOWN || press == 'j')
        list->chosen = (list->chosen + 1) % count;
    else if (press == PRESS_UP || press == PRESS_PAGE_UP || press == 'k')
        list->chosen = (list->chosen + count - 1) % count;
    else if (press == PRESS_HOME || press == 'g')
        list->chosen = 0;
    else if (press == PRESS_END || press == 'G')
        list->chosen = count - 1;
}

bool list_accepts(const List *list, Press press)
{
    return list->items.count > 0 && (press == PRESS_ENTER || press == ' ');
}

typedef struct {
    int label;
    int remark;
} Widths;

static Widths widths_of(const List *list, Area area)
{
    Widths widths = {0};
    for (size_t i = 0; i < list->items.count; i++) {
        widths.label = max_int(widths.label, area_columns(area, list->items.at[i].label));
        widths.remark = max_int(widths.remark, area_columns(area, list->items.at[i].remark));
    }
    return widths;
}

int list_width(const List *list, Area area)
{
    const Widths widths = widths_of(list, area);
    return MARKER_WIDTH + widths.label + GAP + widths.remark;
}

static void draw_item(Area row, const ListItem *item, int label_width, bool is_chosen)
{
    const Area label = area_part(row, 0, 0, MARKER_WIDTH + label_width, 1);
    area_write_fitted(label, MARKER_WIDTH, 0, STYLE_PLAIN, item->label);
    area_write_fitted(row, label.width + GAP, 0, STYLE_DIM, item->remark);
    if (is_chosen) {
        area_write(row, 0, 0, STYLE_PLAIN, "▶");
        area_restyle(row, STYLE_CURRENT);
    }
}

void list_draw(const List *list, Area area)
{
    /* Where both columns do not fit, a short remark stays whole, and a long one gives way. */
    const Widths widths = widths_of(list, area);
    const int label_width = min_int(widths.label, area.width - MARKER_WIDTH - GAP -
                                                      min_int(widths.remark, area.width / 4));
    const int count = (int)list->items.count;
    const int first = clamp_int((int)list->chosen - area.height / 2, 0, count - area.height);
    const int end = min_int(count, first + area.height);
    for (int i = first; i < end; i++)
        draw_item(area_part(area, 0, i - first, area.width, 1), &list->items.at[i], label_width,
                  i == (int)list->chosen);
    if (first > 0)
        area_write(area, 0, 0, STYLE_DIM, "▲");
    if (end < count)
        area_write(area, 0, area.height - 1, STYLE_DIM, "▼");
}

void list_free(List *list)
{
    for (size_t i = 0; i < list->items.count; i++) {
        free(list->items.at[i].label);
        free(list->items.at[i].remark);
    }
    free(list->items.at);
    *list = (List){0};
}
