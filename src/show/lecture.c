#include "show/lecture.h"

#include "explain/cases.h"
#include "explain/working.h"

#include <string.h>

/* How often a sentence may have come, in this run and in the whole lesson, to come once more. What
 * matters less leaves room for what matters more. */
typedef struct {
    unsigned in_run, in_lesson;
} Allowance;

static const Allowance FOR_NEW_STEP = {1, 5};
static const Allowance FOR_SECOND_TURN = {2, 3};
static const Allowance FOR_LONE_TURN = {3, 4};
static const Allowance FOR_RESULT = {5, 5};
static const Allowance FOR_LEAD_IN = {5, 5};
static const Allowance FOR_RESULT_OF_HARD_STEP = {6, 6};

enum {
    MOST_NEW_STAGES = 4, /* of one line in a lesson */
    MOST_HARD_STAGES = 2,
    MOST_LEAD_IN = 4,
    MOST_CASE_TRIES = 10000, /* so that a case that never comes does not hold up a long run */
};

/* The sentences of one line and type: for each verdict, and the question before it. */
typedef enum { TELLS_NO, TELLS_YES, TELLS_QUESTION, TELLS_COUNT } Telling;

enum { KIND_COUNT = PHASE_COUNT * MOST_LISTING_LINES * EVENT_TYPE_COUNT * TELLS_COUNT };

typedef struct {
    const KeySteps *keys;
    const Directions *directions;
    Heard *heard;
    Stops stops;
    unsigned told[KIND_COUNT]; /* in this run */

    ARRAY(const Case *) met; /* in the present procedure */
    size_t case_tries;

    size_t stretch_from, stretch_last, stretch_turns; /* what waits to be summed up */
} Lecturer;

static const Event *event_at(const KeySteps *keys, size_t index)
{
    return timeline_event(keys->timeline, index);
}

static const Procedure *procedure_at(const KeySteps *keys, size_t index)
{
    const Event *event = event_at(keys, index);
    return problem_procedure(timeline_problem(keys->timeline), event->phase, event->line);
}

static int compare_indices(const void *a, const void *b)
{
    return (*(const size_t *)a > *(const size_t *)b) - (*(const size_t *)a < *(const size_t *)b);
}

static bool is_among(const Steps *steps, size_t index)
{
    return steps->count > 0 &&
           bsearch(&index, steps->at, steps->count, sizeof *steps->at, compare_indices) != NULL;
}

/* A stop starts with its index. */
const Stop *stop_at(const Stops *stops, size_t index)
{
    return stops->count > 0
               ? bsearch(&index, stops->at, stops->count, sizeof *stops->at, compare_indices)
               : NULL;
}

static void insert(Stops *stops, Stop stop)
{
    ARRAY_PUSH(stops, stop);
    size_t place = stops->count - 1;
    for (; place > 0 && stops->at[place - 1].index > stop.index; place--)
        stops->at[place] = stops->at[place - 1];
    stops->at[place] = stop;
}

void stops_free(Stops *stops)
{
    for (size_t i = 0; i < stops->count; i++)
        free(stops->at[i].summary);
    free(stops->at);
}

static unsigned stages_at(const KeySteps *keys, size_t index)
{
    const Moment moment = moment_before(keys->timeline, index, UNFOLD_NAMES);
    const Event *event = moment.event;
    if (listed_line(event) == EVENT_NO_LINE)
        return 0;
    Formula *formula = working_formula(moment.procedure, event->line, event->type);
    const bool is_cut_short = formula != NULL && working_is_cut_short(formula, &moment);
    formula_free(formula);
    return working_stages(moment.procedure, event->line, event->type, is_cut_short);
}

Stops stops_directed(const KeySteps *keys, const Directions *directions)
{
    Stops stops = {0};
    for (size_t i = 0; i < directions->slow.count; i++) {
        const size_t index = directions->slow.at[i];
        insert(&stops, (Stop){index, DETAIL_FINE, stages_at(keys, index)});
    }
    for (size_t i = 0; i < directions->pinned.count; i++)
        if (stop_at(&stops, directions->pinned.at[i]) == NULL)
            insert(&stops, (Stop){directions->pinned.at[i], DETAIL_STEP});
    return stops;
}

static int kind_of(const Event *event, Telling telling)
{
    const int line = (int)event->phase * MOST_LISTING_LINES + listed_line(event);
    return (line * EVENT_TYPE_COUNT + (int)event->type) * TELLS_COUNT + (int)telling;
}

static Telling verdict_of(const Event *event)
{
    return event_is_question(event) && event->holds ? TELLS_YES : TELLS_NO;
}

