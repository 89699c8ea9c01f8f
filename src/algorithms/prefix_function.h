/* The prefix function, which KMP searches with and the automaton can be built from. Θ(m). */
#ifndef ALGORITHMS_PREFIX_FUNCTION_H
#define ALGORITHMS_PREFIX_FUNCTION_H

#include "algorithms/kmp_fields.h"
#include "trace/emit.h"

/* Emits lines 1 to 9, writing to the given table, and returns π[1..m]. */
const Index *compute_prefix_function(Bus *bus, const Problem *problem, uint8_t table);

extern const Case PREFIX_FUNCTION_CASES[];

/* The members of the Table and of the Procedure that describe it. */
#define PREFIX_FUNCTION_TABLE "pi", "π", layout_by_pattern, 1, HOLDS_BORDERS, BORDER_CONVENTIONS

#define PREFIX_FUNCTION_PROCEDURE                                                                  \
    .name = "kmp.prefix", .phase = PHASE_PREPROCESS,                                               \
    .pitfalls = {{FALLS_ONCE, LINE(5) | LINE(9)},                                                  \
                 {RESETS | RESETS_LATE, LINE(6)},                                                  \
                 {NEVER_RETRIES, LINE(5) | LINE(7)},                                               \
                 {RESTARTS}},                                                                      \
    .long_steps = {{LINE(9), EVENT_BIT(EVENT_WRITE)}}, .variables = "mqk", .cursor = 'q',          \
    .matched = 'k', .key_lines = LINE(2) | LINE(9), .cases = PREFIX_FUNCTION_CASES,                \
    .picture = "alignment", .views = {"borders", "conventions"}

#endif
