/* Reading and checking the words of a problem that is being made, for problem.c alone. They come in
 * this order, and an error names its field. */
#ifndef TRACE_PROBLEM_WORDS_H
#define TRACE_PROBLEM_WORDS_H

#include "trace/problem.h"

bool problem_read_pattern(Problem *problem, const char *given, PatternUse use, Error *error);
bool problem_read_text(Problem *problem, const char *given, TextUse use, Error *error);
bool problem_place_sentinel(Problem *problem, SentinelUse use, Error *error);
bool problem_choose_alphabets(Problem *problem, const char *given, Error *error);

/* Takes the string, which then lasts as long as the problem. */
const char *problem_keep(Problem *problem, char *string);

#endif
