/* What holds for each single sheet of every algorithm, level and variant. SHEETS in the environment
 * sets how many are drawn of each; with it, the figures that docs/grading.md has are printed. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "homework/exercise/generator.h"
#include "homework/mistakes/flaw.h"
#include "homework/sheet/number_list.h"
#include "support/inputs.h"
#include "support/marked.h"
#include "trace/roles.h"
#include "trace/tables.h"

#include <stdio.h>
#include <string.h>

enum { USUAL_SHEETS = 4, MOST_SPOILT = 8, TRIES = 10 };

/* Marks are in thousandths of a point, each rounded by itself. */
static const double ROUNDING = 0.0025;

typedef struct {
    Problem *problem;
    FieldList fields;
    Answers right;
} Exercise;

/* The exercises of one algorithm, variant and level. */
typedef struct {
    const char *name;
    Variant variant;
    Level level;
    ARRAY(Exercise) exercises;
} Set;

static ARRAY(Set) sets;

static Set set_for(ProblemSpec spec, Level level, long sheets)
{
    Set set = {spec.algorithm->name, .level = level};
    Error error = {0};
    spec.text = spec.pattern = NULL;
    Generator *generator = generator_create(&(Order){spec, "single", level, EDITION_2}, &error);
    require(generator != NULL);
    for (long i = 0; i < sheets; i++) {
        char student[24];
        snprintf(student, sizeof student, "%ld", i);
        Exercise exercise = {generator_make(generator, student, &error)};
        require(exercise.problem != NULL &&
                exercise_fields(exercise.problem, EDITION_2, NULL, &exercise.fields, &error) &&
                answers_solve(&exercise.right, exercise.problem, &exercise.fields, &error));
        set.variant = exercise.problem->variant;
        ARRAY_PUSH(&set.exercises, exercise);
    }
    generator_free(generator);
    return set;
}

static int set_work(void **state UNUSED)
{
    const char *sheets = getenv("SHEETS");
    for (size_t i = 0; i < variant_count(); i++)
        for (Level level = 0; level < LEVEL_COUNT; level++)
            ARRAY_PUSH(&sets, set_for(variant_at(i), level,
                                      sheets != NULL ? strtol(sheets, NULL, 10) : USUAL_SHEETS));
    return 0;
}

static int free_work(void **state UNUSED)
{
    for (size_t i = 0; i < sets.count; i++) {
        for (size_t k = 0; k < sets.at[i].exercises.count; k++) {
            answers_free(&sets.at[i].exercises.at[k].right);
            problem_free(sets.at[i].exercises.at[k].problem);
        }
        free(sets.at[i].exercises.at);
    }
    free(sets.at);
    return 0;
}

static void for_each_exercise(void (*check)(Random *random, const Exercise *exercise))
{
    Random random = {17};
    for (size_t i = 0; i < sets.count; i++)
        for (size_t k = 0; k < sets.at[i].exercises.count; k++)
            check(&random, &sets.at[i].exercises.at[k]);
}

static size_t any_below(Random *random, size_t count)
{
    return (size_t)random_between(random, 0, (int64_t)count - 1);
}

/* Students */

/* One who puts these values in the cells of a table, and works on correctly. */
typedef struct {
    const Problem *problem;
    int table;
    size_t cells[MOST_SPOILT];
    int64_t values[MOST_SPOILT];
    size_t count;
    Answers answers;
} Spoiler;

static void write_own_value(void *context, Event *event)
{
    const Spoiler *spoiler = context;
    const TableCell filled = cell_filled_by(spoiler->problem, event);
    for (size_t i = 0; i < spoiler->count; i++)
        if (filled.table == spoiler->table && (size_t)filled.cell == spoiler->cells[i] &&
            outcome_is_safe(spoiler->problem, event, spoiler->values[i]))
            event->value = spoiler->values[i];
    if (event->phase == PHASE_SEARCH && event_sets_stride(spoiler->problem, event) &&
        event->value < 1)
        event->value = 1;
}

static bool write_down(void *context, const Event *event)
{
    answers_observe(&((Spoiler *)context)->answers, event);
    return true;
}

static Answers work_on(Spoiler spoiler, const Exercise *exercise)
{
    answers_start(&spoiler.answers, exercise->problem, &exercise->fields);
    require(bus_run(exercise->problem,
                    (Listener){write_down, write_own_value, &spoiler, ALL_EVENTS},
                    MOST_STUDIED_EVENTS, NULL, &(Error){0}));
    answers_finish(&spoiler.answers);
    return spoiler.answers;
}

