/* The grader on arbitrary answers, the flaws on arbitrary inputs, and the reader of sheets. */
#include "support/test.h"

#include "homework/grading/grade_answers.h"
#include "homework/mistakes/flaw.h"
#include "homework/sheet/number_list.h"
#include "homework/sheet/writer.h"
#include "support/inputs.h"
#include "trace/answer_layout.h"
#include "trace/roles.h"

#include <stdio.h>
#include <string.h>

enum { ROUNDS = 60 };

static Problem *random_problem(Random *random, ProblemSpec spec)
{
    const char *symbols = random_between(random, 0, 1) ? "ab" : "abc";
    char *text = random_word(random, symbols, 0, 16);
    char *pattern = random_word(random, symbols, 1, 5);
    spec.text = text;
    spec.pattern = pattern_for(spec.algorithm, pattern);
    spec.options[OPTION_ALPHABET] = "abc";
    spec.options[OPTION_FIRST] = random_between(random, 0, 4) == 0 ? "yes" : NULL;
    Problem *problem = problem_create(&spec, &(Error){0});
    require(problem != NULL);
    free(text);
    free(pattern);
    return problem;
}

static Marks marks_of_text(const char *text, const Marker *marker)
{
    Sheet sheet;
    Marks marks = {0};
    Error error = {0};
    if (!sheet_parse(&sheet, "sheet", text, &error) ||
        !grade_answers(&marks, &sheet, NULL, NULL, marker, &error))
        fail_msg("%s%s", text, error.message);
    sheet_free(&sheet);
    return marks;
}

static void spoil(Random *random, const Problem *problem, Answer *answer)
{
    Numbers *cells = &answer->values;
    const bool can_resize =
        answer->field->shape == FIELD_IS_LIST || answer->field->shape == FIELD_IS_SET;
    const int64_t how = random_between(random, 0, 9);
    if (how == 0 && can_resize)
        ARRAY_PUSH(cells, random_between(random, -1, 20));
    else if (how == 1 && can_resize)
        cells->count = (size_t)random_between(random, 0, (int64_t)cells->count);
    else if (how <= 3 && cells->count > 0)
        cells->at[random_between(random, 0, (int64_t)cells->count - 1)] +=
            random_between(random, -3, 3);
    const CellKind kind = answer_layout(problem, answer->field).layout.cell;
    for (size_t i = 0; kind == CELL_BITS && i < cells->count; i++)
        cells->at[i] = llabs(cells->at[i]); /* bits have no sign */
}

/* After a number, since a mistake's title may end with "off" too. */
static bool has_amount(const char *message, const char *unit)
{
    for (const char *at = message; (at = strstr(at, unit)) != NULL; at++)
        if (at > message && strchr("0123456789", at[-1]) != NULL)
            return true;
    return false;
}

static void check_mark(const char *text, const FieldMark *mark, const Marker *marker, size_t events)
{
    const char *message = buffer_text(&mark->message);
    const bool says_charge = has_amount(message, " off.") || has_amount(message, " pont.");
    const bool is_sound =
        mark->score >= 0 && mark->score <= 1 && mark->is_correct == (message[0] == '\0') &&
        says_charge == (mark->score < 1 && !marker->gives_hints) && strchr(message, '?') == NULL &&
        (mark->is_correct || mark->score < 1 || mark->diagnosis != DIAGNOSIS_NONE) &&
        mark->step <= events && (mark->step > 0) == (mark->cell > 0) &&
        (!marker->gives_hints ||
         mark->step + mark->comparison.length + mark->explanation.length == 0);
    if (!is_sound)
        fail_msg("%s%s earns %g at step %zu of %zu: %s", text, mark->name, mark->score, mark->step,
                 events, message);
}

static void check_sheet(Random *random, const Answers *answers)
{
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    require(out != NULL);
    sheet_write_solved(out, answers, GLYPHS_UNICODE);
    fclose(out);
    const Marker marker = {.voice.language = (Language)random_between(random, 0, 1),
                           .gives_hints = random_between(random, 0, 3) == 0};
    Timeline *timeline = timeline_of_spec(answers->problem->spec);
    Marks marks = marks_of_text(text, &marker);
    for (size_t i = 0; i < marks.field_count; i++)
        check_mark(text, &marks.fields[i], &marker, timeline_length(timeline));
    marks_free(&marks);
    timeline_free(timeline);
    free(text);
}

/* A random choice of them, but at least the last. */
static FieldList some_fields(Random *random, const Problem *problem)
{
    FieldList all;
    FieldList some = {0};
    require(fields_choose(problem, NULL, &all, &(Error){0}));
    for (size_t i = 0; i < all.count; i++)
        if (random_between(random, 0, 1) || (i + 1 == all.count && some.count == 0))
            some.at[some.count++] = all.at[i];
    return some;
}

static const Flaw *some_flaw(Random *random, const Problem *problem)
{
    for (size_t tries = 0; tries < flaw_count() / 4; tries++) {
        const Flaw *flaw = flaw_at(random_between(random, 0, (int64_t)flaw_count() - 1));
        if (flaw_fits(flaw, problem))
            return flaw;
    }
    return NULL;
}

