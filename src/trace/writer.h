/* Writing a JSON trace: one event on a line, and the same bytes for the same events.
 * A failed write shows in ferror(out), where output_finish looks. */
#ifndef TRACE_WRITER_H
#define TRACE_WRITER_H

#include "trace/recording.h"

#include <stdio.h>

/* Runs the problem and writes its events as they come. A run over the limit fails before anything
 * is written. */
bool trace_write_run(FILE *out, const Problem *problem, Error *error);

void trace_write_recording(FILE *out, const Recording *recording);

/* Adds one event as a trace has it, without a line end. */
void trace_add_event(Buffer *out, const Problem *problem, const Event *event);

#endif
