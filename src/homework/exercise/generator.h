/* Inputs that are made to teach, from a seed and the algorithm's recipe (see recipe.h).
 *
 * The same order and student give the same input on every platform and in every later release.
 * tests/unit/test_generator.c pins that, so neither the way of drawing nor a recipe may change:
 * better inputs are a new edition. */
#ifndef HOMEWORK_EXERCISE_GENERATOR_H
#define HOMEWORK_EXERCISE_GENERATOR_H

#include "homework/puzzle/puzzle.h"

typedef enum { LEVEL_EASY, LEVEL_NORMAL, LEVEL_HARD, LEVEL_COUNT } Level;

extern const char *const LEVEL_NAMES[LEVEL_COUNT];

/* From the second on, an input also shows each of its edition's flaws (see mistakes/flaw.h). */
typedef enum { EDITION_1, EDITION_2, EDITION_COUNT } Edition;

extern const char *const EDITION_NAMES[EDITION_COUNT];

/* What kind of task an input is for. {0} is one that runs the algorithm. */
typedef struct {
    TaskKind kind;
    const char *ask;     /* the fields that a puzzle is about; NULL for the usual ones */
    const char *mistake; /* the one that KIND_DEBUG shows; NULL for any */
    bool is_by_chance;   /* we chose that, so its place should differ from a neighbour's */
} Brief;

/* Borrows its strings, which have to outlive the generator. */
typedef struct {
    ProblemSpec spec; /* the algorithm, and any options that overrule the recipe's; no input */
    const char *seed; /* any word or number */
    Level level;
    Edition edition;
    int most_draws; /* 0, or to give up sooner than usual; never changes an input that is found */
    Brief brief;    /* a puzzle has no editions: its inputs are drawn as the second's are */
} Order;

typedef struct Generator Generator;

Generator *generator_create(const Order *order, Error *error);

/* A new problem, or an error if the options rule out what the recipe wants to show.
 *
 * `student` may be NULL, or any other name for a variant, such as its number. Case and spacing do
 * not count. A generator never gives an input twice: in the rare case that it would, it draws on.
 * Only a puzzle's may come again, since it depends on nothing but its own student. */
Problem *generator_make(Generator *generator, const char *student, Error *error);

/* If the latest generator_make has drawn on, the problem that it passed over, which is what a new
 * generator gives that student. Otherwise NULL. The caller frees it. */
Problem *generator_take_repeat(Generator *generator);

/* The puzzle that goes with the latest problem. The caller frees it. */
Puzzle generator_take_puzzle(Generator *generator);

/* Accepts NULL. */
void generator_free(Generator *generator);

/* The first problem that a generator would make. */
Problem *order_make(const Order *order, const char *student, Error *error);

/* The fields that an exercise asks: those in `names`, or with NULL the recipe's choice, as far as
 * the problem can answer it. Serves a teacher's own input too. */
bool exercise_fields(const Problem *problem, Edition edition, const char *names, FieldList *fields,
                     Error *error);

#endif
