/* A problem as members of a JSON object, the same in traces, keys and `solve`. */
#ifndef TRACE_PROBLEM_JSON_H
#define TRACE_PROBLEM_JSON_H

#include "base/json.h"
#include "trace/problem.h"

/* Adds "algorithm", "text" (null if there is none), "pattern", and "options" with those that were
 * given. The object borrows the problem's strings. */
void problem_to_json(cJSON *object, const Problem *problem);

/* The reverse. Members that it does not know are ignored. */
Problem *problem_from_json(const cJSON *object, AlgorithmFinder *find, Error *error);

#endif
