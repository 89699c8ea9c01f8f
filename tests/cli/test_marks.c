/* What particular sheets earn. tests/unit/test_single_sheets.c has what holds for every sheet. */
#include "support/sheets.h"

TEST(two_slips_in_a_table_cost_half_a_point)
{
    check_marks("algorithm: horspool\ntext: xggdhxdgxdghxxdhxxdgxdgxdggd\npattern: "
                "xdgxdg\nshift_table d: 1\nshift_table g: 4\nshift_table x: 3\nshift_table other: "
                "6\nalignments: 0 3 6 12 15 18 21\nshifts: none\ncomparisons: 8\n",
                "wrong carried-error carried-error carried-error 3.5");
}

TEST(a_wrong_place_value_and_a_slip_each_cost_once)
{
    check_marks("algorithm: rabin-karp\ntext: 73836836816758\npattern: 8368\nmodulus: 23\nh: "
                "12\np: 19\nhashes: 0 18 12 14 16 0 7 15 12 16 2\nspurious: none\nshifts: none\n",
                "wrong ok carried-error carried-error carried-error 3.875");
}

TEST(the_true_matches_earn_as_much_as_those_of_ones_own_search)
{
    check_marks("algorithm: horspool\ntext: gfngfngfndngnfndgdddngfnfdnn\npattern: "
                "gfngfn\nshift_table f: 2\nshift_table g: 3\nshift_table n: 4\nshift_table other: "
                "7\nalignments: 0 4 11 14 21\nshifts: 0\ncomparisons: 11\n",
                "move-off-by-one move-off-by-one move-off-by-one move-off-by-one 3.2");
    check_marks("algorithm: horspool\ntext: gfngfngfndngnfndgdddngfnfdnn\npattern: "
                "gfngfn\nshift_table f: 2\nshift_table g: 3\nshift_table n: 4\nshift_table other: "
                "7\nalignments: 0 4 11 14 21\nshifts: 0 3\ncomparisons: 11\n",
                "move-off-by-one move-off-by-one ok move-off-by-one 3.2");
}

TEST(a_table_that_was_tried_earns_more_than_one_of_ones)
{
    check_marks("algorithm: boyer-moore\ntext: dkdkdkrrkkkkxxrxrdkdkrrdkdkrrd\npattern: "
                "rdkdkrr\nlast d: 3\nlast k: 4\nlast r: 6\nlast other: -1\ngood_suffix: 5 6 6 6 6 "
                "2 3\nalignments: 0 2 5 8 14 17 20 23\nshifts: none\ncomparisons: 10\n",
                "ok wrong carried-error carried-error carried-error 4");
    check_marks("algorithm: boyer-moore\ntext: dkdkdkrrkkkkxxrxrdkdkrrdkdkrrd\npattern: "
                "rdkdkrr\nlast d: 3\nlast k: 4\nlast r: 6\nlast other: -1\ngood_suffix: 1 1 1 1 1 "
                "1 1\nalignments: 0 1 2 4 6 13 16 17 20 22 23\nshifts: 16 22\ncomparisons: 30\n",
                "ok wrong carried-error ok wrong 2.35");
}

TEST(an_unfinished_list_earns_its_share_and_no_diagnosis)
{
    check_marks("algorithm: kmp-next\ntext: ccccccccwnwccccwccccwccw\npattern: ccccwcc\nnext: 0 1 "
                "2 3 0 1 2\nalignments: 0 1 2 3 4 9 10 11 16 21\nshifts:\ncomparisons:\n",
                "ok wrong wrong wrong 1.833");
    check_marks("algorithm: kmp-next\ntext: ccccccccwnwccccwccccwccw\npattern: ccccwcc\nnext: 0 1 "
                "2 3 0 1 2\nalignments: 0 1 2 3 4 9 10 11 16 21 22\nshifts:\ncomparisons:\n",
                "ok wrong wrong wrong 1.916");
}

TEST(a_table_that_leaves_no_search_earns_only_its_own_point)
{
    check_marks("algorithm: automaton\ntext: baacabcacabcacacacac\npattern: acabca\nalphabet: "
                "abc\ndelta a: 0 1 3 1 1 6 1\ndelta b: 0 0 0 4 0 0 0\ndelta c: 0 2 0 2 5 0 "
                "2\nstates: 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1\nshifts: none\n",
                "wrong wrong wrong 0.916");
    assert_succeeds(
        "! matchtrace check sheet.txt | tr -s '\\n ' ' ' | grep 'carried on correctly'");
}

/* The 4 for c ends the student's own search at 13. The right one goes on to 14, 15 and 16. */
#define ENDS_EARLY                                                                                 \
    "algorithm: horspool\ntext: xxxxxxxbxaxxxxxxcccx\npattern: abcd\n"                             \
    "shift_table: a=3, b=2, c=4, d=4, other=4\nalignments: 0 4 6 9 13"

TEST(a_true_alignment_after_the_end_of_ones_own_search_is_no_slip)
{
    check_marks(ENDS_EARLY "\n", "wrong carried-error 1.75");
    check_marks(ENDS_EARLY " 14\n", "wrong carried-error 1.75");
}

TEST(matches_that_stop_before_an_overlap_get_no_diagnosis)
{
    check_marks("algorithm: naive\ntext: abaaa\npattern: aa\nshifts: 2\n", "wrong 0.2");
    assert_told("If you had finished, the cause may be missing overlapping matches");
    assert_told("What is left out is the hard part");
}

TEST(follow_through_that_costs_something_is_not_called_free)
{
    write_file("sheet.txt",
               "algorithm: horspool\ntext: ddhfdfhfdfhfgghgdfhfdgfgddfd\npattern: hfdfhf\n"
               "shift_table: d=6, f=6, h=5, other=6\nalignments: 0 6 12 18\n");
    assert_told("from the earlier mistake. This goes by your own work, but");
}