/* One of the sheet's tables, or NULL. */
static const Answer *some_table(Random *random, const Exercise *exercise)
{
    const Answer *table = NULL;
    for (size_t i = 0, seen = 0; i < exercise->right.count; i++) {
        const Answer *answer = &exercise->right.at[i];
        if (field_table(answer->field) != NO_TABLE && any_below(random, ++seen) == 0)
            table = answer;
    }
    return table;
}

/* So many cells are one or two out, where the algorithm can go on from that. */
static Answers with_slips(Random *random, const Exercise *exercise, size_t count)
{
    const Answer *table = some_table(random, exercise);
    Spoiler spoiler = {exercise->problem, table != NULL ? table->field->table : NO_TABLE};
    for (; table != NULL && spoiler.count < count; spoiler.count++) {
        const size_t cell = any_below(random, table->values.count);
        const int64_t size = random_between(random, 1, 2);
        const int64_t value = table->values.at[cell];
        spoiler.cells[spoiler.count] = cell;
        spoiler.values[spoiler.count] =
            value > size && any_below(random, 2) ? value - size : value + size;
    }
    return work_on(spoiler, exercise);
}

/* False if the algorithm has none that fits. */
static bool with_flaw(Random *random, const Exercise *exercise, Answers *answers)
{
    const size_t start = any_below(random, flaw_count());
    for (size_t i = 0; i < flaw_count(); i++) {
        if (flaw_solve(answers, flaw_at((start + i) % flaw_count()), exercise->problem,
                       &exercise->fields))
            return true;
        answers_free(answers);
    }
    return false;
}

static void change_a_cell(Random *random, Answer *answer)
{
    Numbers *cells = &answer->values;
    if (cells->count > 0)
        cells->at[any_below(random, cells->count)] += random_between(random, 1, 2);
    if (answer->field->shape == FIELD_IS_SET)
        numbers_make_set(cells);
}

/* With a misconception or slips, perhaps counted from 1, and with cells that are copied wrongly. */
static Answers some_work(Random *random, const Exercise *exercise)
{
    Answers answers;
    if (any_below(random, 2) == 0 || !with_flaw(random, exercise, &answers))
        answers = with_slips(random, exercise, any_below(random, 4));
    const bool counts_from_one = any_below(random, 5) == 0;
    for (size_t i = 0; i < answers.count; i++) {
        Answer *answer = &answers.at[i];
        for (size_t k = 0; k < answer->values.count; k++)
            answer->values.at[k] += counts_from_one && answer->field->meaning == MEANS_SHIFT;
        if (any_below(random, 5) == 0)
            change_a_cell(random, answer);
    }
    return answers;
}

/* Marking */

static double points_of(const Answers *answers, unsigned left_out)
{
    Marks marks = marks_of(answers, left_out);
    double points = 0;
    for (size_t i = 0; i < marks.field_count; i++)
        points += marks.fields[i].score;
    marks_free(&marks);
    return points;
}

static void require_no_less(const Answers *better, const Answers *worse, unsigned left_out)
{
    const double of_better = points_of(better, left_out);
    const double of_worse = points_of(worse, left_out);
    if (of_better < of_worse - ROUNDING)
        fail_msg("%searns %g, but\n%searns %g", sheet_text_of(better, left_out), of_better,
                 sheet_text_of(worse, left_out), of_worse);
}

/* The same answers, which it borrows, but for that field. */
static Answers with_field(const Answers *answers, size_t field, Numbers values)
{
    Answers changed = *answers;
    changed.at[field].values = values;
    return changed;
}

static bool is_result(const Field *field)
{
    return field->shape == FIELD_IS_SET ||
           (field->shape == FIELD_IS_NUMBER && field->meaning == MEANS_COUNT);
}

static void put_each_result_right(Random *random, const Exercise *exercise)
{
    for (int round = 0; round < 2; round++) {
        Answers work = some_work(random, exercise);
        for (size_t i = 0; i < work.count; i++) {
            const Answers better = with_field(&work, i, exercise->right.at[i].values);
            if (is_result(work.at[i].field))
                require_no_less(&better, &work, 0);
        }
        answers_free(&work);
    }
}

TEST(a_right_answer_from_which_nothing_follows_never_lowers_the_mark)
{
    for_each_exercise(put_each_result_right);
}

