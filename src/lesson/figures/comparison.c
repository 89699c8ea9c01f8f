/* Several algorithms on the example in use: their race, their counts, and how these grow. */
#include "algorithms/registry.h"
#include "base/integers.h"
#include "base/nearest.h"
#include "lesson/figures/table.h"
#include "show/charts.h"

#include <string.h>

enum { SIZES = 4, MOST_ALGORITHMS = 16, LONGEST_DOUBLED = 100000 };

typedef enum { SHOWN_RACE, SHOWN_BARS, SHOWN_COSTS, SHOWN_GROWTH, SHOWN_COUNT } Shown;

static const char *const SHOWN_NAMES[SHOWN_COUNT] = {"race", "bars", "costs", "growth"};

typedef struct {
    size_t chart;
    size_t phase;
    Comparison *at[SIZES]; /* all but the first are for SHOWN_GROWTH */
    WordTable table;       /* of the costs, or of the growth */
    ARRAY(size_t) frames;  /* of the race, one for each step of the figure */
} Charts;

static bool read_algorithms(Context *context, const Setting *setting, const Algorithm **algorithms,
                            size_t *count)
{
    char *names = copy_string(setting_text(context, setting));
    char *rest = NULL;
    bool ok = true;
    for (char *name = strtok_r(names, ", ", &rest); ok && name != NULL && *count < MOST_ALGORITHMS;
         name = strtok_r(NULL, ", ", &rest))
        ok = (algorithms[(*count)++] = algorithm_find(name, context->error)) != NULL;
    free(names);
    return ok && (*count > 0 || algorithm_find("", context->error) != NULL);
}

/* The text is written twice over. The pattern, if it grows too, gets more of its first symbol. */
static Comparison *doubled(const Comparison *half, Lineup lineup, bool pattern_too, Error *error)
{
    const Problem *problem = half->problem;
    Buffer text = {0};
    Buffer pattern = {0};
    buffer_add(&text, problem->spec.text);
    buffer_add(&text, problem->spec.text);
    for (Index i = 0; pattern_too && i < problem->pattern.length; i++)
        utf8_add_symbol(&pattern, problem->pattern.at[0]);
    buffer_add(&pattern, problem->spec.pattern);
    lineup.input.text = buffer_text(&text);
    lineup.input.pattern = buffer_text(&pattern);
    Comparison *comparison = comparison_create(&lineup, COMPARE_COUNTS, error);
    buffer_free(&text);
    buffer_free(&pattern);
    return comparison;
}

static bool run(Context *context, Charts *charts, Lineup lineup, bool pattern_too)
{
    const Problem *problem = context->moment.problem;
    lineup.input = problem->spec;
    lineup.input.text = problem->has_text ? problem->spec.text : "";
    if (problem->text.length * problem->pattern.length > LONGEST_DOUBLED &&
        charts->chart == SHOWN_GROWTH)
        return FAIL(context->error, "lesson.long_growth", NUM("limit", LONGEST_DOUBLED));
    charts->at[0] = comparison_create(
        &lineup, charts->chart == SHOWN_RACE ? COMPARE_WITH_RACE : COMPARE_COUNTS, context->error);
    const size_t count = charts->chart == SHOWN_GROWTH ? SIZES : 1;
    for (size_t i = 1; i < count && charts->at[i - 1] != NULL; i++)
        charts->at[i] = doubled(charts->at[i - 1], lineup, pattern_too, context->error);
    return charts->at[count - 1] != NULL;
}

static char *said(const Voice *voice, const char *key, const Arg *args)
{
    Buffer words = {0};
    say(&words, voice, key, args);
    return buffer_take(&words);
}

static void add_number(WordTable *table, size_t number)
{
    Buffer digits = {0};
    buffer_add_number(&digits, (int64_t)number);
    word_table_add(table, buffer_take(&digits));
}

static void tabulate_costs(WordTable *table, const Comparison *comparison, const Voice *voice)
{
    word_table_start_row(table, copy_string(""));
    for (Phase phase = 0; phase < PHASE_COUNT; phase++)
        word_table_add(table,
                       copy_string(catalog_findf(voice->language, "slide.%s", PHASE_NAMES[phase])));
    for (size_t i = 0; i < comparison->count; i++) {
        const Entrant *entrant = &comparison->entrants[i];
        word_table_start_row(table,
                             copy_string(algorithm_title(entrant->algorithm, voice->language)));
        for (Phase phase = 0; phase < PHASE_COUNT; phase++)
            word_table_add(table, copy_string(entrant_cost(entrant, phase)));
    }
}

