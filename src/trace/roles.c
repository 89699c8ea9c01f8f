#include "trace/roles.h"

#include "base/integers.h"
#include "trace/tables.h"

#include <string.h>

/* A distance indexes nothing, so its range only has to cover what a student may write. */
enum { SLACK = 3 };

int border_table(const Algorithm *algorithm)
{
    return table_holding(algorithm, HOLDS_BORDERS);
}

const Field *const *border_conventions(const Algorithm *algorithm)
{
    return algorithm->tables[border_table(algorithm)].conventions;
}

bool algorithm_hashes(const Algorithm *algorithm)
{
    return table_holding(algorithm, HOLDS_REMAINDERS) != NO_TABLE;
}

int field_table(const Field *field)
{
    return field->source == SOURCE_TABLE ? field->table : NO_TABLE;
}

bool field_lists_borders(const Algorithm *algorithm, const Field *field)
{
    return field_table(field) != NO_TABLE && field_table(field) == border_table(algorithm);
}

bool field_is_variable(const Field *field)
{
    return field->source == SOURCE_VARIABLE;
}

static const Procedure *procedure_of(const Problem *problem, const Event *event)
{
    return problem_procedure(problem, event->phase, event->line);
}

static bool assigns(const Event *event, char variable)
{
    return event->variable == variable;
}

bool event_sets_stride(const Problem *problem, const Event *event)
{
    return event->type == EVENT_ASSIGN && assigns(event, procedure_of(problem, event)->stride);
}

bool event_writes_border(const Problem *problem, const Event *event)
{
    return event->type == EVENT_WRITE && event->table == border_table(problem->algorithm);
}

bool event_writes_transition(const Problem *problem, const Event *event)
{
    return event->type == EVENT_WRITE &&
           problem->algorithm->tables[event->table].content == HOLDS_TRANSITIONS;
}

int64_t problem_last_state(const Problem *problem)
{
    const Algorithm *algorithm = problem->algorithm;
    const int states =
        algorithm_has_window(algorithm) ? NO_TABLE : table_holding(algorithm, HOLDS_STATES);
    return states != NO_TABLE ? table_layout(problem, states).high : problem->pattern.length;
}

Index match_length(const Problem *problem, const Event *match)
{
    return match->length != 0 ? match->length : problem->patterns.at[match->pattern].length;
}

Symbols event_upper(const Problem *problem, const Event *event)
{
    return event_upper_is_text(event) ? problem->text : problem->pattern;
}

Symbols event_lower(const Problem *problem, const Event *event)
{
    return event_lower_is_text(event) ? problem->text : problem->pattern;
}

bool comparison_repeats(const Event *event, const Event *before)
{
    return event->type == EVENT_COMPARE && events_agree(event, before);
}

static bool is_within(int64_t value, int64_t low, int64_t high)
{
    return low <= value && value <= high;
}

static bool is_remainder(const Problem *problem, int64_t value)
{
    return is_within(value, -problem->modulus, problem->modulus);
}

static bool is_in_range(const Problem *problem, int table, int64_t value)
{
    const Layout layout = table_layout(problem, table);
    return is_within(value, layout.low, layout.high);
}

/* Links that lead upwards cannot go round in a circle. */
static bool is_safe_link(const Trie *trie, Index from, int64_t to)
{
    return to == ROOT ||
           (trie_has(trie, to) && trie->at[to].word.length < trie->at[from].word.length);
}

/* No walk in a trie is deeper than the text that it has read. */
static bool is_safe_move(const Trie *trie, const Event *event, int64_t to)
{
    if (trie->count == 0)
        return true;
    return event->type == EVENT_TRANSITION ? trie->at[to].word.length <= event->i + 1
                                           : is_safe_link(trie, event->from, to);
}

