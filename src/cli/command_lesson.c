#include "cli/command.h"

const Command COMMAND_LESSON = {
    .name = "lesson",
    .flags = FLAG_BIT(FLAG_SIZE) | FLAG_BIT(FLAG_DETAIL) | FLAG_BIT(FLAG_ENCODING),
    .fewest_operands = 0,
    .most_operands = 1,
};
