/* A recording made ready for stepping: any moment of it can be reached in the same short time.
 *
 * A step is a number of events that have happened, from 0 to the length. The timeline keeps the
 * state at every 256th step and folds the rest; for each table it keeps the events that filled it,
 * ordered by cell, so that a binary search tells what a cell held at any step. With the events
 * themselves, that is under 30 bytes for each event. */
#ifndef TRACE_TIMELINE_H
#define TRACE_TIMELINE_H

#include "trace/recording.h"
#include "trace/state.h"

typedef struct Timeline Timeline;

/* Takes over the recording, and leaves it empty. */
Timeline *timeline_create(Recording *recording);

/* Of a live run. */
Timeline *timeline_run(const ProblemSpec *spec, Error *error);

/* Accepts NULL. */
void timeline_free(Timeline *timeline);

const Recording *timeline_recording(const Timeline *timeline);
const Problem *timeline_problem(const Timeline *timeline);
size_t timeline_length(const Timeline *timeline);

/* For an index below the length. */
const Event *timeline_event(const Timeline *timeline, size_t index);

/* Of the whole run. */
const Tally *timeline_tally(const Timeline *timeline);

State timeline_state(const Timeline *timeline, size_t step);

/* What a cell (see tables.h) holds at a step. False if it is not filled yet, or does not exist. */
bool timeline_cell(const Timeline *timeline, int table, Index cell, size_t step, int64_t *value);

/* A table with a row for each round may have room for more than the run needs. Of any other, all
 * rows count. */
Index timeline_rows_used(const Timeline *timeline, int table);

/* Whether any cell of the table is filled by that step. */
bool timeline_has_begun(const Timeline *timeline, int table, size_t step);

/* Whether a match, or a spurious hit, has been reported at that shift by that step. */
bool timeline_has_match(const Timeline *timeline, Index shift, size_t step);
bool timeline_has_spurious(const Timeline *timeline, Index shift, size_t step);

/* The length of the latest match that has been reported at that shift by that step, or 0. */
Index timeline_match_length(const Timeline *timeline, Index shift, size_t step);

/* Whether a match reported by that step covers the text's symbol at `index`. */
bool timeline_is_covered(const Timeline *timeline, Index index, size_t step);

/* The index of the event that is the landmark of that rank, from 0; the length if there is none. */
size_t timeline_landmark(const Timeline *timeline, Landmark landmark, size_t rank);

#endif
