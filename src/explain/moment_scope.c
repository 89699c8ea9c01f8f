/* The names of a moment, which moment.h lists. */
#include "explain/moment.h"

#include "base/integers.h"
#include "trace/roles.h"
#include "trace/tables.h"
#include "trace/variants.h"

#include <string.h>

/* One side of a moment: before its event, or as it is shown. */
typedef struct {
    const Moment *moment;
    const State *state;
    size_t step;
} Side;

static Value symbol_of(const Problem *problem, Symbol symbol)
{
    return value_symbol(symbol, problem_symbol_value(problem, symbol));
}

static Value look_up_symbols(const Moment *moment, Symbols symbols, const Reference *reference)
{
    if (reference->subscript_count == 0)
        return value_word(symbols.at, symbols.length);
    const Index first = moment->origin;
    const Index from = reference->subscripts[0].number;
    const Index to = reference->subscripts[reference->subscript_count - 1].number;
    if (reference->is_range && to < from)
        return value_word(NULL, 0);
    if (from < first || to >= symbols.length + first || to < from)
        return UNKNOWN_VALUE;
    return reference->is_range ? value_word(&symbols.at[from - first], to - from + 1)
                               : symbol_of(moment->problem, symbols.at[from - first]);
}

/* A row comes first, as in D[i, j], unless a symbol names it, as in δ(q, a). */
Index moment_cell_named(const Moment *moment, int table, const Reference *reference)
{
    Layout layout = table_layout(moment->problem, table);
    layout.columns.first = table_origin(moment->problem->algorithm, table, moment->origin);
    const Value first = reference->subscripts[0];
    const Value last = reference->subscripts[reference->subscript_count - 1];
    if (!layout.has_rows)
        return axis_place(&layout.columns, layout.columns.keys != NULL ? last : first);
    const bool is_row_last = layout.rows.keys != NULL;
    const Index row = axis_place(&layout.rows, is_row_last ? last : first);
    const Index column = axis_place(&layout.columns, is_row_last ? first : last);
    return row == NO_PLACE || column == NO_PLACE ? NOWHERE : row * layout.columns.length + column;
}

static Value look_up_function(const Problem *problem, const Reference *reference)
{
    const Value *arguments = reference->subscripts;
    const Index length = arguments[0].number;
    if (strcmp(reference->name, "prefix") == 0 && length >= 0 && length <= problem->pattern.length)
        return value_word(problem->pattern.at, length);
    if (strcmp(reference->name, "nearest") == 0 && arguments[0].kind == VALUE_SYMBOL)
        return value_number(problem_nearest(problem, arguments[0].symbol, arguments[1].number));
    return trie_look_up(&problem->trie, reference);
}

static Value look_up_cell(Side side, const Reference *reference)
{
    const Moment *moment = side.moment;
    const int table = table_with_label(moment->problem->algorithm, reference->name);
    if (table == NO_TABLE)
        return look_up_function(moment->problem, reference);
    const Index cell = moment_cell_named(moment, table, reference);
    int64_t value = 0;
    if (!timeline_cell(moment->timeline, table, cell, side.step, &value))
        return UNKNOWN_VALUE;
    return table_cell_value(moment->problem, table, value);
}

/* Events count as the listing does by default: KMP's i = 1 is shown as 0 under --from 0. */
static Value as_shown(const Moment *moment, char variable, int64_t value)
{
    const Layout layout = variable_layout(moment->problem, moment->procedure, variable);
    if (layout.cell == CELL_BITS)
        return value_bits(value, layout_cell_width(&layout));
    const bool points =
        variable == moment->procedure->cursor || variable == moment->procedure->probe;
    return value_number(points ? value - moment->problem->algorithm->first_index + moment->origin
                               : value);
}

static Value look_up_variable(const Moment *moment, const State *state, char name)
{
    const Problem *problem = moment->problem;
    const bool has_alphabet = problem->algorithm->needs_alphabet || problem->has_sentinel;
    const Alphabet *alphabet = has_alphabet ? &problem->alphabet : &problem->pattern_symbols;
    int64_t value = 0;
    if (!state_variable(state, name, &value))
        return problem_given(moment->problem, name, &value) ? value_number(value) : UNKNOWN_VALUE;
    if (name != moment->procedure->symbol)
        return as_shown(moment, name, value);
    return value >= 0 && value < alphabet_size(alphabet)
               ? symbol_of(moment->problem, alphabet->symbols.at[value])
               : UNKNOWN_VALUE;
}

