/* Errors. A function that can fail takes an Error last, fills it in, and returns false or NULL.
 * The message is safe to print, whatever a user put into the values that it quotes. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include "base/catalog.h"

enum { ERROR_MESSAGE_SIZE = 1024 };

typedef struct Progress Progress;
typedef struct ProgressDisplay ProgressDisplay;

/* A plain value: start with {.language = …} and free nothing. It is a call's one way back to the
 * user, so it also says where progress goes (see progress.h). */
typedef struct {
    Language language;
    const ProgressDisplay *progress; /* may be NULL */
    char message[ERROR_MESSAGE_SIZE];
    const char *field; /* the input to mend, such as "pattern" or "radix"; may be NULL */
} Error;

/* Sets the message to a catalog entry. `args` may be NULL. Long texts in them are shortened. */
void error_set(Error *error, const char *key, const Arg *args);

/* Adds a further sentence, such as a way out. */
void error_append(Error *error, const char *key, const Arg *args);

/* Puts "place: " in front of the message, or "place:line: " if `line` is not 0. */
void error_locate(Error *error, const char *place, size_t line);

/* Adds the name nearest to `given` if one is near, and otherwise the whole list. */
void error_suggest(Error *error, const char *given, const char *const *names, size_t count);

/* Sets *index to the place of `given` among `names`. If it has none, leaves *index alone and fails
 * with that catalog entry and a suggestion. */
bool choose_name(const char *given, const char *const *names, size_t count, size_t *index,
                 const char *key, const Arg *args, Error *error);

/* An errno in words: the usual ones in the language, whether or not its locale is installed. */
const char *error_cause(Language language, int number);

/* error_set that returns false, for `return fail(…)`. */
static inline bool fail(Error *error, const char *key, const Arg *args)
{
    error_set(error, key, args);
    return false;
}

/* Names the field of an error that has been set, and returns false: `ok || blame(error, "text")`.
 */
static inline bool blame(Error *error, const char *field)
{
    error->field = field;
    return false;
}

#define FAIL(error, key, ...) fail(error, key, ARGS(__VA_ARGS__))

#endif
