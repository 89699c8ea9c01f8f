#include "draw/paint/diagram_layout.h"

#include "base/integers.h"

#include <string.h>

enum { BOX_ROWS = 3, MARGIN = 3, WIDEST_GAP = 9, PORTS = 5, MOST_TRACKS = 64 };

/* Which of the columns on a box's top or bottom have a line already. */
typedef struct {
    bool is_taken[SIDE_COUNT][MOST_SHOWN_STATES][PORTS];
} Ports;

int diagram_box_x(const DiagramLayout *layout, Index state)
{
    return layout->left + (int)(state - layout->shown.from) * layout->pitch;
}

int diagram_side_rows(const DiagramLayout *layout, Side side)
{
    return layout->lanes[side] > 0 ? layout->lanes[side] + 1 : 0;
}

static bool can_take(const DiagramLayout *layout, const Track *track, const Edge *edge,
                     const char *label)
{
    return layout->shares_tracks && track->target == edge->to && strcmp(track->label, label) == 0;
}

/* A link has no label, so the sign of its kind stands on its line. */
static const char *label_of(const Edge *edge)
{
    if (edge->label != NULL)
        return edge->label;
    return edge->kind == EDGE_OUTPUT ? "⇒" : "╌";
}

static void add_edge(DiagramLayout *layout, const Edge *edge)
{
    const char *label = label_of(edge);
    size_t i = 0;
    while (i < layout->tracks.count && !can_take(layout, &layout->tracks.at[i], edge, label))
        i++;
    if (i == MOST_TRACKS) {
        layout->left_out++;
        return;
    }
    if (i == layout->tracks.count)
        ARRAY_PUSH(&layout->tracks, (Track){edge->to, label});
    Track *track = &layout->tracks.at[i];
    track->edge_count++;
    track->is_source[edge->from - layout->shown.from] = true;
    track->lit = edge->is_lit ? edge : track->lit;
}

static bool is_onward(const Edge *edge)
{
    return edge->to == edge->from + 1 && edge->kind == EDGE_STEP && edge->label != NULL;
}

static void gather_edges(DiagramLayout *layout, const Graph *graph, bool are_passing)
{
    for (size_t i = 0; i < graph->edges.count; i++) {
        const Edge *edge = &graph->edges.at[i];
        if (!range_has(layout->shown, edge->from) || edge->is_passing != are_passing ||
            edge->is_to_come)
            continue;
        if (is_onward(edge))
            layout->onward[edge->from - layout->shown.from] = edge;
        else
            add_edge(layout, edge);
    }
}

/* For an arrow and the first symbol of its label. */
static int least_gap_of(Area area, const Graph *graph)
{
    int widest = 1;
    for (size_t i = 0; i < graph->edges.count; i++) {
        const Edge *edge = &graph->edges.at[i];
        if (!is_onward(edge) || edge->label[0] == '\0')
            continue;
        char *first = copy_bytes(edge->label, 1 + strcspn(edge->label + 1, ","));
        widest = max_int(widest, area_columns(area, first));
        free(first);
    }
    return widest + 2;
}

/* By leaps, with the first pin in sight, and the second too if it can be. */
static Index first_state(const Extent *ids, Index count)
{
    const Index centre = ids->pin_count > 0 ? ids->pins[0] : 0;
    const Index leap = max_int64(1, count / 2);
    const Index first =
        min_int64(max_int64(0, centre - leap / 2) / leap * leap, ids->all.to - count);
    if (ids->pin_count < 2 || llabs(ids->pins[1] - centre) >= count)
        return first;
    return max_int64(ids->pins[1] + 1 - count, min_int64(first, ids->pins[1]));
}

static void choose_states(DiagramLayout *layout, Area area, const Graph *graph)
{
    const Index total = graph->ids.all.to;
    int box = decimal_width(total - 1) + 4;
    for (size_t i = 0; i < graph->vertices.count; i++)
        if (graph->vertices.at[i].text != NULL)
            box = max_int(box, area_columns(area, graph->vertices.at[i].text) + 4);
    const int least_gap = least_gap_of(area, graph);
    const int room = area.width - 2 * MARGIN;
    const int count = (int)min_int64(
        total, clamp_int((room + least_gap) / (box + least_gap), 1, MOST_SHOWN_STATES));
    const int gap = count > 1 ? (room - count * box) / (count - 1) : least_gap;
    const Index first = first_state(&graph->ids, count);
    layout->box_width = box;
    layout->pitch = box + clamp_int(gap, least_gap, WIDEST_GAP);
    layout->left = (area.width - (count - 1) * layout->pitch - box) / 2;
    layout->shown = (Range){first, first + count};
}

/* Short tracks come first, and take the port nearest to their other end, so that longer ones pass
 * round them. */
static int take_port(Ports *ports, const DiagramLayout *layout, Side side, Index state,
                     bool is_leftmost)
{
    bool *is_taken = ports->is_taken[side][state - layout->shown.from];
    for (int i = 0; i < PORTS; i++) {
        const int port = is_leftmost ? i : PORTS - 1 - i;
        if (!is_taken[port]) {
            is_taken[port] = true;
            return diagram_box_x(layout, state) + (layout->box_width - PORTS) / 2 + port;
        }
    }
    return NO_PORT;
}

