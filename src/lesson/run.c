#include "lesson/run.h"

#include "lesson/script/condition.h"
#include "lesson/script/example.h"
#include "panels/panel.h"

enum { MOST_SLOW_STEPS = 1000 };

const char *const RUN_KEYS[] = {"detail", "unfold", "phase", "view", "from",
                                "until",  "slow",   "ask",   NULL};

static bool check_view(Context *context, const Setting *view, const Algorithm *algorithm,
                       const DeckPlan *plan)
{
    const char *names[MOST_PROCEDURES * MOST_VIEWS];
    const size_t count = algorithm_views(algorithm, plan->skips, names);
    return setting_choice(context, view, names, count, &(size_t){0});
}

/* The slide before a single phase introduces it, and the results belong to the search. */
static bool read_phase(Context *context, const Setting *setting, const Timeline *timeline,
                       DeckPlan *plan)
{
    size_t phase = PHASE_COUNT;
    if (setting == NULL || !setting_choice(context, setting, PHASE_NAMES, PHASE_COUNT, &phase))
        return setting == NULL;
    if (tally_of_phase(timeline_tally(timeline), (Phase)phase) == 0)
        return FAIL(context->error, "lesson.no_such_phase", STR("phase", PHASE_NAMES[phase]));
    for (size_t other = 0; other < PHASE_COUNT; other++)
        plan->skips[other] = other != phase;
    plan->skips_opening = true;
    plan->skips_closing = phase != PHASE_SEARCH;
    return true;
}

/* Adds the steps that meet the setting, of those that the plan shows so far. That there are none is
 * no error, since a lesson has to open with another example too. */
static bool find_steps(Context *context, const Setting *setting, const DeckPlan *plan, size_t most,
                       Steps *found)
{
    size_t first = 0;
    size_t end = 0;
    const size_t earlier = found->count;
    deck_plan_events(plan, context->example->timeline, &first, &end);
    if (!condition_find(context, setting, &plan->directions, first, end, most, found))
        return false;
    if (found->count == earlier)
        context_note(context, "condition.never_holds",
                     ARGS(STR("formula", buffer_text(&setting->value))));
    return true;
}

/* A run that starts or stops midway has no opening, or no results. */
static bool read_conditions(Context *context, const Setting *from, const Setting *until,
                            const Setting *slow, DeckPlan *plan)
{
    Steps *pinned = &plan->directions.pinned;
    if (from != NULL && !find_steps(context, from, plan, 1, pinned))
        return false;
    const size_t starts = pinned->count;
    if (starts > 0) {
        plan->from = pinned->at[0];
        plan->skips_opening = true;
    }
    if (until != NULL && !find_steps(context, until, plan, starts + 1, pinned))
        return false;
    if (pinned->count > starts) {
        plan->end = pinned->at[starts] + 1;
        plan->skips_closing = true;
    }
    return slow == NULL || find_steps(context, slow, plan, MOST_SLOW_STEPS, &plan->directions.slow);
}

/* The conditions may name the answers, so the run's input becomes an example while they are read.
 */
static bool choose_steps(Context *context, const Item *item, DeckPlan *plan)
{
    const Setting *from = item_setting(item, "from");
    const Setting *until = item_setting(item, "until");
    const Setting *slow = item_setting(item, "slow");
    if (from == NULL && until == NULL && slow == NULL)
        return true;
    const Example *in_use = context->example;
    const Example *own = example_add(context, "", in_use, item);
    if (own == NULL)
        return false;
    example_use(context, own);
    const bool ok = read_conditions(context, from, until, slow, plan);
    context->example = in_use;
    if (in_use != NULL)
        example_use(context, in_use);
    return ok;
}

static bool read_plan(Context *context, const Item *item, const Timeline *timeline, DeckPlan *plan)
{
    const Setting *view = item_setting(item, "view");
    size_t detail = DETAIL_STEP;
    bool unfolds = true;
    const bool ok = setting_choice(context, item_setting(item, "detail"), DETAIL_NAMES,
                                   DETAIL_COUNT, &detail) &&
                    setting_switch(context, item_setting(item, "unfold"), &unfolds) &&
                    setting_switch(context, item_setting(item, "ask"), &plan->asks) &&
                    read_phase(context, item_setting(item, "phase"), timeline, plan) &&
                    check_view(context, view, timeline_problem(timeline)->algorithm, plan) &&
                    choose_steps(context, item, plan);
    plan->view = view != NULL ? buffer_text(&view->value) : NULL;
    plan->detail = (Detail)detail;
    plan->directions.is_familiar = !unfolds;
    return ok;
}

Deck *lesson_read_run(Context *context, const Item *item)
{
    Timeline *timeline = example_run(context, context->example, item);
    if (timeline == NULL)
        return NULL;
    DeckPlan plan = {.heard = &context->heard};
    for (Phase phase = 0; phase < PHASE_COUNT; phase++)
        plan.directions.hidden_lines[phase] =
            listing_hidden_lines(context->voice, timeline_problem(timeline), phase);
    const bool ok = read_plan(context, item, timeline, &plan);
    Deck *deck = deck_create(timeline, plan);
    if (ok && plan.asks && deck_question_count(deck) == 0) {
        context->line = item_setting(item, "ask")->line;
        context_note(context, "condition.nothing_to_ask", NULL);
    }
    if (ok)
        return deck;
    deck_free(deck);
    return NULL;
}
