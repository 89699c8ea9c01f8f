#include "explain/history.h"

#include "base/limits.h"

/* Enough for several rows of the longest pattern; a faulty trace could make one row endless. */
enum { LONGEST_LOOK_BACK = 32 * LIMIT_PATTERN_SYMBOLS };

Mark history_mark(const HistoryRow *row, Index j)
{
    const Focus *focus = &row->focus;
    if (row->window != NULL && j >= row->first_tested && j <= row->last_tested)
        return row->window[j] == row->pattern[j] ? MARK_EQUAL : MARK_MISMATCH;
    if (j == focus->mismatch)
        return MARK_MISMATCH;
    if (focus_has_equal(focus, j))
        return MARK_EQUAL;
    return j < focus->known ? MARK_KNOWN : MARK_UNTESTED;
}

static bool is_on_paper(const Event *event)
{
    return event->phase == PHASE_SEARCH &&
           (event->type == EVENT_COMPARE || event->type == EVENT_MATCH);
}

static Index shift_of(const Event *event)
{
    return event->type == EVENT_MATCH ? event->shift : event->i - event->j;
}

/* One that counts matched symbols and tests from the left skips only those. */
static HistoryRow row_begun_by(const Problem *problem, const Event *event)
{
    Focus focus = {.shift = shift_of(event), .cursor = NOWHERE, .mismatch = NOWHERE};
    if (event->type == EVENT_MATCH)
        focus.known = problem->pattern.length;
    else if (!problem->right_to_left &&
             problem_procedure(problem, event->phase, event->line)->matched != 0)
        focus.known = event->j;
    return (HistoryRow){.focus = focus};
}

static void note_tested(HistoryRow *row, const Problem *problem, const Event *comparison)
{
    const Index j = comparison->j;
    if (row->focus.shift < 0) /* in a faulty trace */
        return;
    row->first_tested = row->window != NULL && row->first_tested < j ? row->first_tested : j;
    row->last_tested = row->last_tested > j ? row->last_tested : j;
    row->window = &problem->text.at[row->focus.shift];
    row->pattern = problem->pattern.at;
}

/* The fold. Events of the preprocessing change nothing. */
static void history_observe(History *history, const Problem *problem, const Event *event)
{
    if (!is_on_paper(event) || !algorithm_has_window(problem->algorithm))
        return;
    if (history->count == 0 || history->at[history->count - 1].focus.shift != shift_of(event))
        ARRAY_PUSH(history, row_begun_by(problem, event));
    HistoryRow *row = &history->at[history->count - 1];
    if (event->type == EVENT_COMPARE) {
        focus_note_verdict(&row->focus, event);
        if (problem_procedure(problem, event->phase, event->line)->passes_mismatches)
            note_tested(row, problem, event);
        return;
    }
    row->is_match = true;
    /* One that tests from the right and counts matched symbols knows what it leaves untested. */
    if (problem->right_to_left &&
        problem_procedure(problem, event->phase, event->line)->matched != 0)
        row->focus.known = row->focus.equal_from;
}

static History fold(const Timeline *timeline, size_t from, size_t to)
{
    History history = {0};
    for (size_t index = from; index < to; index++)
        history_observe(&history, timeline_problem(timeline), timeline_event(timeline, index));
    return history;
}

History history_of(const Timeline *timeline)
{
    return fold(timeline, 0, timeline_length(timeline));
}

History history_recent(const Timeline *timeline, size_t step, size_t count, bool *has_earlier)
{
    size_t start = step; /* of the earliest row that is known to be whole */
    size_t earliest = step;
    size_t rows = 0;
    *has_earlier = false;
    for (size_t index = step; index > 0; index--) {
        const Event *event = timeline_event(timeline, index - 1);
        if (event->phase != PHASE_SEARCH)
            break;
        if (is_on_paper(event)) {
            if (rows == 0 || shift_of(event) != shift_of(timeline_event(timeline, earliest))) {
                start = earliest;
                rows++;
            }
            earliest = index - 1;
        }
        *has_earlier = rows > count || step - index == LONGEST_LOOK_BACK;
        if (*has_earlier)
            return fold(timeline, start, step);
    }
    return fold(timeline, earliest, step);
}
