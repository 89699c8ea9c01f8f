/* What a slide says is so, on seeded random runs of every algorithm. */
#include "support/test.h"

#include "explain/history.h"
#include "explain/listing.h"
#include "explain/working.h"
#include "panels/panel.h"
#include "support/inputs.h"
#include "trace/measures.h"
#include "trace/tables.h"
#include "trace/variants.h"

#include <string.h>

enum { RUNS = 12 };

/* No label or variable has these letters, so a cell with one holds a symbol of the input. */
static const char SYMBOLS[] = "XXY";

/* Returns how many things it has checked, so that a check which finds nothing to do fails. */
typedef size_t MomentCheck(const Moment *moment);

static Voice voice_of(const Moment *moment, Language language)
{
    return (Voice){language, .from_zero = moment->origin == 0};
}

static size_t check_run(ProblemSpec spec, MomentCheck *check)
{
    size_t checked = 0;
    Timeline *timeline = timeline_of_spec(spec);
    for (size_t i = 0; i < timeline_length(timeline); i++) {
        const Moment moment = moment_after(timeline, i);
        const Moment from_zero = moment_in_voice(&moment, &(Voice){.from_zero = true});
        checked += check(&moment) + (moment.origin != 0 ? check(&from_zero) : 0);
    }
    timeline_free(timeline);
    return checked;
}

static bool reads_under_window(const Algorithm *algorithm)
{
    const EventMask reading = EVENT_BIT(EVENT_COMPARE) | EVENT_BIT(EVENT_TRANSITION);
    return algorithm_has_window(algorithm) && (algorithm_steps(algorithm) & reading) != 0;
}

static void check_random_runs(MomentCheck *check, bool needs_window)
{
    Random random = {9};
    for (size_t variant = 0; variant < variant_count(); variant++) {
        size_t checked = 0;
        ProblemSpec spec = variant_at(variant);
        if (needs_window && !reads_under_window(spec.algorithm))
            continue;
        for (int run = 0; run < RUNS; run++) {
            char *pattern = random_pattern(&random, spec.algorithm, SYMBOLS, 1, 6);
            char *text = random_word(&random, SYMBOLS, 4, 14);
            spec.pattern = pattern;
            spec.text = text;
            if (spec.options[OPTION_ALPHABET] != NULL)
                spec.options[OPTION_ALPHABET] = "XY";
            checked += check_run(spec, check);
            free(text);
            free(pattern);
        }
        if (checked == 0)
            fail_msg("nothing was checked in %s", spec.algorithm->name);
    }
}

#define fail_in(moment, format, ...)                                                               \
    fail_msg("%s line %d, %s in %s: " format, (moment)->procedure->name, (moment)->event->line,    \
             (moment)->problem->spec.pattern, (moment)->problem->spec.text, __VA_ARGS__)

static bool is_input_symbol(const Cell *cell)
{
    return cell->symbol == 'X' || cell->symbol == 'Y';
}

static size_t check_marks_on(const Canvas *canvas, const Moment *moment)
{
    size_t marks = 0;
    for (int y = 1; y + 1 < canvas->size.height; y++)
        for (int x = 0; x < canvas->size.width; x++) {
            const Cell *above = canvas_cell(canvas, x, y - 1);
            const Cell *mark = canvas_cell(canvas, x, y);
            const Cell *below = canvas_cell(canvas, x, y + 1);
            const bool says_equal = mark->symbol == '=' || mark->symbol == L'│';
            if (!(says_equal || mark->symbol == L'≠') || !is_input_symbol(above) ||
                !is_input_symbol(below))
                continue;
            if (says_equal != (above->symbol == below->symbol) ||
                says_equal == (mark->style == STYLE_MISMATCH))
                fail_in(moment, "the mark in column %d is false", x);
            marks++;
        }
    return marks;
}

enum { RULER_ROW = 1 };

static Canvas picture_of(const Moment *moment)
{
    const Snapshot snapshot = {*moment, picture_find(moment->procedure->picture)};
    Region region = {REGION_PICTURE};
    snapshot_describe(&region, &(Voice){0}, &snapshot);
    const Canvas canvas = region_render(&region, PANEL_WIDTH, &(Voice){0});
    region_free(&region);
    return canvas;
}

static size_t check_marks(const Moment *moment)
{
    Canvas canvas = picture_of(moment);
    const size_t marks = check_marks_on(&canvas, moment);
    canvas_free(&canvas);
    if (marks == 0 && moment->event->type == EVENT_COMPARE)
        fail_in(moment, "event %zu has no mark", moment->index);
    return marks;
}

