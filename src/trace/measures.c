#include "trace/measures.h"

const WorkMeasure WORK_COMPARISONS = {"comparisons", EVENT_COMPARE, .is_step = true};
const WorkMeasure WORK_FALLBACKS = {"fallbacks", EVENT_FALLBACK};
const WorkMeasure WORK_HASH_ROLLS = {"hash_rolls", EVENT_HASH_ROLL, .is_step = true};
const WorkMeasure WORK_TRANSITIONS = {"transitions", EVENT_TRANSITION, .is_step = true};
const WorkMeasure WORK_SPURIOUS_HITS = {"spurious_hits", EVENT_SPURIOUS, .shows_zero = true};

const WorkMeasure *algorithm_measure(const Algorithm *algorithm, size_t index)
{
    if (index == 0 && algorithm->measures[0] == NULL)
        return &WORK_COMPARISONS;
    return index < MOST_MEASURES ? algorithm->measures[index] : NULL;
}

EventMask algorithm_steps(const Algorithm *algorithm)
{
    EventMask steps = 0;
    const WorkMeasure *measure = NULL;
    for (size_t i = 0; (measure = algorithm_measure(algorithm, i)) != NULL; i++)
        steps |= measure->is_step ? EVENT_BIT(measure->type) : 0;
    return steps;
}
