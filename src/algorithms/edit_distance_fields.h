/* What edit distance answers, and the other ways in which courses write that down. */
#ifndef ALGORITHMS_EDIT_DISTANCE_FIELDS_H
#define ALGORITHMS_EDIT_DISTANCE_FIELDS_H

#include "trace/answers.h"

/* Its tables and options. */
enum { DISTANCES, EDITS };

#define GLOBAL OWN_OPTION(0)
#define ERRORS OWN_OPTION(1)

LayoutMaker layout_of_distances;

extern const Field FIELD_DISTANCES, FIELD_LAST_ROW, FIELD_DISTANCE, FIELD_ENDS, FIELD_TRANSCRIPT;

#endif
