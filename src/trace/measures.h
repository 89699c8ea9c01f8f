/* The measures of a search's work. An algorithm lists its own, and may define a new one. */
#ifndef TRACE_MEASURES_H
#define TRACE_MEASURES_H

#include "trace/algorithm.h"

struct WorkMeasure {
    const char *name; /* in JSON, and in the catalogs after "measure." */
    EventType type;   /* it counts the search's events of this type */

    /* Races count the steps, and a student's trace has to have them. The rest are setbacks. */
    bool is_step;
    bool shows_zero; /* worth a bar even at 0, once the search has done more than compare */
};

extern const WorkMeasure WORK_COMPARISONS;
extern const WorkMeasure WORK_FALLBACKS;
extern const WorkMeasure WORK_HASH_ROLLS;
extern const WorkMeasure WORK_TRANSITIONS;
extern const WorkMeasure WORK_SPURIOUS_HITS;

/* The algorithm's measure at that index, or NULL after its last. */
const WorkMeasure *algorithm_measure(const Algorithm *algorithm, size_t index);

/* The types of event that are steps of its search. */
EventMask algorithm_steps(const Algorithm *algorithm);

#endif