static unsigned *times_heard(const Lecturer *lecturer, size_t index, Telling telling)
{
    Heard *heard = lecturer->heard;
    const Sentence sentence = {procedure_at(lecturer->keys, index)->name,
                               kind_of(event_at(lecturer->keys, index), telling)};
    for (size_t i = 0; i < heard->count; i++)
        if (heard->at[i].kind == sentence.kind &&
            strcmp(heard->at[i].procedure, sentence.procedure) == 0)
            return &heard->at[i].times;
    ARRAY_PUSH(heard, sentence);
    return &heard->at[heard->count - 1].times;
}

static bool may_stop(const Lecturer *lecturer, size_t index, Allowance allowance)
{
    const Event *event = event_at(lecturer->keys, index);
    return lecturer->told[kind_of(event, verdict_of(event))] < allowance.in_run &&
           !directions_hide(lecturer->directions, event) &&
           stop_at(&lecturer->stops, index) == NULL &&
           *times_heard(lecturer, index, verdict_of(event)) < allowance.in_lesson;
}

static void note_told(Lecturer *lecturer, size_t index, Telling telling, unsigned times)
{
    lecturer->told[kind_of(event_at(lecturer->keys, index), telling)] += times;
    *times_heard(lecturer, index, telling) += times;
}

static void stop(Lecturer *lecturer, size_t index, Detail detail, unsigned stages)
{
    insert(&lecturer->stops, (Stop){index, detail, stages});
    note_told(lecturer, index, verdict_of(event_at(lecturer->keys, index)), 1);
    note_told(lecturer, index, TELLS_QUESTION, stage_count(stages));
}

/* Term by term is for the fine detail. */
static unsigned main_stages(const Lecturer *lecturer, size_t index)
{
    return stages_at(lecturer->keys, index) &
           ~(1U << UNFOLD_TERM_1 | 1U << UNFOLD_TERM_2 | 1U << UNFOLD_TERM_3);
}

static void stop_at_new_step(Lecturer *lecturer, size_t index)
{
    const unsigned stages = main_stages(lecturer, index);
    const bool is_plain = (stages & ~(1U << UNFOLD_NAMES | 1U << UNFOLD_VALUES)) == 0;
    const bool unfolds = !is_plain && !lecturer->directions->is_familiar &&
                         *times_heard(lecturer, index, TELLS_QUESTION) == 0;
    stop(lecturer, index, unfolds ? DETAIL_FINE : DETAIL_STEP, unfolds ? stages : 0);
}

static bool only_notes_a_length(const Event *event)
{
    return event->type == EVENT_ASSIGN &&
           (event->variable == TEXT_LENGTH_LETTER || event->variable == PATTERN_LENGTH_LETTER);
}

/* A setback, or a value that is worked out: not a loop's counting and testing. */
static bool is_cause(const KeySteps *keys, size_t index)
{
    const Event *event = event_at(keys, index);
    if (event->type != EVENT_ASSIGN)
        return event_is_mismatch(event) || event->type == EVENT_FALLBACK;
    return stages_at(keys, index) != 0;
}

static void lead_in(Lecturer *lecturer, size_t turn_from, size_t hard)
{
    const KeySteps *keys = lecturer->keys;
    size_t count = 0;
    uint32_t assigned = 0; /* of a line's assignments, the last is the one that counts */
    for (size_t index = hard; index-- > turn_from && count < MOST_LEAD_IN;) {
        const Event *event = event_at(keys, index);
        const bool decides = index + 1 == hard && event_is_question(event) &&
                             event_at(keys, hard)->type != EVENT_HASH_ROLL;
        if (!decides && ((assigned & LINE(listed_line(event))) != 0 || !is_cause(keys, index)))
            continue;
        assigned |= event->type == EVENT_ASSIGN ? LINE(listed_line(event)) : 0;
        count++;
        if (may_stop(lecturer, index, FOR_LEAD_IN))
            stop(lecturer, index, DETAIL_STEP, 0);
    }
}

/* Once the line has been unfolded, the last stages are enough: they have the new numbers. */
static void stop_at_hard_step(Lecturer *lecturer, size_t turn_from, size_t index)
{
    lead_in(lecturer, turn_from, index);
    unsigned stages = main_stages(lecturer, index);
    const unsigned heard = *times_heard(lecturer, index, TELLS_QUESTION);
    const unsigned most = heard == 0                 ? MOST_NEW_STAGES
                          : heard <= MOST_NEW_STAGES ? MOST_HARD_STAGES
                                                     : 1;
    while (stage_count(stages) > most)
        stages &= stages - 1;
    if (heard > 0 && stage_count(stages) > 1)
        stages &= ~(1U << UNFOLD_NAMES);
    stop(lecturer, index, DETAIL_FINE, stages);
}

static bool has_met(const Lecturer *lecturer, const Case *wanted)
{
    for (size_t i = 0; i < lecturer->met.count; i++)
        if (lecturer->met.at[i] == wanted)
            return true;
    return false;
}

