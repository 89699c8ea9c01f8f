#include "trace/event.h"

const char *const EVENT_TYPE_NAMES[EVENT_TYPE_COUNT] = {
    [EVENT_COMPARE] = "compare",     [EVENT_FALLBACK] = "fallback",
    [EVENT_HASH_ROLL] = "hash_roll", [EVENT_TRANSITION] = "transition",
    [EVENT_MATCH] = "match",         [EVENT_SPURIOUS] = "spurious",
    [EVENT_ALIGN] = "align",         [EVENT_ASSIGN] = "assign",
    [EVENT_ADVANCE] = "advance",     [EVENT_TEST] = "test",
    [EVENT_WRITE] = "write",         [EVENT_VISIT] = "visit",
};

const char *const PHASE_NAMES[PHASE_COUNT] = {"preprocess", "search"};

const char *const WORDS_NAMES[WORDS_COUNT] = {"of_phase", "text_pattern", "text_text",
                                              "pattern_pattern"};

size_t tally_of_phase(const Tally *tally, Phase phase)
{
    size_t total = 0;
    for (EventType type = 0; type < EVENT_TYPE_COUNT; type++)
        total += tally->events[phase][type];
    return total;
}

bool event_is_question(const Event *event)
{
    return event->type == EVENT_COMPARE || event->type == EVENT_TEST;
}

bool event_is_mismatch(const Event *event)
{
    return event->type == EVENT_COMPARE && !event->holds;
}

bool event_upper_is_text(const Event *comparison)
{
    if (comparison->type != EVENT_COMPARE || comparison->words == WORDS_OF_PHASE)
        return comparison->phase == PHASE_SEARCH;
    return comparison->words != WORDS_PATTERN_PATTERN;
}

bool event_lower_is_text(const Event *comparison)
{
    return comparison->type == EVENT_COMPARE && comparison->words == WORDS_TEXT_TEXT;
}

bool events_agree(const Event *a, const Event *b)
{
    return a->type == b->type && a->phase == b->phase && a->variable == b->variable &&
           a->i == b->i && a->from == b->from && a->to == b->to;
}
