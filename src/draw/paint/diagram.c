/* A graph whose vertices stand in a row, as a state diagram. It makes do with five rows or more,
 * and then says how many edges it had to leave out. */
#include "base/integers.h"
#include "draw/lines.h"
#include "draw/paint/diagram_layout.h"
#include "draw/paint/painters.h"

enum { BOX_ROWS = 3, TALLEST = 24 };

typedef struct {
    Area area;
    const DiagramLayout *layout;
    int top; /* of the boxes */
} Sketch;

static void draw_state(const Sketch *sketch, const Vertex *state)
{
    static const char *const BORDERS[2][6] = {{"╭", "─", "╮", "│", "╰", "╯"},
                                              {"╔", "═", "╗", "║", "╚", "╝"}};
    const char *const *border = BORDERS[state->accepts];
    const int width = sketch->layout->box_width;
    const Area box = area_part(sketch->area, diagram_box_x(sketch->layout, state->id), sketch->top,
                               width, BOX_ROWS);
    for (int y = 0; y < BOX_ROWS; y++) {
        area_write(box, 0, y, STYLE_PLAIN, border[y == 0 ? 0 : y == 1 ? 3 : 4]);
        area_repeat(box, 1, y, STYLE_PLAIN, border[1], y == 1 ? 0 : width - 2);
        area_write(box, width - 1, y, STYLE_PLAIN, border[y == 0 ? 2 : y == 1 ? 3 : 5]);
    }
    const char *text = state->text != NULL ? state->text : "";
    area_writef(box, 1, 1, state->style, state->style == STYLE_CURRENT ? "[%*s%s]" : " %*s%s ",
                width - 4 - area_columns(box, text), "", text);
}

static void draw_onward(const Sketch *sketch, Index state)
{
    const DiagramLayout *layout = sketch->layout;
    const Edge *edge = layout->onward[state - layout->shown.from];
    if (edge == NULL)
        return;
    const char *label = edge->label;
    const Area gap = area_part(sketch->area, diagram_box_x(layout, state) + layout->box_width,
                               sketch->top, layout->pitch - layout->box_width, BOX_ROWS);
    const bool is_lit = edge->is_lit;
    const Style style = is_lit ? STYLE_MATCH : STYLE_FRAME;
    area_write(gap, area_repeat(gap, 0, 1, style, is_lit ? "━" : "─", gap.width - 1), 1, style,
               "▶");
    area_write_fitted(gap, max_int(0, (gap.width - area_columns(gap, label)) / 2), 0,
                      is_lit ? STYLE_MATCH : STYLE_STRONG, label);
}

/* The row next to the boxes, and the row of the track's lane. */
static int port_y(const Sketch *sketch, const Track *track)
{
    return track->side == SIDE_BELOW ? sketch->top + BOX_ROWS : sketch->top - 1;
}

static int lane_y(const Sketch *sketch, const Track *track)
{
    return port_y(sketch, track) + (track->side == SIDE_BELOW ? 1 : -1) * (track->lane + 1);
}

static void draw_lines(const Sketch *sketch, const Track *track)
{
    const Range shown = sketch->layout->shown;
    const int y = lane_y(sketch, track);
    line_across(sketch->area, track->left, track->right, y, STYLE_FRAME);
    if (range_has(shown, track->target))
        line_down(sketch->area, track->target_x, port_y(sketch, track), y, STYLE_FRAME);
    for (Index i = 0; i < shown.to - shown.from; i++)
        if (track->is_source[i])
            line_down(sketch->area, track->source_x[i], port_y(sketch, track), y, STYLE_FRAME);
}

/* Thickens what is straight, so that the path shows without colour too. */
static void light(Area area, int from_x, int to_x, int from_y, int to_y)
{
    for (int y = min_int(from_y, to_y); y <= max_int(from_y, to_y); y++)
        for (int x = min_int(from_x, to_x); x <= max_int(from_x, to_x); x++) {
            if ((y != from_y && y != to_y) || (x != from_x && x != to_x))
                overwrite(area, x, y, STYLE_MATCH, from_y == to_y ? "━" : "┃");
            area_restyle(area_part(area, x, y, 1, 1), STYLE_MATCH);
        }
}

static void light_track(const Sketch *sketch, const Track *track)
{
    const int x = track->source_x[track->lit->from - sketch->layout->shown.from];
    const int y = lane_y(sketch, track);
    light(sketch->area, x, track->target_x, y, y);
    light(sketch->area, x, x, port_y(sketch, track), y);
    overwrite(sketch->area, x, port_y(sketch, track), STYLE_MATCH, "┃");
    if (range_has(sketch->layout->shown, track->target))
        light(sketch->area, track->target_x, track->target_x, port_y(sketch, track), y);
}

