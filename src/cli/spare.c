#include "cli/spare.h"

#include "algorithms/registry.h"
#include "lesson/lesson.h"
#include "system/folder.h"
#include "system/output.h"

#include <string.h>

static void add_input(Dictionary *inputs, const char *path)
{
    known_files_add(inputs, path != NULL && strcmp(path, "-") == 0 ? "/dev/stdin" : path);
}

/* An algorithm, a lesson or a format wins over a file that happens to have its name. */
static bool is_a_name(const Arguments *arguments, size_t index)
{
    const char *operand = arguments_operand(arguments, index);
    const char *command = arguments->command;
    if (strcmp(command, "check") == 0)
        return false;
    if (strcmp(command, "lesson") == 0)
        return lesson_is_named(operand);
    return (index == 0 && strcmp(command, "export") == 0) ||
           algorithm_find(operand, &(Error){0}) != NULL;
}

static Dictionary inputs_of(const Arguments *arguments)
{
    static const Flag READ[] = {FLAG_PATTERN_FILE, FLAG_TEXT_FILE, FLAG_ROSTER,
                                FLAG_ASSIGNMENT,   FLAG_KEY,       FLAG_METADATA};
    const char *lesson = arguments->flags[FLAG_LESSON];
    Dictionary inputs = {0};
    for (size_t i = 0; i < COUNT_OF(READ); i++)
        add_input(&inputs, arguments->flags[READ[i]]);
    if (lesson != NULL && !lesson_is_named(lesson))
        add_input(&inputs, lesson);
    for (size_t i = 0; i < arguments->operands.count; i++)
        if (!is_a_name(arguments, i))
            add_input(&inputs, arguments_operand(arguments, i));
    return inputs;
}

static bool refuse(const char *key, const char *path, Error *error)
{
    error_set(error, key, NULL);
    error_locate(error, path, 0);
    return false;
}

static bool spare(const Dictionary *inputs, const char *output, Error *error)
{
    return !output_would_replace(output) || !known_files_have(inputs, output) ||
           refuse("check.is_input", output, error);
}

bool spare_inputs(const Arguments *arguments, Error *error)
{
    const char *output = arguments->flags[FLAG_OUTPUT];
    const char *feedback = arguments->flags[FLAG_FEEDBACK];
    if (output == NULL && feedback == NULL)
        return true;
    Dictionary inputs = inputs_of(arguments);
    bool ok = spare(&inputs, output, error);
    add_input(&inputs, arguments->flags[FLAG_GRADEBOOK]);
    ok = ok && spare(&inputs, feedback, error);
    dictionary_free(&inputs);
    return ok && (feedback == NULL || path_is_standard_output(output) ||
                  !paths_lead_alike(output, feedback) || refuse("check.one_output", output, error));
}
