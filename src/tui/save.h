/* The dialog that saves a run as a JSON trace. */
#ifndef TUI_SAVE_H
#define TUI_SAVE_H

#include "trace/recording.h"
#include "tui/dialog.h"

/* Asks for a file name until the trace is written, and asks before it replaces a file. Returns the
 * name as a new string, or NULL if the user backs out. */
char *save_trace(Backdrop backdrop, const Recording *recording);

#endif
