#include "show/deck.h"

#include "explain/cases.h"
#include "show/asking.h"
#include "show/covers.h"
#include "show/pacing.h"

#include <string.h>

struct Deck {
    Timeline *timeline;
    DeckPlan plan;
    Detail detail;
    const Panel *view;
    size_t first, end; /* the events that are shown */
    Asking asking;
    Pacing *pacings[DETAIL_COUNT]; /* each made when it is first needed */
};

static void choose_detail(Deck *deck, Detail detail)
{
    deck->detail = detail;
    if (deck->pacings[detail] != NULL)
        return;
    Heard afresh = {0};
    Directions directions = deck->plan.directions;
    if (detail != deck->plan.detail)
        directions.slow.count = 0;
    deck->pacings[detail] =
        pacing_create(deck->timeline, deck->first, deck->end, detail, &directions,
                      deck->plan.heard != NULL ? deck->plan.heard : &afresh);
    free(afresh.at);
}

static const Pacing *pacing_of(const Deck *deck)
{
    return deck->pacings[deck->detail];
}

void deck_plan_events(const DeckPlan *plan, const Timeline *timeline, size_t *first, size_t *end)
{
    const size_t prepared = tally_of_phase(timeline_tally(timeline), PHASE_PREPROCESS);
    *first = plan->skips[PHASE_PREPROCESS] ? prepared : 0;
    *first = plan->from > *first ? plan->from : *first;
    *end = plan->skips[PHASE_SEARCH] ? prepared : timeline_length(timeline);
    *end = plan->end > 0 && plan->end < *end ? plan->end : *end;
}

Deck *deck_create(Timeline *timeline, DeckPlan plan)
{
    Deck *deck = allocate(1, sizeof *deck);
    deck->timeline = timeline;
    deck->plan = plan;
    deck->plan.view = NULL;
    deck_set_view(deck, plan.view);
    deck_plan_events(&plan, timeline, &deck->first, &deck->end);
    if (plan.asks)
        deck->asking = asking_create(timeline, deck->first, deck->end, &deck->plan.directions);
    choose_detail(deck, plan.detail);
    deck->plan.heard = NULL;
    return deck;
}

void deck_free(Deck *deck)
{
    if (deck == NULL)
        return;
    timeline_free(deck->timeline);
    for (Detail detail = 0; detail < DETAIL_COUNT; detail++)
        pacing_free(deck->pacings[detail]);
    asking_free(&deck->asking);
    free(deck->plan.directions.slow.at);
    free(deck->plan.directions.pinned.at);
    free(deck->plan.directions.asked.at);
    free(deck);
}

const Timeline *deck_timeline(const Deck *deck)
{
    return deck->timeline;
}

Detail deck_detail(const Deck *deck)
{
    return deck->detail;
}

const char *deck_view(const Deck *deck)
{
    return deck->view != NULL ? deck->view->name : NULL;
}

static size_t opening_slides(const Deck *deck)
{
    return deck->plan.skips_opening ? 0 : 1;
}

static size_t count_at(const Deck *deck, Detail detail)
{
    const size_t count =
        opening_slides(deck) + pacing_count(deck->pacings[detail]) + deck->asking.asides.count;
    return count + (!deck->plan.skips_closing || count == 0);
}

size_t deck_count(const Deck *deck)
{
    return count_at(deck, deck->detail);
}

/* A slide's place in the run, which means the same at every level of detail. */
typedef struct {
    Beat beat;
    const Aside *aside; /* if it is one, and then the beat is the one that it comes before */
} Spot;

/* The next three count slides from the first after the opening. */
static size_t place_of_aside(const Deck *deck, const Pacing *pacing, size_t rank)
{
    return rank + pacing_slide(pacing, (Beat){deck->asking.asides.at[rank].before, UNFOLD_NAMES});
}

