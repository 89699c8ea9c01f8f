#include "homework/puzzle/facts.h"

#include "base/integers.h"
#include "explain/moment.h"
#include "trace/answer_layout.h"
#include "trace/roles.h"
#include "trace/variants.h"

#include <string.h>

static const char LARGEST[] = "largest_";

static bool note_match(void *context, const Event *match)
{
    Facts *facts = context;
    facts->overlaps += match->shift < facts->reach;
    facts->reach = match->shift + match_length(facts->problem, match);
    return true;
}

bool facts_gather(Facts *facts, const Problem *problem, size_t most_events, Error *error)
{
    *facts = (Facts){problem, .words = allocate(1, sizeof(WordStore))};
    const Listener listener = {note_match, .context = facts, .wanted = EVENT_BIT(EVENT_MATCH)};
    return bus_run(problem, listener, most_events, &facts->tally, error);
}

void facts_free(Facts *facts)
{
    if (facts->words != NULL)
        word_store_free(facts->words);
    free(facts->words);
}

/* Only its length can be asked of a list, and that is how a student is told of it. */
static Value list_of_length(int64_t length)
{
    return (Value){.kind = VALUE_COUNT, .number = length};
}

static Index different_symbols(const Problem *problem)
{
    Alphabet used = {0};
    alphabet_add_all(&used, problem->text);
    alphabet_add_all(&used, problem->pattern);
    const Index count = alphabet_size(&used) - problem->has_sentinel;
    alphabet_free(&used);
    return count;
}

Value facts_look_up(const Facts *facts, const char *name)
{
    const uint32_t *search = facts->tally.events[PHASE_SEARCH];
    const struct {
        const char *name;
        int64_t count;
    } of_search[] = {
        {"matches", search[EVENT_MATCH]},
        {"overlaps", facts->overlaps},
        {"spurious", search[EVENT_SPURIOUS]},
        {"comparisons", search[EVENT_COMPARE]},
        {"fallbacks", search[EVENT_FALLBACK]},
        {"moves", search[EVENT_ALIGN]},
        {"reach", facts->reach},
    };
    for (size_t i = 0; facts->problem->has_text && i < COUNT_OF(of_search); i++)
        if (strcmp(of_search[i].name, name) == 0)
            return list_of_length(of_search[i].count);
    if (strcmp(name, "table_fallbacks") == 0)
        return value_number(facts->tally.events[PHASE_PREPROCESS][EVENT_FALLBACK]);
    return strcmp(name, "symbols") == 0 ? value_number(different_symbols(facts->problem))
                                        : problem_look_up(facts->problem, name);
}

static bool asks_for_largest(const char *name)
{
    return strncmp(name, LARGEST, strlen(LARGEST)) == 0;
}

const Field *fact_field(const Algorithm *algorithm, const char *name)
{
    name += asks_for_largest(name) ? strlen(LARGEST) : 0;
    return algorithm_field_named(algorithm, name);
}

static Value value_in_answer(const Facts *facts, const Answer *answer, const Reference *reference)
{
    const Numbers *cells = &answer->values;
    const bool is_whole = reference->subscript_count == 0;
    if (is_whole && asks_for_largest(reference->name)) {
        int64_t largest = 0;
        for (size_t i = 0; i < cells->count; i++)
            largest = max_int64(largest, cells->at[i]);
        return value_number(largest);
    }
    const Value value =
        answer_look_up(facts->problem, answer, answer->field->first_index, reference, facts->words);
    if (value.kind == VALUE_UNKNOWN && is_whole)
        return list_of_length((int64_t)cells->count);
    if (value.kind == VALUE_BITS) /* as the condition has to write it */
        return value_number(value.number);
    return value.kind == VALUE_LIST ? list_of_length(value.number) : value;
}

static Value look_up_answer(const Facts *facts, const Field *field, const Reference *reference)
{
    const Problem *problem = facts->problem;
    FieldList fields = {0};
    Answers answers = {0};
    const bool ok = fields_choose(problem, field->name, &fields, &(Error){0}) &&
                    answers_solve(&answers, problem, &fields, &(Error){0});
    const Value value = ok ? value_in_answer(facts, &answers.at[0], reference) : UNKNOWN_VALUE;
    answers_free(&answers);
    return value;
}

/* A word would borrow from the timeline's copy of the problem, so it is moved to ours. */
static Value look_up_at_end(const Problem *problem, const Reference *reference)
{
    Timeline *timeline = timeline_run(&problem->spec, &(Error){0});
    Value value = UNKNOWN_VALUE;
    if (timeline != NULL && timeline_length(timeline) > 0) {
        Moment moment = moment_at_rest(timeline, timeline_length(timeline));
        moment.problem = problem;
        value = moment_scope(&moment).look_up(&moment, reference);
    }
    timeline_free(timeline);
    return value;
}

static Value look_up(const void *context, const Reference *reference)
{
    const Facts *facts = context;
    if (calls_function(reference))
        return function_look_up(facts->problem, reference);
    const bool is_bare = reference->subscript_count == 0;
    const Value count = is_bare ? facts_look_up(facts, reference->name) : UNKNOWN_VALUE;
    if (count.kind != VALUE_UNKNOWN)
        return count;
    const Field *field = fact_field(facts->problem->algorithm, reference->name);
    return field != NULL && (is_bare || !field_has_lines(field))
               ? look_up_answer(facts, field, reference)
               : look_up_at_end(facts->problem, reference);
}

Scope facts_scope(const Facts *facts)
{
    return (Scope){look_up, facts};
}
