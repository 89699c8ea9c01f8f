#include "algorithms/symbol_table.h"

#include "trace/fields.h"
#include "trace/tables.h"

enum { SHIFT };

Index *symbol_table_create(Bus *bus, uint8_t line, const Problem *problem, uint8_t table,
                           Index value)
{
    const Index columns = table_columns(problem, table);
    Index *cells = bus_table(bus, columns);
    for (Index a = 0; a < columns; a++)
        cells[a] = emit_write(bus, line, table, a, value);
    return cells;
}

const Index *shift_table_build(Bus *bus, const Problem *problem, Index decider)
{
    Index *shift = symbol_table_create(bus, 1, problem, SHIFT, decider + 1);
    for (Index j = 0; j < decider; j++) {
        emit_assign(bus, 2, 'j', j);
        const Index a = problem_symbol_column(problem, problem->pattern.at[j]);
        shift[a] = emit_write(bus, 3, SHIFT, a, decider - j);
    }
    return shift;
}

/* The least move that brings a copy of the symbol, or none of P, under the deciding one. */
static void define_moves(const Problem *problem, Numbers *moves)
{
    const Symbols P = problem->pattern;
    const Index decider = P.length - (problem->algorithm->skips_by != SKIPS_BY_NEXT_SYMBOL);
    for (Index a = 0; a < table_columns(problem, SHIFT); a++) {
        Index move = 1;
        while (move <= decider && problem_symbol_column(problem, P.at[decider - move]) != a)
            move++;
        ARRAY_PUSH(moves, move);
    }
}

const Field FIELD_SHIFT_TABLE = {.name = "shift_table",
                                 .meaning = MEANS_MOVE,
                                 .shape = FIELD_IS_BY_SYMBOL,
                                 FROM_TABLE(SHIFT),
                                 .define = define_moves};
