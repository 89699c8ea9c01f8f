#include "export/dot.h"

#include "base/catalog.h"
#include "trace/tables.h"

/* Graphviz reads entities and backslash escapes even in a plain string. */
static void add_escaped(Buffer *out, const char *text)
{
    for (; *text != '\0'; text++) {
        buffer_add(out, *text == '"' || *text == '\\' ? "\\" : "");
        buffer_add_char(out, *text);
        buffer_add(out, *text == '&' ? "amp;" : "");
    }
}

static void add_label(Buffer *out, Symbols word, Glyphs glyphs)
{
    Buffer label = {0};
    glyphs_add_symbols(&label, word.at, word.length, glyphs);
    buffer_add_char(out, '"');
    add_escaped(out, buffer_text(&label));
    buffer_add_char(out, '"');
    buffer_free(&label);
}

static void add_edge(Buffer *out, Index from, int64_t to, Symbol symbol, bool leads_on,
                     Glyphs glyphs)
{
    buffer_add_format(out, "    %lld -> %lld [label=", (long long)from, (long long)to);
    add_label(out, (Symbols){&symbol, 1}, glyphs);
    buffer_add(out, leads_on ? ", weight=100, penwidth=2];\n" : ", constraint=false];\n");
}

static void add_head(Buffer *out, const Problem *problem, const Voice *voice, const char *key)
{
    Buffer caption = {0};
    Buffer spelt = {0};
    SAY(&caption, voice, key,
        VAL("pattern", value_word(problem->pattern.at, problem->pattern.length)));
    glyphs_add_words(&spelt, buffer_text(&caption), voice->glyphs);
    buffer_add(out, "digraph automaton {\n    rankdir=LR;\n    label=\"");
    add_escaped(out, buffer_text(&spelt));
    buffer_add(out, "\";\n    node [shape=circle];\n");
    buffer_free(&spelt);
    buffer_free(&caption);
}

static const char START[] = "    start [shape=none, label=\"\", width=0];\n    start -> 0;\n";

static void add_automaton(Buffer *out, const Timeline *timeline, int table, const Voice *voice)
{
    const Problem *problem = timeline_problem(timeline);
    const Index states = table_columns(problem, table);
    int64_t to = 0;
    add_head(out, problem, voice, "export.dot_caption");
    buffer_add_format(out, "    %lld [shape=doublecircle];\n%s", (long long)problem->pattern.length,
                      START);
    for (Index from = 0; from < states; from++)
        for (Index rank = 0; rank < table_rows(problem, table); rank++)
            if (timeline_cell(timeline, table, rank * states + from, timeline_length(timeline),
                              &to) &&
                to != 0)
                add_edge(out, from, to, problem->alphabet.symbols.at[rank], to == from + 1,
                         voice->glyphs);
}

static void add_links(Buffer *out, const Timeline *timeline, TableContent content,
                      const char *style)
{
    const Problem *problem = timeline_problem(timeline);
    const int table = table_holding(problem->algorithm, content);
    int64_t to = ROOT;
    for (Index from = ROOT; trie_has(&problem->trie, from); from++)
        if (timeline_cell(timeline, table, from, timeline_length(timeline), &to) && to != ROOT)
            buffer_add_format(out, "    %lld -> %lld [style=%s, constraint=false];\n",
                              (long long)from, (long long)to, style);
}

static void add_trie(Buffer *out, const Timeline *timeline, const Voice *voice)
{
    const Problem *problem = timeline_problem(timeline);
    const Trie *trie = &problem->trie;
    add_head(out, problem, voice, "export.dot_trie");
    buffer_add(out, START);
    for (Index node = ROOT + 1; trie_has(trie, node); node++) {
        add_edge(out, trie->at[node].parent, node, trie_symbol(trie, node), true, voice->glyphs);
        if (trie->at[node].pattern == NO_PATTERN)
            continue;
        buffer_add_format(out, "    %lld [shape=doublecircle, xlabel=", (long long)node);
        add_label(out, trie->at[node].word, voice->glyphs);
        buffer_add(out, "];\n");
    }
    add_links(out, timeline, HOLDS_FAILURE_LINKS, "dashed");
    add_links(out, timeline, HOLDS_OUTPUT_LINKS, "dotted");
}

static int begun_table(const Timeline *timeline, TableContent content)
{
    const int table = table_holding(timeline_problem(timeline)->algorithm, content);
    return timeline_cell(timeline, table, 0, timeline_length(timeline), &(int64_t){0}) ? table
                                                                                       : NO_TABLE;
}

bool export_dot(Buffer *out, const Timeline *timeline, const Voice *voice, Error *error)
{
    const int transitions = begun_table(timeline, HOLDS_TRANSITIONS);
    if (transitions != NO_TABLE)
        add_automaton(out, timeline, transitions, voice);
    else if (begun_table(timeline, HOLDS_FAILURE_LINKS) != NO_TABLE)
        add_trie(out, timeline, voice);
    else
        return fail(error, "export.no_automaton", NULL);
    buffer_add(out, "}\n");
    return true;
}
