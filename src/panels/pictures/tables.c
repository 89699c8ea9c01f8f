/* The picture that any procedure can have: text, pattern, and each table that has been begun. */
#include "trace/tables.h"
#include "base/integers.h"
#include "panels/panel.h"
#include "panels/table_rows.h"

/* By the end of the moment's phase, so that a table has its place before its first cell. */
static bool is_begun(const Moment *moment, int table)
{
    const Timeline *timeline = moment->timeline;
    const size_t end = moment->event->phase == PHASE_PREPROCESS
                           ? tally_of_phase(timeline_tally(timeline), PHASE_PREPROCESS)
                           : timeline_length(timeline);
    return cell_filled_by(moment->problem, moment->event).table == table ||
           timeline_cell(timeline, table, 0, end, &(int64_t){0});
}

/* The cursor is in the word that the phase works on, and a comparison says which words it is of. */
static void add_word(Tiles *rows, const Moment *moment, bool is_text, Index cursor)
{
    const Problem *problem = moment->problem;
    const Event *event = moment->event;
    TileRow *row = tiles_add_symbols(rows, is_text ? "T" : "P", 0, STYLE_PLAIN,
                                     is_text ? problem->text : problem->pattern);
    row->is_spare = true;
    if (event->type == EVENT_COMPARE) {
        row_use(row, event_upper_is_text(event) == is_text ? event->i : NOWHERE, USE_FOCUS);
        row_use(row, event_lower_is_text(event) == is_text ? event->j : NOWHERE, USE_FOCUS);
    } else if (is_text == (event->phase == PHASE_SEARCH ||
                           problem->algorithm->inputs.text == TEXT_IS_PREPARED)) {
        row_use(row, cursor, USE_FOCUS);
    }
}

static void add_words(Forms *forms, const Moment *moment)
{
    const Problem *problem = moment->problem;
    const Range columns = {0,
                           max_int64(1, max_int64(problem->text.length, problem->pattern.length))};
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.input", columns, (Range){0})->tiles;
    const Index cursor = moment->procedure->cursor != 0 ? moment->state.focus.cursor : NOWHERE;
    extent_pin(&rows->across, cursor);
    tiles_add_ruler(rows, NULL, columns, moment->origin, cursor)->is_spare = true;
    if (problem->has_text)
        add_word(rows, moment, true, cursor);
    if (algorithm_takes_pattern(problem->algorithm))
        add_word(rows, moment, false, cursor);
}

static void describe(Forms *forms, const Moment *moment)
{
    add_words(forms, moment);
    const int count =
        min_int((int)algorithm_table_count(moment->problem->algorithm), MOST_FORMS - 1);
    /* With no pattern's row between them, T would stand twice running. */
    const bool repeats_words = algorithm_takes_pattern(moment->problem->algorithm);
    for (int table = 0; table < count; table++)
        if (is_begun(moment, table)) {
            Form *grid = repeats_words ? table_add_grid_with_words(forms, moment, table)
                                       : table_add_grid(forms, moment, table);
            grid->is_beside = repeats_words;
        }
}

const Panel PICTURE_TABLES = {"tables", describe};
