#include "cli/command.h"
#include "cli/present.h"
#include "cli/request.h"

static Status run(const Arguments *arguments, Error *error)
{
    Timeline *timeline =
        request_timeline(arguments, arguments_operand(arguments, 0), INPUT_OR_EXAMPLE, error);
    if (timeline == NULL)
        return STATUS_FAILURE;
    Show *show = show_of_run(timeline, arguments->plan, arguments->voice.language);
    return status_of(present(arguments, show, 0, error));
}

const Command COMMAND_PLAY = {
    .name = "play",
    .flags = RUN_FLAGS | SLIDE_FLAGS,
    .fewest_operands = 1,
    .most_operands = 1,
    .run = run,
};
