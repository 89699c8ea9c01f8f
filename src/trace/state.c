#include "trace/state.h"

#include "base/integers.h"

static bool is_variable(char name)
{
    return name >= 'a' && name <= 'z';
}

static uint32_t bit_of(char name)
{
    return UINT32_C(1) << (name - 'a');
}

bool state_variable(const State *state, char name, int64_t *value)
{
    if (!is_variable(name) || (state->defined & bit_of(name)) == 0)
        return false;
    *value = state->variables[name - 'a'];
    return true;
}

/* Does nothing for a part that no variable plays. */
static void set_variable(State *state, char name, int64_t value)
{
    if (is_variable(name)) {
        state->variables[name - 'a'] = value;
        state->defined |= bit_of(name);
    }
}

State state_initial(void)
{
    return (State){.focus = {.cursor = NOWHERE, .mismatch = NOWHERE}};
}

void state_enter(State *state, const Problem *problem, const Event *event)
{
    const Procedure *procedure = problem_procedure(problem, event->phase, event->line);
    if (procedure == state->procedure)
        return;
    uint32_t kept = 0;
    for (const char *name = procedure->keeps; name != NULL && *name != '\0'; name++)
        kept |= bit_of(*name);
    state->procedure = procedure;
    state->defined &= kept;
    state->focus = state_initial().focus;
    state->landmarks[LANDMARK_PHASE]++;
}

/* A faulty trace may say anything; the picture stays within reach of the input all the same. */
static Index within(int64_t value, Index low, Index high)
{
    return max_int64(low, min_int64(value, high));
}

static void lay_pattern(Focus *focus, const Problem *problem, int64_t shift, int64_t known)
{
    const Index m = problem->pattern.length;
    *focus = (Focus){.shift = within(shift, -m, problem->text.length + m),
                     .cursor = focus->cursor,
                     .known = within(known, 0, m),
                     .mismatch = NOWHERE};
}

/* The cursor has moved: the matched symbols end just before it. */
static void follow_cursor(State *state, const Problem *problem)
{
    int64_t cursor = 0;
    int64_t matched = 0;
    if (!state_variable(state, state->procedure->cursor, &cursor))
        return;
    Focus *focus = &state->focus;
    focus->cursor = within(cursor - problem->algorithm->first_index, NOWHERE,
                           max_int64(problem->text.length, problem->pattern.length));
    state->falls = 0;
    if (algorithm_has_window(problem->algorithm) &&
        state_variable(state, state->procedure->matched, &matched) &&
        focus->cursor - matched != focus->shift)
        lay_pattern(focus, problem, focus->cursor - matched, matched);
}

void state_aim(State *state, const Problem *problem, const Event *comparison)
{
    const Algorithm *algorithm = problem->algorithm;
    const Index shift = comparison->i - comparison->j;
    if (shift != state->focus.shift && algorithm_has_window(algorithm))
        lay_pattern(&state->focus, problem, shift, problem->right_to_left ? 0 : comparison->j);
    state->focus.cursor = comparison->i;
    set_variable(state, state->procedure->probe, comparison->j + algorithm->first_index);
}

static uint64_t bit_of_place(Index j)
{
    return UINT64_C(1) << ((uint64_t)j % 64);
}

bool focus_has_equal(const Focus *focus, Index j)
{
    return focus->equal_from <= j && j < focus->equal_to && (focus->tested & bit_of_place(j)) != 0;
}

Index focus_count_equal(const Focus *focus)
{
    Index count = 0;
    for (Index j = focus->equal_from; j < focus->equal_to; j++)
        count += focus_has_equal(focus, j);
    return count;
}

void focus_note_verdict(Focus *focus, const Event *comparison)
{
    focus->tested |= bit_of_place(comparison->j);
    if (!comparison->holds) {
        focus->mismatch = comparison->j;
        return;
    }
    const bool is_first = focus->equal_from == focus->equal_to;
    focus->equal_from = is_first ? comparison->j : min_int64(focus->equal_from, comparison->j);
    focus->equal_to = max_int64(focus->equal_to, comparison->j + 1);
}

/* Variables and the cursor, which are all that a scene without a window has. */
static void apply_to_variables(State *state, const Problem *problem, const Event *event)
{
    const Procedure *procedure = state->procedure;
    if (event->type == EVENT_COMPARE) {
        state_aim(state, problem, event);
    } else if (event->type == EVENT_FALLBACK || event->type == EVENT_TRANSITION) {
        set_variable(state, procedure->matched, event->to);
    } else if (event->type == EVENT_ALIGN) {
        set_variable(state, procedure->shift, event->shift);
    } else if (event->type == EVENT_ASSIGN) {
        set_variable(state, event->variable, event->value);
        if (event->variable == procedure->cursor)
            follow_cursor(state, problem);
    } else if (event->type == EVENT_ADVANCE) {
        set_variable(state, procedure->advanced[0], event->i);
        set_variable(state, procedure->advanced[1], event->j);
        follow_cursor(state, problem);
    }
}

static void align(Focus *focus, const Problem *problem, Index shift)
{
    focus->cursor = NOWHERE;
    lay_pattern(focus, problem, shift, 0);
}

static void apply_to_window(State *state, const Problem *problem, const Event *event)
{
    const Procedure *procedure = state->procedure;
    Focus *focus = &state->focus;
    switch (event->type) {
    case EVENT_COMPARE:
        focus_note_verdict(focus, event);
        break;
    case EVENT_FALLBACK:
        lay_pattern(focus, problem, focus->shift + event->from - event->to, event->to);
        break;
    case EVENT_TRANSITION:
        focus->cursor = event->i;
        lay_pattern(focus, problem, event->i + 1 - event->to, event->to);
        break;
    case EVENT_HASH_ROLL:
    case EVENT_ALIGN:
        align(focus, problem, event->shift);
        break;
    case EVENT_MATCH:
    case EVENT_SPURIOUS:
        /* In a full trace the pattern lies there already; in a student's, it may not. */
        if (event->shift != focus->shift) {
            align(focus, problem, event->shift);
            set_variable(state, procedure->shift, event->shift);
        }
        break;
    case EVENT_ASSIGN:
        if (event->variable == procedure->matched && focus->equal_from == focus->equal_to)
            focus->known = within(event->value, 0, problem->pattern.length);
        break;
    default:
        break;
    }
}

void state_apply(State *state, const Problem *problem, const Event *event)
{
    const bool has_window = algorithm_has_window(problem->algorithm);
    state_enter(state, problem, event);
    state->tally.events[event->phase][event->type]++;
    state->landmarks[LANDMARK_MATCH] += event->type == EVENT_MATCH;
    state->landmarks[LANDMARK_MISMATCH] += event->type == EVENT_COMPARE && !event->holds;
    /* Under a window, a fallback after a match is not the doing of the symbol at the cursor. */
    state->falls +=
        event->type == EVENT_FALLBACK && (!has_window || state->focus.mismatch != NOWHERE);
    apply_to_variables(state, problem, event);
    if (has_window)
        apply_to_window(state, problem, event);
}
