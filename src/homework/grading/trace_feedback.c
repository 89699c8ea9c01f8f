#include "homework/grading/trace_feedback.h"

#include "homework/grading/shifts.h"
#include "trace/writer.h"

/* Whether nothing that counts follows its first match. */
static bool stops_at_first(const Recording *recording)
{
    const size_t count = recording->events.count + recording->unsafe_count;
    size_t i = 0;
    while (i < count && recording->events.at[i].type != EVENT_MATCH)
        i++;
    while (++i < count)
        if (recording->events.at[i].type != EVENT_FALLBACK &&
            (CORE_EVENTS & EVENT_BIT(recording->events.at[i].type)) != 0)
            return false;
    return i == count;
}

static void add_matches(Buffer *out, const Marker *marker, const Recording *recording,
                        const Model *model)
{
    Numbers right = shifts_of_run(model->problem, NULL);
    Numbers given = shifts_of_recording(recording);
    if (right.count > 1 && model->may_stop_at_first && stops_at_first(recording) &&
        right.at[0] == given.at[0])
        say(out, &marker->voice, "matches.first_right", NULL);
    else
        shifts_add_verdict(out, &marker->voice, model->problem, &right, &given, 0,
                           marker->gives_hints);
    free(right.at);
    free(given.at);
}

static void add_row(Buffer *out, const Voice *voice, const char *key, const Problem *problem,
                    const Event *event)
{
    enum { LABEL_COLUMNS = 9 };
    const char *label = catalog_text(voice->language, key);
    buffer_add_format(out, "%s%*s", label, LABEL_COLUMNS - text_columns(label), "");
    if (event != NULL) {
        Event bare = *event;
        bare.line = EVENT_NO_LINE;
        trace_add_event(out, problem, &bare);
    } else {
        say(out, voice, "walk.no_event", NULL);
    }
    buffer_add(out, "\n");
}

/* A sentence about a safe event, with the trace's own indices. It takes nothing from the slides'
 * narration, which would speak of the right run as if it were the student's. */
static void add_deed(Buffer *out, const Voice *voice, const Problem *problem, const Event *event,
                     bool is_yours)
{
    const bool is_comparison = event->type == EVENT_COMPARE;
    const bool reads = is_comparison || event->type == EVENT_TRANSITION;
    Buffer key = {0};
    buffer_add_format(&key, "deed.%s", EVENT_TYPE_NAMES[event->type]);
    if (catalog_find(voice->language, buffer_text(&key)) == NULL ||
        (is_comparison && event->words != WORDS_OF_PHASE)) {
        buffer_free(&key); /* the two events side by side have to do */
        return;
    }
    say_next(out, voice, buffer_text(&key),
             ARGS(NUM("yours", is_yours), NUM("i", event->i), NUM("j", event->j),
                  NUM("from", event->from), NUM("to", event->to), NUM("shift", event->shift),
                  NUM("equal", event->holds),
                  NUM("untrue", is_comparison && !comparison_is_true(problem, event)),
                  SYM("upper", reads ? problem->text.at[event->i] : 0),
                  SYM("lower", is_comparison ? problem->pattern.at[event->j] : 0),
                  NUM("radix", problem->radix), NUM("modulus", problem->modulus)));
    buffer_free(&key);
}

static void add_place(FieldMark *mark, const Voice *voice, const Recording *recording,
                      const Walk *walk)
{
    const bool is_unsafe = recording->fault != NULL && walk->index == recording->events.count;
    const bool has_ended = !is_unsafe && walk->index == recording->events.count;
    mark->event = walk->index + !has_ended;
    buffer_add(&mark->message, " ");
    SAY(&mark->message, voice,
        is_unsafe       ? "walk.out_of_range"
        : has_ended     ? "walk.ends"
        : walk->has_due ? "walk.differs"
                        : "walk.goes_on",
        NUM("event", mark->event), STR("fault", is_unsafe ? recording->fault : ""));
}

void trace_feedback_give(FieldMark *mark, const Marker *marker, const Recording *recording,
                         const Model *model, const Walk *walk)
{
    const Voice *voice = &marker->voice;
    const Problem *problem = model->problem;
    add_matches(&mark->message, marker, recording, model);
    add_place(mark, voice, recording, walk);
    if (marker->gives_hints)
        return;
    const Event *yours =
        walk->index < recording->events.count ? &recording->events.at[walk->index] : NULL;
    if (yours != NULL || recording->fault == NULL) {
        add_row(&mark->comparison, voice, "feedback.right", problem,
                walk->has_due ? &walk->due : NULL);
        add_row(&mark->comparison, voice, "feedback.yours", problem, yours);
    }
    if (yours != NULL)
        add_deed(&mark->explanation, voice, problem, yours, true);
    if (walk->has_due)
        add_deed(&mark->explanation, voice, problem, &walk->due, false);
}
