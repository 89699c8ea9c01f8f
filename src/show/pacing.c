#include "show/pacing.h"

#include "explain/working.h"

#include <limits.h>

/* Slides are counted up to the start of each block of events; the rest is counted when needed. */
enum { BLOCK = 256 };

/* An event's slides are a set of bits: one for each unfolding, and this one. */
enum { OUTCOME = 1 << UNFOLD_COUNT };

/* What the events of one line and type have in common. */
typedef struct {
    uint8_t stages[2]; /* of the whole formula, and of its guard alone */
    Formula *guarded;  /* the formula, if a false guard changes its stages */
} Kind;

struct Pacing {
    const Timeline *timeline;
    size_t first, end;
    Detail detail;
    KeySteps keys;
    Directions directions; /* only its hidden lines */
    Stops stops;           /* all of a lecture's; else those that depart from the detail */
    Kind kinds[PHASE_COUNT][MOST_LISTING_LINES][EVENT_TYPE_COUNT]; /* for the fine detail */
    uint8_t *cut_short;      /* a bit for each event, set if its guard is false */
    uint32_t *slides_before; /* each block, from `first` on */
    size_t count;
};

static const Kind *kind_of(const Pacing *pacing, const Event *event)
{
    return &pacing->kinds[event->phase][listed_line(event)][event->type];
}

static unsigned slides_of(const Pacing *pacing, size_t index)
{
    const Event *event = timeline_event(pacing->timeline, index);
    const Stop *stop = stop_at(&pacing->stops, index);
    if (stop != NULL)
        return stop->stages | OUTCOME;
    if (pacing->detail == DETAIL_LECTURE || directions_hide(&pacing->directions, event))
        return 0;
    if (pacing->detail != DETAIL_FINE)
        return pacing->detail == DETAIL_STEP || is_key_step(&pacing->keys, index) ? OUTCOME : 0;
    const bool is_cut_short = pacing->cut_short[index / CHAR_BIT] >> index % CHAR_BIT & 1;
    return kind_of(pacing, event)->stages[is_cut_short] | OUTCOME;
}

/* Returns whether a guard matters to it. */
static bool survey_kind(Pacing *pacing, Phase phase, int line, EventType type)
{
    const Procedure *procedure = problem_procedure(timeline_problem(pacing->timeline), phase, line);
    Kind *kind = &pacing->kinds[phase][line][type];
    if (procedure == NULL || line == EVENT_NO_LINE)
        return false;
    kind->stages[false] = (uint8_t)working_stages(procedure, line, type, false);
    kind->stages[true] = (uint8_t)working_stages(procedure, line, type, true);
    if (kind->stages[false] != kind->stages[true])
        kind->guarded = working_formula(procedure, line, type);
    return kind->guarded != NULL;
}

/* A guard needs the variables, and it pays to carry them along. */
static void try_guards(Pacing *pacing)
{
    Moment moment = {0};
    for (size_t index = pacing->first; index < pacing->end; index++) {
        if (index > pacing->first)
            moment_advance(&moment);
        else
            moment = moment_before(pacing->timeline, index, UNFOLD_NAMES);
        const Formula *formula = kind_of(pacing, moment.event)->guarded;
        if (formula != NULL && working_is_cut_short(formula, &moment))
            pacing->cut_short[index / CHAR_BIT] |= 1U << index % CHAR_BIT;
    }
}

static size_t block_count(const Pacing *pacing)
{
    return (pacing->end - pacing->first) / BLOCK + 1;
}

static void survey_stages(Pacing *pacing)
{
    bool has_guards = false;
    for (Phase phase = 0; phase < PHASE_COUNT; phase++)
        for (int line = 0; line < MOST_LISTING_LINES; line++)
            for (EventType type = 0; type < EVENT_TYPE_COUNT; type++)
                has_guards |= survey_kind(pacing, phase, line, type);
    pacing->cut_short = allocate(pacing->end / CHAR_BIT + 1, 1);
    if (has_guards)
        try_guards(pacing);
}

Pacing *pacing_create(const Timeline *timeline, size_t first, size_t end, Detail detail,
                      const Directions *directions, Heard *heard)
{
    Pacing *pacing = allocate(1, sizeof *pacing);
    *pacing =
        (Pacing){timeline, first, end, detail, key_steps_of(timeline, first, end), *directions};
    pacing->stops = detail == DETAIL_LECTURE ? lecture_plan(&pacing->keys, directions, heard)
                                             : stops_directed(&pacing->keys, directions);
    if (detail == DETAIL_FINE)
        survey_stages(pacing);

    pacing->slides_before = allocate(block_count(pacing), sizeof *pacing->slides_before);
    for (size_t done = 1; done <= end - first; done++) {
        pacing->count += stage_count(slides_of(pacing, first + done - 1));
        if (done % BLOCK == 0)
            pacing->slides_before[done / BLOCK] = (uint32_t)pacing->count;
    }
    return pacing;
}

void pacing_free(Pacing *pacing)
{
    if (pacing == NULL)
        return;
    for (Phase phase = 0; phase < PHASE_COUNT; phase++)
        for (int line = 0; line < MOST_LISTING_LINES; line++)
            for (EventType type = 0; type < EVENT_TYPE_COUNT; type++)
                formula_free(pacing->kinds[phase][line][type].guarded);
    stops_free(&pacing->stops);
    free(pacing->cut_short);
    free(pacing->slides_before);
    free(pacing);
}

size_t pacing_count(const Pacing *pacing)
{
    return pacing->count;
}

Beat pacing_beat(const Pacing *pacing, size_t slide)
{
    size_t low = 0; /* the last block that does not start after the slide */
    for (size_t high = block_count(pacing); high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(pacing->slides_before[middle] <= slide ? &low : &high) = middle;
    }
    size_t rest = slide - pacing->slides_before[low];
    for (size_t index = pacing->first + low * BLOCK;; index++) {
        const unsigned slides = slides_of(pacing, index);
        for (Unfolding unfolding = UNFOLD_NAMES; unfolding <= UNFOLD_COUNT; unfolding++)
            if ((slides & 1U << unfolding) != 0 && rest-- == 0)
                return (Beat){index, unfolding};
    }
}

Moment pacing_moment(const Pacing *pacing, Beat beat)
{
    Moment moment = beat.unfolding < UNFOLD_COUNT
                        ? moment_before(pacing->timeline, beat.index, beat.unfolding)
                        : moment_after(pacing->timeline, beat.index);
    const Stop *stop = stop_at(&pacing->stops, beat.index);
    moment.detail = stop != NULL ? stop->detail : pacing->detail;
    return moment;
}

const Summary *pacing_summary(const Pacing *pacing, Beat beat)
{
    const Stop *stop = stop_at(&pacing->stops, beat.index);
    return stop != NULL ? stop->summary : NULL;
}

size_t pacing_slide(const Pacing *pacing, Beat beat)
{
    if (beat.index < pacing->first || beat.index >= pacing->end)
        return beat.index < pacing->first ? 0 : pacing->count;
    const size_t block = (beat.index - pacing->first) / BLOCK;
    size_t slide = pacing->slides_before[block];
    for (size_t index = pacing->first + block * BLOCK; index < beat.index; index++)
        slide += stage_count(slides_of(pacing, index));
    return slide + stage_count(slides_of(pacing, beat.index) & ((1U << beat.unfolding) - 1));
}
