#include "draw/region.h"

#include "draw/lines.h"
#include "draw/paint.h"

const char *const REGION_NAMES[REGION_KIND_COUNT] = {
    "title", "picture", "listing", "working", "variables", "sentence", "prose", "figure",
};

Row *region_add_row(Region *region, const char *label, const char *text, Style style)
{
    Row row = {.style = style};
    buffer_add(&row.label, label);
    buffer_add(&row.text, text);
    ARRAY_PUSH(&region->rows, row);
    return &region->rows.at[region->rows.count - 1];
}

Canvas region_render(const Region *region, int width, const Voice *voice)
{
    Forms *forms = paint_describe(region->source, voice, width);
    Canvas gauge = canvas_create((Size){width, 1}, voice);
    const int rows = paint_rows(canvas_area(&gauge), forms);
    const int rule = paint_joins_rules(forms);
    Canvas canvas = canvas_create((Size){width, rule + rows + rule}, voice);
    canvas_free(&gauge);

    const Area area = canvas_area(&canvas);
    if (rule > 0) {
        line_rule(area, 0, "");
        line_rule(area, area.height - 1, "");
    }
    paint(area_part(area, 0, rule, width, rows), forms);
    forms_free(forms);
    return canvas;
}

void region_free(Region *region)
{
    for (size_t i = 0; i < region->rows.count; i++) {
        buffer_free(&region->rows.at[i].label);
        buffer_free(&region->rows.at[i].text);
        buffer_free(&region->rows.at[i].note);
    }
    free(region->rows.at);
    buffer_free(&region->heading);
    buffer_free(&region->text);
}
