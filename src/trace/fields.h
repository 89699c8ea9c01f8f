/* The answer fields and folds that several algorithms share. */
#ifndef TRACE_FIELDS_H
#define TRACE_FIELDS_H

#include "trace/answers.h"

extern const Field FIELD_SHIFTS;
extern const Field FIELD_POSITIONS;
extern const Field FIELD_COMPARISONS;
extern const Field FIELD_ALIGNMENTS;

/* The events that observe_table needs. */
#define TABLE_EVENTS                                                                               \
    (EVENT_BIT(EVENT_WRITE) | EVENT_BIT(EVENT_HASH_ROLL) | EVENT_BIT(EVENT_TRANSITION))

/* The members of a Field that is the final content of a table: {.name = "pi", FROM_TABLE(PI)} */
#define FROM_TABLE(index) .table = (index), .wanted = TABLE_EVENTS, .observe = observe_table

/* Keeps the field's table, as far as its last filled cell. */
void observe_table(Answer *answer, const Problem *problem, const Event *event);

/* Lists the `shift` of each event. */
void observe_shifts(Answer *answer, const Problem *problem, const Event *event);

/* Counts the events of the search, for a field that wants one type. */
void observe_count(Answer *answer, const Problem *problem, const Event *event);

#endif
