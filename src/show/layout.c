#include "show/layout.h"

#include "base/integers.h"
#include "draw/lines.h"
#include "draw/paint.h"
#include "draw/prose.h"
#include "draw/rows.h"

enum {
    SENTENCE_ROWS = 3,
    WORKING_ROWS = 3,   /* and one more where there is room */
    VARIABLES_ROWS = 3, /* likewise */
    WIDEST_BESIDE = 47, /* a wider listing leaves no room for the working at its side */
    NARROWEST_SIDE = 20,
    FEWEST_LISTING_ROWS = 6,
};

typedef struct {
    const Region *listing, *working, *variables;
    const Region *view; /* may be NULL */
    Forms *picture;
    Forms *view_forms; /* likewise */
} Scene;

/* The rows of each band of a slide, from the top. A band below the picture has a rule above it. */
typedef struct {
    int margin;
    int picture;
    int code; /* listing, working and variables; 0 if a view takes their place */
    int view; /* 0 if there is none */
    int air;  /* blank rows around the picture, and above the sentence */
    int listing_width;
    bool is_stacked; /* the working is under the listing, not beside it */
} Bands;

/* Raises *rows towards `wanted`, as far as *spare allows. */
static void widen(int *rows, int wanted, int *spare)
{
    const int more = clamp_int(wanted - *rows, 0, max_int(0, *spare));
    *rows += more;
    *spare -= more;
}

static Bands plan_bands(Area body, const Scene *scene)
{
    Bands bands = {.listing_width = rows_listing_width(body, scene->listing) + 1};
    bands.is_stacked = bands.listing_width > WIDEST_BESIDE + (body.width - PANEL_WIDTH) / 4;
    const int lines = (int)scene->listing->rows.count;
    const int beside = WORKING_ROWS + 1 + VARIABLES_ROWS;
    const int least_code = bands.is_stacked ? FEWEST_LISTING_ROWS + 1 + WORKING_ROWS : beside;
    const int most_code = bands.is_stacked ? max_int(lines, FEWEST_LISTING_ROWS) + 2 + WORKING_ROWS
                                           : max_int(lines, beside + 2);
    const int picture = paint_rows(body, scene->picture);
    const int view = scene->view != NULL ? paint_rows(body, scene->view_forms) : 0;

    int spare = body.height - SENTENCE_ROWS - 2;
    const bool fits_both = spare >= picture + least_code + 1 + VIEW_ROWS;
    if (scene->view != NULL && (!scene->view->is_optional || fits_both))
        bands.view = min_int(VIEW_ROWS, view);
    if (bands.view == 0 || fits_both)
        bands.code = least_code;
    spare -= bands.code + bands.view + (bands.code > 0 && bands.view > 0);

    widen(&bands.picture, picture, &spare);
    if (bands.code > 0)
        widen(&bands.code, most_code, &spare);
    widen(&bands.air, 1, &spare);
    if (bands.view > 0)
        widen(&bands.view, view, &spare);
    widen(&bands.air, 3, &spare);
    bands.margin = max_int(0, spare / 2);
    return bands;
}

/* A teacher's code may need the whole width. Then the working and the variables are below it. */
static void draw_wide_code(Area band, const Scene *scene, const Bands *bands)
{
    const int split = bands->code - WORKING_ROWS;
    const int divide = band.width / 2;
    line_across(band, 0, band.width - 1, split, STYLE_FRAME);
    line_down(band, divide, split, bands->code + 1, STYLE_FRAME);
    line_heading(band, 1, 0, buffer_text(&scene->listing->heading));
    line_heading(band, 1, split, buffer_text(&scene->working->heading));
    line_heading(band, divide + 2, split, buffer_text(&scene->variables->heading));
    rows_draw_listing(area_part(band, 0, 1, band.width, split - 1), scene->listing);
    rows_draw_working(area_part(band, 2, split + 1, divide - 2, WORKING_ROWS), scene->working);
    rows_draw_variables(area_part(band, divide + 2, split + 1, band.width, WORKING_ROWS),
                        scene->variables);
}