/* How far its furthest source lies to the right of its target; to the left is below 0. */
static Index span_of(const Track *track, Range shown)
{
    Index span = 0;
    for (Index state = shown.from; state < shown.to; state++)
        if (track->is_source[state - shown.from] && llabs(state - track->target) > llabs(span))
            span = state - track->target;
    return span;
}

static bool connect(Track *track, Ports *ports, const DiagramLayout *layout, int width)
{
    const bool is_aimed_back = span_of(track, layout->shown) >= 0;
    if (range_has(layout->shown, track->target))
        track->target_x = take_port(ports, layout, track->side, track->target, !is_aimed_back);
    else
        track->target_x = track->target < layout->shown.from ? 0 : width - 1;
    track->left = track->right = track->target_x;
    for (Index state = layout->shown.from; state < layout->shown.to; state++) {
        const Index i = state - layout->shown.from;
        if (!track->is_source[i])
            continue;
        track->source_x[i] = take_port(ports, layout, track->side, state, state > track->target);
        track->left = min_int(track->left, track->source_x[i]);
        track->right = max_int(track->right, track->source_x[i]);
    }
    return track->left != NO_PORT;
}

/* In the first gap between two boxes that the track passes; else just after a loop. */
static int place_label(const Track *track, const DiagramLayout *layout, int columns)
{
    for (Index state = layout->shown.from; state < layout->shown.to; state++) {
        const int x = diagram_box_x(layout, state) + layout->box_width;
        if (x > track->left && x + columns <= track->right)
            return x + max_int(0, (layout->pitch - layout->box_width - columns) / 2);
    }
    return track->right + 1;
}

static int end_of(const Track *track, Area area)
{
    return max_int(track->right, track->label_x + area_columns(area, track->label));
}

static int free_lane(const Track *track, const DiagramLayout *layout, Area area)
{
    int lane = 0;
    for (size_t i = 0; i < layout->tracks.count; i++) {
        const Track *other = &layout->tracks.at[i];
        if (other->is_placed && other->side == track->side && other->left <= end_of(track, area) &&
            track->left <= end_of(other, area))
            lane = max_int(lane, other->lane + 1);
    }
    return lane;
}

static bool try_side(Track *track, Ports *ports, const DiagramLayout *layout, Area area, Side side)
{
    track->side = side;
    if (!connect(track, ports, layout, area.width))
        return false;
    track->label_x = place_label(track, layout, area_columns(area, track->label));
    track->lane = free_lane(track, layout, area);
    return BOX_ROWS + diagram_side_rows(layout, !side) +
               max_int(track->lane + 2, diagram_side_rows(layout, side)) <=
           area.height;
}

static void place(Track *track, Ports *ports, DiagramLayout *layout, Area area)
{
    Track best = {.lane = INT16_MAX};
    Ports best_ports = *ports;
    /* Of two sides that are as good, a loop takes the upper and any other the lower. */
    const bool is_loop = span_of(track, layout->shown) == 0;
    for (int choice = 0; choice < SIDE_COUNT; choice++) {
        const Side side = choice == is_loop ? SIDE_BELOW : SIDE_ABOVE;
        Track trial = *track;
        Ports trial_ports = *ports;
        if (try_side(&trial, &trial_ports, layout, area, side) && trial.lane < best.lane) {
            best = trial;
            best.is_placed = true;
            best_ports = trial_ports;
        }
    }
    if (!best.is_placed)
        return;
    *track = best;
    *ports = best_ports;
    layout->lanes[best.side] = max_int(layout->lanes[best.side], best.lane + 1);
}

/* Short tracks lie inside long ones, which spares crossings. The sort is stable. */
static void sort_by_span(DiagramLayout *layout)
{
    Track *tracks = layout->tracks.at;
    for (size_t i = 1; i < layout->tracks.count; i++)
        for (size_t k = i; k > 0 && llabs(span_of(&tracks[k], layout->shown)) <
                                        llabs(span_of(&tracks[k - 1], layout->shown));
             k--) {
            const Track shorter = tracks[k];
            tracks[k] = tracks[k - 1];
            tracks[k - 1] = shorter;
        }
}

DiagramLayout diagram_lay_out(Area area, const Graph *graph, bool shares_tracks)
{
    DiagramLayout layout = {.shares_tracks = shares_tracks};
    choose_states(&layout, area, graph);
    gather_edges(&layout, graph, false);
    sort_by_span(&layout);
    const size_t lasting = layout.tracks.count;
    gather_edges(&layout, graph, true); /* last, so that they move no other */
    Ports ports = {0};
    for (size_t i = 0; i < layout.tracks.count; i++) {
        Track *track = &layout.tracks.at[i];
        place(track, &ports, &layout, area);
        layout.left_out += !track->is_placed && i < lasting ? track->edge_count : 0;
    }
    return layout;
}
