/* The answer fields that several algorithms share, and short ways to declare others. */
#ifndef TRACE_FIELDS_H
#define TRACE_FIELDS_H

#include "trace/answers.h"

extern const Field FIELD_SHIFTS;
extern const Field FIELD_POSITIONS;
extern const Field FIELD_MATCH_COUNT;
extern const Field FIELD_COMPARISONS;
extern const Field FIELD_ALIGNMENTS;
extern const Field FIELD_ALIGNMENT_COUNT;

/* The members of a Field for each source: {.name = "h", FROM_VARIABLE('h')} */
#define FROM_TABLE(index)                                                                          \
    .source = SOURCE_TABLE, .table = (index),                                                      \
    .wanted = EVENT_BIT(EVENT_WRITE) | EVENT_BIT(EVENT_HASH_ROLL) | EVENT_BIT(EVENT_TRANSITION)

#define FROM_VARIABLE(letter)                                                                      \
    .shape = FIELD_IS_NUMBER, .source = SOURCE_VARIABLE, .variable = (letter),                     \
    .wanted = EVENT_BIT(EVENT_ASSIGN)

#define FROM_COUNT_OF(in_phase, type)                                                              \
    .shape = FIELD_IS_NUMBER, .phase = (in_phase), .source = SOURCE_COUNT, .wanted = EVENT_BIT(type)

#define FROM_SHIFTS_OF(type)                                                                       \
    .shape = FIELD_IS_SET, .meaning = MEANS_SHIFT, .phase = PHASE_SEARCH, .source = SOURCE_SHIFTS, \
    .layout = layout_by_window, .wanted = EVENT_BIT(type)

#endif
