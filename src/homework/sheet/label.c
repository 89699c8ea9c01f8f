#include "homework/sheet/label.h"

#include "base/nearest.h"

#include <string.h>

enum { MOST_NAMES = 2 * MOST_FIELDS + INPUT_NAME_COUNT };

static bool has_entry(const Sheet *sheet, const char *name, bool needs_value)
{
    for (size_t i = 0; i < sheet->entries.count; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        if (entry_is_named(entry, name) && (entry->value.length > 0 || !needs_value))
            return true;
    }
    return false;
}

bool sheet_has_entry(const Sheet *sheet, const char *name)
{
    return has_entry(sheet, name, false);
}

const char *sheet_name_for(const Sheet *sheet, const Algorithm *algorithm, const Field *field)
{
    for (size_t i = 0; i < sheet->entries.count; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        if (entry->value.length > 0 && entry_is_synonym(entry, algorithm, field))
            return has_entry(sheet, field->name, true) ? field->name : entry->name;
    }
    return field->name;
}

typedef struct {
    const char *at[MOST_NAMES];
    size_t own_count; /* the first so many are worth suggesting */
    size_t count;
} Names;

static bool is_taken(const Algorithm *algorithm, size_t input)
{
    return input < INPUT_PARTS + FIRST_OPTION ||
           (algorithm != NULL &&
            algorithm_takes(algorithm, algorithm_option_named(algorithm, sheet_input_name(input))));
}

static Names known_names(const Sheet *sheet, const Algorithm *algorithm)
{
    const size_t field_count = algorithm != NULL ? algorithm_field_count(algorithm) : 0;
    Names names = {0};
    for (size_t i = 0; i < field_count; i++)
        names.at[names.count++] = algorithm->fields[i]->name;
    for (size_t i = 0; sheet_input_name(i) != NULL; i++)
        if (is_taken(algorithm, i))
            names.at[names.count++] = sheet_input_name(i);
    names.own_count = names.count;
    for (size_t i = 0; sheet_input_name(i) != NULL; i++)
        if (!is_taken(algorithm, i))
            names.at[names.count++] = sheet_input_name(i);
    for (size_t i = 0; i < field_count; i++)
        names.at[names.count++] = sheet_name_for(sheet, algorithm, algorithm->fields[i]);
    return names;
}

static bool is_among(const SheetEntry *entry, const char *const *names, size_t count)
{
    return entry->name != NULL && name_index(entry->name, names, count) < count;
}

/* The label may go on with a symbol or a value, so its first word counts too. */
static const char *nearest_to(const SheetEntry *entry, const Names *names)
{
    char *word = copy_bytes(entry->label, strcspn(entry->label, " \t(["));
    const char *nearest =
        entry->name != NULL ? nearest_name(entry->name, names->at, names->own_count) : NULL;
    if (nearest == NULL && strlen(word) > 1)
        nearest = nearest_name(word, names->at, names->own_count);
    free(word);
    return nearest;
}

Strangers sheet_strangers(const Sheet *sheet, const Algorithm *algorithm)
{
    const Names names = known_names(sheet, algorithm);
    Strangers strangers = {0};
    bool has_begun = false;
    for (size_t i = 0; i < sheet->entries.count; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        const bool is_known = is_among(entry, names.at, names.count);
        has_begun = has_begun || is_known;
        if (is_known || entry->may_be_comment || entry_is_frame(entry))
            continue;
        const char *nearest = nearest_to(entry, &names);
        if (has_begun || (entry->name != NULL && nearest != NULL))
            ARRAY_PUSH(&strangers, (Stranger){entry, nearest});
    }
    return strangers;
}

bool sheet_fields(const Sheet *sheet, const Problem *problem, FieldList *fields, Error *error)
{
    const Algorithm *algorithm = problem->algorithm;
    const Strangers strangers = sheet_strangers(sheet, algorithm);
    Buffer names = {0};
    for (size_t i = 0; i < algorithm_field_count(algorithm); i++) {
        const Field *field = algorithm->fields[i];
        bool is_meant = sheet_has_entry(sheet, sheet_name_for(sheet, algorithm, field));
        for (size_t k = 0; k < strangers.count && !name_is_everyday(field->name); k++)
            is_meant = is_meant || strangers.at[k].nearest == field->name;
        if (is_meant)
            buffer_add_format(&names, "%s,", field->name);
    }
    const bool ok = names.length > 0
                        ? fields_choose(problem, buffer_text(&names), fields, error)
                        : FAIL(error, "sheet.no_answers", STR("name", algorithm->fields[0]->name));
    if (!ok)
        error_locate(error, sheet->file, 0);
    buffer_free(&names);
    free(strangers.at);
    return ok;
}
