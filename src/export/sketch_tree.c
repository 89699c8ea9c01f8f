/* A tree, with links across it. Each leaf has a lane, and a parent stands midway between its
 * children. Screens are wide, so a tree of symbols grows to the right or downwards, whichever is
 * lower. A tree of words always grows to the right, as each word needs a level edge to stand on:
 *
 *        ╭─ ppi ──▶○
 *   ○────┤
 *        ╰─ ssippi ──▶○                                                                       */
#include "base/integers.h"
#include "export/sketch_link.h"

#include <math.h>

enum {
    LANE = 310,
    LEVEL = 420,
    ROOMY_LEVEL = 470, /* lets a link pass between a label and a circle */
    LANE_OF_WORDS = 228,
    ELBOW = 110, /* from a parent's centre to the corner that a word's edge rounds, */
    FORK = 215,  /* and to where that edge is level */
    FEW_LINKS = 16,
    SAMPLES = 16, /* of a curve's way */
};

typedef struct {
    Sketch *sketch;
    const Graph *graph;
    const Edge **to_child; /* for each circle that has been placed, the edge from its parent */
    bool *is_placed;
    int lanes, levels;
    bool has_words;
    bool grows_right;
} Tree;

/* From the centre of its parent to that of its child, in a tree of words. */
static double length_of(const Edge *edge)
{
    return FORK + sketch_text_width(edge->label) + LABEL_CHARACTER / 2.0 + ARROW_LENGTH +
           STATE_RADIUS;
}

/* Leaves its lane in the centre's y. In x goes its level or, in a tree of words, its place. */
static void place_subtree(Tree *tree, size_t place, int level, double x)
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
        place_subtree(tree, child, level + 1, x + (tree->has_words ? length_of(edge) : 1));
        last = &tree->sketch->circles.at[child];
        first = first != NULL ? first : last;
    }
    circle->centre =
        (Point){x, first != NULL ? (first->centre.y + last->centre.y) / 2 : tree->lanes++};
}

static bool has_words(const Graph *graph)
{
    for (size_t i = 0; i < graph->edges.count; i++)
        if (sketch_text_width(graph->edges.at[i].label) > 2 * LABEL_CHARACTER)
            return true;
    return false;
}

static void spread_out(Tree *tree)
{
    Sketch *sketch = tree->sketch;
    double note = 0;
    for (size_t i = 0; i < sketch->circles.count; i++)
        if (sketch->circles.at[i].vertex != NULL)
            note = fmax(note, sketch_text_width(sketch->circles.at[i].vertex->note));
    const double level = sketch->is_crowded ? LEVEL : ROOMY_LEVEL;
    tree->grows_right = tree->has_words || (tree->lanes - 1) * LANE <= (tree->levels - 1) * LEVEL;
    for (size_t i = 0; i < sketch->circles.count; i++) {
        Point *at = &sketch->circles.at[i].centre;
        *at = tree->has_words     ? (Point){at->x, at->y * LANE_OF_WORDS}
              : tree->grows_right ? (Point){at->x * level, at->y * LANE}
                                  : (Point){at->y * fmax(LANE, note + STATE_RADIUS), at->x * LEVEL};
        if (i == 0)
            sketch->bounds = (Bounds){*at, *at};
        bounds_take_in(&sketch->bounds, *at, STATE_RADIUS + BERTH, STATE_RADIUS + BERTH);
    }
}

/* It turns into the child's lane at once, and carries its word in the middle of the level part. */
static Curve curve_of_word(const Edge *edge, Point from, Point to)
{
    const Point corner = {from.x + ELBOW, to.y};
    const Point level = {from.x + FORK, to.y};
    const Point base = {to.x - STATE_RADIUS - ARROW_LENGTH, to.y};
    return (Curve){
        edge,
        {point_towards(from, corner, STATE_RADIUS), corner, corner, level, level, base, base},
        .count = 7,
        .tip = {to.x - STATE_RADIUS, to.y},
        .label_at = 0.75,
        .outwards = {0, -1}};
}

/* Among siblings, a label is nearest to its own edge towards the child, on the outer side. */
static Curve curve_of_symbol(const Tree *tree, const Edge *edge, Point from, Point to)
{
    Curve curve = curve_between(edge, from, to, 0, 0);
    curve.label_at = from.x != to.x && from.y != to.y ? 0.68 : 0.5;
    curve.outwards =
        tree->grows_right ? (Point){0, to.y > from.y ? 1 : -1} : (Point){to.x > from.x ? 1 : -1, 0};
    return curve;
}

static Point centre_of(const Sketch *sketch, Index id)
{
    return sketch->circles.at[sketch_place_of(sketch, id)].centre;
}

static void add_curve(Sketch *sketch, Curve curve)
{
    const Point foot = curve_point(&curve, curve.label_at);
    curve.label = (Point){foot.x + curve.outwards.x * LABEL_HEIGHT / 2,
                          foot.y + curve.outwards.y * LABEL_HEIGHT / 2};
    ARRAY_PUSH(&sketch->curves, curve);
    for (int i = 0; i <= SAMPLES && !curve.edge->is_passing; i++)
        bounds_take_in(&sketch->bounds, curve_point(&curve, (double)i / SAMPLES), 0, 0);
}

static bool is_branch(const Tree *tree, const Edge *edge)
{
    return tree->to_child[sketch_place_of(tree->sketch, edge->to)] == edge;
}

static void add_branches(const Tree *tree)
{
    for (size_t i = 0; i < tree->graph->edges.count; i++) {
        const Edge *edge = &tree->graph->edges.at[i];
        const Point from = centre_of(tree->sketch, edge->from);
        const Point to = centre_of(tree->sketch, edge->to);
        if (is_branch(tree, edge))
            add_curve(tree->sketch, tree->has_words ? curve_of_word(edge, from, to)
                                                    : curve_of_symbol(tree, edge, from, to));
    }
}

/* Each gives way to those before it, so the passing ones come last. */
static void add_links(const Tree *tree)
{
    Hazards hazards = hazards_of(tree->sketch, tree->grows_right ? (Point){1, 0} : (Point){0, 1});
    for (int turn = 0; turn < 2; turn++)
        for (size_t i = 0; i < tree->graph->edges.count; i++) {
            const Edge *edge = &tree->graph->edges.at[i];
            const Point from = centre_of(tree->sketch, edge->from);
            const Point to = centre_of(tree->sketch, edge->to);
            if (!is_branch(tree, edge) && edge->is_passing == (turn == 1))
                add_curve(tree->sketch, edge->from == edge->to
                                            ? curve_loop(edge, from)
                                            : curve_of_link(&hazards, edge, from, to));
        }
    hazards_free(&hazards);
}

void sketch_tree(Sketch *sketch, const Graph *graph)
{
    const size_t count = sketch->circles.count;
    Tree tree = {sketch, graph, allocate(count, sizeof(const Edge *)),
                 allocate(count, sizeof(bool)), .has_words = has_words(graph)};
    for (size_t i = 0; i < count; i++)
        if (!tree.is_placed[i])
            place_subtree(&tree, i, 0, 0);
    sketch->is_crowded = graph->edges.count >= count + FEW_LINKS;
    spread_out(&tree);
    add_branches(&tree);
    add_links(&tree);
    free(tree.to_child);
    free(tree.is_placed);
}
