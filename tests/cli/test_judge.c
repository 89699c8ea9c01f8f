/* `judge`, on programs that are right or ill-behaved, and its reports. */
#include "support/test.h"

#include "support/judging.h"

TEST(right_programs_pass)
{
    assert_prints("matchtrace judge kmp --json -- ./searcher kmp",
                  "{\"status\":\"correct\",\"inputs\":600,\"fits\":null}\n");
    assert_mentions("matchtrace judge rabin-karp -- ./searcher hash", "Only the shifts");
    assert_succeeds("matchtrace judge naive --first --alphabet 01 -- ./searcher first");
    assert_mentions("matchtrace judge kmp-next -- ./mine", "each trace is a right run");
}

TEST(the_report_leads_to_the_right_run)
{
    Outcome report = shell("matchtrace judge kmp-next --table strong -- ./searcher first");
    assert_int_equal(report.status, 1);
    assert_contains(report.out, "The one at shift 1 is missing");
    assert_contains(report.out, "--first");
    assert_contains(report.out, "\n  ./searcher first a aa\n");
    assert_contains(report.out, "\n  matchtrace play kmp-next -p a -t aa --table strong\n");
    outcome_free(&report);
    assert_mentions(
        "eval \"$(matchtrace judge rabin-karp -- ./searcher hash-trusting-large | tail -n 1)\"",
        "spurious hits");
    assert_succeeds("eval \"$(matchtrace judge z --alphabet \"' \" -- false | tail -n 1)\"");
}

TEST(bad_behaviour_is_a_verdict)
{
    check_verdict("kmp", "echo found", "[\"unreadable\",null,\"a\",\"\",[],null]");
    check_verdict("kmp", "sh -c 'echo {\\\"format'", "unreadable");
    check_verdict("kmp", "sh -c 'yes 1'", "unreadable");
    assert_mentions(
        "matchtrace judge kmp -- sh -c 'printf \"\\033[2Jwhy\\n\" >&2; exit 3' | tr -d '\\033'",
        "U+001B[2Jwhy");
    assert_refuses("matchtrace judge kmp -- searcher", "write ./searcher");
    assert_refuses("matchtrace judge kmp", "COMMAND");
    assert_refuses("matchtrace judge kmp --modulus 7 -- ./mine", "no option");
}

TEST(the_line_with_the_error_is_shown_and_not_the_legend_after_it)
{
    write_file("fails", "{ seq 20; echo '==7==ERROR: Checker: overflow'; seq 20; } >&2; exit 1");
    assert_mentions("! matchtrace judge kmp -- sh fails", "says:\n  ==7==ERROR: Checker: overflow");
}

/* `cat` ends only once every process that has the pipe open is gone. */
TEST(no_process_outlives_a_hang_or_an_interrupt)
{
    write_file("hang", "[ -n \"$2\" ] && exec ./searcher kmp \"$@\"\nsleep 600 >pipe &\nwait\n");
    assert_prints("mkfifo pipe; cat pipe & matchtrace judge kmp --json -- sh hang " SUMMARY
                  "; wait",
                  "[\"timeout\",null,\"a\",\"\",[],null]");
    assert_prints("matchtrace judge kmp -- sh hang & { kill $!; cat; } <pipe; wait $!; echo $?",
                  "143\n");
}

TEST(gradescope_gets_a_score_and_the_report)
{
    assert_prints(
        "for kind in kmp kmp-restart; do matchtrace judge kmp --format gradescope -o r -- "
        "./searcher $kind; jq -cj '[.score, (.tests[0].output | test(\"play kmp\"))]' r; done",
        "[1,false][0,true]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(right_programs_pass),
        cmocka_unit_test(the_report_leads_to_the_right_run),
        cmocka_unit_test(bad_behaviour_is_a_verdict),
        cmocka_unit_test(the_line_with_the_error_is_shown_and_not_the_legend_after_it),
        cmocka_unit_test(no_process_outlives_a_hang_or_an_interrupt),
        cmocka_unit_test(gradescope_gets_a_score_and_the_report),
    };
    return cmocka_run_group_tests(tests, build_programs, NULL);
}
