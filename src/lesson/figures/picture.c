/* A still from a run: the procedure's picture, one of its views, or one of its tables. */
#include "base/nearest.h"
#include "export/worksheet.h"
#include "lesson/figures/figure.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

enum { FEWEST_TABLE_ROWS = 6 };

typedef struct {
    Snapshot shot; /* whose panel is NULL for a table */
    int table;
} Still;

static bool choose_view(Context *context, const Setting *setting, Still *still)
{
    const char *const *names = still->shot.moment.procedure->views;
    size_t count = 0;
    size_t choice = 0;
    while (count < MOST_VIEWS && names[count] != NULL)
        count++;
    if (!setting_choice(context, setting, names, count, &choice))
        return false;
    still->shot.panel = view_find(names[choice]);
    return true;
}

static bool choose_table(Context *context, const Setting *setting, Still *still)
{
    const Algorithm *algorithm = still->shot.moment.problem->algorithm;
    const char *names[MOST_TABLES];
    size_t choice = 0;
    for (size_t i = 0; i < algorithm_table_count(algorithm); i++)
        names[i] = algorithm->tables[i].name;
    const bool ok =
        setting_choice(context, setting, names, algorithm_table_count(algorithm), &choice);
    still->table = (int)choice;
    return ok;
}

static bool read(Context *context, const Item *item, Figure *figure)
{
    Still *still = figure->content;
    if (!context_has_example(context) || !item_has_no_repeats(context, item))
        return false;
    still->shot.moment = context->is_moment_chosen
                             ? context->moment
                             : moment_at_rest(context->moment.timeline, context->moment.step);
    still->shot.moment = moment_in_voice(&still->shot.moment, context->voice);
    if (item_setting(item, "view") != NULL)
        return choose_view(context, item_setting(item, "view"), still);
    if (item_setting(item, "table") != NULL)
        return choose_table(context, item_setting(item, "table"), still);
    still->shot.panel = picture_find(still->shot.moment.procedure->picture);
    return true;
}

static void describe_table(const void *content, size_t step, Forms *forms)
{
    (void)step;
    const Still *still = content;
    table_add_grid(forms, &still->shot.moment, still->table);
}

static void describe(const void *content, size_t step, const Voice *voice, Region *region)
{
    const Still *still = content;
    if (still->shot.panel != NULL) {
        snapshot_describe(region, voice, &still->shot);
        return;
    }
    region->source = (FormSource){describe_table, content, step};
    region->least_rows = FEWEST_TABLE_ROWS;
}

static bool is_filled_by_search(TableContent content)
{
    return content == HOLDS_STATES || content == HOLDS_REMAINDERS;
}

/* A finished table of the preprocessing has a layout for paper. */
static void print(const Figure *figure, const Paper *paper)
{
    const Still *still = figure->content;
    const Moment *moment = &still->shot.moment;
    const size_t prepared = tally_of_phase(timeline_tally(moment->timeline), PHASE_PREPROCESS);
    if (still->shot.panel == NULL && moment->step >= prepared &&
        !is_filled_by_search(moment->problem->algorithm->tables[still->table].content))
        worksheet_add_table(paper->document,
                            &(Worksheet){.timeline = moment->timeline,
                                         .voice = paper->voice,
                                         .skips = {[PHASE_PREPROCESS] = true}},
                            still->table);
    else
        figure_print_region(figure, paper);
}

static const char *const KEYS[] = {"view", "table", NULL};

const FigureKind FIGURE_PICTURE = {"picture", KEYS, sizeof(Still), read, describe, print};
