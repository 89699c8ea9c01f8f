#include "homework/grading/trace_walk.h"

#include "base/integers.h"
#include "base/limits.h"
#include "trace/measures.h"
#include "trace/roles.h"
#include "trace/tables.h"

#include <string.h>

static const Event NO_EVENT = {.type = EVENT_VISIT};

/* The required events of one side, among which a comparison that repeats itself counts once. */
typedef struct {
    EventMask required;
    Event previous;
} Filter;

typedef struct {
    const Model *model;
    const Problem *problem;
    const Procedure *search;
    Walk *walk;
    bool has_parted;

    /* The trace. */
    const Event *events;
    size_t count;
    Filter theirs;
    size_t next;      /* the required event that is due */
    size_t unchecked; /* the first that may be a fallback not yet checked */
    size_t matches;
    bool shows_comparisons;

    /* The run. */
    Filter ours;
    size_t heard;
    Index window;      /* the shift of its latest comparison */
    bool skips_window; /* the trace has tested that window in its own way */
    Index reach;       /* the end of what has been found equal */
    Index matched;     /* as the trace's fallbacks have left it */
    Event fallback;    /* its own since its latest comparison, or NO_EVENT */
    Event comparison;  /* its latest */
} Walker;

/* Under a window, a step of another algorithm is a fault too, and not just passed over. */
static EventMask required_events(const Algorithm *algorithm)
{
    return algorithm_has_window(algorithm) ? CORE_EVENTS & ~EVENT_BIT(EVENT_FALLBACK)
                                           : algorithm_steps(algorithm) | EVENT_BIT(EVENT_MATCH);
}

bool algorithm_falls_back(const Algorithm *algorithm)
{
    const Procedure *search = algorithm->procedures[algorithm_procedure_count(algorithm) - 1];
    return algorithm_has_window(algorithm) && border_table(algorithm) != NO_TABLE &&
           search->state == 0;
}

bool problem_weighs_moves(const Problem *problem)
{
    return problem_search(problem)->proposals[0] != 0;
}

/* Whether all that the algorithm asks of a window is whether it matches. */
static bool tests_windows_freely(const Problem *problem)
{
    return algorithm_has_window(problem->algorithm) && problem_search(problem)->probe != 0 &&
           !problem_weighs_moves(problem);
}

bool comparison_is_true(const Problem *problem, const Event *event)
{
    const Symbols upper = event_upper(problem, event);
    const Symbols lower = event_lower(problem, event);
    return event->type == EVENT_COMPARE && event->i >= 0 && event->i < upper.length &&
           event->j >= 0 && event->j < lower.length &&
           event->holds == (upper.at[event->i] == lower.at[event->j]);
}

/* Where the pattern lies. A comparison's j and a transition's `from` are one slot. */
static Index window_of(const Event *event)
{
    const bool reads = event->type == EVENT_COMPARE || event->type == EVENT_TRANSITION;
    return reads ? event->i - event->j : event->shift;
}

static bool overhangs(const Problem *problem, const Event *event)
{
    return algorithm_has_window(problem->algorithm) &&
           window_of(event) > problem->text.length - problem->pattern.length;
}

static bool is_required(const Filter *filter, const Problem *problem, const Event *event)
{
    return event->phase == PHASE_SEARCH && (filter->required & EVENT_BIT(event->type)) != 0 &&
           !comparison_repeats(event, &filter->previous) &&
           !(event->type == EVENT_ALIGN && overhangs(problem, event));
}

/* NULL at the trace's end. */
static const Event *peek(Walker *walker)
{
    while (walker->next < walker->count &&
           !is_required(&walker->theirs, walker->problem, &walker->events[walker->next]))
        walker->next++;
    return walker->next < walker->count ? &walker->events[walker->next] : NULL;
}

static void pass(Walker *walker)
{
    walker->theirs.previous = walker->events[walker->next++];
}

static void take_liberty(Walker *walker, Liberty liberty)
{
    walker->walk->liberties |= 1U << liberty;
}

