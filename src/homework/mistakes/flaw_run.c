/* What each habit does to a run. */
#include "base/integers.h"
#include "homework/mistakes/flaw.h"
#include "trace/roles.h"

enum {
    CHOOSES_BADLY = TAKES_SHORTER | TAKES_FIRST | TAKES_SECOND,
    FOLLOWS_BOX = ALWAYS_COPIES | IGNORES_BOX,
};

typedef struct {
    const Flaw *flaw;
    const Problem *problem;
    Listener listener;
    size_t start;
    unsigned habits_in[PHASE_COUNT];
    const Procedure *sole_procedure[PHASE_COUNT]; /* NULL for a phase that has several */
    size_t index;                                 /* of the event at hand */
    unsigned habits;                              /* those in force for it */
    bool hides;                                   /* whether the listener is not to hear it */

    FlawState own; /* of an algorithm's own flaw */

    Event test;       /* the latest */
    Event comparison; /* the latest */
    Event guard;      /* the test that led to the latest fallback */
    int falls;        /* fallbacks for the symbol under the cursor */
    bool gave_up;     /* on the symbol under the cursor */
    bool has_matched; /* and has not moved on yet */
    Index shift;      /* of the latest alignment */
    Index match_end;
    Index box_end;
    Index proposals[2];
    Numbers by_symbol;   /* the table of that shape, as far as it is written */
    int64_t place_value; /* of a window's first symbol */
} FlawedRun;

static bool has(const FlawedRun *run, unsigned habits)
{
    return (run->habits & habits) != 0;
}

static const Procedure *procedure_of(const FlawedRun *run, const Event *event)
{
    const Procedure *sole = run->sole_procedure[event->phase];
    return sole != NULL ? sole : problem_procedure(run->problem, event->phase, event->line);
}

/* Whether the descriptor has the event's line down for that habit. */
static bool is_pitfall(const FlawedRun *run, const Event *event, Habit habit)
{
    const Pitfall *pitfalls = procedure_of(run, event)->pitfalls;
    for (size_t i = 0; i < MOST_PITFALLS; i++)
        if ((pitfalls[i].habits & habit) != 0)
            return (pitfalls[i].lines & LINE(event->line)) != 0;
    return false;
}

static bool falls_into(const FlawedRun *run, const Event *event, Habit habit)
{
    return has(run, habit) && is_pitfall(run, event, habit);
}

/* Borders and states */

static void spoil_comparison(FlawedRun *run, Event *event)
{
    if (has(run, TRUSTS_HASHES) || run->gave_up) {
        event->holds = !run->gave_up;
        run->hides = true;
    }
}

static void spoil_fallback(FlawedRun *run, Event *event)
{
    if (falls_into(run, event, RESTARTS)) {
        event->to = 0;
    } else if (falls_into(run, event, RESETS) ||
               (run->falls > 0 && falls_into(run, event, RESETS_LATE))) {
        event->to = 0;
        run->gave_up = has(run, NEVER_RETRIES);
    }
}

static Index spoilt_transition(const FlawedRun *run, Index from, Symbol symbol, Index to)
{
    const Symbols pattern = run->problem->pattern;
    const Index from_the_start = symbol == pattern.at[0] && !has(run, NEVER_RETRIES);
    if (from == pattern.length)
        return has(run, RESTARTS) ? from_the_start : to;
    return has(run, RESETS) && to != from + 1 ? from_the_start : to;
}

/* Hashes */

static void spoil_hash(const FlawedRun *run, Event *event)
{
    const Problem *problem = run->problem;
    const Symbol *window = &problem->text.at[event->shift - 1];
    const int64_t leaving = problem_symbol_value(problem, window[0]);
    const int64_t entering = problem_symbol_value(problem, window[problem->pattern.length]);
    const int64_t rest = event->from - leaving * run->place_value;

    /* Whether d·rest + entering < 0, without the product, which may overflow. */
    if (-rest > entering / problem->radix && event->to > 0)
        event->to -= problem->modulus;
}

/* Skipping */

static bool writes_by_symbol(const FlawedRun *run, const Event *event)
{
    return run->problem->algorithm->tables[event->table].content == HOLDS_SKIPS;
}

/* Such a table is first filled with the entry for other symbols, whose own cell is the last. */
static int64_t spoilt_entry(const FlawedRun *run, const Event *event)
{
    const Problem *problem = run->problem;
    const Symbol last = problem->pattern.at[problem->pattern.length - 1];
    const Numbers *table = &run->by_symbol;
    if (has(run, MISCOUNTS_MOVES))
        return event->value + (problem->algorithm->skips_by == SKIPS_BY_NEXT_SYMBOL ? -1 : 1);
    if (has(run, COUNTS_LAST) && event->index == problem_symbol_column(problem, last))
        return 0;
    if (has(run, KEEPS_FIRST) && (size_t)event->index < table->count &&
        table->at[event->index] != table->at[table->count - 1])
        return table->at[event->index];
    return event->value;
}

