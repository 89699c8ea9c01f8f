/* The names in a teacher's formulas that belong to no moment of a run: functions and answers.
 * Lessons and the conditions of invented inputs share them.
 *
 *   count(x)               the length of a word or list; a VALUE_COUNT stands for such a list
 *   border(x)  symbols(x)  the length of a word's longest border; its different symbols
 *   σ(x)  sigma(x)         the length of the longest prefix of P that ends it
 *   number(x)  hash(x)     a word as a number; that under the modulus
 *   prime(k)               the largest prime up to k */
#ifndef EXPLAIN_RUN_NAMES_H
#define EXPLAIN_RUN_NAMES_H

#include "base/formula.h"
#include "trace/answers.h"

/* The function's name in ASCII, or NULL if there is no such function. */
const char *function_named(const char *name);

/* Whether it names one, and has one argument. A bare `count` or `symbols` is something else. */
bool calls_function(const Reference *reference);

/* Unknown for any other reference, and for an argument that does not suit the function. */
Value function_look_up(const Problem *problem, const Reference *reference);

/* Words that have been made for values to borrow. */
typedef ARRAY(Symbols) WordStore;

void word_store_free(WordStore *words);

/* An answer that is a number; or of a list or set whose first cell is called `first`, all of it, a
 * cell or a stretch. A list borrows the answer, and a word the store. */
Value answer_look_up(const Problem *problem, const Answer *answer, Index first,
                     const Reference *reference, WordStore *words);

#endif
