/* An ordered set of symbols, in which a symbol's rank is found in constant time. */
#ifndef TRACE_ALPHABET_H
#define TRACE_ALPHABET_H

#include "base/memory.h"
#include "base/symbols.h"

enum { NO_RANK = -1 };

/* {0} is the empty one. */
typedef struct {
    ARRAY(Symbol) symbols;
    ARRAY(int32_t) ranks; /* by code point, as far as the largest member */
} Alphabet;

/* The symbol's place, from 0, or NO_RANK. */
static inline Index alphabet_rank(const Alphabet *alphabet, Symbol symbol)
{
    return (size_t)symbol < alphabet->ranks.count ? alphabet->ranks.at[symbol] : NO_RANK;
}

static inline Index alphabet_size(const Alphabet *alphabet)
{
    return (Index)alphabet->symbols.count;
}

/* In their order. They stay the alphabet's own. */
static inline Symbols alphabet_members(const Alphabet *alphabet)
{
    return (Symbols){alphabet->symbols.at, alphabet_size(alphabet)};
}

/* Puts the symbol last. Returns false if it is a member already. */
bool alphabet_add(Alphabet *alphabet, Symbol symbol);

void alphabet_add_all(Alphabet *alphabet, Symbols symbols);

/* Orders the members by code point. */
void alphabet_sort(Alphabet *alphabet);

void alphabet_free(Alphabet *alphabet);

#endif
