#include "cli/command.h"

#include "cli/spare.h"

/* In the order of the help. The list is used twice: to declare them, and to fill the table. */
#define EACH_COMMAND(X)                                                                            \
    X(COMMAND_PLAY)                                                                                \
    X(COMMAND_LESSON)                                                                              \
    X(COMMAND_COMPARE)                                                                             \
    X(COMMAND_QUIZ)                                                                                \
    X(COMMAND_SOLVE)                                                                               \
    X(COMMAND_TRACE)                                                                               \
    X(COMMAND_REPLAY)                                                                              \
    X(COMMAND_EXERCISE)                                                                            \
    X(COMMAND_CHECK)                                                                               \
    X(COMMAND_JUDGE)                                                                               \
    X(COMMAND_EXPORT)

#define DECLARE(descriptor) extern const Command descriptor;
#define ADDRESS(descriptor) &(descriptor),

EACH_COMMAND(DECLARE)

static const Command *const COMMANDS[] = {EACH_COMMAND(ADDRESS)};

size_t command_count(void)
{
    return COUNT_OF(COMMANDS);
}

const Command *command_at(size_t index)
{
    return COMMANDS[index];
}

const Command *command_find(const char *name, Error *error)
{
    const char *names[COUNT_OF(COMMANDS)];
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++)
        names[i] = COMMANDS[i]->name;
    size_t index = 0;
    if (!choose_name(name, names, COUNT_OF(names), &index, "usage.unknown_command",
                     ARGS(STR("name", name)), error))
        return NULL;
    return COMMANDS[index];
}

static bool check_operands(const Command *command, const Arguments *arguments, Error *error)
{
    const size_t count = arguments->operands.count;
    if (count < command->fewest_operands)
        return FAIL(
            error, "usage.too_few", STR("command", command->name),
            STR("operands", catalog_findf(error->language, "command.%s.operands", command->name)));
    return count <= command->most_operands ||
           FAIL(error, "usage.too_many", STR("command", command->name),
                STR("word", arguments_operand(arguments, command->most_operands)));
}

Status command_run(const Command *command, const Arguments *arguments, Error *error)
{
    if (!arguments_refuse(arguments, ~(command->flags | COMMON_FLAGS), command->name, error) ||
        !check_operands(command, arguments, error) || !spare_inputs(arguments, error))
        return STATUS_FAILURE;
    return command->run(arguments, error);
}
