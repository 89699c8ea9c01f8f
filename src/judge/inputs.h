/* The inputs that a program is judged on. They are the same on every run. */
#ifndef JUDGE_INPUTS_H
#define JUDGE_INPUTS_H

#include "base/dictionary.h"
#include "trace/problem.h"

/* Short enough for the fixed arrays of a first program. */
enum { LONGEST_PATTERN = 16, LONGEST_WORD = 64 };

typedef struct {
    Symbol at[LONGEST_WORD];
    Index length;
} Word;

/* Stands between two of several patterns. It is no character, and so in no alphabet. */
enum { PATTERN_BREAK = 0xFFFF };

/* The pattern is never empty, nor made of breaks alone, unless the task has none. */
typedef struct {
    Word pattern;
    Word text;
} Input;

typedef ARRAY(Input) Inputs;

/* The task is a problem of which only the algorithm, the options and `has_text` count. Its inputs
 * are made of its alphabet, or else of a to z. Gives a new string of those symbols. */
Symbols task_symbols(const Problem *task);

/* The task with that input, which cannot fail. If it takes a transform, it gets the text's. */
Problem *task_problem(const Problem *task, const Input *input);

static inline bool task_takes_several(const Problem *task)
{
    return task->algorithm->inputs.pattern == PATTERN_IS_SEVERAL;
}

/* Whether it is not among the known ones, to which it is added. */
bool input_is_new(Dictionary *known, const Input *input);

/* The edge cases, one for each named mistake, colliding hashes, patterns that run into themselves,
 * and then random ones. No two are the same. */
Inputs inputs_make(const Problem *task);

/* A few that even a program with a bug is likely to get right. Each has a text. */
Inputs inputs_make_easy(const Problem *task);

/* The radices and moduli that programs often have, each list ending in 0. */
extern const int64_t USUAL_RADICES[];
extern const int64_t USUAL_MODULI[];

#endif
