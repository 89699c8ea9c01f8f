#include "panels/alignment.h"

#include "base/integers.h"
#include "base/limits.h"

typedef struct {
    Style style;
    const char *glyph;
} Relation;

static Range match_at(const Timeline *timeline, Index shift, size_t step)
{
    return (Range){shift, shift + timeline_match_length(timeline, shift, step)};
}

/* The last match that starts before the column, but not before `first`, and covers it. */
static Range match_across(const Timeline *timeline, Index first, Index column, size_t step)
{
    if (column > first && timeline_is_covered(timeline, column, step))
        for (Index shift = column - 1; shift >= max_int64(first, column - LIMIT_PATTERN_SYMBOLS);
             shift--)
            if (range_has(match_at(timeline, shift, step), column))
                return match_at(timeline, shift, step);
    return (Range){0};
}

void alignment_add_matches(Tiles *rows, const Timeline *timeline, size_t step)
{
    TileRow *row = tiles_add_row(rows, ROW_SPANS, NULL);
    Index next = 0;
    FOR_DESCRIBED (column, &rows->across, ((Range){0, timeline_problem(timeline)->text.length})) {
        /* One that starts in what is left out may reach into what is not. */
        row_add_span(row, SPAN_MATCH, match_across(timeline, next, column, step), STYLE_MATCH);
        row_add_span(row, SPAN_MATCH, match_at(timeline, column, step), STYLE_MATCH);
        next = column + 1;
    }
}

Range alignment_listed(const Problem *problem, size_t pattern)
{
    const Symbols word = problem->patterns.at[pattern];
    const Index from = word.at - problem->pattern.at + (Index)pattern;
    return (Range){from, from + word.length};
}

Index alignment_list_length(const Problem *problem)
{
    return problem->pattern.length + max_int64(0, (Index)problem->patterns.count - 1);
}

TileRow *alignment_add_list(Tiles *rows, const Problem *problem, Style style)
{
    TileRow *row = tiles_add_row(rows, ROW_CELLS, "P");
    row->columns = (Range){0, alignment_list_length(problem)};
    for (size_t k = 0; k < problem->patterns.count; k++) {
        const Range own = alignment_listed(problem, k);
        const Range with_comma = {own.from, min_int64(own.to + 1, row->columns.to)};
        FOR_DESCRIBED (column, &rows->across, with_comma)
            if (column < own.to)
                row_put_symbol(row, column, style, problem->patterns.at[k].at[column - own.from]);
            else
                row_put(row, column, STYLE_DIM, ",");
    }
    return row;
}

TileRow *alignment_add_ruler(Tiles *rows, const Moment *moment, Index length)
{
    const char label[] = {moment->procedure->cursor, '\0'};
    return tiles_add_ruler(rows, label, (Range){0, length}, moment->origin,
                           moment->state.focus.cursor);
}

/* The pattern's symbol that the moment's comparison tests, or NOWHERE. */
static Index tested_now(const Moment *moment)
{
    return moment->event->type == EVENT_COMPARE ? moment->event->j : NOWHERE;
}

/* The focus remembers one mismatch. Where there can be several, every symbol as far as the cursor
 * has been tested. */
static bool is_passed_mismatch(const Moment *moment, Index j)
{
    const Problem *problem = moment->problem;
    const Focus *focus = &moment->state.focus;
    const Index column = focus->shift + j;
    return moment->procedure->passes_mismatches && focus->cursor != NOWHERE &&
           (problem->right_to_left ? column > focus->cursor : column < focus->cursor) &&
           range_has((Range){0, problem->text.length}, column) &&
           problem->pattern.at[j] != problem->text.at[column];
}

/* What is known of the pattern's symbol j and the one above it. */
static Relation relation_at(const Moment *moment, Index j)
{
    const Focus *focus = &moment->state.focus;
    if (j < 0 || j >= moment->problem->pattern.length)
        return (Relation){STYLE_PLAIN, ""};
    if (j == tested_now(moment) && !moment->is_revealed)
        return (Relation){STYLE_CURRENT, "?"};
    if (j == tested_now(moment) ? !moment->event->holds
                                : j == focus->mismatch || is_passed_mismatch(moment, j))
        return (Relation){STYLE_MISMATCH, "≠"};
    if (focus_has_equal(focus, j))
        return (Relation){STYLE_MATCH, "="};
    return j < focus->known ? (Relation){STYLE_KNOWN, "│"} : (Relation){STYLE_PLAIN, ""};
}

static bool is_reporting(const Moment *moment)
{
    return moment->event->type == EVENT_MATCH && moment->is_revealed;
}