/* `band` has the rule above the code as its first row, and the rule below as its last. */
static void draw_code(Area band, const Scene *scene, const Bands *bands)
{
    const int divide =
        clamp_int(bands->listing_width, PANEL_WIDTH / 2 - 1, band.width - NARROWEST_SIDE);
    const int side = divide + 2;
    const int lines = (int)scene->listing->rows.count;
    const int rest = bands->code - 1 - (bands->is_stacked ? lines : VARIABLES_ROWS + 1);
    const int working_rows = clamp_int(rest, WORKING_ROWS, WORKING_ROWS + 1);
    const int split = bands->is_stacked ? bands->code - working_rows : working_rows + 1;
    const int listing_rows = bands->is_stacked ? split - 1 : bands->code;

    line_down(band, divide, 0, listing_rows + 1, STYLE_FRAME);
    line_across(band, bands->is_stacked ? 0 : divide, band.width - 1, split, STYLE_FRAME);
    line_heading(band, 1, 0, buffer_text(&scene->listing->heading));
    rows_draw_listing(area_part(band, 0, 1, divide, listing_rows), scene->listing);

    const Area upper = area_part(band, side, 1, band.width, split - 1);
    const Area lower =
        area_part(band, bands->is_stacked ? 2 : side, split + 1, band.width, bands->code - split);
    line_heading(band, side, bands->is_stacked ? 0 : split,
                 buffer_text(&scene->variables->heading));
    line_heading(band, bands->is_stacked ? 1 : side, bands->is_stacked ? split : 0,
                 buffer_text(&scene->working->heading));
    rows_draw_working(bands->is_stacked ? lower : upper, scene->working);
    rows_draw_variables(bands->is_stacked ? upper : lower, scene->variables);
}

/* Where the view has taken the place of the code, its two rules carry what matters most of that. */
static void draw_view(Area band, const Scene *scene, bool hides_code)
{
    paint(area_part(band, 0, 1, band.width, band.height - 2), scene->view_forms);
    const int end = hides_code ? rows_inset_variables(band, scene->variables) : band.width;
    line_heading(area_part(band, 0, 0, end, 1), 1, 0, buffer_text(&scene->view->heading));

    /* A line of code would hide where the view's own lines meet the rule. */
    if (hides_code)
        rows_inset_code(area_below(band, band.height - 1),
                        paint_joins_rules(scene->view_forms) ? NULL : scene->listing,
                        scene->working);
}

/* A long text may reach out of the frame, where the canvas is wider than that. */
static Area stretched(Area area, int wanted_width)
{
    const int more = clamp_int((wanted_width - area.width + 1) / 2, 0, area.x - 1);
    return (Area){area.canvas, area.x - more, area.y, area.width + 2 * more, area.height};
}

static Scene scene_of(Area body, const Slide *slide)
{
    const Region *view = slide_find(slide, REGION_FIGURE);
    const Region *picture = slide_find(slide, REGION_PICTURE);
    return (Scene){slide_find(slide, REGION_LISTING),
                   slide_find(slide, REGION_WORKING),
                   slide_find(slide, REGION_VARIABLES),
                   view,
                   paint_describe(picture->source, area_voice(body), body.canvas->size.width),
                   view != NULL ? paint_describe(view->source, area_voice(body), body.width)
                                : NULL};
}

/* Draws all but the sentence, and returns the rows left for it. */
static Area draw_scene(Area body, Scene scene)
{
    const Bands bands = plan_bands(body, &scene);
    body = area_below(body, bands.margin);
    paint(stretched(area_part(body, 0, bands.air > 1, body.width, bands.picture),
                    paint_width(body, scene.picture)),
          scene.picture);

    /* The rules come first, so that the lines that meet them are joined to them. */
    const int code_y = bands.picture + min_int(bands.air, 2);
    const int view_y = code_y + (bands.code > 0 ? bands.code + 1 : 0);
    const int end_y = view_y + (bands.view > 0 ? bands.view + 1 : 0);
    line_rule(body, code_y, "");
    if (bands.code > 0 && bands.view > 0)
        line_rule(body, view_y, "");
    line_rule(body, end_y, "");
    const bool is_wide = bands.listing_width > body.width - NARROWEST_SIDE + 1;
    if (bands.code > 0)
        (is_wide ? draw_wide_code : draw_code)(
            area_part(body, 0, code_y, body.width, bands.code + 2), &scene, &bands);
    if (scene.view != NULL && bands.view > 0)
        draw_view(area_part(body, 0, view_y, body.width, bands.view + 2), &scene, bands.code == 0);
    return area_below(body, end_y + 1 + (bands.air > 2));
}

const Region *layout_draw(Area body, const Slide *slide)
{
    if (slide_find(slide, REGION_WORKING) == NULL)
        return layout_draw_stack(body, slide);
    const Scene scene = scene_of(body, slide);
    const Area rest = draw_scene(body, scene);
    forms_free(scene.picture);
    forms_free(scene.view_forms);
    const Region *sentence = slide_find(slide, REGION_SENTENCE);
    if (sentence != NULL)
        prose_draw_fitted(rest, sentence->style, buffer_text(&sentence->text));
    return NULL;
}
