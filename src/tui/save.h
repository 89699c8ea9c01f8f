/* The dialog that saves a file: a run as a JSON trace, or a sheet. */
#ifndef TUI_SAVE_H
#define TUI_SAVE_H

#include "trace/recording.h"
#include "tui/dialog.h"

/* Asks for a file name until the trace is written, and asks before it replaces a file. Returns the
 * name as a new string, or NULL if the user backs out. */
char *save_trace(Backdrop backdrop, const Recording *recording);

/* The same for a blank answer sheet, of that algorithm. */
char *save_sheet(Backdrop backdrop, const Algorithm *algorithm, const char *text);

#endif
