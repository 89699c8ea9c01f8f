#include "export/sketch_link.h"

#include "base/integers.h"

#include <math.h>

enum {
    SQUARE = 128,
    BEND_STEP = 70,
    BENDS = 18,          /* that a link tries, each a step more */
    FEWEST_SAMPLES = 8,  /* of a curve's way, */
    STRIDE = 35,         /* and the distance between those of a long one */
    PASSES = 3,          /* in which they are looked at */
    SHARED_END_COST = 3, /* in steps of bending */
    LABEL_COST = 30,
    CROWDED_LABEL_COST = 2, /* a faint link had better cross a label than go round the tree */
    TWIN_COST = 120,
    CIRCLE_COST = 3000,
    TWIN_GAP = 45, /* between two links that join the same two circles */
};

static int64_t square_of(double place)
{
    return (int64_t)floor(place / SQUARE);
}

/* An unsigned number wraps at a multiple of the board's size, so negative squares go on evenly. */
static size_t on_board(int64_t square)
{
    return (size_t)square % HAZARD_SQUARES;
}

static void add_hazard(Hazards *hazards, Point middle, Point half, const Circle *circle)
{
    Hazard hazard = {{middle, middle}, circle};
    bounds_take_in(&hazard.box, middle, half.x, half.y);
    const int64_t left = square_of(hazard.box.low.x);
    const int64_t right = min_int64(square_of(hazard.box.high.x), left + HAZARD_SQUARES - 1);
    for (int64_t x = left; x <= right; x++)
        for (int64_t y = square_of(hazard.box.low.y); y <= square_of(hazard.box.high.y); y++)
            ARRAY_PUSH(&hazards->squares[on_board(x)][on_board(y)], hazard);
}

/* A note would best stand straight on from its circle. */
static void add_note(Hazards *hazards, const Circle *circle, Point onwards)
{
    const Point half = {sketch_text_width(circle->vertex->note) / 2, LABEL_HEIGHT / 2.0};
    add_hazard(hazards,
               (Point){circle->centre.x + onwards.x * (STATE_RADIUS + half.x),
                       circle->centre.y + onwards.y * (STATE_RADIUS + half.y)},
               (Point){half.x + BERTH, half.y + BERTH}, NULL);
}

Hazards hazards_of(const Sketch *sketch, Point onwards)
{
    Hazards hazards = {sketch, allocate(HAZARD_SQUARES, sizeof *hazards.squares)};
    for (size_t i = 0; i < sketch->circles.count; i++) {
        const Circle *circle = &sketch->circles.at[i];
        add_hazard(&hazards, circle->centre, (Point){STATE_RADIUS + BERTH, STATE_RADIUS + BERTH},
                   circle);
        if (circle->vertex != NULL && circle->vertex->note != NULL)
            add_note(&hazards, circle, onwards);
    }
    for (size_t i = 0; i < sketch->curves.count; i++)
        if (sketch->curves.at[i].edge->label != NULL)
            add_hazard(&hazards, sketch->curves.at[i].label,
                       (Point){LABEL_HEIGHT * 0.7, LABEL_HEIGHT * 0.7}, NULL);
    return hazards;
}

void hazards_free(Hazards *hazards)
{
    for (size_t x = 0; x < HAZARD_SQUARES; x++)
        for (size_t y = 0; y < HAZARD_SQUARES; y++)
            free(hazards->squares[x][y].at);
    free(hazards->squares);
}

static bool is_within(Bounds box, Point point)
{
    return point.x > box.low.x && point.x < box.high.x && point.y > box.low.y &&
           point.y < box.high.y;
}

static bool is_near(Point a, Point b, double distance)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) < distance * distance;
}

static int cost_of_circle(const Circle *circle, const Edge *edge, Point point)
{
    const bool is_own = circle->id == edge->from || circle->id == edge->to;
    if (!is_near(point, circle->centre, STATE_RADIUS + (is_own ? 0 : BERTH)))
        return 0;
    return is_near(point, circle->centre, STATE_RADIUS + BERTH / 3.0) ? CIRCLE_COST : 1;
}

/* Passing through a circle is worst; then comes taking the place of a label or a note. */
static int cost_at(const Hazards *hazards, const Edge *edge, Point point)
{
    const HazardList *near =
        &hazards->squares[on_board(square_of(point.x))][on_board(square_of(point.y))];
    const int label_cost = hazards->sketch->is_crowded ? CROWDED_LABEL_COST : LABEL_COST;
    int cost = 0;
    for (size_t i = 0; i < near->count; i++) {
        const Hazard *hazard = &near->at[i];
        if (is_within(hazard->box, point))
            cost += hazard->circle ? cost_of_circle(hazard->circle, edge, point) : label_cost;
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

typedef ARRAY(const Curve *) Neighbours;

/* The curves that have a circle in common with the edge. */
static Neighbours neighbours_of(const Sketch *sketch, const Edge *edge)
{
    Neighbours neighbours = {0};
    for (size_t i = 0; i < sketch->curves.count; i++) {
        const Edge *other = sketch->curves.at[i].edge;
        if (other->to == edge->to || other->to == edge->from || other->from == edge->to)
            ARRAY_PUSH(&neighbours, &sketch->curves.at[i]);
    }
    return neighbours;
}

static int cost_of_ends(const Neighbours *neighbours, const Curve *curve)
{
    int cost = 0;
    for (size_t i = 0; i < neighbours->count; i++) {
        const Curve *other = neighbours->at[i];
        const int shared_ends = is_near(other->tip, curve->tip, ARROW_LENGTH * 0.8) +
                                is_near(other->tip, curve->points[0], ARROW_LENGTH * 0.6) +
                                is_near(other->points[0], curve->tip, ARROW_LENGTH * 0.6);
        cost += SHARED_END_COST * shared_ends + TWIN_COST * runs_along(curve, other);
    }
    return cost;
}

/* It gives up counting at `most`. Most ways run into a circle, which a coarse pass finds early. */
static int cost_of_way(const Hazards *hazards, const Curve *curve, int most)
{
    const int samples =
        (int)(point_distance(curve->points[0], curve->tip) / STRIDE) + FEWEST_SAMPLES;
    int cost = 0;
    for (int pass = 1; pass <= PASSES; pass++)
        for (int i = pass; i < samples && cost < most; i += PASSES)
            cost += cost_at(hazards, curve->edge, curve_point(curve, (double)i / samples));
    return cost;
}

Curve curve_of_link(const Hazards *hazards, const Edge *edge, Point from, Point to)
{
    /* A lopsided or winding curve is taken only where it has to be. */
    static const struct {
        double early, late;
        int cost;
    } SHAPES[] = {{1, 1, 0},   {-1, -1, 0},   {1, 0.2, 1}, {-1, -0.2, 1},
                  {0.2, 1, 1}, {-0.2, -1, 1}, {1, -1, 3},  {-1, 1, 3}};
    const Neighbours neighbours = neighbours_of(hazards->sketch, edge);
    Curve best = {0};
    int least = INT32_MAX;
    for (int steps = 1; steps <= BENDS && steps < least; steps++)
        for (size_t i = 0; i < COUNT_OF(SHAPES); i++) {
            const double bend = steps * BEND_STEP;
            const Curve curve =
                curve_between(edge, from, to, SHAPES[i].early * bend, SHAPES[i].late * bend);
            int cost = steps + SHAPES[i].cost + cost_of_ends(&neighbours, &curve);
            cost += cost_of_way(hazards, &curve, least - cost);
            if (cost < least) {
                least = cost;
                best = curve;
            }
        }
    free(neighbours.at);
    return best;
}
