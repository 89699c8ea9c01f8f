#include "trace/algorithm.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { KEY_SIZE = 80 };

size_t algorithm_table_count(const Algorithm *algorithm)
{
    size_t count = 0;
    while (count < MOST_TABLES && algorithm->tables[count].name != NULL)
        count++;
    return count;
}

size_t algorithm_procedure_count(const Algorithm *algorithm)
{
    size_t count = 0;
    while (count < MOST_PROCEDURES && algorithm->procedures[count] != NULL)
        count++;
    return count;
}

size_t algorithm_field_count(const Algorithm *algorithm)
{
    size_t count = 0;
    while (count < MOST_FIELDS && algorithm->fields[count] != NULL)
        count++;
    return count;
}

bool algorithm_takes(const Algorithm *algorithm, Option option)
{
    const unsigned everyones = OPTION_BIT(OPTION_ALPHABET) | OPTION_BIT(OPTION_FIRST);
    return option >= OPTION_COUNT ? algorithm_option(algorithm, option) != NULL
                                  : ((algorithm->options | everyones) & OPTION_BIT(option)) != 0;
}

const OptionInfo *algorithm_option(const Algorithm *algorithm, Option option)
{
    if (option < OPTION_COUNT)
        return &OPTION_INFO[option];
    if (algorithm == NULL || option >= OPTION_SLOTS)
        return NULL;
    const OptionInfo *own = &algorithm->own_options[option - OPTION_COUNT];
    return own->name != NULL ? own : NULL;
}

Option algorithm_option_named(const Algorithm *algorithm, const char *name)
{
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(algorithm, option)) != NULL; option++)
        if (strcmp(info->name, name) == 0)
            return option;
    return OPTION_SLOTS;
}

const char *algorithm_title(const Algorithm *algorithm, Language language)
{
    const char *title = catalog_findf(language, "%s.title", algorithm->name);
    return title != NULL ? title : algorithm->name;
}

int algorithm_origin(const Algorithm *algorithm, const Voice *voice)
{
    return voice->from_zero ? 0 : algorithm->first_index;
}

int table_origin(const Algorithm *algorithm, int table, int origin)
{
    return origin < algorithm->first_index ? 0 : algorithm->tables[table].first_index;
}

int procedure_first_line(const Procedure *procedure)
{
    return procedure->first_line > 0 ? procedure->first_line : 1;
}

const char *procedure_entry(const Procedure *procedure, Language language, const char *key_format,
                            ...)
{
    char key[KEY_SIZE];
    va_list arguments;
    va_start(arguments, key_format);
    vsnprintf(key, sizeof key, key_format, arguments);
    va_end(arguments);

    const char *entry = NULL;
    for (const char *owner = procedure->name; entry == NULL && owner != NULL;
         owner = catalog_findf(language, "%s.like", owner))
        entry = catalog_findf(language, "%s.%s", owner, key);
    return entry;
}
