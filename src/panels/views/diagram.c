/* The matching automaton as a state diagram, with as many edges as δ has so far. */
#include "draw/automaton.h"
#include "panels/panel.h"
#include "trace/tables.h"

/* A transition is followed by the test for a match, and by the match. */
enum { EVENTS_FOR_A_SYMBOL = 3 };

static Index target_at(const Moment *moment, Index state, Index rank, size_t step)
{
    const int table = table_holding(moment->problem->algorithm, HOLDS_TRANSITIONS);
    const Index cell = rank * table_columns(moment->problem, table) + state;
    int64_t target = NO_STATE;
    return timeline_cell(moment->timeline, table, cell, step, &target) ? target : NO_STATE;
}

static bool is_to_come(const void *context, Index state, Index rank)
{
    const Moment *moment = context;
    return target_at(moment, state, rank, moment->step) == NO_STATE;
}

static Index target_of(const void *context, Index state, Index rank)
{
    const Moment *moment = context;
    const Index now = target_at(moment, state, rank, moment->step);
    return now != NO_STATE ? now
                           : target_at(moment, state, rank, timeline_length(moment->timeline));
}

static bool is_last_state(const void *context, Index state)
{
    return state == ((const Moment *)context)->problem->pattern.length;
}

static Automaton automaton_of(const Moment *moment)
{
    return (Automaton){.state_count = moment->problem->pattern.length + 1,
                       .alphabet = alphabet_members(&moment->problem->alphabet),
                       .target = target_of,
                       .is_to_come = is_to_come,
                       .accepts = is_last_state,
                       .context = moment,
                       .hides_edges_to_start = true};
}

static Spotlight spotlight_of(const Moment *moment)
{
    const Problem *problem = moment->problem;
    const Index q = moment_variable(moment, moment->procedure->state, NO_STATE);
    Spotlight spotlight = NO_SPOTLIGHT;
    if (q >= 0 && q <= problem->pattern.length && !moment_is_at_rest(moment))
        spotlight.current = q;
    for (size_t back = 1; back <= EVENTS_FOR_A_SYMBOL && back <= moment->step; back++) {
        const Event *event = timeline_event(moment->timeline, moment->step - back);
        if (event->type == EVENT_ASSIGN || moment_is_at_rest(moment))
            break;
        if (event->type == EVENT_TRANSITION)
            return (Spotlight){event->to, event->from, problem->text.at[event->i], event->to};
        if (event->type == EVENT_WRITE && event == moment->event &&
            problem->algorithm->tables[event->table].content == HOLDS_TRANSITIONS)
            return (Spotlight){event->index, event->index, problem->alphabet.symbols.at[event->row],
                               event->value};
    }
    return spotlight;
}

static void describe(Forms *forms, const Moment *moment)
{
    const Automaton automaton = automaton_of(moment);
    automaton_add_diagram(forms, &automaton, spotlight_of(moment))->room =
        VIEW_ROWS + (moment->problem->pattern.length > VIEW_ROWS ? 4 : 0);
}

const Panel VIEW_DIAGRAM = {"diagram", describe};