/* The index in T of the symbol that such a person looks up, or NOWHERE if it is the right one. */
static Index symbol_looked_up(const FlawedRun *run)
{
    const Index end = run->shift + run->problem->pattern.length;
    if (has(run, USES_MISMATCH))
        return run->has_matched ? NOWHERE : run->comparison.i;
    if (has(run, USES_NEXT))
        return end < run->problem->text.length ? end : NOWHERE;
    return has(run, USES_LAST) ? end - 1 : NOWHERE;
}

static int64_t spoilt_stride(const FlawedRun *run, int64_t stride)
{
    const Problem *problem = run->problem;
    const Index *proposals = run->proposals;
    const Index looked_up = symbol_looked_up(run);
    if (looked_up != NOWHERE)
        return run->by_symbol.at[problem_symbol_column(problem, problem->text.at[looked_up])];
    if (run->has_matched)
        return has(run, RESTARTS) ? problem->pattern.length : stride;
    if (has(run, TAKES_SHORTER))
        return min_int64(proposals[0], proposals[1]);
    return has(run, CHOOSES_BADLY) ? proposals[has(run, TAKES_SECOND)] : stride;
}

/* Boxes */

/* Whether the event is the test of whether the box has the answer. */
static bool asks_box(const FlawedRun *run, const Event *event)
{
    return event->type == EVENT_TEST && is_pitfall(run, event, ALWAYS_COPIES);
}

/* Each type of event */

static void spoil_write(const FlawedRun *run, Event *event)
{
    const Problem *problem = run->problem;
    if (writes_by_symbol(run, event))
        event->value = spoilt_entry(run, event);
    else if (event_writes_transition(problem, event))
        event->value = spoilt_transition(run, event->index,
                                         problem->alphabet.symbols.at[event->row], event->value);
    else if (falls_into(run, event, NEEDS_WHOLE_SUFFIX))
        event->value = problem->pattern.length;
    else if (has(run, FALLS_ONCE) && event_writes_border(problem, event) &&
             event_is_mismatch(&run->comparison))
        event->value = run->comparison.j;
}

static void spoil_test(const FlawedRun *run, Event *event)
{
    if (run->falls > 0 && falls_into(run, event, FALLS_ONCE))
        event->holds = !run->guard.holds;
    else if (has(run, FOLLOWS_BOX) && asks_box(run, event))
        event->holds = has(run, ALWAYS_COPIES) && run->shift < run->box_end;
}

/* Whatever the table says, nobody lets the pattern stand still. */
static void spoil_assignment(const FlawedRun *run, Event *event)
{
    const Procedure *procedure = procedure_of(run, event);
    if (event->variable == procedure->stride)
        event->value = max_int64(1, spoilt_stride(run, event->value));
    else if (has(run, MOVES_FROM_END) && event->variable == procedure->proposals[0])
        event->value += run->problem->pattern.length - 1 - run->comparison.j;
    else if (falls_into(run, event, IGNORES_BOX))
        event->value = 0;
}

static void spoil(FlawedRun *run, Event *event)
{
    if (event->type == EVENT_COMPARE)
        spoil_comparison(run, event);
    else if (event->type == EVENT_FALLBACK)
        spoil_fallback(run, event);
    else if (event->type == EVENT_WRITE)
        spoil_write(run, event);
    else if (event->type == EVENT_TEST)
        spoil_test(run, event);
    else if (event->type == EVENT_ASSIGN)
        spoil_assignment(run, event);
    else if (event->type == EVENT_TRANSITION)
        event->to = spoilt_transition(run, event->from, run->problem->text.at[event->i], event->to);
    else if (event->type == EVENT_HASH_ROLL && has(run, KEEPS_SIGN))
        spoil_hash(run, event);
}

static void remember_variable(FlawedRun *run, const Event *event)
{
    const Procedure *procedure = procedure_of(run, event);
    if (event->type == EVENT_ADVANCE || event->variable == procedure->cursor) {
        run->falls = 0;
        run->gave_up = false;
    } else if (event->variable == procedure->box_end) {
        run->box_end = event->value;
    }
    for (size_t i = 0; i < COUNT_OF(run->proposals); i++)
        if (event->variable == procedure->proposals[i])
            run->proposals[i] = event->value;
}