TEST(whatever_is_answered_each_deduction_is_explained)
{
    Random random = {1};
    for (size_t i = 0; i < variant_count() * ROUNDS; i++) {
        Problem *problem = random_problem(&random, variant_at(i / ROUNDS));
        const FieldList fields = some_fields(&random, problem);
        const Flaw *flaw = some_flaw(&random, problem);
        Answers answers;
        require(flaw != NULL ? flaw_answer(&answers, flaw, problem, &fields)
                             : answers_solve(&answers, problem, &fields, &(Error){0}));
        for (size_t k = 0; k < answers.count; k++)
            spoil(&random, problem, &answers.at[k]);
        check_sheet(&random, &answers);
        answers_free(&answers);
        problem_free(problem);
    }
}

TEST(a_wrong_field_names_the_event_that_gives_its_first_wrong_cell)
{
    Marks marks = marks_of_text(
        "algorithm: kmp\ntext: abababcabab\npattern: abab\npi: 0 0 0 2\nshifts: 0 7\n",
        &(Marker){0});
    Timeline *timeline = timeline_of("kmp", "abab", "abababcabab");
    require(marks.fields[0].cell == 3 && marks.fields[1].cell == 2);
    const Event *write = timeline_event(timeline, marks.fields[0].step - 1);
    const Event *match = timeline_event(timeline, marks.fields[1].step - 1);
    require(write->type == EVENT_WRITE && write->index == 2);
    require(match->type == EVENT_MATCH && match->shift == 2);
    timeline_free(timeline);
    marks_free(&marks);
}

/* Of the event of that type and rank, from 0, in that phase. An assignment is one to `variable`. */
static const char *diagnosis_of(Timeline *timeline, Phase phase, EventType type, char variable,
                                int rank, int64_t given)
{
    size_t index = 0;
    for (;; index++) {
        require(index < timeline_length(timeline));
        const Event *event = timeline_event(timeline, index);
        if (event->phase == phase && event->type == type &&
            (variable == 0 || event->variable == variable) && rank-- == 0)
            break;
    }
    const char *name = diagnosis_name(diagnose_event(timeline, index, given));
    timeline_free(timeline);
    return name != NULL ? name : "none";
}

#define BARBER(name) timeline_of(name, "BARBER", "JIM_AER_SAW_A_BARBERSHOP")

/* The window JIM_AE has the moves E 1 in Horspool, and R 1 and E 2 in Quick Search, where J fails.
 */
TEST(a_wrong_move_is_diagnosed)
{
    assert_string_equal(diagnosis_of(BARBER("quick-search"), PHASE_SEARCH, EVENT_ASSIGN, 'd', 0, 2),
                        "wrong-symbol");
    assert_string_equal(diagnosis_of(BARBER("quick-search"), PHASE_SEARCH, EVENT_ALIGN, 0, 1, 7),
                        "wrong-symbol");
    assert_string_equal(diagnosis_of(BARBER("quick-search"), PHASE_SEARCH, EVENT_ASSIGN, 'd', 0, 4),
                        "none");
    /* In the next window, IM_AER, the A at index 3 fails. It is at 1 in P, and "ER" never recurs.
     */
    assert_string_equal(diagnosis_of(BARBER("horspool"), PHASE_SEARCH, EVENT_ASSIGN, 'd', 1, 4),
                        "wrong-symbol");
    assert_string_equal(diagnosis_of(BARBER("boyer-moore"), PHASE_SEARCH, EVENT_ASSIGN, 'b', 1, 4),
                        "move-from-end");
    assert_string_equal(diagnosis_of(BARBER("boyer-moore"), PHASE_SEARCH, EVENT_ASSIGN, 'd', 1, 2),
                        "shorter-move");
}

/* After the five cells are filled for other symbols, B, A, R and B are entered. */
TEST(a_wrong_entry_is_diagnosed)
{
    assert_string_equal(diagnosis_of(BARBER("horspool"), PHASE_PREPROCESS, EVENT_WRITE, 0, 8, 5),
                        "first-occurrence");
    assert_string_equal(diagnosis_of(BARBER("horspool"), PHASE_PREPROCESS, EVENT_WRITE, 0, 8, 3),
                        "move-off-by-one");
    /* z of aaaa is 0 3 2 1, and z[2] may not be copied from z[1]. */
    assert_string_equal(
        diagnosis_of(timeline_of("z", "aaaa", NULL), PHASE_PREPROCESS, EVENT_WRITE, 0, 2, 3),
        "copied-past-box");
}

TEST(a_sheet_is_cut_at_its_task_lines)
{
    Sheet sheet;
    require(sheet_parse(&sheet, "sheet",
                        "student: AB12CD\rtask: 1\r\npi: 0 0\n 1 2 # so\n\nTask 2\u2028z: 0\n",
                        &(Error){0}));
    const SheetParts parts = sheet_cut(&sheet);
    require(parts.count == 3 && parts.at[0].entries.count == 1 && parts.at[2].entries.count == 2);
    const SheetEntry *pi = &parts.at[1].entries.at[1];
    require(pi->line == 3 && pi->last_line == 4);
    assert_string_equal(buffer_text(&pi->value), "0 0 1 2 ");
    assert_string_equal(buffer_text(&parts.at[2].entries.at[0].value), "2");
    free(parts.at);
    sheet_free(&sheet);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whatever_is_answered_each_deduction_is_explained),
        cmocka_unit_test(a_wrong_field_names_the_event_that_gives_its_first_wrong_cell),
        cmocka_unit_test(a_wrong_move_is_diagnosed),
        cmocka_unit_test(a_wrong_entry_is_diagnosed),
        cmocka_unit_test(a_sheet_is_cut_at_its_task_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
