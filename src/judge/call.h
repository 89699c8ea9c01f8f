/* Handing a program its input: {pattern}, {text}, {m} and {n} in its words or standard input.
 *
 * Where there are several patterns, a word with {pattern} is repeated for each, and on standard
 * input it gives a line for each. {patterns} has spaces between them, and {k} is their number. */
#ifndef JUDGE_CALL_H
#define JUDGE_CALL_H

#include "judge/terms.h"

typedef enum { NAME_PATTERN, NAME_TEXT, NAME_M, NAME_N, NAME_PATTERNS, NAME_K, NAME_COUNT } Name;

/* Whether the terms put that part of the input anywhere. */
bool terms_mention(const Terms *terms, Name name);

/* Whether they place nothing, so that pattern and text follow the command. */
bool terms_append_input(const Terms *terms);

/* Whether the word is one of those names in braces, and no more. */
bool word_is_placeholder(const char *word);

/* Fails if the template of the standard input has a name in braces that is none of them. */
bool terms_check_template(const Terms *terms, Error *error);

typedef struct {
    Strings words; /* the last is NULL */
    Buffer input;
} Invocation;

Invocation call_make(const Terms *terms, const Problem *problem);
void call_free(Invocation *call);

/* Adds the call as a shell would take it. */
void call_add_command(Buffer *out, const Invocation *call);

/* Adds the words with spaces between them, quoted for a shell and safe to print. */
void words_add_command(Buffer *out, const Strings *words);

#endif
