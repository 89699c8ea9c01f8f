#include "cli/command.h"

const Command COMMAND_QUIZ = {
    .name = "quiz",
    .flags = RUN_FLAGS | FLAG_BIT(FLAG_SEED) | FLAG_BIT(FLAG_LEVEL),
    .fewest_operands = 1,
    .most_operands = 1,
};
