/* A graph as SVG. sketch.h says where its parts go. */
#include "base/integers.h"
#include "export/html_forms.h"
#include "export/html_words.h"
#include "export/sketch.h"

#include <math.h>

enum { INNER_RING = 76, HALF_ARROW = 17 };
enum { NEEDED_WIDTH = 2200, USUAL_PART_WIDTH = 3000, WIDEST_WHOLE_TREE = 4400 };

static int whole(double length)
{
    return (int)lround(length);
}

/* A step in a row of states needs only its neighbours, but a tree is worth seeing whole. */
static Footprint footprint_of(const Graph *graph, const Sketch *sketch)
{
    const int width = whole(sketch->bounds.high.x - sketch->bounds.low.x);
    const int most = graph->arrangement == ARRANGE_AS_TREE ? WIDEST_WHOLE_TREE : NEEDED_WIDTH;
    return (Footprint){width, whole(sketch->bounds.high.y - sketch->bounds.low.y),
                       min_int(width, most)};
}

Footprint html_measure_graph(const Form *form, const Sketch *sketch)
{
    /* Another part of a large tree takes its place now and then, and has to get the same type. */
    if (form->room > 0 && form->graph.arrangement == ARRANGE_AS_TREE)
        return (Footprint){USUAL_PART_WIDTH, form->room * 2 * STATE_RADIUS, NEEDED_WIDTH};
    return footprint_of(&form->graph, sketch);
}

/* `pin` is -1 if they need not be in sight. */
static void add_words(Html *html, const char *classes, Point middle, const char *text, int pin)
{
    if (text == NULL)
        return;
    html_open(html, "text", classes);
    html_set_number(html, "x", whole(middle.x));
    html_set_number(html, "y", whole(middle.y));
    if (pin >= 0)
        html_set_number(html, "data-pin", pin);
    html_add_text(html, text);
    html_close(html);
}

static void add_path(Html *html, const char *classes, const Point *points, int count,
                     bool is_curved)
{
    Buffer path = {0};
    for (int i = 0; i < count; i++)
        buffer_add_format(&path, "%s%d %d",
                          i == 0                ? "M"
                          : i == 1 && is_curved ? "C"
                                                : " ",
                          whole(points[i].x), whole(points[i].y));
    buffer_add(&path, is_curved ? "" : "z");
    html_open(html, "path", classes);
    html_set(html, "d", buffer_text(&path));
    html_close(html);
    buffer_free(&path);
}

static void add_arrow(Html *html, const Curve *curve)
{
    const Point base = curve->points[curve->count - 1];
    const Point tip = curve->tip;
    const Point half = {(tip.y - base.y) * HALF_ARROW / ARROW_LENGTH,
                        (base.x - tip.x) * HALF_ARROW / ARROW_LENGTH};
    const Point head[] = {
        tip, {base.x + half.x, base.y + half.y}, {base.x - half.x, base.y - half.y}};
    add_path(html, "line", curve->points, curve->count, true);
    add_path(html, "head", head, COUNT_OF(head), false);
}

static void add_edge(Html *html, const Graph *graph, const Curve *curve)
{
    static const char *const KINDS[] = {
        [EDGE_STEP] = "", [EDGE_FAILURE] = " failure", [EDGE_OUTPUT] = " output"};
    const Edge *edge = curve->edge;
    const bool is_at_hand = edge->kind != EDGE_STEP && html_pin_of(&graph->ids, edge->from) >= 0;
    const bool leads_here = edge->is_lit && html_pin_of(&graph->ids, edge->to) >= 0;
    html_open(html, "g", NULL);
    html_set_format(html, "class", "edge%s%s", KINDS[edge->kind],
                    edge->is_lit ? " lit"
                    : is_at_hand ? " at-hand"
                                 : "");
    add_arrow(html, curve);
    if (edge->kind == EDGE_OUTPUT) /* makes a double line of it, as in ⇒ */
        add_path(html, "core", curve->points, curve->count, true);
    add_words(html, NULL, curve->label, edge->label, leads_here ? MOST_PINS : -1);
    html_close(html);
}

static void add_ring(Html *html, const char *classes, Point centre, int radius)
{
    html_open(html, "circle", classes);
    html_set_number(html, "cx", whole(centre.x));
    html_set_number(html, "cy", whole(centre.y));
    html_set_number(html, "r", radius);
    html_close(html);
}

static void add_name(Buffer *out, const Graph *graph, Index id)
{
    const Vertex *vertex = graph_vertex(graph, id);
    if (vertex != NULL && vertex->text != NULL)
        buffer_add(out, vertex->text);
    else if (vertex == NULL)
        glyphs_add_number(out, id);
}