TEST(stopping_at_the_first_match_is_called_that)
{
    check_marks(
        "algorithm: naive\ntext: csmssmssmsssscsmcm\npattern: smssm\nshifts: 1\ncomparisons: 6\n",
        "wrong wrong 0.75");
    assert_told("This stops at the first match");
}

TEST(a_count_that_is_one_out_earns_a_quarter)
{
    check_marks("algorithm: naive\ntext: mzfffzffzfffmffzfm\npattern: ffzff\nshifts: 2 "
                "6\ncomparisons: 36\n",
                "wrong wrong 1");
    assert_told("The count is only one out");
}

TEST(indices_for_lengths_in_table_and_search_are_one_convention)
{
    check_marks(
        "algorithm: kmp\ntext: ccckkccccdccccckkccckkcc\npattern: ccckkcc\npi: -1 0 1 -1 -1 0 "
        "1\nstates: 0 1 2 3 4 5 6 2 2 -1 0 1 2 2 2 3 4 5 6 2 3 4 5 6\nshifts: 0 12 17\n",
        "other-convention other-convention ok 2.75");
}

TEST(horspools_table_for_last_is_a_convention)
{
    check_marks("algorithm: boyer-moore\npattern: GCAGAGAG\ntext: GCATCGCAGAGAGTATACAGTACG\nlast: "
                "A=1, C=6, G=2, other=8\nalignments: 0 1 5 12 16\ncomparisons: 17\n",
                "other-convention ok ok 2.75");
}

TEST(the_good_suffixes_as_places_are_a_convention)
{
    check_marks(
        "algorithm: boyer-moore\npattern: acababacaba\ngood_suffix: 0 0 0 0 0 0 5 0 7 0 9 10\n",
        "other-convention 0.75");
}

TEST(a_zero_for_the_minus_one_is_a_convention)
{
    check_marks("algorithm: kmp\npattern: aacaaaa\npi: 0 0 1 0 1 2 2\n", "other-convention 0.75");
}

TEST(the_empty_suffix_is_layout)
{
    check_marks("algorithm: z\npattern: abracadabra\nz: 11 0 0 1 0 1 0 4 0 0 1 0\n", "ok 1");
}

/* The moves are 6 6 6 6 6 6 9 9 1, and the index in T is 8, 7, … 0 symbols behind the window's end.
 */
TEST(the_good_suffixes_as_steps_in_the_text_are_a_convention)
{
    check_marks(
        "algorithm: boyer-moore\npattern: ABCXXXABC\ngood_suffix: 14 13 12 11 10 9 11 10 1\n",
        "other-convention 0.75");
    assert_told("how far the index in T moves");
}

/* mp_next of abab is −1 0 0 1 2. With a 1 at its end, the match at 7 is passed. */
TEST(a_slip_in_another_books_table_is_followed_into_the_search)
{
    check_marks("algorithm: kmp\ntext: ababcababab\npattern: abab\nmp_next: -1 0 0 1 1\nstates: 1 "
                "2 3 4 0 1 2 3 4 1 2\nshifts: 0 5\n",
                "carried-error carried-error wrong 2.75");
}

TEST(a_sorted_list_is_right_from_its_other_end)
{
    check_marks("algorithm: kmp\npattern: abababa\nborders: 1 3 5\nperiods: 7 6 4 2\n", "ok ok 2");
}

TEST(a_convention_is_charged_once_for_all_tasks)
{
    write_file("tasks.txt", "task: 1\nalgorithm: naive\ntext: abcab\npattern: ab\nshifts: 1 4\n"
                            "task: 2\nalgorithm: naive\ntext: cabcab\npattern: ab\nshifts: 2 5\n");
    assert_prints("matchtrace check tasks.txt --json | jq -c '[.submissions[0].fields[].score]'",
                  "[0.75,1]\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_slips_in_a_table_cost_half_a_point),
        cmocka_unit_test(a_wrong_place_value_and_a_slip_each_cost_once),
        cmocka_unit_test(the_true_matches_earn_as_much_as_those_of_ones_own_search),
        cmocka_unit_test(a_table_that_was_tried_earns_more_than_one_of_ones),
        cmocka_unit_test(an_unfinished_list_earns_its_share_and_no_diagnosis),
        cmocka_unit_test(a_table_that_leaves_no_search_earns_only_its_own_point),
        cmocka_unit_test(a_true_alignment_after_the_end_of_ones_own_search_is_no_slip),
        cmocka_unit_test(matches_that_stop_before_an_overlap_get_no_diagnosis),
        cmocka_unit_test(follow_through_that_costs_something_is_not_called_free),
        cmocka_unit_test(stopping_at_the_first_match_is_called_that),
        cmocka_unit_test(a_count_that_is_one_out_earns_a_quarter),
        cmocka_unit_test(indices_for_lengths_in_table_and_search_are_one_convention),
        cmocka_unit_test(horspools_table_for_last_is_a_convention),
        cmocka_unit_test(the_good_suffixes_as_places_are_a_convention),
        cmocka_unit_test(a_zero_for_the_minus_one_is_a_convention),
        cmocka_unit_test(the_empty_suffix_is_layout),
        cmocka_unit_test(the_good_suffixes_as_steps_in_the_text_are_a_convention),
        cmocka_unit_test(a_slip_in_another_books_table_is_followed_into_the_search),
        cmocka_unit_test(a_sorted_list_is_right_from_its_other_end),
        cmocka_unit_test(a_convention_is_charged_once_for_all_tasks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
