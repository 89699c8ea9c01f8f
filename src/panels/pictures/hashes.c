/* Rabin–Karp: two hashes built digit by digit, and then the window with its row of hashes. */
#include "base/integers.h"
#include "panels/alignment.h"
#include "panels/panel.h"
#include "panels/table_rows.h"
#include "trace/tables.h"

enum { EVENTS_FOR_A_DIGIT = 3, HORNER_ROWS = 6, PITCH_FOR_WORDS = 4 };

static int hash_table(const Moment *moment)
{
    return table_holding(moment->problem->algorithm, HOLDS_REMAINDERS);
}

static const char *words_of(Area area, const char *key)
{
    return catalog_text(area_voice(area)->language, key);
}

/* One of the two strings that Horner's rule reads. */
typedef struct {
    const char *name;
    const char *hash_name;
    Symbols symbols;
    EventType type; /* of the events that carry its hash */
} Word;

/* Only the latest value is in the state, so the earlier ones are read from the events. */
static void draw_partial_hashes(const Strip *strip, int y, const Moment *moment, const Word *word)
{
    const size_t reach = (size_t)strip->area.width * EVENTS_FOR_A_DIGIT;
    Index column = NOWHERE;
    Index done = 0;
    for (size_t i = moment->index > reach ? moment->index - reach : 0; i <= moment->index; i++) {
        const Event *event = timeline_event(moment->timeline, i);
        if (event->type == EVENT_ASSIGN && event->variable == moment->procedure->cursor) {
            column = event->value - 1;
        } else if (event->type == word->type && range_has(strip->shown, column)) {
            done = max_int64(done, column + 1);
            const Style style = i == moment->index ? STYLE_WRITTEN : STYLE_PLAIN;
            if (i < moment->step && decimal_width(event->value) <= strip->cell_width)
                strip_put_number(strip, y, column, style, event->value);
            else
                strip_put(strip, y, column, style, "?");
            if (i == moment->index)
                strip_bracket(strip, y, (Range){column, column + 1}, style, "[]");
        }
    }
    for (column = max_int64(done, strip->shown.from); column < strip->shown.to; column++)
        strip_put(strip, y, column, STYLE_DIM, "·");
}

/* Returns the row after the last. */
static int draw_word(const Strip *strip, int y, const Moment *moment, const Word *word,
                     bool shows_values)
{
    const Index cursor = moment->state.focus.cursor;
    const Range visible = strip_visible(strip, (Range){0, word->symbols.length});
    strip_label(strip, y, word->name);
    for (Index i = visible.from; i < visible.to; i++) {
        const Symbol symbol = word->symbols.at[i];
        strip_put_symbol(strip, y, i, i == cursor ? STYLE_CURRENT : STYLE_STRONG, symbol);
        if (shows_values)
            strip_put_number(strip, y + 1, i, STYLE_DIM,
                             problem_symbol_value(moment->problem, symbol));
    }
    strip_mark_more(strip, y, (Range){0, word->symbols.length});
    if (shows_values)
        strip_label(strip, ++y, words_of(strip->area, "picture.value"));
    strip_label(strip, y + 1, word->hash_name);
    draw_partial_hashes(strip, y + 1, moment, word);
    return y + 2;
}

static int widest_value(const Problem *problem, Symbols symbols)
{
    int widest = 1;
    for (Index i = 0; i < symbols.length; i++)
        widest = max_int(widest, decimal_width(problem_symbol_value(problem, symbols.at[i])));
    return widest;
}

static int horner_rows(const Moment *moment)
{
    return HORNER_ROWS + (moment->problem->numbering == NUMBERING_DIGIT ? 1 : 2);
}

static void draw_horner(Area area, const Moment *moment)
{
    const Problem *problem = moment->problem;
    const Index m = problem->pattern.length;
    const Index cursor = moment->state.focus.cursor;
    const Word pattern = {"P", words_of(area, "picture.pattern_hash"), problem->pattern,
                          EVENT_ASSIGN};
    const Word window = {"T",
                         words_of(area, "picture.first_hash"),
                         {problem->text.at, problem->text.length >= m ? m : 0},
                         EVENT_WRITE};
    const int width = max_int(
        max_int(strip_symbol_width(area, pattern.symbols), widest_value(problem, pattern.symbols)),
        max_int(strip_symbol_width(area, window.symbols), widest_value(problem, window.symbols)));
    const Strip strip = strip_create(
        area,
        (StripPlan){.columns = {0, m},
                    .action = {cursor, cursor + 1},
                    .cell_width = max_int(width, table_cell_width(problem, hash_table(moment))),
                    .label_width = 5});
    const bool shows_values =
        problem->numbering != NUMBERING_DIGIT && area.height >= horner_rows(moment);
    alignment_draw_indices(&strip, 1, moment);
    const int y = draw_word(&strip, 2, moment, &pattern, shows_values);
    if (window.symbols.length > 0)
        draw_word(&strip, y + (!shows_values && area.height > HORNER_ROWS), moment, &window,
                  shows_values);
}

const Panel PICTURE_HORNER = {"horner", horner_rows, draw_horner};

static void draw_out_and_in(const Strip *strip, const Moment *moment)
{
    const bool has_room = strip->pitch >= PITCH_FOR_WORDS || moment->problem->pattern.length > 1;
    const Index leaving = moment->event->shift - 1;
    strip_put(strip, ROW_VERDICTS, leaving, STYLE_READ,
              has_room ? words_of(strip->area, "picture.out") : "−");
    strip_put(strip, ROW_VERDICTS, leaving + moment->problem->pattern.length, STYLE_READ,
              has_room ? words_of(strip->area, "picture.in") : "+");
}

static int hashes_rows(const Moment *moment)
{
    (void)moment;
    return ALIGNMENT_ROWS + 1;
}

static void draw_hashes(Area area, const Moment *moment)
{
    const Problem *problem = moment->problem;
    const int table = hash_table(moment);
    const Strip strip = alignment_strip(
        area, moment, (StripPlan){.action.to = 1, .cell_width = table_cell_width(problem, table)});
    const Range window = {moment->state.focus.shift,
                          moment->state.focus.shift + problem->pattern.length};
    alignment_draw_matches(&strip, ROW_MATCHES, moment->timeline, moment->step);
    alignment_draw_indices(&strip, ROW_INDICES, moment);
    alignment_draw_upper(&strip, ROW_UPPER, moment);
    if (moment->event->type != EVENT_COMPARE)
        strip_bracket(&strip, ROW_UPPER, window, STYLE_CURRENT, "[]");
    if (moment->event->type == EVENT_HASH_ROLL)
        draw_out_and_in(&strip, moment);
    else
        alignment_draw_verdicts(&strip, ROW_VERDICTS, moment);
    alignment_draw_pattern(&strip, ROW_PATTERN, moment);
    table_draw_row(&strip, ALIGNMENT_ROWS, moment, table, 0);

    Buffer note = {0};
    if (template_expand(&note, area_voice(area), words_of(area, "picture.hash_note"),
                        moment_scope(moment)))
        strip_note(&strip, ROW_PATTERN, (Range){window.from - 1, window.to}, STYLE_STRONG,
                   buffer_text(&note));
    buffer_free(&note);
}

const Panel PICTURE_HASHES = {"hashes", hashes_rows, draw_hashes};