/* Returns false, which ends the run. */
static bool part(Walker *walker, size_t index, const Event *due)
{
    walker->has_parted = true;
    walker->walk->index = index;
    walker->walk->has_due = due != NULL;
    walker->walk->due = due != NULL ? *due : NO_EVENT;
    return false;
}

/* The trace's fallbacks since its latest comparison have to lead to where the run is now. So a
 * fallback may stand before or after its match, and −1 is another way to say 0. */
static bool check_fallbacks(Walker *walker, const Event *coming)
{
    const bool has_fallen = walker->fallback.type == EVENT_FALLBACK;
    const Index landing = has_fallen                 ? walker->fallback.to
                          : walker->comparison.holds ? walker->comparison.j + 1
                                                     : 0;
    const bool has_stopped_at_match = !has_fallen && landing == walker->problem->pattern.length;
    peek(walker);
    for (; walker->unchecked < walker->next; walker->unchecked++) {
        const Event *event = &walker->events[walker->unchecked];
        if (event->type != EVENT_FALLBACK || event->phase != PHASE_SEARCH || has_stopped_at_match)
            continue;
        if (event->from != walker->matched || (event->to == -1 ? 0 : event->to) != landing)
            return part(walker, walker->unchecked, has_fallen ? &walker->fallback : coming);
        walker->matched = landing;
    }
    return true;
}

/* The ways in which a stretch of comparisons may have gone through one window. */
typedef struct {
    size_t count;
    Index distinct; /* symbols of the window */
    bool from_left; /* each of these ends at the first mismatch, or the window's end */
    bool from_right;
    bool last_then_left;
    bool has_mismatch;
} WindowTest;

/* Moves the walker past the trace's true comparisons in that window. */
static WindowTest pass_window(Walker *walker, Index shift)
{
    const Index m = walker->problem->pattern.length;
    WindowTest test = {.from_left = true, .from_right = true, .last_then_left = true};
    bool *seen = allocate((size_t)m, sizeof *seen);
    for (const Event *event = NULL;
         (event = peek(walker)) != NULL && comparison_is_true(walker->problem, event) &&
         window_of(event) == shift;
         pass(walker)) {
        const Index k = (Index)test.count++;
        test.from_left &= !test.has_mismatch && event->j == k;
        test.from_right &= !test.has_mismatch && event->j == m - 1 - k;
        test.last_then_left &= !test.has_mismatch && event->j == (k == 0 ? m - 1 : k - 1);
        test.has_mismatch |= !event->holds;
        test.distinct += !seen[event->j];
        seen[event->j] = true;
    }
    free(seen);
    return test;
}

/* A window may be tested as a whole, or in another usual order unless the order is an option. */
static bool accept_own_test(Walker *walker, Index shift)
{
    const Problem *problem = walker->problem;
    Walker ahead = *walker;
    const WindowTest test = pass_window(&ahead, shift);
    if (problem->right_to_left ? test.from_right : test.from_left)
        return false;
    const bool is_usual = !algorithm_takes(problem->algorithm, OPTION_RIGHT_TO_LEFT) &&
                          (test.from_left || test.from_right || test.last_then_left);
    if (test.distinct < problem->pattern.length && !(is_usual && test.has_mismatch))
        return false;
    *walker = ahead;
    walker->walk->agreed += test.count;
    take_liberty(walker, LIBERTY_OWN_WINDOW_TEST);
    return true;
}

/* Within its box, the Z algorithm knows some mismatches beforehand. Books differ in which of them
 * they test all the same. */
static void pass_known_mismatches(Walker *walker, const Event *due)
{
    const Event *event = NULL;
    while (walker->search->box_end != 0 && (event = peek(walker)) != NULL &&
           !events_agree(event, due) && event_is_mismatch(event) && event->i < walker->reach &&
           comparison_is_true(walker->problem, event) &&
           window_of(event) > window_of(&walker->theirs.previous))
        pass(walker);
}

static bool is_known_mismatch(const Walker *walker, const Event *event)
{
    return walker->search->box_end != 0 && event_is_mismatch(event) && event->j > 0 &&
           event_is_mismatch(&walker->comparison) && walker->comparison.i == event->i;
}