static void draw_marks(const Sketch *sketch, const Track *track)
{
    const Style style = track->lit != NULL ? STYLE_MATCH : STYLE_STRONG;
    const int y = lane_y(sketch, track);
    overwrite(sketch->area, track->label_x, y, style, track->label);
    if (range_has(sketch->layout->shown, track->target)) {
        overwrite(sketch->area, track->target_x, port_y(sketch, track), style,
                  track->side == SIDE_BELOW ? "▲" : "▼");
        return;
    }
    Buffer far = {0};
    buffer_add_format(&far, track->target_x == 0 ? "%d◀" : "▶%d", (int)track->target);
    const int columns = area_columns(sketch->area, buffer_text(&far));
    overwrite(sketch->area, min_int(track->target_x, sketch->area.width - columns), y, style,
              buffer_text(&far));
    buffer_free(&far);
}

/* The edge just taken has to be seen, so if no lane is left for it, it is written in the corner. */
static void name_edge(const Sketch *sketch, const Track *track)
{
    Buffer text = {0};
    buffer_add_format(&text, "%d ━%s━▶ %d", (int)track->lit->from, track->label,
                      (int)track->target);
    overwrite(sketch->area, 0, 0, STYLE_MATCH, buffer_text(&text));
    buffer_free(&text);
}

static void draw_tracks(const Sketch *sketch)
{
    const Track *tracks = sketch->layout->tracks.at;
    const size_t count = sketch->layout->tracks.count;
    for (size_t i = 0; i < count; i++)
        if (tracks[i].is_placed)
            draw_lines(sketch, &tracks[i]);
    for (size_t i = 0; i < count; i++)
        if (tracks[i].is_placed && tracks[i].lit != NULL)
            light_track(sketch, &tracks[i]);
    for (size_t i = 0; i < count; i++)
        if (tracks[i].is_placed)
            draw_marks(sketch, &tracks[i]);
        else if (tracks[i].lit != NULL)
            name_edge(sketch, &tracks[i]);
}

static int rows_of(const DiagramLayout *layout)
{
    return BOX_ROWS + diagram_side_rows(layout, SIDE_ABOVE) + diagram_side_rows(layout, SIDE_BELOW);
}

/* With every edge that lasts. */
static int rows_of_diagram(Area area, const Form *form)
{
    Graph lasting = form->graph;
    while (lasting.edges.count > 0 && lasting.edges.at[lasting.edges.count - 1].is_passing)
        lasting.edges.count--;
    area.height = TALLEST;
    DiagramLayout layout = diagram_lay_out(area, &lasting, true);
    free(layout.tracks.at);
    return rows_of(&layout);
}

static void paint_diagram(Area area, const Form *form)
{
    const Graph *graph = &form->graph;
    DiagramLayout layout = diagram_lay_out(area, graph, false);
    if (layout.left_out > 0) {
        free(layout.tracks.at);
        layout = diagram_lay_out(area, graph, true);
    }
    if (layout.left_out > 0) {
        free(layout.tracks.at);
        area.height--;
        layout = diagram_lay_out(area, graph, true);
        area.height++;
        area_say(area, 0, area.height - 1, STYLE_DIM, "diagram.left_out",
                 ARGS(NUM("count", layout.left_out)));
        area.height--;
    }
    /* The states keep still, in the middle, unless the tracks need the room. */
    const int top = clamp_int((area.height - BOX_ROWS) / 2, diagram_side_rows(&layout, SIDE_ABOVE),
                              area.height - BOX_ROWS - diagram_side_rows(&layout, SIDE_BELOW));
    const Sketch sketch = {area, &layout, top};
    area_write(area, layout.left - 2, top + 1, STYLE_FRAME, layout.shown.from == 0 ? "─▶" : "‹");
    for (Index state = layout.shown.from; state < layout.shown.to; state++) {
        const Vertex *vertex = graph_vertex(graph, state);
        if (vertex == NULL || vertex->is_to_come)
            continue;
        draw_state(&sketch, vertex);
        draw_onward(&sketch, state);
    }
    draw_tracks(&sketch);
    free(layout.tracks.at);
}

const Painter PAINTER_OF_DIAGRAM = {rows_of_diagram, paint_diagram};
