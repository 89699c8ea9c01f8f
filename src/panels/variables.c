#include "panels/variables.h"

#include "trace/answers.h"

enum { MATCHES_SHOWN = 12 };

static void add_variable(Region *region, const Voice *voice, const Moment *moment, char letter)
{
    const char name[] = {letter, '\0'};
    const Value now = formula_evaluate(name, moment_scope(moment));
    const Value before = formula_evaluate(name, moment_scope_before(moment));
    const bool is_assigned = moment->is_revealed && moment->event->type == EVENT_ASSIGN &&
                             moment->event->variable == letter;
    const bool is_new = is_assigned || now.kind != before.kind || now.number != before.number;
    Row *row = region_add_row(region, "", is_new ? "[" : "", is_new ? STYLE_WRITTEN : STYLE_PLAIN);
    voice_add_name(&row->label, voice, name, 1);
    if (now.kind == VALUE_UNKNOWN)
        buffer_add(&row->text, "·");
    else if (now.kind == VALUE_SYMBOL) /* or the variable a with the value a would read "a a" */
        SAY(&row->text, voice, "slide.symbol", VAL("symbol", now));
    else
        value_add(&row->text, voice, now);
    buffer_add(&row->text, is_new ? "]" : "");
}

/* Only those that this phase of the run ever raises. */
static void add_counts(Region *region, const Voice *voice, const Moment *moment)
{
    static const EventType COUNTED[] = {EVENT_COMPARE, EVENT_FALLBACK, EVENT_HASH_ROLL,
                                        EVENT_TRANSITION, EVENT_SPURIOUS};
    const Phase phase = moment->event->phase;
    const Tally *total = timeline_tally(moment->timeline);
    const size_t first = region->rows.count;
    for (size_t i = 0; i < COUNT_OF(COUNTED); i++) {
        const uint32_t count = moment->state.tally.events[phase][COUNTED[i]];

        /* "spurious 0" would tell a quiz that one is yet to come. */
        if (COUNTED[i] == EVENT_SPURIOUS ? count == 0 : total->events[phase][COUNTED[i]] == 0)
            continue;
        const char *name = catalog_findf(voice->language, "tally.%s", EVENT_TYPE_NAMES[COUNTED[i]]);
        Row *row = region_add_row(region, name, "", STYLE_PLAIN);
        buffer_add_number(&row->text, count);
        row->starts_group = region->rows.count == first + 1;
    }
}

void variables_add_match(Buffer *out, const Voice *voice, const Problem *problem,
                         const Event *match, int offset)
{
    buffer_add_number(out, (int64_t)match->shift + offset);
    if (problem->patterns.count > 1) {
        const Symbols pattern = problem->patterns.at[match->pattern];
        buffer_add(out, " (");
        value_add(out, voice, value_word(pattern.at, pattern.length));
        buffer_add(out, ")");
    }
}

/* The latest, as the listing reports them: positions if it counts from 1, and else shifts. */
static void add_matches(Region *region, const Voice *voice, const Moment *moment)
{
    const size_t count = moment->state.landmarks[LANDMARK_MATCH];
    const size_t from = count > MATCHES_SHOWN ? count - MATCHES_SHOWN : 0;
    Row *row = region_add_row(region, "", from > 0 ? "… " : "", STYLE_FOUND);
    SAY(&row->label, voice, count > 0 ? "slide.found" : "slide.none", NUM("origin", moment->origin),
        NUM("count", count));
    for (size_t rank = from; rank < count; rank++) {
        const size_t index = timeline_landmark(moment->timeline, LANDMARK_MATCH, rank);
        buffer_add(&row->text, rank > from ? ", " : "");
        variables_add_match(&row->text, voice, moment->problem,
                            timeline_event(moment->timeline, index), moment->origin);
    }
    row->starts_group = true;
}

static bool reports_matches(const Algorithm *algorithm)
{
    for (size_t i = 0; i < algorithm_field_count(algorithm); i++)
        if (algorithm->fields[i]->wanted & EVENT_BIT(EVENT_MATCH))
            return true;
    return false;
}

void variables_describe(Region *region, const Voice *voice, const Moment *moment)
{
    say(&region->heading, voice, "slide.variables", NULL);
    for (const char *letter = moment->procedure->variables; *letter != '\0'; letter++)
        add_variable(region, voice, moment, *letter);
    add_counts(region, voice, moment);
    if (moment->event->phase == PHASE_SEARCH && reports_matches(moment->problem->algorithm))
        add_matches(region, voice, moment);
}
