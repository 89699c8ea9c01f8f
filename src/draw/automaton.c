#include "draw/automaton.h"

#include "base/integers.h"

/* Each state costs a look at the whole alphabet, so a long automaton is described only this far. */
enum { LONGEST_LABEL = 3, FARTHEST_STATE = 32 };

/* The symbols that lead to the same state as the one of that rank, such as "a,b". They are then
 * taken out of `targets`. */
static const char *take_label(Forms *forms, Symbols alphabet, Index *targets, Index rank)
{
    const Index to = targets[rank];
    Buffer text = {0};
    for (int count = 0; rank < alphabet.length; rank++) {
        if (targets[rank] != to)
            continue;
        targets[rank] = NO_STATE;
        if (count <= LONGEST_LABEL)
            buffer_separate(&text, ",");
        if (count < LONGEST_LABEL)
            glyphs_add_symbol(&text, alphabet.at[rank], forms->voice->glyphs);
        else if (count == LONGEST_LABEL)
            buffer_add(&text, "…");
        count++;
    }
    return forms_take(forms, &text);
}

static void add_edges(Forms *forms, Graph *graph, const Automaton *automaton, Index from,
                      Spotlight spotlight)
{
    const Symbols alphabet = automaton->alphabet;
    Index *targets = allocate((size_t)alphabet.length, sizeof *targets);
    for (Index rank = 0; rank < alphabet.length; rank++)
        targets[rank] = automaton->target(automaton->context, from, rank);
    for (Index rank = 0; rank < alphabet.length; rank++) {
        const Index to = targets[rank];
        if (!range_has(graph->ids.all, to) || (to == 0 && automaton->hides_edges_to_start))
            continue;
        const Edge edge = {from, to, take_label(forms, alphabet, targets, rank),
                           .is_lit = from == spotlight.from && to == spotlight.to,
                           .is_to_come = automaton->is_to_come != NULL &&
                                         automaton->is_to_come(automaton->context, from, rank)};
        ARRAY_PUSH(&graph->edges, edge);
    }
    free(targets);
}

Form *automaton_add_diagram(Forms *forms, const Automaton *automaton, Spotlight spotlight)
{
    Form *form =
        forms_add_graph(forms, ARRANGE_IN_ROW, "shown.diagram", (Range){0, automaton->state_count});
    Graph *graph = &form->graph;
    graph->ids.reach = min_int64(graph->ids.reach, FARTHEST_STATE);
    extent_pin(&graph->ids, spotlight.current);
    extent_pin(&graph->ids, spotlight.from);
    FOR_DESCRIBED (state, &graph->ids, graph->ids.all) {
        const Vertex vertex = {state, forms_value(forms, value_number(state)),
                               .style = state == spotlight.current ? STYLE_CURRENT : STYLE_STRONG,
                               .accepts = automaton->accepts(automaton->context, state)};
        ARRAY_PUSH(&graph->vertices, vertex);
        add_edges(forms, graph, automaton, state, spotlight);
    }
    if (spotlight.to == 0 && automaton->hides_edges_to_start &&
        range_has(graph->ids.all, spotlight.from)) {
        const char *label = forms_value(forms, value_symbol(spotlight.symbol, 0));
        ARRAY_PUSH(&graph->edges,
                   (Edge){spotlight.from, 0, label, .is_lit = true, .is_passing = true});
    }
    return form;
}

Form *automaton_add_table(Forms *forms, const Automaton *automaton, Spotlight spotlight)
{
    const Range states = {0, automaton->state_count};
    Form *form = forms_add_tiles(forms, FORM_GRID, "shown.transitions", states,
                                 (Range){0, automaton->alphabet.length});
    Tiles *grid = &form->tiles;
    grid->cell_width = decimal_width(states.to - 1);
    grid->label_width = 1;
    extent_pin(&grid->across, spotlight.from);
    tiles_add_ruler(grid, "δ", states, 0, spotlight.from);
    FOR_DESCRIBED (rank, &grid->down, grid->down.all) {
        const Symbol symbol = automaton->alphabet.at[rank];
        TileRow *row = tiles_add_headed_row(grid, rank, value_symbol(symbol, 0));
        FOR_DESCRIBED (state, &grid->across, states) {
            const bool is_read = state == spotlight.from && symbol == spotlight.symbol;
            row_put_number(row, state, is_read ? STYLE_READ : STYLE_PLAIN,
                           automaton->target(automaton->context, state, rank))
                ->use = is_read ? USE_READ : USE_NONE;
        }
    }
    return form;
}
