#include "algorithms/registry.h"
#include "base/json.h"
#include "cli/command.h"
#include "cli/present.h"
#include "cli/request.h"
#include "show/comparison_show.h"
#include "system/output.h"

#include <unistd.h>

typedef ARRAY(const Algorithm *) Algorithms;

/* Each once, in the order given; if none is, all that can race. */
static bool choose_algorithms(const Arguments *arguments, Algorithms *chosen, Error *error)
{
    const size_t named = arguments->operands.count;
    for (size_t i = 0; i < (named > 0 ? named : algorithm_count()); i++) {
        const Algorithm *algorithm =
            named > 0 ? algorithm_find(arguments_operand(arguments, i), error) : algorithm_at(i);
        if (algorithm == NULL)
            return false;
        if (named == 0 && !algorithm_can_race(algorithm))
            continue;
        size_t place = 0;
        while (place < chosen->count && chosen->at[place] != algorithm)
            place++;
        if (place == chosen->count)
            ARRAY_PUSH(chosen, algorithm);
    }
    return true;
}

static void add_measure(cJSON *object, const Entrant *entrant, const WorkMeasure *measure)
{
    if (!cJSON_HasObjectItem(object, measure->name))
        cJSON_AddNumberToObject(object, measure->name, (double)entrant_count(entrant, measure));
}

/* Scripts can count on the first five, whatever the algorithm. */
static void add_measures(cJSON *object, const Entrant *entrant)
{
    static const WorkMeasure *const ALWAYS[] = {&WORK_COMPARISONS, &WORK_FALLBACKS,
                                                &WORK_HASH_ROLLS, &WORK_TRANSITIONS,
                                                &WORK_SPURIOUS_HITS};
    for (size_t i = 0; i < COUNT_OF(ALWAYS); i++)
        add_measure(object, entrant, ALWAYS[i]);
    for (size_t i = 0; algorithm_measure(entrant->algorithm, i) != NULL; i++)
        add_measure(object, entrant, algorithm_measure(entrant->algorithm, i));
    cJSON_AddNumberToObject(object, "preprocessing",
                            (double)tally_of_phase(&entrant->tally, PHASE_PREPROCESS));
}

static cJSON *entrant_to_json(const Entrant *entrant)
{
    cJSON *object = allocated(cJSON_CreateObject());
    cJSON_AddStringToObject(object, "algorithm", entrant->algorithm->name);
    if (entrant->refusal != NULL) {
        cJSON_AddStringToObject(object, "error", entrant->refusal);
        return object;
    }
    cJSON_AddNumberToObject(object, "matches", (double)entrant->matches);
    add_measures(object, entrant);
    if (entrant->algorithm->repeats_tests)
        cJSON_AddNumberToObject(object, "distinct_comparisons", (double)entrant->distinct);
    cJSON *cost = cJSON_AddObjectToObject(object, "cost");
    for (Phase phase = 0; phase < PHASE_COUNT; phase++)
        cJSON_AddStringToObject(cost, PHASE_NAMES[phase], entrant_cost(entrant, phase));
    return object;
}

static void add_json(Buffer *out, const Comparison *comparison)
{
    const Problem *problem = comparison->problem;
    cJSON *object = allocated(cJSON_CreateObject());
    cJSON_AddStringToObject(object, "pattern", problem->spec.pattern);
    cJSON_AddNumberToObject(object, "n", (double)problem->text.length);
    cJSON_AddNumberToObject(object, "m", (double)problem->pattern.length);
    cJSON *list = cJSON_AddArrayToObject(object, "algorithms");
    for (size_t i = 0; i < comparison->count; i++)
        cJSON_AddItemToArray(list, entrant_to_json(&comparison->entrants[i]));
    json_add(out, object);
    buffer_add(out, "\n");
    cJSON_Delete(object);
}

static bool print(const Arguments *arguments, const Lineup *lineup, Error *error)
{
    Comparison *comparison = comparison_create(lineup, COMPARE_COUNTS, error);
    if (comparison == NULL)
        return false;
    Buffer out = {0};
    if (arguments->flags[FLAG_JSON] != NULL)
        add_json(&out, comparison);
    else
        comparison_add_text(&out, comparison, arguments->size.width, &arguments->voice);
    const bool ok = output_write_text(arguments->flags[FLAG_OUTPUT], buffer_text(&out), error);
    buffer_free(&out);
    comparison_free(comparison);
    return ok;
}

static bool compare(const Arguments *arguments, const Lineup *lineup, Error *error)
{
    if (lineup->input.pattern == NULL || lineup->input.text == NULL)
        return fail(error, "compare.needs_input", NULL);
    if (arguments->flags[FLAG_JSON] != NULL || arguments->flags[FLAG_OUTPUT] != NULL ||
        !isatty(STDOUT_FILENO))
        return print(arguments, lineup, error);
    Comparison *comparison = comparison_create(lineup, COMPARE_WITH_RACE, error);
    return comparison != NULL &&
           present(arguments, show_of_comparison(comparison, arguments->voice.language), 0, error);
}

static Status run(const Arguments *arguments, Error *error)
{
    Algorithms algorithms = {0};
    Request request = {0};
    const bool ok =
        choose_algorithms(arguments, &algorithms, error) &&
        request_read(&request, arguments, error) &&
        compare(arguments, &(Lineup){request.spec, algorithms.at, algorithms.count}, error);
    request_free(&request);
    free(algorithms.at);
    return status_of(ok);
}

const Command COMMAND_COMPARE = {
    .name = "compare",
    .flags = RUN_FLAGS | FLAG_BIT(FLAG_JSON) | FLAG_BIT(FLAG_SIZE) | FLAG_BIT(FLAG_OUTPUT),
    .most_operands = ANY_NUMBER,
    .run = run,
};
