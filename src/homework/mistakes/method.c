#include "homework/mistakes/method.h"

#include "homework/mistakes/rerun.h"
#include "homework/sheet/number_list.h"
#include "trace/roles.h"
#include "trace/tables.h"

enum { EVENT_BUDGET = 20 * 1000 * 1000 };

enum {
    FILLINGS = EVENT_BIT(EVENT_WRITE) | EVENT_BIT(EVENT_TRANSITION) | EVENT_BIT(EVENT_HASH_ROLL),
    STEPS =
        FILLINGS | EVENT_BIT(EVENT_COMPARE) | EVENT_BIT(EVENT_FALLBACK) | EVENT_BIT(EVENT_ASSIGN),
};

/* Runs are kept until a study has had this many events, which bounds its memory. */
enum { MOST_KEPT_EVENTS = 500 * 1000 };

struct Solution {
    const Flaw *flaw;
    Numbers key;
    size_t events;
    Answers answers;
};

bool study_may_go_on(const Study *study)
{
    return study->events_spent < EVENT_BUDGET;
}

bool field_is_stored(const Field *field)
{
    return field_is_variable(field) || (field_table(field) != NO_TABLE && !field->is_convention);
}

bool field_is_search_list(const Field *field)
{
    return field->phase == PHASE_SEARCH && field->shape == FIELD_IS_LIST;
}

bool field_is_working(const Field *field)
{
    return field_is_variable(field) || field_table(field) != NO_TABLE ||
           field_is_search_list(field);
}

static bool is_search_step(const Event *event)
{
    return event->phase == PHASE_SEARCH && (STEPS & EVENT_BIT(event->type)) != 0;
}

static void change_outcome(const Rerun *rerun, Event *event, int64_t outcome)
{
    if (outcome != BLANK_CELL && outcome_is_safe(rerun->problem, event, outcome))
        event->value = outcome;
}

static void take_from_tables(const Rerun *rerun, Event *event, TableCell filled)
{
    const Answers *right = rerun->study->right;
    for (size_t i = 0; i < right->count; i++) {
        const Field *field = right->at[i].field;
        const bool sets_variable = field_is_variable(field) && event->type == EVENT_ASSIGN &&
                                   event->variable == field->variable;
        const size_t cell = sets_variable ? 0 : (size_t)filled.cell;
        if ((!sets_variable && (filled.table == NO_TABLE || filled.table != field_table(field))) ||
            cell >= rerun->method->tables[i].count)
            continue;
        if (rerun->worked_out != NULL && rerun->watched == i) {
            int64_t *kept = &rerun->worked_out->at[cell];
            *kept = *kept == INT64_MAX ? event->value : BLANK_CELL;
        }
        change_outcome(rerun, event, rerun->method->tables[i].at[cell]);
    }
}

static bool is_slipped(const Rerun *rerun, const Slip *slip, const Event *event)
{
    if (slip->table == NO_TABLE)
        return slip->place == rerun->step && is_search_step(event);
    const TableCell filled = cell_filled_by(rerun->problem, event);
    return slip->table == filled.table && slip->place == (size_t)filled.cell;
}

static bool may_stall(const Event *event)
{
    return event->type == EVENT_ASSIGN && event->value < 1 && event->phase == PHASE_SEARCH;
}

/* Steps share their bits, so a set of them can only rule a step out. */
static uint64_t step_bit(size_t step)
{
    return UINT64_C(1) << step % 64;
}

OUT_OF_LINE static void alter(const Rerun *rerun, Event *event)
{
    if ((rerun->changed & EVENT_BIT(event->type)) != 0)
        take_from_tables(rerun, event, cell_filled_by(rerun->problem, event));
    for (size_t i = 0; i < rerun->method->slip_count; i++)
        if (is_slipped(rerun, &rerun->method->slips[i], event))
            change_outcome(rerun, event, rerun->method->slips[i].outcome);
    /* A wrong table of moves must not stall the search, or send it backwards. */
    if (may_stall(event) && event_sets_stride(rerun->problem, event))
        event->value = 1;
}

/* Most events are left as they are. */
static void meddle(void *context, Event *event)
{
    const Rerun *rerun = context;
    if ((rerun->altered & EVENT_BIT(event->type)) != 0 ||
        (rerun->slipped_steps & step_bit(rerun->step)) != 0 || may_stall(event))
        alter(rerun, event);
}

static void suspect(Rerun *rerun, const Event *event)
{
    if (is_search_step(event))
        rerun->suspects.at[rerun->suspects.count++ % LOOK_BACK] = (Step){rerun->step, *event};
}

/* False once the list has left the given one. The comparison that shows a new shift is the first
 * step towards the next. */
static bool keeps_to_given(Rerun *rerun, const Event *event, size_t cell)
{
    const Answer *answer = &rerun->answers.at[0];
    const bool has_grown = answer->values.count > cell;
    const bool shows_shift = has_grown && answer->field->source == SOURCE_ALIGNMENTS;
    if (!shows_shift)
        suspect(rerun, event);
    if (!has_grown)
        return true;
    if (cell == rerun->given->count || answer->values.at[cell] != rerun->given->at[cell])
        return false;
    rerun->suspects.count = 0;
    if (shows_shift)
        suspect(rerun, event);
    return true;
}

static void count_event(Rerun *rerun, const Event *event)
{
    rerun->step += is_search_step(event);
    rerun->study->events_spent++;
}

