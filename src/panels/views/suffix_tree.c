/* The suffix tree, read off the finished SA and LCP: the suffixes in their order are its leaves,
 * and two neighbours part at the depth of their LCP. A suffix that is a prefix of another ends at
 * an inner vertex. Of a long text, it is the tree of a block of rows around the one in play. */
#include "base/integers.h"
#include "panels/panel.h"
#include "panels/suffix_rows.h"

enum { ROWS_IN_BLOCK = 32, LONGEST_LABEL = 12 };

typedef struct {
    const Moment *moment;
    Forms *forms;
    Graph *graph;
    Range in_play;
    Index current; /* a row, or NOWHERE */
    Index anchor;  /* the row that has to be in sight */
} Tree;

/* A faulty trace may lack any cell. */
static Index final_cell(const Tree *tree, const char *label, Index row)
{
    const Moment *moment = tree->moment;
    return max_int64(0, suffix_cell(moment, label, row, timeline_length(moment->timeline)));
}

static Index length_in(const Tree *tree, Index row)
{
    return tree->moment->problem->text.length - final_cell(tree, "SA", row);
}

/* How many symbols the suffixes of those rows all have in common. */
static Index depth_of(const Tree *tree, Range rows)
{
    Index depth = range_length(rows) == 1 ? length_in(tree, rows.from) : INT64_MAX;
    for (Index row = rows.from + 1; row < rows.to; row++)
        depth = min_int64(depth, final_cell(tree, "LCP", row));
    return depth;
}

static const char *label_of(const Tree *tree, Index row, Range depths)
{
    const Symbols T = tree->moment->problem->text;
    const Index from = min_int64(T.length, final_cell(tree, "SA", row) + depths.from);
    const Index length = max_int64(0, min_int64(range_length(depths), T.length - from));
    const Index shown = length > LONGEST_LABEL ? LONGEST_LABEL - 1 : length;
    return forms_format(tree->forms, "%s%s",
                        forms_value(tree->forms, value_word(T.at + from, shown)),
                        shown < length ? "…" : "");
}

/* The row's suffix ends at the latest vertex. */
static void name_vertex(const Tree *tree, Index row)
{
    const Moment *moment = tree->moment;
    const Index start = final_cell(tree, "SA", row);
    Vertex *vertex = &tree->graph->vertices.at[tree->graph->vertices.count - 1];
    vertex->text = forms_value(tree->forms, value_number(start));
    vertex->accepts = timeline_has_match(moment->timeline, start, moment->step);
    vertex->style = row == tree->current            ? STYLE_CURRENT
                    : vertex->accepts               ? STYLE_FOUND
                    : range_has(tree->in_play, row) ? STYLE_PLAIN
                                                    : STYLE_DIM;
    if (row == tree->anchor)
        extent_pin(&tree->graph->ids, vertex->id);
}

/* Adds the vertex at which those rows have `depth` symbols in common, and all below it. */
static void add_subtree(const Tree *tree, Range rows, Index depth)
{
    Graph *graph = tree->graph;
    const Index id = (Index)graph->vertices.count;
    ARRAY_PUSH(&graph->vertices, (Vertex){id});
    graph->ids.all.to = id + 1;
    if (id > 0 && length_in(tree, rows.from) <= depth)
        name_vertex(tree, rows.from++);
    for (Range child = {0, rows.from}; child.to < rows.to;) {
        child = range_of_one(child.to);
        while (child.to < rows.to && final_cell(tree, "LCP", child.to) > depth)
            child.to++;
        const Range depths = {depth, depth_of(tree, child)};
        ARRAY_PUSH(&graph->edges,
                   (Edge){id, (Index)graph->vertices.count, label_of(tree, child.from, depths),
                          .is_lit = range_has(child, tree->current)});
        add_subtree(tree, child, depths.to);
    }
}

static Index current_row(const Moment *moment, Range in_play)
{
    const Index matches = moment->state.landmarks[LANDMARK_MATCH];
    const Index j = suffix_variable(moment, 'j');
    return matches == 0 && range_has(in_play, j) && !moment_is_at_rest(moment) ? j : NOWHERE;
}

static void describe(Forms *forms, const Moment *moment)
{
    const Index n = moment->problem->text.length;
    Form *form = forms_add_graph(forms, ARRANGE_AS_TREE, "view.suffix-tree", (Range){0, 1});
    Tree tree = {moment, forms, &form->graph, suffix_rows_in_play(moment)};
    tree.current = current_row(moment, tree.in_play);
    tree.anchor =
        tree.current != NOWHERE ? tree.current : max_int64(0, min_int64(tree.in_play.from, n - 1));
    const Index from = tree.anchor / ROWS_IN_BLOCK * ROWS_IN_BLOCK;
    const Range block = {from, min_int64(n, from + ROWS_IN_BLOCK)};
    add_subtree(&tree, block, 0);
    if (n <= ROWS_IN_BLOCK)
        return;
    form->room = ROWS_IN_BLOCK + 1;
    form->caption_style = STYLE_DIM;
    form->caption = forms_say(forms, "view.suffix-tree.part",
                              ARGS(NUM("first", block.from), NUM("last", block.to - 1)));
}

const Panel VIEW_SUFFIX_TREE = {"suffix-tree", describe};