static Spot spot_at(const Deck *deck, const Pacing *pacing, size_t place)
{
    size_t low = 0; /* the first aside that is not before the place */
    for (size_t high = deck->asking.asides.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (place_of_aside(deck, pacing, middle) < place)
            low = middle + 1;
        else
            high = middle;
    }
    if (low < deck->asking.asides.count && place_of_aside(deck, pacing, low) == place)
        return (Spot){{deck->asking.asides.at[low].before}, &deck->asking.asides.at[low]};
    return (Spot){pacing_beat(pacing, place - low)};
}

/* Or else the place of the first slide after the spot. */
static size_t place_of(const Deck *deck, const Pacing *pacing, Spot spot)
{
    if (spot.aside != NULL)
        return place_of_aside(deck, pacing, (size_t)(spot.aside - deck->asking.asides.at));
    return pacing_slide(pacing, spot.beat) + asking_count_through(&deck->asking, spot.beat.index);
}

/* False for the opening and the closing slide. */
static bool find_spot(const Deck *deck, size_t slide, Spot *spot)
{
    const size_t opening = opening_slides(deck);
    if (slide < opening ||
        slide - opening >= pacing_count(pacing_of(deck)) + deck->asking.asides.count)
        return false;
    *spot = spot_at(deck, pacing_of(deck), slide - opening);
    return true;
}

static Moment moment_of(const Deck *deck, Spot spot)
{
    return spot.aside != NULL ? asking_moment(&deck->asking, spot.aside)
                              : pacing_moment(pacing_of(deck), spot.beat);
}

bool deck_moment(const Deck *deck, size_t slide, Moment *moment)
{
    Spot spot;
    if (!find_spot(deck, slide, &spot))
        return false;
    *moment = moment_of(deck, spot);
    return true;
}

const Case *deck_case(const Deck *deck, size_t slide)
{
    Moment moment;
    return deck_moment(deck, slide, &moment) && moment.detail == DETAIL_FINE
               ? case_at(deck->timeline, moment.index)
               : NULL;
}

bool deck_sums_up(const Deck *deck, size_t slide)
{
    Spot spot;
    return find_spot(deck, slide, &spot) && spot.aside == NULL &&
           pacing_summary(pacing_of(deck), spot.beat) != NULL;
}

bool deck_asks(const Deck *deck, size_t slide)
{
    Spot spot;
    return deck->plan.asks && find_spot(deck, slide, &spot) && spot.aside != NULL &&
           !spot.aside->is_solution;
}

size_t deck_question_count(const Deck *deck)
{
    return deck->asking.questions.count;
}

static size_t slide_of_spot(const Deck *deck, Spot spot)
{
    const size_t slide = opening_slides(deck) + place_of(deck, pacing_of(deck), spot);
    return slide < deck_count(deck) ? slide : deck_count(deck) - 1;
}

static size_t slide_of_beat(const Deck *deck, Beat beat)
{
    return slide_of_spot(deck, (Spot){beat});
}

size_t deck_slide_of_event(const Deck *deck, size_t index)
{
    return slide_of_beat(deck, (Beat){index > deck->first ? index : deck->first, UNFOLD_COUNT});
}

size_t deck_set_detail(Deck *deck, Detail detail, size_t slide)
{
    Spot spot;
    const bool has_event = find_spot(deck, slide, &spot);
    choose_detail(deck, detail);
    if (has_event)
        return slide_of_spot(deck, spot);
    return slide < opening_slides(deck) ? 0 : deck_count(deck) - 1;
}

void deck_reset_detail(Deck *deck)
{
    choose_detail(deck, deck->plan.detail);
}

/* How many of the slides come at the spot or before it. */
static size_t slides_through(const Deck *deck, const Pacing *pacing, Spot spot)
{
    spot.beat.unfolding++;
    return place_of(deck, pacing, spot) + (spot.aside != NULL);
}

Citation deck_cite(const Deck *deck, size_t slide)
{
    const size_t opening = opening_slides(deck);
    const size_t count = count_at(deck, deck->plan.detail);
    Spot spot;
    if (deck->detail == deck->plan.detail)
        return (Citation){slide + 1, .count = count};
    if (!find_spot(deck, slide, &spot))
        return (Citation){slide < opening ? 1 : count, .count = count};
    const Pacing *own = deck->pacings[deck->plan.detail];
    const size_t number = slides_through(deck, own, spot);
    const size_t numbered =
        number > 0 ? slides_through(deck, pacing_of(deck), spot_at(deck, own, number - 1)) : 0;
    return (Citation){opening + number, slide + 1 - opening - numbered, count};
}

