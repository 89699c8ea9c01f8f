/* --help, made from the tables of commands, flags and algorithms. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/command.h"

/* To standard output. With a `command` of NULL, the overview. */
bool help_print(const Command *command, const Voice *voice, Error *error);

#endif
