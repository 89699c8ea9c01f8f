#include "draw/rows.h"

#include "base/integers.h"
#include "draw/prose.h"

#include <string.h>

/* The gutter has the mark for the active line, a number of two digits, and a space after each. */
enum { GUTTER = 6, NUMBER_X = 2, GAP = 3 };

static int columns_of(Area area, const Buffer *text)
{
    return area_columns(area, buffer_text(text));
}

int rows_listing_width(Area area, const Region *listing)
{
    int widest = 0;
    for (size_t i = 0; i < listing->rows.count; i++)
        widest = max_int(widest, columns_of(area, &listing->rows.at[i].text));
    return GUTTER + widest;
}

static Area comment_column(Area area, const Region *listing)
{
    return area_part(area, rows_listing_width(area, listing) + GAP, 0, area.width, area.height);
}

int rows_listing_height(Area area, const Region *listing)
{
    const Area comments = comment_column(area, listing);
    int height = 0;
    for (size_t i = 0; i < listing->rows.count; i++)
        height += max_int(1, prose_rows(comments, buffer_text(&listing->rows.at[i].note)));
    return height;
}

/* NULL if there is none. */
static const Row *active_line(const Region *listing)
{
    for (size_t i = 0; i < listing->rows.count; i++)
        if (listing->rows.at[i].style == STYLE_CURRENT)
            return &listing->rows.at[i];
    return NULL;
}

static bool has_comments(const Region *listing)
{
    for (size_t i = 0; i < listing->rows.count; i++)
        if (listing->rows.at[i].note.length > 0)
            return true;
    return false;
}

static void draw_line(Area row, const Row *line, const char *mark)
{
    const bool is_active = line->style == STYLE_CURRENT;
    area_write(row, 0, 0, STYLE_DIM, is_active ? "▶" : mark);
    area_writef(row, NUMBER_X, 0, STYLE_DIM, "%2s", buffer_text(&line->label));
    area_write_fitted(row, GUTTER, 0, line->style, buffer_text(&line->text));
    if (is_active)
        area_restyle(row, STYLE_CURRENT);
}

void rows_draw_listing(Area area, const Region *listing)
{
    const Row *lines = listing->rows.at;
    const int shown = min_int((int)listing->rows.count, area.height);
    const int active = active_line(listing) != NULL ? (int)(active_line(listing) - lines) : 0;
    const Area comments = comment_column(area, listing);
    const int width = has_comments(listing) ? comments.x - area.x - 1 : area.width;

    /* The loop is at the end, so the listing shows its end whenever it can, and keeps still. */
    const int last_top = (int)listing->rows.count - shown;
    const int top = active >= last_top ? last_top : max_int(0, active - shown + 1);
    for (int i = 0, y = 0; i < shown; i++) {
        const Row *line = &lines[top + i];
        draw_line(area_part(area, 0, y, width, 1), line,
                  i == 0 && top > 0                  ? "↑"
                  : i == shown - 1 && top < last_top ? "↓"
                                                     : "");
        y = max_int(y + 1, prose_draw(comments, y, line->note_style, buffer_text(&line->note)));
    }
}

/* The lines of an assignment share the column `indent` at which their values start. The outcome is
 * kept whole, at the cost of the text before it. */
static void draw_stage(Area row, const Row *stage, int indent)
{
    const Area room = area_part(row, 0, 0, row.width - columns_of(row, &stage->note), 1);
    Buffer text = {0};
    buffer_add(&text, buffer_text(&stage->label));
    buffer_separate(&text, " ");
    int x = clamp_int(indent - columns_of(row, &text), 0, room.width / 2);
    buffer_add(&text, buffer_text(&stage->text));
    x = area_write_fitted(room, x, 0, stage->style, buffer_text(&text));
    area_write_fitted(row, min_int(x, room.width), 0, stage->note_style, buffer_text(&stage->note));
    buffer_free(&text);
}

void rows_draw_working(Area area, const Region *working)
{
    const Row *stages = working->rows.at;
    const int count = (int)working->rows.count;
    const int first = max_int(0, count - area.height);
    int indent = 0;
    for (int i = first; i < count; i++)
        if (stages[i].label.length > 0)
            indent = max_int(indent, columns_of(area, &stages[i].label) + 1);
    for (int i = first; i < count; i++)
        draw_stage(area_below(area, i - first), &stages[i], indent);
}

static int pair_width(Area area, const Row *pair)
{
    return columns_of(area, &pair->label) + 1 + columns_of(area, &pair->text);
}

static int draw_pair(Area area, int x, int y, const Row *pair)
{
    x = area_write(area, x, y, STYLE_DIM, buffer_text(&pair->label));
    return area_write(area, x + 1, y, pair->style, buffer_text(&pair->text));
}

static size_t group_end(const Region *region, size_t start)
{
    size_t end = start + (start < region->rows.count);
    while (end < region->rows.count && !region->rows.at[end].starts_group)
        end++;
    return end;
}

typedef struct {
    Area area;
    int x, y;
} Flow;

static void flow_break(Flow *flow)
{
    flow->y += flow->x > 0;
    flow->x = 0;
}

