/* A problem: an algorithm with an input and options that have been checked.
 *
 * The command line, the edit form, sheets, lessons and traces all make theirs from a ProblemSpec,
 * so one set of rules and messages serves them all. */
#ifndef TRACE_PROBLEM_H
#define TRACE_PROBLEM_H

#include "trace/alphabet.h"
#include "trace/spec.h"
#include "trace/trie.h"

enum { SENTINEL = '$' };

/* What a symbol counts as in a hash. */
typedef enum { NUMBERING_RANK, NUMBERING_DIGIT, NUMBERING_CODE_POINT } Numbering;

/* Never changes once it is made. */
struct Problem {
    const Algorithm *algorithm;
    ProblemSpec spec; /* what would make it again, in NFC */
    Strings strings;  /* those of the spec */

    bool has_text;
    bool has_sentinel; /* in `text`, though perhaps not in the spec's; it has rank 0 */
    Symbols text;
    Symbols pattern;         /* empty if it is left out, as the spec's is; several are end to end */
    ARRAY(Symbols) patterns; /* each different one, in the order given, as a part of `pattern` */
    Trie trie;               /* of the patterns, if the algorithm takes several */
    Alphabet alphabet;       /* as given; else by code point, if the algorithm needs one */
    Alphabet pattern_symbols; /* in the alphabet's order */

    /* The options, with the defaults filled in. */
    bool first;
    Numbering numbering;
    int64_t radix;
    int64_t modulus;
    int64_t own_options[MOST_OWN_OPTIONS]; /* as problem_option gives them */
    Variant variant;

    /* What follows from the variant. */
    bool right_to_left;                    /* the order in which a window is tested */
    Procedure procedures[MOST_PROCEDURES]; /* those that run, in order */
    size_t procedure_count;
};

/* An error names its field. */
Problem *problem_create(const ProblemSpec *spec, Error *error);

/* For checking options before there is an input. It has some pattern, and is not for running. */
Problem *problem_of_options(const ProblemSpec *spec, Error *error);

/* Accepts NULL. */
void problem_free(Problem *problem);

/* Whether a run goes on after the preprocessing: it has both a text and a pattern. */
static inline bool problem_searches(const Problem *problem)
{
    return problem->has_text && problem->pattern.length > 0;
}

/* The search's last procedure; or if there is none, one that declares nothing. */
const Procedure *problem_search(const Problem *problem);

/* The same input under another variant, which must be one of those that variants_list gives. The
 * result borrows from `problem`, and is not freed. */
Problem problem_in_variant(const Problem *problem, Variant variant);

static inline bool variant_has(Variant variant, Option option)
{
    return (variant & OPTION_BIT(option)) != 0;
}

/* The value of a number, or the index of a choice, given or not. 0 for OPTION_IS_SYMBOLS. */
int64_t problem_option(const Problem *problem, Option option);

static inline int64_t problem_symbol_value(const Problem *problem, Symbol symbol)
{
    if (problem->numbering == NUMBERING_RANK)
        return alphabet_rank(&problem->alphabet, symbol) +
               variant_has(problem->variant, OPTION_VALUES_FROM);
    return problem->numbering == NUMBERING_DIGIT ? symbol - '0' : symbol;
}

/* The cell of a layout_by_symbol that serves the symbol. */
static inline Index problem_symbol_column(const Problem *problem, Symbol symbol)
{
    const Index rank = alphabet_rank(&problem->pattern_symbols, symbol);
    return rank != NO_RANK ? rank : alphabet_size(&problem->pattern_symbols);
}

/* The last index below `end` at which the pattern has the symbol, or −1. */
Index problem_nearest(const Problem *problem, Symbol symbol, Index end);

/* The listing that a line belongs to, or NULL if the algorithm has no such phase. */
const Procedure *problem_procedure(const Problem *problem, Phase phase, int line);

/* The place value of a window's first symbol in a hash: radix^(m − 1) mod modulus. */
int64_t problem_place_value(const Problem *problem);

/* Whether the problem has a modulus that is allowed but not prime, which earns a note. */
bool problem_has_composite_modulus(const Problem *problem);

/* Whether the text is given as its transform, so that shifts are not places in what is given. */
static inline bool problem_is_transformed(const Problem *problem)
{
    const InputRules *rules = &problem->algorithm->inputs;
    return rules->sentinel != NULL && rules->sentinel(problem) == SENTINEL_ANYWHERE;
}

#endif
