#include "trace/bus.h"

#include "base/progress.h"
#include "trace/emit.h"

#include <setjmp.h>

/* The limit and the clock are looked at no less often than this. */
enum { EVENTS_BETWEEN_PAUSES = 1000 * 1000 };

typedef struct BusRun {
    const Problem *problem;
    Listener listener;
    size_t limit;
    Tally tally;   /* as of the last pause */
    int32_t share; /* how many events of each type were then allowed before the next */
    bool over_limit;
    Progress progress;
    ARRAY(void *) tables;
    jmp_buf exit;
} BusRun;

static _Noreturn void end_run(const Bus *bus)
{
    longjmp(bus->run->exit, 1);
}

int64_t bus_deliver(Bus *bus, Event *event)
{
    const Listener *listener = &bus->run->listener;
    if (listener->wanted & EVENT_BIT(event->type)) {
        if (listener->meddle != NULL)
            listener->meddle(listener->context, event);
        if (!listener->listen(listener->context, event))
            end_run(bus);
    }
    if (event->type == EVENT_MATCH && bus->run->problem->first)
        end_run(bus);
    return event->value;
}

/* Adds to the tally what each type has used of its share, and gives it a new one. */
static void settle(Bus *bus, int32_t share)
{
    BusRun *run = bus->run;
    for (EventType type = 0; type < EVENT_TYPE_COUNT; type++) {
        run->tally.events[bus->phase][type] += (uint32_t)(run->share - bus->until_pause[type]);
        bus->until_pause[type] = share;
    }
    run->share = share;
}

/* All shares together stay within the limit, so near it every event comes here. */
void bus_pause(Bus *bus, EventType type)
{
    BusRun *run = bus->run;
    bus->until_pause[type]++; /* this event has yet to be allowed */
    settle(bus, 0);
    const size_t done =
        tally_of_phase(&run->tally, PHASE_PREPROCESS) + tally_of_phase(&run->tally, PHASE_SEARCH);
    run->over_limit = done == run->limit;
    if (run->over_limit)
        end_run(bus);
    progress_report(&run->progress, done / EVENTS_BETWEEN_PAUSES);
    run->tally.events[bus->phase][type]++;
    const size_t left = run->limit - done - 1;
    settle(bus, (int32_t)((left < EVENTS_BETWEEN_PAUSES ? left : EVENTS_BETWEEN_PAUSES) /
                          EVENT_TYPE_COUNT));
}

void *bus_room(Bus *bus, Index count, size_t item_size)
{
    void *room = allocate((size_t)count, item_size);
    ARRAY_PUSH(&bus->run->tables, room);
    return room;
}

int64_t *bus_table(Bus *bus, Index cells)
{
    return bus_room(bus, cells, sizeof(int64_t));
}

bool bus_is_meddled_with(const Bus *bus)
{
    return bus->run->listener.meddle != NULL;
}

void bus_begin_search(Bus *bus)
{
    if (!problem_searches(bus->run->problem))
        end_run(bus);
    settle(bus, 0);
    bus->phase = PHASE_SEARCH;
}

/* A function of its own, so that no local variable is changed between setjmp and longjmp. */
static void run_to_any_end(Bus *bus)
{
    if (setjmp(bus->run->exit) == 0)
        bus->run->problem->algorithm->run(bus, bus->run->problem);
}

static bool fail_at_limit(const Bus *bus, Error *error)
{
    error_set(error, "limit.events", ARGS(NUM("limit", bus->run->limit)));
    const Procedure *procedure = problem_procedure(bus->run->problem, bus->phase, EVENT_LAST_LINE);
    Buffer key = {0};
    buffer_add_format(&key, "%s.way_out", procedure != NULL ? procedure->name : "");
    const bool has_own_advice = catalog_find(error->language, buffer_text(&key)) != NULL;
    error_append(error, has_own_advice ? buffer_text(&key) : "limit.way_out",
                 ARGS(NUM("limit", bus->run->limit)));
    buffer_free(&key);
    return false;
}

bool bus_run(const Problem *problem, Listener listener, size_t event_limit, Tally *tally,
             Error *error)
{
    BusRun run = {.problem = problem,
                  .listener = listener,
                  .limit = event_limit,
                  .progress = progress_start(error, "progress.events")};
    Bus bus = {.phase = PHASE_PREPROCESS,
               .delivered = listener.wanted | (problem->first ? EVENT_BIT(EVENT_MATCH) : 0),
               .run = &run};
    run_to_any_end(&bus);
    settle(&bus, 0);
    progress_finish(&run.progress);
    for (size_t i = 0; i < run.tables.count; i++)
        free(run.tables.at[i]);
    free(run.tables.at);
    if (tally != NULL)
        *tally = run.tally;
    return !run.over_limit || fail_at_limit(&bus, error);
}
