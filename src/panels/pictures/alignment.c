/* The pattern under the text or under itself, with the table that has a cell for each of its
 * symbols; and the same with the Z algorithm's box. */
#include "panels/alignment.h"
#include "base/integers.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

enum { BOX_LABEL_WIDTH = 5 };

static int table_of(const Moment *moment)
{
    return procedure_table(moment->problem->algorithm, moment->procedure);
}

/* next[j] stands in the column of P[j], though next counts from 1 and P from 0. */
static Index table_offset(const Moment *moment)
{
    const Algorithm *algorithm = moment->problem->algorithm;
    return algorithm->tables[table_of(moment)].first_index - algorithm->first_index;
}

/* The columns that the table takes past the pattern's end. */
static Index table_overhang(const Moment *moment)
{
    return table_offset(moment) + table_columns(moment->problem, table_of(moment)) -
           moment->problem->pattern.length;
}

/* While the table is being built, it belongs to the upper copy of the pattern. */
static void add_preprocessing(Tiles *rows, const Moment *moment)
{
    table_prepare_row(rows, moment, table_of(moment), table_offset(moment));
    tiles_add_row(rows, ROW_SPANS, NULL);
    alignment_add_ruler(rows, moment, moment->problem->pattern.length + table_overhang(moment));
    table_add_row(rows, moment, table_of(moment), table_offset(moment));
    alignment_add_upper(rows, moment);

    /* Until the first shift is chosen, there is nothing to lay under it. */
    if (moment->state.focus.shift > 0) {
        alignment_add_verdicts(rows, moment);
        alignment_add_pattern(rows, moment);
    } else {
        tiles_add_row(rows, ROW_SIGNS, NULL);
        tiles_add_row(rows, ROW_CELLS, NULL)->slides = true;
    }
}

static bool builds_table(const Moment *moment)
{
    return moment->event->phase == PHASE_PREPROCESS && table_of(moment) != NO_TABLE;
}

static Tiles *begin(Forms *forms, const Moment *moment)
{
    const Index overhang = table_of(moment) != NO_TABLE ? table_overhang(moment) : 0;
    return alignment_begin(forms, moment, overhang, builds_table(moment) ? overhang : 0);
}

/* Returns the pattern's row. */
static TileRow *add_search(Tiles *rows, const Moment *moment)
{
    alignment_add_head(rows, moment);
    alignment_add_verdicts(rows, moment);
    return alignment_add_pattern(rows, moment);
}

/* In the search the table travels with the pattern, and may overhang the text's end. */
static void describe_alignment(Forms *forms, const Moment *moment)
{
    Tiles *rows = begin(forms, moment);
    const Index shift = moment->state.focus.shift;
    const int table = table_of(moment);
    if (builds_table(moment)) {
        add_preprocessing(rows, moment);
        return;
    }
    if (table != NO_TABLE)
        table_prepare_row(rows, moment, table, shift + table_offset(moment));
    add_search(rows, moment)->remark = forms_say(forms, "picture.shift", ARGS(NUM("shift", shift)));
    if (table != NO_TABLE)
        table_add_row(rows, moment, table, shift + table_offset(moment))->slides = true;
}

const Panel PICTURE_ALIGNMENT = {"alignment", describe_alignment};

static Range box_of(const Moment *moment)
{
    const Procedure *procedure = moment->procedure;
    const Index m = moment->problem->pattern.length;
    const Index l =
        max_int64(0, min_int64(moment_variable(moment, procedure->box_start, 0), INT32_MAX));
    return (Range){l,
                   max_int64(l, min_int64(moment_variable(moment, procedure->box_end, 0), l + m))};
}

/* The box is a copy of a prefix, so P's own values are laid under it: z[s − l] falls in column s.
 */
static void describe_z_box(Forms *forms, const Moment *moment)
{
    Tiles *rows = begin(forms, moment);
    const Range box = box_of(moment);
    rows->label_width = BOX_LABEL_WIDTH;
    if (builds_table(moment)) {
        add_preprocessing(rows, moment);
    } else {
        table_prepare_row(rows, moment, table_of(moment), box.from);
        add_search(rows, moment);
    }
    TileRow *copy =
        tiles_add_symbols(rows, catalog_text(forms->voice->language, "picture.box"), box.from,
                          STYLE_KNOWN, (Symbols){moment->problem->pattern.at, range_length(box)});
    row_add_span(copy, SPAN_OPEN, box, STYLE_KNOWN);
    TileRow *values = range_length(box) > 0 || !builds_table(moment)
                          ? table_add_row(rows, moment, table_of(moment), box.from)
                          : tiles_add_row(rows, ROW_CELLS, NULL);
    copy->is_spare = values->is_spare = true;
    copy->slides = values->slides = true;
}

const Panel PICTURE_Z_BOX = {"z-box", describe_z_box};
