#include "trace/problem_json.h"

#include "base/integers.h"

#include <string.h>

static cJSON *option_to_json(const OptionInfo *option, const char *given)
{
    int64_t value = 0;
    switch (option->kind) {
    case OPTION_IS_NUMBER:
        option_read(option, given, &value, &(Error){0});
        return cJSON_CreateNumber((double)value);
    case OPTION_IS_SWITCH:
        option_read(option, given, &value, &(Error){0});
        return cJSON_CreateBool(value != 0);
    case OPTION_IS_CHOICE:
        return parse_integer(given, 0, 1, &value) ? cJSON_CreateNumber((double)value)
                                                  : cJSON_CreateStringReference(given);
    default:
        return cJSON_CreateStringReference(given);
    }
}

static void add_member(cJSON *object, const char *key, cJSON *item)
{
    cJSON_AddItemToObject(object, key, allocated(item));
}

void problem_to_json(cJSON *object, const Problem *problem)
{
    const ProblemSpec *spec = &problem->spec;
    add_member(object, "algorithm", cJSON_CreateStringReference(spec->algorithm->name));
    add_member(object, "text",
               spec->text != NULL ? cJSON_CreateStringReference(spec->text) : cJSON_CreateNull());
    add_member(object, "pattern", cJSON_CreateStringReference(spec->pattern));
    cJSON *options = allocated(cJSON_AddObjectToObject(object, "options"));
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(spec->algorithm, option)) != NULL; option++)
        if (spec->options[option] != NULL)
            add_member(options, info->name, option_to_json(info, spec->options[option]));
}

static bool is_absent(const cJSON *item)
{
    return item == NULL || cJSON_IsNull(item);
}

static bool read_string(const cJSON *object, const char *key, const char **string, Error *error)
{
    const cJSON *item = cJSON_GetObjectItemCaseSensitive(object, key);
    if (item == NULL)
        return FAIL(error, "json.missing", STR("key", key));
    *string = cJSON_GetStringValue(item);
    return *string != NULL || FAIL(error, "json.not_string", STR("key", key));
}

/* A program is as likely to write early_stop as early-stop. */
static const cJSON *find_option(const cJSON *options, const char *name)
{
    const cJSON *item = cJSON_GetObjectItemCaseSensitive(options, name);
    if (item != NULL || strchr(name, '-') == NULL)
        return item;
    char *key = copy_string(name);
    for (char *hyphen = key; (hyphen = strchr(hyphen, '-')) != NULL;)
        *hyphen = '_';
    item = cJSON_GetObjectItemCaseSensitive(options, key);
    free(key);
    return item;
}

/* Spells the option as a user would, in `spelling` if there is no string to borrow. */
static bool read_option(const cJSON *options, const OptionInfo *info, const char **value,
                        Buffer *spelling, Error *error)
{
    const char *key = info->name;
    const cJSON *item = find_option(options, key);
    int64_t number = 0;
    if (is_absent(item))
        return true;
    if (info->kind == OPTION_IS_SWITCH) {
        *value = info->choices[cJSON_IsTrue(item) ? 1 : 0];
        return cJSON_IsBool(item) || FAIL(error, "json.not_boolean", STR("key", key));
    }
    if (info->kind != OPTION_IS_NUMBER &&
        (info->kind != OPTION_IS_CHOICE || !cJSON_IsNumber(item))) {
        *value = cJSON_GetStringValue(item);
        return cJSON_IsString(item) || FAIL(error, "json.not_string", STR("key", key));
    }
    if (!json_integer(item, INT64_MIN, INT64_MAX, &number))
        return FAIL(error, "json.not_integer", STR("key", key));
    buffer_add_number(spelling, number);
    *value = buffer_text(spelling);
    return true;
}

static bool read_spec(const cJSON *object, AlgorithmFinder *find, ProblemSpec *spec,
                      Buffer spellings[OPTION_SLOTS], Error *error)
{
    const char *name = NULL;
    if (!read_string(object, "algorithm", &name, error))
        return false;
    spec->algorithm = find(name, error);
    if (spec->algorithm == NULL)
        return false;
    const bool lacks_pattern = is_absent(cJSON_GetObjectItemCaseSensitive(object, "pattern")) &&
                               !pattern_is_needed(spec->algorithm->inputs.pattern);
    if (!lacks_pattern && !read_string(object, "pattern", &spec->pattern, error))
        return false;
    if (!cJSON_IsNull(cJSON_GetObjectItemCaseSensitive(object, "text")) &&
        !read_string(object, "text", &spec->text, error))
        return false;
    const cJSON *options = cJSON_GetObjectItemCaseSensitive(object, "options");
    if (!is_absent(options) && !cJSON_IsObject(options))
        return FAIL(error, "json.not_object", STR("key", "options"));
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(spec->algorithm, option)) != NULL; option++) {
        const char *value = NULL;
        if (!read_option(options, info, &value, &spellings[option], error) ||
            !spec_set(spec, info->name, value, error))
            return false;
    }
    return true;
}

Problem *problem_from_json(const cJSON *object, AlgorithmFinder *find, Error *error)
{
    ProblemSpec spec = {0};
    Buffer spellings[OPTION_SLOTS] = {0};
    Problem *problem =
        read_spec(object, find, &spec, spellings, error) ? problem_create(&spec, error) : NULL;
    for (Option option = 0; option < OPTION_SLOTS; option++)
        buffer_free(&spellings[option]);
    return problem;
}
