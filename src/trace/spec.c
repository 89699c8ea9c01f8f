#include "trace/spec.h"

#include <string.h>

const OptionInfo TEXT_INFO = {"text", OPTION_IS_SYMBOLS};
const OptionInfo PATTERN_INFO = {"pattern", OPTION_IS_SYMBOLS};

static const char **place_of(ProblemSpec *spec, const char *name)
{
    if (strcmp(name, TEXT_INFO.name) == 0)
        return &spec->text;
    if (strcmp(name, PATTERN_INFO.name) == 0)
        return &spec->pattern;
    const Option option = algorithm_option_named(spec->algorithm, name);
    return option < OPTION_SLOTS ? &spec->options[option] : NULL;
}

bool spec_set(ProblemSpec *spec, const char *name, const char *value, Error *error)
{
    if (value == NULL)
        return true;
    const Algorithm *algorithm = spec->algorithm;
    const char **place = place_of(spec, name);
    if (place == NULL && algorithm == NULL)
        return FAIL(error, "option.not_shared", STR("option", name)) || blame(error, name);
    if (place == NULL)
        return FAIL(error, "option.not_taken", STR("option", name),
                    STR("algorithm", algorithm->name)) ||
               blame(error, name);
    *place = value;
    return true;
}

const char *spec_get(const ProblemSpec *spec, const char *name)
{
    ProblemSpec copy = *spec;
    const char *const *place = place_of(&copy, name);
    return place != NULL ? *place : NULL;
}

const char *spec_missing(const ProblemSpec *spec)
{
    const InputRules *rules = &spec->algorithm->inputs;
    if (spec->pattern == NULL && pattern_is_needed(rules->pattern))
        return PATTERN_INFO.name;
    return spec->text == NULL && rules->text != TEXT_IS_OPTIONAL ? TEXT_INFO.name : NULL;
}

ProblemSpec spec_of_example(const Algorithm *algorithm)
{
    return (ProblemSpec){algorithm, algorithm->example_text, algorithm->example_pattern};
}

ProblemSpec spec_for_algorithm(const ProblemSpec *spec, const Algorithm *algorithm)
{
    ProblemSpec other = {algorithm, spec->text,
                         algorithm_takes_pattern(algorithm) ? spec->pattern : NULL};
    for (Option option = 0; option < OPTION_SLOTS; option++)
        if (algorithm_takes(algorithm, option))
            other.options[option] = option < OPTION_COUNT
                                        ? spec->options[option]
                                        : spec_get(spec, algorithm_option(algorithm, option)->name);
    return other;
}

Strings patterns_split(const char *list)
{
    Strings patterns = {0};
    do {
        Buffer pattern = {0};
        size_t length = 0; /* without the spaces at its end */
        for (list += strspn(list, " "); *list != '\0' && *list != ','; list++) {
            const bool is_space = *list == ' ';
            list += list[0] == '\\' && list[1] != '\0';
            buffer_add_char(&pattern, *list);
            length = is_space ? length : pattern.length;
        }
        ARRAY_PUSH(&patterns, copy_bytes(buffer_text(&pattern), length));
        buffer_free(&pattern);
    } while (*list++ == ',');
    return patterns;
}

void patterns_add(Buffer *list, const char *pattern, bool is_first)
{
    buffer_add(list, is_first ? "" : ", ");
    for (const char *at = pattern; *at != '\0'; at++) {
        if (*at == ',' || *at == '\\' || (*at == ' ' && (at == pattern || at[1] == '\0')))
            buffer_add_char(list, '\\');
        buffer_add_char(list, *at);
    }
}
