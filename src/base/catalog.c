#include "base/catalog.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { KEY_SIZE = 160 };

static int compare_entries(const void *left, const void *right)
{
    const CatalogEntry *a = left;
    const CatalogEntry *b = right;
    const int by_key = strcmp(a->key, b->key);
    return by_key != 0 ? by_key : strcmp(a->language, b->language);
}

static const char *find_in(const char *language, const char *key)
{
    const CatalogEntry wanted = {.key = key, .language = language};
    const CatalogEntry *entry =
        bsearch(&wanted, CATALOG, CATALOG_SIZE, sizeof wanted, compare_entries);
    return entry != NULL ? entry->text : NULL;
}

const char *catalog_find(Language language, const char *key)
{
    const char *text = find_in(language_code(language), key);
    return text != NULL ? text : find_in("common", key);
}

const char *catalog_findf(Language language, const char *key_format, ...)
{
    char key[KEY_SIZE];
    va_list arguments;
    va_start(arguments, key_format);
    vsnprintf(key, sizeof key, key_format, arguments);
    va_end(arguments);
    return catalog_find(language, key);
}

const char *catalog_text(Language language, const char *key)
{
    const char *text = catalog_find(language, key);
    return text != NULL ? text : key;
}

static Value look_up_arg(const void *context, const Reference *reference)
{
    for (const Arg *arg = context; arg != NULL && arg->name != NULL; arg++)
        if (reference->subscript_count == 0 && strcmp(arg->name, reference->name) == 0)
            return arg->value;
    return UNKNOWN_VALUE;
}

Scope scope_of_args(const Arg *args)
{
    return (Scope){.look_up = look_up_arg, .context = args};
}

void say(Buffer *out, const Voice *voice, const char *key, const Arg *args)
{
    template_expand(out, voice, catalog_text(voice->language, key), scope_of_args(args));
}

void say_next(Buffer *out, const Voice *voice, const char *key, const Arg *args)
{
    buffer_separate(out, " ");
    say(out, voice, key, args);
}
