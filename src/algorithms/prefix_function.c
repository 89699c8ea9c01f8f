#include "algorithms/prefix_function.h"

const Case PREFIX_FUNCTION_CASES[] = {
    {"second-fallback", 6, EVENT_BIT(EVENT_FALLBACK), "falls > 1"},
    {"fallback-to-border", 6, EVENT_BIT(EVENT_FALLBACK), "to > 0"},
    {0},
};

const Index *compute_prefix_function(Bus *bus, const Problem *problem, uint8_t table)
{
    const Symbol *P = symbols_from_one(problem->pattern);
    const Index m = problem->pattern.length;
    Index *pi = bus_table(bus, m + 1);

    emit_assign(bus, 1, 'm', m);
    pi[1] = emit_write(bus, 2, table, 0, 0);
    Index k = emit_assign(bus, 3, 'k', 0);
    for (Index q = 2; q <= m; q++) {
        emit_assign(bus, 4, 'q', q);
        while (emit_test(bus, 5, k > 0) && !emit_compare(bus, 5, q - 1, k, P[k + 1] == P[q]))
            k = emit_fallback(bus, 6, k, pi[k]);
        if (emit_compare(bus, 7, q - 1, k, P[k + 1] == P[q]))
            k = emit_assign(bus, 8, 'k', k + 1);
        k = pi[q] = emit_write(bus, 9, table, q - 1, k); /* k too, so that a slip is carried on */
    }
    return pi;
}
