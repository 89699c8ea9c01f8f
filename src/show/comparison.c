#include "show/comparison.h"

#include "base/limits.h"
#include "trace/bus.h"
#include "trace/roles.h"

#include <stdlib.h>

enum { MOST_STRIDES = 100 };

/* Tells a pair's second test from its first. */
typedef struct {
    Event last;
    size_t count;
} Repeats;

static bool is_repeat(Repeats *repeats, const Event *event)
{
    if (event->phase != PHASE_SEARCH || event->type != EVENT_COMPARE)
        return false;
    const bool is_same = comparison_repeats(event, &repeats->last);
    repeats->last = *event;
    repeats->count += is_same;
    return is_same;
}

static bool count_repeat(void *context, const Event *event)
{
    is_repeat(context, event);
    return true;
}

static const Repeats NO_REPEATS = {.last.type = EVENT_VISIT};

size_t entrant_count(const Entrant *entrant, const WorkMeasure *measure)
{
    return entrant->tally.events[PHASE_SEARCH][measure->type];
}

static size_t count_without_repeats(const Entrant *entrant, const WorkMeasure *measure)
{
    return measure->type == EVENT_COMPARE ? entrant->distinct : entrant_count(entrant, measure);
}

static void take_counts(Entrant *entrant, const Tally *tally, size_t repeats)
{
    entrant->tally = *tally;
    entrant->matches = tally->events[PHASE_SEARCH][EVENT_MATCH];
    entrant->distinct = entrant_count(entrant, &WORK_COMPARISONS) - repeats;
    const WorkMeasure *measure = NULL;
    for (size_t i = 0; (measure = algorithm_measure(entrant->algorithm, i)) != NULL; i++)
        entrant->steps += measure->is_step ? count_without_repeats(entrant, measure) : 0;
}

Amounts entrant_amounts(const Entrant *entrant, Phase phase)
{
    if (phase == PHASE_PREPROCESS)
        return (Amounts){{{"preprocessing", tally_of_phase(&entrant->tally, phase)}}, 1};
    if (entrant->steps == 0)
        return (Amounts){{{WORK_COMPARISONS.name}}, 1};
    Amounts amounts = {0};
    const WorkMeasure *measure = NULL;
    for (size_t i = 0; (measure = algorithm_measure(entrant->algorithm, i)) != NULL; i++) {
        const size_t count = count_without_repeats(entrant, measure);
        if (count > 0 || (measure->shows_zero && entrant->steps > entrant->distinct))
            amounts.at[amounts.count++] = (Amount){measure->name, count, !measure->is_step};
    }
    return amounts;
}

static Problem *problem_for(const Lineup *lineup, const Algorithm *algorithm, Error *error)
{
    const ProblemSpec spec = spec_for_algorithm(&lineup->input, algorithm);
    return problem_create(&spec, error);
}

/* Returns whether it ran to the end. */
static bool enter(Comparison *comparison, Entrant *entrant, const Lineup *lineup, Error *error)
{
    Problem *problem = problem_for(lineup, entrant->algorithm, error);
    Tally tally;
    Repeats repeats = NO_REPEATS;
    const Listener listener = {
        .listen = count_repeat,
        .context = &repeats,
        .wanted = entrant->algorithm->repeats_tests ? EVENT_BIT(EVENT_COMPARE) : 0};
    const bool ok =
        problem != NULL && bus_run(problem, listener, LIMIT_COUNTED_EVENTS, &tally, error);
    for (Phase phase = 0; problem != NULL && phase < PHASE_COUNT; phase++) {
        const Procedure *last = problem_procedure(problem, phase, EVENT_LAST_LINE);
        entrant->costs[phase] = last != NULL ? procedure_entry(last, LANGUAGE_EN, "cost") : NULL;
    }
    if (ok)
        take_counts(entrant, &tally, repeats.count);
    else
        entrant->refusal = copy_string(error->message);
    if (entrant->steps > comparison->most_steps)
        comparison->most_steps = entrant->steps;
    if (comparison->problem == NULL)
        comparison->problem = problem;
    else
        problem_free(problem);
    return ok;
}

