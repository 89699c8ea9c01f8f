/* What the tests of `judge` share. */
#ifndef SUPPORT_JUDGING_H
#define SUPPORT_JUDGING_H

#include "support/shell.h"

#define PROGRAMS "\"$ROOT/tests/data/programs\""
#define SUMMARY "| jq -cj '.smallest | [.reason, .diagnosis, .pattern, .text, .expected, .got]'"

/* A group's setup. Gives ./searcher, and the manual's example as ./mine. */
int build_programs(void **unused_state);

/* The SUMMARY of judging the command has that part. */
void check_verdict(const char *options, const char *command, const char *expected);

#endif
