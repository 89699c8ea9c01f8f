#include "show/covers.h"

#include "base/integers.h"
#include "panels/alignment.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "panels/variables.h"
#include "trace/roles.h"
#include "trace/tables.h"
#include "trace/variants.h"

enum { MATCHES_LISTED = 40, MARK_WIDTH = 3, FEWEST_TABLE_ROWS = 2 };

typedef struct {
    const Event *at[MATCHES_LISTED];
    size_t count;
} Matches;

/* The leftmost of those found so far, from the left. A window finds them in that order. */
static Matches leftmost_matches(const Timeline *timeline, size_t step)
{
    const size_t found = timeline_state(timeline, step).landmarks[LANDMARK_MATCH];
    const bool is_in_order = algorithm_has_window(timeline_problem(timeline)->algorithm);
    Matches left = {0};
    for (size_t rank = 0; rank < found && !(is_in_order && rank == MATCHES_LISTED); rank++) {
        const Event *match =
            timeline_event(timeline, timeline_landmark(timeline, LANDMARK_MATCH, rank));
        size_t place = left.count;
        for (; !is_in_order && place > 0 && left.at[place - 1]->shift > match->shift; place--)
            if (place < MATCHES_LISTED)
                left.at[place] = left.at[place - 1];
        if (place < MATCHES_LISTED)
            left.at[place] = match;
        left.count += left.count < MATCHES_LISTED;
    }
    return left;
}

/* Text and pattern in the same columns, with the matches found so far. */
static void describe_input(const void *content, size_t step, Forms *forms)
{
    const Timeline *timeline = content;
    const Problem *problem = timeline_problem(timeline);
    const Matches matches = leftmost_matches(timeline, step);
    const bool has_match = matches.count > 0;
    const Index shift = has_match ? matches.at[0]->shift : 0;
    const Range columns = {0, max_int64(problem->text.length, alignment_list_length(problem))};
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.input", columns, (Range){0})->tiles;
    rows->across.action = (Range){shift, shift + problem->pattern.length};
    alignment_add_matches(rows, timeline, step);
    tiles_add_ruler(rows, NULL, columns, algorithm_origin(problem->algorithm, forms->voice),
                    NOWHERE);
    if (problem->has_text)
        tiles_add_symbols(rows, "T", 0, STYLE_PLAIN, problem->text);
    if (problem->patterns.count > 1)
        alignment_add_list(rows, problem, STYLE_STRONG);
    else if (problem->pattern.length > 0)
        tiles_add_symbols(rows, "P", shift, has_match ? STYLE_FOUND : STYLE_STRONG,
                          problem->pattern);
    if (!problem->has_text)
        tiles_add_row(rows, ROW_SPANS, NULL);
}

static void add_input(Slide *slide, const Timeline *timeline, size_t step)
{
    slide_add_forms(slide, REGION_PICTURE, (FormSource){describe_input, timeline, step});
}

static TileRow *add_meaning(Tiles *legend, const char *key)
{
    TileRow *row = tiles_add_row(legend, ROW_CELLS, NULL);
    row_put(row, 1, STYLE_DIM, forms_say(legend->forms, key, NULL));
    return row;
}

static Tiles *begin_legend(Forms *forms)
{
    Form *form = forms_add_words(forms, "opening.legend", 2);
    form->is_beside = forms->count > 1;
    form->tiles.cell_width = MARK_WIDTH;
    return &form->tiles;
}

static void describe_legend(const void *algorithm, size_t step, Forms *forms)
{
    (void)step;
    Tiles *signs = begin_legend(forms);
    row_put(add_meaning(signs, "legend.tested"), 0, STYLE_MATCH, "= ≠");
    row_put(add_meaning(signs, "legend.known"), 0, STYLE_KNOWN, "│");
    row_add_span(add_meaning(signs, "legend.found"), SPAN_MATCH, range_of_one(0), STYLE_MATCH);
    Tiles *cells = begin_legend(forms);
    row_put_number(add_meaning(cells, "legend.written"), 0, STYLE_WRITTEN, 3)->use = USE_WRITTEN;
    row_put_number(add_meaning(cells, "legend.read"), 0, STYLE_READ, 3)->use = USE_READ;
    if (algorithm_takes(algorithm, OPTION_MODULUS))
        row_put_number(add_meaning(cells, "legend.spurious"), 0, STYLE_MISMATCH, 3)->flag =
            FLAG_WRONG;
}

/* Whose words say what the run is for: its search's, if that has any, or else the algorithm's. */
static const char *owner_of_task(const Problem *problem)
{
    const Procedure *search = problem_procedure(problem, PHASE_SEARCH, EVENT_LAST_LINE);
    return search != NULL && catalog_findf(LANGUAGE_EN, "%s.task", search->name) != NULL
               ? search->name
               : problem->algorithm->name;
}

