#include "base/catalog.h"
#include "base/integers.h"
#include "show/charts.h"

/* In characters. The names and the counts take the room of about 18 symbols. */
enum { NAME_WIDTH = 12, COUNT_WIDTH = 8, COLUMNS_BESIDE_TEXT = 18, LONGEST_TEXT = 40 };

size_t race_frame_count(const Comparison *comparison)
{
    return 1 + (comparison->most_steps + comparison->pace - 1) / comparison->pace;
}

static Index shift_at(const Event *step)
{
    if (step->type == EVENT_TRANSITION)
        return step->i + 1 - step->to;
    return step->type == EVENT_COMPARE ? step->i - step->j : step->shift;
}

/* How far an entrant has got. */
typedef struct {
    const char *name;
    const char *refusal; /* NULL if it runs */
    const Event *step;   /* its latest; NULL before the first */
    Index shift;
    bool is_done;
    const char *steps, *found;
} Lane;

static Lane lane_of(Forms *forms, const Comparison *comparison, const Entrant *entrant,
                    size_t frame)
{
    Lane lane = {algorithm_short_name(entrant->algorithm, forms->voice->language)};
    if (entrant->refusal != NULL) {
        lane.refusal = forms_say(forms, "compare.refused", NULL);
        return lane;
    }
    lane.is_done = frame * comparison->pace >= entrant->steps;
    const size_t stride = lane.is_done ? entrant->strides.count : frame;
    size_t found = 0;
    if (stride > 0) {
        lane.step = &entrant->strides.at[stride - 1].step;
        lane.shift = shift_at(lane.step);
        found = entrant->strides.at[stride - 1].matches;
    }
    lane.steps = lane.is_done ? forms_format(forms, "✓ %zu", entrant->steps)
                              : forms_format(forms, "%zu", frame * comparison->pace);
    lane.found = forms_format(forms, "%zu", lane.is_done ? entrant->matches : found);
    return lane;
}

static void add_pattern(Tiles *rows, Symbols pattern, Lane lane)
{
    TileRow *row = tiles_add_symbols(rows, NULL, lane.shift, STYLE_PLAIN, pattern);
    row->label = lane.name;
    row->label_style = STYLE_STRONG;
    row->slides = true;
    row->notes[0] = lane.steps;
    row->notes[1] = lane.found;
    row->note_style = lane.is_done ? STYLE_STRONG : STYLE_PLAIN;
    const bool tests = lane.step != NULL && lane.step->type != EVENT_HASH_ROLL;
    Tile *tested = tests ? row_tile(row, lane.step->i) : NULL;
    if (tested == NULL)
        return;
    tested->use = USE_FOCUS;
    tested->style = event_is_mismatch(lane.step) ? STYLE_MISMATCH : STYLE_MATCH;
    tested->flag = event_is_mismatch(lane.step) ? FLAG_WRONG : FLAG_NOTHING;
}

static void add_patterns(Forms *forms, const Comparison *comparison, size_t frame)
{
    const Problem *problem = comparison->problem;
    const Range columns = {0, max_int64(1, problem->text.length)};
    Tiles *rows =
        &forms_add_tiles(forms, FORM_ROWS, "compare.race_title", columns, (Range){0})->tiles;
    rows->label_width = NAME_WIDTH;
    rows->note_width = COUNT_WIDTH;
    TileRow *text = tiles_add_symbols(rows, "T", 0, STYLE_STRONG, problem->text);
    text->notes[0] = forms_say(forms, "compare.steps", NULL);
    text->notes[1] = forms_say(forms, "compare.found", NULL);
    for (size_t i = 0; i < comparison->count; i++) {
        tiles_add_row(rows, ROW_SPANS, NULL)->is_spare = true;
        add_pattern(rows, problem->pattern,
                    lane_of(forms, comparison, &comparison->entrants[i], frame));
    }
}

static void add_tracks(Forms *forms, const Comparison *comparison, size_t frame)
{
    Chart *chart = &forms_add(forms, FORM_CHART, "compare.race_title")->chart;
    *chart = (Chart){CHART_TRACKS, .high = max_int64(1, comparison->problem->text.length)};
    chart->heading = (Bar){.label = forms_say(forms, "compare.track", NULL),
                           .notes = {forms_say(forms, "compare.steps", NULL),
                                     forms_say(forms, "compare.found", NULL)}};
    for (size_t i = 0; i < comparison->count; i++) {
        const Lane lane = lane_of(forms, comparison, &comparison->entrants[i], frame);
        ARRAY_PUSH(&chart->bars,
                   (Bar){lane.name, lane.refusal,
                         .value = lane.is_done ? chart->high : max_int64(0, lane.shift),
                         .style = STYLE_KNOWN, .is_missing = lane.refusal != NULL,
                         .notes = {lane.steps, lane.found}});
    }
}

/* A race is to be seen whole: the patterns under a short text, and else each as a track. */
static bool shows_text(const Forms *forms, const Comparison *comparison)
{
    const Problem *problem = comparison->problem;
    for (size_t i = 0; i < comparison->count; i++)
        if (comparison->entrants[i].refusal != NULL)
            return false;
    if (problem->text.length > LONGEST_TEXT)
        return false;
    Buffer text = {0};
    glyphs_add_symbols(&text, problem->text.at, problem->text.length, forms->voice->glyphs);
    const Index width = text_columns(buffer_text(&text)) + problem->text.length;
    buffer_free(&text);
    return width <= 2 * (forms->reach - COLUMNS_BESIDE_TEXT);
}

static void describe(const void *comparison, size_t frame, Forms *forms)
{
    (shows_text(forms, comparison) ? add_patterns : add_tracks)(forms, comparison, frame);
}

void race_describe(Region *region, const Comparison *comparison, size_t frame)
{
    region->source = (FormSource){describe, comparison, frame};
    region->least_rows = 1 + (int)comparison->count;
}
