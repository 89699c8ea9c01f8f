#include "base/catalog.h"
#include "cli/command.h"
#include "cli/present.h"
#include "cli/request.h"
#include "lesson/lesson.h"
#include "system/output.h"

static bool list_lessons(const Voice *voice, Error *error)
{
    Buffer list = {0};
    for (size_t i = 0; i < lesson_count(); i++) {
        buffer_add_format(&list, "%-17s%zu. ", lesson_name(i), i + 1);
        lesson_add_title(&list, voice, i);
        buffer_add(&list, "\n");
    }
    const bool ok = output_write_words(NULL, buffer_text(&list), voice->glyphs, error);
    buffer_free(&list);
    return ok;
}

static bool write_source(const Arguments *arguments, const char *name, Error *error)
{
    const char *source = lesson_source(name, arguments->voice.language, error);
    return source != NULL && output_write_text(arguments->flags[FLAG_OUTPUT], source, error);
}

/* A number is that of a slide at its run's own detail, whatever detail has been asked for. */
static bool find_start(const Arguments *arguments, Show *show, size_t *first, Error *error)
{
    int64_t number = 1;
    if (!arguments_number(arguments, FLAG_SLIDE, 1, (int64_t)show_cite(show, 0).count, &number,
                          error))
        return false;
    *first = show_go_to(show, (size_t)number);
    const Part part = show_part_at(show, *first);
    if (part.deck != NULL && arguments->flags[FLAG_DETAIL] != NULL)
        *first =
            part.first + deck_set_detail(part.deck, arguments->plan.detail, *first - part.first);
    return true;
}

static Status run(const Arguments *arguments, Error *error)
{
    const char *name = arguments_operand(arguments, 0);
    if (arguments->flags[FLAG_SOURCE] != NULL)
        return status_of(write_source(arguments, name != NULL ? name : "", error));
    if (!arguments_refuse(arguments, FLAG_BIT(FLAG_OUTPUT), "lesson", error))
        return STATUS_FAILURE;
    if (name == NULL)
        return status_of(list_lessons(&arguments->voice, error));
    Show *show = request_lesson(arguments, name, error);
    size_t first = 0;
    if (show != NULL && find_start(arguments, show, &first, error))
        return status_of(present(arguments, show, first, error));
    show_free(show);
    return STATUS_FAILURE;
}

const Command COMMAND_LESSON = {
    .name = "lesson",
    .flags = FLAG_BIT(FLAG_SIZE) | FLAG_BIT(FLAG_DETAIL) | FLAG_BIT(FLAG_ENCODING) |
             FLAG_BIT(FLAG_FROM) | FLAG_BIT(FLAG_SLIDE) | FLAG_BIT(FLAG_SOURCE) |
             FLAG_BIT(FLAG_OUTPUT),
    .most_operands = 1,
    .run = run,
};
