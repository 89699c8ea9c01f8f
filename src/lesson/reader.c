#include "lesson/reader.h"

#include "base/integers.h"
#include "lesson/cover.h"
#include "lesson/directives.h"
#include "lesson/script/notation.h"

#include <string.h>

enum { FORMAT_VERSION = 1, MOST_ITEMS = 10000 };

static bool is_directive(Reader *reader, const Item *item, const char *name)
{
    reader->context.line = item->line > 0 ? item->line : 1;
    return item->kind == ITEM_DIRECTIVE && strcmp(item->name, name) == 0 && item->text.length > 0;
}

static bool read_version(Reader *reader)
{
    Error *error = reader->context.error;
    Item item = script_next(&reader->script);
    int64_t version = 0;
    bool ok = (is_directive(reader, &item, "matchtrace-lesson") &&
               parse_integer(buffer_text(&item.text), 1, INT32_MAX, &version)) ||
              FAIL(error, "lesson.no_version", NUM("version", FORMAT_VERSION));
    if (ok && version > FORMAT_VERSION)
        ok = FAIL(error, "lesson.newer", NUM("version", version), NUM("known", FORMAT_VERSION));
    item_free(&item);
    return ok;
}

static bool read_cover(Reader *reader)
{
    static const char *const KEYS[] = {"say", NULL};
    Context *context = &reader->context;
    Item item = script_next(&reader->script);
    char *title = NULL;
    char *about = NULL;
    const bool ok =
        (is_directive(reader, &item, "title") || fail(context->error, "lesson.no_title", NULL)) &&
        (title = context_expand_label(context, buffer_text(&item.text))) != NULL &&
        reader_read_settings(reader, &item, KEYS) && item_has_no_repeats(context, &item) &&
        setting_sentence(context, item_setting(&item, "say"), &about) &&
        (about == NULL || cover_has_room(about, context->voice) ||
         fail(context->error, "lesson.long_cover", NULL));
    if (ok) {
        context->stock = allocate(1, sizeof(Stock));
        reader->show = cover_create_show(title, about != NULL ? about : "", context->stock);
    }
    free(title);
    free(about);
    item_free(&item);
    return ok;
}

static bool read_body(Reader *reader)
{
    for (size_t count = 0; count <= MOST_ITEMS; count++) {
        Item item = script_next(&reader->script);
        if (item.kind == ITEM_END)
            return reader_finish(reader);
        const bool ok = reader_take(reader, &item);
        item_free(&item);
        if (!ok)
            return false;
    }
    return FAIL(reader->context.error, "lesson.too_many_items", NUM("limit", MOST_ITEMS));
}

Show *lesson_parse(char *text, const char *name, const Voice *voice, Error *error)
{
    Voice own = *voice;
    Reader reader = {.script = script_start(text),
                     .context = {.voice = &own, .error = error, .file = name}};
    const bool ok = read_version(&reader) && read_cover(&reader) && read_body(&reader);
    if (ok)
        notation_note_unused(&reader.context);
    explanation_free(reader.explanation);
    free(reader.title);
    free(reader.section);
    free(reader.context.definitions.at);
    free(reader.context.problems.at);
    free(reader.context.heard.at);
    if (ok) {
        show_set_notes(reader.show, reader.context.notes);
        return reader.show;
    }
    strings_free(&reader.context.notes);
    error_locate(error, name, reader.context.line);
    show_free(reader.show);
    return NULL;
}