static Value look_up_match(const Moment *moment, const char *name)
{
    const Problem *problem = moment->problem;
    const Event *match = moment->event;
    if (strcmp(name, "found") == 0)
        return value_word(&problem->text.at[match->shift], match_length(problem, match));
    if (strcmp(name, "overlaps") == 0)
        return value_number(timeline_is_covered(moment->timeline, match->shift, moment->index));
    return problem_look_up(problem, name);
}

static Value look_up_word(Side side, const char *name)
{
    const Moment *moment = side.moment;
    const Event *event = moment->event;
    if (event->type == EVENT_WRITE && moment->is_revealed && strcmp(name, "value") == 0)
        return table_cell_value(moment->problem, event->table, event->value);
    if (event->type == EVENT_ASSIGN && moment->is_revealed && strcmp(name, "value") == 0)
        return as_shown(moment, event->variable, event->value);
    const Focus *focus = &side.state->focus;
    if (strcmp(name, "equal") == 0)
        return value_number(focus_count_equal(focus));
    const uint32_t *counts = side.state->tally.events[event->phase];
    const int first_cell = event->type == EVENT_WRITE ? table_origin(moment->problem->algorithm,
                                                                     event->table, moment->origin)
                                                      : 0;
    const struct {
        const char *name;
        int64_t number;
        bool is_outcome;
    } words[] = {
        {"searching", event->phase == PHASE_SEARCH},
        {"from", event->from},
        {"to", event->to, true},
        {"value", event->value, true},
        {"holds", event->holds, true},
        {"shift", event->shift},
        {"index", (int64_t)event->index + first_cell},
        {"upper", (int64_t)event->i + moment->origin},
        {"lower", event->j + moment->origin},
        {"origin", moment->origin},
        {"zero", moment->origin == 0},
        {"offset", focus->shift},
        {"known", focus->known},
        {"failed", focus->mismatch != NOWHERE},
        {"matches", counts[EVENT_MATCH]},
        {"comparisons", counts[EVENT_COMPARE]},
        {"fallbacks", counts[EVENT_FALLBACK]},
        {"falls", side.state->falls},
        {"upper_is_text", event_upper_is_text(event)},
        {"lower_is_text", event_lower_is_text(event)},
    };
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (strcmp(words[i].name, name) == 0 && (moment->is_revealed || !words[i].is_outcome))
            return value_number(words[i].number);
    return event->type == EVENT_MATCH ? look_up_match(moment, name)
                                      : problem_look_up(moment->problem, name);
}

/* The name of the variable or table that the event sets. */
static Value look_up_target(const Moment *moment)
{
    const Event *event = moment->event;
    if (event->type == EVENT_ASSIGN)
        return value_variable_name(event->variable);
    return event->type == EVENT_WRITE
               ? value_table_name(moment->problem->algorithm->tables[event->table].label)
               : UNKNOWN_VALUE;
}

static Value look_up(Side side, const Reference *reference)
{
    static const char OLD[] = "old_";
    const Problem *problem = side.moment->problem;
    const char *name = reference->name;
    if (strcmp(name, "T") == 0)
        return look_up_symbols(side.moment, problem->text, reference);
    if (strcmp(name, "P") == 0)
        return look_up_symbols(side.moment, problem->pattern, reference);
    if (reference->subscript_count > 0)
        return look_up_cell(side, reference);
    if (strlen(name) == 1)
        return look_up_variable(side.moment, side.state, name[0]);
    if (strlen(name) == strlen(OLD) + 1 && strncmp(name, OLD, strlen(OLD)) == 0)
        return look_up_variable(side.moment, &side.moment->before, name[strlen(OLD)]);
    return strcmp(name, "target") == 0 ? look_up_target(side.moment) : look_up_word(side, name);
}

static Value look_up_shown(const void *context, const Reference *reference)
{
    const Moment *moment = context;
    return look_up((Side){moment, &moment->state, moment->step}, reference);
}

static Value look_up_before(const void *context, const Reference *reference)
{
    const Moment *moment = context;
    return look_up((Side){moment, &moment->before, moment->index}, reference);
}

Scope moment_scope(const Moment *moment)
{
    return (Scope){look_up_shown, moment};
}

Scope moment_scope_before(const Moment *moment)
{
    return (Scope){look_up_before, moment};
}
