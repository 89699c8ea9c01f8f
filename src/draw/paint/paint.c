#include "draw/paint.h"

#include "base/integers.h"
#include "draw/lines.h"
#include "draw/paint/painters.h"
#include "draw/paint/strip.h"
#include "draw/prose.h"

enum { WIDEST_BESIDE = 34, GAP = 2, FEWEST_SCROLLED_ROWS = 2, READABLE_GAP = 2, ANY_HEIGHT = 9999 };

/* One form, or two side by side. */
typedef struct {
    const Form *left;
    const Form *right; /* may be NULL */
    int rows;
} Band;

typedef struct {
    Band at[MOST_FORMS];
    size_t count;
} Bands;

void overwrite(Area area, int x, int y, Style style, const char *text)
{
    const Area place = area_part(area, x, y, area_columns(area, text), 1);
    area_erase(place);
    area_write_fitted(place, 0, 0, style, text);
}

static const Painter *painter_of(const Form *form)
{
    switch (form->kind) {
    case FORM_GRAPH:
        return form->graph.arrangement == ARRANGE_AS_TREE ? &PAINTER_OF_TREE : &PAINTER_OF_DIAGRAM;
    case FORM_CHART:
        return form->chart.kind == CHART_COLUMNS ? &PAINTER_OF_COLUMNS : &PAINTER_OF_BARS;
    case FORM_BOXES:
        return form->boxes->style == STYLE_TITLE ? &PAINTER_OF_TITLE : &PAINTER_OF_STRUCTOGRAM;
    default:
        return form->tiles.has_words ? &PAINTER_OF_WORDS : &PAINTER_OF_TILES;
    }
}

static bool has_strip(const Form *form)
{
    return painter_of(form) == &PAINTER_OF_TILES;
}

static int caption_rows(Area area, const Form *form)
{
    return form->caption != NULL ? prose_rows(area, form->caption) : 0;
}

static int form_rows(Area area, const Form *form)
{
    if (form->room > 0)
        return form->room;
    return (form->heading != NULL) + painter_of(form)->rows(area, form) + caption_rows(area, form);
}

/* A grid makes do with its headings and a few rows, and a tree with a few lines. */
static int least_rows(Area area, const Form *form)
{
    if (painter_of(form) == &PAINTER_OF_TREE)
        return min_int(form_rows(area, form), FEWEST_SCROLLED_ROWS + 1);
    if (form->kind != FORM_GRID || !has_strip(form))
        return form_rows(area, form);
    const int headings = (form->heading != NULL) + (int)tiles_heading_count(&form->tiles);
    return min_int(form_rows(area, form), headings + FEWEST_SCROLLED_ROWS);
}

static void paint_form(Area area, const Form *form)
{
    if (form->heading != NULL) {
        line_rule(area, 0, form->heading);
        area = area_below(area, 1);
    }
    const Painter *painter = painter_of(form);
    int rows = area.height - caption_rows(area, form);
    if (form->kind == FORM_ROWS || form->kind == FORM_GRID)
        rows = min_int(rows, painter->rows(area, form));
    painter->paint(area_part(area, 0, 0, area.width, rows), form);
    if (form->caption != NULL)
        prose_draw(area, max_int(0, rows), form->caption_style, form->caption);
}

/* The column at which a band's right form starts. A table takes what it needs, up to a half. */
static int divide_of(Area area, const Band *band)
{
    if (has_strip(band->right))
        return area.width - clamp_int(strip_width(area, &band->right->tiles, READABLE_GAP),
                                      WIDEST_BESIDE, area.width / 2);
    if (has_strip(band->left))
        return min_int(strip_width(area, &band->left->tiles, 1) + 2 * GAP, area.width / 2);
    return area.width / 2;
}

static Area left_area(Area area, const Band *band)
{
    if (band->right == NULL)
        return area;
    const int gap = has_strip(band->left) && has_strip(band->right) ? GAP : 1;
    return area_part(area, 0, 0, divide_of(area, band) - gap, area.height);
}

/* A picture's first row is for its matches, and the table beside it is level with its ruler. */
static int drop_of(const Band *band)
{
    const Tiles *tiles = &band->left->tiles;
    return band->left->kind == FORM_ROWS && tiles->rows.count > 0 &&
           tiles->rows.at[0]->kind == ROW_SPANS;
}

static Area right_area(Area area, const Band *band)
{
    return area_part(area, divide_of(area, band), drop_of(band), area.width, area.height);
}

/* A wide table is better seen below, if there are rows for that. */
static bool stands_beside(Area area, const Form *form, int rows_above)
{
    if (!form->is_beside)
        return false;
    return !has_strip(form) || strip_width(area, &form->tiles, READABLE_GAP) <= WIDEST_BESIDE ||
           rows_above + least_rows(area, form) > area.height;
}

static Bands bands_of(Area area, const Forms *forms)
{
    Bands bands = {0};
    int rows = 0;
    for (const Form *form = forms->at; form < forms->at + forms->count; form++) {
        Band *band = &bands.at[bands.count > 0 ? bands.count - 1 : 0];
        if (bands.count > 0 && band->right == NULL && stands_beside(area, form, rows)) {
            band->right = form;
            rows -= band->rows;
            band->rows = max_int(form_rows(left_area(area, band), band->left),
                                 drop_of(band) + form_rows(right_area(area, band), form));
        } else {
            band = &bands.at[bands.count++];
            *band = (Band){form, .rows = form_rows(area, form)};
        }
        rows += band->rows;
    }
    return bands;
}

static int rows_of(const Bands *bands)
{
    int rows = 0;
    for (size_t i = 0; i < bands->count; i++)
        rows += bands->at[i].rows;
    return rows;
}

/* From the bottom, each band gives up what it can. The first gives up the rest. */
static void fit(Bands *bands, Area area)
{
    int excess = rows_of(bands) - area.height;
    for (size_t i = bands->count - 1; i > 0 && excess > 0; i--) {
        Band *band = &bands->at[i];
        int rows = max_int(band->rows - excess, least_rows(area, band->left));
        if (band->left->is_spare && band->rows - rows < excess)
            rows = 0;
        excess -= band->rows - rows;
        band->rows = rows;
    }
    bands->at[0].rows -= bands->count == 1 ? excess : max_int(0, excess);
}

Forms *paint_describe(FormSource source, const Voice *voice, int width)
{
    return forms_describe(source, voice, width / 2); /* a tile and a gap */
}

int paint_rows(Area area, const Forms *forms)
{
    area.height = ANY_HEIGHT;
    const Bands bands = bands_of(area, forms);
    return rows_of(&bands);
}

int paint_width(Area area, const Forms *forms)
{
    return forms->count > 0 && has_strip(forms->at) ? strip_width(area, &forms->at->tiles, 1) : 0;
}

bool paint_joins_rules(const Forms *forms)
{
    return forms->count == 1 && painter_of(forms->at) == &PAINTER_OF_STRUCTOGRAM;
}

void paint(Area area, const Forms *forms)
{
    if (forms->count == 0)
        return;
    Bands bands = bands_of(area, forms);
    fit(&bands, area);
    for (const Band *band = bands.at; band < bands.at + bands.count; band++) {
        const Area place = area_part(area, 0, 0, area.width, band->rows);
        if (band->rows > 0)
            paint_form(left_area(place, band), band->left);
        if (band->rows > 0 && band->right != NULL)
            paint_form(right_area(place, band), band->right);
        area = area_below(area, band->rows);
    }
}
