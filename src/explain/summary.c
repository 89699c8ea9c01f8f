#include "explain/summary.h"

#include "base/catalog.h"
#include "trace/roles.h"
#include "trace/tables.h"

static bool is_key_line(const Procedure *procedure, int line)
{
    return line < MOST_LISTING_LINES && (procedure->key_lines & LINE(line)) != 0;
}

static void note(Sample *sample, int64_t value)
{
    if (sample->count < MOST_SUMMED_VALUES)
        sample->first[sample->count] = value;
    sample->count++;
    sample->last = value;
}

/* The procedure's own if that is written at all, or else the one that is written last. */
static int table_written(const Timeline *timeline, const Procedure *procedure, size_t from,
                         size_t end)
{
    const int own = procedure_table(timeline_problem(timeline)->algorithm, procedure);
    int table = NO_TABLE;
    for (size_t index = from; index < end && (table == NO_TABLE || table != own); index++)
        if (timeline_event(timeline, index)->type == EVENT_WRITE)
            table = timeline_event(timeline, index)->table;
    return table;
}

static int other_table_written(const Timeline *timeline, int table, size_t from, size_t end)
{
    if (algorithm_has_window(timeline_problem(timeline)->algorithm))
        return NO_TABLE;
    for (size_t index = from; index < end; index++) {
        const Event *event = timeline_event(timeline, index);
        if (event->type == EVENT_WRITE && event->table != table)
            return event->table;
    }
    return NO_TABLE;
}

/* Whether all that is left of a match there is to notice it. */
static bool is_match_due(const Timeline *timeline, size_t index)
{
    while (index < timeline_length(timeline) && timeline_event(timeline, index)->type == EVENT_TEST)
        index++;
    return index < timeline_length(timeline) &&
           timeline_event(timeline, index)->type == EVENT_MATCH;
}

static void note_event(Summary *summary, const Event *event)
{
    summary->work[event->type]++;
    if (event->type == EVENT_WRITE && event->table == summary->table)
        note(&summary->written, event->value);
    else if (event->type == EVENT_WRITE && event->table == summary->other_table)
        note(&summary->also_written, event->value);
    else if (event->type == EVENT_HASH_ROLL)
        note(&summary->hashes, event->to);
    else if (event->type == EVENT_MATCH)
        note(&summary->matches, event->shift);
    else if (event_sets_stride(summary->problem, event))
        note(&summary->moves, event->value);
    if (event->type == EVENT_ASSIGN && is_key_line(summary->procedure, event->line)) {
        if (event->variable != summary->variable)
            summary->assigned = (Sample){0};
        summary->variable = event->variable;
        note(&summary->assigned, event->value);
    }
}

/* A key line may come more than once for one symbol or window. *cursor is that of the last. */
static void note_place(Summary *summary, const State *state, Index *cursor)
{
    int64_t matched = 0;
    if (summary->procedure->cursor != 0 && state->focus.cursor != *cursor &&
        state_variable(state, summary->procedure->matched, &matched))
        note(&summary->states, matched);
    *cursor = state->focus.cursor;
    if (algorithm_has_window(summary->problem->algorithm) &&
        (summary->shifts.count == 0 || summary->shifts.last != state->focus.shift))
        note(&summary->shifts, state->focus.shift);
}

/* The symbol at which the procedure last came to a key line before that event. */
static Index cursor_before(const Summary *summary, const Timeline *timeline, size_t index)
{
    for (; index > 0; index--) {
        const Event *event = timeline_event(timeline, index - 1);
        if (problem_procedure(summary->problem, event->phase, event->line) != summary->procedure)
            break;
        if (is_key_line(summary->procedure, event->line))
            return timeline_state(timeline, index).focus.cursor;
    }
    return NOWHERE;
}

Summary summary_of(const Timeline *timeline, size_t from, size_t end)
{
    const Problem *problem = timeline_problem(timeline);
    const Event *first = timeline_event(timeline, from);
    const Procedure *procedure = problem_procedure(problem, first->phase, first->line);
    Summary summary = {problem, procedure, table_written(timeline, procedure, from, end)};
    summary.other_table = other_table_written(timeline, summary.table, from, end);
    summary.precedes_match = is_match_due(timeline, end);
    State state = timeline_state(timeline, from);
    summary.follows_match = state.landmarks[LANDMARK_MATCH] > 0;
    Index cursor = cursor_before(&summary, timeline, from);
    for (size_t index = from; index < end; index++) {
        const Event *event = timeline_event(timeline, index);
        state_apply(&state, problem, event);
        note_event(&summary, event);
        if (event->phase == PHASE_SEARCH && is_key_line(summary.procedure, event->line))
            note_place(&summary, &state, &cursor);
    }
    return summary;
}

