#include "tui/save.h"

#include "draw/frame.h"
#include "system/output.h"
#include "trace/writer.h"

#include <string.h>
#include <sys/stat.h>

/* No shell has seen this name, so ~/ is expanded here. */
static char *path_of(const Editor *name)
{
    char *typed = editor_text(name);
    const char *home = getenv("HOME");
    if (home == NULL || strncmp(typed, "~/", 2) != 0)
        return typed;
    Buffer path = {0};
    buffer_add_format(&path, "%s%s", home, typed + 1);
    free(typed);
    return buffer_take(&path);
}

/* Standard output is the screen, and a pipe would make the player hang. */
static bool check_path(const char *path, Error *error)
{
    struct stat status;
    if (path[0] == '\0')
        return fail(error, "save.no_name", NULL);
    if (strcmp(path, "-") == 0 || (stat(path, &status) == 0 && !S_ISREG(status.st_mode)))
        return FAIL(error, "save.not_a_file", STR("path", path));
    return true;
}

static bool may_write(Backdrop backdrop, const char *path)
{
    if (!path_exists(path))
        return true;
    Buffer question = {0};
    SAY(&question, screen_voice(backdrop.screen), "replace.question", STR("path", path));
    const bool may = dialog_confirm(backdrop, "replace", buffer_text(&question));
    buffer_free(&question);
    return may;
}

/* One of the two is NULL. */
typedef struct {
    const Recording *trace;
    const char *sheet;
} Content;

static bool write_content(Backdrop backdrop, const char *path, Content content, Error *error)
{
    Output output;
    if (!output_open(&output, path, error))
        return false;
    Canvas *canvas = backdrop_draw(backdrop);
    area_say(frame_hints(canvas), 0, 0, STYLE_PLAIN, "save.working", NULL);
    screen_show(backdrop.screen);
    if (content.trace != NULL)
        trace_write_recording(output.stream, content.trace);
    else
        fputs(content.sheet, output.stream);
    screen_invalidate(backdrop.screen);
    return output_finish(&output, true, error);
}

static char *save(Backdrop backdrop, const Algorithm *algorithm, Content content)
{
    const char *dialog = content.trace != NULL ? "save" : "save_sheet";
    Buffer proposal = {0};
    buffer_add_format(&proposal, "%s.%s", algorithm->name, content.trace != NULL ? "json" : "txt");
    Editor name = {0};
    editor_set(&name, buffer_text(&proposal));
    buffer_free(&proposal);

    Error error = backdrop_error(backdrop);
    const char *question = catalog_text(error.language, "save.question");
    char *saved = NULL;
    while (saved == NULL && dialog_ask(backdrop, dialog, question, &name, &error)) {
        error = backdrop_error(backdrop);
        char *path = path_of(&name);
        if (check_path(path, &error) && may_write(backdrop, path) &&
            write_content(backdrop, path, content, &error))
            saved = editor_text(&name);
        free(path);
    }
    editor_free(&name);
    return saved;
}

char *save_trace(Backdrop backdrop, const Recording *recording)
{
    return save(backdrop, recording->problem->algorithm, (Content){.trace = recording});
}

char *save_sheet(Backdrop backdrop, const Algorithm *algorithm, const char *text)
{
    return save(backdrop, algorithm, (Content){.sheet = text});
}
