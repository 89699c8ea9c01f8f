#include "cli/command.h"

const Command COMMAND_REPLAY = {
    .name = "replay",
    .flags = SLIDE_FLAGS | FLAG_BIT(FLAG_ENCODING) | FLAG_BIT(FLAG_EVENT),
    .fewest_operands = 1,
    .most_operands = 1,
};
