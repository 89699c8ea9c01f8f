/* Where a graph's circles, curves and labels go. Lengths are in hundredths of an em, and y grows
 * downwards.
 *
 * An edge starts on the rim of one circle, and its arrow ends on that of another. A label takes the
 * first place beside its edge that is clear of every line, circle and other label. In a crowded
 * tree it ignores the links, which would push it to where it seems to be another edge's. */
#ifndef EXPORT_SKETCH_H
#define EXPORT_SKETCH_H

#include "draw/forms.h"

enum {
    STATE_RADIUS = 92,
    ARROW_LENGTH = 42,
    START_ARROW = 100,
    LABEL_CHARACTER = 61,
    LABEL_HEIGHT = 96,
    MOST_CURVE_POINTS = 10,
};

typedef struct {
    double x, y;
} Point;

typedef struct {
    Point low, high;
} Bounds;

typedef struct {
    Index id;
    const Vertex *vertex; /* NULL for one that an edge leads to, but that is not described */
    Point centre;
    Point note; /* the middle of it */
} Circle;

typedef struct {
    const Edge *edge;
    Point points[MOST_CURVE_POINTS]; /* its start, then three for each cubic Bézier curve */
    int count;
    Point tip;       /* of the arrow, whose base is the last of the points */
    double label_at; /* the share of the way at which the label would best stand, */
    Point outwards;  /* and on which side */
    Point label;     /* the middle of it */
    bool is_to_come;
} Curve;

typedef struct {
    ARRAY(Circle) circles; /* by rising id */
    ARRAY(Curve) curves;
    Bounds bounds;
    bool is_crowded; /* a tree that shows through its links only if those out of play are faint */
} Sketch;

Sketch sketch_of(const Graph *graph);
void sketch_free(Sketch *sketch);

/* The rest is for sketch*.c. Each of these two places the circles and curves, and sets bounds
 * that only labels may yet widen. */
void sketch_row(Sketch *sketch, const Graph *graph);
void sketch_tree(Sketch *sketch, const Graph *graph);

/* Its place among the circles. */
size_t sketch_place_of(const Sketch *sketch, Index id);

/* 0 for NULL. */
double sketch_text_width(const char *text);

/* That far from a point, on the way to another. */
Point point_towards(Point from, Point to, double distance);
double point_distance(Point a, Point b);
void bounds_take_in(Bounds *bounds, Point point, double across, double down);

/* At a share of its way, in which each of its Bézier curves counts alike. */
Point curve_point(const Curve *curve, double share);

/* From circle to circle, bent to its left by the one as it leaves and the other as it arrives. */
Curve curve_between(const Edge *edge, Point from, Point to, double early, double late);

/* Above the circle. */
Curve curve_loop(const Edge *edge, Point centre);

#endif