typedef struct {
    Entrant *entrant;
    size_t pace;
    size_t steps;
    size_t matches;
    Repeats repeats;
} Runner;

static bool note_step(void *context, const Event *event)
{
    Runner *runner = context;
    Entrant *entrant = runner->entrant;
    if (event->phase != PHASE_SEARCH ||
        (entrant->algorithm->repeats_tests && is_repeat(&runner->repeats, event)))
        return true;
    if (event->type != EVENT_MATCH) {
        if (++runner->steps % runner->pace == 0 || runner->steps == entrant->steps)
            ARRAY_PUSH(&entrant->strides, (Stride){*event, runner->matches});
        return true;
    }
    runner->matches++;
    if (runner->steps > 0 && runner->steps % runner->pace == 0)
        entrant->strides.at[entrant->strides.count - 1].matches++;
    return true;
}

static void race(const Comparison *comparison, Entrant *entrant, const Lineup *lineup, Error *error)
{
    Runner runner = {.entrant = entrant, .pace = comparison->pace, .repeats = NO_REPEATS};
    const Listener listener = {.listen = note_step,
                               .context = &runner,
                               .wanted =
                                   algorithm_steps(entrant->algorithm) | EVENT_BIT(EVENT_MATCH)};
    Problem *problem = problem_for(lineup, entrant->algorithm, error);
    bus_run(problem, listener, LIMIT_COUNTED_EVENTS, NULL, error);
    problem_free(problem);
}

/* A bad option is the user's slip, not one algorithm's limit. */
static bool check_options(const Lineup *lineup, Error *error)
{
    for (Option option = 0; option < OPTION_COUNT; option++)
        if (lineup->input.options[option] != NULL &&
            !option_read(&OPTION_INFO[option], lineup->input.options[option], &(int64_t){0}, error))
            return false;
    return true;
}

static bool check_entrants(const Lineup *lineup, Error *error)
{
    for (size_t i = 0; i < lineup->count; i++)
        if (!algorithm_can_race(lineup->algorithms[i]))
            return FAIL(error, "compare.cannot_race", STR("name", lineup->algorithms[i]->name)) ||
                   blame(error, "algorithm");
    return true;
}

Comparison *comparison_create(const Lineup *lineup, ComparisonDepth depth, Error *error)
{
    if (!check_entrants(lineup, error) || !check_options(lineup, error))
        return NULL;
    Comparison *comparison = allocate(1, sizeof *comparison);
    comparison->count = lineup->count;
    comparison->entrants = allocate(lineup->count, sizeof(Entrant));
    bool has_finisher = false;
    for (size_t i = 0; i < lineup->count; i++) {
        comparison->entrants[i].algorithm = lineup->algorithms[i];
        has_finisher = enter(comparison, &comparison->entrants[i], lineup, error) || has_finisher;
    }
    if (!has_finisher) {
        comparison_free(comparison);
        return NULL;
    }
    comparison->pace = comparison->most_steps / MOST_STRIDES + 1;
    for (size_t i = 0; depth == COMPARE_WITH_RACE && i < lineup->count; i++)
        if (comparison->entrants[i].refusal == NULL)
            race(comparison, &comparison->entrants[i], lineup, error);
    return comparison;
}

void comparison_free(Comparison *comparison)
{
    if (comparison == NULL)
        return;
    for (size_t i = 0; i < comparison->count; i++) {
        free(comparison->entrants[i].refusal);
        free(comparison->entrants[i].strides.at);
    }
    free(comparison->entrants);
    problem_free(comparison->problem);
    free(comparison);
}

const char *entrant_cost(const Entrant *entrant, Phase phase)
{
    return entrant->costs[phase] != NULL ? entrant->costs[phase] : "0";
}
