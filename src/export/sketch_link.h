/* The way of a link across a tree, whose circles and branches have their places. */
#ifndef EXPORT_SKETCH_LINK_H
#define EXPORT_SKETCH_LINK_H

#include "export/sketch.h"

enum { BERTH = 30 }; /* that a link gives a circle or a note */

/* A circle, or else the best place for a label or a note. */
typedef struct {
    Bounds box;
    const Circle *circle;
} Hazard;

typedef ARRAY(Hazard) HazardList;

enum { HAZARD_SQUARES = 32 };

/* A link tries a hundred ways, so what it may run into is filed by where it lies: in the squares
 * of a board, of which the plane has copy after copy. */
typedef struct {
    const Sketch *sketch;
    HazardList (*squares)[HAZARD_SQUARES];
} Hazards;

/* `onwards` is the direction in which the tree grows. It borrows the sketch. */
Hazards hazards_of(const Sketch *sketch, Point onwards);
void hazards_free(Hazards *hazards);

/* The gentlest bend that keeps out of their way, and off the ends of the sketch's curves. */
Curve curve_of_link(const Hazards *hazards, const Edge *edge, Point from, Point to);

#endif
