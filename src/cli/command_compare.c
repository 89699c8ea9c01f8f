#include "cli/command.h"

const Command COMMAND_COMPARE = {
    .name = "compare",
    .flags = RUN_FLAGS | FLAG_BIT(FLAG_JSON) | FLAG_BIT(FLAG_SIZE) | FLAG_BIT(FLAG_OUTPUT),
    .fewest_operands = 0,
    .most_operands = ANY_NUMBER,
};