static void flow_pair(Flow *flow, const Row *pair)
{
    const int width = pair_width(flow->area, pair);
    if (flow->x + width > flow->area.width)
        flow_break(flow);
    if (flow->y < flow->area.height && width <= flow->area.width)
        flow->x = draw_pair(flow->area, flow->x, flow->y, pair) + GAP;
}

/* Its label gives way word by word, as far as the last item needs. */
static void draw_end_of_list(Area row, const Row *list)
{
    const char *label = buffer_text(&list->label);
    const char *rest = buffer_text(&list->text);
    const char *last = strrchr(rest, ' ');
    const int needed = last != NULL ? area_columns(row, " …") + area_columns(row, last)
                                    : (*rest != '\0') + area_columns(row, rest);
    while (area_columns(row, label) + needed > row.width && strchr(label, ' ') != NULL)
        label = strchr(label, ' ') + 1;
    int x = area_write_fitted(row, 0, 0, STYLE_DIM, label) + 1;
    if (x + area_columns(row, rest) > row.width && strstr(rest, ", ") != NULL)
        x = area_write_fitted(row, x, 0, list->style, "…") + 1;
    while (x + area_columns(row, rest) > row.width && strstr(rest, ", ") != NULL)
        rest = strstr(rest, ", ") + 2;
    if (*rest != '\0')
        area_write_fitted(row, x, 0, list->style, rest);
}

void rows_draw_variables(Area area, const Region *variables)
{
    const Row *rows = variables->rows.at;
    const size_t second = group_end(variables, 0);
    const size_t third = group_end(variables, second);
    Flow flow = {.area = area};
    for (size_t i = 0; i < second; i++)
        flow_pair(&flow, &rows[i]);
    const bool has_third = third < variables->rows.count;
    flow.area.height -= has_third;
    if (flow.y + 1 < flow.area.height) /* else the second group shares the last row */
        flow_break(&flow);
    for (size_t i = second; i < third; i++)
        flow_pair(&flow, &rows[i]);
    flow_break(&flow);
    if (has_third && flow.y < area.height)
        draw_end_of_list(area_below(area, flow.y), &rows[third]);
}

static void draw_start_of_list(Area row, int x, const Row *list)
{
    Buffer text = {0};
    buffer_add(&text, buffer_text(&list->text));
    for (size_t end = text.length; end > 0 && x + columns_of(row, &text) > row.width;)
        if (text.bytes[--end] == ',') {
            buffer_truncate(&text, end);
            buffer_add(&text, ", …");
        }
    area_write_fitted(row, x, 0, list->style, buffer_text(&text));
    buffer_free(&text);
}

void rows_draw_columns(Area area, const Region *region)
{
    int x = 0;
    for (size_t i = 0; i < region->rows.count; i++)
        x = max_int(x, columns_of(area, &region->rows.at[i].label) + GAP);
    for (int y = 0; y < (int)region->rows.count; y++) {
        area_write(area, 0, y, STYLE_DIM, buffer_text(&region->rows.at[y].label));
        draw_start_of_list(area_below(area, y), x, &region->rows.at[y]);
    }
}

/* From the last to the first, since those that never change come first and are missed least. */
int rows_inset_variables(Area rule, const Region *variables)
{
    int start = rule.width - 1;
    for (size_t i = group_end(variables, 0); i > 0; i--) {
        const int width = 1 + pair_width(rule, &variables->rows.at[i - 1]) + 1;
        if (start - width < 1)
            break;
        start -= width;
        area_erase(area_part(rule, start, 0, width, 1));
        draw_pair(rule, start + 1, 0, &variables->rows.at[i - 1]);
    }
    return start;
}

/* The last stage, led by what is set rather than by "=". Returns the column at which it starts. */
static int inset_stage(Area rule, const Region *working)
{
    const Row *row = &working->rows.at[working->rows.count - 1];
    Row stage = *row;
    while (row > working->rows.at && strcmp(buffer_text(&stage.label), "=") == 0)
        stage.label = (--row)->label;
    const int width =
        pair_width(rule, &stage) - (stage.label.length == 0) + columns_of(rule, &stage.note);
    const int start = max_int(1, rule.width - 1 - width - 2);
    const Area gap = area_part(rule, start, 0, rule.width - 1 - start, 1);
    area_erase(gap);
    draw_stage(area_part(gap, 1, 0, gap.width - 2, 1), &stage, 0);
    return start;
}

void rows_inset_code(Area rule, const Region *listing, const Region *working)
{
    const size_t count = working->rows.count;
    const Row *line = listing != NULL ? active_line(listing) : NULL;

    /* A single stage without an outcome would only repeat the line. */
    const bool says_more =
        count > 1 || (count == 1 && (line == NULL || working->rows.at[0].note.length > 0));
    const int start = says_more ? inset_stage(rule, working) : rule.width - 1;
    if (line == NULL)
        return;
    const char *code = buffer_text(&line->text);
    Buffer text = {0};
    buffer_add_format(&text, " ▶ %s ", code + strspn(code, " "));
    if (1 + columns_of(rule, &text) < start) {
        area_erase(area_part(rule, 1, 0, columns_of(rule, &text), 1));
        area_write(rule, 1, 0, STYLE_CURRENT, buffer_text(&text));
    }
    buffer_free(&text);
}
