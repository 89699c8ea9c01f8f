/* Reading what a program has printed: its matches, any other field, or a trace. */
#ifndef JUDGE_OUTPUT_H
#define JUDGE_OUTPUT_H

#include "judge/trial.h"

/* Takes any bytes. The trial has been asked for the brief's first field. Several fields take a line
 * each, and the last all that is left. */
void output_judge(Trial *trial, const Brief *brief, const Buffer *output, const Voice *voice);

#endif
