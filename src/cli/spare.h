/* A slip of the hand must not put a command's output in the place of what it reads. */
#ifndef CLI_SPARE_H
#define CLI_SPARE_H

#include "cli/arguments.h"

/* Fails, naming the file, if an output is one of the files that the command line names as an
 * input, by whatever path, or if both outputs are one file. A gradebook may be filled in where it
 * is, since that keeps all else in it. */
bool spare_inputs(const Arguments *arguments, Error *error);

#endif
