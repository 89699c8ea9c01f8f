/* Aho–Corasick is Knuth–Morris–Pratt for several patterns at once: the state is a node of their
 * trie, and a failure link is π for a tree. Θ(m) steps to prepare, Θ(n + matches) to search. */
#include "algorithms/aho_corasick_flaws.h"
#include "algorithms/aho_corasick_notations.h"
#include "trace/emit.h"
#include "trace/fields.h"
#include "trace/measures.h"

enum { PARENT, FAIL_LINK, OUTPUT_LINK, STATES };

/* For `children`, which then takes 32 MB. */
enum { MOST_CELLS = 4 * 1000 * 1000 };

/* Each array has a cell for each node. */
typedef struct {
    const Problem *problem;
    Index *children; /* a row for each node; see problem_symbol_column */
    Index width;     /* of such a row */
    Index *parent;
    Index *last; /* the column of the symbol that leads to it */
    Index *mark; /* the pattern that it spells, from 1; or 0 */
    Index *fail;
    Index *out;
} Machine;

/* The root is nobody's child, so 0 can stand for none. */
static Index *child(const Machine *trie, Index u, Index a)
{
    return &trie->children[u * trie->width + a];
}

static void build_trie(Bus *bus, const Machine *trie)
{
    const Problem *problem = trie->problem;
    Index v = 0;

    emit_write(bus, 1, PARENT, 0, 0);
    for (Index k = 0; k < (Index)problem->patterns.count; k++) {
        const Symbols P = problem->patterns.at[k];
        emit_assign(bus, 2, 'k', k);
        Index u = emit_assign(bus, 3, 'u', 0);
        for (Index j = 0; j < P.length; j++) {
            const Index a = emit_assign(bus, 4, 'a', problem_symbol_column(problem, P.at[j]));
            if (emit_test(bus, 5, *child(trie, u, a) == 0)) {
                *child(trie, u, a) = ++v;
                trie->last[v] = a;
                trie->parent[v] = emit_write(bus, 6, PARENT, v, u);
            }
            u = emit_assign(bus, 7, 'u', *child(trie, u, a));
        }
        emit_visit(bus, 8);
        trie->mark[u] = k + 1;
    }
}

static void link_node(Bus *bus, const Machine *trie, Index v)
{
    const Index *parent = trie->parent;
    Index *fail = trie->fail;
    Index *out = trie->out;

    if (emit_test(bus, 10, parent[v] == 0)) {
        fail[v] = emit_write(bus, 11, FAIL_LINK, v, 0);
        out[v] = emit_write(bus, 12, OUTPUT_LINK, v, 0);
        return;
    }
    const Index a = emit_assign(bus, 13, 'a', trie->last[v]);
    Index u = emit_fallback(bus, 14, parent[v], fail[parent[v]]);
    while (emit_test(bus, 15, u > 0 && *child(trie, u, a) == 0))
        u = emit_fallback(bus, 16, u, fail[u]);
    fail[v] = emit_write(bus, 17, FAIL_LINK, v, *child(trie, u, a));
    if (emit_test(bus, 18, trie->mark[fail[v]] != 0))
        out[v] = emit_write(bus, 19, OUTPUT_LINK, v, fail[v]);
    else
        out[v] = emit_write(bus, 20, OUTPUT_LINK, v, out[fail[v]]);
}

/* A queue gives the nodes level by level. It starts with the root. */
static void add_links(Bus *bus, const Machine *trie)
{
    Index *queue = bus_table(bus, (Index)trie->problem->trie.count);
    for (Index next = 0, end = 1; next < end; next++) {
        const Index v = emit_assign(bus, 9, 'v', queue[next]);
        link_node(bus, trie, v);
        for (Index a = 0; a < trie->width; a++)
            if (*child(trie, v, a) != 0)
                queue[end++] = *child(trie, v, a);
    }
}

/* The pattern of that node ends at T[i]. */
static void report(Bus *bus, uint8_t line, const Machine *trie, Index node, Index i)
{
    const Index k = trie->mark[node] - 1;
    emit_match_of(bus, line, i + 1 - trie->problem->patterns.at[k].length, k, 0);
}

static void search(Bus *bus, const Machine *trie)
{
    const Symbol *T = trie->problem->text.at;
    const Index n = trie->problem->text.length;

    Index u = emit_assign(bus, 1, 'u', 0);
    for (Index i = 0; i < n; i++) {
        emit_assign(bus, 2, 'i', i);
        const Index a = problem_symbol_column(trie->problem, T[i]);
        while (emit_test(bus, 3, u > 0 && *child(trie, u, a) == 0))
            u = emit_fallback(bus, 4, u, trie->fail[u]);
        u = emit_transition(bus, 5, i, u, *child(trie, u, a));
        if (emit_test(bus, 6, trie->mark[u] != 0))
            report(bus, 7, trie, u, i);
        Index v = emit_assign(bus, 8, 'v', trie->out[u]);
        while (emit_test(bus, 9, v > 0)) {
            report(bus, 10, trie, v, i);
            v = emit_assign(bus, 11, 'v', trie->out[v]);
        }
    }
}

static Index row_width(const Problem *problem)
{
    return alphabet_size(&problem->pattern_symbols) + 1;
}

static void run(Bus *bus, const Problem *problem)
{
    const Index nodes = (Index)problem->trie.count;
    const Machine trie = {.problem = problem,
                          .children = bus_table(bus, nodes * row_width(problem)),
                          .width = row_width(problem),
                          .parent = bus_table(bus, nodes),
                          .last = bus_table(bus, nodes),
                          .mark = bus_table(bus, nodes),
                          .fail = bus_table(bus, nodes),
                          .out = bus_table(bus, nodes)};
    build_trie(bus, &trie);
    add_links(bus, &trie);
    bus_begin_search(bus);
    search(bus, &trie);
}

