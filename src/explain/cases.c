#include "explain/cases.h"

#include <string.h>

const Case *case_named(const Procedure *procedure, const char *name)
{
    for (const Case *each = procedure->cases; each != NULL && each->name != NULL; each++)
        if (strcmp(each->name, name) == 0)
            return each;
    return NULL;
}

static const Procedure *procedure_at(const Timeline *timeline, size_t index)
{
    const Event *event = timeline_event(timeline, index);
    return problem_procedure(timeline_problem(timeline), event->phase, event->line);
}

bool case_concerns(const Case *wanted, const Event *event)
{
    return event->line == wanted->line && (wanted->types & EVENT_BIT(event->type)) != 0;
}

bool case_holds(const Case *wanted, const Moment *moment)
{
    return wanted != NULL && case_concerns(wanted, moment->event) &&
           value_holds(formula_evaluate(wanted->condition, moment_scope(moment)));
}

static bool holds(const Timeline *timeline, size_t index, const Case *wanted)
{
    const Moment moment = moment_after(timeline, index);
    return case_holds(wanted, &moment);
}

size_t case_find(const Timeline *timeline, const Procedure *procedure, const Case *wanted,
                 size_t from, size_t end)
{
    for (size_t index = from; index < end; index++)
        if (case_concerns(wanted, timeline_event(timeline, index)) &&
            strcmp(procedure_at(timeline, index)->name, procedure->name) == 0 &&
            holds(timeline, index, wanted))
            return index;
    return end;
}

const Case *case_at(const Timeline *timeline, size_t index)
{
    const Case *each = procedure_at(timeline, index)->cases;
    for (; each != NULL && each->name != NULL; each++)
        if (case_concerns(each, timeline_event(timeline, index)) && holds(timeline, index, each))
            return each;
    return NULL;
}
