/* A graph as a tree that lies on its side, with a line for each leaf. Under a vertex stand its note
 * and where its links lead; with too few rows for that, they follow it.
 *
 *   (0)─┬─h─(1)───e─((2))
 *       │             he
 *       └─s─[3]───h─(4)────e─((5))
 *                    ⇢1      ⇢2 ⇒2 she                                                         */
#include "base/integers.h"
#include "draw/paint/painters.h"
#include "draw/sight.h"

/* A link keeps room for the brackets that it has while it is lit, so that nothing moves. */
enum { NONE = -1, JOINT_WIDTH = 3, BRACKETS_WIDTH = 2 };

/* A vertex in its place. The numbers count in the graph's array of vertices. */
typedef struct {
    int parent, first_child, last_child, next_sibling;
    const Edge *edge; /* from its parent */
    Buffer links;     /* "⇢2 ⇒2" */
    bool has_lit_link;
    int x, line;
    int end; /* the column after it, and after what has to end before its children start */
} Place;

typedef struct {
    Area area;
    const Graph *graph;
    Place *places;
    int pitch; /* the rows of a line */
    int lines, width;
    int left, top; /* of what is in sight */
} Tree;

static int number_of(const Graph *graph, Index id)
{
    const Vertex *vertex = graph_vertex(graph, id);
    return vertex != NULL ? (int)(vertex - graph->vertices.at) : NONE;
}

static const char *text_of(const Vertex *vertex)
{
    return vertex->text != NULL ? vertex->text : "○";
}

static void add_link(Place *place, const Edge *edge, const Vertex *target)
{
    buffer_separate(&place->links, " ");
    buffer_add_format(&place->links, edge->is_lit ? "[%s%s]" : "%s%s",
                      edge->kind == EDGE_FAILURE ? "⇢" : "⇒", text_of(target));
    place->has_lit_link |= edge->is_lit;
}

static void connect(Tree *tree, const Edge *edge)
{
    const int from = number_of(tree->graph, edge->from);
    const int to = number_of(tree->graph, edge->to);
    if (from == NONE || to == NONE)
        return;
    Place *parent = &tree->places[from];
    if (edge->kind != EDGE_STEP) {
        add_link(parent, edge, &tree->graph->vertices.at[to]);
    } else if (to != 0 && tree->places[to].parent == NONE) {
        tree->places[to].parent = from;
        tree->places[to].edge = edge;
        *(parent->last_child == NONE ? &parent->first_child
                                     : &tree->places[parent->last_child].next_sibling) = to;
        parent->last_child = to;
    }
}

/* Parents before their children. NONE after the last. */
static int next_of(const Tree *tree, int number)
{
    if (tree->places[number].first_child != NONE)
        return tree->places[number].first_child;
    while (number != NONE && tree->places[number].next_sibling == NONE)
        number = tree->places[number].parent;
    return number != NONE ? tree->places[number].next_sibling : NONE;
}

/* (3), and [3] if it is current; doubled if it accepts; ○ without a text. The caller frees it. */
static Buffer vertex_text(const Vertex *vertex)
{
    const bool is_current = vertex->style == STYLE_CURRENT;
    const int depth = vertex->text != NULL ? 1 + vertex->accepts : is_current;
    Buffer text = {0};
    buffer_add_format(&text, "%.*s%s%.*s", depth, is_current ? "[[" : "((", text_of(vertex), depth,
                      is_current ? "]]" : "))");
    return text;
}

/* Its links and its note. The caller frees it. */
static Buffer remark_of(const Tree *tree, int number)
{
    Buffer text = {0};
    buffer_add(&text, buffer_text(&tree->places[number].links));
    const Vertex *vertex = &tree->graph->vertices.at[number];
    if (vertex->note != NULL && !vertex->note_is_to_come) {
        buffer_separate(&text, " ");
        buffer_add(&text, vertex->note);
    }
    return text;
}

static int columns_of(const Tree *tree, Buffer text)
{
    const int columns = area_columns(tree->area, buffer_text(&text));
    buffer_free(&text);
    return columns;
}

