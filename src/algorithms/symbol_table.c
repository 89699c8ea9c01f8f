#include "algorithms/symbol_table.h"

#include "trace/tables.h"

Index *symbol_table_create(Bus *bus, uint8_t line, const Problem *problem, uint8_t table,
                           Index value)
{
    const Index columns = table_columns(problem, table);
    Index *cells = bus_table(bus, columns);
    for (Index a = 0; a < columns; a++)
        cells[a] = emit_write(bus, line, table, a, value);
    return cells;
}
