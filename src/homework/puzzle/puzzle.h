/* A task that states what a run gives, and has the student work backwards.
 *
 *   kind: invent                       kind: debug
 *   pattern: aab                       pattern: aabaaab
 *   wanted shifts: 1 4                 shown pi: 0 1 0 1 2 0 0
 *   wanted: comparisons ≥ 14           first_wrong:
 *   text:                              should_be:
 *                                      mistake:
 *
 * Each `wanted` or `shown` line is a clause. invent.h and debug.h have the rules of the two kinds.
 * A puzzle goes with a problem, in which the word to invent is an example or a mere stand-in. */
#ifndef HOMEWORK_PUZZLE_PUZZLE_H
#define HOMEWORK_PUZZLE_PUZZLE_H

#include "homework/puzzle/facts.h"
#include "homework/sheet/sheet.h"
#include "trace/answer_layout.h"

typedef enum { KIND_RUN, KIND_INVENT, KIND_DEBUG, KIND_COUNT } TaskKind;

extern const char *const KIND_NAMES[KIND_COUNT];

enum { MOST_CLAUSES = 100, MOST_PUZZLE_ANSWERS = 3 };

/* The answers of KIND_DEBUG. */
enum { DEBUG_PLACE, DEBUG_VALUE, DEBUG_MISTAKE };

/* Owns its strings. */
typedef struct {
    const Field *field; /* NULL for a formula */
    char *label;        /* such as "pi" or "delta a"; NULL for a formula */
    char *heading;      /* that "a", without quotes; else empty */
    char *value;        /* the cells, of which ? is any; or the formula */
} Clause;

/* {0} is that of a task that only runs the algorithm. */
typedef struct {
    TaskKind kind;
    bool leaves_text; /* to invent, and not the pattern */
    ARRAY(Clause) clauses;
} Puzzle;

/* "wanted" or "shown". */
const char *puzzle_clause_word(TaskKind kind);

/* What follows that word on a sheet: "pi: 0 0 1", or with no colon a formula. The error of a faulty
 * one has no place. The problem has the options, and stands for any input. */
bool puzzle_add_clause(Puzzle *puzzle, const Problem *problem, const char *line, Error *error);

/* Those that a sheet has for the puzzle's kind. On failure, *line is that of the faulty one. */
bool puzzle_add_clauses(Puzzle *puzzle, const Problem *problem, const Sheet *sheet, size_t *line,
                        Error *error);

/* A clause for each line of the answer. */
void puzzle_state(Puzzle *puzzle, const Problem *problem, const Answer *answer);

/* The reverse of puzzle_add_clause. */
void clause_add_line(Buffer *out, const Clause *clause);

/* A new string for puzzle_add_clause if the entry is a clause of that kind; else NULL. */
char *entry_clause(const SheetEntry *entry, TaskKind kind);

/* The fields that the clauses state, each once. */
FieldList puzzle_fields(const Puzzle *puzzle);

/* The names that a formula uses, each once. A function is listed as "border(x)". */
void formula_list_names(const char *formula, Strings *names);

/* Whether a formula may use the name for a variable of the last listing, as the run leaves it. */
bool is_final_variable(const Problem *problem, const char *name);

/* As marks name them: "input", or the three of KIND_DEBUG. None for KIND_RUN. */
size_t puzzle_answer_count(const Puzzle *puzzle);
const char *puzzle_answer_name(const Puzzle *puzzle, size_t index);

/* The line of a sheet that takes it: "text" or "pattern" for the input, and else its own name. */
const char *puzzle_answer_line(const Puzzle *puzzle, size_t index);

/* A clause beside the line of an answer that it speaks of. */
typedef struct {
    AnswerLayout form;
    bool has_line;
    Numbers stated; /* with BLANK_CELL for any value */
    Numbers actual;
    size_t first_difference; /* meaningless if there is none */
    size_t differences;
} Collation;

/* The answers have to include the clause's field. */
Collation clause_collate(const Clause *clause, const Answers *answers);
void collation_free(Collation *collation);

/* Adds the cells as a sheet has them, with "none" for no cell. */
void collation_add_cells(Buffer *out, const Collation *collation, size_t first, size_t count);

Puzzle puzzle_copy(const Puzzle *puzzle);
bool puzzles_differ(const Puzzle *a, const Puzzle *b);
void puzzle_free(Puzzle *puzzle);

#endif
