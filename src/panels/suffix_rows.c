#include "panels/suffix_rows.h"

#include "base/integers.h"
#include "trace/tables.h"

static Index within_text(const Moment *moment, int64_t value)
{
    return value >= 0 && value < moment->problem->text.length ? value : NOWHERE;
}

Index suffix_variable(const Moment *moment, char name)
{
    return within_text(moment, moment_variable(moment, name, NOWHERE));
}

Index suffix_cell(const Moment *moment, const char *label, Index cell, size_t step)
{
    const int table = table_with_label(moment->problem->algorithm, label);
    int64_t value = NOWHERE;
    return timeline_cell(moment->timeline, table, cell, step, &value) ? within_text(moment, value)
                                                                      : NOWHERE;
}

Range suffix_rows_in_play(const Moment *moment)
{
    const Index n = moment->problem->text.length;
    if (moment->event->phase != PHASE_SEARCH)
        return (Range){0, n};
    const int table = table_with_label(moment->problem->algorithm, "rows");
    int64_t from = moment_variable(moment, 'l', 0);
    int64_t to = moment_variable(moment, 'r', n);
    timeline_cell(moment->timeline, table, 0, moment->step, &from);
    timeline_cell(moment->timeline, table, 1, moment->step, &to);
    from = max_int64(0, min_int64(from, n));
    return (Range){from, max_int64(from, min_int64(to, n))};
}