/* The trace has ended, and the run has not. */
static bool accept_end(Walker *walker, const Event *due)
{
    if (overhangs(walker->problem, due))
        take_liberty(walker, LIBERTY_STOPS_EARLY);
    else if (walker->model->may_stop_at_first && walker->matches == 1 &&
             walker->theirs.previous.type == EVENT_MATCH)
        take_liberty(walker, LIBERTY_STOPS_AT_FIRST);
    else
        part(walker, walker->count, due);
    return false;
}

static bool expect(Walker *walker, const Event of_run)
{
    const bool is_optional = is_known_mismatch(walker, &of_run);
    Event due = of_run;
    if ((walker->model->counted_from_1 & EVENT_BIT(due.type)) != 0) {
        due.i++;
        due.j += due.type == EVENT_COMPARE;
    }
    pass_known_mismatches(walker, &due);
    const Event *event = peek(walker);
    if (event != NULL && events_agree(event, &due)) {
        walker->matches += due.type == EVENT_MATCH;
        walker->walk->agreed++;
        pass(walker);
        return true;
    }
    return is_optional ||
           (event == NULL ? accept_end(walker, &of_run) : part(walker, walker->next, &due));
}

static bool expect_comparison(Walker *walker, const Event *event)
{
    const bool is_new_window = window_of(event) != walker->window;
    walker->window = window_of(event);
    if (!walker->shows_comparisons) {
        take_liberty(walker, LIBERTY_UNSEEN_WINDOW_TEST);
        const Event alignment = {EVENT_ALIGN, PHASE_SEARCH, .shift = (int32_t)walker->window};
        return !is_new_window || walker->search->stride == 0 || expect(walker, alignment);
    }
    if (!check_fallbacks(walker, event))
        return false;
    if (is_new_window)
        walker->skips_window =
            tests_windows_freely(walker->problem) && accept_own_test(walker, walker->window);
    const bool goes_on = walker->skips_window || expect(walker, *event);
    walker->comparison = *event;
    walker->fallback = NO_EVENT;
    walker->matched = event->j + event->holds;
    walker->reach = event->holds ? max_int64(walker->reach, event->i + 1) : walker->reach;
    return goes_on;
}

/* With a full table, a transition starts where the one before it has ended. */
static bool expect_transition(Walker *walker, Event due)
{
    const Event *event = peek(walker);
    const bool hides_links = walker->fallback.type == EVENT_FALLBACK &&
                             (walker->theirs.required & EVENT_BIT(EVENT_FALLBACK)) == 0;
    if (hides_links && event != NULL && event->from != due.from)
        due.from = (int32_t)walker->matched;
    if (hides_links)
        take_liberty(walker, LIBERTY_NO_LINKS);
    walker->fallback = NO_EVENT;
    walker->matched = due.to;
    return expect(walker, due);
}

static bool step(void *context, const Event *event)
{
    Walker *walker = context;
    if (event->phase == PHASE_SEARCH && event->type == EVENT_FALLBACK)
        walker->fallback = *event;
    if (!is_required(&walker->ours, walker->problem, event))
        return true;
    walker->ours.previous = *event;
    if (event->type == EVENT_TRANSITION && !algorithm_has_window(walker->problem->algorithm))
        return expect_transition(walker, *event);
    const bool has_liberties =
        event->type == EVENT_COMPARE && algorithm_has_window(walker->problem->algorithm);
    return has_liberties ? expect_comparison(walker, event) : expect(walker, *event);
}

static void move_in_own_way(void *context, Event *event)
{
    Walker *walker = context;
    const Problem *problem = walker->problem;
    const Model *model = walker->model;
    const Event *last = &walker->ours.previous;
    const Symbol *T = problem->text.at;
    const Index m = problem->pattern.length;
    const int64_t listed = event->value;
    if (model->after_match != AFTER_MATCH_AS_LISTED && last->type == EVENT_MATCH &&
        event_sets_stride(problem, event) && last->shift + m < problem->text.length)
        event->value = model->after_match == AFTER_MATCH_BY_ONE
                           ? 1
                           : m - problem_nearest(problem, T[last->shift + m], m);
    else if (model->spares_last_symbol && event_is_mismatch(last) && event->type == EVENT_ASSIGN &&
             event->variable == walker->search->proposals[0])
        event->value = last->j - problem_nearest(problem, T[last->i], m - 1);
    if (event->value != listed)
        take_liberty(walker, LIBERTY_OWN_MOVE);
}

