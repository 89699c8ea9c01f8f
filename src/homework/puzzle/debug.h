/* Another's faulty work. The puzzle's clauses show it, and one named mistake gives all of them. */
#ifndef HOMEWORK_PUZZLE_DEBUG_H
#define HOMEWORK_PUZZLE_DEBUG_H

#include "base/random.h"
#include "homework/mistakes/flaw.h"
#include "homework/puzzle/puzzle.h"

/* The mistakes that a student chooses from: those that can be made on such a problem. */
typedef struct {
    Diagnosis at[DIAGNOSIS_COUNT];
    size_t count;
} Suspects;

Suspects debug_suspects(const Problem *problem);

/* What is wrong with the work. It borrows the problem and the puzzle. */
typedef struct {
    const Puzzle *puzzle;
    const Clause *clause; /* the first that is wrong */
    Collation collation;  /* of that with the right answer */
    Answers right;
    Answers flawed;
    Suspects culprits; /* each that gives the work; mostly one */
} Bug;

/* Fails if the work is right, or no named mistake gives it. Call bug_free afterwards in any case.
 */
bool bug_find(Bug *bug, const Puzzle *puzzle, const Problem *problem, Error *error);
void bug_free(Bug *bug);

/* The right answer of that index, as a student would write it: "5" or "a 3", "2", a name. */
void bug_add_answer(Buffer *out, const Bug *bug, size_t index);

/* Gives the puzzle the first of `fields` in which some mistake shows, and only that one. It is
 * `wanted`, unless that is DIAGNOSIS_NONE. False if there is no such mistake. Unless it
 * `takes_any_cell`, one at a table's edge does not count. */
bool debug_pose(Puzzle *puzzle, const Problem *problem, const FieldList *fields, Diagnosis wanted,
                bool takes_any_cell, Random *random);

#endif
