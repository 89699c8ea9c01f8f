/* A tree, with links across it. Each leaf has a lane, and a parent stands midway between its
 * children. Screens are wide, so the tree grows to the right or downwards, whichever is lower. */
#include "base/integers.h"
#include "export/sketch.h"

#include <math.h>

enum {
    LANE = 310,
    LEVEL = 400,
    BEND_STEP = 70,
    BENDS = 18,          /* that a link tries, each a step more */
    SAMPLES = 16,        /* of a curve's way, */
    STRIDE = 50,         /* and the distance between those of a long one */
    SHARED_END_COST = 3, /* in steps of bending */
    LABEL_COST = 5,
    TWIN_COST = 12,
    CIRCLE_COST = 500,
    BERTH = 30,    /* that a link gives a circle, */
    TWIN_GAP = 45, /* and another between the same two */
};

typedef struct {
    Sketch *sketch;
    const Graph *graph;
    const Edge **to_child; /* for each circle that has been placed, the edge from its parent */
    bool *is_placed;
    ARRAY(Bounds) notes; /* the best place for each, straight on from its circle */
    int lanes, levels;
    bool grows_right;
} Tree;

/* Leaves its level in the centre's x, and its lane in y. */
static void place_subtree(Tree *tree, size_t place, int level)
{
    Circle *circle = &tree->sketch->circles.at[place];
    const Circle *first = NULL;
    const Circle *last = NULL;
    tree->is_placed[place] = true;
    tree->levels = max_int(tree->levels, level + 1);
    for (size_t i = 0; i < tree->graph->edges.count; i++) {
        const Edge *edge = &tree->graph->edges.at[i];
        if (edge->from != circle->id || edge->kind != EDGE_STEP)
            continue;
        const size_t child = sketch_place_of(tree->sketch, edge->to);
        if (tree->is_placed[child])
            continue;
        tree->to_child[child] = edge;
        place_subtree(tree, child, level + 1);
        last = &tree->sketch->circles.at[child];
        first = first != NULL ? first : last;
    }
    circle->centre =
        (Point){level, first != NULL ? (first->centre.y + last->centre.y) / 2 : tree->lanes++};
}

static void spread_out(Tree *tree)
{
    Sketch *sketch = tree->sketch;
    double label = 0;
    double note = 0;
    for (size_t i = 0; i < sketch->circles.count; i++) {
        const Vertex *vertex = sketch->circles.at[i].vertex;
        label = fmax(label, tree->to_child[i] ? sketch_text_width(tree->to_child[i]->label) : 0);
        note = fmax(note, vertex != NULL ? sketch_text_width(vertex->note) : 0);
    }
    tree->grows_right = (tree->lanes - 1) * LANE <= (tree->levels - 1) * LEVEL;
    /* A long label also has to clear the edges that fan out beside its own. */
    const double level = LEVEL + fmax(label, 1.5 * label - LABEL_CHARACTER);
    for (size_t i = 0; i < sketch->circles.count; i++) {
        Point *at = &sketch->circles.at[i].centre;
        *at = tree->grows_right
                  ? (Point){at->x * level, at->y * LANE}
                  : (Point){at->y * fmax(LANE, fmax(label, note) + STATE_RADIUS), at->x * LEVEL};
        if (i == 0)
            sketch->bounds = (Bounds){*at, *at};
        bounds_take_in(&sketch->bounds, *at, STATE_RADIUS + BERTH, STATE_RADIUS + BERTH);
    }
}

static void keep_places_for_notes(Tree *tree)
{
    for (size_t i = 0; i < tree->sketch->circles.count; i++) {
        const Circle *circle = &tree->sketch->circles.at[i];
        if (circle->vertex == NULL || circle->vertex->note == NULL)
            continue;
        const Point half = {sketch_text_width(circle->vertex->note) / 2, LABEL_HEIGHT / 2.0};
        Point middle = circle->centre;
        if (tree->grows_right)
            middle.x += STATE_RADIUS + half.x;
        else
            middle.y += STATE_RADIUS + half.y;
        Bounds place = {middle, middle};
        bounds_take_in(&place, middle, half.x + BERTH, half.y + BERTH);
        ARRAY_PUSH(&tree->notes, place);
    }
}

static bool is_within(Bounds box, Point point)
{
    return point.x > box.low.x && point.x < box.high.x && point.y > box.low.y &&
           point.y < box.high.y;
}

static bool is_near(Point a, Point b, double distance)
{
    return fabs(a.x - b.x) < distance && fabs(a.y - b.y) < distance &&
           point_distance(a, b) < distance;
}

/* Passing through a circle is worst; then comes taking the place of a label or a note. */
static int cost_at(const Tree *tree, const Edge *edge, Point point)
{
    const Sketch *sketch = tree->sketch;
    int cost = 0;
    for (size_t i = 0; i < sketch->circles.count; i++) {
        const Circle *circle = &sketch->circles.at[i];
        const bool is_own = circle->id == edge->from || circle->id == edge->to;
        if (is_near(point, circle->centre, STATE_RADIUS + (is_own ? 0 : BERTH)))
            cost += is_near(point, circle->centre, STATE_RADIUS + BERTH / 3.0) ? CIRCLE_COST : 1;
    }
    for (size_t i = 0; i < tree->notes.count; i++)
        if (is_within(tree->notes.at[i], point))
            cost += LABEL_COST;
    for (size_t i = 0; i < sketch->curves.count; i++) {
        const Curve *other = &sketch->curves.at[i];
        if (other->edge->label != NULL && is_near(point, other->label, LABEL_HEIGHT * 0.8))
            cost += LABEL_COST;
    }
    return cost;
}