/* A table with a line for each symbol keeps its size. The caller frees `at`. */
static Numbers beginning_of(const Answer *answer, size_t length)
{
    Numbers cells = numbers_copy(&answer->values);
    for (size_t i = length; i < cells.count; i++)
        cells.at[i] = BLANK_CELL;
    if (answer->field->shape == FIELD_IS_LIST || answer->field->shape == FIELD_IS_SET)
        cells.count = length;
    return cells;
}

static void require_no_diagnosis(const Answers *answers, size_t field, unsigned left_out)
{
    Marks marks = marks_of(answers, left_out);
    if (marks.fields[field].diagnosis != DIAGNOSIS_NONE)
        fail_msg("%sis told of %s", sheet_text_of(answers, left_out),
                 diagnosis_name(marks.fields[field].diagnosis));
    marks_free(&marks);
}

static void write_cell_by_cell(const Answers *work, size_t field, unsigned left_out, bool is_right)
{
    const Answer *answer = &work->at[field];
    for (size_t length = 1; length < answer->values.count; length++) {
        const Answers shorter = with_field(work, field, beginning_of(answer, length));
        const Answers longer = with_field(work, field, beginning_of(answer, length + 1));
        require_no_less(&longer, &shorter, left_out);
        if (is_right)
            require_no_diagnosis(&shorter, field, left_out);
        free(shorter.at[field].values.at);
        free(longer.at[field].values.at);
    }
}

static void write_right_cells(Random *random, const Exercise *exercise)
{
    const size_t field = any_below(random, exercise->right.count);
    write_cell_by_cell(&exercise->right, field, any_below(random, 2) ? ~1U << field : 0, true);
}

TEST(the_next_right_cell_never_lowers_the_mark_and_no_beginning_is_diagnosed)
{
    for_each_exercise(write_right_cells);
}

static void write_right_cells_after_slips(Random *random, const Exercise *exercise)
{
    Answers work = with_slips(random, exercise, 1 + any_below(random, 2));
    const size_t field = any_below(random, work.count);
    const Answers mended = with_field(&work, field, exercise->right.at[field].values);
    write_cell_by_cell(&mended, field, ~1U << field, false);
    answers_free(&work);
}

TEST(nor_does_the_next_right_cell_after_a_wrong_table)
{
    for_each_exercise(write_right_cells_after_slips);
}

static size_t count_of_values(const Numbers *cells)
{
    Numbers values = numbers_copy(cells);
    numbers_make_set(&values);
    free(values.at);
    return values.count;
}

/* The search's list has at least two thirds as many different values as the right one. */
static bool is_real_search(const Answers *work, const Answers *right)
{
    for (size_t i = 0; i < work->count; i++)
        if (work->at[i].field->phase == PHASE_SEARCH && work->at[i].field->shape == FIELD_IS_LIST)
            return 3 * count_of_values(&work->at[i].values) >=
                   2 * count_of_values(&right->at[i].values);
    return true;
}

/* The same tables, the true matches, and nothing else of the search. */
static double points_by_eye(const Answers *work, const Answers *right)
{
    Answers by_eye = *work;
    unsigned left_out = 0;
    for (size_t i = 0; i < work->count; i++)
        if (work->at[i].field->wanted == EVENT_BIT(EVENT_MATCH))
            by_eye.at[i] = right->at[i];
        else if (work->at[i].field->phase == PHASE_SEARCH)
            left_out |= 1U << i;
    return points_of(&by_eye, left_out);
}

typedef struct {
    int sheets;
    int high; /* with at least 75% */
} Tally75;

static void slip_twice(Random *random, const Exercise *exercise, Tally75 *tally)
{
    Answers work = with_slips(random, exercise, 2);
    const double points = points_of(&work, 0);
    if (points < (double)work.count && is_real_search(&work, &exercise->right)) {
        if (points < points_by_eye(&work, &exercise->right) - ROUNDING)
            fail_msg("%searns %g, less than by eye", sheet_text_of(&work, 0), points);
        tally->sheets++;
        tally->high += points >= 0.75 * (double)work.count;
    }
    answers_free(&work);
}

