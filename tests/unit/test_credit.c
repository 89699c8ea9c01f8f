/* What simulated classes earn on the default sheets of each algorithm and edition. Run on its own,
 * it prints the figures that docs/grading.md has. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "base/random.h"
#include "homework/exercise/generator.h"
#include "homework/sheet/number_list.h"
#include "support/marked.h"
#include "support/pupil.h"

#include <stdio.h>
#include <string.h>

enum { CLASS_SIZE = 60, MOST_CLASSES = 32 };

typedef struct {
    Edition edition;
    const char *name;
    FieldList fields;
    Problem *problems[CLASS_SIZE];
} Class;

/* Of the sheets of a class that are not right. */
typedef struct {
    int count;
    double sum;
    double lowest;
    double highest;
    int named[DIAGNOSIS_COUNT];
    int suspected; /* marked as a slip, and told what else it may be */
} Results;

static Class classes[MOST_CLASSES];
static size_t class_count;

static Class class_for(const Algorithm *algorithm, Edition edition)
{
    Class class = {edition, algorithm->name};
    Error error = {0};
    Generator *generator =
        generator_create(&(Order){{algorithm}, "credit", LEVEL_NORMAL, edition}, &error);
    require(generator != NULL);
    for (int i = 0; i < CLASS_SIZE; i++) {
        char student[16];
        snprintf(student, sizeof student, "%d", i);
        class.problems[i] = generator_make(generator, student, &error);
        require(class.problems[i] != NULL);
    }
    require(exercise_fields(class.problems[0], edition, NULL, &class.fields, &error));
    generator_free(generator);
    return class;
}

static int set_work(void **state UNUSED)
{
    for (Edition edition = 0; edition < EDITION_COUNT; edition++)
        for (size_t i = 0; i < algorithm_count() && class_count < MOST_CLASSES; i++)
            if (pupil_knows(algorithm_at(i)))
                classes[class_count++] = class_for(algorithm_at(i), edition);
    return 0;
}

static int free_work(void **state UNUSED)
{
    for (size_t i = 0; i < class_count; i++)
        for (int k = 0; k < CLASS_SIZE; k++)
            problem_free(classes[i].problems[k]);
    return 0;
}

static void add_result(Results *results, const Marks *marks)
{
    double score = 0;
    bool shows[DIAGNOSIS_COUNT] = {0};
    for (size_t i = 0; i < marks->field_count; i++) {
        score += 100 * marks->fields[i].score / (double)marks->field_count;
        shows[marks->fields[i].diagnosis] = true;
        results->suspected +=
            strstr(buffer_text(&marks->fields[i].message), "the cause may be") != NULL;
    }
    for (Diagnosis diagnosis = 0; diagnosis < DIAGNOSIS_COUNT; diagnosis++)
        results->named[diagnosis] += shows[diagnosis];
    results->lowest = results->count == 0 || score < results->lowest ? score : results->lowest;
    results->highest = score > results->highest ? score : results->highest;
    results->sum += score;
    results->count++;
}

/* Takes the answers, and has them graded from the text of a sheet. */
static void hand_in(Results *results, Answers answers)
{
    Marks marks = marks_of(&answers, 0);
    if (marks.is_wrong)
        add_result(results, &marks);
    marks_free(&marks);
    answers_free(&answers);
}

static Answers work_of(const Class *class, int student, Pupil pupil)
{
    return pupil_solve(&pupil, class->problems[student], &class->fields);
}

static double mean_of(const Results *results)
{
    return results->count > 0 ? results->sum / results->count : 0;
}

static void hold(const Class *class, const char *kind, const Results *results, double least,
                 double most)
{
    print_message("# edition %s  %-12s  %-20s %4d sheets  %3.0f%%  (%.0f to %.0f)\n",
                  EDITION_NAMES[class->edition], class->name, kind, results->count,
                  mean_of(results), results->lowest, results->highest);
    if (results->count == 0 || mean_of(results) < least || mean_of(results) > most)
        fail_msg("%s, edition %s: %s earns %.1f%%, not %.0f to %.0f%%", class->name,
                 EDITION_NAMES[class->edition], kind, mean_of(results), least, most);
}

static int misconceptions_named(const Results *results)
{
    int count = 0;
    for (Diagnosis diagnosis = DIAGNOSIS_NONE + 1; diagnosis < DIAGNOSIS_CARRIED_ERROR; diagnosis++)
        count += diagnosis_is_convention(diagnosis) ? 0 : results->named[diagnosis];
    return count;
}

static bool has_overlap(const Problem *problem)
{
    const char *pattern = problem->spec.pattern;
    for (const char *match = strstr(problem->spec.text, pattern); match != NULL;) {
        const char *next = strstr(match + 1, pattern);
        if (next != NULL && next < match + strlen(pattern))
            return true;
        match = next;
    }
    return false;
}