TEST(each_mark_agrees_with_the_symbols_that_it_stands_between)
{
    check_random_runs(check_marks, true);
}

/* The number over the upper symbol of a comparison is what the formula calls that symbol. */
static size_t check_ruler(const Moment *moment)
{
    const Event *event = moment->event;
    if (event->type != EVENT_COMPARE)
        return moment->problem->algorithm->needs_alphabet; /* an automaton compares nothing */
    Canvas canvas = picture_of(moment);
    int number = 0;
    for (int x = 0; x < PANEL_WIDTH; x++)
        if (canvas_cell(&canvas, x, RULER_ROW)->style == STYLE_STRONG)
            number = 10 * number + canvas_cell(&canvas, x, RULER_ROW)->symbol - '0';
    canvas_free(&canvas);
    if (number != event->i + moment->origin ||
        (event->phase == PHASE_SEARCH && working_symbol_read(moment) != event->i))
        fail_in(moment, "the ruler has %d for symbol %d", number, (int)event->i);
    return 1;
}

TEST(the_ruler_counts_as_the_formulas_do)
{
    check_random_runs(check_ruler, true);
}

/* What the tests so far say of the pattern's symbol j at a shift. */
static Mark tested_mark(const Moment *moment, Index shift, Index j)
{
    for (size_t i = 0; i < moment->step; i++) {
        const Event *event = timeline_event(moment->timeline, i);
        if (event->phase == PHASE_SEARCH && event->type == EVENT_COMPARE && event->j == j &&
            event->i == shift + j)
            return event->holds ? MARK_EQUAL : MARK_MISMATCH;
    }
    return MARK_UNTESTED;
}

static size_t check_history(const Moment *moment)
{
    const Problem *problem = moment->problem;
    History history = history_recent(moment->timeline, moment->step, 3, &(bool){0});
    for (size_t k = 0; k < history.count; k++)
        for (Index j = 0; j < problem->pattern.length; j++) {
            const HistoryRow *row = &history.at[k];
            const Index shift = row->focus.shift;
            const Mark mark = history_mark(row, j);
            const bool is_true = mark == MARK_KNOWN
                                     ? tested_mark(moment, shift, j) == MARK_UNTESTED &&
                                           problem->text.at[shift + j] == problem->pattern.at[j]
                                     : tested_mark(moment, shift, j) == mark;
            const bool suits_match =
                mark == MARK_KNOWN || mark == MARK_EQUAL ||
                (mark == MARK_MISMATCH && moment->procedure->passes_mismatches);
            if (!is_true || (row->is_match && !suits_match))
                fail_in(moment, "symbol %d at shift %d has a false mark", (int)j, (int)shift);
        }
    free(history.at);
    return 1;
}

TEST(each_mark_on_paper_agrees_with_the_tests_made_so_far)
{
    check_random_runs(check_history, true);
}

/* NULL if there is none. It lasts until the next call. */
static const char *formula_of(const Moment *moment)
{
    static Buffer text;
    const char *entry = procedure_entry(moment->procedure, LANGUAGE_EN, "%d.%s.formula",
                                        moment->event->line, EVENT_TYPE_NAMES[moment->event->type]);
    buffer_truncate(&text, 0);
    const Voice voice = voice_of(moment, LANGUAGE_EN);
    procedure_add_code(&text, &voice, moment->procedure, entry != NULL ? entry : "");
    return text.length > 0 ? buffer_text(&text) : NULL;
}

static int64_t outcome_of(const Event *event)
{
    return event->type == EVENT_ALIGN ? event->shift : event->value;
}

static size_t check_formula(const Moment *moment)
{
    const char *formula = formula_of(moment);
    const Event *event = moment->event;
    if (formula == NULL && event->type == EVENT_COMPARE)
        fail_in(moment, "event %zu has no formula", moment->index);
    if (formula == NULL)
        return 0;
    const char *arrow = strstr(formula, "← ");
    const Value value = formula_evaluate(arrow != NULL ? arrow + strlen("← ") : formula,
                                         moment_scope_before(moment));
    const bool is_negated = event->type == EVENT_COMPARE && strstr(formula, "≠") != NULL;
    const int64_t outcome = is_negated ? !event->holds : outcome_of(event);
    /* What follows a false left side need have no value. */
    const bool may_be_unknown = strstr(formula, " and ") != NULL && outcome == 0;
    const bool is_symbol_cell = value.kind == VALUE_SYMBOL && event->type == EVENT_WRITE &&
                                table_layout(moment->problem, event->table).cell == CELL_SYMBOL;
    const int64_t result = is_symbol_cell ? value.symbol : value.number;
    if (value.kind == VALUE_UNKNOWN ? !may_be_unknown : result != outcome)
        fail_in(moment, "%s does not give %d", formula, (int)outcome);
    require(!working_disagrees(moment));
    return 1;
}

