#include "trace/alphabet.h"

bool alphabet_add(Alphabet *alphabet, Symbol symbol)
{
    if (alphabet_rank(alphabet, symbol) != NO_RANK)
        return false;
    while (alphabet->ranks.count <= (size_t)symbol)
        ARRAY_PUSH(&alphabet->ranks, NO_RANK);
    alphabet->ranks.at[symbol] = (int32_t)alphabet->symbols.count;
    ARRAY_PUSH(&alphabet->symbols, symbol);
    return true;
}

void alphabet_add_all(Alphabet *alphabet, Symbols symbols)
{
    for (Index i = 0; i < symbols.length; i++)
        if (alphabet_rank(alphabet, symbols.at[i]) == NO_RANK)
            alphabet_add(alphabet, symbols.at[i]);
}

void alphabet_sort(Alphabet *alphabet)
{
    int32_t rank = 0;
    for (size_t symbol = 0; symbol < alphabet->ranks.count; symbol++)
        if (alphabet->ranks.at[symbol] != NO_RANK) {
            alphabet->symbols.at[rank] = (Symbol)symbol;
            alphabet->ranks.at[symbol] = rank++;
        }
}

void alphabet_free(Alphabet *alphabet)
{
    free(alphabet->symbols.at);
    free(alphabet->ranks.at);
    *alphabet = (Alphabet){0};
}
