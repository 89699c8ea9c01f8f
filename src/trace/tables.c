#include "trace/tables.h"

#include <string.h>

Layout table_layout(const Problem *problem, int table)
{
    const Table *description = &problem->algorithm->tables[table];
    Layout layout = description->layout(problem);
    layout.columns.first = description->first_index;
    layout.rows.length = layout.has_rows ? layout.rows.length : 1;
    return layout;
}

Index table_rows(const Problem *problem, int table)
{
    return table_layout(problem, table).rows.length;
}

Index table_columns(const Problem *problem, int table)
{
    return table_layout(problem, table).columns.length;
}

int table_holding(const Algorithm *algorithm, TableContent content)
{
    for (int table = 0; table < MOST_TABLES && algorithm->tables[table].name != NULL; table++)
        if (algorithm->tables[table].content == content)
            return table;
    return NO_TABLE;
}

int table_with_label(const Algorithm *algorithm, const char *label)
{
    for (int table = 0; table < MOST_TABLES && algorithm->tables[table].name != NULL; table++)
        if (strcmp(algorithm->tables[table].label, label) == 0)
            return table;
    return NO_TABLE;
}

int procedure_table(const Algorithm *algorithm, const Procedure *procedure)
{
    if (procedure->table != NULL)
        return table_with_label(algorithm, procedure->table);
    for (int table = 0; table < MOST_TABLES; table++)
        if (algorithm->tables[table].layout == layout_by_pattern)
            return table;
    return NO_TABLE;
}

TableCell cell_filled_by(const Problem *problem, const Event *event)
{
    switch (event->type) {
    case EVENT_WRITE:
        if (event->row == 0)
            return (TableCell){event->table, event->index};
        return (TableCell){event->table,
                           event->row * table_columns(problem, event->table) + event->index};
    case EVENT_HASH_ROLL:
        return (TableCell){table_holding(problem->algorithm, HOLDS_REMAINDERS), event->shift};
    case EVENT_TRANSITION:
        return (TableCell){table_holding(problem->algorithm, HOLDS_STATES), event->i};
    default:
        return (TableCell){.table = NO_TABLE};
    }
}

Value cell_value(const Problem *problem, const Layout *layout, int64_t content)
{
    if (layout->cell == CELL_SYMBOL && cell_is_symbol(content))
        return value_symbol((Symbol)content, problem_symbol_value(problem, (Symbol)content));
    return layout->cell == CELL_BITS ? value_bits(content, layout_cell_width(layout))
                                     : value_number(content);
}

Value table_cell_value(const Problem *problem, int table, int64_t content)
{
    const Layout layout = table_layout(problem, table);
    return cell_value(problem, &layout, content);
}
