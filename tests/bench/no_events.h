/* Put before an algorithm's source, this compiles it without its events. What it would write or
 * report is stored, so that the compiler has to keep the work. */
#ifndef BENCH_NO_EVENTS_H
#define BENCH_NO_EVENTS_H

#include "trace/emit.h"

static inline int64_t kept(int64_t value)
{
    volatile int64_t store = value;
    (void)store;
    return value;
}

static inline int64_t passed(int64_t value)
{
    return value;
}

#define emit_compare(bus, line, i, j, equal) passed(equal)
#define emit_compare_in(bus, line, words, i, j, equal) passed(equal)
#define emit_test(bus, line, holds) passed(holds)
#define emit_fallback(bus, line, from, to) passed(to)
#define emit_transition(bus, line, i, from, to) kept(to)
#define emit_assign(bus, line, variable, value) passed(value)
#define emit_write_row(bus, line, table, row, index, value) kept(value)
#define emit_write(bus, line, table, index, value) kept(value)
#define emit_advance(bus, line, i, j) passed((i) + (j))
#define emit_align(bus, line, shift) passed(shift)
#define emit_match(bus, line, shift) kept(shift)
#define emit_match_of(bus, line, shift, pattern, length) kept(shift)
#define emit_visit(bus, line) passed(line)

#endif