/* As a node's failure link and its output link would, where both lead to one node. */
static bool runs_along(const Curve *curve, const Curve *other)
{
    if (curve->edge->from != other->edge->from || curve->edge->to != other->edge->to)
        return false;
    for (int quarter = 1; quarter < 4; quarter++)
        if (is_near(curve_point(curve, quarter / 4.0), curve_point(other, quarter / 4.0), TWIN_GAP))
            return true;
    return false;
}

/* Of its way, and of the ends that it shares with other edges. It gives up counting at `most`. */
static double cost_of(const Tree *tree, const Curve *curve, double most)
{
    const Sketch *sketch = tree->sketch;
    const int samples = (int)(point_distance(curve->points[0], curve->tip) / STRIDE) + SAMPLES / 2;
    double cost = 0;
    for (size_t i = 0; i < sketch->curves.count; i++) {
        const Curve *other = &sketch->curves.at[i];
        const int shared_ends = is_near(other->tip, curve->tip, ARROW_LENGTH * 0.8) +
                                is_near(other->tip, curve->points[0], ARROW_LENGTH * 0.6) +
                                is_near(other->points[0], curve->tip, ARROW_LENGTH * 0.6);
        cost += SHARED_END_COST * shared_ends + TWIN_COST * runs_along(curve, other);
    }
    for (int i = 1; i < samples && cost < most; i++)
        cost += cost_at(tree, curve->edge, curve_point(curve, (double)i / samples));
    return cost;
}

/* The gentlest bend that keeps out of the way; a lopsided or winding one only where it has to. */
static Curve curve_of_link(const Tree *tree, const Edge *edge, Point from, Point to)
{
    static const struct {
        double early, late, cost;
    } SHAPES[] = {{1, 1, 0},   {-1, -1, 0},   {1, 0.2, 1}, {-1, -0.2, 1},
                  {0.2, 1, 1}, {-0.2, -1, 1}, {1, -1, 3},  {-1, 1, 3}};
    Curve best = {0};
    double least = INFINITY;
    for (int steps = 1; steps <= BENDS && steps < least; steps++)
        for (size_t i = 0; i < COUNT_OF(SHAPES); i++) {
            const double bend = steps * BEND_STEP;
            const double own = steps + SHAPES[i].cost;
            const Curve curve =
                curve_between(edge, from, to, SHAPES[i].early * bend, SHAPES[i].late * bend);
            const double cost = own < least ? own + cost_of(tree, &curve, least - own) : INFINITY;
            if (cost < least) {
                least = cost;
                best = curve;
            }
        }
    return best;
}

/* 0 for the tree's own edges, which are drawn first; 2 for a passing one. */
static int turn_of(const Tree *tree, const Edge *edge)
{
    return tree->to_child[sketch_place_of(tree->sketch, edge->to)] == edge ? 0
                                                                           : 1 + edge->is_passing;
}

static void add_curve(const Tree *tree, const Edge *edge)
{
    Sketch *sketch = tree->sketch;
    const Point from = sketch->circles.at[sketch_place_of(sketch, edge->from)].centre;
    const Point to = sketch->circles.at[sketch_place_of(sketch, edge->to)].centre;
    Curve curve = turn_of(tree, edge) == 0 ? curve_between(edge, from, to, 0, 0)
                  : edge->from == edge->to ? curve_loop(edge, from)
                                           : curve_of_link(tree, edge, from, to);
    /* Among siblings, a label is nearest to its own edge towards the child, on the outer side. */
    curve.label_at = from.x != to.x && from.y != to.y ? 0.68 : 0.5;
    curve.outwards =
        tree->grows_right ? (Point){0, to.y > from.y ? 1 : -1} : (Point){to.x > from.x ? 1 : -1, 0};
    const Point foot = curve_point(&curve, curve.label_at);
    curve.label = (Point){foot.x + curve.outwards.x * LABEL_HEIGHT / 2,
                          foot.y + curve.outwards.y * LABEL_HEIGHT / 2};
    ARRAY_PUSH(&sketch->curves, curve);
    for (int i = 0; i <= SAMPLES; i++)
        bounds_take_in(&sketch->bounds, curve_point(&curve, (double)i / SAMPLES), 0, 0);
}

void sketch_tree(Sketch *sketch, const Graph *graph)
{
    const size_t count = sketch->circles.count;
    Tree tree = {sketch, graph, allocate(count, sizeof(const Edge *)),
                 allocate(count, sizeof(bool))};
    for (size_t i = 0; i < count; i++)
        if (!tree.is_placed[i])
            place_subtree(&tree, i, 0);
    spread_out(&tree);
    keep_places_for_notes(&tree);
    for (int turn = 0; turn <= 2; turn++)
        for (size_t i = 0; i < graph->edges.count; i++)
            if (turn_of(&tree, &graph->edges.at[i]) == turn)
                add_curve(&tree, &graph->edges.at[i]);
    free(tree.notes.at);
    free(tree.to_child);
    free(tree.is_placed);
}