TEST(two_slips_in_a_table_earn_three_quarters_nine_times_in_ten_and_beat_the_eye)
{
    Random random = {2};
    for (size_t i = 0; i < sets.count; i++) {
        const Set *set = &sets.at[i];
        Tally75 tally = {0};
        for (size_t k = 0; k < set->exercises.count * TRIES; k++)
            slip_twice(&random, &set->exercises.at[k / TRIES], &tally);
        if (getenv("SHEETS") != NULL || 10 * tally.high < 9 * tally.sheets)
            print_message("# %-12s variant %4u %-6s  %d of %d earn 75%%\n", set->name,
                          (unsigned)set->variant, LEVEL_NAMES[set->level], tally.high,
                          tally.sheets);
        if (10 * tally.high < 9 * tally.sheets)
            fail_msg("too few do. Two slips are most of a table of under four cells, so the recipe "
                     "has to draw larger ones; and a run has to go on from a table's `content`");
    }
}

/* Every symbol keeps the automaton in that state, and so the search stays there. */
static void trap_the_search(Random *random UNUSED, const Exercise *exercise)
{
    const Problem *problem = exercise->problem;
    const int table = table_holding(problem->algorithm, HOLDS_TRANSITIONS);
    for (Index state = 0; table != NO_TABLE && state <= 1; state++) {
        Spoiler spoiler = {problem, table};
        for (Index row = 0; row < table_rows(problem, table) && row < MOST_SPOILT; row++) {
            spoiler.cells[spoiler.count] = (size_t)(row * table_columns(problem, table) + state);
            spoiler.values[spoiler.count++] = state;
        }
        Answers work = work_on(spoiler, exercise);
        if (points_of(&work, 0) > 0.4 * (double)work.count)
            fail_msg("%searns %g", sheet_text_of(&work, 0), points_of(&work, 0));
        answers_free(&work);
    }
}

TEST(a_table_that_takes_the_work_out_of_the_search_earns_two_fifths_at_most)
{
    for_each_exercise(trap_the_search);
}

/* Pairs that differ in one cell of the last field that is answered. */
typedef struct {
    int pairs;
    int reversed; /* the better earns less, by over a twentieth of the sheet */
} Reversals;

static void spoil_one_more(Random *random, const Exercise *exercise, Reversals *reversals)
{
    Answers work = some_work(random, exercise);
    const size_t field = any_below(random, work.count);
    const unsigned left_out = ~1U << field;
    Answers worse = with_field(&work, field, numbers_copy(&work.at[field].values));
    const Numbers *right = &exercise->right.at[field].values;
    Numbers *cells = &worse.at[field].values;
    const size_t cell = cells->count > 0 ? any_below(random, cells->count) : 0;
    if (cell < cells->count && cell < right->count && cells->at[cell] == right->at[cell]) {
        cells->at[cell] += 2 * exercise->problem->text.length;
        const bool is_reversed =
            points_of(&worse, left_out) > points_of(&work, left_out) + 0.05 * (double)work.count;
        if (is_reversed && getenv("SHEETS") != NULL)
            print_message("%searns %g, but\n%searns %g\n", sheet_text_of(&work, left_out),
                          points_of(&work, left_out), sheet_text_of(&worse, left_out),
                          points_of(&worse, left_out));
        reversals->pairs++;
        reversals->reversed += is_reversed;
    }
    free(cells->at);
    answers_free(&work);
}

TEST(spoiling_a_right_cell_hardly_ever_pays)
{
    Random random = {3};
    Reversals reversals = {0};
    for (size_t i = 0; i < sets.count; i++)
        for (size_t k = 0; k < sets.at[i].exercises.count * TRIES; k++)
            spoil_one_more(&random, &sets.at[i].exercises.at[k / TRIES], &reversals);
    print_message("# %d of %d pairs are reversed\n", reversals.reversed, reversals.pairs);
    require(reversals.pairs > 0 && 200 * reversals.reversed <= reversals.pairs);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_right_answer_from_which_nothing_follows_never_lowers_the_mark),
        cmocka_unit_test(the_next_right_cell_never_lowers_the_mark_and_no_beginning_is_diagnosed),
        cmocka_unit_test(nor_does_the_next_right_cell_after_a_wrong_table),
        cmocka_unit_test(
            two_slips_in_a_table_earn_three_quarters_nine_times_in_ten_and_beat_the_eye),
        cmocka_unit_test(a_table_that_takes_the_work_out_of_the_search_earns_two_fifths_at_most),
        cmocka_unit_test(spoiling_a_right_cell_hardly_ever_pays),
    };
    return cmocka_run_group_tests(tests, set_work, free_work);
}
