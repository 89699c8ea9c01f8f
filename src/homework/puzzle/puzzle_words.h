/* How a puzzle is put to a student, on a sheet, on paper and in the page alike. Nothing here gives
 * away the example, or its length. */
#ifndef HOMEWORK_PUZZLE_PUZZLE_WORDS_H
#define HOMEWORK_PUZZLE_PUZZLE_WORDS_H

#include "homework/puzzle/puzzle.h"

/* The problem without the word to invent. It borrows, and is only for showing. */
Problem puzzle_givens(const Puzzle *puzzle, const Problem *problem);

/* What the task is, in a sentence or two. */
void puzzle_add_statement(Buffer *out, const Voice *voice, const Puzzle *puzzle,
                          const Problem *problem);

/* A sentence for each field and each name in a formula, which says what it means. */
Strings puzzle_legend(const Voice *voice, const Puzzle *puzzle, const Problem *problem);

/* For the answer of that index. */
void puzzle_add_question(Buffer *out, const Voice *voice, const Puzzle *puzzle,
                         const Problem *problem, size_t index);

/* The clauses of one field as a table of safe strings, with the labels in its first column. Over a
 * list stand its indices, and the word that it goes along if that is given. */
typedef struct {
    size_t columns;
    size_t heading_rows;
    Strings cells; /* row after row; release them with strings_free */
} StatedTable;

StatedTable puzzle_table(const Voice *voice, const Puzzle *puzzle, const Problem *problem,
                         const Field *field);

/* Those of its clauses, as clause_add_formula writes them. */
Strings puzzle_formulas(const Voice *voice, const Puzzle *puzzle);

/* A formula with the voice's names, and its word for "and". */
void clause_add_formula(Buffer *out, const Voice *voice, const Formula *formula);

/* Whether what is to be invented is a list of patterns. */
bool puzzle_asks_for_several(const Puzzle *puzzle, const Problem *problem);

#endif
