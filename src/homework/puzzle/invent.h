/* Inventing an input. Any word is right whose run meets all of the puzzle's clauses. */
#ifndef HOMEWORK_PUZZLE_INVENT_H
#define HOMEWORK_PUZZLE_INVENT_H

#include "base/random.h"
#include "homework/puzzle/puzzle.h"

enum { MOST_INVENTED_SYMBOLS = 1000, MOST_INVENTED_EVENTS = 200 * 1000 };

/* The word that the puzzle leaves to invent, as the problem has it. */
const char *invented_word(const Puzzle *puzzle, const Problem *problem);

/* The problem of a spec that lacks the word, with some stand-in for it. */
Problem *invention_frame(const Puzzle *puzzle, const ProblemSpec *spec, Error *error);

/* One word, tried. */
typedef struct {
    Problem *problem;
    Facts facts;
    Answers answers; /* to the puzzle's fields */
} Attempt;

/* Runs the word, which is valid UTF-8, in the place of that of `set`. Fails if it is no input, or
 * is past the limits above. Call attempt_free afterwards in any case. */
bool attempt_run(Attempt *attempt, const Puzzle *puzzle, const Problem *set, const char *word,
                 Error *error);
void attempt_free(Attempt *attempt);

/* 0 if the clause is met; otherwise the larger, the further off it is. */
size_t attempt_shortfall(const Attempt *attempt, const Clause *clause);

bool invention_is_right(const Puzzle *puzzle, const Problem *set, const char *word);

/* Whether a word that takes no thought meets it: the given word, or one that a clause states; and
 * at the example's length, the given word repeated, one symbol repeated, or any of LAZY_GUESSES
 * random words. */
enum { LAZY_GUESSES = 30 };
bool invention_is_lazy(const Puzzle *puzzle, const Problem *example, Random *random);

/* Looks for a right word, for a second or so. NULL proves nothing. The same on every platform. */
Problem *invention_find(const Puzzle *puzzle, const Problem *frame);

#endif