static void tabulate_growth(WordTable *table, Comparison *const at[SIZES], const Voice *voice)
{
    table->has_numbers = true;
    word_table_start_row(table, copy_string("n"));
    for (size_t size = 0; size < SIZES; size++)
        add_number(table, (size_t)at[size]->problem->text.length);
    word_table_add(table, said(voice, "compare.last_doubling", NULL));
    word_table_start_row(table, copy_string("m"));
    for (size_t size = 0; size < SIZES; size++)
        add_number(table, (size_t)at[size]->problem->pattern.length);
    for (size_t i = 0; i < at[0]->count; i++) {
        const size_t before = at[SIZES - 2]->entrants[i].steps;
        const size_t after = at[SIZES - 1]->entrants[i].steps;
        word_table_start_row(table, copy_string(algorithm_short_name(at[0]->entrants[i].algorithm,
                                                                     voice->language)));
        for (size_t size = 0; size < SIZES; size++)
            add_number(table, at[size]->entrants[i].steps);
        if (before > 0)
            word_table_add(table, said(voice, "compare.ratio",
                                       ARGS(NUM("tenths", (10 * after + before / 2) / before))));
    }
}

static bool read_frame(Context *context, const Item *group, void *subject)
{
    Figure *figure = subject;
    Charts *charts = figure->content;
    const Comparison *race = charts->at[0];
    Index steps = 0;
    if (!setting_number(context, item_setting(group, "show"), &steps))
        return false;
    const size_t taken = (size_t)max_int64(0, min_int64(steps, (Index)race->most_steps));
    ARRAY_PUSH(&charts->frames, (taken + race->pace - 1) / race->pace);
    ARRAY_PUSH(&figure->captions, NULL);
    return setting_sentence(context, item_setting(group, "say"),
                            &figure->captions.at[figure->captions.count - 1]);
}

/* The race stands still where the lesson has something to say, or else at every frame. */
static bool read_frames(Context *context, const Item *stills, Figure *figure)
{
    Charts *charts = figure->content;
    if (stills->settings.count > 0)
        return item_each_group(context, stills, "show", read_frame, figure);
    for (size_t i = 0; i < race_frame_count(charts->at[0]); i++) {
        ARRAY_PUSH(&charts->frames, i);
        ARRAY_PUSH(&figure->captions, NULL);
    }
    return true;
}

/* Takes the settings from the first `show` on out of *item. Both borrow what it did. */
static Item split_off_stills(Item *item)
{
    Item stills = *item;
    while (stills.settings.count > 0 && !setting_is(stills.settings.at, "show")) {
        stills.settings.at++;
        stills.settings.count--;
    }
    item->settings.count -= stills.settings.count;
    return stills;
}

static bool read(Context *context, const Item *whole, Figure *figure)
{
    Item head = *whole;
    const Item stills = split_off_stills(&head);
    const Item *item = &head;
    Charts *charts = figure->content;
    const Algorithm *algorithms[MOST_ALGORITHMS];
    Lineup lineup = {.algorithms = algorithms};
    bool pattern_too = false;
    charts->phase = PHASE_SEARCH;
    if (!context_has_example(context) || !item_has_no_repeats(context, item) ||
        item_require(context, item, "algorithms") == NULL ||
        item_require(context, item, "chart") == NULL ||
        !read_algorithms(context, item_setting(item, "algorithms"), algorithms, &lineup.count) ||
        !setting_choice(context, item_setting(item, "chart"), SHOWN_NAMES, SHOWN_COUNT,
                        &charts->chart) ||
        !setting_choice(context, item_setting(item, "phase"), PHASE_NAMES, PHASE_COUNT,
                        &charts->phase) ||
        !setting_switch(context, item_setting(item, "pattern-grows"), &pattern_too) ||
        !run(context, charts, lineup, pattern_too))
        return false;
    if (charts->chart == SHOWN_COSTS)
        tabulate_costs(&charts->table, charts->at[0], context->voice);
    if (charts->chart == SHOWN_GROWTH)
        tabulate_growth(&charts->table, charts->at, context->voice);
    return charts->chart != SHOWN_RACE || read_frames(context, &stills, figure);
}

static void describe(const void *content, size_t step, const Voice *voice, Region *region)
{
    (void)voice;
    const Charts *charts = content;
    if (charts->chart == SHOWN_RACE)
        race_describe(region, charts->at[0], charts->frames.at[step]);
    else if (charts->chart == SHOWN_BARS)
        bars_describe(region, charts->at[0], (Phase)charts->phase);
    else
        word_table_describe(&charts->table, region);
}

static void print(const Figure *figure, const Paper *paper)
{
    const Charts *charts = figure->content;
    if (charts->table.rows.count > 0)
        word_table_print(&charts->table, paper);
    else
        figure_print_region(figure, paper);
}

static void release(void *content)
{
    Charts *charts = content;
    for (size_t i = 0; i < SIZES; i++)
        comparison_free(charts->at[i]);
    word_table_free(&charts->table);
    free(charts->frames.at);
}

static const char *const KEYS[] = {"chart", "algorithms", "phase", "pattern-grows",
                                   "show",  "say",        NULL};

const FigureKind FIGURE_COMPARE = {"compare", KEYS, sizeof(Charts), read, describe, print, release};
