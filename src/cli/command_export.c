#include "cli/command.h"

const Command COMMAND_EXPORT = {
    .name = "export",
    .flags = RUN_FLAGS | SLIDE_FLAGS | FLAG_BIT(FLAG_OUTPUT) | FLAG_BIT(FLAG_LESSON) |
             FLAG_BIT(FLAG_BLANK) | FLAG_BIT(FLAG_ASK) | FLAG_BIT(FLAG_SEED) |
             FLAG_BIT(FLAG_LEVEL) | FLAG_BIT(FLAG_COUNT),
    .fewest_operands = 1,
    .most_operands = 2,
};
