/* The built-in lessons are the assets lessons/LANGUAGE/NN-NAME, in the order of NN. */
#include "lesson/lesson.h"

#include "base/assets.h"
#include "base/integers.h"
#include "base/whole_text.h"
#include "lesson/reader.h"
#include "lesson/script/script.h"

#include <string.h>

static const Asset *asset_of(Language language, size_t index)
{
    char folder[sizeof "lessons/xx/"];
    snprintf(folder, sizeof folder, "lessons/%s/", language_code(language));
    for (const Asset *asset = ASSETS; asset->path != NULL; asset++)
        if (strncmp(asset->path, folder, strlen(folder)) == 0 && index-- == 0)
            return asset;
    return NULL;
}

size_t lesson_count(void)
{
    size_t count = 0;
    while (asset_of(LANGUAGE_EN, count) != NULL)
        count++;
    return count;
}

const char *lesson_name(size_t index)
{
    return strchr(asset_of(LANGUAGE_EN, index)->path, '-') + 1;
}

/* In English, if it has not been translated. */
static const char *source_of(Language language, size_t index)
{
    const Asset *english = asset_of(LANGUAGE_EN, index);
    Buffer path = {0};
    buffer_add_format(&path, "lessons/%s%s", language_code(language), strrchr(english->path, '/'));
    const char *translated = asset_find(buffer_text(&path));
    buffer_free(&path);
    return translated != NULL ? translated : english->text;
}

void lesson_add_title(Buffer *out, const Voice *voice, size_t index)
{
    char *text = copy_string(source_of(voice->language, index));
    Script script = script_start(text);
    Item version = script_next(&script);
    Item title = script_next(&script);
    template_expand(out, voice, buffer_text(&title.text), scope_of_args(NULL));
    item_free(&title);
    item_free(&version);
    free(text);
}

size_t lesson_named(const char *name)
{
    size_t index = 0;
    while (index < lesson_count() && strcmp(lesson_name(index), name) != 0)
        index++;
    return index;
}

/* The first lesson with an example of the algorithm is the one that introduces it. lesson_count()
 * if there is none. */
static size_t lesson_teaching(const char *algorithm)
{
    Buffer setting = {0};
    buffer_add_format(&setting, " algorithm: %s\n", algorithm);
    size_t index = 0;
    while (index < lesson_count() &&
           strstr(source_of(LANGUAGE_EN, index), buffer_text(&setting)) == NULL)
        index++;
    buffer_free(&setting);
    return index;
}

bool lesson_is_named(const char *name)
{
    return lesson_named(name) < lesson_count();
}

static size_t lesson_meant(const char *name)
{
    int64_t number = 0;
    if (parse_integer(name, 1, (int64_t)lesson_count(), &number))
        return (size_t)number - 1;
    return lesson_is_named(name) ? lesson_named(name) : lesson_teaching(name);
}

const char *lesson_source(const char *name, Language language, Error *error)
{
    const size_t count = lesson_count();
    const size_t index = lesson_meant(name);
    if (index < count)
        return source_of(language, index);
    const char **names = allocate(count, sizeof *names);
    for (size_t i = 0; i < count; i++)
        names[i] = lesson_name(i);
    error_set(error, "lesson.unknown", ARGS(STR("name", name)));
    error_suggest(error, name, names, count);
    free(names);
    return NULL;
}

static Show *parse_and_free(char *text, const char *name, const Voice *voice, Error *error)
{
    Show *show = text != NULL ? lesson_parse(text, name, voice, error) : NULL;
    free(text);
    return show;
}

Show *lesson_read(Source *source, const Voice *voice, Error *error)
{
    return parse_and_free(source_read_document(source, error), source_name(source), voice, error);
}

Show *lesson_open(const char *name, const Voice *voice, Error *error)
{
    const char *text = lesson_source(name, voice->language, error);
    Show *show = text != NULL ? parse_and_free(copy_string(text), name, voice, error) : NULL;
    const size_t next = lesson_meant(name) + 1;
    if (show != NULL && next < lesson_count())
        show_set_sequel(show, lesson_name(next));
    return show;
}
