#include "trace/safety.h"

#include "base/integers.h"
#include "trace/format.h"
#include "trace/roles.h"
#include "trace/tables.h"

static bool check_range(EventKey key, int64_t value, int64_t last, Error *error)
{
    if (value == FAR_INDEX || value == -FAR_INDEX)
        return FAIL(error, "trace.beyond_any_text", STR("key", EVENT_KEYS[key].name));
    return (value >= 0 && value <= last) ||
           FAIL(error, last >= 0 ? "trace.out_of_range" : "trace.no_range",
                STR("key", EVENT_KEYS[key].name), NUM("value", value), NUM("high", last));
}

static bool check_comparison(const Problem *problem, const Event *event, Error *error)
{
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    if (event->words == WORDS_OF_PHASE)
        return check_range(KEY_I, event->i, (event->phase == PHASE_SEARCH ? n : m) - 1, error) &&
               check_range(KEY_J, event->j, m - 1, error);
    return (event->words < WORDS_COUNT || fail(error, "trace.bad_words", NULL)) &&
           check_range(KEY_I, event->i, (event_upper_is_text(event) ? n : m) - 1, error) &&
           check_range(KEY_J, event->j, (event_lower_is_text(event) ? n : m) - 1, error);
}

static bool check_match(const Problem *problem, const Event *event, Error *error)
{
    const Index n = problem->text.length;
    if (event->pattern == UNREADABLE_NUMBER || event->length == UNREADABLE_NUMBER)
        return FAIL(error, "trace.not_integer",
                    STR("key", event->pattern == UNREADABLE_NUMBER ? "pattern" : "length"));
    return check_range(KEY_PATTERN, event->pattern, (int64_t)problem->patterns.count - 1, error) &&
           check_range(KEY_LENGTH, event->length, n, error) &&
           check_range(KEY_SHIFT, event->shift, n - match_length(problem, event), error);
}

static bool check_states(const Problem *problem, const Event *event, Error *error)
{
    const int64_t last = problem_last_state(problem);
    return check_range(KEY_FROM, event->from, last, error) &&
           ((event->type == EVENT_FALLBACK && event->to == -1) ||
            check_range(KEY_TO, event->to, last, error));
}

static bool check_write(const Problem *problem, const Event *event, Error *error)
{
    const Layout layout = table_layout(problem, event->table);
    return check_range(KEY_ROW, event->row, layout.rows.length - 1, error) &&
           check_range(KEY_INDEX, event->index, layout.columns.length - 1, error);
}

bool event_check_indices(const Problem *problem, const Event *event, Error *error)
{
    const Index n = problem->text.length;
    const Index m = problem->pattern.length;
    const Index upper = event->phase == PHASE_SEARCH ? n : m; /* what the pattern lies under */
    const bool has_window = algorithm_has_window(problem->algorithm);
    switch (event->type) {
    case EVENT_COMPARE:
        return check_comparison(problem, event, error);
    case EVENT_FALLBACK:
        return check_states(problem, event, error);
    case EVENT_TRANSITION:
        return check_range(KEY_I, event->i, n - 1, error) && check_states(problem, event, error);
    case EVENT_MATCH:
        return check_match(problem, event, error);
    case EVENT_HASH_ROLL:
    case EVENT_SPURIOUS:
        return check_range(KEY_SHIFT, event->shift, n - m, error);
    case EVENT_ALIGN:
        return check_range(KEY_SHIFT, event->shift, has_window ? upper : max_int64(n, m), error);
    case EVENT_ADVANCE: /* without a window, it only sets two variables */
        return !has_window || (check_range(KEY_I, event->i, upper, error) &&
                               check_range(KEY_J, event->j, m, error));
    case EVENT_WRITE:
        return check_write(problem, event, error);
    default:
        return true;
    }
}

bool event_check_phase(const Problem *problem, const Event *previous, const Event *event,
                       Error *error)
{
    if (previous != NULL && event->phase == previous->phase)
        return true;
    if (previous != NULL && event->phase < previous->phase)
        return fail(error, "trace.preprocessing_late", NULL);
    if (event->phase == PHASE_SEARCH && !problem_searches(problem))
        return fail(error, "trace.search_without_text", NULL);
    return problem_procedure(problem, event->phase, event->line) != NULL ||
           FAIL(error, "trace.no_such_phase", STR("algorithm", problem->algorithm->name),
                STR("phase", PHASE_NAMES[event->phase]));
}
