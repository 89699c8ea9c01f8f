#include "lesson/script/example.h"

#include "base/json.h"
#include "base/limits.h"
#include "base/nearest.h"
#include "lesson/script/notation.h"

#include <string.h>

/* @at looks no further, so that a lesson opens quickly even with a long text. */
enum { MOST_CANDIDATES = 10000 };

/* A spec, and the strings in quotes that it borrows. */
typedef struct {
    ProblemSpec spec;
    Strings unquoted;
} Input;

size_t example_list_keys(const char *keys[INPUT_KEY_COUNT])
{
    size_t count = 0;
    keys[count++] = "algorithm";
    for (size_t i = 0; input_at(i) != NULL; i++)
        keys[count++] = input_at(i)->name;
    return count;
}

/* As on an answer sheet, symbols with outer spaces or controls are written as a JSON string. */
static bool read_value(Context *context, const Setting *setting, Input *input, const char **value)
{
    if (setting == NULL)
        return true;
    *value = setting_text(context, setting);
    if (**value != '"')
        return true;
    char *bare = json_unquote(*value, context->error);
    ARRAY_PUSH(&input->unquoted, bare);
    *value = bare;
    return bare != NULL;
}

/* An option is checked at once, while the context is at its line. */
static bool read_option(Context *context, const Item *item, const OptionInfo *option, Input *input)
{
    const Algorithm *algorithm = input->spec.algorithm;
    const char *value = NULL;
    if (!read_value(context, item_setting(item, option->name), input, &value) ||
        !spec_set(&input->spec, option->name, value, context->error))
        return false;
    if (value == NULL || option->kind == OPTION_IS_SYMBOLS)
        return true;
    if (!algorithm_takes(algorithm, algorithm_option_named(algorithm, option->name)))
        return FAIL(context->error, "option.not_taken", STR("option", option->name),
                    STR("algorithm", algorithm->name));
    return option_read(option, value, &(int64_t){0}, context->error);
}

static bool read_input(Context *context, const Item *item, Input *input)
{
    ProblemSpec *spec = &input->spec;
    const Setting *name = item_setting(item, "algorithm");
    if (name != NULL) {
        const Algorithm *algorithm = algorithm_find(setting_text(context, name), context->error);
        if (algorithm == NULL)
            return false;
        *spec = spec_for_algorithm(spec, algorithm);
    }
    if (!read_value(context, item_setting(item, "text"), input, &spec->text) ||
        !read_value(context, item_setting(item, "pattern"), input, &spec->pattern))
        return false;
    const char *missing = spec->algorithm == NULL ? "algorithm" : spec_missing(spec);
    if (spec->algorithm == NULL || missing != NULL) {
        item_require(context, item, missing);
        return false;
    }
    if (spec->pattern != NULL && spec->pattern[0] == '\0' &&
        pattern_is_needed(spec->algorithm->inputs.pattern))
        return fail(context->error, "problem.empty_pattern", NULL);
    for (size_t i = FIRST_OPTION; input_at(i) != NULL; i++)
        if (!read_option(context, item, input_at(i), input))
            return false;
    return true;
}

/* All of a lesson's runs are in memory at once, so the limit is on their sum. */
static Timeline *run_within_limit(Context *context, const ProblemSpec *spec)
{
    Problem *problem = problem_create(spec, context->error);
    if (problem == NULL)
        return NULL;
    const bool fits = bus_run(problem, (Listener){0}, LIMIT_KEPT_EVENTS - context->event_count,
                              NULL, context->error);
    context->event_count += (size_t)problem->text.length;
    problem_free(problem);
    Timeline *timeline = fits ? timeline_run(spec, context->error) : NULL;
    if (timeline != NULL)
        context->event_count += timeline_length(timeline);
    if (fits && context->event_count < LIMIT_KEPT_EVENTS)
        return timeline;
    timeline_free(timeline);
    error_set(context->error, "lesson.too_many_events", ARGS(NUM("limit", LIMIT_KEPT_EVENTS)));
    return NULL;
}

Timeline *example_run(Context *context, const Example *base, const Item *item)
{
    Input input = {0};
    if (base != NULL)
        input.spec = timeline_problem(base->timeline)->spec;
    Timeline *timeline = NULL;
    if (read_input(context, item, &input)) {
        context->line = item->line;
        timeline = run_within_limit(context, &input.spec);
    }
    strings_free(&input.unquoted);
    if (timeline == NULL || timeline_length(timeline) > 0)
        return timeline;
    timeline_free(timeline);
    item_require(context, item, "text");
    return NULL;
}

const Example *example_add(Context *context, const char *name, const Example *base,
                           const Item *item)
{
    Timeline *timeline = example_run(context, base, item);
    if (timeline == NULL)
        return NULL;
    Example *example = allocate(1, sizeof *example);
    *example = (Example){.name = copy_string(name), .timeline = timeline};
    ARRAY_PUSH(&context->stock->examples, example);

    const Problem *problem = timeline_problem(timeline);
    ARRAY_PUSH(&context->problems, problem);
    FieldList fields;
    return fields_choose(problem, NULL, &fields, context->error) &&
                   answers_solve(&example->answers, problem, &fields, context->error)
               ? example
               : NULL;
}

