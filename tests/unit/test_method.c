/* A study recalls the runs that it has made. KMP's table of aab is 0 1 0. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "homework/mistakes/method.h"

typedef struct {
    Problem *problem;
    Answers right;
    Study study;
} Fixture;

static void set_up(Fixture *fixture)
{
    Error error = {0};
    FieldList fields;
    const ProblemSpec spec = {algorithm_find("kmp", &error), .text = "aaab", .pattern = "aab"};
    *fixture = (Fixture){problem_create(&spec, &error), .study = {&fixture->right}};
    require(fields_choose(fixture->problem, "pi,count", &fields, &error));
    require(answers_solve(&fixture->right, fixture->problem, &fields, &error));
}

static void tear_down(Fixture *fixture)
{
    study_free(&fixture->study);
    answers_free(&fixture->right);
    problem_free(fixture->problem);
}

static int64_t matches_by(Study *study, const Method *method)
{
    Answers answers = method_solve(study, method);
    const int64_t count = answers.at[1].values.at[0];
    answers_free(&answers);
    return count;
}

TEST(a_recalled_run_gives_the_same_and_counts_against_the_budget_again)
{
    Fixture fixture;
    set_up(&fixture);
    assert_int_equal(matches_by(&fixture.study, &(Method){0}), 1);
    const size_t once = fixture.study.events_spent;
    assert_int_equal(matches_by(&fixture.study, &(Method){0}), 1);
    assert_int_equal(fixture.study.solved.count, 1);
    assert_int_equal(fixture.study.events_spent, 2 * once);
    tear_down(&fixture);
}

TEST(a_table_that_has_changed_in_its_place_is_run_afresh)
{
    Fixture fixture;
    set_up(&fixture);
    int64_t pi[] = {0, 1, 0};
    const Method method = {.tables = {{.at = pi, .count = COUNT_OF(pi)}}};
    assert_int_equal(matches_by(&fixture.study, &method), 1);
    pi[1] = 0;
    assert_int_equal(matches_by(&fixture.study, &method), 0);
    tear_down(&fixture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_recalled_run_gives_the_same_and_counts_against_the_budget_again),
        cmocka_unit_test(a_table_that_has_changed_in_its_place_is_run_afresh),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
