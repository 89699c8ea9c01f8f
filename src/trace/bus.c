#include "trace/bus.h"

#include "base/progress.h"
#include "trace/emit.h"

#include <setjmp.h>

/* The limit and the clock are looked at only this often. */
enum { EVENTS_BETWEEN_PAUSES = 1000 * 1000 };

typedef struct BusRun {
    const Problem *problem;
    Listener listener;
    size_t limit;
    size_t allowed; /* events that have been, or may be before the next pause */
    bool over_limit;
    Progress progress;
    ARRAY(int64_t *) tables;
    jmp_buf exit;
} BusRun;

static _Noreturn void end_run(const Bus *bus)
{
    longjmp(bus->run->exit, 1);
}

int64_t bus_deliver(Bus *bus, Event event)
{
    const Listener *listener = &bus->run->listener;
    event.phase = bus->phase;
    if (listener->wanted & EVENT_BIT(event.type)) {
        if (listener->meddle != NULL)
            listener->meddle(listener->context, &event);
        if (!listener->listen(listener->context, &event))
            end_run(bus);
    }
    if (event.type == EVENT_MATCH && bus->run->problem->first)
        end_run(bus);
    return event.value;
}

void bus_pause(Bus *bus)
{
    BusRun *run = bus->run;
    const size_t left = run->limit - run->allowed;
    run->over_limit = left == 0;
    if (run->over_limit)
        end_run(bus);
    progress_report(&run->progress, run->allowed / EVENTS_BETWEEN_PAUSES);
    bus->until_pause = left < EVENTS_BETWEEN_PAUSES ? left : EVENTS_BETWEEN_PAUSES;
    run->allowed += bus->until_pause;
}

int64_t *bus_table(Bus *bus, Index cells)
{
    int64_t *table = allocate((size_t)cells, sizeof *table);
    ARRAY_PUSH(&bus->run->tables, table);
    return table;
}

void bus_begin_search(Bus *bus)
{
    if (!problem_searches(bus->run->problem))
        end_run(bus);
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
    progress_finish(&run.progress);
    for (size_t i = 0; i < run.tables.count; i++)
        free(run.tables.at[i]);
    free(run.tables.at);
    if (tally != NULL)
        *tally = bus.tally;
    return !run.over_limit || fail_at_limit(&bus, error);
}
