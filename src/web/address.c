#include "web/address.h"

#include "algorithms/registry.h"
#include "base/integers.h"
#include "homework/exercise/pose.h"
#include "trace/bus.h"

#include <string.h>

const char *address_part(const Call *call, const char *name)
{
    const cJSON *address = cJSON_GetObjectItemCaseSensitive(call->request, "address");
    return cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(address, name));
}

bool address_choice(Call *call, const char *name, const char *const *choices, size_t count,
                    size_t *index)
{
    const char *given = address_part(call, name);
    return given == NULL ||
           choose_name(given, choices, count, index, "page.bad_choice",
                       ARGS(STR("name", name), STR("value", given)), &call->error) ||
           call_blame(call, name);
}

/* Moves *text past its digits. */
static size_t read_digits(const char **text)
{
    int64_t number = 0;
    for (; **text >= '0' && **text <= '9'; (*text)++)
        number = min_int64(number * 10 + (**text - '0'), INT32_MAX);
    return (size_t)number;
}

bool address_number(Call *call, const char *name, size_t *number, size_t *extra)
{
    const char *given = address_part(call, name);
    const char *rest = given;
    if (given == NULL)
        return true;
    *number = read_digits(&rest);
    if (extra != NULL && *rest == '.') {
        rest++;
        *extra = read_digits(&rest);
    }
    return (*rest == '\0' && *number > 0) ||
           FAIL(&call->error, "page.bad_number", STR("name", name), STR("value", given));
}

bool address_read_voice(Call *call)
{
    const char *codes[LANGUAGE_COUNT];
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        codes[language] = language_code(language);
    size_t language = LANGUAGE_EN;
    const bool ok = address_choice(call, "lang", codes, LANGUAGE_COUNT, &language);
    call->voice.language = call->error.language = (Language)language;
    const char *from = address_part(call, "from");
    return ok && (from == NULL || option_read_from(from, &call->voice, &call->error) ||
                  call_blame(call, "from"));
}

static Index length_of(const char *text)
{
    return text != NULL ? utf8_length(text) : 0;
}

/* What stands between several patterns is none of their symbols. */
static Index pattern_length(const ProblemSpec *spec)
{
    if (spec->pattern == NULL || spec->algorithm == NULL ||
        spec->algorithm->inputs.pattern != PATTERN_IS_SEVERAL)
        return length_of(spec->pattern);
    Strings patterns = patterns_split(spec->pattern);
    Index length = 0;
    for (size_t i = 0; i < patterns.count; i++)
        length += utf8_length(patterns.at[i]);
    strings_free(&patterns);
    return length;
}

static bool check_length(Call *call, const char *field, Index length, Index limit)
{
    if (length <= limit)
        return true;
    error_set(&call->error, "page.too_long", ARGS(NUM("length", length), NUM("limit", limit)));
    return call_blame(call, field);
}

static bool check_lengths(Call *call, const ProblemSpec *spec)
{
    return check_length(call, "text", length_of(spec->text), PAGE_TEXT_SYMBOLS) &&
           check_length(call, "pattern", pattern_length(spec), PAGE_PATTERN_SYMBOLS) &&
           check_length(call, "alphabet", length_of(spec->options[OPTION_ALPHABET]),
                        PAGE_ALPHABET_SYMBOLS);
}

/* The algorithm may be NULL. */
static bool check_address(Call *call, const Algorithm *algorithm)
{
    const ProblemSpec spec = {algorithm,
                              address_part(call, "text"),
                              address_part(call, "pattern"),
                              {[OPTION_ALPHABET] = address_part(call, "alphabet")}};
    return check_lengths(call, &spec) &&
           check_length(call, "seed", length_of(address_part(call, "seed")), PAGE_PATTERN_SYMBOLS);
}

static bool has_input(const Call *call)
{
    return address_part(call, "text") != NULL || address_part(call, "pattern") != NULL;
}

bool address_spec(Call *call, const Algorithm *algorithm, ProblemSpec *spec)
{
    *spec = has_input(call) ? (ProblemSpec){algorithm, .pattern = ""} : spec_of_example(algorithm);
    for (size_t i = 0; input_at(i) != NULL; i++)
        if (!spec_set(spec, input_at(i)->name, address_part(call, input_at(i)->name), &call->error))
            return call_blame(call, call->error.field);
    return check_address(call, algorithm);
}

bool address_measure(Call *call)
{
    const char *name = address_part(call, "algorithm");
    return check_address(call, name != NULL ? algorithm_find(name, &(Error){0}) : NULL);
}

