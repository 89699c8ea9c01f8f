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

TEST(a_title_a_greeting_or_giving_up_does_not)
{
    assert_all_are("wrong 2", "Homework 3\nAnna Kiss, AB12CD, group 2\n2026. 03. 01.\n" NO_SHIFTS,
                   NO_SHIFTS "Sorry, I had no time for task 2.\nAnna (ID 1234567), 1 March 2026",
                   NO_SHIFTS "A 2. feladat nem ment.\nÜdvözlettel: Anna",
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
    assert_prints("mkdir blank; for name in naive rabin-karp automaton kmp kmp-next quick-search "
                  "horspool boyer-moore z; do for lang in en hu; do "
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
        cmocka_unit_test(a_title_a_greeting_or_giving_up_does_not),
        cmocka_unit_test(full_marks_are_never_in_doubt),
        cmocka_unit_test(the_sheets_own_words_are_no_answers_however_they_are_wrapped),
        cmocka_unit_test(the_student_is_told_the_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
