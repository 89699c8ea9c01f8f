/* The trie of several patterns: as it is built, as it gets its links, and as a text walks it.
 * Failure links to the root, which most are, stand only in the table. */
#include "base/integers.h"
#include "explain/working.h"
#include "panels/alignment.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

/* The lines of the listings at which a variable starts to mean something again. */
enum { LINE_OF_ROOT = 3, FIRST_SEEKING_LINE = 14, LAST_SEEKING_LINE = 17, FIRST_OUTPUT_LINE = 8 };

/* What a step does in the trie. Each node may be NO_NODE. */
typedef struct {
    Index current;
    Index other;   /* a second node that is in play */
    Index entered; /* the node whose edge is lit */
    Index marks;   /* so many patterns are marked */
} Play;

static int table_of(const Moment *moment, TableContent content)
{
    return table_holding(moment->problem->algorithm, content);
}

static int parent_table(const Moment *moment)
{
    return table_with_label(moment->problem->algorithm, "parent");
}

/* A faulty trace may name a node that there is not. */
static Index node_in(const Moment *moment, char variable)
{
    const int64_t node = moment_variable(moment, variable, NO_NODE);
    return trie_has(&moment->problem->trie, node) ? node : NO_NODE;
}

static bool sets(const Moment *moment, char variable)
{
    return moment->event->type == EVENT_ASSIGN && moment->event->variable == variable;
}

/* The node whose link of that table has just been made or followed, or NOWHERE. */
static Index lit_link(const Moment *moment, int table)
{
    const TableCell filled = cell_filled_by(moment->problem, moment->event);
    if (moment->event->type != EVENT_WRITE)
        return working_cell_read(moment, table);
    return filled.table == table ? filled.cell : NOWHERE;
}

static void add_links(Graph *graph, const Moment *moment, TableContent content, EdgeKind kind)
{
    const Trie *trie = &moment->problem->trie;
    const int table = table_of(moment, content);
    const Index lit = lit_link(moment, table);
    const size_t end = timeline_length(moment->timeline);
    for (Index from = 1; trie_has(trie, from); from++) {
        int64_t to = ROOT;
        const bool is_made = timeline_cell(moment->timeline, table, from, moment->step, &to);
        if ((is_made || timeline_cell(moment->timeline, table, from, end, &to)) && to != ROOT &&
            trie_has(trie, to))
            ARRAY_PUSH(&graph->edges,
                       (Edge){from, to, NULL, kind, from == lit, .is_to_come = !is_made});
    }
}

static Vertex vertex_of(Forms *forms, const Moment *moment, Play play, Index id)
{
    const TrieNode *node = &moment->problem->trie.at[id];
    const bool is_marked = node->pattern != NO_PATTERN && node->pattern < play.marks;
    const bool is_built =
        id == ROOT || moment->event->phase == PHASE_SEARCH ||
        timeline_cell(moment->timeline, parent_table(moment), id, moment->step, &(int64_t){0});
    return (Vertex){.id = id,
                    .text = forms_value(forms, value_number(id)),
                    .note = node->pattern != NO_PATTERN && node->first_child == ROOT
                                ? forms_value(forms, value_word(node->word.at, node->word.length))
                                : NULL,
                    .style = id == play.current ? STYLE_CURRENT
                             : id == play.other ? STYLE_READ
                                                : STYLE_PLAIN,
                    .accepts = is_marked,
                    .is_to_come = !is_built,
                    .note_is_to_come = !is_marked};
}

static void add_trie(Forms *forms, const Moment *moment, Play play)
{
    const Trie *trie = &moment->problem->trie;
    const Range ids = {0, (Index)trie->count};
    Graph *graph = &forms_add_graph(forms, ARRANGE_AS_TREE, "shown.trie", ids)->graph;
    extent_pin(&graph->ids, play.other); /* where there is one, the sentence is about it */
    extent_pin(&graph->ids, play.current);
    for (Index id = ROOT; id < ids.to; id++)
        ARRAY_PUSH(&graph->vertices, vertex_of(forms, moment, play, id));
    for (Index id = 1; id < ids.to; id++)
        ARRAY_PUSH(&graph->edges, (Edge){trie->at[id].parent, id,
                                         forms_value(forms, value_symbol(trie_symbol(trie, id), 0)),
                                         EDGE_STEP, id == play.entered});
    add_links(graph, moment, HOLDS_FAILURE_LINKS, EDGE_FAILURE);
    add_links(graph, moment, HOLDS_OUTPUT_LINKS, EDGE_OUTPUT);
}

/* Rows of tables that have a cell for each node, under the nodes' numbers. */
static void add_node_tables(Forms *forms, const Moment *moment, Index current, const int *tables,
                            size_t count)
{
    const Range nodes = {0, (Index)moment->problem->trie.count};
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.table", nodes, (Range){0})->tiles;
    for (size_t i = 0; i < count; i++)
        table_prepare_row(rows, moment, tables[i], 0);
    extent_pin(&rows->across, current);
    tiles_add_ruler(rows, NULL, nodes, 0, current);
    for (size_t i = 0; i < count; i++)
        table_add_row(rows, moment, tables[i], 0);
}

