/* Work that may hold an answer which was not read gets no grade; the common forms are read. */
#include "support/test.h"

#include "support/shell.h"

#include <string.h>

#define KMP "algorithm: kmp\ntext: abababcabab\npattern: abab\n"
#define RIGHT_PI KMP "pi: 0 0 1 2\n"
#define WRONG KMP "pi: 0 0 1 1\nshifts: 0 2 7\n"
#define NO_SHIFTS RIGHT_PI "shifts:\n"
#define AUTOMATON "algorithm: automaton\ntext: abababa\npattern: aba\n"
#define QUICK "algorithm: quick-search\npattern: ADABABA\nalphabet: ABCD\n"
#define LONG_COMMENT "# A comment that is long enough to have been wrapped.\n"

#define FATE                                                                                       \
    "matchtrace check sheet.txt --json | jq -j '.submissions[0] | "                                \
    "if .by_hand then \"by hand\" else \"\\(.status) \\(.max_score)\" end'"

static void check_fates(const char *const *sheets, size_t count, const char *expected)
{
    for (size_t i = 0; i < count; i++) {
        write_file("sheet.txt", sheets[i]);
        Outcome fate = shell("%s", FATE);
        if (strcmp(fate.out, expected) != 0)
            fail_msg("%s is '%s', not '%s'", sheets[i], fate.out, expected);
        outcome_free(&fate);
    }
}

#define assert_all_are(expected, ...)                                                              \
    check_fates((const char *[]){__VA_ARGS__}, COUNT_OF(((const char *[]){__VA_ARGS__})), expected)

TEST(markdown_and_bullets_are_read)
{
    assert_all_are("correct 1", KMP "pi: **0 0 1 2**", KMP "**pi:** 0 0 1 2", KMP "**pi**: 0 0 1 2",
                   KMP "__pi: 0 0 1 2__", KMP "pi: *0 0 1 2*", KMP "`pi`: $0, 0, 1, 2$",
                   KMP "pi: 0 0 **1** **2**", KMP "- pi: 0 0 1 2", KMP "•\tpi: 0 0 1 2",
                   KMP "> 1. pi: 0 0 1 2\\", KMP "mp\\_next: -1 0 0 1 2",
                   KMP "shifts:\n- 0\n- 2\n- 7", "```text\n" RIGHT_PI "```\n---\n");
}

TEST(marks_that_are_symbols_of_the_input_stay)
{
    assert_all_are("correct 1", "algorithm: kmp\npattern: *a*\npi: 0 0 1",
                   "algorithm: horspool\npattern: *$_\nshift_table: *=2, $=1, _=3, other=3");
}

TEST(a_table_needs_no_colons)
{
    assert_all_are("correct 1", KMP "pi\t0 0 1 2", KMP "pi 0 0 1 2",
                   KMP "| Field | Answer |\n|---|---|\n| **pi** | 0 | 0 | 1 | 2 |",
                   KMP "pi:\nq\t1\t2\t3\t4\nP[q]\ta\tb\ta\tb\nπ[q]\t0\t0\t1\t2",
                   AUTOMATON "delta a\t1 1 3 1\ndelta b 0 2 0 2",
                   "algorithm\tkmp\npattern\tabab\npi\t0 0 1 2");
}

TEST(a_row_of_working_gives_way_to_the_line_with_a_colon)
{
    assert_all_are("correct 1", KMP "shifts 0 1 2 3 4\nshifts: 0 2 7");
}

TEST(a_page_number_does_not_cut_or_join_an_answer)
{
    assert_all_are("correct 1", KMP "pi: 0 0\nPage 1 of 2\n1 2", KMP "pi: 0 0\n- 1 -\n1 2",
                   RIGHT_PI "1. oldal");
}

TEST(shift_with_symbols_is_the_table)
{
    assert_all_are("correct 1", QUICK "shift: A=1, B=2, C=8, D=6",
                   QUICK "shift[A] = 1\nshift[B] = 2\nshift[C] = 8\nshift[D] = 6");
}

TEST(working_does_not_ask_a_question_with_an_everyday_name)
{
    assert_all_are("correct 1", RIGHT_PI "count of steps: 7\nborder: ab\norder: 1 2");
}

TEST(a_line_that_may_be_an_answer_leaves_the_grade_to_a_person)
{
    assert_all_are("by hand", RIGHT_PI "shfits: 7", NO_SHIFTS "my answer: 0 2 7",
                   NO_SHIFTS "It is at shift 7, I think.", NO_SHIFTS "There are no matches.",
                   KMP "pi: 0012", RIGHT_PI "shifts: seven", WRONG "Correction: 0 0 1 2",
                   WRONG "pi: 0 0 1 2", "My answer is 0, 2 and 7\n" NO_SHIFTS,
                   RIGHT_PI "shifts: # 0 2 7", RIGHT_PI "# They may overlap. 7\nshifts:",
                   RIGHT_PI LONG_COMMENT "It is at 7.\nshifts:", RIGHT_PI "shifts: 0 2\n\n7",
                   KMP "pi: 0 0 1 1\n# They may overlap. shifts: 0 2 7",
                   AUTOMATON "delta:\ndelta 1 1 3 1 0 2 0 2");
}

