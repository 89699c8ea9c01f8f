/* The matches of several patterns, as programs print them:
 *
 *   2 7        a line for each pattern, in their order; an empty one, −1 or "none" for no match
 *   he: 2 7    lines that name their pattern, in any order and as often as they like
 *   2 he
 *
 * or the same as a language prints it: [[2, 7], []], {'he': [2, 7]} or [(2, 'he'), (7, 'he')].
 */
#ifndef JUDGE_SETS_H
#define JUDGE_SETS_H

#include "judge/trial.h"

/* Adds them to the trial's `got` as members of one set (see set_member), or condemns it. */
void sets_read(Trial *trial, const char *text, const Voice *voice);

#endif
