/* Checking the flags that say how things are shown, for arguments.c. */
#ifndef CLI_DISPLAY_H
#define CLI_DISPLAY_H

#include "cli/arguments.h"

/* Sets the language of the voice and of the error. */
bool display_read_language(Arguments *arguments, Error *error);

/* Sets the rest of the voice, the plan and the size. */
bool display_read(Arguments *arguments, Error *error);

#endif
