/* The answers that the lectures and the textbooks print, from tests/data/. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "trace/answers_json.h"
#include "trace/problem_json.h"

static cJSON *solved(const Problem *problem)
{
    Error error = {0};
    FieldList fields;
    Answers answers;
    require(fields_choose(problem, NULL, &fields, &error));
    require(answers_solve(&answers, problem, &fields, &error));
    Buffer text = {0};
    answers_add_json(&text, &answers);
    cJSON *parsed = cJSON_Parse(buffer_text(&text));
    buffer_free(&text);
    answers_free(&answers);
    return parsed;
}

static void check_example(cJSON *example)
{
    if (!cJSON_HasObjectItem(example, "text"))
        cJSON_AddNullToObject(example, "text");
    const char *name = cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(example, "name"));
    Error error = {0};
    Problem *problem = problem_from_json(example, algorithm_find, &error);
    if (problem == NULL)
        fail_msg("%s: %s", name, error.message);
    cJSON *answers = solved(problem);
    const cJSON *expected = NULL;
    cJSON_ArrayForEach (expected, cJSON_GetObjectItemCaseSensitive(example, "expect")) {
        const cJSON *actual = cJSON_GetObjectItemCaseSensitive(answers, expected->string);
        if (!cJSON_Compare(expected, actual, true))
            fail_msg("%s: %s is wrong in %s", name, expected->string, cJSON_Print(answers));
    }
    cJSON_Delete(answers);
    problem_free(problem);
}

static void check_examples(const char *path, int count)
{
    char *text = read_project_file(path);
    cJSON *examples = cJSON_Parse(text);
    assert_int_equal(cJSON_GetArraySize(examples), count);
    cJSON *example = NULL;
    cJSON_ArrayForEach (example, examples)
        check_example(example);
    cJSON_Delete(examples);
    free(text);
}

TEST(the_lectures_values_come_out)
{
    check_examples("tests/data/lecture-values.json", 21);
}

TEST(the_textbooks_values_come_out)
{
    check_examples("tests/data/textbook-values.json", 27);
}

TEST(published_suffix_arrays_come_out)
{
    check_examples("tests/data/suffix-array-values.json", 4);
}

TEST(published_transforms_come_out)
{
    check_examples("tests/data/fm-index-values.json", 2);
}

TEST(published_edit_distances_come_out)
{
    check_examples("tests/data/edit-distance-values.json", 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lectures_values_come_out),
        cmocka_unit_test(the_textbooks_values_come_out),
        cmocka_unit_test(published_suffix_arrays_come_out),
        cmocka_unit_test(published_transforms_come_out),
        cmocka_unit_test(published_edit_distances_come_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
