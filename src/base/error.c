#include "base/error.h"

#include "base/memory.h"
#include "base/nearest.h"

#include <errno.h>
#include <string.h>

enum { MOST_ARGS = 12, LONGEST_QUOTE = 300, QUOTE_END = 80 };

static void store(Error *error, Buffer *message)
{
    const size_t room = sizeof error->message - 1;
    const char *text = buffer_text(message);
    const size_t length = utf8_valid_length(text, message->length < room ? message->length : room);
    memcpy(error->message, text, length);
    error->message[length] = '\0';
    buffer_free(message);
}

/* A value of a megabyte must not push the cause out of the message. */
static void add_shortened(Buffer *out, const char *text)
{
    const size_t length = strlen(text);
    if (length <= LONGEST_QUOTE) {
        buffer_add(out, text);
        return;
    }
    const char *tail = text + length - QUOTE_END;
    while (*tail != '\0' && utf8_valid_length(tail, strlen(tail)) == 0)
        tail++;
    buffer_add_bytes(out, text, utf8_valid_length(text, QUOTE_END));
    buffer_add(out, "...");
    buffer_add(out, tail);
}

static void add_sentence(Buffer *message, Language language, const char *key, const Arg *args)
{
    Arg shortened[MOST_ARGS + 1] = {0};
    Buffer quotes[MOST_ARGS] = {0};
    for (size_t i = 0; args != NULL && i < MOST_ARGS && args[i].name != NULL; i++) {
        shortened[i] = args[i];
        if (args[i].value.kind == VALUE_TEXT && args[i].value.text != NULL) {
            add_shortened(&quotes[i], args[i].value.text);
            shortened[i].value.text = buffer_text(&quotes[i]);
        }
    }
    say(message, &(Voice){.language = language}, key, shortened);
    for (size_t i = 0; i < MOST_ARGS; i++)
        buffer_free(&quotes[i]);
}

void error_set(Error *error, const char *key, const Arg *args)
{
    Buffer message = {0};
    add_sentence(&message, error->language, key, args);
    error->field = NULL;
    store(error, &message);
}

void error_append(Error *error, const char *key, const Arg *args)
{
    Buffer message = {0};
    buffer_add(&message, error->message);
    buffer_separate(&message, " ");
    add_sentence(&message, error->language, key, args);
    store(error, &message);
}

void error_locate(Error *error, const char *place, size_t line)
{
    Buffer message = {0};
    add_sentence(&message, error->language, "error.place",
                 ARGS(STR("place", place), NUM("line", line)));
    buffer_add_format(&message, " %s", error->message);
    store(error, &message);
}

void error_suggest(Error *error, const char *given, const char *const *names, size_t count)
{
    const char *nearest = nearest_name(given, names, count);
    if (nearest != NULL) {
        error_append(error, "error.did_you_mean", ARGS(STR("name", nearest)));
        return;
    }
    Buffer list = {0};
    for (size_t i = 0; i < count; i++) {
        buffer_separate(&list, ", ");
        buffer_add(&list, names[i]);
    }
    if (count > 0)
        error_append(error, "error.choose_from", ARGS(STR("names", buffer_text(&list))));
    buffer_free(&list);
}

bool choose_name(const char *given, const char *const *names, size_t count, size_t *index,
                 const char *key, const Arg *args, Error *error)
{
    const size_t found = name_index(given, names, count);
    if (found < count) {
        *index = found;
        return true;
    }
    error_set(error, key, args);
    error_suggest(error, given, names, count);
    return false;
}

const char *error_cause(Language language, int number)
{
    static const struct {
        int number;
        const char *key;
    } CAUSES[] = {
        {ENOENT, "cause.no_file"},    {EACCES, "cause.denied"},    {EISDIR, "cause.is_folder"},
        {ENOTDIR, "cause.no_folder"}, {ENOSPC, "cause.disk_full"}, {EROFS, "cause.read_only"},
        {EFBIG, "cause.too_large"},
    };
    for (size_t i = 0; i < COUNT_OF(CAUSES); i++)
        if (CAUSES[i].number == number)
            return catalog_text(language, CAUSES[i].key);
    return strerror(number);
}
