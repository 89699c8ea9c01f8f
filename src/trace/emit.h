/* What an algorithm calls: one function for each kind of event, with the listing's line number.
 *
 * Those with an outcome return it, so that a line of C can both do and report a line of the
 * listing:   q = emit_fallback(bus, 7, q, pi[q]);
 * Any of them may end the run instead of returning (see bus.h). They are inline so that an event
 * that nobody wants costs only its counting. */
#ifndef TRACE_EMIT_H
#define TRACE_EMIT_H

#include "trace/bus.h"

/* Private to bus.c and the functions below. */
struct Bus {
    EventMask delivered;
    int32_t until_pause[EVENT_TYPE_COUNT]; /* one count serves both the tally and the limit */
    Phase phase;
    struct BusRun *run;
};

int64_t bus_deliver(Bus *bus, Event *event);
void bus_pause(Bus *bus, EventType type);

/* `cells` zeroed numbers that last as long as the run. */
int64_t *bus_table(Bus *bus, Index cells);

/* The same for items of any size. */
void *bus_room(Bus *bus, Index count, size_t item_size);

/* Whether an outcome may come back changed, so that the algorithm's invariants need not hold. */
bool bus_is_meddled_with(const Bus *bus);

/* Ends the preprocessing. If the problem has no text, that ends the run. */
void bus_begin_search(Bus *bus);

/* Counts an event, and says whether it has to be delivered too. */
static inline bool bus_count(Bus *bus, EventType type)
{
    if (--bus->until_pause[type] < 0)
        bus_pause(bus, type);
    return (bus->delivered & EVENT_BIT(type)) != 0;
}

/* A macro, so that the event is not even built unless it is delivered. */
#define EMIT(kind, outcome, ...)                                                                   \
    (bus_count(bus, kind) ? bus_deliver(bus, &(Event){.type = (kind),                              \
                                                      .phase = bus->phase,                         \
                                                      .line = line,                                \
                                                      .value = (outcome),                          \
                                                      __VA_ARGS__})                                \
                          : (outcome))

static inline bool emit_compare(Bus *bus, uint8_t line, Index i, Index j, bool equal)
{
    return EMIT(EVENT_COMPARE, equal, .i = (int32_t)i, .j = j) != 0;
}

/* For an algorithm without a window, as is emit_match_of. */
static inline bool emit_compare_in(Bus *bus, uint8_t line, ComparedWords words, Index i, Index j,
                                   bool equal)
{
    return EMIT(EVENT_COMPARE, equal, .words = (uint8_t)words, .i = (int32_t)i, .j = j) != 0;
}

static inline bool emit_test(Bus *bus, uint8_t line, bool holds)
{
    return EMIT(EVENT_TEST, holds, .index = 0) != 0;
}

static inline Index emit_fallback(Bus *bus, uint8_t line, Index from, Index to)
{
    return EMIT(EVENT_FALLBACK, to, .from = from);
}

static inline int64_t emit_hash_roll(Bus *bus, uint8_t line, Index shift, int64_t from, int64_t to)
{
    return EMIT(EVENT_HASH_ROLL, to, .shift = (int32_t)shift, .from = from);
}

static inline Index emit_transition(Bus *bus, uint8_t line, Index i, Index from, Index to)
{
    return EMIT(EVENT_TRANSITION, to, .i = (int32_t)i, .from = from);
}

static inline int64_t emit_assign(Bus *bus, uint8_t line, char variable, int64_t value)
{
    return EMIT(EVENT_ASSIGN, value, .variable = variable);
}

static inline int64_t emit_write_row(Bus *bus, uint8_t line, uint8_t table, Index row, Index index,
                                     int64_t value)
{
    return EMIT(EVENT_WRITE, value, .table = table, .row = row, .index = (int32_t)index);
}

static inline int64_t emit_write(Bus *bus, uint8_t line, uint8_t table, Index index, int64_t value)
{
    return emit_write_row(bus, line, table, 0, index, value);
}

static inline void emit_advance(Bus *bus, uint8_t line, Index i, Index j)
{
    (void)EMIT(EVENT_ADVANCE, 0, .i = (int32_t)i, .j = j);
}

static inline void emit_align(Bus *bus, uint8_t line, Index shift)
{
    (void)EMIT(EVENT_ALIGN, 0, .shift = (int32_t)shift);
}

static inline void emit_match(Bus *bus, uint8_t line, Index shift)
{
    (void)EMIT(EVENT_MATCH, 0, .shift = (int32_t)shift);
}

static inline void emit_match_of(Bus *bus, uint8_t line, Index shift, Index pattern, Index length)
{
    (void)EMIT(EVENT_MATCH, length, .shift = (int32_t)shift, .pattern = pattern);
}

static inline void emit_spurious(Bus *bus, uint8_t line, Index shift)
{
    (void)EMIT(EVENT_SPURIOUS, 0, .shift = (int32_t)shift);
}

static inline void emit_visit(Bus *bus, uint8_t line)
{
    (void)EMIT(EVENT_VISIT, 0, .index = 0);
}

#undef EMIT

#endif
