#include "cli/command.h"

const Command COMMAND_CHECK = {
    .name = "check",
    .flags = FLAG_BIT(FLAG_KEY) | FLAG_BIT(FLAG_FORMAT) | FLAG_BIT(FLAG_JSON) |
             FLAG_BIT(FLAG_HINTS) | FLAG_BIT(FLAG_ENCODING) | FLAG_BIT(FLAG_OUTPUT),
    .fewest_operands = 1,
    .most_operands = ANY_NUMBER,
};
