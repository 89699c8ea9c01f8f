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

static void add_edge(Buffer *out, Index from, int64_t to, Symbol symbol, Glyphs glyphs)
{
    Buffer label = {0};
    glyphs_add_symbol(&label, symbol, glyphs);
    buffer_add_format(out, "    %lld -> %lld [label=\"", (long long)from, (long long)to);
    add_escaped(out, buffer_text(&label));
    buffer_add(out, to == from + 1 ? "\", weight=100, penwidth=2];\n" : "\", constraint=false];\n");
    buffer_free(&label);
}

static void add_head(Buffer *out, const Problem *problem, const Voice *voice)
{
    Buffer caption = {0};
    Buffer spelt = {0};
    SAY(&caption, voice, "export.dot_caption",
        VAL("pattern", value_word(problem->pattern.at, problem->pattern.length)));
    glyphs_add_words(&spelt, buffer_text(&caption), voice->glyphs);
    buffer_add(out, "digraph automaton {\n    rankdir=LR;\n    label=\"");
    add_escaped(out, buffer_text(&spelt));
    buffer_add_format(out,
                      "\";\n    node [shape=circle];\n    %lld [shape=doublecircle];\n"
                      "    start [shape=none, label=\"\", width=0];\n    start -> 0;\n",
                      (long long)problem->pattern.length);
    buffer_free(&spelt);
    buffer_free(&caption);
}

bool export_dot(Buffer *out, const Timeline *timeline, const Voice *voice, Error *error)
{
    const Problem *problem = timeline_problem(timeline);
    const int table = table_holding(problem->algorithm, HOLDS_TRANSITIONS);
    const size_t end = timeline_length(timeline);
    int64_t to = 0;
    if (table == NO_TABLE || !timeline_cell(timeline, table, 0, end, &to))
        return fail(error, "export.no_automaton", NULL);
    add_head(out, problem, voice);
    const Index states = table_columns(problem, table);
    for (Index from = 0; from < states; from++)
        for (Index rank = 0; rank < table_rows(problem, table); rank++)
            if (timeline_cell(timeline, table, rank * states + from, end, &to) && to != 0)
                add_edge(out, from, to, problem->alphabet.symbols.at[rank], voice->glyphs);
    buffer_add(out, "}\n");
    return true;
}