static const char *label_of(const Place *place)
{
    return place->edge->label != NULL ? place->edge->label : "";
}

static void place_vertex(Tree *tree, int number)
{
    Place *place = &tree->places[number];
    if (place->parent != NONE) {
        const Place *parent = &tree->places[place->parent];
        place->x = parent->end + JOINT_WIDTH + area_columns(tree->area, label_of(place)) + 1;
        tree->lines += parent->first_child != number;
    }
    const int own = columns_of(tree, vertex_text(&tree->graph->vertices.at[number]));
    const int brackets = place->links.length > 0 && !place->has_lit_link ? BRACKETS_WIDTH : 0;
    const int remark = columns_of(tree, remark_of(tree, number)) + brackets;
    place->line = tree->lines - 1;
    if (tree->pitch == 1)
        place->end = place->x + own + remark + (remark > 0 && place->first_child == NONE);
    else
        place->end = place->x + max_int(own, remark);
    tree->width = max_int(tree->width, place->end);
}

static void lay_out(Tree *tree, int pitch)
{
    tree->pitch = pitch;
    tree->lines = 1;
    tree->width = 0;
    for (int number = 0; number != NONE; number = next_of(tree, number))
        place_vertex(tree, number);
}

/* Of a graph that has a vertex. A line has two rows if there are rows for it, and links to show. */
static Tree tree_create(Area area, const Graph *graph)
{
    Tree tree = {area, graph, allocate(graph->vertices.count, sizeof(Place))};
    for (size_t i = 0; i < graph->vertices.count; i++)
        tree.places[i] = (Place){NONE, NONE, NONE, NONE};
    for (size_t i = 0; i < graph->edges.count; i++)
        if (!graph->edges.at[i].is_to_come)
            connect(&tree, &graph->edges.at[i]);
    lay_out(&tree, 1);
    bool has_links = false;
    for (size_t i = 0; i < graph->vertices.count; i++)
        has_links |= graph->vertices.at[i].accepts || tree.places[i].links.length > 0;
    if (has_links && 2 * tree.lines <= area.height)
        lay_out(&tree, 2);
    return tree;
}

static void tree_free(Tree *tree)
{
    for (size_t i = 0; i < tree->graph->vertices.count; i++)
        buffer_free(&tree->places[i].links);
    free(tree->places);
}

/* At a place of the whole tree, as far as that is in sight. Returns the column after it. */
static int put(const Tree *tree, int x, int y, Style style, const char *text)
{
    while (*text != '\0') {
        Buffer glyph = {0};
        utf8_add_symbol(&glyph, utf8_next(&text));
        const int end = x + area_columns(tree->area, buffer_text(&glyph));
        if (x >= tree->left && end <= tree->left + tree->area.width && y >= tree->top &&
            y < tree->top + tree->area.height)
            overwrite(tree->area, x - tree->left, y - tree->top, style, buffer_text(&glyph));
        buffer_free(&glyph);
        x = end;
    }
    return x;
}

static bool has_later_sibling(const Tree *tree, const Place *place)
{
    for (int next = place->next_sibling; next != NONE; next = tree->places[next].next_sibling)
        if (!tree->graph->vertices.at[next].is_to_come)
            return true;
    return false;
}

static void paint_edge(const Tree *tree, int number)
{
    const Place *place = &tree->places[number];
    const Place *parent = &tree->places[place->parent];
    const Style style = place->edge->is_lit ? STYLE_MATCH : STYLE_FRAME;
    const char *line = place->edge->is_lit ? "━" : "─";
    const bool goes_on = has_later_sibling(tree, place);
    const int y = place->line * tree->pitch;
    const int x = parent->end + 1;
    if (parent->first_child == number)
        put(tree, x, y, style, goes_on ? "┬" : line);
    else
        put(tree, x, y, style, goes_on ? "├" : "└");
    const int end = put(tree, put(tree, x + 1, y, style, line), y,
                        place->edge->is_lit ? STYLE_MATCH : STYLE_STRONG, label_of(place));
    put(tree, end, y, style, line);
}

