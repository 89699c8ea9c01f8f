#include "export/sketch.h"

#include <math.h>

enum {
    CLEARANCE = 10,   /* between a label and a line */
    CHORDS = 10,      /* that stand for one Bézier curve */
    LABEL_TRIES = 21, /* places along an edge */
    LOOP_SPREAD = 75, /* of a loop's handles, */
    LOOP_REACH = 255, /* and their height */
    MARGIN = 14,
};

double point_distance(Point a, Point b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static Point point_between(Point a, Point b, double share)
{
    return (Point){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

Point point_towards(Point from, Point to, double distance)
{
    return point_between(from, to, distance / fmax(1e-6, point_distance(from, to)));
}

void bounds_take_in(Bounds *bounds, Point point, double across, double down)
{
    bounds->low =
        (Point){fmin(bounds->low.x, point.x - across), fmin(bounds->low.y, point.y - down)};
    bounds->high =
        (Point){fmax(bounds->high.x, point.x + across), fmax(bounds->high.y, point.y + down)};
}

static bool bounds_meet(Bounds a, Bounds b)
{
    return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

Point curve_point(const Curve *curve, double share)
{
    const int parts = curve->count / 3;
    const int part = share < 1 ? (int)(share * parts) : parts - 1;
    const Point *at = &curve->points[(size_t)part * 3];
    const double t = share * parts - part;
    const double u = 1 - t;
    const double weights[] = {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
    return (Point){
        weights[0] * at[0].x + weights[1] * at[1].x + weights[2] * at[2].x + weights[3] * at[3].x,
        weights[0] * at[0].y + weights[1] * at[1].y + weights[2] * at[2].y + weights[3] * at[3].y};
}

static Curve curve_through(const Edge *edge, Point from, Point leaving, Point arriving, Point to)
{
    return (Curve){edge,
                   {point_towards(from, leaving, STATE_RADIUS), leaving, arriving,
                    point_towards(to, arriving, STATE_RADIUS + ARROW_LENGTH)},
                   .count = 4,
                   .tip = point_towards(to, arriving, STATE_RADIUS),
                   .label_at = 0.5,
                   .outwards = {0, -1}};
}

Curve curve_between(const Edge *edge, Point from, Point to, double early, double late)
{
    const double length = fmax(1, point_distance(from, to));
    const Point left = {(to.y - from.y) / length, (from.x - to.x) / length};
    const double third = (length - 2 * STATE_RADIUS - ARROW_LENGTH) / 3;
    const Point leaving = point_towards(from, to, STATE_RADIUS + third);
    const Point arriving = point_towards(from, to, STATE_RADIUS + 2 * third);
    return curve_through(edge, from,
                         (Point){leaving.x + left.x * early, leaving.y + left.y * early},
                         (Point){arriving.x + left.x * late, arriving.y + left.y * late}, to);
}

Curve curve_loop(const Edge *edge, Point centre)
{
    return curve_through(edge, centre, (Point){centre.x + LOOP_SPREAD, centre.y - LOOP_REACH},
                         (Point){centre.x - LOOP_SPREAD, centre.y - LOOP_REACH}, centre);
}

double sketch_text_width(const char *text)
{
    return text != NULL ? LABEL_CHARACTER * text_columns(text) : 0;
}

size_t sketch_place_of(const Sketch *sketch, Index id)
{
    size_t low = 0;
    for (size_t high = sketch->circles.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (sketch->circles.at[middle].id < id)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void add_circle(Sketch *sketch, Circle circle)
{
    const size_t place = sketch_place_of(sketch, circle.id);
    if (place < sketch->circles.count && sketch->circles.at[place].id == circle.id)
        return;
    ARRAY_PUSH(&sketch->circles, circle);
    for (size_t i = sketch->circles.count - 1; i > place; i--)
        sketch->circles.at[i] = sketch->circles.at[i - 1];
    sketch->circles.at[place] = circle;
}

/* What a label has to keep clear of, but for the circles: a box, or only a line across that. */
typedef struct {
    Bounds box;
    Point along; /* the line, from end to end; {0} for the whole box */
} Obstacle;

typedef ARRAY(Obstacle) Obstacles;

static Point middle_of(Bounds box)
{
    return point_between(box.low, box.high, 0.5);
}

static bool obstacle_meets(const Obstacle *obstacle, Bounds box)
{
    if (!bounds_meet(obstacle->box, box))
        return false;
    const Point line = middle_of(obstacle->box);
    const Point middle = middle_of(box);
    const Point along = obstacle->along;
    return fabs((middle.x - line.x) * along.y - (middle.y - line.y) * along.x) <=
           fabs(along.y) * (box.high.x - middle.x) + fabs(along.x) * (box.high.y - middle.y);
}

static void add_obstacles(Obstacles *obstacles, const Curve *curve)
{
    const int chords = CHORDS * (curve->count / 3);
    Point last = curve->points[0];
    for (int i = 1; i <= chords; i++) {
        const Point next = curve_point(curve, (double)i / chords);
        Obstacle chord = {{last, last}, {next.x - last.x, next.y - last.y}};
        bounds_take_in(&chord.box, next, 0, 0);
        ARRAY_PUSH(obstacles, chord);
        last = next;
    }
    Obstacle arrow = {{last, last}};
    bounds_take_in(&arrow.box, point_between(last, curve->tip, 0.3), ARROW_LENGTH / 2.5,
                   ARROW_LENGTH / 2.5);
    ARRAY_PUSH(obstacles, arrow);
}

static Bounds box_around(Point middle, double width, double spare)
{
    Bounds box = {middle, middle};
    bounds_take_in(&box, middle, width / 2 + spare, LABEL_HEIGHT / 2.0 + spare);
    return box;
}

static int count_clashes(const Sketch *sketch, const Obstacles *obstacles, Bounds box)
{
    int clashes = 0;
    for (size_t i = 0; i < obstacles->count; i++)
        clashes += obstacle_meets(&obstacles->at[i], box);
    for (size_t i = 0; i < sketch->circles.count; i++) {
        const Point centre = sketch->circles.at[i].centre;
        const Point nearest = {fmax(box.low.x, fmin(centre.x, box.high.x)),
                               fmax(box.low.y, fmin(centre.y, box.high.y))};
        clashes += point_distance(centre, nearest) < STATE_RADIUS ? CHORDS : 0;
    }
    return clashes;
}

/* The middle of a label whose box keeps that distance from a point, in a direction of length 1. */
static Point beside(Point point, Point direction, double width, double distance)
{
    distance += fabs(direction.x) * width / 2 + fabs(direction.y) * LABEL_HEIGHT / 2;
    return (Point){point.x + direction.x * distance, point.y + direction.y * distance};
}

/* The best of the places, which is the first that is clear. It becomes an obstacle itself. */
static Point settle(Sketch *sketch, Obstacles *obstacles, const Point *places, size_t count,
                    double width)
{
    Point best = places[0];
    int fewest = INT16_MAX;
    for (size_t i = 0; i < count && fewest > 0; i++) {
        const int clashes =
            count_clashes(sketch, obstacles, box_around(places[i], width, CLEARANCE / 2.0));
        if (clashes < fewest) {
            fewest = clashes;
            best = places[i];
        }
    }
    ARRAY_PUSH(obstacles, (Obstacle){box_around(best, width, 0)});
    bounds_take_in(&sketch->bounds, best, width / 2, LABEL_HEIGHT / 2.0);
    return best;
}

/* Outwards from its best place, and at each on the outer side of the curve first. */
static void place_label(Sketch *sketch, Obstacles *obstacles, Curve *curve)
{
    const double width = sketch_text_width(curve->edge->label);
    const double stride = 0.9 / (LABEL_TRIES - 1);
    Point places[2 * LABEL_TRIES];
    for (size_t i = 0; i < LABEL_TRIES; i++) {
        const double offset = i % 2 == 0 ? (double)i / 2 : -(double)(i + 1) / 2;
        const double share = fmax(0.05, fmin(curve->label_at + offset * stride, 0.95));
        const Point point = curve_point(curve, share);
        const Point ahead = point_towards(point, curve_point(curve, share + 0.01), 1);
        const Point right = {point.y - ahead.y, ahead.x - point.x};
        const double side = right.x * curve->outwards.x + right.y * curve->outwards.y >= 0 ? 1 : -1;
        const Point normal = {right.x * side, right.y * side};
        places[2 * i] = beside(point, normal, width, CLEARANCE + 2);
        places[2 * i + 1] = beside(point, (Point){-normal.x, -normal.y}, width, CLEARANCE + 2);
    }
    curve->label = settle(sketch, obstacles, places, COUNT_OF(places), width);
}

static void place_note(Sketch *sketch, Obstacles *obstacles, Circle *circle)
{
    static const Point DIRECTIONS[] = {{1, 0},      {0, 1},      {0, -1},      {0.7, 0.7},
                                       {0.7, -0.7}, {-0.7, 0.7}, {-0.7, -0.7}, {-1, 0}};
    const double width = sketch_text_width(circle->vertex->note);
    Point places[COUNT_OF(DIRECTIONS)];
    for (size_t i = 0; i < COUNT_OF(DIRECTIONS); i++)
        places[i] = beside(circle->centre, DIRECTIONS[i], width, STATE_RADIUS + 2 * CLEARANCE);
    circle->note = settle(sketch, obstacles, places, COUNT_OF(places), width);
}

static void place_words(Sketch *sketch)
{
    Obstacles obstacles = {0};
    for (size_t i = 0; i < sketch->curves.count; i++)
        if (!sketch->is_crowded || sketch->curves.at[i].edge->kind == EDGE_STEP)
            add_obstacles(&obstacles, &sketch->curves.at[i]);
    for (size_t i = 0; i < sketch->curves.count; i++)
        if (sketch->curves.at[i].edge->label != NULL)
            place_label(sketch, &obstacles, &sketch->curves.at[i]);
    for (size_t i = 0; i < sketch->circles.count; i++)
        if (sketch->circles.at[i].vertex != NULL && sketch->circles.at[i].vertex->note != NULL)
            place_note(sketch, &obstacles, &sketch->circles.at[i]);
    free(obstacles.at);
}

static bool is_to_come(const Graph *graph, Index id)
{
    const Vertex *vertex = graph_vertex(graph, id);
    return vertex != NULL && vertex->is_to_come;
}

Sketch sketch_of(const Graph *graph)
{
    Sketch sketch = {0};
    for (size_t i = 0; i < graph->vertices.count; i++)
        add_circle(&sketch, (Circle){graph->vertices.at[i].id, &graph->vertices.at[i]});
    for (size_t i = 0; i < graph->edges.count; i++) {
        add_circle(&sketch, (Circle){graph->edges.at[i].from});
        add_circle(&sketch, (Circle){graph->edges.at[i].to});
    }
    if (sketch.circles.count == 0)
        return sketch;
    (graph->arrangement == ARRANGE_IN_ROW ? sketch_row : sketch_tree)(&sketch, graph);
    for (size_t i = 0; i < sketch.curves.count; i++) {
        Curve *curve = &sketch.curves.at[i];
        curve->is_to_come = curve->edge->is_to_come || is_to_come(graph, curve->edge->from) ||
                            is_to_come(graph, curve->edge->to);
    }
    place_words(&sketch);
    bounds_take_in(&sketch.bounds, sketch.bounds.low, MARGIN, MARGIN);
    bounds_take_in(&sketch.bounds, sketch.bounds.high, MARGIN, MARGIN);
    return sketch;
}

void sketch_free(Sketch *sketch)
{
    free(sketch->circles.at);
    free(sketch->curves.at);
}
