/* Texts long enough for the ways of sorting that no exercise reaches: large groups, and ranks of
 * several digits. */
#include "support/test.h"

#include "support/inputs.h"
#include "trace/answers.h"

#include <string.h>

enum { LENGTH = 3000 };

/* A piece of that length, over and over, with the sentinel at the end. The caller frees it. */
static char *repeating_text(const char *symbols, int period)
{
    char *piece = random_word(&(Random){7}, symbols, period, period);
    char *text = allocate(LENGTH + 1, 1);
    for (int i = 0; i < LENGTH; i++)
        text[i] = piece[i % period];
    text[LENGTH - 1] = '$';
    free(piece);
    return text;
}

static void check_order(const char *algorithm, const char *text)
{
    Error error = {0};
    Problem *problem = problem_create(&(ProblemSpec){algorithm_named(algorithm), text}, &error);
    FieldList fields;
    Answers answers;
    require(problem != NULL && fields_choose(problem, "suffix_array", &fields, &error));
    require(answers_solve(&answers, problem, &fields, &error));
    const Numbers starts = answers.at[0].values;
    assert_int_equal(starts.count, LENGTH);
    for (size_t j = 1; j < starts.count; j++)
        require(strcmp(text + starts.at[j - 1], text + starts.at[j]) < 0);
    answers_free(&answers);
    problem_free(problem);
}

TEST(both_indexes_sort_random_and_repetitive_texts)
{
    static const char *const SYMBOLS[] = {"A", "AC", "ACGT", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"};
    static const int PERIODS[] = {7, 61, 700, LENGTH};
    for (size_t i = 0; i < COUNT_OF(SYMBOLS) * COUNT_OF(PERIODS); i++) {
        char *text = repeating_text(SYMBOLS[i / COUNT_OF(PERIODS)], PERIODS[i % COUNT_OF(PERIODS)]);
        check_order("suffix-array", text);
        check_order("fm-index", text);
        free(text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_indexes_sort_random_and_repetitive_texts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
