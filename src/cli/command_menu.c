#include "cli/command.h"

const Command COMMAND_MENU = {
    .name = "matchtrace",
    .flags = FLAG_BIT(FLAG_DETAIL),
    .fewest_operands = 0,
    .most_operands = 0,
};
