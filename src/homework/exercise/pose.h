/* Making a puzzle of an input: what its run gives becomes what is wanted, or is shown with a
 * mistake in it. */
#ifndef HOMEWORK_EXERCISE_POSE_H
#define HOMEWORK_EXERCISE_POSE_H

#include "base/random.h"
#include "homework/exercise/recipe.h"

typedef enum {
    POSE_IS_MADE,
    POSE_IS_UNSUITED, /* another input may do */
    POSE_IS_FAULTY,   /* the brief is at fault, and the error says how */
} Posing;

/* Only if it is made, fills in the puzzle and gives it a new problem, which lacks a word that the
 * task does not need. With a `recipe`, the input was drawn, and a task that a lazy guess solves is
 * unsuited; for a teacher's own input it is NULL. */
Posing puzzle_pose(Puzzle *puzzle, Problem **posed, const Brief *brief, const Recipe *recipe,
                   const Problem *input, Random *random, Error *error);

#endif
