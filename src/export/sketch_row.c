/* States in a row. An edge to the next state is straight, and the others arch above or below.
 *
 * Edges that lead to one state on one symbol merge, as a railway's lines do. In the automaton of an
 * English word nearly every state has an edge to state 1, which would else be a heap of arches. */
#include "base/integers.h"
#include "export/sketch.h"

#include <math.h>
#include <string.h>

enum {
    SHORTEST_EDGE = 190,
    FIRST_LEVEL = 195, /* from the row to the lowest arch, */
    NEXT_LEVEL = 118,  /* and on to the next, with room for a label between */
    BOW = 150,         /* of an edge back to a neighbour */
    CROSSING_COST = 3, /* in levels */
};

typedef enum { ABOVE, BELOW } Side;

/* The edges that merge, between the places `left` and `right` of the row. */
typedef struct {
    const Edge *edge; /* the first */
    size_t left, right;
    size_t count;
    Side side;
    int level; /* from 1 */
} Arch;

typedef struct {
    Sketch *sketch;
    const Graph *graph;
    ARRAY(Arch) arches;
    double pitch;
} Plan;

static size_t place_of(const Plan *plan, Index id)
{
    return sketch_place_of(plan->sketch, id);
}

static bool is_straight(const Edge *edge)
{
    return edge->kind == EDGE_STEP && edge->to == edge->from + 1 && !edge->is_passing;
}

static bool is_loop(const Edge *edge)
{
    return edge->from == edge->to;
}

static bool is_short(const Edge *edge)
{
    return edge->from - edge->to <= 1 && edge->to - edge->from <= 1;
}

static bool merge(const Edge *a, const Edge *b)
{
    const bool same_label = a->label == NULL || b->label == NULL ? a->label == b->label
                                                                 : strcmp(a->label, b->label) == 0;
    return a == b ||
           (a->to == b->to && a->kind == b->kind && same_label && !is_short(a) && !is_short(b) &&
            (a->from < a->to) == (b->from < b->to) && !a->is_passing && !b->is_passing);
}

static Arch *arch_of(const Plan *plan, const Edge *edge)
{
    for (size_t i = 0; i < plan->arches.count; i++)
        if (merge(plan->arches.at[i].edge, edge))
            return &plan->arches.at[i];
    return NULL;
}

static void add_to_arch(Plan *plan, const Edge *edge)
{
    const size_t from = place_of(plan, edge->from);
    const size_t to = place_of(plan, edge->to);
    if (arch_of(plan, edge) == NULL)
        ARRAY_PUSH(&plan->arches, (Arch){edge, to, to});
    Arch *arch = arch_of(plan, edge);
    arch->left = from < arch->left ? from : arch->left;
    arch->right = from > arch->right ? from : arch->right;
    arch->count++;
}

/* The short ones first, and a passing one last, so that it moves no other. */
static int compare_arches(const void *one, const void *other)
{
    const Arch *a = one;
    const Arch *b = other;
    if (a->edge->is_passing != b->edge->is_passing)
        return a->edge->is_passing ? 1 : -1;
    if (a->right - a->left != b->right - b->left)
        return a->right - a->left < b->right - b->left ? -1 : 1;
    return (a->edge > b->edge) - (a->edge < b->edge);
}

static bool lies_within(const Arch *arch, size_t place)
{
    return arch->left < place && place < arch->right;
}

/* How often the legs of an arch pass through a lower one. */
static int count_crossings(const Plan *plan, const Arch *arch, const Arch *lower)
{
    int crossings = lies_within(lower, place_of(plan, arch->edge->to));
    for (size_t i = 0; i < plan->graph->edges.count; i++) {
        const Edge *edge = &plan->graph->edges.at[i];
        crossings += merge(arch->edge, edge) && lies_within(lower, place_of(plan, edge->from));
    }
    return crossings;
}

/* Puts the arch over those before it on that side, and returns what that costs. */
static int raise_on(const Plan *plan, Arch *arch, Side side)
{
    int crossings = 0;
    arch->side = side;
    /* Merging edges have their labels on their legs, where the straight edges have theirs. */
    arch->level = side == ABOVE && arch->count > 1 ? 2 : 1;
    for (const Arch *lower = plan->arches.at; lower < arch; lower++) {
        if (lower->side != side || lower->right <= arch->left || lower->left >= arch->right)
            continue;
        arch->level = max_int(arch->level, lower->level + 1);
        crossings += count_crossings(plan, arch, lower);
    }
    return arch->level + CROSSING_COST * crossings;
}

static void raise_arches(Plan *plan)
{
    if (plan->arches.count > 0)
        qsort(plan->arches.at, plan->arches.count, sizeof(Arch), compare_arches);
    for (Arch *arch = plan->arches.at; arch < plan->arches.at + plan->arches.count; arch++) {
        const bool may_rise = !arch->edge->is_passing && !is_short(arch->edge);
        const bool is_above = is_loop(arch->edge) || (may_rise && raise_on(plan, arch, ABOVE) <
                                                                      raise_on(plan, arch, BELOW));
        raise_on(plan, arch, is_above ? ABOVE : BELOW);
    }
}

