#include "show/key_steps.h"

bool is_key_step(const KeySteps *keys, size_t index)
{
    const Event *event = timeline_event(keys->timeline, index);
    if (event->type == EVENT_MATCH || event->type == EVENT_SPURIOUS || index == keys->last_mismatch)
        return true;
    const bool verdict_follows =
        index + 1 < keys->end && timeline_event(keys->timeline, index + 1)->type == EVENT_SPURIOUS;
    if (event_is_question(event) && (event->holds || verdict_follows))
        return false;

    /* A line that no listing has is as a student writes it. */
    const uint32_t line = LINE(listed_line(event));
    return (keys->listed[event->phase] & line) != 0 ? (keys->key_lines[event->phase] & line) != 0
                                                    : event->type != EVENT_FALLBACK;
}

/* A key slide tells of a window as the pattern leaves it, which it never does with the last one. */
static size_t find_last_mismatch(const KeySteps *keys)
{
    for (size_t index = keys->end; index > keys->first && !is_key_step(keys, index - 1); index--)
        if (event_is_mismatch(timeline_event(keys->timeline, index - 1)))
            return index - 1;
    return keys->end;
}

KeySteps key_steps_of(const Timeline *timeline, size_t first, size_t end)
{
    KeySteps keys = {timeline, first, end, .last_mismatch = end};
    for (Phase phase = 0; phase < PHASE_COUNT; phase++)
        for (int line = EVENT_NO_LINE + 1; line < MOST_LISTING_LINES; line++) {
            const Procedure *procedure = problem_procedure(timeline_problem(timeline), phase, line);
            if (procedure == NULL)
                continue;
            keys.listed[phase] |= LINE(line);
            keys.key_lines[phase] |= procedure->key_lines & LINE(line);
        }
    keys.last_mismatch = find_last_mismatch(&keys);
    return keys;
}