void deck_set_view(Deck *deck, const char *name)
{
    deck->view = name != NULL ? view_find(name) : NULL;
}

static const Panel *view_at(const Deck *deck, const Moment *moment)
{
    return procedure_view(moment->procedure, deck_view(deck));
}

bool deck_next_view(Deck *deck, size_t slide)
{
    Moment moment;
    if (!deck_moment(deck, slide, &moment) || moment.procedure->views[0] == NULL)
        return false;
    const char *const *names = moment.procedure->views;
    const Panel *current = view_at(deck, &moment);
    size_t next = 0;
    if (current != NULL)
        while (strcmp(names[next++], current->name) != 0)
            continue;
    deck->view = next < MOST_VIEWS ? procedure_view(moment.procedure, names[next]) : NULL;
    return true;
}

/* The start of a procedure is its first slide; any other landmark is where its outcome shows. */
static size_t slide_of_landmark(const Deck *deck, Landmark landmark, size_t index)
{
    return slide_of_beat(deck,
                         (Beat){index, landmark == LANDMARK_PHASE ? UNFOLD_NAMES : UNFOLD_COUNT});
}

/* The first of the ranks low..high whose landmark lies at that slide or after it. */
static size_t first_rank_from(const Deck *deck, Landmark landmark, size_t slide, size_t low,
                              size_t high)
{
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const size_t index = timeline_landmark(deck->timeline, landmark, middle);
        if (slide_of_landmark(deck, landmark, index) < slide)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool deck_seek(const Deck *deck, Landmark landmark, Direction direction, size_t *slide)
{
    const size_t low = timeline_state(deck->timeline, deck->first).landmarks[landmark];
    const size_t high = timeline_state(deck->timeline, deck->end).landmarks[landmark];
    const size_t rank = first_rank_from(deck, landmark, *slide + (direction == FORWARD), low, high);
    if (rank == (direction == FORWARD ? high : low))
        return false;
    const size_t found = direction == FORWARD ? rank : rank - 1;
    *slide = slide_of_landmark(deck, landmark, timeline_landmark(deck->timeline, landmark, found));
    return true;
}

void deck_add_title(Buffer *out, const Voice *voice, const Deck *deck, size_t slide)
{
    Moment moment;
    buffer_add(out, algorithm_title(timeline_problem(deck->timeline)->algorithm, voice->language));
    if (slide < opening_slides(deck))
        return;
    const char *part =
        deck_moment(deck, slide, &moment) ? PHASE_NAMES[moment.event->phase] : "result";
    buffer_add_format(out, " · %s", catalog_findf(voice->language, "slide.%s", part));
}

static void describe_spot(const Deck *deck, Spot spot, Slide *out)
{
    if (spot.aside != NULL) {
        asking_describe(&deck->asking, spot.aside, out);
        return;
    }
    const Moment moment = moment_of(deck, spot);
    const Panel *asked = view_at(deck, &moment);
    const Panel *first = procedure_view(moment.procedure, moment.procedure->views[0]);
    slide_add_scene(out, &moment, asked != NULL ? asked : first);
    out->regions.at[out->regions.count - 1].is_optional = asked == NULL && first != NULL;
    const Summary *summary = pacing_summary(pacing_of(deck), spot.beat);
    if (summary != NULL)
        summary_add(&slide_add(out, REGION_SENTENCE)->text, &out->voice, summary);
    else
        slide_add_narration(out, &moment);
}

void deck_describe(const Deck *deck, size_t slide, Slide *out)
{
    Spot spot;
    if (find_spot(deck, slide, &spot))
        describe_spot(deck, spot, out);
    else if (slide < opening_slides(deck))
        covers_add_opening(out, deck->timeline);
    else
        covers_add_closing(out, deck->timeline, deck->end);
}
