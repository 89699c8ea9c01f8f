#include "trace/fields.h"

const Field FIELD_SHIFTS = {.name = "shifts", FROM_SHIFTS_OF(EVENT_MATCH)};

const Field FIELD_POSITIONS = {.name = "positions",
                               .shape = FIELD_IS_SET,
                               .meaning = MEANS_POSITION,
                               .phase = PHASE_SEARCH,
                               .source = SOURCE_POSITIONS,
                               .layout = layout_by_window,
                               .wanted = EVENT_BIT(EVENT_MATCH)};

const Field FIELD_MATCH_COUNT = {.name = "count", FROM_COUNT_OF(PHASE_SEARCH, EVENT_MATCH)};

const Field FIELD_COMPARISONS = {.name = "comparisons", FROM_COUNT_OF(PHASE_SEARCH, EVENT_COMPARE)};

const Field FIELD_ALIGNMENTS = {.name = "alignments",
                                .shape = FIELD_IS_LIST,
                                .meaning = MEANS_SHIFT,
                                .phase = PHASE_SEARCH,
                                .first_index = 1,
                                .source = SOURCE_ALIGNMENTS,
                                .wanted = EVENT_BIT(EVENT_COMPARE)};

static void count_alignment(Answer *answer, const Event *comparison)
{
    if (comparison->phase != PHASE_SEARCH)
        return;
    int64_t *count = &answer->values.at[0];
    int64_t *last_shift = &answer->memory[0];
    *count += *count == 0 || comparison->i - comparison->j != *last_shift;
    *last_shift = comparison->i - comparison->j;
}

const Field FIELD_ALIGNMENT_COUNT = {.name = "alignment_count",
                                     .shape = FIELD_IS_NUMBER,
                                     .phase = PHASE_SEARCH,
                                     .wanted = EVENT_BIT(EVENT_COMPARE),
                                     .observe = count_alignment};