static bool is_safe_write(const Problem *problem, const Event *event, int64_t value)
{
    const Index m = problem->pattern.length;
    switch (problem->algorithm->tables[event->table].content) {
    case HOLDS_RESULTS:
        break;
    case HOLDS_VALUES:
    case HOLDS_STATES:
    case HOLDS_TRANSITIONS:
        return is_in_range(problem, event->table, value);
    case HOLDS_BORDERS:
        return is_within(value, 0, event->index);
    case HOLDS_FALLBACKS:
        return is_within(value, event->index < m ? -1 : 0, event->index - 1);
    case HOLDS_SKIPS:
    case HOLDS_MOVES:
        return is_within(value, -m - SLACK, 2 * m + SLACK);
    case HOLDS_REMAINDERS:
        return is_remainder(problem, value);
    case HOLDS_FAILURE_LINKS:
        return is_safe_link(&problem->trie, event->index, value);
    case HOLDS_OUTPUT_LINKS:
        return is_safe_link(&problem->trie, event->index, value) &&
               (value == ROOT || problem->trie.at[value].pattern != NO_PATTERN);
    }
    return false;
}

static bool is_safe_assignment(const Problem *problem, const Event *event, int64_t value)
{
    const Procedure *procedure = procedure_of(problem, event);
    const Index m = problem->pattern.length;
    if (assigns(event, procedure->remainders[0]) || assigns(event, procedure->remainders[1]))
        return is_remainder(problem, value);
    if (assigns(event, procedure->stride))
        return is_within(value, 1, 2 * m + 1);
    /* Before the first symbol nothing can have matched, so only a count that has grown may slip. */
    return event->phase == PHASE_SEARCH && assigns(event, procedure->matched) && event->value > 0 &&
           is_within(value, 0, m);
}

static bool is_safe_without_window(const Problem *problem, const Event *event, int64_t value)
{
    if (event->type == EVENT_WRITE)
        return is_safe_write(problem, event, value);
    const bool is_fallible =
        event->line < MOST_LISTING_LINES &&
        (procedure_of(problem, event)->fallible_lines & LINE(event->line)) != 0;
    const bool sets_state =
        event->type == EVENT_FALLBACK || event->type == EVENT_TRANSITION ||
        (event->type == EVENT_ASSIGN && assigns(event, procedure_of(problem, event)->matched));
    if (event_is_question(event))
        return is_fallible && is_within(value, 0, 1);
    return is_fallible && sets_state && is_within(value, 0, problem_last_state(problem)) &&
           is_safe_move(&problem->trie, event, value);
}

/* While a table is built, a wrong verdict or fallback could lead to a cell that is not filled. */
bool outcome_is_safe(const Problem *problem, const Event *event, int64_t value)
{
    if (!algorithm_has_window(problem->algorithm))
        return is_safe_without_window(problem, event, value);
    switch (event->type) {
    case EVENT_WRITE:
        return is_safe_write(problem, event, value);
    case EVENT_ASSIGN:
        return is_safe_assignment(problem, event, value);
    case EVENT_COMPARE:
        return event->phase == PHASE_SEARCH && is_within(value, 0, 1);
    case EVENT_FALLBACK:
        return event->phase == PHASE_SEARCH && is_within(value, 0, event->from - 1);
    case EVENT_TRANSITION:
        return is_within(value, 0, problem->pattern.length);
    case EVENT_HASH_ROLL:
        return is_remainder(problem, value);
    default:
        return false;
    }
}

Layout variable_layout(const Problem *problem, const Procedure *procedure, char letter)
{
    if (procedure->bits == NULL || strchr(procedure->bits, letter) == NULL)
        return (Layout){0};
    const int64_t digits = min_int64(problem->pattern.length, MOST_BITS);
    return (Layout){.cell = CELL_BITS, .high = (INT64_C(1) << digits) - 1};
}

bool problem_given(const Problem *problem, char letter, int64_t *value)
{
    if (letter == PATTERN_LENGTH_LETTER)
        *value = problem->pattern.length;
    else if (letter == TEXT_LENGTH_LETTER && problem->has_text)
        *value = problem->text.length;
    else if (letter == problem->algorithm->radix_letter)
        *value = problem->radix;
    else if (letter == problem->algorithm->modulus_letter)
        *value = problem->modulus;
    else
        return false;
    return true;
}
