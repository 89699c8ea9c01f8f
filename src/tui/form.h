/* The form in which algorithm, text, pattern and options are edited. */
#ifndef TUI_FORM_H
#define TUI_FORM_H

#include "trace/timeline.h"
#include "tui/dialog.h"

/* Starts from `spec`, which may lack a pattern, and may have options for other algorithms. Stays
 * open, saying what is wrong, until its contents run. NULL if the user backs out. */
Timeline *form_ask(Backdrop backdrop, const ProblemSpec *spec);

/* Runs `spec` as it is, and opens the form only if that fails. */
Timeline *form_ask_if_needed(Backdrop backdrop, const ProblemSpec *spec);

#endif
