/* Rabin–Karp: two hashes built digit by digit, and then the window with its row of hashes. */
#include "base/integers.h"
#include "panels/alignment.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

enum { EVENTS_FOR_A_DIGIT = 3, HORNER_LABEL_WIDTH = 5 };

static int hash_table(const Moment *moment)
{
    return table_holding(moment->problem->algorithm, HOLDS_REMAINDERS);
}

static const char *words_of(const Forms *forms, const char *key)
{
    return catalog_text(forms->voice->language, key);
}

/* One of the two strings that Horner's rule reads. */
typedef struct {
    const char *name;
    const char *hash_name;
    Symbols symbols;
    EventType type; /* of the events that carry its hash */
} Word;

/* Only the latest value is in the state, so the earlier ones are read from the events. */
static void add_partial_hashes(Tiles *rows, const Moment *moment, const Word *word)
{
    const size_t reach = 2 * (size_t)rows->across.reach * EVENTS_FOR_A_DIGIT;
    TileRow *row = tiles_add_row(rows, ROW_CELLS, word->hash_name);
    Index column = NOWHERE;
    Index done = 0;
    for (size_t i = moment->index > reach ? moment->index - reach : 0; i <= moment->index; i++) {
        const Event *event = timeline_event(moment->timeline, i);
        if (event->type == EVENT_ASSIGN && event->variable == moment->procedure->cursor) {
            column = event->value - 1;
        } else if (event->type == word->type && range_has(rows->across.all, column)) {
            const Style style = i == moment->index ? STYLE_WRITTEN : STYLE_PLAIN;
            Tile *tile = i < moment->step ? row_put_number(row, column, style, event->value)
                                          : row_put_empty(row, column, style, true);
            tile->use = i == moment->index ? USE_WRITTEN : USE_NONE;
            done = max_int64(done, column + 1);
        }
    }
    FOR_DESCRIBED (rest, &rows->across, ((Range){done, rows->across.all.to}))
        row_put_empty(row, rest, STYLE_DIM, false);
}

static void add_word(Tiles *rows, const Moment *moment, const Word *word)
{
    const Index cursor = moment->state.focus.cursor;
    TileRow *symbols = tiles_add_symbols(rows, word->name, 0, STYLE_STRONG, word->symbols);
    if (range_has(symbols->columns, cursor))
        row_put_symbol(symbols, cursor, STYLE_CURRENT, word->symbols.at[cursor]);
    if (moment->problem->numbering != NUMBERING_DIGIT) {
        TileRow *values = tiles_add_row(rows, ROW_CELLS, words_of(rows->forms, "picture.value"));
        values->is_spare = true;
        FOR_DESCRIBED (i, &rows->across, symbols->columns)
            row_put_number(values, i, STYLE_DIM,
                           problem_symbol_value(moment->problem, word->symbols.at[i]));
    }
    add_partial_hashes(rows, moment, word);
}

static void describe_horner(Forms *forms, const Moment *moment)
{
    const Problem *problem = moment->problem;
    const Index m = problem->pattern.length;
    const Layout hashes = table_layout(problem, hash_table(moment));
    Tiles *rows =
        &forms_add_tiles(forms, FORM_ROWS, "shown.horner", (Range){0, m}, (Range){0})->tiles;
    rows->cell_width = layout_cell_width(&hashes);
    rows->label_width = HORNER_LABEL_WIDTH;
    extent_pin(&rows->across, moment->state.focus.cursor);
    tiles_add_row(rows, ROW_SPANS, NULL)->is_spare = true;
    alignment_add_ruler(rows, moment, m);
    add_word(rows, moment,
             &(Word){"P", words_of(forms, "picture.pattern_hash"), problem->pattern, EVENT_ASSIGN});
    if (problem->text.length < m)
        return;
    if (problem->numbering == NUMBERING_DIGIT)
        tiles_add_row(rows, ROW_SPANS, NULL)->is_spare = true;
    add_word(
        rows, moment,
        &(Word){"T", words_of(forms, "picture.first_hash"), {problem->text.at, m}, EVENT_WRITE});
}

const Panel PICTURE_HORNER = {"horner", describe_horner};

static void add_out_and_in(Tiles *rows, Index leaving, Index entering)
{
    TileRow *signs = tiles_add_row(rows, ROW_SIGNS, NULL);
    row_put(signs, leaving, STYLE_READ, words_of(rows->forms, "picture.out"));
    row_put(signs, entering, STYLE_READ, words_of(rows->forms, "picture.in"));
}

static void add_hash_of_pattern(TileRow *pattern, const Moment *moment)
{
    Forms *forms = pattern->forms;
    Buffer note = {0};
    if (template_expand(&note, forms->voice, words_of(forms, "picture.hash_note"),
                        moment_scope(moment)))
        pattern->remark = forms_take(forms, &note);
    pattern->note_style = STYLE_STRONG;
    buffer_free(&note);
}

static void describe_hashes(Forms *forms, const Moment *moment)
{
    const Index m = moment->problem->pattern.length;
    const Index shift = moment->state.focus.shift;
    const bool rolls = moment->event->type == EVENT_HASH_ROLL;
    const Index leaving = rolls ? moment->event->shift - 1 : NOWHERE;
    Tiles *rows = alignment_begin(forms, moment, 1, 0);
    rows->cell_width = m > 1 ? 1 : 2; /* so that "out" and "in" stand apart */
    if (rolls) {
        extent_pin(&rows->across, leaving);
        extent_pin(&rows->across, leaving + m);
    }
    table_prepare_row(rows, moment, hash_table(moment), 0);
    TileRow *text = alignment_add_head(rows, moment);
    if (moment->event->type != EVENT_COMPARE)
        row_add_span(text, SPAN_WINDOW, (Range){shift, shift + m}, STYLE_CURRENT);
    if (rolls)
        add_out_and_in(rows, leaving, leaving + m);
    else
        alignment_add_verdicts(rows, moment);
    add_hash_of_pattern(alignment_add_pattern(rows, moment), moment);
    table_add_row(rows, moment, hash_table(moment), 0);
}

const Panel PICTURE_HASHES = {"hashes", describe_hashes};
