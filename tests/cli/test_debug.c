/* Tasks that show another's faulty work. */
#include "support/shell.h"

#define HEAD "matchtrace-assignment: 1\nseed: secret\n"
#define SET "matchtrace exercise --assignment week.txt "

/* π is 0 1 0 1 2 2 3. Going back to 0 at the sixth symbol loses the border aa. */
#define RESET "algorithm: kmp\nkind: debug\npattern: aabaaab\nshown pi: 0 1 0 1 2 1 0\n"

/* Horspool's table has a 1, b 2; by the first places it has a 3. */
#define FIRST_PLACE                                                                                \
    "algorithm: horspool\nkind: debug\npattern: abac\n"                                            \
    "shown shift_table a: 3\nshown shift_table b: 2\nshown shift_table c: 4\n"

/* The top row of a search is all 0. */
#define TOP_ROW                                                                                    \
    "algorithm: edit-distance\nkind: debug\npattern: a\ntext: ab\n"                                \
    "shown distances 0: 0 1 2\nshown distances 1: 1 0 1\n"

#define REPORT "matchtrace check sheet.txt | tr -s ' \\n' ' '"

/* The three fields' scores, and whether it goes to the teacher. */
static void check_marks(const char *sheet, const char *marks)
{
    write_file("sheet.txt", sheet);
    assert_prints("matchtrace check sheet.txt --json | "
                  "jq -j '.submissions[0] | .fields[].score, \" \", .by_hand'",
                  marks);
}

TEST(each_of_the_three_answers_is_marked_by_itself)
{
    check_marks(RESET "first_wrong: 6\nshould_be: 2\nmistake: reset-to-zero\n", "111 false");
    check_marks(RESET "first_wrong: 7\nshould_be: 2\nmistake: reset-to-zero\n", "011 false");
    check_marks(RESET "first_wrong: 6\nshould_be: 3\nmistake: single-fallback\n", "100 false");
}

TEST(a_place_and_a_mistake_may_be_put_in_words)
{
    check_marks(RESET "First wrong: π[6]\nshould be: 2\nmistake: Reset to zero\n", "111 false");
    check_marks(RESET "first_wrong: q = 6.\nshould_be: 2\n"
                      "mistake: starting from scratch after a mismatch\n",
                "111 false");
}

TEST(several_guesses_earn_nothing_and_go_to_the_teacher)
{
    check_marks(RESET
                "first_wrong: 5 6 7\nshould_be: 1 2\nmistake: reset-to-zero single-fallback\n",
                "000 true");
}

TEST(giving_up_does_not_go_to_the_teacher)
{
    check_marks(RESET "first_wrong: 6\nshould_be: no idea\nmistake: dunno\n", "100 false");
}

TEST(a_cell_of_a_table_by_symbols_is_named_by_its_symbol)
{
    check_marks(FIRST_PLACE "first_wrong: a\nshould_be: 1\nmistake: first-occurrence\n",
                "111 false");
    check_marks(FIRST_PLACE "first_wrong: b\nshould_be: 1\nmistake: first-occurrence\n",
                "011 false");
}

TEST(a_cell_of_a_table_of_rows_has_its_row_first)
{
#define REST "should_be: 0\nmistake: top-row-counted\n"
    check_marks(TOP_ROW "first_wrong: row 0, column 1\n" REST, "111 false");
    check_marks(TOP_ROW "first_wrong: (1, 0)\n" REST, "011 false");
    check_marks(TOP_ROW "first_wrong: 1\n" REST, "011 true");
}

TEST(a_column_that_is_named_may_come_first)
{
    check_marks(TOP_ROW "first_wrong: column 1, row 0\n" REST, "111 false");
    check_marks(TOP_ROW "first_wrong: 1. oszlop, 0. sor\n" REST, "111 false");
    check_marks(TOP_ROW "first_wrong: column 0, row 1\n" REST, "011 false");
    check_marks(TOP_ROW "first_wrong: 0, index 1\n" REST, "111 false");
}

/* For 01, δ(1, 0) is 1, since 00 ends with 0. */
TEST(a_transition_has_its_state_first_even_among_digits)
{
    check_marks("algorithm: automaton\nkind: debug\npattern: 01\n"
                "shown delta 0: 1 0 1\nshown delta 1: 0 2 0\n"
                "first_wrong: δ(1, 0)\nshould_be: δ(1, 0) = 1\nmistake: reset-to-zero\n",
                "111 false");
}

TEST(the_right_value_may_follow_the_name_of_its_cell)
{
    check_marks(RESET "first_wrong: 6\nshould_be: π[6] = 2\nmistake: reset-to-zero\n", "111 false");
    check_marks(RESET "first_wrong: 6\nshould_be: it is 2, as π[2] = 1\n", "100 true");
    check_marks(FIRST_PLACE "first_wrong: a\nshould_be: a: 1\nmistake: first-occurrence\n",
                "111 false");
}

