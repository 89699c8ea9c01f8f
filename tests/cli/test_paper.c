/* An exam on paper. How it prints is tested in tests/exports/test_exam.py. */
#include "support/shell.h"

#define HEAD "matchtrace-assignment: 1\nseed: secret\n"
#define PAPER "matchtrace exercise --assignment exam.txt --paper -o out "
#define WRITTEN "task: written\npoints: 3\nnote: Why is it linear?\nsolution: By the potential.\n"

/* The textbook's example, whose π is 0 0 1 2 3 0 1. */
#define KMP "task: kmp\npattern: ababaca\ntext: bacbababacab\nask: pi, shifts\npoints: 5\n"

/* The page's text, with a bar after each cell and a line for each row. */
#define TEXT_OF(file) "sed '1,/<body/d; s/<\\/t[dh]>/|/g; s/<[^>]*>//g' out/" file

static void start(const char *assignment)
{
    assert_succeeds("rm -rf ./*");
    write_file("exam.txt", assignment);
}

TEST(the_solutions_have_the_answers)
{
    start(HEAD KMP WRITTEN);
    assert_prints(PAPER
                  ">log; " TEXT_OF("solutions.html") " | grep -m3 '^π|\\|shifts:|\\|potential'",
                  "π|0|0|1|2|3|0|1|\nThe valid shifts:|4|\nBy the potential.\n");
}

TEST(the_exam_has_empty_places_for_them)
{
    start(HEAD KMP WRITTEN);
    assert_prints(PAPER ">log; " TEXT_OF("exam.html") " | grep '^π|\\|shifts:|\\|potential'",
                  "π||||||||\nThe valid shifts:||\n");
}

TEST(the_points_add_up_with_those_of_written_tasks)
{
    start(HEAD KMP WRITTEN);
    assert_mentions(PAPER "; " TEXT_OF("exam.html"), "Points|5|3|8|");
}

TEST(a_written_task_has_the_lines_that_it_asks_for)
{
    start(HEAD KMP WRITTEN "lines: 11\n");
    assert_prints(PAPER ">log; grep -c '^<tr><td></td></tr>' out/exam.html", "11\n");
}

TEST(versions_differ_and_stay_when_more_are_made)
{
    start(HEAD "task: kmp\n");
    assert_prints(PAPER "--versions 2 >log; jq '.students[].text' out/key.json >two; " PAPER
                        "--versions 28 --force >log; jq '.students[:2][].text' out/key.json | "
                        "cmp - two && jq -c '[.students[0, 25, 27].student, "
                        "([.students[].text] | unique | length)]' out/key.json",
                  "[\"A\",\"Z\",\"AB\",28]\n");
}

TEST(a_roster_gives_each_student_a_paper_with_their_name)
{
    start(HEAD "task: kmp\n");
    write_file("class.csv", "Name,Neptun\nStudent One,AB12CD\nStudent Two,EF34GH\n");
    assert_prints(PAPER "--roster class.csv >log; ls out; grep -o 'Student [^<]*' out/exam.html",
                  "exam.html\nkey.json\nsolutions.html\n"
                  "Student One · AB12CD\nStudent Two · EF34GH\n");
}

TEST(answers_that_are_typed_up_go_by_the_papers_numbers)
{
    start(HEAD WRITTEN KMP "task: naive\npattern: ab\ntext: abab\nask: shifts\n");
    write_file("typed",
               "student: A\ntask: 2\npi: 0 0 1 2 3 0 1\nshifts: 4\ntask: 3\nshifts: 0 2\n");
    assert_prints(PAPER ">log; matchtrace check --key out/key.json typed --json | "
                        "jq -c '.submissions[0] | [.status, .score]'",
                  "[\"correct\",6]\n");
}

TEST(an_exam_that_is_there_is_not_replaced_unasked)
{
    start(HEAD KMP);
    assert_refuses("mkdir out; echo mine >out/exam.html; " PAPER,
                   "out/exam.html: this file exists");
    assert_prints("ls -A out; cat out/exam.html", "exam.html\nmine\n");
}

static void check_fault(const char *assignment, const char *command, const char *message)
{
    start(assignment);
    assert_refuses(command, message);
}

TEST(a_task_that_does_not_suit_its_medium_is_refused_with_its_line)
{
    check_fault(HEAD "task: kmp\n" WRITTEN, "matchtrace exercise --assignment exam.txt",
                "exam.txt:4: a written task is for an exam on paper");
    check_fault(HEAD "task: kmp\nask: events\n", PAPER, "exam.txt:4: a trace");
}

TEST(a_fault_in_a_written_task_is_named_with_its_line)
{
    check_fault(HEAD "task: written\n", PAPER, "exam.txt:3: a written task needs its question");
    check_fault(HEAD WRITTEN "lines: 0\n", PAPER, "exam.txt:7: 'lines' has to be");
    check_fault(HEAD WRITTEN "pattern: a\n", PAPER, "exam.txt:7: 'pattern' does not go with");
    check_fault(HEAD "task: z\nlines: 3\n", PAPER, "exam.txt:4: 'lines' goes only with");
    check_fault(HEAD WRITTEN, PAPER, "every task is a written one");
}

TEST(flags_that_contradict_each_other_are_refused)
{
    check_fault(HEAD KMP, PAPER "--versions 2 --roster x", "--versions");
    check_fault(HEAD KMP, PAPER "--student x", "--paper");
    check_fault(HEAD KMP, "matchtrace exercise --assignment exam.txt --versions 2",
                "needs --paper");
    check_fault(HEAD KMP, "matchtrace exercise --assignment exam.txt --paper", "give -o DIR");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_solutions_have_the_answers),
        cmocka_unit_test(the_exam_has_empty_places_for_them),
        cmocka_unit_test(the_points_add_up_with_those_of_written_tasks),
        cmocka_unit_test(a_written_task_has_the_lines_that_it_asks_for),
        cmocka_unit_test(versions_differ_and_stay_when_more_are_made),
        cmocka_unit_test(a_roster_gives_each_student_a_paper_with_their_name),
        cmocka_unit_test(answers_that_are_typed_up_go_by_the_papers_numbers),
        cmocka_unit_test(an_exam_that_is_there_is_not_replaced_unasked),
        cmocka_unit_test(a_task_that_does_not_suit_its_medium_is_refused_with_its_line),
        cmocka_unit_test(a_fault_in_a_written_task_is_named_with_its_line),
        cmocka_unit_test(flags_that_contradict_each_other_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
