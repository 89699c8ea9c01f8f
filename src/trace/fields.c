#include "trace/fields.h"

#include "trace/tables.h"

void observe_table(Answer *answer, const Problem *problem, const Event *event)
{
    const TableCell filled = cell_filled_by(problem, event);
    if (filled.table != answer->field->table)
        return;
    while (answer->values.count <= (size_t)filled.cell)
        ARRAY_PUSH(&answer->values, 0);
    answer->values.at[filled.cell] = event->value;
}

void observe_shifts(Answer *answer, const Problem *problem, const Event *event)
{
    (void)problem;
    ARRAY_PUSH(&answer->values, event->shift);
}

void observe_count(Answer *answer, const Problem *problem, const Event *event)
{
    (void)problem;
    answer->values.at[0] += event->phase == PHASE_SEARCH;
}

static void observe_positions(Answer *answer, const Problem *problem, const Event *event)
{
    (void)problem;
    ARRAY_PUSH(&answer->values, event->shift + 1);
}

static void observe_alignments(Answer *answer, const Problem *problem, const Event *event)
{
    (void)problem;
    Numbers *shifts = &answer->values;
    const Index shift = event->i - event->j;
    if (event->phase == PHASE_SEARCH &&
        (shifts->count == 0 || shifts->at[shifts->count - 1] != shift))
        ARRAY_PUSH(shifts, shift);
}

const Field FIELD_SHIFTS = {.name = "shifts",
                            .shape = FIELD_IS_SET,
                            .phase = PHASE_SEARCH,
                            .wanted = EVENT_BIT(EVENT_MATCH),
                            .observe = observe_shifts};

const Field FIELD_POSITIONS = {.name = "positions",
                               .shape = FIELD_IS_SET,
                               .phase = PHASE_SEARCH,
                               .wanted = EVENT_BIT(EVENT_MATCH),
                               .observe = observe_positions};

const Field FIELD_COMPARISONS = {.name = "comparisons",
                                 .shape = FIELD_IS_NUMBER,
                                 .phase = PHASE_SEARCH,
                                 .wanted = EVENT_BIT(EVENT_COMPARE),
                                 .observe = observe_count};

const Field FIELD_ALIGNMENTS = {.name = "alignments",
                                .shape = FIELD_IS_LIST,
                                .phase = PHASE_SEARCH,
                                .first_index = 1,
                                .wanted = EVENT_BIT(EVENT_COMPARE),
                                .observe = observe_alignments};