/* The patterns, with the symbol that is being inserted; none between two patterns. */
static void add_insertion(Forms *forms, const Moment *moment, Index pattern, Index node)
{
    const Problem *problem = moment->problem;
    const Range columns = {0, alignment_list_length(problem)};
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.input", columns, (Range){0})->tiles;
    const bool has_stepped = sets(moment, 'u') && moment->is_revealed;
    const bool has_symbol = node != NO_NODE && moment->event->type != EVENT_VISIT &&
                            moment->event->line != LINE_OF_ROOT;
    const Range own = alignment_listed(problem, (size_t)pattern);
    const Index cursor =
        has_symbol ? own.from + problem->trie.at[node].word.length - has_stepped : NOWHERE;
    rows->across.action = own;
    rows->action_varies = true;
    extent_pin(&rows->across, cursor);
    TileRow *row = alignment_add_list(rows, problem, STYLE_DIM);
    for (size_t i = 0; i < row->tiles.count; i++)
        if (range_has(own, row->tiles.at[i].column))
            row->tiles.at[i].style =
                row->tiles.at[i].column == cursor ? STYLE_CURRENT : STYLE_PLAIN;
    row_use(row, cursor, USE_FOCUS);
}

static void describe_building(Forms *forms, const Moment *moment)
{
    const Event *event = moment->event;
    const Index last = (Index)moment->problem->patterns.count - 1;
    const Index pattern = max_int64(0, min_int64(moment_variable(moment, 'k', 0), last));
    const bool is_between =
        sets(moment, 'k') || (event->line == LINE_OF_ROOT && !moment->is_revealed);
    Play play = {is_between ? NO_NODE : node_in(moment, 'u'), NO_NODE, NO_NODE,
                 pattern + (event->type == EVENT_VISIT && moment->is_revealed)};
    if (moment->is_revealed && (event->type == EVENT_WRITE || sets(moment, 'u')))
        play.entered = event->type == EVENT_WRITE ? event->index : play.current;
    add_insertion(forms, moment, pattern, play.current);
    add_trie(forms, moment, play);
    add_node_tables(forms, moment, NOWHERE, (int[]){parent_table(moment)}, 1);
}

const Panel PICTURE_TRIE = {"trie", describe_building};

/* Until a node's search for its link has begun, u is left over from the node before. */
static bool is_seeking(const Moment *moment)
{
    const Event *event = moment->event;
    return event->line >= FIRST_SEEKING_LINE + !moment->is_revealed &&
           event->line <= LAST_SEEKING_LINE;
}

static void describe_linking(Forms *forms, const Moment *moment)
{
    const int tables[] = {table_of(moment, HOLDS_FAILURE_LINKS),
                          table_of(moment, HOLDS_OUTPUT_LINKS)};
    Play play = {node_in(moment, 'v'), is_seeking(moment) ? node_in(moment, 'u') : NO_NODE, NO_NODE,
                 INT64_MAX};
    if (moment->is_revealed && cell_filled_by(moment->problem, moment->event).table == tables[0])
        play.entered = moment->event->value;
    add_trie(forms, moment, play);
    add_node_tables(forms, moment, play.current, tables, COUNT_OF(tables));
}

const Panel PICTURE_LINKS = {"links", describe_linking};

/* The symbols of the text that are reported, or else those that the current node spells. */
static Range spelt_stretch(const Moment *moment, Index node)
{
    const Problem *problem = moment->problem;
    const Event *event = moment->event;
    if (event->type == EVENT_MATCH)
        return (Range){event->shift, event->shift + problem->patterns.at[event->pattern].length};
    const Index cursor = moment->state.focus.cursor;
    const Index end = cursor + timeline_cell(moment->timeline, table_of(moment, HOLDS_STATES),
                                             cursor, moment->step, &(int64_t){0});
    return node != NO_NODE && end > 0
               ? (Range){max_int64(0, end - problem->trie.at[node].word.length), end}
               : (Range){0};
}

static void add_text(Forms *forms, const Moment *moment, Index node)
{
    const Symbols text = moment->problem->text;
    const Index cursor = moment->state.focus.cursor;
    const int states = table_of(moment, HOLDS_STATES);
    const Range spelt = spelt_stretch(moment, node);
    const bool is_match = moment->event->type == EVENT_MATCH;
    const Range columns = {0, max_int64(1, text.length)};
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.input", columns, (Range){0})->tiles;
    rows->across.action = spelt;
    rows->action_varies = true;
    extent_pin(&rows->across, cursor);
    if (is_match)
        extent_pin(&rows->across, spelt.from);
    table_prepare_row(rows, moment, states, 0);
    alignment_add_matches(rows, moment->timeline, moment->step);
    alignment_add_ruler(rows, moment, text.length);
    TileRow *row = tiles_add_symbols(rows, "T", 0, STYLE_PLAIN, text);
    for (size_t i = 0; i < row->tiles.count; i++) {
        Tile *tile = &row->tiles.at[i];
        if (range_has(spelt, tile->column))
            tile->style = is_match ? STYLE_FOUND : STYLE_KNOWN;
        else if (tile->column == cursor)
            tile->style = STYLE_CURRENT;
    }
    row_use(row, cursor, USE_FOCUS);
    table_add_row(rows, moment, states, 0);
}

static void describe_walking(Forms *forms, const Moment *moment)
{
    const Event *event = moment->event;
    const bool follows_outputs = event->line >= FIRST_OUTPUT_LINE + !moment->is_revealed;
    const Index output = follows_outputs ? node_in(moment, 'v') : NO_NODE;
    Play play = {node_in(moment, 'u'), output != ROOT ? output : NO_NODE, NO_NODE, INT64_MAX};
    if (event->type == EVENT_TRANSITION && moment->is_revealed)
        play.entered = play.current;
    add_text(forms, moment, play.current);
    add_trie(forms, moment, play);
}

const Panel PICTURE_WALK = {"walk", describe_walking};
