/* Formulas as the listings write them: parsed into a tree, then evaluated or unfolded in stages.
 *
 *   operands   12   −3   q   π[q]   δ(q, T[i])   P[1..k]   (…)   min(a, b)   max(a, b)   sub(k)
 *   operators  ^   · / mod   + −   << >>   &   xor   |
 *              = ≠ < ≤ > ≥ ⊏ ⊐ (these chain: 0 ≤ i < j)   and   or   ←
 *
 * They are listed from the tightest, so D & 4 ≠ 0 needs no brackets, as it would in C. In a
 * template's gap, | starts a branch instead. ASCII spellings (* - != <= >=) work too. sub(k) is k
 * written as a subscript. */
#ifndef BASE_FORMULA_H
#define BASE_FORMULA_H

#include "base/operators.h"

enum { REFERENCE_NAME_SIZE = 40, REFERENCE_MAX_SUBSCRIPTS = 2 };

/* A name as a formula uses it. */
typedef struct {
    char name[REFERENCE_NAME_SIZE];
    size_t subscript_count;
    Value subscripts[REFERENCE_MAX_SUBSCRIPTS]; /* all known */
    bool is_range;                              /* the two subscripts were written a..b */
} Reference;

/* What gives names their values. */
typedef struct {
    Value (*look_up)(const void *context, const Reference *reference);
    const void *context;
} Scope;

typedef enum {
    UNFOLD_NAMES,   /* (d·(t[s] − T[s+1]·h) + T[s+m+1]) mod q */
    UNFOLD_INDICES, /* (d·(t[1] − T[2]·h) + T[5]) mod q       */
    UNFOLD_VALUES,  /* (10·(7 − 8·9) + 1) mod 13              */
    UNFOLD_TERM_1,  /* (10·(7 − 72) + 1) mod 13               */
    UNFOLD_TERM_2,  /* (10·(−65) + 1) mod 13                  */
    UNFOLD_TERM_3,  /* (−650 + 1) mod 13                      */
    UNFOLD_SUM,     /* −649 mod 13                            */
    UNFOLD_COUNT,
} Unfolding;

/* A formula, or a part of one. */
typedef struct Formula Formula;

/* NULL if the text is malformed, or is NULL. The tree borrows the text. */
Formula *formula_parse(const char *text);

/* The same, but takes a text that has been allocated, and frees it with the tree. */
Formula *formula_parse_owned(char *text);

/* Accepts NULL. */
void formula_free(Formula *formula);

/* The sides of a formula whose outermost operator has that sense; else NULL, as they are of NULL.
 */
const Formula *formula_left(const Formula *formula, Sense sense);
const Formula *formula_right(const Formula *formula, Sense sense);

/* Unknown if the formula is NULL or needs a value that is unknown. */
Value formula_value(const Formula *formula, Scope scope);

/* The same for a text that is used once. */
Value formula_evaluate(const char *text, Scope scope);

/* 0 if the condition holds. Otherwise a search can go by it: n ≥ 8 is further off for 2 than 7. */
size_t formula_shortfall(const Formula *formula, Scope scope);

/* What a single relation is about, such as the n of n ≥ 8; else NULL. */
const Formula *formula_subject(const Formula *formula);

/* Adds the formula unfolded that far. A name without a value stays a name. Symbols show as
 * themselves, but as their numbers inside a remainder. `conjunction` is the language's "and". */
void formula_unfold(Buffer *out, const Voice *voice, const Formula *formula, Scope scope,
                    Unfolding unfolding, const char *conjunction);

#endif
