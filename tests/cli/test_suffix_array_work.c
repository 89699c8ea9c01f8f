/* Students' work on suffix arrays, as other courses write it and as it goes wrong. */
#include "support/shell.h"

/* Its suffix array is 6 7 3 8 5 2 4 1 0, its LCP 0 1 2 0 1 2 1 3 0, and its rows are 1 3. */
#define REPORT_ON(lines)                                                                           \
    "printf 'algorithm: suffix-array\\ntext: cbbabbaab\\npattern: ab\\n" lines "\\n' >sheet; "     \
    "matchtrace check sheet || true"

TEST(the_ends_of_lcp_are_mere_layout)
{
    assert_mentions(REPORT_ON("lcp: - 1 2 0 1 2 1 3 0"), "correct, 1/1");
    assert_mentions(REPORT_ON("lcp: 1 2 0 1 2 1 3 0 -"), "correct, 1/1");
    assert_mentions(REPORT_ON("lcp: 1 2 0 1 2 1 3 0"), "correct, 1/1");
    assert_mentions(REPORT_ON("lcp: (-1, 1, 2, 0, 1, 2, 1, 3, 0, -1)"), "correct, 1/1");
}

TEST(ranks_need_only_order_alike_and_may_take_a_round_too_many)
{
    assert_mentions(REPORT_ON("ranks 1: 99 98 98 97 98 98 97 97 98\\nranks 2: 8 6 4 1 6 4 0 1 3\\n"
                              "ranks 4: 9 8 6 3 7 5 1 2 4\\nranks 8: 9 8 6 3 7 5 1 2 4"),
                    "correct, 1/1");
}

TEST(another_courses_convention_costs_a_quarter_once)
{
    assert_mentions(REPORT_ON("suffix_array: 7 8 4 9 6 3 5 2 1\\nrows: 2 3\\nshifts: 4 8"),
                    "2.75/3");
    assert_mentions(REPORT_ON("suffix_array: 9 6 7 3 8 5 2 4 1 0\\nrows: 2 4"), "1.75/2");
    assert_mentions(REPORT_ON("rows: 1 2"), "0.75/1");
}

TEST(a_sentinel_throughout_and_counting_from_1_cost_a_quarter_together)
{
    assert_mentions(REPORT_ON("ranks 1: 4 3 3 2 3 3 2 2 3 1\\nranks 2: 7 6 5 3 6 5 2 3 4 1\\n"
                              "ranks 4: 10 9 7 4 8 6 2 3 5 1\\nSA: 10 7 8 4 9 6 3 5 2 1\\n"
                              "lcp: - 0 1 2 0 1 2 1 3 0\\nrows: 3 4\\nshifts: 4 8"),
                    "4.75/5");
}

TEST(a_range_may_be_written_as_one)
{
    assert_mentions(REPORT_ON("rows: 1..3"), "correct, 1/1");
    assert_mentions(REPORT_ON("rows: 1..2"), "0.75/1");
    assert_mentions(REPORT_ON("rows: 1–2"), "0.75/1");
    assert_mentions(REPORT_ON("rows: 1 to 2"), "0.75/1");
}

TEST(a_slip_that_leaves_a_gap_in_the_ranks_is_followed)
{
    assert_prints("printf 'algorithm: suffix-array\\ntext: dccdddc\\nranks 1: 1 2 0 1 1 1 0\\n"
                  "ranks 2: 4 5 1 3 3 2 0\\nranks 4: 5 6 1 4 3 1 0\\nranks 8: 5 6 2 4 3 1 0\\n"
                  "suffix_array: 6 5 2 4 3 0 1\\n' | matchtrace check - --json | "
                  "jq '.submissions[0].fields[1].score'",
                  "1\n");
}

TEST(lcp_is_marked_by_the_students_own_order)
{
    assert_mentions(REPORT_ON("suffix_array: 6 7 3 8 5 4 2 1 0\\nlcp: 0 1 2 0 1 1 1 1 0"),
                    "lcp, 1/1");
}

TEST(misconceptions_are_named)
{
    assert_mentions(REPORT_ON("suffix_array: 8 7 5 2 6 4 0 1 3"), "(ranks-for-starts)");
    assert_mentions(REPORT_ON("suffix_array: 6 3 7 5 2 4 1 8 0"), "(prefix-sorted-last)");
}

TEST(a_neighbours_answers_earn_little)
{
    assert_prints("printf 'algorithm: suffix-array\\ntext: aabccabab\\npattern: ab\\n' >sheet; "
                  "matchtrace solve suffix-array -t ababcccac -p ab --ask "
                  "ranks,suffix_array,lcp,rows,shifts | tail -n +4 >>sheet; "
                  "matchtrace check sheet --json | jq '.submissions[0].score < 0.35 * 5'",
                  "true\n");
}

TEST(answers_that_need_no_work_earn_nothing)
{
    assert_mentions(REPORT_ON("suffix_array: 0 1 2 3 4 5 6 7 8\\nlcp: 0 0 0 0 0 0 0 0 0\\n"
                              "rows: 0 0\\nshifts: none"),
                    "wrong, 0/4");
}

/* Sorts as sort(1) does, which puts a prefix last if each suffix ends with the mark $1. */
#define SORTER                                                                                     \
    "cat >sorter <<'END'\n"                                                                        \
    "awk -v mark=\"$1\" '{ for (i = 1; i <= length($0); i++) print substr($0, i) mark, i - 1 }' |" \
    " LC_ALL=C sort | cut -d ' ' -f 2\n"                                                           \
    "END\n"

TEST(judge_gives_a_program_the_text_alone)
{
    assert_mentions(SORTER "matchtrace judge suffix-array --prints suffix_array --stdin "
                           "'{text}\\n' --json -- sh sorter '~' | jq -r .smallest.text",
                    "aa\n");
}

TEST(compare_refuses_an_index)
{
    assert_refuses("matchtrace compare -p a -t ab suffix-array", "cannot be compared");
}

TEST(the_last_slide_has_the_shifts_from_the_left_and_no_spare_round)
{
    assert_mentions("matchtrace play suffix-array -t abracadabra -p a | tail -n 24",
                    "0, 3, 5, 7, 10");
    assert_prints(
        "matchtrace play suffix-array -t abcdefghij | tail -n 24 | grep -c '↓\\|·  ' || true",
        "0\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ends_of_lcp_are_mere_layout),
        cmocka_unit_test(ranks_need_only_order_alike_and_may_take_a_round_too_many),
        cmocka_unit_test(another_courses_convention_costs_a_quarter_once),
        cmocka_unit_test(a_sentinel_throughout_and_counting_from_1_cost_a_quarter_together),
        cmocka_unit_test(a_range_may_be_written_as_one),
        cmocka_unit_test(a_slip_that_leaves_a_gap_in_the_ranks_is_followed),
        cmocka_unit_test(lcp_is_marked_by_the_students_own_order),
        cmocka_unit_test(misconceptions_are_named),
        cmocka_unit_test(a_neighbours_answers_earn_little),
        cmocka_unit_test(answers_that_need_no_work_earn_nothing),
        cmocka_unit_test(judge_gives_a_program_the_text_alone),
        cmocka_unit_test(compare_refuses_an_index),
        cmocka_unit_test(the_last_slide_has_the_shifts_from_the_left_and_no_spare_round),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
