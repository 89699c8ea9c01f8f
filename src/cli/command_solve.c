#include "cli/command.h"

const Command COMMAND_SOLVE = {
    .name = "solve",
    .flags = RUN_FLAGS | FLAG_BIT(FLAG_JSON) | FLAG_BIT(FLAG_ASK) | FLAG_BIT(FLAG_OUTPUT),
    .fewest_operands = 1,
    .most_operands = 1,
};