/* `layout` is NULL for plain numbers. */
static void add_value(Buffer *out, const Voice *voice, const Layout *layout, int64_t value)
{
    if (layout != NULL && layout->cell != CELL_NUMBER)
        layout_add_cell(out, layout, value, voice->glyphs);
    else
        glyphs_add_number(out, value);
}

static char *list_of(const Sample *sample, const Voice *voice, const Layout *layout)
{
    Buffer list = {0};
    const bool is_cut = sample->count > MOST_SUMMED_VALUES;
    const size_t listed = is_cut ? MOST_SUMMED_VALUES / 2 : sample->count;
    for (size_t i = 0; i < listed; i++) {
        buffer_add(&list, i > 0 ? ", " : "");
        add_value(&list, voice, layout, sample->first[i]);
    }
    if (is_cut) {
        buffer_add(&list, ", …, ");
        add_value(&list, voice, layout, sample->last);
    }
    return buffer_take(&list);
}

static void say_sample(Buffer *out, const Voice *voice, const char *key, const Sample *sample,
                       Arg more, Arg yet_more)
{
    char *values = list_of(sample, voice, NULL);
    SAY(out, voice, key, NUM("count", sample->count), STR("values", values), more, yet_more);
    free(values);
}

static void say_table(Buffer *out, const Voice *voice, const char *key, const Problem *problem,
                      int table, const Sample *sample)
{
    const Layout layout = table_layout(problem, table);
    char *values = list_of(sample, voice, &layout);
    SAY(out, voice, key, NUM("count", sample->count), STR("values", values),
        VAL("table", value_table_name(problem->algorithm->tables[table].label)));
    free(values);
}

static void add_tables(Buffer *out, const Voice *voice, const Summary *summary)
{
    const Problem *problem = summary->problem;
    const bool has_two = summary->also_written.count > 0;
    if (has_two)
        say_table(out, voice, "summary.written", problem, summary->other_table,
                  &summary->also_written);
    say_table(out, voice, has_two ? "summary.also" : "summary.written", problem, summary->table,
              &summary->written);
}

static void add_results(Buffer *out, const Voice *voice, const Summary *summary)
{
    static const Arg NONE = {0};
    const Sample *shifts = &summary->shifts;
    const Arg first = NUM("first", shifts->first[0]);
    const Arg last = NUM("last", shifts->last);
    if (summary->written.count > 0)
        add_tables(out, voice, summary);
    else if (summary->moves.count > 0)
        say_sample(out, voice, "summary.moves", &summary->moves, NONE, NONE);
    else if (summary->states.count > 0)
        say_sample(out, voice, "summary.states", &summary->states,
                   VAL("variable", value_variable_name(summary->procedure->matched)), NONE);
    else if (shifts->count > 0 && summary->hashes.count == shifts->count)
        say_sample(out, voice, "summary.hashes", &summary->hashes, first, last);
    else if (shifts->count > 0)
        say_sample(out, voice, "summary.shifts", shifts, first, last);
    else if (summary->assigned.count > 0)
        say_sample(out, voice, "summary.written", &summary->assigned,
                   VAL("table", value_variable_name(summary->variable)), NONE);
    else
        say(out, voice, "summary.steps", NULL);
}

static void add_work(Buffer *out, const Voice *voice, const Summary *summary)
{
    const bool seeks = summary->procedure->phase == PHASE_SEARCH &&
                       algorithm_has_window(summary->problem->algorithm);
    const struct {
        const char *key;
        size_t count;
    } parts[] = {
        {"summary.comparisons", summary->work[EVENT_COMPARE]},
        {"summary.fallbacks", summary->work[EVENT_FALLBACK]},
        {"summary.spurious", summary->work[EVENT_SPURIOUS]},
        {"summary.found", seeks ? 0 : summary->matches.count},
    };
    const size_t start = out->length;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i].count > 0) {
            buffer_add(out, out->length > start ? ", " : " (");
            SAY(out, voice, parts[i].key, NUM("count", parts[i].count));
        }
    if (seeks && (summary->matches.count > 0 || !summary->precedes_match)) {
        buffer_add(out, out->length > start ? ", " : " (");
        say_sample(out, voice, "summary.matches", &summary->matches,
                   NUM("further", summary->follows_match), (Arg){0});
    }
    buffer_add(out, out->length > start ? ")" : "");
}

void summary_add(Buffer *out, const Voice *voice, const Summary *summary)
{
    add_results(out, voice, summary);
    add_work(out, voice, summary);
    buffer_add(out, ".");
}