TEST(numbers_that_have_lost_their_label_do_not_pass_for_the_answer_before)
{
    assert_all_are("by hand", RIGHT_PI "# At which shifts?\n0 2 7\nshifts:",
                   AUTOMATON "delta a: 1 1 3 1\n0 2 0 2");
}

TEST(neither_a_year_nor_the_word_task_hides_an_answer)
{
    assert_all_are("by hand", NO_SHIFTS "\nin 2026 I got 0 2 7",
                   NO_SHIFTS "solution of the task 7");
}

TEST(a_heading_in_place_of_a_label_is_noticed_without_a_key)
{
    assert_all_are("by hand", RIGHT_PI "## shifts\n0 2 7");
}

TEST(an_answer_in_a_footer_is_noticed_and_a_name_there_is_not)
{
    assert_all_are("by hand", "{\\rtf1{\\footer shifts: 7}algorithm: kmp\\par text: "
                              "abababcabab\\par pattern: abab\\par shifts:}");
    assert_all_are("wrong 1", "{\\rtf1{\\footer Student: One\\par Task 2}algorithm: kmp\\par text: "
                              "abababcabab\\par pattern: abab\\par shifts:}");
}

TEST(digits_of_another_script_may_be_an_answer)
{
    assert_all_are("by hand", NO_SHIFTS "０ ２ ７");
}

TEST(a_right_sheet_is_told_of_an_answer_in_a_comment)
{
    write_file("sheet.txt", RIGHT_PI "# They may overlap. shifts: 0 2 7\n");
    assert_mentions("matchtrace check sheet.txt", "Line 5 was not read");
}

TEST(a_title_a_greeting_or_giving_up_does_not)
{
    assert_all_are("wrong 2", "Homework 3\nAnna Kiss, AB12CD, group 2\n2026. 03. 01.\n" NO_SHIFTS,
                   NO_SHIFTS "Sorry, I had no time for task 2.\nAnna (ID 1234567), 1 March 2026",
                   NO_SHIFTS "A 2. feladatban elakadtam.\nÜdvözlettel: Anna",
                   RIGHT_PI "shifts: no idea", RIGHT_PI "shifts: nem tudom",
                   RIGHT_PI "shifts: ____", RIGHT_PI "shifts: ...",
                   WRONG "# I tried 0 1 2 3 first.", WRONG "Sorry that it is 2 days late.");
}

TEST(full_marks_are_never_in_doubt)
{
    assert_all_are("correct 1", RIGHT_PI "my working: 0 1 2 3");
}

/* The worst case: every question is unanswered, and no line of a comment has its #. */
TEST(the_sheets_own_words_are_no_answers_however_they_are_wrapped)
{
    assert_prints("mkdir blank; for name in $ALGORITHMS; do for lang in en hu; do "
                  "matchtrace exercise $name --seed 1 --lang $lang >sheet.txt; "
                  "sed 's/^# //' sheet.txt >blank/$name-$lang.txt; "
                  "for width in 52 58 64 70 76 80; do "
                  "fold -s -w $width sheet.txt >blank/$name-$lang-$width.txt; done; done; done; "
                  "matchtrace check blank --json | jq -c '[.submissions[] | select(.by_hand) | "
                  ".notes[0]]'",
                  "[]\n");
}

TEST(the_student_is_told_the_line)
{
    write_file("sheet.txt", NO_SHIFTS "my answer: 0 2 7\n");
    assert_mentions("matchtrace check sheet.txt; test $? = 1",
                    "Line 6 was not read, and may hold an answer: 'my answer: 0 2 7'");
}

#define UPLOAD "in/x_11_assignsubmission_file/"
#define CHECK "matchtrace check --key out/key.json in "
#define GRADE CHECK "--gradebook grades.csv -o new.csv >report; sed -n 2p new.csv | cut -d, -f5"
#define IN_DOUBT "student: one@example.edu\n" NO_SHIFTS "my answer: 0 2 7\n"

static void hand_in(const char *work)
{
    write_file("grades.csv", "Identifier,Full name,Email address,Status,Grade,Maximum grade,"
                             "Last modified (grade),Feedback comments\n"
                             "Participant 11,Student One,one@example.edu,Submitted,,10.00,-,\n");
    assert_succeeds("rm -rf in out; mkdir -p " UPLOAD "; matchtrace exercise kmp -p abab -t "
                    "abababcabab --ask pi,shifts --roster grades.csv -o out");
    write_file(UPLOAD "work.txt", work);
}

TEST(the_gradebook_stays_blank_and_the_teacher_is_shown_the_line)
{
    hand_in(NO_SHIFTS);
    assert_prints(GRADE, "5.00\n");
    hand_in(IN_DOUBT);
    assert_prints(GRADE, "\n");
    assert_mentions("grep -A2 'by hand' report", "'my answer: 0 2 7'");
}