static Style upper_style(const Moment *moment, Index column)
{
    const Focus *focus = &moment->state.focus;
    const Style verdict = relation_at(moment, column - focus->shift).style;
    const bool is_found = moment->event->phase == PHASE_SEARCH &&
                          timeline_is_covered(moment->timeline, column, moment->step);
    if (verdict != STYLE_PLAIN && !is_reporting(moment))
        return verdict;
    if (column == focus->cursor && !is_reporting(moment))
        return STYLE_CURRENT;
    return is_found ? STYLE_FOUND : STYLE_PLAIN;
}

/* Where a shift variable leads, the cursor is only the place of the last comparison. */
static bool is_led_by_cursor(const Moment *moment)
{
    return (moment->procedure->shift == 0 || tested_now(moment) != NOWHERE) &&
           !is_reporting(moment);
}

static Range pattern_columns(const Moment *moment)
{
    const Index shift = moment->state.focus.shift;
    return (Range){shift, shift + moment->problem->pattern.length};
}

Tiles *alignment_begin(Forms *forms, const Moment *moment, Index beyond, Index overhang)
{
    const Range pattern = pattern_columns(moment);
    const Index needed = max_int64(1, moment_upper(moment).length + overhang);
    const Index spare = max_int64(0, range_length(pattern) - overhang);
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.alignment", (Range){0, needed + spare},
                                   (Range){0})
                       ->tiles;
    rows->spare_columns = spare;
    rows->across.action = (Range){pattern.from, pattern.to + beyond};
    if (is_led_by_cursor(moment) && moment->state.focus.cursor < needed)
        extent_pin(&rows->across, moment->state.focus.cursor);
    if (moment->event->type == EVENT_MATCH) {
        extent_pin(&rows->across, pattern.from);
        extent_pin(&rows->across, pattern.to - 1);
    }
    return rows;
}

TileRow *alignment_add_upper(Tiles *rows, const Moment *moment)
{
    const Symbols upper = moment_upper(moment);
    TileRow *row = tiles_add_row(rows, ROW_CELLS, moment->event->phase == PHASE_SEARCH ? "T" : "P");
    row->columns = (Range){0, upper.length};
    FOR_DESCRIBED (column, &rows->across, row->columns)
        row_put_symbol(row, column, upper_style(moment, column), upper.at[column]);
    if (is_led_by_cursor(moment))
        row_use(row, moment->state.focus.cursor, USE_FOCUS);
    return row;
}

TileRow *alignment_add_verdicts(Tiles *rows, const Moment *moment)
{
    const Range columns = pattern_columns(moment);
    TileRow *row = tiles_add_row(rows, ROW_SIGNS, NULL);
    FOR_DESCRIBED (column, &rows->across, columns) {
        const Relation verdict = relation_at(moment, column - columns.from);
        if (verdict.style != STYLE_PLAIN)
            row_put(row, column, verdict.style, verdict.glyph);
    }
    return row;
}

TileRow *alignment_add_pattern(Tiles *rows, const Moment *moment)
{
    const Range columns = pattern_columns(moment);
    TileRow *row = tiles_add_row(rows, ROW_CELLS, "P");
    row->columns = columns;
    row->slides = true;
    FOR_DESCRIBED (column, &rows->across, columns) {
        const Index j = column - columns.from;
        const Style style = is_reporting(moment) ? STYLE_FOUND : relation_at(moment, j).style;
        row_put_symbol(row, column, style, moment->problem->pattern.at[j]);
    }
    if (tested_now(moment) != NOWHERE)
        row_use(row, columns.from + tested_now(moment), USE_FOCUS);
    row_add_span(row, SPAN_TRAIL, (Range){moment->before.focus.shift, columns.from}, STYLE_DIM);
    return row;
}

TileRow *alignment_add_head(Tiles *rows, const Moment *moment)
{
    alignment_add_matches(rows, moment->timeline, moment->step);
    alignment_add_ruler(rows, moment, moment_upper(moment).length);
    return alignment_add_upper(rows, moment);
}

void alignment_put_verdict(TileRow *signs, Index column, bool is_equal)
{
    row_put(signs, column, is_equal ? STYLE_MATCH : STYLE_MISMATCH, is_equal ? "=" : "≠");
}

const char *alignment_prefix_name(Forms *forms, Index length)
{
    Buffer name = {0};
    buffer_add(&name, "P");
    glyphs_add_subscript(&name, length);
    return forms_take(forms, &name);
}

void alignment_put_empty_word(TileRow *row, Index column)
{
    if (row->forms->voice->glyphs == GLYPHS_UNICODE)
        row_put(row, column, STYLE_DIM, "ε");
}
