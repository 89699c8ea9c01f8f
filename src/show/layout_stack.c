#include "base/integers.h"
#include "draw/lines.h"
#include "draw/paint.h"
#include "draw/prose.h"
#include "draw/rows.h"
#include "show/layout.h"

/* A slide of up to this height starts at the same row as its neighbours. */
enum { USUAL_ROWS = 21, POINT_INDENT = 3, DISPLAYED_INDENT = 6 };

typedef struct {
    const Region *regions;
    size_t count;
    Forms **forms; /* of each region; NULL for one that has none */
    int *rows;     /* of each region with its rules */
    int margin;    /* above the first */
    int gap;       /* between two */
} Stack;

static Area paragraph_area(const Region *region, Area area)
{
    const int x = region->paragraph == PARAGRAPH_DISPLAYED ? DISPLAYED_INDENT
                  : region->paragraph == PARAGRAPH_POINT   ? POINT_INDENT
                                                           : 0;
    return area_part(area, x, 0, area.width, area.height);
}

static bool has_rule_below(const Forms *forms)
{
    return forms != NULL && paint_joins_rules(forms);
}

static bool has_rule_above(const Region *region, const Forms *forms)
{
    return region->heading.length > 0 || has_rule_below(forms);
}

static int rows_wanted(const Region *region, const Forms *forms, Area area)
{
    const int rules = has_rule_above(region, forms) + has_rule_below(forms);
    if (region->kind == REGION_TITLE)
        return 0;
    if (forms != NULL)
        return rules + paint_rows(area, forms);
    if (region->kind == REGION_LISTING)
        return rules + rows_listing_height(area, region);
    return rules + (int)region->rows.count +
           prose_rows(paragraph_area(region, area), buffer_text(&region->text));
}

static int rows_needed(const Region *region, const Forms *forms, Area area)
{
    const int least = region->least_rows;
    const int rules = has_rule_above(region, forms) + has_rule_below(forms);
    return min_int(rows_wanted(region, forms, area), least > 0 ? rules + least : INT16_MAX);
}

/* The row at which a region starts: below those before it that are still there when it comes. */
static int top_of(const Stack *stack, size_t index)
{
    const Region *regions = stack->regions;
    int y = 0;
    for (size_t i = 0; i <= index; i++) {
        const bool is_there = regions[i].until == 0 || regions[i].until > regions[index].from;
        if (i < index && (!is_there || stack->rows[i] == 0))
            continue;
        y += y > 0 && !regions[i].is_attached ? stack->gap : 0;
        y += i < index ? stack->rows[i] : 0;
    }
    return stack->margin + y;
}

/* Of its tallest page. */
static int height_of(const Stack *stack)
{
    int height = 0;
    for (size_t i = 0; i < stack->count; i++)
        if (stack->rows[i] > 0)
            height = max_int(height, top_of(stack, i) + stack->rows[i]);
    return height;
}

/* What is needed comes first, then the gaps and the margin, then what is only wanted. */
static void share_rows(Stack *stack, Area body)
{
    for (size_t i = 0; i < stack->count; i++)
        stack->rows[i] = rows_needed(&stack->regions[i], stack->forms[i], body);
    if (height_of(stack) > body.height)
        stack->margin = 0;
    if (height_of(stack) > body.height)
        stack->gap = 0;
    for (size_t i = 0; i < stack->count; i++) {
        const Region *region = &stack->regions[i];
        if (region->least_rows == 0)
            continue;
        const int needed = stack->rows[i];
        stack->rows[i] = rows_wanted(region, stack->forms[i], body);
        const int excess = max_int(0, height_of(stack) - body.height);
        stack->rows[i] = max_int(needed, stack->rows[i] - excess);
    }
    stack->margin += max_int(0, body.height - max_int(height_of(stack), USUAL_ROWS)) / 2;
}

static void draw_region(Area area, const Region *region, const Forms *forms)
{
    const int y = has_rule_above(region, forms);
    if (y > 0)
        line_rule(area, 0, buffer_text(&region->heading));
    if (has_rule_below(forms))
        line_rule(area, area.height - 1, "");
    area = area_part(area, 0, y, area.width, area.height - y - has_rule_below(forms));
    if (forms != NULL)
        paint(area, forms);
    else if (region->kind == REGION_LISTING)
        rows_draw_listing(area, region);
    else
        rows_draw_columns(area, region);
    if (region->paragraph == PARAGRAPH_POINT)
        area_write(area, 1, 0, STYLE_TITLE, "•");
    prose_draw(paragraph_area(region, area), 0, region->style, buffer_text(&region->text));
}

/* A picture's first row is for matches, and so is a margin in itself. */
static bool starts_with_picture(const Slide *slide)
{
    for (size_t i = 0; i < slide->regions.count; i++)
        if (slide->regions.at[i].kind != REGION_TITLE)
            return slide->regions.at[i].kind == REGION_PICTURE;
    return false;
}

const Region *layout_draw_stack(Area body, const Slide *slide)
{
    Stack stack = {slide->regions.at,
                   slide->regions.count,
                   allocate(slide->regions.count, sizeof(Forms *)),
                   allocate(slide->regions.count, sizeof(int)),
                   .margin = !starts_with_picture(slide),
                   .gap = 1};
    for (size_t i = 0; i < stack.count; i++)
        if (stack.regions[i].source.describe != NULL)
            stack.forms[i] = paint_describe(stack.regions[i].source, area_voice(body), body.width);
    share_rows(&stack, body);
    const Region *cut = NULL;
    for (size_t i = 0; i < stack.count; i++) {
        if (!slide_shows(slide, &stack.regions[i]) || stack.rows[i] == 0)
            continue;
        const int clipped = body.canvas->clipped;
        const Area area = area_part(body, 0, top_of(&stack, i), body.width, stack.rows[i]);
        if (area.height == stack.rows[i])
            draw_region(area, &stack.regions[i], stack.forms[i]);
        else
            body.canvas->clipped++;
        if (cut == NULL && body.canvas->clipped > clipped)
            cut = &stack.regions[i];
    }
    for (size_t i = 0; i < stack.count; i++)
        forms_free(stack.forms[i]);
    free(stack.forms);
    free(stack.rows);
    return cut;
}
