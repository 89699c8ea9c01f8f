/* The automaton: δ's table, beside or under what a cell is worked out from or used for. */
#include "base/integers.h"
#include "panels/alignment.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

static int table_of(const Moment *moment, TableContent content)
{
    return table_holding(moment->problem->algorithm, content);
}

static void add_delta(Forms *forms, const Moment *moment)
{
    table_add_grid(forms, moment, table_of(moment, HOLDS_TRANSITIONS))->is_beside = true;
}

/* P_q followed by a, as the loops of the two constructions have them. */
typedef struct {
    Index q;
    bool has_symbol;
    Symbol symbol;
} ReadWord;

static ReadWord reading_of(const Moment *moment)
{
    const Problem *problem = moment->problem;
    const Index rank = moment_variable(moment, moment->procedure->symbol, NO_RANK);
    const bool starts_state =
        moment->event->type == EVENT_ASSIGN && moment->event->variable == moment->procedure->state;
    ReadWord reading = {
        .q = max_int64(0, min_int64(moment_variable(moment, moment->procedure->state, 0),
                                    problem->pattern.length)),
        .has_symbol = !starts_state && rank >= 0 && rank < alphabet_size(&problem->alphabet)};
    if (reading.has_symbol)
        reading.symbol = problem->alphabet.symbols.at[rank];
    return reading;
}

static Tiles *begin_reading(Forms *forms, const Moment *moment, ReadWord reading)
{
    const Index m = moment->problem->pattern.length;
    Tiles *rows =
        &forms_add_tiles(forms, FORM_ROWS, "shown.reading", (Range){0, m + 1}, (Range){0})->tiles;
    rows->cell_width = decimal_width(m);
    rows->label_width = 3 + decimal_width(m);
    rows->across.action = range_of_one(reading.q);
    extent_pin(&rows->across, reading.q);
    return rows;
}

static void add_reading(Tiles *rows, const Moment *moment, ReadWord reading)
{
    const char *label = alignment_prefix_name(rows->forms, reading.q);
    if (reading.has_symbol)
        label = forms_format(rows->forms, "%s·%c", label, moment->procedure->symbol);
    tiles_add_row(rows, ROW_SPANS, NULL);
    tiles_add_ruler(rows, NULL, rows->across.all, moment->origin, NOWHERE);
    TileRow *row = tiles_add_symbols(rows, label, 0, STYLE_PLAIN,
                                     (Symbols){moment->problem->pattern.at, reading.q});
    if (reading.has_symbol)
        row_put_symbol(row, reading.q, STYLE_CURRENT, reading.symbol)->use = USE_FOCUS;
}

/* The length of the prefix that is being tried, or NOWHERE. */
static Index candidate_of(const Moment *moment, ReadWord reading)
{
    const Event *event = moment->event;
    const Index k = moment_variable(moment, moment->procedure->candidate, NOWHERE);
    const bool is_current =
        event->type != EVENT_ASSIGN ||
        (event->variable == moment->procedure->candidate && moment->is_revealed);
    const bool is_possible =
        k >= 0 && k <= min_int64(reading.q + 1, moment->problem->pattern.length);

    /* While δ's cell is asked for, the candidate that fits would be the answer. */
    const bool is_asked = event->type == EVENT_WRITE && !moment->is_revealed;
    return reading.has_symbol && is_current && is_possible && !is_asked ? k : NOWHERE;
}

static bool is_judged(const Moment *moment)
{
    return moment->event->type != EVENT_ASSIGN && moment->is_revealed;
}

/* Lays P_k so that it ends under the symbol that was read. */
static void add_candidate(Tiles *rows, const Moment *moment, ReadWord reading, Index k)
{
    const Symbol *P = moment->problem->pattern.at;
    TileRow *signs = tiles_add_row(rows, ROW_SIGNS, NULL);
    TileRow *row =
        tiles_add_row(rows, ROW_CELLS, k != NOWHERE ? alignment_prefix_name(rows->forms, k) : NULL);
    row->slides = true;
    if (k == 0)
        alignment_put_empty_word(row, reading.q);
    if (k <= 0)
        return;
    row->columns = (Range){reading.q + 1 - k, reading.q + 1};
    FOR_DESCRIBED (column, &rows->across, row->columns) {
        const Symbol symbol = P[column - row->columns.from];
        const bool fits = symbol == (column < reading.q ? P[column] : reading.symbol);
        row_put_symbol(row, column,
                       !is_judged(moment) ? STYLE_PLAIN
                       : fits             ? STYLE_MATCH
                                          : STYLE_MISMATCH,
                       symbol);
        if (is_judged(moment))
            alignment_put_verdict(signs, column, fits);
    }
}

static void describe_candidates(Forms *forms, const Moment *moment)
{
    const ReadWord reading = reading_of(moment);
    Tiles *rows = begin_reading(forms, moment, reading);
    add_reading(rows, moment, reading);
    add_candidate(rows, moment, reading, candidate_of(moment, reading));
    tiles_add_symbols(rows, "P", 0, STYLE_DIM, moment->problem->pattern);
    add_delta(forms, moment);
}

const Panel PICTURE_CANDIDATES = {"candidates", describe_candidates};

static void describe_from_pi(Forms *forms, const Moment *moment)
{
    const Symbols pattern = moment->problem->pattern;
    const ReadWord reading = reading_of(moment);
    Tiles *rows = begin_reading(forms, moment, reading);
    table_prepare_row(rows, moment, table_of(moment, HOLDS_BORDERS), 0);
    add_reading(rows, moment, reading);
    TileRow *signs = tiles_add_row(rows, ROW_SIGNS, NULL);
    if (reading.has_symbol && is_judged(moment) && reading.q < pattern.length)
        alignment_put_verdict(signs, reading.q, pattern.at[reading.q] == reading.symbol);
    tiles_add_symbols(rows, "P", 0, STYLE_PLAIN, pattern);
    table_add_row(rows, moment, table_of(moment, HOLDS_BORDERS), 0);
    add_delta(forms, moment);
}

const Panel PICTURE_DELTA = {"delta", describe_from_pi};

static void describe_states(Forms *forms, const Moment *moment)
{
    const int states = table_of(moment, HOLDS_STATES);
    Tiles *rows = alignment_begin(forms, moment, 1, 0);
    rows->label_width = 3;
    table_prepare_row(rows, moment, states, 0);
    alignment_add_head(rows, moment);
    table_add_row(rows, moment, states, 0);
    alignment_add_verdicts(rows, moment);
    alignment_add_pattern(rows, moment);
    add_delta(forms, moment);
}

const Panel PICTURE_STATES = {"states", describe_states};