static bool meets_new_case(Lecturer *lecturer, const Case *cases, size_t index)
{
    bool is_awaited = false;
    for (const Case *each = cases; each != NULL && each->name != NULL; each++)
        is_awaited = is_awaited || (case_concerns(each, event_at(lecturer->keys, index)) &&
                                    !has_met(lecturer, each));
    if (!is_awaited || lecturer->case_tries++ >= MOST_CASE_TRIES)
        return false;
    const Case *found = case_at(lecturer->keys->timeline, index);
    if (found == NULL || has_met(lecturer, found))
        return false;
    ARRAY_PUSH(&lecturer->met, found);
    return true;
}

/* A summary's slide shows where the turns have led, so it goes to their last visible step. */
static void sum_up(Lecturer *lecturer)
{
    const size_t turns = lecturer->stretch_turns;
    size_t last = lecturer->stretch_last;
    lecturer->stretch_turns = 0;
    if (turns == 1 && may_stop(lecturer, last, FOR_LONE_TURN)) {
        stop(lecturer, last, DETAIL_KEY, 0);
        return;
    }
    for (size_t end = last + 1; turns > 0 && end > lecturer->stretch_from; end--)
        if (!directions_hide(lecturer->directions, event_at(lecturer->keys, end - 1))) {
            Summary *summary = allocate(1, sizeof *summary);
            *summary = summary_of(lecturer->keys->timeline, lecturer->stretch_from, last + 1);
            insert(&lecturer->stops, (Stop){end - 1, DETAIL_KEY, .summary = summary});
            return;
        }
}

static void pass_over(Lecturer *lecturer, size_t from, size_t last)
{
    if (lecturer->stretch_turns++ == 0)
        lecturer->stretch_from = from;
    lecturer->stretch_last = last;
}

typedef enum { TURN_IS_OLD, TURN_IS_NEW, TURN_IS_HARD } Interest;

static Interest plan_step(Lecturer *lecturer, const Case *cases, size_t turn_from, size_t index)
{
    const Directions *directions = lecturer->directions;
    const Event *event = event_at(lecturer->keys, index);
    if (directions_hide(directions, event))
        return TURN_IS_OLD;
    if (meets_new_case(lecturer, cases, index) || is_among(&directions->slow, index)) {
        stop_at_hard_step(lecturer, turn_from, index);
        return TURN_IS_HARD;
    }
    if (!is_among(&directions->pinned, index) &&
        (only_notes_a_length(event) || !may_stop(lecturer, index, FOR_NEW_STEP)))
        return TURN_IS_OLD;
    stop_at_new_step(lecturer, index);
    return TURN_IS_NEW;
}

/* The turn from `from` to `last`, which is a key step unless its procedure ends first. */
static void plan_turn(Lecturer *lecturer, size_t from, size_t last)
{
    const Case *cases = procedure_at(lecturer->keys, from)->cases;
    Interest interest = TURN_IS_OLD;
    bool is_asked = false;
    for (size_t index = from; index <= last; index++) {
        const Interest of_step = plan_step(lecturer, cases, from, index);
        interest = of_step > interest ? of_step : interest;
        is_asked = is_asked || is_among(&lecturer->directions->asked, index);
    }
    const Allowance allowance = interest == TURN_IS_HARD  ? FOR_RESULT_OF_HARD_STEP
                                : interest == TURN_IS_NEW ? FOR_RESULT
                                                          : FOR_SECOND_TURN;
    const bool has_result = is_key_step(lecturer->keys, last) && !is_asked;
    const bool shows_result = has_result && may_stop(lecturer, last, allowance);
    if (shows_result)
        stop(lecturer, last, DETAIL_KEY, 0);
    if (interest != TURN_IS_OLD || shows_result || is_asked)
        sum_up(lecturer);
    if (has_result && stop_at(&lecturer->stops, last) == NULL)
        pass_over(lecturer,
                  interest == TURN_IS_OLD ? from
                                          : lecturer->stops.at[lecturer->stops.count - 1].index + 1,
                  last);
}

Stops lecture_plan(const KeySteps *keys, const Directions *directions, Heard *heard)
{
    Lecturer lecturer = {keys, directions, heard};
    for (size_t from = keys->first, last = from; last < keys->end; last++) {
        const bool ends_procedure =
            last + 1 == keys->end || procedure_at(keys, last + 1) != procedure_at(keys, last);
        if (!ends_procedure && !is_key_step(keys, last))
            continue;
        plan_turn(&lecturer, from, last);
        from = last + 1;
        if (ends_procedure) {
            sum_up(&lecturer);
            lecturer.met.count = lecturer.case_tries = 0;
        }
    }
    free(lecturer.met.at);
    return lecturer.stops;
}
