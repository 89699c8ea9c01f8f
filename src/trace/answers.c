#include "trace/answers.h"

#include "base/integers.h"
#include "base/limits.h"
#include "trace/tables.h"
#include "trace/variants.h"

#include <string.h>

/* The algorithm's field of that name, or an error with the nearest. */
static const Field *field_find(const Algorithm *algorithm, const char *name, Error *error)
{
    const char *names[MOST_FIELDS] = {0};
    const size_t count = algorithm_field_count(algorithm);
    for (size_t i = 0; i < count; i++)
        names[i] = algorithm->fields[i]->name;
    size_t index = 0;
    if (!choose_name(name, names, count, &index, "field.unknown",
                     ARGS(STR("name", name), STR("algorithm", algorithm->name)), error))
        return NULL;
    return algorithm->fields[index];
}

static bool can_answer(const Problem *problem, const Field *field)
{
    return (problem_searches(problem) || field->phase == PHASE_PREPROCESS) &&
           (field->only_with & ~problem->variant) == 0 && (field->not_with & problem->variant) == 0;
}

static bool fail_to_answer(const Problem *problem, const Field *field, Error *error)
{
    if (!problem_searches(problem) && field->phase == PHASE_SEARCH)
        return FAIL(error, problem->has_text ? "field.needs_pattern" : "field.needs_text",
                    STR("name", field->name));
    Buffer flags = {0};
    const Variant unwanted = field->not_with & problem->variant;
    variant_add_flags(&flags, problem->algorithm, unwanted != 0 ? unwanted : field->only_with, 0);
    error_set(error, unwanted != 0 ? "variant.field_excludes" : "variant.field_needs",
              ARGS(STR("name", field->name), STR("flags", buffer_text(&flags))));
    buffer_free(&flags);
    return false;
}

static bool choose_field(const Problem *problem, const char *name, FieldList *fields, Error *error)
{
    const Field *field = field_find(problem->algorithm, name, error);
    if (field == NULL)
        return false;
    if (!can_answer(problem, field))
        return fail_to_answer(problem, field, error);
    for (size_t i = 0; i < fields->count; i++)
        if (fields->at[i] == field)
            return true;
    fields->at[fields->count++] = field;
    return true;
}

bool fields_choose(const Problem *problem, const char *names, FieldList *fields, Error *error)
{
    *fields = (FieldList){0};
    if (names == NULL) {
        for (size_t i = 0; i < algorithm_field_count(problem->algorithm); i++)
            if (can_answer(problem, problem->algorithm->fields[i]))
                fields->at[fields->count++] = problem->algorithm->fields[i];
        return true;
    }
    char *list = copy_string(names);
    char *rest = NULL;
    bool ok = true;
    for (char *name = strtok_r(list, ", ", &rest); ok && name; name = strtok_r(NULL, ", ", &rest))
        ok = choose_field(problem, name, fields, error);
    free(list);
    return ok && (fields->count > 0 || fail(error, "field.none_asked", NULL));
}

EventMask answers_start(Answers *answers, const Problem *problem, const FieldList *fields)
{
    *answers = (Answers){.problem = problem, .count = fields->count};
    EventMask wanted = 0;
    for (size_t i = 0; i < fields->count; i++) {
        answers->at[i].field = fields->at[i];
        if (fields->at[i]->shape == FIELD_IS_NUMBER)
            ARRAY_PUSH(&answers->at[i].values, 0);
        wanted |= fields->at[i]->wanted;
    }
    return wanted;
}

/* Keeps the table as far as its last filled cell. */
static inline void set_cell(Numbers *cells, size_t cell, int64_t value)
{
    if (cell >= cells->count) {
        cells->at = grow(cells->at, &cells->capacity, cell + 1, sizeof *cells->at);
        while (cells->count <= cell)
            cells->at[cells->count++] = 0;
    }
    cells->at[cell] = value;
}

/* The event fills a cell of the answer's table. A genome's tables have millions, so the layout is
 * looked at only once. */
static inline void observe_filling(Answer *answer, const Problem *problem, const Event *event)
{
    int64_t *columns = &answer->memory[0];
    const int64_t row = event->type == EVENT_WRITE ? event->row : 0;
    if (row != 0 && *columns == 0)
        *columns = table_columns(problem, event->table);
    set_cell(&answer->values, (size_t)(row * *columns + event->index), event->value);
}

static bool fills_table_of(const Field *field, const Problem *problem, const Event *event)
{
    const int table =
        event->type == EVENT_WRITE ? event->table : cell_filled_by(problem, event).table;
    return table == field->table;
}

static void observe_alignment(Numbers *shifts, const Event *comparison)
{
    const Index shift = comparison->i - comparison->j;
    if (comparison->phase == PHASE_SEARCH &&
        (shifts->count == 0 || shifts->at[shifts->count - 1] != shift))
        ARRAY_PUSH(shifts, shift);
}

