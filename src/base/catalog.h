/* Every word that matchtrace shows, by key and language.
 *
 * The entries are the files in assets/catalog/, which the build turns into a sorted table. Each
 * is a template (see template.h). Those in common/, such as formulas, serve every language. */
#ifndef BASE_CATALOG_H
#define BASE_CATALOG_H

#include "base/template.h"

typedef struct {
    const char *key;
    const char *language; /* a language code, or "common" */
    const char *text;
} CatalogEntry;

/* Generated; sorted by key, then language. */
extern const CatalogEntry CATALOG[];
extern const size_t CATALOG_SIZE;

/* The entry as it is written, or NULL. The second form builds the key as printf would. */
const char *catalog_find(Language language, const char *key);
const char *catalog_findf(Language language, const char *key_format, ...) PRINTF_LIKE(2, 3);

/* For an entry without gaps that must exist. Gives the key itself if it does not. */
const char *catalog_text(Language language, const char *key);

/* A value for a gap. A list of them ends with a NULL name; SAY and FAIL see to that. */
typedef struct {
    const char *name;
    Value value;
} Arg;

#define NUM(name, n) ((Arg){name, {.kind = VALUE_COUNT, .number = (int64_t)(n)}})
#define STR(name, string) ((Arg){name, value_text(string)})
#define SYM(name, s) ((Arg){name, value_symbol(s, 0)})
#define VAL(name, value) ((Arg){name, value})
#define ARGS(...) ((const Arg[]){__VA_ARGS__, {0}})

/* The scope in which each of `args`, which may be NULL, has its value. */
Scope scope_of_args(const Arg *args);

/* Adds the entry with its gaps filled from `args`, which may be NULL. */
void say(Buffer *out, const Voice *voice, const char *key, const Arg *args);

/* The same as a further sentence: after a space, unless it is the first. */
void say_next(Buffer *out, const Voice *voice, const char *key, const Arg *args);

/* SAY(&line, voice, "frame.slide", NUM("slide", 3), NUM("count", 9)) */
#define SAY(out, voice, key, ...) say(out, voice, key, ARGS(__VA_ARGS__))

#endif