const Example *example_find(Context *context, const char *name)
{
    const Stock *stock = context->stock;
    ARRAY(const char *) names = {0};
    const Example *found = NULL;
    for (size_t i = 0; i < stock->examples.count; i++) {
        const Example *example = stock->examples.at[i];
        if (example->name[0] == '\0')
            continue;
        ARRAY_PUSH(&names, example->name);
        if (strcmp(example->name, name) == 0)
            found = example;
    }
    if (found == NULL) {
        error_set(context->error, "lesson.unknown_example", ARGS(STR("name", name)));
        error_suggest(context->error, name, names.at, names.count);
    }
    free(names.at);
    return found;
}

void example_use(Context *context, const Example *example)
{
    context->example = example;
    context->moment = moment_after(example->timeline, timeline_length(example->timeline) - 1);
    context->is_moment_chosen = false;
    context->voice->notation.procedure = context->moment.procedure->name;
}

typedef struct {
    size_t type; /* EVENT_TYPE_COUNT: the last event */
    size_t phase;
    Index line;
    const Setting *where;
    const Setting *largest;
} Wanted;

static bool read_wanted(Context *context, const Item *at, Wanted *wanted)
{
    const char *types[EVENT_TYPE_COUNT + 1] = {[EVENT_TYPE_COUNT] = "end"};
    memcpy(types, EVENT_TYPE_NAMES, sizeof EVENT_TYPE_NAMES);
    const Setting type = {.key = "@at", .value = at->text, .line = at->line};
    *wanted = (Wanted){.phase = context->moment.event->phase,
                       .where = item_setting(at, "where"),
                       .largest = item_setting(at, "largest")};
    return setting_choice(context, &type, types, COUNT_OF(types), &wanted->type) &&
           setting_choice(context, item_setting(at, "phase"), PHASE_NAMES, PHASE_COUNT,
                          &wanted->phase) &&
           setting_number(context, item_setting(at, "line"), &wanted->line);
}

static bool is_candidate(const Wanted *wanted, const Event *event)
{
    return event->phase == wanted->phase && (wanted->line == 0 || event->line == wanted->line) &&
           (wanted->type == EVENT_TYPE_COUNT || event->type == wanted->type);
}

/* How well the context's moment suits: 0 for not at all, unknown if a formula has no value. */
static Value suitability(Context *context, const Wanted *wanted)
{
    Value value = value_number(1);
    if (wanted->where != NULL &&
        !context_evaluate(context, setting_text(context, wanted->where), &value))
        return UNKNOWN_VALUE;
    if (!value_holds(value) || wanted->largest == NULL)
        return value_number(value_holds(value));
    if (!context_evaluate(context, setting_text(context, wanted->largest), &value))
        return UNKNOWN_VALUE;
    return value_number(value.number > 0 ? value.number + 1 : 1);
}

bool example_seek(Context *context, const Item *at, bool *is_found)
{
    Wanted wanted;
    example_use(context, context->example);
    if (!read_wanted(context, at, &wanted))
        return false;
    const Timeline *timeline = context->example->timeline;
    const size_t length = timeline_length(timeline);
    Moment best = context->moment;
    int64_t best_score = 0;
    size_t tried = 0;
    bool had_value = false;
    context->is_moment_chosen = true;
    for (size_t k = 0; k < length && tried < MOST_CANDIDATES; k++) {
        const size_t index = wanted.type == EVENT_TYPE_COUNT ? length - 1 - k : k;
        if (!is_candidate(&wanted, timeline_event(timeline, index)))
            continue;
        tried++;
        context->moment = moment_after(timeline, index);
        const Value score = suitability(context, &wanted);
        had_value = had_value || score.kind != VALUE_UNKNOWN;
        if (score.number > best_score) {
            best = context->moment;
            best_score = score.number;
        }
        if (best_score > 0 && wanted.largest == NULL)
            break;
    }
    context->moment = best;
    context->voice->notation.procedure = best.procedure->name;
    *is_found = best_score > 0;
    /* A variable may have no value early in a run, but a formula that never has one is a slip. */
    return had_value || tried == 0;
}

void stock_free(Stock *stock)
{
    for (size_t i = 0; i < stock->examples.count; i++) {
        Example *example = stock->examples.at[i];
        answers_free(&example->answers);
        timeline_free(example->timeline);
        free(example->name);
        free(example);
    }
    word_store_free(&stock->words);
    for (size_t i = 0; i < stock->declarations.count; i++)
        declaration_free(stock->declarations.at[i]);
    free(stock->declarations.at);
    free(stock->examples.at);
    free(stock);
}
