/* Students' work on the FM-index, as other courses write it and as it goes wrong. */
#include "support/shell.h"

/* Its transform is bbabcba$a, its first rows are 0 1 4 8, its LF is 4 5 1 6 8 7 2 0 3, and its
 * ranges are [1, 4), [1, 2) and [5, 6). */
#define REPORT_ON(lines)                                                                           \
    "printf 'algorithm: fm-index\\ntext: bbaabacb\\npattern: baa\\n" lines "\\n' >sheet; "         \
    "matchtrace check sheet || true"

TEST(the_first_rows_may_share_a_line_and_lack_the_sentinels)
{
    assert_mentions(REPORT_ON("first_row: $ 0, a 1, b 4, c 8"), "correct, 1/1");
    assert_mentions(REPORT_ON("first_row: 1 4 8"), "correct, 1/1");
    assert_mentions(REPORT_ON("first_row: a=2 b=5 c=9"), "0.75/1");
}

TEST(a_transform_may_be_a_list_or_have_another_sentinel)
{
    assert_mentions(REPORT_ON("bwt: [b, b, a, b, c, b, a, $, a]"), "correct, 1/1");
    assert_mentions(REPORT_ON("bwt: BBABCBA#A # by sorting"), "correct, 1/1");
}

TEST(closed_ranges_from_all_rows_on_cost_a_quarter)
{
    assert_mentions(REPORT_ON("lows: 0 1 1 5\\nhighs: 8 3 1 5"), "1.75/2");
    assert_mentions(REPORT_ON("lows: 1 2 2 6\\nhighs: 9 4 2 6"), "1.75/2");
}

TEST(a_slip_is_followed_past_the_last_row)
{
    assert_mentions(REPORT_ON("first_row: 0 1 6 10\\nlf: 6 7 1 8 10 9 2 0 3\\nlows: 1 1 7\\n"
                              "highs: 4 2 8"),
                    "3.75/4");
}

TEST(answers_that_need_no_work_earn_nothing)
{
    assert_mentions(REPORT_ON("bwt: bbaabacb$\\nlf: 0 1 2 3 4 5 6 7 8\\nlows: 1 1 1\\n"
                              "highs: 4 4 4\\nshifts: none"),
                    "wrong, 0/5");
}

/* Gets the text back from its last argument, as S; `equal` says when a row above counts. */
#define RESTORER(equal)                                                                            \
    "env LC_ALL=C awk 'BEGIN { L = ARGV[ARGC - 1]; S = \"$\"; "                                    \
    "for (j = 1; (c = substr(L, j, 1)) != \"$\" && length(S) < length(L); j = r) { S = c S; "      \
    "r = 1; for (k = 1; k <= length(L); k++) { d = substr(L, k, 1); "                              \
    "r += d < c || (d == c && " equal ") } } print S }'"

TEST(judge_draws_transforms)
{
    assert_mentions("matchtrace judge fm-index --from-bwt --prints original -- " RESTORER("k < j"),
                    "Correct on all 600");
}

TEST(judge_shrinks_a_transform_to_another)
{
    assert_prints("matchtrace judge fm-index --from-bwt --prints original --json -- " RESTORER(
                      "0") " | jq -r '.smallest.text | length, contains(\"$\")'",
                  "4\ntrue\n");
}

TEST(a_wrong_shift_is_not_looked_up_in_the_transform)
{
    assert_prints("printf 'algorithm: fm-index\\ntext: annb$aa\\nfrom-bwt: yes\\npattern: an\\n"
                  "shifts: 0 1 3\\n' | matchtrace check - | grep -c window || true",
                  "0\n");
}

TEST(the_example_from_a_transform_is_one)
{
    assert_mentions("matchtrace play fm-index --from-bwt | tail -n 24",
                    "twice in the restored text");
}

TEST(a_transform_may_have_the_ranks_of_its_symbols)
{
    assert_mentions(REPORT_ON("bwt: b₀b₁a₀b₂c₀b₃a₁$₀a₂"), "correct, 1/1");
    assert_mentions(REPORT_ON("bwt: b1 b2 a1 b3 c1 b4 a2 $ a3"), "correct, 1/1");
    assert_mentions(REPORT_ON("bwt: b1 b2 a1 b3 c1 b4 a2 $ b5"), "0.8/1");
}

TEST(the_ranges_may_stand_under_the_symbols_of_the_pattern)
{
    assert_mentions(REPORT_ON("lows: 5 1 1\\nhighs: 6 2 4"), "correct, 2/2");
    assert_mentions(REPORT_ON("lows: 5 1 1\\nhighs: 5 1 3"), "1.75/2");
}

TEST(only_a_symbol_that_the_text_lacks_needs_no_first_row)
{
    assert_mentions(REPORT_ON("alphabet: axbcd\\nfirst_row: a=1 b=4 c=8"), "correct, 1/1");
    assert_mentions(REPORT_ON("alphabet: axbcd\\nfirst_row: $=1 a=2 b=5 c=9"), "0.75/1");
    assert_mentions(REPORT_ON("alphabet: axbcd\\nfirst_row: a=1 b=4"), "wrong");
}

TEST(a_transform_on_a_line_of_its_own_leaves_the_grade_open)
{
    assert_mentions(REPORT_ON("bwt:\\nbbabcba$a"), "no grade yet");
    assert_mentions(REPORT_ON("bwt: bbab\\ncba$a"), "no grade yet");
    assert_mentions(REPORT_ON("bwt:\\nno idea"), "wrong, 0/1");
    assert_mentions(REPORT_ON("bwt: bbabcba$b\\n$bbaabacb"), "wrong, 0.8/1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_rows_may_share_a_line_and_lack_the_sentinels),
        cmocka_unit_test(a_transform_may_be_a_list_or_have_another_sentinel),
        cmocka_unit_test(closed_ranges_from_all_rows_on_cost_a_quarter),
        cmocka_unit_test(a_slip_is_followed_past_the_last_row),
        cmocka_unit_test(answers_that_need_no_work_earn_nothing),
        cmocka_unit_test(judge_draws_transforms),
        cmocka_unit_test(judge_shrinks_a_transform_to_another),
        cmocka_unit_test(a_wrong_shift_is_not_looked_up_in_the_transform),
        cmocka_unit_test(the_example_from_a_transform_is_one),
        cmocka_unit_test(a_transform_may_have_the_ranks_of_its_symbols),
        cmocka_unit_test(the_ranges_may_stand_under_the_symbols_of_the_pattern),
        cmocka_unit_test(only_a_symbol_that_the_text_lacks_needs_no_first_row),
        cmocka_unit_test(a_transform_on_a_line_of_its_own_leaves_the_grade_open),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