static void observe(Answer *answer, const Problem *problem, const Event *event)
{
    const Field *field = answer->field;
    switch (field->source) {
    case SOURCE_FOLD:
        field->observe(answer, event);
        break;
    case SOURCE_TABLE:
        if (fills_table_of(field, problem, event))
            observe_filling(answer, problem, event);
        break;
    case SOURCE_VARIABLE:
        if (event->variable == field->variable)
            answer->values.at[0] = event->value;
        break;
    case SOURCE_COUNT:
        answer->values.at[0] += event->phase == field->phase;
        break;
    case SOURCE_SHIFTS:
    case SOURCE_POSITIONS:
        ARRAY_PUSH(&answer->values, set_member(field->per_pattern ? event->pattern : 0,
                                               event->shift + (field->source == SOURCE_POSITIONS)));
        break;
    case SOURCE_ALIGNMENTS:
        observe_alignment(&answer->values, event);
        break;
    }
}

void answers_observe(Answers *answers, const Event *event)
{
    for (size_t i = 0; i < answers->count; i++) {
        Answer *answer = &answers->at[i];
        if (answer->field->wanted & EVENT_BIT(event->type))
            observe(answer, answers->problem, event);
    }
}

void answers_finish(Answers *answers)
{
    for (size_t i = 0; i < answers->count; i++) {
        Answer *answer = &answers->at[i];
        if (answer->field->finish != NULL)
            answer->field->finish(answer, answers->problem);
        if (answer->field->shape == FIELD_IS_SET &&
            !algorithm_has_window(answers->problem->algorithm))
            numbers_sort(&answer->values);
    }
}

/* Who hears each kind of event, so that no time goes on the others. A write's kind is its table. */
enum { KIND_COUNT = EVENT_TYPE_COUNT + MOST_TABLES };

typedef struct {
    const Problem *problem;
    Answer *hearers[KIND_COUNT][MOST_FIELDS + 1]; /* each list ends in NULL */
} Audience;

static size_t kind_of(const Event *event)
{
    return event->type == EVENT_WRITE ? EVENT_TYPE_COUNT + event->table : event->type;
}

static bool listen_for_answers(void *context, const Event *event)
{
    const Audience *audience = context;
    for (Answer *const *next = audience->hearers[kind_of(event)]; *next != NULL; next++)
        if ((*next)->field->source == SOURCE_TABLE) /* as for nearly all of a genome's events */
            observe_filling(*next, audience->problem, event);
        else
            observe(*next, audience->problem, event);
    return true;
}

/* Returns the types that the answer has to hear. The bus counts much faster than it delivers, so a
 * plain count is taken from its tally instead. */
static EventMask seat(Audience *audience, Answer *answer)
{
    const Field *field = answer->field;
    EventMask heard = 0;
    for (size_t kind = 0; kind < KIND_COUNT && field->source != SOURCE_COUNT; kind++) {
        const Event sample =
            kind < EVENT_TYPE_COUNT
                ? (Event){(EventType)kind}
                : (Event){EVENT_WRITE, .table = (uint8_t)(kind - EVENT_TYPE_COUNT)};
        if ((field->wanted & EVENT_BIT(sample.type)) == 0 ||
            (field->source == SOURCE_TABLE && !fills_table_of(field, audience->problem, &sample)))
            continue;
        Answer **place = audience->hearers[kind];
        while (*place != NULL)
            place++;
        *place = answer;
        heard |= EVENT_BIT(sample.type);
    }
    return heard;
}

bool answers_solve(Answers *answers, const Problem *problem, const FieldList *fields, Error *error)
{
    Audience audience = {problem};
    Listener listener = {.listen = listen_for_answers, .context = &audience};
    Tally tally;
    answers_start(answers, problem, fields);
    for (size_t i = 0; i < fields->count; i++)
        listener.wanted |= seat(&audience, &answers->at[i]);
    if (!bus_run(problem, listener, LIMIT_COUNTED_EVENTS, &tally, error))
        return false;
    for (size_t i = 0; i < fields->count; i++)
        for (EventType type = 0; type < EVENT_TYPE_COUNT; type++)
            if (fields->at[i]->source == SOURCE_COUNT && fields->at[i]->wanted == EVENT_BIT(type))
                answers->at[i].values.at[0] = tally.events[fields->at[i]->phase][type];
    answers_finish(answers);
    return true;
}

const Answer *answers_find(const Answers *answers, const char *name)
{
    for (size_t i = 0; i < answers->count; i++)
        if (strcmp(answers->at[i].field->name, name) == 0)
            return &answers->at[i];
    return NULL;
}

void answers_free(Answers *answers)
{
    for (size_t i = 0; i < answers->count; i++)
        free(answers->at[i].values.at);
    *answers = (Answers){0};
}
