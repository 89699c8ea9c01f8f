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

const Field *algorithm_field_named(const Algorithm *algorithm, const char *name)
{
    for (size_t i = 0; i < MOST_FIELDS && algorithm->fields[i] != NULL; i++)
        if (algorithm->fields[i]->name[0] == name[0] &&
            strcmp(algorithm->fields[i]->name, name) == 0)
            return algorithm->fields[i];
    return NULL;
}

static bool can_answer(const Problem *problem, const Field *field)
{
    return (problem_searches(problem) || field->phase == PHASE_PREPROCESS) &&
           variant_meets(problem->variant, field->only_with, field->not_with);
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

/* An event's kind is its type, but a write has a kind for each table. */
enum { KIND_COUNT = EVENT_TYPE_COUNT + MOST_TABLES };

_Static_assert(KIND_COUNT < 32, "a set of kinds has to fit Answers.kinds");

static unsigned kind_of(const Event *event)
{
    return event->type == EVENT_WRITE ? EVENT_TYPE_COUNT + event->table : event->type;
}

static uint32_t kinds_seen_by(const Problem *problem, const Field *field)
{
    if (field->source != SOURCE_TABLE) {
        const uint32_t writes = (1U << KIND_COUNT) - (1U << EVENT_TYPE_COUNT);
        return field->wanted | ((field->wanted & EVENT_BIT(EVENT_WRITE)) != 0 ? writes : 0);
    }
    const Event fillers[] = {
        {EVENT_WRITE, .table = (uint8_t)field->table}, {EVENT_HASH_ROLL}, {EVENT_TRANSITION}};
    uint32_t kinds = 0;
    for (const Event *event = fillers; event < fillers + COUNT_OF(fillers); event++)
        if ((field->wanted & EVENT_BIT(event->type)) != 0 &&
            cell_filled_by(problem, event).table == field->table)
            kinds |= 1U << kind_of(event);
    return kinds;
}

EventMask answers_start(Answers *answers, const Problem *problem, const FieldList *fields)
{
    *answers = (Answers){.problem = problem, .count = fields->count};
    EventMask wanted = 0;
    for (size_t i = 0; i < fields->count; i++) {
        answers->at[i].field = fields->at[i];
        answers->kinds[i] = kinds_seen_by(problem, fields->at[i]);
        if (fields->at[i]->shape == FIELD_IS_NUMBER)
            ARRAY_PUSH(&answers->at[i].values, 0);
        wanted |= fields->at[i]->wanted;
    }
    return wanted;
}

/* Keeps the table as far as its last filled cell. */
static void lengthen(Numbers *cells, size_t cell, int64_t value)
{
    cells->at = grow(cells->at, &cells->capacity, cell + 1, sizeof *cells->at);
    for (size_t skipped = cells->count; skipped < cell; skipped++)
        cells->at[skipped] = 0;
    cells->at[cell] = value;
    cells->count = cell + 1;
}

static inline void set_cell(Numbers *cells, size_t cell, int64_t value)
{
    if (cell < cells->count)
        cells->at[cell] = value;
    else if (cell == cells->count && cell < cells->capacity)
        cells->at[cells->count++] = value;
    else
        lengthen(cells, cell, value);
}

/* The cell of the answer's table that the event fills. A genome's tables have millions, so the
 * layout is looked at only once. */
static inline size_t cell_of(Answer *answer, const Problem *problem, const Event *event)
{
    int64_t *columns = &answer->memory[0];
    const int64_t row = event->type == EVENT_WRITE ? event->row : 0;
    if (row != 0 && *columns == 0)
        *columns = table_columns(problem, event->table);
    return (size_t)(row * *columns + event->index);
}

static void observe_alignment(Numbers *shifts, const Event *comparison)
{
    const Index shift = comparison->i - comparison->j;
    if (comparison->phase == PHASE_SEARCH &&
        (shifts->count == 0 || shifts->at[shifts->count - 1] != shift))
        ARRAY_PUSH(shifts, shift);
}

/* The sources that need neither a table nor a function of the field's own. */
static void observe_plainly(Answer *answer, const Event *event)
{
    const Field *field = answer->field;
    if (field->source == SOURCE_VARIABLE) {
        if (event->variable == field->variable)
            answer->values.at[0] = event->value;
    } else if (field->source == SOURCE_COUNT) {
        answer->values.at[0] += event->phase == field->phase;
    } else if (field->source == SOURCE_ALIGNMENTS) {
        observe_alignment(&answer->values, event);
    } else {
        ARRAY_PUSH(&answer->values, set_member(field->per_pattern ? event->pattern : 0,
                                               event->shift + (field->source == SOURCE_POSITIONS)));
    }
}

static inline void observe(Answer *answer, const Problem *problem, const Event *event)
{
    const Field *field = answer->field;
    if (field->source == SOURCE_TABLE)
        set_cell(&answer->values, cell_of(answer, problem, event), event->value);
    else if (field->source == SOURCE_FOLD)
        field->observe(answer, event);
    else
        observe_plainly(answer, event);
}

void answers_observe(Answers *answers, const Event *event)
{
    const uint32_t kind = 1U << kind_of(event);
    for (size_t i = 0; i < answers->count; i++)
        if ((answers->kinds[i] & kind) != 0)
            observe(&answers->at[i], answers->problem, event);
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

/* A suffix array is written all over, and each such write would wait for memory. So a cell's place
 * is fetched when its event comes, and set this many cells later. */
enum { WAITING_CELLS = 16 };

typedef struct {
    Numbers *table; /* NULL if there is no cell */
    size_t cell;
    int64_t value;
} WaitingCell;

typedef struct {
    const Problem *problem;
    Answer *hearers[KIND_COUNT][MOST_FIELDS + 1]; /* of each kind of event, ending in NULL */
    WaitingCell ring[WAITING_CELLS];
    size_t queued; /* in all */
} Audience;

static inline void queue_cell(Audience *audience, WaitingCell latest)
{
    WaitingCell *oldest = &audience->ring[audience->queued++ % WAITING_CELLS];
    if (oldest->table != NULL)
        oldest->table->at[oldest->cell] = oldest->value;
    *oldest = latest;
}

/* A cell past the table's end has none waiting before it, and is set at once. */
static inline void fill_cell(Audience *audience, Answer *answer, const Event *event)
{
    Numbers *table = &answer->values;
    const size_t cell = cell_of(answer, audience->problem, event);
    if (cell < table->count) {
        PREFETCH(&table->at[cell]);
        queue_cell(audience, (WaitingCell){table, cell, event->value});
    } else {
        set_cell(table, cell, event->value);
    }
}

static bool listen_for_answers(void *context, const Event *event)
{
    Audience *audience = context;
    for (Answer *const *next = audience->hearers[kind_of(event)]; *next != NULL; next++)
        if ((*next)->field->source == SOURCE_TABLE)
            fill_cell(audience, *next, event);
        else
            observe(*next, audience->problem, event);
    return true;
}

/* A genome has several comparisons for each alignment, of which the fields need only the first. */
static bool listen_at_alignments(void *context, const Event *event)
{
    const Event first = {EVENT_COMPARE, .phase = event->phase, .i = event->shift};
    return listen_for_answers(context, event->type == EVENT_ALIGN ? &first : event);
}

/* Returns the types that they have to hear. The bus counts much faster than it delivers, so a plain
 * count is taken from its tally instead. */
static EventMask seat(Audience *audience, Answers *answers)
{
    EventMask heard = 0;
    for (unsigned kind = 0; kind < KIND_COUNT; kind++) {
        Answer **next = audience->hearers[kind];
        for (size_t i = 0; i < answers->count; i++)
            if ((answers->kinds[i] >> kind & 1) != 0 &&
                answers->at[i].field->source != SOURCE_COUNT) {
                *next++ = &answers->at[i];
                heard |= EVENT_BIT(kind < EVENT_TYPE_COUNT ? kind : EVENT_WRITE);
            }
    }
    return heard;
}

bool answers_solve(Answers *answers, const Problem *problem, const FieldList *fields, Error *error)
{
    Audience audience = {problem};
    Tally tally;
    answers_start(answers, problem, fields);
    Listener listener = {listen_for_answers, NULL, &audience, seat(&audience, answers)};
    if (problem->algorithm->tests_every_alignment && (listener.wanted & EVENT_BIT(EVENT_COMPARE))) {
        listener.listen = listen_at_alignments;
        listener.wanted ^= EVENT_BIT(EVENT_COMPARE) | EVENT_BIT(EVENT_ALIGN);
    }
    if (!bus_run(problem, listener, LIMIT_COUNTED_EVENTS, &tally, error))
        return false;
    for (size_t i = 0; i < fields->count; i++)
        for (EventType type = 0; type < EVENT_TYPE_COUNT; type++)
            if (fields->at[i]->source == SOURCE_COUNT && fields->at[i]->wanted == EVENT_BIT(type))
                answers->at[i].values.at[0] = tally.events[fields->at[i]->phase][type];
    for (size_t i = 0; i < WAITING_CELLS; i++)
        queue_cell(&audience, (WaitingCell){0});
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
