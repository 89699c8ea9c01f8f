/* Where the states and edges of a diagram go, for diagram.c.
 *
 * An edge to the next state is a straight arrow. Each other edge has a track: a line above or
 * below the states. Where that takes too many rows, edges with one target and label share one. */
#ifndef DRAW_PAINT_DIAGRAM_LAYOUT_H
#define DRAW_PAINT_DIAGRAM_LAYOUT_H

#include "draw/forms.h"

enum { NO_PORT = -1, MOST_SHOWN_STATES = 32 };

typedef enum { SIDE_BELOW, SIDE_ABOVE, SIDE_COUNT } Side;

typedef struct {
    Index target;
    const char *label;
    bool is_source[MOST_SHOWN_STATES];
    int edge_count;
    const Edge *lit; /* NULL if none of them is */

    bool is_placed;
    Side side;
    int lane;     /* 0 is next to the states */
    int target_x; /* at the area's edge if the target is out of sight */
    int source_x[MOST_SHOWN_STATES];
    int left, right; /* its ends */
    int label_x;
} Track;

typedef struct {
    Range shown; /* the states in sight */
    int left;    /* of the first one's box */
    int box_width;
    int pitch;
    const Edge *onward[MOST_SHOWN_STATES]; /* each one's straight arrow, or NULL */
    ARRAY(Track) tracks;
    int lanes[SIDE_COUNT];
    bool shares_tracks;
    int left_out; /* edges, but for one that shows only while it is lit */
} DiagramLayout;

/* Fits the area's width and height. Free `tracks.at` afterwards. */
DiagramLayout diagram_lay_out(Area area, const Graph *graph, bool shares_tracks);

int diagram_box_x(const DiagramLayout *layout, Index state);

/* The rows that one side's lanes take, with the row of the arrowheads. */
int diagram_side_rows(const DiagramLayout *layout, Side side);

#endif
