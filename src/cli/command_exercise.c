#include "cli/command.h"

const Command COMMAND_EXERCISE = {
    .name = "exercise",
    .flags = RUN_FLAGS | FLAG_BIT(FLAG_ASK) | FLAG_BIT(FLAG_SEED) | FLAG_BIT(FLAG_LEVEL) |
             FLAG_BIT(FLAG_ROSTER) | FLAG_BIT(FLAG_COLUMN) | FLAG_BIT(FLAG_FORCE) |
             FLAG_BIT(FLAG_OUTPUT),
    .fewest_operands = 1,
    .most_operands = 1,
};
