/* How an answer field is put to a student, from the catalog entries
 *
 *   field.NAME.title        a few words: "The prefix function π"
 *   field.NAME.question     what to fill in
 *   field.NAME.convention   how to count and write it
 *
 * An entry with .ALGORITHM added takes the plain one's place for that algorithm. Their gaps are
 * those of problem_scope (see trace/variants.h). No entry gives any part of the answer away, nor
 * says how it is laid out. */
#ifndef HOMEWORK_SHEET_FIELD_WORDS_H
#define HOMEWORK_SHEET_FIELD_WORDS_H

#include "trace/answers.h"

typedef enum { WORDING_TITLE, WORDING_QUESTION, WORDING_CONVENTION } Wording;

void field_add_words(Buffer *out, const Voice *voice, const Problem *problem, const Field *field,
                     Wording wording);

/* The same, with its gaps. */
const char *field_template(const Voice *voice, const Algorithm *algorithm, const Field *field,
                           Wording wording);

/* What holds for all of a problem's questions, from field.given.ALGORITHM: how symbols count as
 * numbers, which rules are used, where the search stops. Often nothing. */
void field_add_givens(Buffer *out, const Voice *voice, const Problem *problem);

/* A word of the input, as a task shows it. The symbols are the problem's. */
typedef struct {
    const char *name;
    Symbols symbols;
} GivenWord;

typedef ARRAY(GivenWord) GivenWords;

/* The text if there is one and it is wanted, each pattern, and the alphabet if it was given. The
 * caller frees `at`. */
GivenWords given_words(const Problem *problem, const Voice *voice, bool wants_text);

#endif
