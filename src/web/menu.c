#include "algorithms/registry.h"
#include "export/html_menus.h"
#include "homework/exercise/generator.h"
#include "homework/sheet/field_words.h"
#include "lesson/lesson.h"
#include "panels/panel.h"
#include "show/comparison.h"
#include "web/calls.h"

/* Adds nothing if `entry` is NULL. */
static void add_entry(const Call *call, cJSON *parent, const char *member, const char *entry)
{
    Buffer words = {0};
    if (entry == NULL)
        return;
    template_expand(&words, &call->voice, entry, scope_of_args(NULL));
    reply_add_text(parent, member, &words);
}

static cJSON *add_named(cJSON *list, const char *name)
{
    cJSON *item = reply_add_item(list);
    cJSON_AddStringToObject(item, "name", name);
    return item;
}

/* Adds a list of {name, title}, with the titles from the catalog's keys of that format. */
static void add_choices(const Call *call, cJSON *parent, const char *member, const char *key_format,
                        const char *const *names, size_t count)
{
    cJSON *list = cJSON_AddArrayToObject(parent, member);
    for (size_t i = 0; i < count; i++) {
        const char *title = catalog_findf(call->voice.language, key_format, names[i]);
        add_entry(call, add_named(list, names[i]), "title", title != NULL ? title : names[i]);
    }
}

/* Of a field of a form, as the terminal's has them. */
static void add_input_words(const Call *call, cJSON *input, const char *name)
{
    static const char *const PARTS[] = {"label", "about", "empty"};
    for (size_t i = 0; i < COUNT_OF(PARTS); i++)
        add_entry(call, input, PARTS[i],
                  catalog_findf(call->voice.language, "form.%s.%s", name, PARTS[i]));
}

static cJSON *add_input(const Call *call, cJSON *list, const char *name)
{
    cJSON *input = add_named(list, name);
    add_input_words(call, input, name);
    return input;
}

static void add_inputs(const Call *call)
{
    static const char *const KINDS[] = {[OPTION_IS_SYMBOLS] = "symbols",
                                        [OPTION_IS_NUMBER] = "number",
                                        [OPTION_IS_CHOICE] = "choice",
                                        [OPTION_IS_SWITCH] = "switch"};
    cJSON *inputs = cJSON_AddArrayToObject(call->reply, "inputs");
    cJSON_AddStringToObject(add_input(call, inputs, "text"), "kind", "lines");
    cJSON_AddStringToObject(add_input(call, inputs, "pattern"), "kind", "symbols");
    cJSON *options = cJSON_AddArrayToObject(call->reply, "options");
    for (size_t i = FIRST_OPTION; input_at(i) != NULL; i++) {
        const OptionInfo *info = input_at(i);
        cJSON *input = add_input(call, options, info->name);
        cJSON_AddStringToObject(input, "kind", KINDS[info->kind]);
        if (info->kind == OPTION_IS_CHOICE)
            add_choices(call, input, "choices", "form.choice.%s", info->choices, OPTION_CHOICES);
    }
}

/* The options, as parts of an address, without which a run has no such field. */
static void add_needs(cJSON *item, const Algorithm *algorithm, const Field *field)
{
    cJSON *needs = cJSON_AddObjectToObject(item, "needs");
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(algorithm, option)) != NULL; option++)
        if ((field->only_with & OPTION_BIT(option)) != 0 && info->choices[1] != NULL)
            cJSON_AddStringToObject(needs, info->name, info->choices[1]);
}

/* Each can be drilled. Those that an exercise asks unless told otherwise are the skills. */
static void add_fields(Call *call, cJSON *parent, const Algorithm *algorithm)
{
    const ProblemSpec spec = spec_of_example(algorithm);
    Problem *example = allocated(problem_create(&spec, &call->error));
    FieldList usual = {0};
    exercise_fields(example, EDITION_2, NULL, &usual, &call->error);
    cJSON *list = cJSON_AddArrayToObject(parent, "fields");
    for (size_t i = 0; i < algorithm_field_count(algorithm); i++) {
        const Field *field = algorithm->fields[i];
        cJSON *item = add_named(list, field->name);
        Buffer title = {0};
        field_add_words(&title, &call->voice, example, field, WORDING_TITLE);
        reply_add_text(item, "title", &title);
        add_needs(item, algorithm, field);
        cJSON_AddBoolToObject(item, "needsText", field->phase == PHASE_SEARCH);
        for (size_t k = 0; k < usual.count; k++)
            if (usual.at[k] == field)
                cJSON_AddTrueToObject(item, "isSkill");
    }
    problem_free(example);
}

static void add_algorithm(Call *call, cJSON *list, const Algorithm *algorithm)
{
    cJSON *item = add_named(list, algorithm->name);
    cJSON_AddStringToObject(item, "title", algorithm_title(algorithm, call->voice.language));
    cJSON_AddStringToObject(item, "text", algorithm->example_text);
    if (algorithm_takes_pattern(algorithm))
        cJSON_AddStringToObject(item, "pattern", algorithm->example_pattern);
    if (algorithm->inputs.pattern == PATTERN_IS_SEVERAL)
        add_input_words(call, cJSON_AddObjectToObject(item, "patternWords"), "patterns");
    cJSON_AddNumberToObject(item, "countsFrom", algorithm->first_index);
    cJSON_AddBoolToObject(item, "canRace", algorithm_can_race(algorithm));
    cJSON *options = cJSON_AddArrayToObject(item, "options");
    for (Option option = 0; option < OPTION_SLOTS; option++)
        if (algorithm_takes(algorithm, option))
            cJSON_AddItemToArray(options,
                                 cJSON_CreateString(algorithm_option(algorithm, option)->name));
    const char *views[MOST_PROCEDURES * MOST_VIEWS];
    add_choices(call, item, "views", "page.view.%s", views,
                algorithm_views(algorithm, (bool[PHASE_COUNT]){0}, views));
    add_fields(call, item, algorithm);
}

static void add_words(const Call *call)
{
    Buffer words = {0};
    html_add_words(&words, "html.", &call->voice);
    reply_add_json(call->reply, "playerWords", &words);
    html_add_words(&words, "web.", &call->voice);
    reply_add_json(call->reply, "words", &words);
    SAY(&words, &call->voice, "page.limits", NUM("text", PAGE_TEXT_SYMBOLS),
        NUM("pattern", PAGE_PATTERN_SYMBOLS), NUM("events", PAGE_EVENTS));
    reply_add_text(call->reply, "limits", &words);
    cJSON_AddNumberToObject(call->reply, "mostFileKib", PAGE_TRACE_KIB);
}

bool menu_describe(Call *call)
{
    add_words(call);
    add_inputs(call);
    add_choices(call, call->reply, "details", "page.detail.%s", DETAIL_NAMES, DETAIL_COUNT);
    add_choices(call, call->reply, "levels", "page.level.%s", LEVEL_NAMES, LEVEL_COUNT);
    add_choices(call, call->reply, "kinds", "page.kind.%s", KIND_NAMES, KIND_COUNT);
    cJSON *lessons = cJSON_AddArrayToObject(call->reply, "lessons");
    for (size_t i = 0; i < lesson_count(); i++) {
        Buffer title = {0};
        lesson_add_title(&title, &call->voice, i);
        reply_add_text(add_named(lessons, lesson_name(i)), "title", &title);
    }
    cJSON *algorithms = cJSON_AddArrayToObject(call->reply, "algorithms");
    for (size_t i = 0; i < algorithm_count(); i++)
        add_algorithm(call, algorithms, algorithm_at(i));
    return true;
}
