#include "trace/algorithm.h"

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
    return ((algorithm->options | everyones) & OPTION_BIT(option)) != 0;
}

const char *algorithm_title(const Algorithm *algorithm, Language language)
{
    const char *title = catalog_findf(language, "%s.title", algorithm->name);
    return title != NULL ? title : algorithm->name;
}

int procedure_first_line(const Procedure *procedure)
{
    return procedure->first_line > 0 ? procedure->first_line : 1;
}
