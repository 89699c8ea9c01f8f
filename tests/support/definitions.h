/* Holding an answer to its definition. test_descriptors.c demands a call of this for each field
 * that has no `define`. */
#ifndef SUPPORT_DEFINITIONS_H
#define SUPPORT_DEFINITIONS_H

#include "trace/answers.h"

/* Fails the test unless the values are what the field's definition gives for the problem. */
typedef void Definition(const Problem *problem, const Numbers *values);

/* Tries it on seeded random inputs, Unicode among them, in each variant of the algorithm that has
 * the field. "*" stands for each algorithm that has it without a `define`, and a `check` of NULL
 * for its `define`. */
void hold_to_definition(const char *algorithm, const char *field, Definition *check);

/* The same under the options of one spec, whose input is replaced. */
void hold_spec_to_definition(ProblemSpec spec, const char *field, Definition *check);

#endif