/* The run has ended. Many programs go on where the pattern overhangs the text, and find nothing. */
static void expect_nothing(Walker *walker)
{
    if (algorithm_has_window(walker->problem->algorithm) && !check_fallbacks(walker, NULL))
        return;
    pass_known_mismatches(walker, &NO_EVENT);
    const Event *event = NULL;
    while ((event = peek(walker)) != NULL && !algorithm_falls_back(walker->problem->algorithm) &&
           comparison_is_true(walker->problem, event) && overhangs(walker->problem, event))
        pass(walker);
    if (event != NULL)
        part(walker, walker->next, NULL);
}

static Walker walker_start(const Recording *recording, const Model *model, Walk *walk)
{
    Walker walker = {.model = model,
                     .problem = model->problem,
                     .search = problem_search(model->problem),
                     .walk = walk,
                     .events = recording->events.at,
                     .count = recording->events.count + recording->unsafe_count,
                     .theirs = {required_events(model->problem->algorithm), NO_EVENT},
                     .shows_comparisons = !tests_windows_freely(model->problem),
                     .ours = {required_events(model->problem->algorithm), NO_EVENT},
                     .window = NOWHERE,
                     .fallback = NO_EVENT,
                     .comparison = NO_EVENT};
    EventMask shown = 0;
    for (size_t i = 0; i < walker.count; i++)
        shown |= walker.events[i].phase == PHASE_SEARCH ? EVENT_BIT(walker.events[i].type) : 0;
    walker.shows_comparisons |= (shown & EVENT_BIT(EVENT_COMPARE)) != 0;
    walker.ours.required = walker.theirs.required &= shown | ~EVENT_BIT(EVENT_FALLBACK);
    /* Without comparisons, only its alignments can show that a search skips. */
    if (!walker.shows_comparisons && walker.search->stride != 0)
        walker.theirs.required |= EVENT_BIT(EVENT_ALIGN);
    return walker;
}

bool trace_walk(const Recording *recording, const Model *model, Walk *walk, Error *error)
{
    *walk = (Walk){0};
    Walker walker = walker_start(recording, model, walk);
    const Listener listener =
        model_moves_as_listed(model)
            ? (Listener){step, NULL, &walker, CORE_EVENTS | walker.ours.required}
            : (Listener){step, move_in_own_way, &walker, CORE_EVENTS | EVENT_BIT(EVENT_ASSIGN)};
    const bool ok = model->flaw != NULL
                        ? flaw_run(model->flaw, model->problem, 0, listener)
                        : bus_run(model->problem, listener, LIMIT_COUNTED_EVENTS, NULL, error);
    if (ok && !walker.has_parted)
        expect_nothing(&walker);
    walk->agrees = ok && !walker.has_parted;
    return ok;
}

static bool count_required(void *context, const Event *event)
{
    Walker *walker = context;
    if (is_required(&walker->ours, walker->problem, event)) {
        walker->ours.previous = *event;
        walker->heard++;
    }
    return true;
}

size_t trace_walk_length(const Recording *recording, const Model *model)
{
    Walker walker = walker_start(recording, model, NULL);
    walker.ours.required =
        walker.theirs.required & ~(walker.shows_comparisons ? 0 : EVENT_BIT(EVENT_COMPARE));
    bus_run(model->problem, (Listener){count_required, NULL, &walker, walker.ours.required},
            LIMIT_COUNTED_EVENTS, NULL, &(Error){0});
    size_t given = 0;
    for (; peek(&walker) != NULL; given++)
        pass(&walker);
    return given > walker.heard ? given : walker.heard;
}
