/* The trace bus: runs an algorithm and carries its events to a listener.
 *
 * A run may have to end anywhere: at the first match, at a limit, when a disk is full. Checking
 * for that in every loop would bury the listings, so the bus ends the run itself, with longjmp.
 * An algorithm therefore owns nothing: it takes its tables from bus_table (see emit.h). */
#ifndef TRACE_BUS_H
#define TRACE_BUS_H

#include "trace/problem.h"

typedef struct {
    /* Hears the events of the `wanted` types, and returns false to end the run there. */
    bool (*listen)(void *context, const Event *event);

    /* Usually NULL. May change the outcome (`holds`, `to` or `value`) of a wanted event before it
     * is heard, and the algorithm goes on from the changed outcome: this is how a mistake is made
     * on purpose. An outcome that the algorithm uses as an index must stay within its range. */
    void (*meddle)(void *context, Event *event);

    void *context;
    EventMask wanted;
} Listener;

/* Fails only if the run has more than `event_limit` events (see base/limits.h). `tally`, unless
 * NULL, gets the counts of all events, wanted or not: with {0} as the listener, they are only
 * counted, which is much faster than hearing them. */
bool bus_run(const Problem *problem, Listener listener, size_t event_limit, Tally *tally,
             Error *error);

#endif
