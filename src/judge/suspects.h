/* Telling a program's mistake from its answers alone. */
#ifndef JUDGE_SUSPECTS_H
#define JUDGE_SUSPECTS_H

#include "judge/trial.h"

/* Adds to the trial's mark the mistake that, made on purpose, gives every answer that the program
 * has given so far; if there is one. On the smallest input alone, many mistakes would look alike.
 */
void suspects_name(Trial *failure, const Subject *subject);

/* The same for a run that does not end. It may run the program again. */
void suspects_name_hang(Trial *failure, Subject *subject);

#endif
