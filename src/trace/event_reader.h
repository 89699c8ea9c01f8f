/* One event from its JSON object, before the problem that it belongs to is known. */
#ifndef TRACE_EVENT_READER_H
#define TRACE_EVENT_READER_H

#include "trace/algorithm.h"
#include "trace/members.h"

/* The names of tables in the order met. No algorithm has so many, so once the list is full it
 * holds a wrong name, and later ones do not matter. */
typedef struct {
    char *at[MOST_TABLES + 1];
    size_t count;
} TableNames;

/* The event's `table` is an index into `tables`, which gains any new name. */
bool event_from_members(Event *event, const Members *members, TableNames *tables, Error *error);

void table_names_free(TableNames *tables);

#endif
