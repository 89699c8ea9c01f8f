#include "trace/problem_json.h"

static cJSON *option_to_json(Option option, const char *given)
{
    int64_t value = 0;
    switch (OPTION_INFO[option].kind) {
    case OPTION_IS_NUMBER:
        option_parse(option, given, &value, &(Error){0});
        return cJSON_CreateNumber((double)value);
    case OPTION_IS_SWITCH:
        option_parse(option, given, &value, &(Error){0});
        return cJSON_CreateBool(value != 0);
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
    for (Option option = 0; option < OPTION_COUNT; option++)
        if (spec->options[option] != NULL)
            add_member(options, OPTION_NAMES[option],
                       option_to_json(option, spec->options[option]));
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

/* Spells the option as a user would, in `spelling` if there is no string to borrow. */
static bool read_option(const cJSON *options, Option option, ProblemSpec *spec, Buffer *spelling,
                        Error *error)
{
    const char *key = OPTION_NAMES[option];
    const cJSON *item = cJSON_GetObjectItemCaseSensitive(options, key);
    int64_t number = 0;
    if (is_absent(item))
        return true;
    switch (OPTION_INFO[option].kind) {
    case OPTION_IS_NUMBER:
        if (!json_integer(item, INT64_MIN, INT64_MAX, &number))
            return FAIL(error, "json.not_integer", STR("key", key));
        buffer_add_number(spelling, number);
        spec->options[option] = buffer_text(spelling);
        return true;
    case OPTION_IS_SWITCH:
        spec->options[option] = OPTION_INFO[option].choices[cJSON_IsTrue(item) ? 1 : 0];
        return cJSON_IsBool(item) || FAIL(error, "json.not_boolean", STR("key", key));
    default:
        return read_string(options, key, &spec->options[option], error);
    }
}

static bool read_spec(const cJSON *object, AlgorithmFinder *find, ProblemSpec *spec,
                      Buffer spellings[OPTION_COUNT], Error *error)
{
    const char *name = NULL;
    if (!read_string(object, "algorithm", &name, error))
        return false;
    spec->algorithm = find(name, error);
    if (spec->algorithm == NULL || !read_string(object, "pattern", &spec->pattern, error))
        return false;
    if (!cJSON_IsNull(cJSON_GetObjectItemCaseSensitive(object, "text")) &&
        !read_string(object, "text", &spec->text, error))
        return false;
    const cJSON *options = cJSON_GetObjectItemCaseSensitive(object, "options");
    if (!is_absent(options) && !cJSON_IsObject(options))
        return FAIL(error, "json.not_object", STR("key", "options"));
    for (Option option = 0; option < OPTION_COUNT; option++)
        if (!read_option(options, option, spec, &spellings[option], error))
            return false;
    return true;
}

Problem *problem_from_json(const cJSON *object, AlgorithmFinder *find, Error *error)
{
    ProblemSpec spec = {0};
    Buffer spellings[OPTION_COUNT] = {0};
    Problem *problem =
        read_spec(object, find, &spec, spellings, error) ? problem_create(&spec, error) : NULL;
    for (Option option = 0; option < OPTION_COUNT; option++)
        buffer_free(&spellings[option]);
    return problem;
}

static cJSON *list_to_json(const int64_t *numbers, size_t count)
{
    Buffer text = {0};
    buffer_add_char(&text, '[');
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            buffer_add_char(&text, ',');
        buffer_add_number(&text, numbers[i]);
    }
    buffer_add_char(&text, ']');
    cJSON *list = cJSON_CreateRaw(buffer_text(&text));
    buffer_free(&text);
    return list;
}

static void add_under_symbol(cJSON *object, Symbol symbol, cJSON *item)
{
    Buffer key = {0};
    utf8_add_symbol(&key, symbol);
    add_member(object, buffer_text(&key), item);
    buffer_free(&key);
}

static cJSON *cells_to_json(const Numbers *cells, const Alphabet *symbols)
{
    cJSON *object = allocated(cJSON_CreateObject());
    for (size_t i = 0; i < symbols->symbols.count; i++)
        add_under_symbol(object, symbols->symbols.at[i], cJSON_CreateNumber((double)cells->at[i]));
    add_member(object, "other", cJSON_CreateNumber((double)cells->at[symbols->symbols.count]));
    return object;
}

static cJSON *rows_to_json(const Numbers *cells, const Alphabet *symbols)
{
    cJSON *object = allocated(cJSON_CreateObject());
    for (size_t i = 0; i < symbols->symbols.count; i++) {
        const size_t width = cells->count / symbols->symbols.count;
        add_under_symbol(object, symbols->symbols.at[i],
                         list_to_json(cells->at + i * width, width));
    }
    return object;
}

static cJSON *answer_to_json(const Answer *answer, const Problem *problem)
{
    switch (answer->field->shape) {
    case FIELD_IS_NUMBER:
        return cJSON_CreateNumber((double)answer->values.at[0]);
    case FIELD_IS_BY_SYMBOL:
        return cells_to_json(&answer->values, &problem->pattern_symbols);
    case FIELD_IS_ROWS:
        return rows_to_json(&answer->values, &problem->alphabet);
    default:
        return list_to_json(answer->values.at, answer->values.count);
    }
}

void answers_to_json(cJSON *object, const Answers *answers)
{
    for (size_t i = 0; i < answers->count; i++)
        add_member(object, answers->at[i].field->name,
                   answer_to_json(&answers->at[i], answers->problem));
}
