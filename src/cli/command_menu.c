#include "cli/command.h"
#include "cli/help.h"
#include "tui/menu.h"

static Status run(const Arguments *arguments, Error *error)
{
    Screen *screen = screen_open(&arguments->voice);
    if (screen == NULL)
        return status_of(help_print(NULL, &arguments->voice, error));
    menu_run(screen, arguments->plan.detail);
    screen_close(screen);
    return STATUS_SUCCESS;
}

const Command COMMAND_MENU = {
    .name = "matchtrace",
    .flags = FLAG_BIT(FLAG_DETAIL),
    .run = run,
};