static bool observe(void *context, const Event *event)
{
    Rerun *rerun = context;
    count_event(rerun, event);
    if ((rerun->answered & EVENT_BIT(event->type)) != 0)
        answers_observe(&rerun->answers, event);
    return true;
}

static bool observe_while_given(void *context, const Event *event)
{
    Rerun *rerun = context;
    const size_t cell = rerun->answers.at[0].values.count;
    if ((rerun->answered & EVENT_BIT(event->type)) != 0)
        answers_observe(&rerun->answers, event);
    const bool goes_on = keeps_to_given(rerun, event, cell);
    count_event(rerun, event);
    return goes_on;
}

static void note_changes(Rerun *rerun)
{
    const Method *method = rerun->method;
    for (size_t i = 0; i < rerun->study->right->count; i++)
        if (method->tables[i].count > 0)
            rerun->changed |= rerun->study->right->at[i].field->wanted;
    rerun->altered = rerun->changed;
    for (size_t i = 0; i < method->slip_count; i++)
        if (method->slips[i].table == NO_TABLE)
            rerun->slipped_steps |= step_bit(method->slips[i].place);
        else
            rerun->altered |= FILLINGS;
}

/* The caller frees the answers. */
static void run(Rerun *rerun, const FieldList *fields)
{
    const Problem *problem = rerun->study->right->problem;
    const Flaw *flaw = rerun->method->flaw;
    Problem variant;
    if (rerun->method->variant != problem->variant) {
        variant = problem_in_variant(problem, rerun->method->variant);
        problem = &variant;
    }
    rerun->problem = problem;
    rerun->answered = answers_start(&rerun->answers, problem, fields);
    note_changes(rerun);
    const Listener listener = {rerun->given != NULL ? observe_while_given : observe, meddle, rerun,
                               (STEPS & events_that_decide(problem)) | rerun->answered};
    if (flaw != NULL
            ? flaw_run(flaw, problem, 0, listener)
            : bus_run(problem, listener, 2 * (size_t)MOST_STUDIED_EVENTS, NULL, &(Error){0}))
        answers_finish(&rerun->answers);
    rerun->problem = rerun->answers.problem = rerun->study->right->problem;
}

Numbers rerun_for(Rerun *rerun, const Field *field)
{
    run(rerun, &(FieldList){{field}, 1});
    return rerun->answers.at[0].values;
}

/* All of a method but its flaw, in a form that borrows nothing. */
static Numbers key_of(const Study *study, const Method *method)
{
    Numbers key = {0};
    ARRAY_PUSH(&key, method->variant);
    for (size_t i = 0; i < study->right->count; i++) {
        ARRAY_PUSH(&key, (int64_t)method->tables[i].count);
        for (size_t cell = 0; cell < method->tables[i].count; cell++)
            ARRAY_PUSH(&key, method->tables[i].at[cell]);
    }
    for (size_t i = 0; i < method->slip_count; i++) {
        ARRAY_PUSH(&key, method->slips[i].table);
        ARRAY_PUSH(&key, (int64_t)method->slips[i].place);
        ARRAY_PUSH(&key, method->slips[i].outcome);
    }
    return key;
}

static Answers copy_of(const Answers *answers)
{
    Answers copy = *answers;
    for (size_t i = 0; i < copy.count; i++)
        copy.at[i].values = numbers_copy(&answers->at[i].values);
    return copy;
}

/* A run that is recalled counts as spent again, so that no mark depends on what has been kept. */
Answers method_solve(Study *study, const Method *method)
{
    const Numbers key = key_of(study, method);
    for (size_t i = 0; i < study->solved.count; i++) {
        const Solution *known = &study->solved.at[i];
        if (known->flaw == method->flaw && numbers_are_equal(&known->key, &key)) {
            free(key.at);
            study->events_spent += known->events;
            return copy_of(&known->answers);
        }
    }
    FieldList fields = {.count = study->right->count};
    for (size_t i = 0; i < fields.count; i++)
        fields.at[i] = study->right->at[i].field;
    const size_t before = study->events_spent;
    Rerun rerun = {study, method};
    run(&rerun, &fields);
    if (study->events_spent <= MOST_KEPT_EVENTS)
        ARRAY_PUSH(&study->solved, (Solution){method->flaw, key, study->events_spent - before,
                                              copy_of(&rerun.answers)});
    else
        free(key.at);
    return rerun.answers;
}

void study_free(Study *study)
{
    for (size_t i = 0; i < study->solved.count; i++) {
        free(study->solved.at[i].key.at);
        answers_free(&study->solved.at[i].answers);
    }
    free(study->solved.at);
}

size_t method_work(Study *study, const Method *method)
{
    const Algorithm *algorithm = study->right->problem->algorithm;
    size_t index = 0;
    while (index < algorithm_field_count(algorithm) &&
           !field_is_search_list(algorithm->fields[index]))
        index++;
    if (index == algorithm_field_count(algorithm))
        return 0;
    const Numbers cells = rerun_for(&(Rerun){study, method}, algorithm->fields[index]);
    Numbers changes = {0};
    for (size_t i = 1; i < cells.count; i++)
        if (cells.at[i] != cells.at[i - 1])
            ARRAY_PUSH(&changes,
                       (int64_t)(((uint64_t)cells.at[i - 1] << 31) + (uint64_t)cells.at[i]));
    numbers_make_set(&changes);
    free(changes.at);
    free(cells.at);
    return changes.count;
}