TEST(each_formula_gives_its_events_outcome)
{
    check_random_runs(check_formula, false);
}

/* As a word of its own, so that "q + 1" is not found in "q + 12" or "q + 1 + k". */
static bool line_has(const char *line, const char *part)
{
    for (const char *at = line; (at = strstr(at, part)) != NULL; at++) {
        const char *after = at + strlen(part);
        const bool goes_on = after[0] == ' ' && (after[1] == '+' || strstr(after, " −") == after);
        if ((at == line || at[-1] == ' ') && strchr(" ;:,", after[0]) != NULL && !goes_on)
            return true;
    }
    return false;
}

/* Each side of an "and" by itself, since a language may have its own word for that. */
static void check_line_has_formula(const Moment *moment, const char *line, const char *formula)
{
    for (const char *side = formula; side != NULL;) {
        const char *joint = strstr(side, " and ");
        char *part = copy_bytes(side, joint != NULL ? (size_t)(joint - side) : strlen(side));
        if (!line_has(line, part))
            fail_in(moment, "the listing's '%s' has to spell out its formula, '%s'", line, part);
        free(part);
        side = joint != NULL ? joint + strlen(" and ") : NULL;
    }
}

/* For a line that has no formula, such as "k ← 0" or "i ← i + 1;  j ← j + 1". */
static void check_line_assigns(const Moment *moment, const char *line)
{
    for (const char *arrow = line; (arrow = strstr(arrow, " ← ")) != NULL; arrow++) {
        const char *right = arrow + strlen(" ← ");
        char *formula = copy_bytes(right, strcspn(right, ";"));
        const Value value = formula_evaluate(formula, moment_scope_before(moment));
        const Event *event = moment->event;
        const bool sets_it = event->type == EVENT_ADVANCE || event->type == EVENT_ALIGN ||
                             (event->type == EVENT_ASSIGN && event->variable == arrow[-1]);
        const int64_t set =
            event->type == EVENT_WRITE ? event->value
            : sets_it ? formula_evaluate((char[]){arrow[-1], 0}, moment_scope(moment)).number
                      : value.number;
        if (value.kind == VALUE_NUMBER && value.number != set)
            fail_in(moment, "'%s' does not give %d", line, (int)set);
        free(formula);
    }
}

static size_t check_listing(const Moment *moment)
{
    const char *formula = formula_of(moment);
    const bool tests_window = moment->event->type == EVENT_COMPARE && moment->procedure->probe != 0;
    for (Language language = 0; language < LANGUAGE_COUNT; language++) {
        Buffer line = {0};
        const Voice voice = voice_of(moment, language);
        listing_add_line(&line, &voice, moment->procedure, moment->event->line);
        require(line.length > 0);
        if (formula == NULL)
            check_line_assigns(moment, line.bytes);
        else if (!tests_window || strstr(line.bytes, "..") == NULL)
            check_line_has_formula(moment, line.bytes, formula);
        buffer_free(&line);
    }
    return 1;
}

TEST(each_listing_says_what_its_events_do_in_each_language)
{
    check_random_runs(check_listing, false);
}

/* A lesson's file may hold anything between its braces. */
TEST(a_formula_of_any_size_is_parsed_or_refused)
{
    static const char *const PIECES[] = {"1+", "1<", "(", "−", "min(1,", "2^"};
    for (size_t i = 0; i < COUNT_OF(PIECES); i++) {
        Buffer text = {0};
        for (int k = 0; k < 200000; k++)
            buffer_add(&text, PIECES[i]);
        buffer_add(&text, "1");
        require(formula_parse(text.bytes) == NULL);
        buffer_free(&text);
    }
    assert_int_equal(formula_evaluate("0 ≤ 1 < (1 < 2 < 3) + 1 ≠ 3", scope_of_args(NULL)).number,
                     1);
    assert_int_equal(formula_evaluate("3 > 2 > 2", scope_of_args(NULL)).number, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_mark_agrees_with_the_symbols_that_it_stands_between),
        cmocka_unit_test(the_ruler_counts_as_the_formulas_do),
        cmocka_unit_test(each_mark_on_paper_agrees_with_the_tests_made_so_far),
        cmocka_unit_test(each_formula_gives_its_events_outcome),
        cmocka_unit_test(each_listing_says_what_its_events_do_in_each_language),
        cmocka_unit_test(a_formula_of_any_size_is_parsed_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
