/* The command line, taken apart. Flags may stand anywhere, and have to be spelt in full: an
 * abbreviation that works today could turn ambiguous in a later release. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "base/error.h"
#include "base/memory.h"
#include "cli/flags.h"
#include "show/deck.h"

/* Borrows its strings from argv. */
typedef struct {
    const char *command;           /* the first word that is no flag, or NULL */
    ARRAY(const char *) operands;  /* the words after it */
    const char *flags[FLAG_TOTAL]; /* NULL if not given; "yes" for a switch */

    /* Each at its index in input_at. flags[FLAG_OPTIONS] is the name of the first one given. */
    const char *options[MOST_INPUTS];
    ARRAY(const char *) patterns; /* of each -p; several only where an algorithm takes them */

    /* The display flags, with their defaults, once display_read has checked them. */
    Voice voice;
    DeckPlan plan;
    Size size;
} Arguments;

/* Also sets the language of the voice and of the error. Call arguments_free afterwards, whether or
 * not it succeeds. */
bool arguments_parse(Arguments *arguments, int argc, char **argv, Error *error);

void arguments_free(Arguments *arguments);

/* NULL past the last. */
const char *arguments_operand(const Arguments *arguments, size_t index);

/* That of the first operand which names one, or NULL. */
const Algorithm *arguments_algorithm(const Arguments *arguments);

/* These leave the result alone if the flag was not given. */
bool arguments_number(const Arguments *arguments, Flag flag, int64_t low, int64_t high,
                      int64_t *number, Error *error);
bool arguments_choice(const Arguments *arguments, Flag flag, const char *const *choices,
                      size_t count, size_t *choice, Error *error);

/* The first of these flags that was given, or FLAG_TOTAL. */
Flag arguments_first_of(const Arguments *arguments, FlagSet flags);

/* Fails if one of these flags was given, saying that it does not go with `what`. */
bool arguments_refuse(const Arguments *arguments, FlagSet flags, const char *what, Error *error);

#endif