static double height_of(int level)
{
    return FIRST_LEVEL + NEXT_LEVEL * (level - 1);
}

/* One leg of an arch: its foot on a circle, two handles, and where it has become level. The higher
 * the arch, the steeper its legs, so that those on one circle stay apart. */
static void draw_leg(const Plan *plan, const Arch *arch, Point centre, double run, Point leg[4])
{
    const double up = arch->side == ABOVE ? -1 : 1;
    const double height = height_of(arch->level);
    const double slant = fmax(0.12, 1.15 / (1 + 1.1 * (arch->level - 1)));
    const double reach = copysign(fmin(fabs(run), plan->pitch), run);
    leg[1] = (Point){centre.x + copysign(fmin(slant * height * 0.62, fabs(reach) / 2), run),
                     up * height * 0.9};
    leg[0] = point_towards(centre, leg[1], STATE_RADIUS);
    leg[2] = (Point){leg[1].x + (centre.x + reach - leg[1].x) * 0.45, up * height};
    leg[3] = (Point){centre.x + reach, up * height};
}

static Curve curve_of_arch(const Plan *plan, const Edge *edge, Point from, Point to)
{
    const Arch *arch = arch_of(plan, edge);
    Point rise[4];
    Point fall[4];
    draw_leg(plan, arch, from, (to.x - from.x) / 2, rise);
    draw_leg(plan, arch, to, (from.x - to.x) / 2, fall);
    return (Curve){edge,
                   {rise[0], rise[1], rise[2], rise[3], rise[3], fall[3], fall[3], fall[2], fall[1],
                    point_towards(to, fall[1], STATE_RADIUS + ARROW_LENGTH)},
                   .count = MOST_CURVE_POINTS,
                   .tip = fall[0],
                   .label_at = arch->count > 1 ? 0.11 : 0.5,
                   .outwards = {0, (arch->side == ABOVE) == (arch->count > 1) ? 1 : -1}};
}

static Curve curve_of(const Plan *plan, const Edge *edge)
{
    const Point from = plan->sketch->circles.at[place_of(plan, edge->from)].centre;
    const Point to = plan->sketch->circles.at[place_of(plan, edge->to)].centre;
    if (is_straight(edge))
        return curve_between(edge, from, to, 0, 0);
    if (is_loop(edge))
        return curve_loop(edge, from);
    const Arch *arch = arch_of(plan, edge);
    if (!is_short(edge) || arch->level > 1)
        return curve_of_arch(plan, edge, from, to);
    const double bend = (arch->side == ABOVE) == (from.x < to.x) ? BOW : -BOW;
    Curve curve = curve_between(edge, from, to, bend, bend);
    curve.outwards.y = arch->side == ABOVE ? -1 : 1;
    return curve;
}

/* With room for a passing edge, whether there is one or not. */
static void set_bounds(const Plan *plan)
{
    Sketch *sketch = plan->sketch;
    int levels[] = {[ABOVE] = 1, [BELOW] = 0};
    for (const Arch *arch = plan->arches.at; arch < plan->arches.at + plan->arches.count; arch++)
        if (!arch->edge->is_passing)
            levels[arch->side] = max_int(levels[arch->side], arch->level);
    const double words = NEXT_LEVEL + 24;
    sketch->bounds = (Bounds){
        {-STATE_RADIUS - START_ARROW, -height_of(levels[ABOVE]) - words},
        {sketch->circles.at[sketch->circles.count - 1].centre.x + STATE_RADIUS + ARROW_LENGTH,
         height_of(levels[BELOW] + 1) + NEXT_LEVEL}};
}

void sketch_row(Sketch *sketch, const Graph *graph)
{
    Plan plan = {sketch, graph, .pitch = 2 * STATE_RADIUS + SHORTEST_EDGE};
    for (const Edge *edge = graph->edges.at; edge < graph->edges.at + graph->edges.count; edge++)
        if (is_straight(edge))
            plan.pitch = fmax(plan.pitch,
                              2 * (STATE_RADIUS + ARROW_LENGTH) + sketch_text_width(edge->label));
        else
            add_to_arch(&plan, edge);
    for (size_t i = 0; i < sketch->circles.count; i++)
        sketch->circles.at[i].centre = (Point){(double)i * plan.pitch, 0};
    raise_arches(&plan);
    for (size_t i = 0; i < graph->edges.count; i++)
        ARRAY_PUSH(&sketch->curves, curve_of(&plan, &graph->edges.at[i]));
    set_bounds(&plan);
    free(plan.arches.at);
}
