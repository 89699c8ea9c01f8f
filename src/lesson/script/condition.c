#include "lesson/script/condition.h"

#include "explain/cases.h"

#include <string.h>

typedef ARRAY(const char *) Names;

static Names case_names(const Problem *problem)
{
    Names names = {0};
    for (size_t i = 0; i < problem->procedure_count; i++)
        for (const Case *each = problem->procedures[i].cases; each != NULL && each->name != NULL;
             each++) {
            size_t k = 0;
            while (k < names.count && strcmp(names.at[k], each->name) != 0)
                k++;
            if (k == names.count)
                ARRAY_PUSH(&names, each->name);
        }
    return names;
}

/* In a formula a hyphen would subtract, so there a case's name has underscores. */
static void join_words(char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (text[i] == '-')
            text[i] = '_';
}

static char *with_joined_names(const char *written, const Names *cases)
{
    char *text = copy_string(written);
    for (size_t i = 0; i < cases->count; i++)
        for (char *at = text; (at = strstr(at, cases->at[i])) != NULL; at++)
            join_words(at, strlen(cases->at[i]));
    return text;
}

static bool is_joined(const char *name, const char *case_name)
{
    for (; *name != '\0' && *name == (*case_name == '-' ? '_' : *case_name); name++)
        case_name++;
    return *name == '\0' && *case_name == '\0';
}

typedef struct {
    const Context *context;
    Names cases;
} Trial;

static Value look_up(const void *content, const Reference *reference)
{
    const Trial *trial = content;
    const Moment *moment = &trial->context->moment;
    if (strcmp(reference->name, "line") == 0)
        return value_number(moment->event->line);
    for (EventType type = 0; type < EVENT_TYPE_COUNT; type++)
        if (strcmp(reference->name, EVENT_TYPE_NAMES[type]) == 0)
            return value_number(moment->event->type == type);
    for (size_t i = 0; i < trial->cases.count; i++)
        if (is_joined(reference->name, trial->cases.at[i]))
            return value_number(
                case_holds(case_named(moment->procedure, trial->cases.at[i]), moment));
    const Scope scope = context_scope(trial->context);
    return scope.look_up(scope.context, reference);
}

static bool fail_for_no_value(Context *context, const char *written, const Names *cases)
{
    Buffer names = {0};
    for (size_t i = 0; i < cases->count; i++)
        buffer_add_format(&names, "%s%s", i > 0 ? ", " : "", cases->at[i]);
    error_set(context->error, "lesson.no_value", ARGS(STR("formula", written)));
    if (cases->count > 0)
        error_append(context->error, "condition.cases", ARGS(STR("names", buffer_text(&names))));
    buffer_free(&names);
    return false;
}

bool condition_find(Context *context, const Setting *setting, const Directions *directions,
                    size_t from, size_t end, size_t most, Steps *found)
{
    const Timeline *timeline = context->example->timeline;
    const char *written = setting_text(context, setting);
    const Trial trial = {context, case_names(timeline_problem(timeline))};
    Formula *formula = formula_parse_owned(with_joined_names(written, &trial.cases));
    bool had_value = false;
    context->is_moment_chosen = true;
    for (size_t index = from;
         formula != NULL && index < end && index - from < MOST_TRIED_STEPS && found->count < most;
         index++) {
        if (directions_hide(directions, timeline_event(timeline, index)))
            continue;
        context->moment = moment_after(timeline, index);
        const Value value = formula_value(formula, (Scope){look_up, &trial});
        had_value = had_value || value.kind != VALUE_UNKNOWN;
        if (value_holds(value))
            ARRAY_PUSH(found, index);
    }
    const bool ok = had_value || fail_for_no_value(context, written, &trial.cases);
    formula_free(formula);
    free(trial.cases.at);
    return ok;
}
