#include "cli/command.h"

const Command COMMAND_TRACE = {
    .name = "trace",
    .flags = RUN_FLAGS | FLAG_BIT(FLAG_OUTPUT),
    .fewest_operands = 1,
    .most_operands = 1,
};