static Results of_believers(const Class *class, Diagnosis belief)
{
    Results results = {0};
    for (int i = 0; i < CLASS_SIZE; i++)
        if (belief != DIAGNOSIS_OVERLAP_MISSED || has_overlap(class->problems[i]))
            hand_in(&results, work_of(class, i, (Pupil){belief}));
    return results;
}

typedef enum { FILL_ZEROS, FILL_ONES, FILL_COUNTING } Filling;

static void fill(Answer *answer, const Problem *problem, Filling filling)
{
    Numbers *cells = &answer->values;
    size_t count = cells->count;
    if (answer->field->meaning == MEANS_SHIFT && filling == FILL_COUNTING)
        count = (size_t)(problem->text.length - problem->pattern.length + 1);
    else if (answer->field->shape == FIELD_IS_SET)
        count = 0;
    cells->count = 0;
    for (size_t i = 0; i < count; i++)
        ARRAY_PUSH(cells, filling == FILL_COUNTING ? (int64_t)i : filling == FILL_ONES);
}

static Results of_idlers(const Class *class, Filling filling)
{
    Results results = {0};
    for (int i = 0; i < CLASS_SIZE; i++) {
        Answers answers = work_of(class, i, (Pupil){0});
        for (size_t k = 0; k < answers.count; k++)
            fill(&answers.at[k], answers.problem, filling);
        hand_in(&results, answers);
    }
    return results;
}

/* A table is copied line by line, whatever the symbols are. */
static void copy_field(Answer *own, const Answer *other)
{
    const bool keeps_size =
        own->field->shape == FIELD_IS_ROWS || own->field->shape == FIELD_IS_BY_SYMBOL;
    const size_t count = keeps_size ? own->values.count : other->values.count;
    own->values.count = 0;
    for (size_t i = 0; i < count; i++)
        ARRAY_PUSH(&own->values, other->values.at[i % other->values.count]);
}

static Results of_copiers(const Class *class)
{
    Results results = {0};
    for (int i = 0; i < CLASS_SIZE; i++) {
        Answers own = work_of(class, i, (Pupil){0});
        Answers other = work_of(class, (i + 1) % CLASS_SIZE, (Pupil){0});
        for (size_t k = 0; k < own.count; k++)
            copy_field(&own.at[k], &other.at[k]);
        answers_free(&other);
        hand_in(&results, own);
    }
    return results;
}

static Results of_slippers(const Class *class, Diagnosis belief)
{
    enum { TRIES = 4 };
    static const int SIZES[TRIES] = {1, -1, 2, -2};
    Random random = {1};
    Results results = {0};
    for (int i = 0; i < CLASS_SIZE; i++) {
        Pupil careful = {belief};
        Answers answers = pupil_solve(&careful, class->problems[i], &class->fields);
        answers_free(&answers);
        for (int k = 0; k < TRIES; k++) {
            const int slip = (int)random_between(&random, 1, careful.decisions);
            hand_in(&results, work_of(class, i, (Pupil){belief, slip, SIZES[k]}));
        }
    }
    return results;
}

TEST(the_simulated_students_are_right_when_they_make_no_mistake)
{
    for (size_t i = 0; i < class_count; i++)
        assert_int_equal(of_believers(&classes[i], DIAGNOSIS_NONE).count, 0);
}

TEST(work_that_needs_none_earns_next_to_nothing)
{
    static const char *const KINDS[] = {"zeros", "ones", "counting upwards"};
    for (size_t i = 0; i < class_count; i++)
        for (Filling filling = FILL_ZEROS; filling <= FILL_COUNTING; filling++) {
            const Results results = of_idlers(&classes[i], filling);
            hold(&classes[i], KINDS[filling], &results, 0, 10);
            assert_int_equal(results.named[DIAGNOSIS_CARRIED_ERROR], 0);
        }
}

TEST(a_neighbours_answers_earn_little_and_show_no_misconception)
{
    for (size_t i = 0; i < class_count; i++) {
        const Results results = of_copiers(&classes[i]);
        hold(&classes[i], "a neighbour's", &results, 0, 35);
        require(misconceptions_named(&results) <= CLASS_SIZE / 20);
    }
}

TEST(counting_from_one_is_named_and_costs_little)
{
    for (size_t i = 0; i < class_count; i++) {
        const Results results = of_believers(&classes[i], DIAGNOSIS_ONE_BASED);
        hold(&classes[i], "counted from 1", &results, 85, 100);
        require(results.lowest >= 85 && results.named[DIAGNOSIS_ONE_BASED] == CLASS_SIZE);
    }
}

