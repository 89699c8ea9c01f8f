#include "homework/sheet/input.h"

#include "algorithms/registry.h"
#include "homework/sheet/number_list.h"
#include "homework/sheet/student.h"
#include "trace/roles.h"

#include <string.h>

/* Symbols are taken as they stand; in a name or a choice, case does not count. */
static char *value_of(const SheetEntry *entry, size_t input, Error *error)
{
    char *value = sheet_unquote(buffer_text(&entry->value), error);
    const OptionInfo *part = sheet_input_part(input);
    const bool is_word =
        input == INPUT_ALGORITHM || (part != NULL && part->kind != OPTION_IS_SYMBOLS);
    if (value == NULL || !is_word)
        return value;
    value[strcspn(value, "#")] = '\0';
    char *folded = student_identity(value);
    free(value);
    return folded;
}

static bool check_value(size_t input, const char *value, Error *error)
{
    if (input == INPUT_ALGORITHM)
        return algorithm_find(value, error) != NULL;
    const OptionInfo *part = sheet_input_part(input);
    return part == NULL || option_read(part, value, &(int64_t){0}, error);
}

/* *value, which the caller frees, stays NULL if the sheet has none or leaves it blank. */
static bool read_input(const Sheet *sheet, size_t input, char **value, Error *error)
{
    const char *name = sheet_input_name(input);
    for (size_t i = 0; i < sheet->entries.count; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        if (!entry_is_named(entry, name) || entry->value.length == 0)
            continue;
        char *read = value_of(entry, input, error);
        const bool ok = read != NULL && check_value(input, read, error) &&
                        (*value == NULL || strcmp(*value, read) == 0 ||
                         FAIL(error, "sheet.twice", STR("name", name)));
        free(*value);
        *value = read;
        if (!ok) {
            error_locate(error, sheet->file, entry->line);
            return false;
        }
    }
    return true;
}

bool sheet_student(const Sheet *sheet, char **student, Error *error)
{
    char *typed = NULL;
    const bool ok = read_input(sheet, INPUT_STUDENT, &typed, error);
    if (ok && typed != NULL && typed[0] != '\0')
        *student = student_tidy(typed);
    free(typed);
    return ok;
}

static bool set_spec(ProblemSpec *spec, char *const *values, const char *spared, Error *error)
{
    if (values[INPUT_ALGORITHM] == NULL)
        return FAIL(error, "sheet.missing", STR("name", sheet_input_name(INPUT_ALGORITHM)));
    *spec = (ProblemSpec){algorithm_find(values[INPUT_ALGORITHM], error)};
    for (size_t input = INPUT_PARTS; sheet_input_name(input) != NULL; input++)
        if (!spec_set(spec, sheet_input_name(input), values[input], error))
            return false;
    ProblemSpec whole = *spec;
    if (spared != NULL)
        spec_set(&whole, spared, "", error);
    const char *missing = spec_missing(&whole);
    return missing == NULL || FAIL(error, "sheet.missing", STR("name", missing));
}

bool sheet_read_input(SheetInput *read, const Sheet *sheet, const char *spared, Error *error)
{
    *read = (SheetInput){0};
    for (size_t input = INPUT_ALGORITHM; sheet_input_name(input) != NULL; input++)
        if (input != sheet_input_index(spared) &&
            !read_input(sheet, input, &read->values[input], error))
            return false;
    if (set_spec(&read->spec, read->values, spared, error))
        return true;
    error_locate(error, sheet->file, 0);
    return false;
}

void sheet_input_free(SheetInput *read)
{
    for (size_t input = 0; input < INPUT_NAME_COUNT; input++)
        free(read->values[input]);
}

Problem *sheet_problem(const Sheet *sheet, Error *error)
{
    SheetInput read;
    Problem *problem = NULL;
    if (sheet_read_input(&read, sheet, NULL, error) &&
        (problem = problem_create(&read.spec, error)) == NULL)
        error_locate(error, sheet->file, 0);
    sheet_input_free(&read);
    return problem;
}

static bool strings_differ(const char *a, const char *b)
{
    return a == NULL || b == NULL ? a != b : strcmp(a, b) != 0;
}

/* OPTION_SLOTS unless it is an option that the algorithm knows. */
static Option option_of(const Algorithm *algorithm, size_t input)
{
    return algorithm_option_named(algorithm, sheet_input_name(input));
}

static bool is_string(size_t input)
{
    return input < INPUT_PARTS || sheet_input_part(input)->kind == OPTION_IS_SYMBOLS;
}

static const char *string_of(const Problem *problem, size_t input)
{
    return input == INPUT_ALGORITHM ? problem->algorithm->name
                                    : spec_get(&problem->spec, sheet_input_name(input));
}

/* Whether that part of the input can change any answer. */
static bool matters(const Algorithm *algorithm, size_t input)
{
    if (input < INPUT_PARTS + FIRST_OPTION || input == INPUT_NAME_COUNT)
        return input != INPUT_STUDENT && input != INPUT_NAME_COUNT;
    const Option option = option_of(algorithm, input);
    if (option == OPTION_ALPHABET) /* it numbers the symbols, or it sorts them */
        return algorithm_hashes(algorithm) || algorithm->inputs.text == TEXT_IS_PREPARED;
    return algorithm_takes(algorithm, option) &&
           !algorithm_option(algorithm, option)->changes_no_answer;
}

const char *problems_differ(const Problem *a, const Problem *b)
{
    for (size_t input = 0; sheet_input_name(input) != NULL; input++) {
        const Option option = option_of(a->algorithm, input);
        if (matters(a->algorithm, input) &&
            (is_string(input) ? strings_differ(string_of(a, input), string_of(b, input))
                              : problem_option(a, option) != problem_option(b, option)))
            return sheet_input_name(input);
    }
    return NULL;
}

/* A new string without what a phone or a word processor changes. */
static char *gist_of(const char *text)
{
    return folded_without(text, " " QUOTATION_MARKS);
}

static InputChange change_between(const char *typed, const char *set)
{
    if (!strings_differ(typed, set))
        return INPUT_IS_KEPT;
    char *gists[] = {gist_of(typed), gist_of(set != NULL ? set : "")};
    const bool is_retyped = strcmp(gists[0], gists[1]) == 0;
    free(gists[0]);
    free(gists[1]);
    return is_retyped ? INPUT_IS_RETYPED : INPUT_IS_CHANGED;
}

InputChange entry_input_change(const SheetEntry *entry, const Problem *set)
{
    const size_t input = sheet_input_index(entry->name);
    if (!matters(set->algorithm, input) || entry->value.length == 0)
        return INPUT_IS_KEPT;
    char *typed = value_of(entry, input, &(Error){0});
    InputChange change = INPUT_IS_CHANGED;
    int64_t value = 0;
    if (typed != NULL && is_string(input))
        change = change_between(typed, string_of(set, input));
    else if (typed != NULL && option_read(sheet_input_part(input), typed, &value, &(Error){0}) &&
             value == problem_option(set, option_of(set->algorithm, input)))
        change = INPUT_IS_KEPT;
    free(typed);
    return change;
}
