/* What an algorithm's tables, fields and events mean, as its descriptor declares. Mistakes
 * attach to these roles, so a new algorithm gets those that fit it. */
#ifndef TRACE_ROLES_H
#define TRACE_ROLES_H

#include "trace/answers.h"

/* The table of the longest borders of P's prefixes, such as π, or NO_TABLE. */
int border_table(const Algorithm *algorithm);

/* Other textbooks' forms of that table (see Table), ending in NULL. Needs there to be one. */
const Field *const *border_conventions(const Algorithm *algorithm);

bool algorithm_hashes(const Algorithm *algorithm);

/* The table that the field is, or is derived from; NO_TABLE if there is none. */
int field_table(const Field *field);

/* Whether the field is the border table, in any textbook's convention. */
bool field_lists_borders(const Algorithm *algorithm, const Field *field);

/* Whether the field is the last value of its `variable`. */
bool field_is_variable(const Field *field);

/* Whether the event sets the variable that is its procedure's `stride`. */
bool event_sets_stride(const Problem *problem, const Event *event);

bool event_writes_border(const Problem *problem, const Event *event);

/* Whether the event fills a cell of a transition table, such as δ. */
bool event_writes_transition(const Problem *problem, const Event *event);

/* The highest state, or count of matched symbols: that of the table of states, or else m. */
int64_t problem_last_state(const Problem *problem);

/* How many symbols of the text a safe match covers. */
Index match_length(const Problem *problem, const Event *match);

/* The words that a comparison's i and j are in. For any other event, what the pattern lies under
 * in its phase, and the pattern. */
Symbols event_upper(const Problem *problem, const Event *event);
Symbols event_lower(const Problem *problem, const Event *event);

/* Whether both are comparisons, of the same two symbols and with the same verdict. */
bool comparison_repeats(const Event *event, const Event *before);

/* Whether the algorithm can go on from `value` as the event's outcome, within its arrays and to an
 * end. False for an outcome that it does not go on from. Whoever changes a distance must also keep
 * each stride at 1 or more. */
bool outcome_is_safe(const Problem *problem, const Event *event, int64_t value);

/* How a variable's values are written: as numbers, or as bits. */
Layout variable_layout(const Problem *problem, const Procedure *procedure, char letter);

/* What a listing takes as given under that letter: a length, the radix or the modulus. */
bool problem_given(const Problem *problem, char letter, int64_t *value);

#endif