Problem *address_check_spec(Call *call, const ProblemSpec *spec)
{
    Problem *problem = problem_create(spec, &call->error);
    if (problem == NULL)
        call_blame(call, call->error.field);
    return problem;
}

/* Only these can rule out every input, so that the search for one runs to its limit. */
static bool has_own_symbols_or_numbers(const ProblemSpec *spec)
{
    for (Option option = OWN_OPTION(0); option < OPTION_SLOTS; option++)
        if (spec->options[option] != NULL)
            return true;
    return spec->options[OPTION_ALPHABET] != NULL || spec->options[OPTION_RADIX] != NULL ||
           spec->options[OPTION_MODULUS] != NULL;
}

static Problem *generate(Call *call, const ProblemSpec *spec, const Brief *brief, Puzzle *puzzle)
{
    Order order = {*spec, address_part(call, "seed"), .edition = EDITION_2, .brief = *brief};
    size_t level = LEVEL_NORMAL;
    if (!address_choice(call, "level", LEVEL_NAMES, LEVEL_COUNT, &level))
        return NULL;
    order.level = (Level)level;
    const bool is_own_puzzle = brief->kind != KIND_RUN && brief->ask != NULL;
    order.most_draws = is_own_puzzle || has_own_symbols_or_numbers(spec) ? PAGE_DRAWS : 0;
    order.spec.text = order.spec.pattern = NULL;
    Generator *generator = generator_create(&order, &call->error);
    Problem *problem = generator != NULL ? generator_make(generator, NULL, &call->error) : NULL;
    if (problem != NULL)
        *puzzle = generator_take_puzzle(generator);
    else
        call_blame(call, call->error.field);
    generator_free(generator);
    return problem;
}

static Problem *take_own(Call *call, const ProblemSpec *spec, const Brief *brief, Puzzle *puzzle)
{
    Problem *input = address_check_spec(call, spec);
    if (input == NULL || brief->kind == KIND_RUN)
        return input;
    Problem *posed = NULL;
    if (address_check_limits(call, input))
        puzzle_pose(puzzle, &posed, brief, NULL, input, &(Random){0}, &call->error);
    problem_free(input);
    return posed;
}

static Problem *problem_for(Call *call, const char *name, const Brief *brief, Puzzle *puzzle)
{
    const char *given = address_part(call, name);
    const Algorithm *algorithm = algorithm_find(given != NULL ? given : "", &call->error);
    ProblemSpec spec;
    if (algorithm == NULL)
        call_blame(call, "algorithm");
    if (algorithm == NULL || !address_spec(call, algorithm, &spec))
        return NULL;
    const bool is_seeded = !has_input(call) && address_part(call, "seed") != NULL;
    Problem *problem = (is_seeded ? generate : take_own)(call, &spec, brief, puzzle);
    if (problem == NULL || address_check_limits(call, problem))
        return problem;
    problem_free(problem);
    return NULL;
}

Problem *address_problem(Call *call, const char *name)
{
    return problem_for(call, name, &(Brief){0}, &(Puzzle){0});
}

bool address_task(Call *call, const char *name, Task *task)
{
    size_t kind = KIND_RUN;
    *task = (Task){0};
    if (!address_choice(call, "kind", KIND_NAMES, KIND_COUNT, &kind))
        return false;
    const Brief brief = {(TaskKind)kind, address_part(call, "ask")};
    task->problem = problem_for(call, name, &brief, &task->puzzle);
    return task->problem != NULL &&
           (kind != KIND_RUN ||
            exercise_fields(task->problem, EDITION_2, brief.ask, &task->fields, &call->error) ||
            call_blame(call, "ask"));
}

bool address_check_limits(Call *call, const Problem *problem)
{
    if (!check_lengths(call, &problem->spec))
        return false;
    if (bus_run(problem, (Listener){0}, PAGE_EVENTS, NULL, &call->error))
        return true;
    error_set(&call->error, "page.long_run", ARGS(NUM("limit", PAGE_EVENTS)));
    return call_blame(call, problem->has_text ? "text" : "pattern");
}

void address_add_run(cJSON *parent, const Problem *problem)
{
    cJSON *address = cJSON_AddObjectToObject(parent, "run");
    cJSON_AddStringToObject(address, "run", problem->algorithm->name);
    if (problem->pattern.length > 0)
        cJSON_AddStringToObject(address, "pattern", problem->spec.pattern);
    if (problem->has_text)
        cJSON_AddStringToObject(address, "text", problem->spec.text);
    for (Option option = 0; option < OPTION_SLOTS; option++)
        if (problem->spec.options[option] != NULL)
            cJSON_AddStringToObject(address, algorithm_option(problem->algorithm, option)->name,
                                    problem->spec.options[option]);
}
