#include "homework/mistakes/mistake.h"

#include "base/integers.h"
#include "base/template.h"
#include "homework/mistakes/flaw.h"
#include "trace/roles.h"

static const char *const NAMES[DIAGNOSIS_COUNT] = {
    [DIAGNOSIS_ONE_BASED] = "one-based",
    [DIAGNOSIS_ZERO_BASED] = "zero-based",
    [DIAGNOSIS_OTHER_CONVENTION] = "other-convention",
    [DIAGNOSIS_WHOLE_PATTERN_BORDER] = "whole-pattern-border",
    [DIAGNOSIS_RESET_TO_ZERO] = "reset-to-zero",
    [DIAGNOSIS_SINGLE_FALLBACK] = "single-fallback",
    [DIAGNOSIS_OVERLAP_MISSED] = "overlap-missed",
    [DIAGNOSIS_NEGATIVE_REMAINDER] = "negative-remainder",
    [DIAGNOSIS_SPURIOUS_AS_MATCH] = "spurious-as-match",
    [DIAGNOSIS_MATCH_AS_SPURIOUS] = "match-as-spurious",
    [DIAGNOSIS_FIRST_OCCURRENCE] = "first-occurrence",
    [DIAGNOSIS_MOVE_OFF_BY_ONE] = "move-off-by-one",
    [DIAGNOSIS_LAST_SYMBOL_COUNTED] = "last-symbol-counted",
    [DIAGNOSIS_WRONG_SYMBOL] = "wrong-symbol",
    [DIAGNOSIS_MOVE_FROM_END] = "move-from-end",
    [DIAGNOSIS_SHORTER_MOVE] = "shorter-move",
    [DIAGNOSIS_GOOD_SUFFIX_BORDER] = "good-suffix-border",
    [DIAGNOSIS_COPIED_PAST_BOX] = "copied-past-box",
    [DIAGNOSIS_BOX_UNUSED] = "box-unused",
    [DIAGNOSIS_CARRIED_ERROR] = "carried-error",
};

const char *diagnosis_name(Diagnosis diagnosis)
{
    const bool is_own = DIAGNOSIS_OWN <= diagnosis && diagnosis < DIAGNOSIS_CARRIED_ERROR;
    return is_own ? own_diagnosis_name(diagnosis) : NAMES[diagnosis];
}

const char *diagnosis_title(Diagnosis diagnosis, Language language)
{
    return catalog_findf(language, "mistake_title.%s", diagnosis_name(diagnosis));
}

bool diagnosis_is_convention(Diagnosis diagnosis)
{
    return diagnosis == DIAGNOSIS_ONE_BASED || diagnosis == DIAGNOSIS_ZERO_BASED ||
           diagnosis == DIAGNOSIS_OTHER_CONVENTION;
}

void diagnosis_add_message(Buffer *out, const Voice *voice, Diagnosis diagnosis)
{
    if (diagnosis != DIAGNOSIS_NONE)
        template_expand(out, voice,
                        catalog_findf(voice->language, "mistake.%s", diagnosis_name(diagnosis)),
                        scope_of_args(NULL));
}

static int64_t outcome_of(const Event *event)
{
    return event->type == EVENT_MATCH || event->type == EVENT_ALIGN ? event->shift : event->value;
}

/* Waits in a flawed run for the event that stands in the place of `right`. */
typedef struct {
    const Event *right;
    int64_t given;
    bool is_reproduced;
} Watch;

static bool watch_outcome(void *context, const Event *event)
{
    Watch *watch = context;
    if (event->variable != watch->right->variable)
        return true;
    Event in_its_place = *event;
    in_its_place.value = watch->right->value;
    watch->is_reproduced =
        outcome_of(event) == watch->given &&
        (event->type == EVENT_ALIGN || events_agree(&in_its_place, watch->right));
    return false;
}

/* The first event after the latest of those types, before `index`. */
static size_t after_latest(const Timeline *timeline, size_t index, EventMask types)
{
    while (index > 0 && (EVENT_BIT(timeline_event(timeline, index - 1)->type) & types) == 0)
        index--;
    return index;
}

static size_t start_of_step(const Timeline *timeline, size_t index)
{
    const Event *event = timeline_event(timeline, index);
    const Procedure *procedure =
        problem_procedure(timeline_problem(timeline), event->phase, event->line);
    for (size_t i = 0; i < COUNT_OF(procedure->long_steps); i++)
        if ((procedure->long_steps[i].lines & LINE(event->line)) != 0)
            return after_latest(timeline, index, procedure->long_steps[i].since);
    return index;
}

/* The mistakes that need no run to be made. */
static Diagnosis diagnose_at_sight(const Problem *problem, const Event *event, int64_t given)
{
    const bool writes_index = event->type == EVENT_WRITE &&
                              problem->algorithm->skips_by == SKIPS_BY_MISMATCH &&
                              problem->algorithm->tables[event->table].content == HOLDS_SKIPS;
    if ((event->type == EVENT_MATCH || writes_index) && given == outcome_of(event) + 1)
        return DIAGNOSIS_ONE_BASED;
    if (event->type == EVENT_SPURIOUS)
        return DIAGNOSIS_SPURIOUS_AS_MATCH;
    if ((event->type == EVENT_FALLBACK && given == event->from) ||
        (event_writes_border(problem, event) && given == event->index + 1))
        return DIAGNOSIS_WHOLE_PATTERN_BORDER;
    if (event->type == EVENT_HASH_ROLL && given < 0 && modulo(given, problem->modulus) == event->to)
        return DIAGNOSIS_NEGATIVE_REMAINDER;
    return DIAGNOSIS_NONE;
}

Diagnosis diagnose_event(const Timeline *timeline, size_t index, int64_t given)
{
    const Problem *problem = timeline_problem(timeline);
    const Event *event = timeline_event(timeline, index);
    if (given == outcome_of(event))
        return DIAGNOSIS_NONE;
    Diagnosis diagnosis = diagnose_at_sight(problem, event, given);
    const size_t start = start_of_step(timeline, index);
    for (size_t i = 0; i < flaw_count() && diagnosis == DIAGNOSIS_NONE; i++) {
        Watch watch = {.right = event, .given = given};
        const Listener watcher = {
            .listen = watch_outcome, .context = &watch, .wanted = EVENT_BIT(event->type)};
        if (flaw_fits(flaw_at(i), problem) && flaw_run(flaw_at(i), problem, start, watcher) &&
            watch.is_reproduced)
            diagnosis = flaw_diagnosis(flaw_at(i));
    }
    return diagnosis;
}
