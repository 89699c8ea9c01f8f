#include "cli/command.h"

const Command COMMAND_PLAY = {
    .name = "play",
    .flags = RUN_FLAGS | SLIDE_FLAGS,
    .fewest_operands = 1,
    .most_operands = 1,
};
