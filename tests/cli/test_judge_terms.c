/* `judge` takes programs as they were written, and finds the options that fit one. */
#include "support/test.h"

#include "support/judging.h"

static void check_fit(const char *options, const char *command, const char *expected)
{
    Outcome outcome = shell("matchtrace judge %s --json -- %s | jq -j '.status, \": \", "
                            "(.fits // [\"none\"] + .nearly_fits | join(\" \"))'",
                            options, command);
    assert_string_equal(outcome.out, expected);
    outcome_free(&outcome);
}

TEST(a_program_that_reads_its_input_is_told_a_command_under_which_it_passes)
{
    Outcome report = shell("matchtrace judge kmp -- ./searcher kmp-stdin >report; cat report");
    assert_contains(report.out, "\n  matchtrace judge kmp --stdin '{text}\\n{pattern}\\n' -- ");
    assert_lacks(report.out, "is missing");
    outcome_free(&report);
    assert_mentions("eval \"$(tail -n 1 report)\"", "Correct on all 600");
}

TEST(a_program_that_fits_other_terms_stays_wrong)
{
    check_fit("naive", "./searcher from-one-first",
              "wrong: judge naive --first --prints positions -- ./searcher from-one-first");
    check_fit("kmp", "./searcher kmp {text} {pattern}", "wrong: judge kmp -- ./searcher kmp");
}

TEST(inputs_that_a_task_may_rule_out_are_skipped_on_request)
{
    check_fit("naive", "./searcher crash",
              "wrong: judge naive --skip empty-text,long-pattern -- ./searcher crash");
}

TEST(no_terms_fit_a_program_with_a_bug)
{
    check_fit("kmp", "./searcher kmp-restart", "wrong: none");
    check_fit(
        "kmp", "./searcher kmp-restart-stdin",
        "wrong: none judge kmp --stdin {text}\\n{pattern}\\n -- ./searcher kmp-restart-stdin");
}

TEST(a_program_that_prints_a_table_is_given_no_text)
{
    write_file("table", "read -r word && exec ./searcher kmp-pi \"$word\"");
    check_fit("kmp", "sh table", "wrong: judge kmp --stdin {pattern}\\n --prints pi -- sh table");
}

TEST(silence_fits_no_terms)
{
    check_fit("kmp --prints borders", "true", "wrong: none");
}

TEST(the_report_repeats_the_call)
{
    assert_prints("matchtrace judge kmp --stdin '{text}\\t{pattern}' -- ./searcher "
                  "kmp-restart-stdin | grep printf | sh",
                  "0\n");
}

TEST(a_wrong_table_is_explained_as_on_a_sheet)
{
    Outcome report = shell("matchtrace judge kmp --prints pi -- ./searcher kmp-pi-table-if");
    assert_contains(report.out, "pi[4] is 0, not 1.");
    assert_contains(report.out, "falls back only once");
    assert_lacks(report.out, " off.");
    assert_contains(report.out, "\n  ./searcher kmp-pi-table-if aaab\n");
    assert_contains(report.out, "\n  matchtrace play kmp -p aaab\n");
    outcome_free(&report);
}

TEST(terms_that_cannot_work_are_refused)
{
    assert_refuses("matchtrace judge kmp --stdin '{txt} {pattern}' -- true", "{text}'?");
    assert_refuses("matchtrace judge kmp --stdin '{text}' --prints pi -- true", "has {pattern}");
    assert_refuses("matchtrace judge kmp -- echo {pattern}", "has {text}");
    assert_refuses("matchtrace judge kmp --prints shift -- true", "shifts");
    assert_refuses("matchtrace judge kmp --skip empty -- true", "empty-text");
    assert_refuses("matchtrace judge kmp --none 0 -- true", "0 is a shift");
}

TEST(a_program_that_reads_its_input_and_fits_no_terms_is_told_no_missing_shift)
{
    write_file("yes", "read -r t; read -r p; case $t in *\"$p\"*) echo YES;; *) echo NO; esac");
    Outcome report = shell("matchtrace judge kmp -- sh yes");
    assert_contains(report.out, "reads standard input");
    assert_contains(report.out,
                    "\n  matchtrace judge kmp --stdin '{text}\\n{pattern}\\n' -- sh yes\n");
    assert_lacks(report.out, "Wrong on input");
    outcome_free(&report);
}

TEST(a_program_that_never_prints_is_told_so)
{
    assert_mentions("! matchtrace judge kmp -- true", "It printed nothing");
}

TEST(positions_are_explained_as_positions)
{
    Outcome report =
        shell("matchtrace judge naive --prints positions -- ./searcher from-one-first");
    assert_contains(report.out, "The one at position 2 is missing");
    assert_lacks(report.out, "shift");
    outcome_free(&report);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_program_that_reads_its_input_is_told_a_command_under_which_it_passes),
        cmocka_unit_test(a_program_that_fits_other_terms_stays_wrong),
        cmocka_unit_test(inputs_that_a_task_may_rule_out_are_skipped_on_request),
        cmocka_unit_test(no_terms_fit_a_program_with_a_bug),
        cmocka_unit_test(a_program_that_prints_a_table_is_given_no_text),
        cmocka_unit_test(silence_fits_no_terms),
        cmocka_unit_test(the_report_repeats_the_call),
        cmocka_unit_test(a_wrong_table_is_explained_as_on_a_sheet),
        cmocka_unit_test(terms_that_cannot_work_are_refused),
        cmocka_unit_test(a_program_that_reads_its_input_and_fits_no_terms_is_told_no_missing_shift),
        cmocka_unit_test(a_program_that_never_prints_is_told_so),
        cmocka_unit_test(positions_are_explained_as_positions),
    };
    return cmocka_run_group_tests(tests, build_programs, NULL);
}