static void add_state(Html *html, const Graph *graph, const Circle *circle)
{
    const Vertex *vertex = circle->vertex != NULL ? circle->vertex : &(Vertex){.style = STYLE_DIM};
    const int pin = html_pin_of(&graph->ids, circle->id);
    Buffer name = {0};
    add_name(&name, graph, circle->id);
    html_open(html, "g", NULL);
    html_set_format(html, "class", "state %s", html_class_of(vertex->style));
    if (pin >= 0)
        html_set_number(html, "data-pin", pin);
    add_ring(html, NULL, circle->centre, STATE_RADIUS);
    if (vertex->accepts)
        add_ring(html, "inner", circle->centre, INNER_RING);
    add_words(html, NULL, circle->centre, buffer_text(&name), -1);
    add_words(html, "note", circle->note, vertex->note_is_to_come ? NULL : vertex->note,
              pin >= 0 ? MOST_PINS : -1);
    html_close(html);
    buffer_free(&name);
}

static void add_start(Html *html, Point centre)
{
    const Point base = {centre.x - STATE_RADIUS - ARROW_LENGTH, centre.y};
    const Point tail = {centre.x - STATE_RADIUS - START_ARROW, centre.y};
    html_open(html, "g", "start");
    add_arrow(html,
              &(Curve){.points = {tail, tail, base, base}, 4, {centre.x - STATE_RADIUS, centre.y}});
    html_close(html);
}

/* For a screen reader: "State diagram: 0, a → 1; 1, b → 2". */
static void set_description(Html *html, const Form *form, const Sketch *sketch)
{
    Buffer edges = {0};
    for (size_t i = 0; i < sketch->curves.count; i++) {
        const Edge *edge = sketch->curves.at[i].edge;
        if (sketch->curves.at[i].is_to_come || edge->is_passing)
            continue;
        buffer_add(&edges, edges.length > 0 ? "; " : ": ");
        add_name(&edges, &form->graph, edge->from);
        if (edge->label != NULL)
            buffer_add_format(&edges, ", %s", edge->label);
        buffer_add(&edges, " → ");
        add_name(&edges, &form->graph, edge->to);
    }
    html_open(html, "title", NULL);
    html_add_text(html, form->name);
    html_add_text(html, buffer_text(&edges));
    html_close(html);
    buffer_free(&edges);
}

/* From the bottom: links pass under the labels, and a lit edge over those that it merges with. */
typedef enum { LAYER_LINKS, LAYER_LIT_LINKS, LAYER_STEPS, LAYER_LIT_STEPS, LAYER_COUNT } Layer;

static Layer layer_of(const Edge *edge)
{
    if (edge->kind == EDGE_STEP)
        return edge->is_lit ? LAYER_LIT_STEPS : LAYER_STEPS;
    return edge->is_lit ? LAYER_LIT_LINKS : LAYER_LINKS;
}

static void add_edges(Html *html, const Graph *graph, const Sketch *sketch, Layer layer)
{
    html_open(html, "g", NULL);
    for (size_t i = 0; i < sketch->curves.count; i++)
        if (!sketch->curves.at[i].is_to_come && layer_of(sketch->curves.at[i].edge) == layer)
            add_edge(html, graph, &sketch->curves.at[i]);
    html_close(html);
}

void html_add_graph(Html *html, const Form *form, const Sketch *sketch)
{
    const Graph *graph = &form->graph;
    const Footprint size = footprint_of(graph, sketch);
    html_open(html, "svg", sketch->is_crowded ? "graph crowded" : "graph");
    html_set_format(html, "viewBox", "%d %d %d %d", whole(sketch->bounds.low.x),
                    whole(sketch->bounds.low.y), size.width, size.height);
    html_set_format(html, "style", "--across:%d", size.width);
    html_set(html, "role", "img");
    set_description(html, form, sketch);
    if (graph->arrangement == ARRANGE_IN_ROW && graph_vertex(graph, 0) != NULL)
        add_start(html, sketch->circles.at[sketch_place_of(sketch, 0)].centre);
    for (Layer layer = 0; layer < LAYER_COUNT; layer++)
        add_edges(html, graph, sketch, layer);
    for (size_t i = 0; i < sketch->circles.count; i++)
        if (sketch->circles.at[i].vertex == NULL || !sketch->circles.at[i].vertex->is_to_come)
            add_state(html, graph, &sketch->circles.at[i]);
    html_close(html);
}