static void remember(FlawedRun *run, const Event *event)
{
    if (event->type == EVENT_ASSIGN || event->type == EVENT_ADVANCE) {
        remember_variable(run, event);
    } else if (event->type == EVENT_TEST) {
        run->test = *event;
    } else if (event->type == EVENT_COMPARE) {
        run->comparison = *event;
        run->has_matched = false;
    } else if (event->type == EVENT_FALLBACK && !run->has_matched) {
        run->guard = run->test;
        run->falls++;
    } else if (event->type == EVENT_MATCH) {
        run->has_matched = true;
        run->match_end = event->shift + run->problem->pattern.length;
    } else if (event->type == EVENT_WRITE && writes_by_symbol(run, event)) {
        while (run->by_symbol.count <= (size_t)event->index)
            ARRAY_PUSH(&run->by_symbol, 0);
        run->by_symbol.at[event->index] = event->value;
    }
}

/* A loop over all shifts cannot be made to jump, so its turns inside a match are hidden. */
static bool is_skipped(const FlawedRun *run, const Event *event)
{
    const bool is_inside_match = run->shift != NOWHERE && run->shift < run->match_end &&
                                 run->shift > run->match_end - run->problem->pattern.length;
    return is_inside_match && ((has(run, RESTARTS) && event->type != EVENT_HASH_ROLL) ||
                               (has(run, DISCARDS) && event->type == EVENT_MATCH));
}

static bool is_heard(const FlawedRun *run, EventType type)
{
    return !run->hides && (run->listener.wanted & EVENT_BIT(type)) != 0;
}

static void meddle(void *context, Event *event)
{
    FlawedRun *run = context;
    const bool has_started = run->index++ >= run->start;
    run->habits = has_started ? run->habits_in[event->phase] : 0;
    run->shift = event->type == EVENT_ALIGN ? event->shift : run->shift;
    run->hides = !has_started;
    if (is_skipped(run, event)) {
        run->hides = true;
        event->holds |= asks_box(run, event); /* so that the box stays where it is */
    } else {
        spoil(run, event);
        if (run->listener.meddle != NULL && is_heard(run, event->type))
            run->listener.meddle(run->listener.context, event);
        remember(run, event);
    }
}

static void meddle_as_declared(void *context, Event *event)
{
    FlawedRun *run = context;
    const Flaw *flaw = run->flaw;
    run->hides = run->index++ < run->start;
    if (!run->hides && (flaw->phases & (1U << event->phase)) != 0 &&
        (flaw->lines & LINE(event->line)) != 0)
        run->hides = !flaw->meddle(event, &run->own);
    if (run->listener.meddle != NULL && is_heard(run, event->type))
        run->listener.meddle(run->listener.context, event);
}

static bool pass_on(void *context, const Event *event)
{
    const FlawedRun *run = context;
    return !is_heard(run, event->type) || run->listener.listen(run->listener.context, event);
}

static bool pass_on_with_doubts(void *context, const Event *event)
{
    const FlawedRun *run = context;
    Event doubt = *event;
    doubt.type = EVENT_SPURIOUS;
    const bool doubts = event->type == EVENT_MATCH && has(run, DOUBTS_MATCHES);
    return (!doubts || pass_on(context, &doubt)) && pass_on(context, event);
}

EventMask events_that_decide(const Problem *problem)
{
    EventMask deciding = 0;
    for (size_t i = 0; i < problem->procedure_count; i++)
        deciding |= ALL_EVENTS & ~problem->procedures[i].bookkeeping;
    return deciding & ~EVENT_BIT(EVENT_VISIT);
}

/* Only by hearing every event can the run tell which has the index `start`. */
bool flaw_run(const Flaw *flaw, const Problem *problem, size_t start, Listener listener)
{
    FlawedRun run = {.flaw = flaw,
                     .problem = problem,
                     .listener = listener,
                     .start = start,
                     .own = {problem},
                     .shift = NOWHERE};
    for (Phase phase = 0; phase < PHASE_COUNT; phase++) {
        const Procedure *first = problem_procedure(problem, phase, 0);
        const bool is_sole = first == problem_procedure(problem, phase, EVENT_LAST_LINE);
        run.sole_procedure[phase] = is_sole ? first : NULL;
        run.habits_in[phase] = (flaw->phases & (1U << phase)) != 0 ? flaw->habits : 0;
    }
    if ((flaw->habits & KEEPS_SIGN) != 0)
        run.place_value = problem_place_value(problem);
    const bool is_own = flaw->meddle != NULL;
    const Listener meddler = {(flaw->habits & DOUBTS_MATCHES) != 0 ? pass_on_with_doubts : pass_on,
                              is_own ? meddle_as_declared : meddle, &run,
                              start > 0 || is_own ? ALL_EVENTS
                                                  : listener.wanted | events_that_decide(problem)};
    const bool ok =
        bus_run(problem, meddler, start + 2 * (size_t)MOST_STUDIED_EVENTS, NULL, &(Error){0});
    free(run.by_symbol.at);
    free(run.own.kept.at);
    return ok;
}