static void add_task(Buffer *out, const Voice *voice, const Problem *problem)
{
    const char *own = catalog_findf(voice->language, "%s.task", owner_of_task(problem));
    if (own != NULL)
        template_expand(out, voice, own, problem_scope(problem));
    else
        SAY(out, voice, problem_searches(problem) ? "opening.search" : "opening.prepare",
            NUM("n", problem->text.length), NUM("m", problem->pattern.length),
            NUM("first", problem->first), NUM("from", algorithm_origin(problem->algorithm, voice)));
    if ((problem->variant & variant_options(problem->algorithm)) != 0) {
        Buffer words = {0};
        variant_add_difference(&words, voice, problem->algorithm, problem->variant, 0);
        buffer_add(out, " ");
        SAY(out, voice, "opening.variant", STR("words", buffer_text(&words)));
        buffer_free(&words);
    }
    if (problem_has_composite_modulus(problem)) {
        buffer_add(out, " ");
        SAY(out, voice, "problem.composite_modulus", NUM("q", problem->modulus));
    }
}

void covers_add_opening(Slide *slide, const Timeline *timeline)
{
    const Problem *problem = timeline_problem(timeline);
    const Voice *voice = &slide->voice;
    add_input(slide, timeline, 0);
    add_task(&slide_add(slide, REGION_SENTENCE)->text, voice, problem);

    Region *idea = slide_add(slide, REGION_PROSE);
    say(&idea->heading, voice, "opening.idea", NULL);
    template_expand(&idea->text, voice,
                    catalog_findf(voice->language, "%s.idea", problem->algorithm->name),
                    problem_scope(problem));

    Region *legend =
        slide_add_forms(slide, REGION_FIGURE, (FormSource){describe_legend, problem->algorithm});
    say(&legend->heading, voice, "opening.legend", NULL);
}

/* For an algorithm that finds something other than matches. */
static bool add_own_result(Buffer *out, const Voice *voice, const Timeline *timeline)
{
    const char *own =
        catalog_findf(voice->language, "%s.result", owner_of_task(timeline_problem(timeline)));
    if (own == NULL || timeline_length(timeline) == 0)
        return false;
    const Moment end = moment_at_rest(timeline, timeline_length(timeline));
    template_expand(out, voice, own, moment_scope(&end));
    return true;
}

static void add_verdict(Slide *slide, const Timeline *timeline, size_t count, size_t step)
{
    static const char *const PLACES[] = {"closing.shifts", "closing.positions"};
    const Problem *problem = timeline_problem(timeline);
    const bool has_searched = problem_searches(problem) && step == timeline_length(timeline);
    Region *sentence = slide_add(slide, REGION_SENTENCE);
    sentence->style = STYLE_STRONG;
    const char *fault =
        step == timeline_length(timeline) ? timeline_recording(timeline)->fault : NULL;
    const bool is_done = algorithm_takes_pattern(problem->algorithm)
                             ? has_searched
                             : step == timeline_length(timeline);
    if (!is_done || fault != NULL || !add_own_result(&sentence->text, &slide->voice, timeline))
        SAY(&sentence->text, &slide->voice,
            fault != NULL  ? "closing.stops"
            : has_searched ? "closing.found"
                           : "closing.ready",
            NUM("count", count), NUM("first", problem->first), NUM("tables", step > 0),
            NUM("of_text", problem->algorithm->inputs.text == TEXT_IS_PREPARED),
            NUM("event", step + 1), STR("fault", fault));
    if (count == 0)
        return;
    Region *places = slide_add(slide, REGION_VARIABLES);
    places->is_attached = true;
    const Matches matches = leftmost_matches(timeline, step);
    for (int offset = 0; offset <= 1; offset++) {
        Row *row = region_add_row(places, catalog_text(slide->voice.language, PLACES[offset]), "",
                                  STYLE_FOUND);
        for (size_t i = 0; i < matches.count; i++) {
            buffer_add(&row->text, i > 0 ? ", " : "");
            variables_add_match(&row->text, &slide->voice, problem, matches.at[i], offset);
        }
        buffer_add(&row->text, count > MATCHES_LISTED ? ", …" : "");
        row->starts_group = true;
    }
}

static bool precedes(const Event *event, const Procedure *procedure)
{
    return event->phase != procedure->phase ? event->phase < procedure->phase
                                            : event->line < procedure->first_line;
}

/* Its events are sought from the end, since the tables before them may have millions. */
static void add_reported(Slide *slide, const Timeline *timeline, const Procedure *procedure)
{
    size_t index = timeline_length(timeline);
    while (index > 0 && !precedes(timeline_event(timeline, index - 1), procedure))
        index--;
    Buffer label = {0};
    template_expand(&label, &slide->voice,
                    catalog_findf(slide->voice.language, "%s.reported", procedure->name),
                    problem_scope(timeline_problem(timeline)));
    Region *region = slide_add(slide, REGION_VARIABLES);
    region->is_attached = true;
    Buffer *list = &region_add_row(region, buffer_text(&label), "", STYLE_FOUND)->text;
    buffer_free(&label);
    for (size_t count = 0; index < timeline_length(timeline) && count <= MATCHES_LISTED; index++) {
        const Event *event = timeline_event(timeline, index);
        if (event->type != EVENT_ASSIGN || event->variable != procedure->reported)
            continue;
        buffer_separate(list, ", ");
        if (count++ < MATCHES_LISTED)
            glyphs_add_number(list, event->value);
        else
            buffer_add(list, "…");
    }
    if (list->length == 0)
        say(list, &slide->voice, "closing.none", NULL);
}