/* A few slips give the very answers that a misconception does, and are marked as that. */
TEST(a_slip_that_is_followed_costs_little)
{
    for (size_t i = 0; i < class_count; i++) {
        const Results results = of_slippers(&classes[i], DIAGNOSIS_NONE);
        hold(&classes[i], "one slip", &results, 85, 100);
        require(misconceptions_named(&results) * 10 <= results.count);
    }
}

TEST(a_slip_on_top_of_a_convention_costs_only_its_own)
{
    for (size_t i = 0; i < class_count; i++) {
        const Results plain = of_believers(&classes[i], DIAGNOSIS_ONE_BASED);
        const Results slipped = of_slippers(&classes[i], DIAGNOSIS_ONE_BASED);
        const double quarter = 25.0 / (double)classes[i].fields.count;
        hold(&classes[i], "from 1, and a slip", &slipped, mean_of(&plain) - 1.5 * quarter,
             mean_of(&plain) + 1);
    }
}

/* On some sheets a misconception gives the very answers of another, or of a variant, or shows only
 * in a count. One that may be a single slip is marked as that, and mentioned. */
static bool hold_misconception(const Class *class, Diagnosis belief)
{
    const Results results = of_believers(class, belief);
    if (results.count == 0)
        return false;
    const bool is_often_a_slip = results.suspected > 0 && belief != DIAGNOSIS_OVERLAP_MISSED;
    hold(class, diagnosis_name(belief), &results, 40, is_often_a_slip ? 95 : 85);
    if (2 * (results.named[belief] + results.suspected) < results.count)
        fail_msg("%s: %s is named on %d of %d sheets", class->name, diagnosis_name(belief),
                 results.named[belief], results.count);
    return true;
}

/* By these bounds, each earns more than copying does, and less than a slip or a convention. */
TEST(each_misconception_is_named_and_costs_once)
{
    for (Diagnosis belief = DIAGNOSIS_WHOLE_PATTERN_BORDER; belief < DIAGNOSIS_OWN; belief++) {
        int classes_with_it = 0;
        for (size_t i = 0; i < class_count; i++)
            classes_with_it += hold_misconception(&classes[i], belief);
        require(classes_with_it > 0);
    }
}

/* Whether each answer is right as far as it goes. */
static bool could_be_unfinished(const Answers *work, const Answers *right)
{
    for (size_t i = 0; i < work->count; i++)
        if (first_difference(&work->at[i].values, &right->at[i].values) < work->at[i].values.count)
            return false;
    return true;
}

/* Work that could be unfinished gets no diagnosis. Nor can it earn less than its beginning does:
 * with two matches of four that is half a point of Rabin–Karp's five, so 90%. Returns whether the
 * count happens to be that of a variant too, and is taken for that. */
static bool hold_missed_overlap(const Class *class, int student)
{
    Answers right = work_of(class, student, (Pupil){0});
    const Answers work = work_of(class, student, (Pupil){DIAGNOSIS_OVERLAP_MISSED});
    const bool is_open = could_be_unfinished(&work, &right);
    Results results = {0};
    hand_in(&results, work);
    answers_free(&right);
    const bool is_variant = results.named[DIAGNOSIS_OTHER_CONVENTION] > 0;
    assert_int_equal(results.named[DIAGNOSIS_OVERLAP_MISSED], !is_open && !is_variant);
    require(results.lowest >= 40 && results.highest <= (is_open ? 90.01 : 85));
    return is_variant;
}

TEST(a_missed_overlap_is_named_and_charged_on_each_sheet_that_shows_it)
{
    int taken_for_variants = 0;
    for (size_t i = 0; i < class_count; i++)
        for (int student = 0; student < CLASS_SIZE; student++)
            if (has_overlap(classes[i].problems[student]))
                taken_for_variants += hold_missed_overlap(&classes[i], student);
    require(taken_for_variants <= 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_simulated_students_are_right_when_they_make_no_mistake),
        cmocka_unit_test(work_that_needs_none_earns_next_to_nothing),
        cmocka_unit_test(a_neighbours_answers_earn_little_and_show_no_misconception),
        cmocka_unit_test(counting_from_one_is_named_and_costs_little),
        cmocka_unit_test(a_slip_that_is_followed_costs_little),
        cmocka_unit_test(a_slip_on_top_of_a_convention_costs_only_its_own),
        cmocka_unit_test(each_misconception_is_named_and_costs_once),
        cmocka_unit_test(a_missed_overlap_is_named_and_charged_on_each_sheet_that_shows_it),
    };
    return cmocka_run_group_tests(tests, set_work, free_work);
}
