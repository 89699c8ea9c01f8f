#include "explain/moment.h"

#include "trace/roles.h"

const char *const DETAIL_NAMES[DETAIL_COUNT] = {"fine", "step", "key", "lecture"};

/* `before` has the state that the earlier events left. */
static void approach(Moment *moment, size_t index)
{
    moment->event = timeline_event(moment->timeline, index);
    moment->index = moment->step = index;
    state_enter(&moment->before, moment->problem, moment->event);
    if (moment->event->type == EVENT_COMPARE)
        state_aim(&moment->before, moment->problem, moment->event);
    moment->state = moment->before;
    moment->procedure = moment->state.procedure;
}

Moment moment_before(const Timeline *timeline, size_t index, Unfolding unfolding)
{
    Moment moment = {.timeline = timeline,
                     .problem = timeline_problem(timeline),
                     .unfolding = unfolding,
                     .detail = DETAIL_STEP,
                     .origin = timeline_problem(timeline)->algorithm->first_index,
                     .before = timeline_state(timeline, index)};
    approach(&moment, index);
    return moment;
}

void moment_advance(Moment *moment)
{
    state_apply(&moment->before, moment->problem, moment->event);
    approach(moment, moment->index + 1);
}

Moment moment_after(const Timeline *timeline, size_t index)
{
    Moment moment = moment_before(timeline, index, UNFOLD_SUM);
    state_apply(&moment.state, moment.problem, moment.event);
    moment.is_revealed = true;
    moment.step++;
    return moment;
}

static const Event RESTS[PHASE_COUNT] = {{.type = EVENT_VISIT, .phase = PHASE_PREPROCESS},
                                         {.type = EVENT_VISIT, .phase = PHASE_SEARCH}};

Moment moment_at_rest(const Timeline *timeline, size_t step)
{
    Moment moment = moment_after(timeline, step - 1);
    moment.event = &RESTS[moment.event->phase];
    moment.before = moment.state;
    return moment;
}

bool moment_is_at_rest(const Moment *moment)
{
    return moment->event == &RESTS[moment->event->phase];
}

Moment moment_in_voice(const Moment *moment, const Voice *voice)
{
    Moment counted = *moment;
    counted.origin = algorithm_origin(moment->problem->algorithm, voice);
    return counted;
}

Symbols moment_upper(const Moment *moment)
{
    return event_upper(moment->problem, moment->event);
}

int64_t moment_variable(const Moment *moment, char name, int64_t otherwise)
{
    state_variable(&moment->state, name, &otherwise);
    return otherwise;
}