TEST(the_teacher_is_told_of_a_grade_that_work_in_doubt_has_already)
{
    hand_in(IN_DOUBT);
    assert_prints("sed -i 's/Submitted,,/Submitted,7.00,/' grades.csv; " GRADE, "7.00\n");
    assert_mentions("cat report", "has the grade 7.00 already");
}

TEST(junk_on_a_blank_sheet_shows_the_teacher_that_the_rest_earns_nothing)
{
    hand_in(KMP "pi:\nshifts:\n1 x 2 y 3\n");
    assert_mentions(GRADE "; grep -A1 'by hand' report", "what was read earns 0/2");
}

TEST(the_table_of_marks_has_no_score)
{
    hand_in(IN_DOUBT);
    assert_prints(CHECK "--format csv | tail -n 1 | cut -d, -f2-4", "wrong,,2\n");
}

TEST(json_says_that_its_score_is_no_grade)
{
    hand_in(IN_DOUBT);
    assert_prints(CHECK "--json | jq -c '.submissions[0] | [.by_hand, .score]'", "[true,1]\n");
}

TEST(the_feedback_says_that_there_is_no_grade)
{
    hand_in(IN_DOUBT);
    assert_mentions(CHECK "--feedback back >report; cat back/*/*", "no grade yet");
}

TEST(gradescopes_score_is_marked_as_no_grade)
{
    hand_in(IN_DOUBT);
    assert_mentions(CHECK "--format gradescope | jq 'select(.extra_data.by_hand).output'",
                    "This score is not your grade");
}

TEST(a_picture_matters_unless_the_marks_are_full)
{
    hand_in("<pre>" WRONG "</pre><img src=a>");
    assert_prints(GRADE, "\n");
    hand_in("<pre>" RIGHT_PI "shifts: 0 2 7</pre><img src=a>");
    assert_prints(GRADE, "10.00\n");
}

TEST(an_answer_in_a_second_file_is_not_set_aside)
{
    hand_in(NO_SHIFTS);
    write_file(UPLOAD "note.txt", "I was ill for 2 days.\n");
    assert_prints(GRADE, "5.00\n");
    write_file(UPLOAD "note.txt", "I forgot the last one: 0 2 7\n");
    assert_prints(GRADE, "\n");
}

TEST(an_answer_to_a_question_that_was_not_asked_may_stand_for_a_blank)
{
    hand_in(NO_SHIFTS "positions: 1 3 8\n");
    assert_prints(GRADE, "\n");
    hand_in(WRONG "positions: 1 3 8\n");
    assert_succeeds(GRADE " | grep '[0-9]'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(markdown_and_bullets_are_read),
        cmocka_unit_test(marks_that_are_symbols_of_the_input_stay),
        cmocka_unit_test(a_table_needs_no_colons),
        cmocka_unit_test(a_row_of_working_gives_way_to_the_line_with_a_colon),
        cmocka_unit_test(a_page_number_does_not_cut_or_join_an_answer),
        cmocka_unit_test(shift_with_symbols_is_the_table),
        cmocka_unit_test(working_does_not_ask_a_question_with_an_everyday_name),
        cmocka_unit_test(a_line_that_may_be_an_answer_leaves_the_grade_to_a_person),
        cmocka_unit_test(numbers_that_have_lost_their_label_do_not_pass_for_the_answer_before),
        cmocka_unit_test(neither_a_year_nor_the_word_task_hides_an_answer),
        cmocka_unit_test(a_heading_in_place_of_a_label_is_noticed_without_a_key),
        cmocka_unit_test(an_answer_in_a_footer_is_noticed_and_a_name_there_is_not),
        cmocka_unit_test(digits_of_another_script_may_be_an_answer),
        cmocka_unit_test(a_right_sheet_is_told_of_an_answer_in_a_comment),
        cmocka_unit_test(a_title_a_greeting_or_giving_up_does_not),
        cmocka_unit_test(full_marks_are_never_in_doubt),
        cmocka_unit_test(the_sheets_own_words_are_no_answers_however_they_are_wrapped),
        cmocka_unit_test(the_student_is_told_the_line),
        cmocka_unit_test(the_gradebook_stays_blank_and_the_teacher_is_shown_the_line),
        cmocka_unit_test(the_teacher_is_told_of_a_grade_that_work_in_doubt_has_already),
        cmocka_unit_test(junk_on_a_blank_sheet_shows_the_teacher_that_the_rest_earns_nothing),
        cmocka_unit_test(the_table_of_marks_has_no_score),
        cmocka_unit_test(json_says_that_its_score_is_no_grade),
        cmocka_unit_test(the_feedback_says_that_there_is_no_grade),
        cmocka_unit_test(gradescopes_score_is_marked_as_no_grade),
        cmocka_unit_test(a_picture_matters_unless_the_marks_are_full),
        cmocka_unit_test(an_answer_in_a_second_file_is_not_set_aside),
        cmocka_unit_test(an_answer_to_a_question_that_was_not_asked_may_stand_for_a_blank),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