static void add_results(Slide *slide, const Timeline *timeline, size_t step)
{
    const Problem *problem = timeline_problem(timeline);
    if (step < timeline_length(timeline) || timeline_recording(timeline)->fault != NULL)
        return;
    for (size_t i = 0; i < problem->procedure_count; i++)
        if (problem->procedures[i].reported != 0)
            add_reported(slide, timeline, &problem->procedures[i]);
}

/* KMP's listing tests some pairs twice running, which would make it look slower than brute force.
 * A long run goes without this, since no slide may take longer there. */
static void add_distinct_pairs(Buffer *out, const Voice *voice, const Timeline *timeline,
                               size_t step)
{
    enum { MOST_EVENTS = 100 * 1000 };
    const Event *latest = NULL;
    size_t pairs = 0;
    size_t repeats = 0;
    for (size_t i = 0; step <= MOST_EVENTS && i < step; i++) {
        const Event *event = timeline_event(timeline, i);
        if (event->phase != PHASE_SEARCH || event->type != EVENT_COMPARE)
            continue;
        if (latest != NULL && comparison_repeats(event, latest))
            repeats++;
        else
            pairs++;
        latest = event;
    }
    if (repeats > 0) {
        buffer_add(out, " ");
        SAY(out, voice, "closing.pairs", NUM("count", pairs));
    }
}

static void add_counts(Slide *slide, const Timeline *timeline, size_t step, const Tally *tally)
{
    const Language language = slide->voice.language;
    Region *region = slide_add(slide, REGION_VARIABLES);
    say(&region->heading, &slide->voice, "closing.counts", NULL);
    for (Phase phase = 0; phase < PHASE_COUNT; phase++) {
        Row *row = NULL;
        for (EventType type = 0; type < EVENT_TYPE_COUNT; type++) {
            const char *name = catalog_findf(language, "tally.%s", EVENT_TYPE_NAMES[type]);
            if (name == NULL || tally->events[phase][type] == 0)
                continue;
            if (row == NULL) {
                row =
                    region_add_row(region, catalog_findf(language, "slide.%s", PHASE_NAMES[phase]),
                                   "", STYLE_PLAIN);
                row->starts_group = true;
            }
            buffer_separate(&row->text, ", ");
            buffer_add_format(&row->text, "%s %u", name, (unsigned)tally->events[phase][type]);
            if (phase == PHASE_SEARCH && type == EVENT_COMPARE)
                add_distinct_pairs(&row->text, &slide->voice, timeline, step);
        }
    }
}

static void describe_table(const void *moment, size_t table, Forms *forms)
{
    table_add_grid(forms, moment, (int)table);
}

/* Those that have been filled. */
static void add_tables(Slide *slide, const Timeline *timeline, size_t step)
{
    const Moment at_rest = moment_at_rest(timeline, step);
    Moment final = moment_in_voice(&at_rest, &slide->voice);
    final.state.defined = 0; /* or a table would scroll to where the loops ended */
    const Moment *kept = slide_keep(slide, &final, sizeof final);
    const size_t first = slide->regions.count;
    for (size_t table = 0; table < algorithm_table_count(final.problem->algorithm); table++) {
        if (!timeline_has_begun(timeline, (int)table, step))
            continue;
        Region *region =
            slide_add_forms(slide, REGION_FIGURE, (FormSource){describe_table, kept, table});
        region->least_rows = FEWEST_TABLE_ROWS;
        if (slide->regions.count == first + 1)
            say(&region->heading, &slide->voice, "closing.tables", NULL);
    }
}

static void describe_last_picture(const void *timeline, size_t step, Forms *forms)
{
    const Moment at_rest = moment_at_rest(timeline, step);
    const Moment final = moment_in_voice(&at_rest, forms->voice);
    picture_find(final.procedure->picture)->describe(forms, &final);
}

void covers_add_closing(Slide *slide, const Timeline *timeline, size_t step)
{
    const State state = timeline_state(timeline, step);
    const bool has_picture = step > 0 && timeline_problem(timeline)->algorithm->closes_with_picture;
    if (!has_picture)
        add_input(slide, timeline, step);
    add_verdict(slide, timeline, state.landmarks[LANDMARK_MATCH], step);
    if (step == 0)
        return;
    add_results(slide, timeline, step);
    add_counts(slide, timeline, step, &state.tally);
    if (has_picture)
        slide_add_forms(slide, REGION_FIGURE, (FormSource){describe_last_picture, timeline, step})
            ->least_rows = FEWEST_TABLE_ROWS;
    else
        add_tables(slide, timeline, step);
}
