/* What the makers of inputs share. Everyone else goes through inputs.h. */
#ifndef JUDGE_MAKER_H
#define JUDGE_MAKER_H

#include "base/dictionary.h"
#include "base/random.h"
#include "judge/inputs.h"

typedef struct {
    const Problem *task;
    Symbols symbols;
    Random random;
    Inputs inputs;
    Dictionary made;
} Maker;

/* Keeps the input, unless it has it already; without its text, if the task has none. */
void maker_add(Maker *maker, Input input);

/* Adds word[start..end), or as much of it as there is room for. */
void word_add(Word *word, const Word *other, Index start, Index end);

/* overlaps.c: texts in which a pattern runs into itself, so that each cell of a table decides. */
void add_overlaps(Maker *maker);

/* collisions.c: windows that only the symbols, and no hash, can tell from the pattern. */
void add_collisions(Maker *maker);

#endif