static bool check_size(const Problem *problem, Error *error)
{
    const Index nodes = (Index)problem->trie.count;
    return nodes * row_width(problem) <= MOST_CELLS ||
           FAIL(error, "aho-corasick.too_large", NUM("nodes", nodes),
                NUM("width", row_width(problem)), NUM("limit", MOST_CELLS)) ||
           blame(error, "pattern");
}

static Layout layout_by_node(const Problem *problem)
{
    const Index nodes = (Index)problem->trie.count;
    return (Layout){{nodes}, .has_nodes = true, .high = nodes - 1};
}

static Layout states_layout(const Problem *problem)
{
    Layout layout = layout_by_node(problem);
    layout.columns = axis_of_symbols(problem->text, "T");
    return layout;
}

static Layout matches_layout(const Problem *problem)
{
    return (Layout){layout_by_text(problem).columns, .high = problem->text.length};
}

#define NODES_OF(table) .meaning = MEANS_OTHER, .shape = FIELD_IS_LIST, FROM_TABLE(table)
#define BY_NODE(table) NODES_OF(table), .notations = NOTATIONS_BY_NODE

static const Field PARENTS = {.name = "parent", BY_NODE(PARENT)};
static const Field FAILURE_LINKS = {.name = "fail", BY_NODE(FAIL_LINK)};
static const Field OUTPUT_LINKS = {.name = "output_link", BY_NODE(OUTPUT_LINK)};

static const Field STATE_ROW = {.name = "states",
                                .phase = PHASE_SEARCH,
                                .per_text_symbol = true,
                                .notations = NOTATIONS_OF_STATES,
                                NODES_OF(STATES)};

static const Field MATCHES = {.name = "matches",
                              .shape = FIELD_IS_SET,
                              .meaning = MEANS_SHIFT,
                              .phase = PHASE_SEARCH,
                              .per_pattern = true,
                              .layout = matches_layout,
                              .notations = NOTATIONS_OF_MATCHES,
                              .source = SOURCE_SHIFTS,
                              .wanted = EVENT_BIT(EVENT_MATCH)};

static const Case TRIE_CASES[] = {
    {"shared-prefix", 5, EVENT_BIT(EVENT_TEST), "holds = 0"},
    {0},
};

static const Procedure TRIE = {
    .name = "aho-corasick.trie",
    .cases = TRIE_CASES,
    .phase = PHASE_PREPROCESS,
    .variables = "kua",
    .symbol = 'a',
    .state = 'u',
    .key_lines = LINE(8),
    .picture = "trie",
};

static const Case LINK_CASES[] = {
    {"link-after-two-fallbacks", 16, EVENT_BIT(EVENT_FALLBACK), "child(to, a) > 0"},
    {"link-to-a-suffix", 17, EVENT_BIT(EVENT_WRITE), "value > 0"},
    {"pattern-inside-another", 19, EVENT_BIT(EVENT_WRITE), "value > 0"},
    {"inherited-output-link", 20, EVENT_BIT(EVENT_WRITE), "value > 0"},
    {0},
};

static const Procedure LINKS = {
    .name = "aho-corasick.links",
    .cases = LINK_CASES,
    .phase = PHASE_PREPROCESS,
    .first_line = 9,
    .variables = "vua",
    .matched = 'u',
    .symbol = 'a',
    .state = 'u',
    .key_lines = LINE(12) | LINE(19) | LINE(20),
    .picture = "links",
};

static const Case SEARCH_CASES[] = {
    {"second-fallback", 4, EVENT_BIT(EVENT_FALLBACK), "falls > 1"},
    {"fallback-to-a-suffix", 4, EVENT_BIT(EVENT_FALLBACK), "to > 0"},
    {"match-through-output-link", 8, EVENT_BIT(EVENT_ASSIGN), "value > 0"},
    {0},
};

static const Procedure SEARCH = {
    .name = "aho-corasick.search",
    .cases = SEARCH_CASES,
    .phase = PHASE_SEARCH,
    .variables = "niuv",
    .cursor = 'i',
    .matched = 'u',
    .state = 'u',
    .key_lines = LINE(5),
    .fallible_lines = LINE(4) | LINE(5),
    .picture = "walk",
};

/* A transition starts where the failure links have led, so a trace has all of them or none. */
static const WorkMeasure LINKS_FOLLOWED = {"fallbacks", EVENT_FALLBACK, .is_step = true};

const Algorithm ALGORITHM_AHO_CORASICK = {
    .name = "aho-corasick",
    .scene = SCENE_TABLES,
    .inputs = {.pattern = PATTERN_IS_SEVERAL, .check = check_size},
    .example_text = "ushers",
    .example_pattern = "he, she, his, hers",
    .tables = {[PARENT] = {"parent", "parent", layout_by_node},
               [FAIL_LINK] = {"fail", "fail", layout_by_node, 0, HOLDS_FAILURE_LINKS},
               [OUTPUT_LINK] = {"output_link", "out", layout_by_node, 0, HOLDS_OUTPUT_LINKS},
               [STATES] = {"states", "state", states_layout, 0, HOLDS_STATES}},
    .procedures = {&TRIE, &LINKS, &SEARCH},
    .fields = {&PARENTS, &FAILURE_LINKS, &OUTPUT_LINKS, &STATE_ROW, &MATCHES, &FIELD_MATCH_COUNT},
    .measures = {&WORK_TRANSITIONS, &LINKS_FOLLOWED},
    .flaws = AHO_CORASICK_FLAWS,
    .run = run,
};
