/* Where the input of a run comes from: the user's own with -p and -t, a generator with --seed,
 * --level and --edition, or a sheet's file. */
#ifndef CLI_SUPPLY_H
#define CLI_SUPPLY_H

#include "cli/request.h"
#include "homework/exercise/generator.h"

/* Borrows from the arguments. */
typedef struct {
    Problem *own;
    Generator *generator;
    Edition edition;
    TaskKind kind;
} Supply;

/* Where there may be an example, --level or --edition alone gives that of the seed 1. Call
 * supply_free afterwards, whether or not it succeeds. */
bool supply_open(Supply *supply, const Arguments *arguments, const char *algorithm, InputRule rule,
                 Error *error);

/* A new problem. `variant` is a student's name or the like, or NULL. */
Problem *supply_make(Supply *supply, const char *variant, Error *error);

void supply_free(Supply *supply);

/* Takes --seed, --level, --edition and --kind, as far as they are given. */
bool supply_read_order(const Arguments *arguments, Order *order, Error *error);

/* The run of one input, which is the lecture example if there is neither one nor a seed. */
Timeline *supply_timeline(const Arguments *arguments, const char *algorithm, Error *error);

/* An algorithm's name wins over a file of that name, which ./ can still reach. */
bool supply_names_file(const char *operand);

typedef ARRAY(Problem *) Problems;

/* For a command whose operands are ALGORITHM or SHEET [TASK]: one problem, or those of all tasks of
 * a sheet. Empty on failure. */
Problems supply_problems(const Arguments *arguments, InputRule rule, Error *error);
void problems_free(Problems *problems);

/* The same, where a sheet with several tasks needs its TASK. */
Problem *supply_problem(const Arguments *arguments, InputRule rule, Error *error);

#endif