/* From a vertex to its joint, and from there down to its last child that is built. */
static void paint_stem(const Tree *tree, const Place *place, int from_x)
{
    int last_line = NONE;
    for (int child = place->first_child; child != NONE; child = tree->places[child].next_sibling)
        if (!tree->graph->vertices.at[child].is_to_come)
            last_line = tree->places[child].line;
    const int y = place->line * tree->pitch;
    for (int x = from_x; last_line != NONE && x <= place->end; x++)
        put(tree, x, y, STYLE_FRAME, "─");
    const int end = min_int(last_line * tree->pitch, tree->top + tree->area.height);
    for (int row = max_int(y, tree->top); row < end; row++)
        put(tree, place->end + 1, row, STYLE_FRAME, row == y ? "┐" : "│");
}

static void paint_vertex(const Tree *tree, int number)
{
    const Place *place = &tree->places[number];
    const Vertex *vertex = &tree->graph->vertices.at[number];
    const Style style = place->has_lit_link ? STYLE_MATCH : STYLE_DIM;
    const int y = place->line * tree->pitch;
    Buffer text = vertex_text(vertex);
    Buffer remark = remark_of(tree, number);
    int x = put(tree, place->x, y, vertex->style, buffer_text(&text));
    if (tree->pitch > 1)
        put(tree, place->x, y + 1, style, buffer_text(&remark));
    else
        x = put(tree, x + (place->first_child == NONE), y, style, buffer_text(&remark));
    paint_stem(tree, place, x);
    if (place->parent != NONE)
        paint_edge(tree, number);
    buffer_free(&text);
    buffer_free(&remark);
}

/* Where the view starts that has the stretch in it, or else its start. */
static int scroll_to(Range stretch, int length, int room)
{
    Extent extent = {{0, length}, stretch};
    const Sight sight = sight_of(&extent, max_int(1, room));
    return (int)sight.parts[0].from;
}

/* To the first pin. The last column is kept for ↑ › ↓, and ‹ takes the first if it is needed. */
static void scroll(Tree *tree)
{
    const Extent *ids = &tree->graph->ids;
    const int pin = ids->pin_count > 0 ? max_int(0, number_of(tree->graph, ids->pins[0])) : 0;
    const Place *place = &tree->places[pin];
    const Area area = tree->area;
    const int rows = tree->lines * tree->pitch;
    const int y = place->line * tree->pitch;
    const int margin = tree->width >= area.width;
    tree->area = area_part(area, margin, 0, area.width - 1 - margin, area.height);
    tree->left = scroll_to((Range){place->x, place->end}, tree->width, tree->area.width);
    tree->top = scroll_to((Range){y, y + tree->pitch}, rows, area.height);
    if (tree->left > 0)
        area_write(area, 0, y - tree->top, STYLE_DIM, "‹");
    if (tree->left + tree->area.width < tree->width)
        area_write(area, area.width - 1, area.height / 2, STYLE_DIM, "›");
    if (tree->top > 0)
        overwrite(area, area.width - 1, 0, STYLE_DIM, "↑");
    if (tree->top + area.height < rows)
        overwrite(area, area.width - 1, area.height - 1, STYLE_DIM, "↓");
}

static int rows_of(Area area, const Form *form)
{
    enum { TALLEST = 40 };
    area.height = TALLEST;
    Tree tree = tree_create(area, &form->graph);
    tree_free(&tree);
    return min_int(tree.lines * tree.pitch, TALLEST);
}

static void paint_tree(Area area, const Form *form)
{
    Tree tree = tree_create(area, &form->graph);
    scroll(&tree);
    for (int number = 0; number != NONE; number = next_of(&tree, number))
        if (!form->graph.vertices.at[number].is_to_come)
            paint_vertex(&tree, number);
    tree_free(&tree);
}

const Painter PAINTER_OF_TREE = {rows_of, paint_tree};