/* Each match of aa but the first overlaps the one before. */
TEST(shown_work_may_be_wrapped_by_a_page)
{
    check_marks("algorithm: naive\nkind: debug\npattern: aa\n"
                "text: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\n"
                "shown shifts: 0 2 4 6 8 10 12 14 16 18 20 22 24\n26 28\n"
                "first_wrong: 1\nshould_be: 1\nmistake: overlap-missed\n",
                "111 false");
}

TEST(a_wrong_answer_is_told_the_right_one_and_why)
{
    write_file("sheet.txt", RESET "first_wrong: 7\nshould_be: 3\nmistake: single-fallback\n");
    assert_mentions(REPORT, "The first wrong cell is at 6.");
    assert_mentions(REPORT, "The right value there is 2.");
    assert_mentions(REPORT, "π[6] = 2");
}

TEST(hints_keep_the_answers_back)
{
    write_file("sheet.txt", RESET "first_wrong: 7\nshould_be: 3\nmistake: single-fallback\n");
    assert_prints("matchtrace check sheet.txt --hints | grep -c '[26]\\|scratch' || true", "0\n");
}

TEST(work_that_no_named_mistake_gives_is_refused)
{
    write_file("sheet.txt",
               "algorithm: kmp\nkind: debug\npattern: aab\nshown pi: 0 1 0\nmistake:\n");
    assert_mentions("matchtrace check sheet.txt 2>&1 || true", "has no mistake");
    write_file("sheet.txt",
               "algorithm: kmp\nkind: debug\npattern: aab\nshown pi: 7 7 7\nmistake:\n");
    assert_mentions("matchtrace check sheet.txt 2>&1 || true", "none of the named mistakes");
}

TEST(a_teacher_chooses_the_input_and_the_mistake)
{
    write_file("week.txt", HEAD "task: horspool\nkind: debug\npattern: abac\n"
                                "mistake: first-occurrence\n");
    write_file("class.csv", "id\nAB12CD\n");
    assert_prints(SET "--roster class.csv -o out --force >log 2>&1; jq -c .students[0].answers "
                      "out/key.json",
                  "{\"first_wrong\":\"a\",\"should_be\":1,\"mistake\":\"first-occurrence\"}\n");
    assert_mentions(
        "sed 's/^first_wrong: /&a/; s/^should_be: /&1/; s/^mistake: /&first-occurrence/' "
        "out/sheets/AB12CD.txt >sheet.txt; matchtrace check sheet.txt --key out/key.json",
        "correct, 3/3");
}

TEST(a_mistake_that_cannot_show_is_refused)
{
    write_file("week.txt", HEAD "task: kmp\nkind: debug\npattern: abc\nmistake: reset-to-zero\n");
    assert_refuses(SET, "week.txt:3: that mistake does not show");
    write_file("week.txt", HEAD "task: kmp\nkind: debug\nmistake: wrong-symbol\n");
    assert_refuses(SET, "no mistake 'wrong-symbol' can be made here");
}

TEST(on_paper_only_the_solutions_have_the_mistake_ticked)
{
    write_file("week.txt", HEAD "task: kmp\nkind: debug\nmistake: single-fallback\n");
    assert_prints(SET
                  "--paper -o out --force >log; grep -o '☒[^<]*' out/exam.html out/solutions.html",
                  "out/solutions.html:☒ falling back only once\n");
}

TEST(a_task_after_a_written_one_is_reported_under_its_own_algorithm)
{
    write_file("week.txt", HEAD "task: written\nnote: Why?\ntask: z\nkind: debug\ntask: kmp\n");
    write_file("sheet.txt", "student: A\ntask: 2\nmistake:\ntask: 3\npi:\n");
    assert_prints(SET
                  "--paper -o out --force >log; matchtrace check sheet.txt --key out/key.json | "
                  "grep -o 'Task [0-9], [A-Z]'",
                  "Task 2, Z\nTask 3, K\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_of_the_three_answers_is_marked_by_itself),
        cmocka_unit_test(a_place_and_a_mistake_may_be_put_in_words),
        cmocka_unit_test(several_guesses_earn_nothing_and_go_to_the_teacher),
        cmocka_unit_test(giving_up_does_not_go_to_the_teacher),
        cmocka_unit_test(a_cell_of_a_table_by_symbols_is_named_by_its_symbol),
        cmocka_unit_test(a_cell_of_a_table_of_rows_has_its_row_first),
        cmocka_unit_test(a_column_that_is_named_may_come_first),
        cmocka_unit_test(a_transition_has_its_state_first_even_among_digits),
        cmocka_unit_test(the_right_value_may_follow_the_name_of_its_cell),
        cmocka_unit_test(shown_work_may_be_wrapped_by_a_page),
        cmocka_unit_test(a_wrong_answer_is_told_the_right_one_and_why),
        cmocka_unit_test(hints_keep_the_answers_back),
        cmocka_unit_test(work_that_no_named_mistake_gives_is_refused),
        cmocka_unit_test(a_teacher_chooses_the_input_and_the_mistake),
        cmocka_unit_test(a_mistake_that_cannot_show_is_refused),
        cmocka_unit_test(on_paper_only_the_solutions_have_the_mistake_ticked),
        cmocka_unit_test(a_task_after_a_written_one_is_reported_under_its_own_algorithm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
