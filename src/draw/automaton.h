/* Any automaton, described as a state diagram and as a table. */
#ifndef DRAW_AUTOMATON_H
#define DRAW_AUTOMATON_H

#include "draw/forms.h"

enum { NO_STATE = -1 };

/* Its states are numbered from 0, where it starts. It borrows what it points to. */
typedef struct {
    Index state_count; /* at least 1 */
    Symbols alphabet;

    /* δ(state, the alphabet's symbol of that rank), or NO_STATE if it has none. */
    Index (*target)(const void *context, Index state, Index rank);
    bool (*accepts)(const void *context, Index state);
    const void *context;

    bool hides_edges_to_start; /* in the diagram, but for one that is lit */
    bool (*is_to_come)(const void *context, Index state, Index rank); /* NULL if δ is finished */
} Automaton;

/* What is lit. Each state may be NO_STATE. */
typedef struct {
    Index current;
    Index from; /* with `symbol` and `to`, the edge just taken */
    Symbol symbol;
    Index to;
} Spotlight;

#define NO_SPOTLIGHT ((Spotlight){.current = NO_STATE, .from = NO_STATE, .to = NO_STATE})

/* A graph whose states stand in a row. */
Form *automaton_add_diagram(Forms *forms, const Automaton *automaton, Spotlight spotlight);

/* A grid with a column for each state and a row for each symbol. */
Form *automaton_add_table(Forms *forms, const Automaton *automaton, Spotlight spotlight);

#endif
