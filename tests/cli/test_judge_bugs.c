/* `judge` finds a bug, shows it on a smallest input, and names it. */
#include "support/test.h"

#include "support/judging.h"

TEST(a_failure_is_shrunk_to_the_smallest_input)
{
    check_verdict("kmp", "./searcher kmp-restart",
                  "[\"wrong\",\"overlap-missed\",\"aa\",\"aaa\",[0,1],[0]]");
    check_verdict("kmp", "./searcher kmp-reset", "[\"wrong\",\"reset-to-zero\",\"aab\",\"aaab\"");
    check_verdict("naive", "./searcher from-one", "[\"wrong\",\"one-based\",\"a\",\"a\",[0],[1]]");
    check_verdict("naive", "./searcher crash", "[\"crash\",null,\"aa\",\"\",[],null]");
    check_verdict("naive --alphabet őx", "./searcher short", "[\"wrong\",null,\"ő\",\"ő\",[0],[]]");
}

TEST(each_mistake_is_found_and_named)
{
    check_verdict("kmp", "./searcher kmp-search-if", "single-fallback");
    check_verdict("kmp", "./searcher kmp-table-if", "single-fallback");
    check_verdict("rabin-karp", "./searcher hash-signed", "negative-remainder");
    check_verdict("rabin-karp", "./searcher hash-trusting", "spurious-as-match");
    check_verdict("rabin-karp", "./searcher hash-trusting-large", "spurious-as-match");
}

TEST(a_wrong_table_is_caught_although_the_search_stops_at_the_first_match)
{
    check_verdict("kmp --first", "./searcher kmp-table-if-first", "single-fallback");
}

TEST(a_check_that_skips_a_symbol_is_caught)
{
    check_verdict("rabin-karp", "./searcher hash-hasty", "[],[0]]");
}

TEST(a_table_with_the_last_symbol_is_named_whether_it_skips_too_far_or_stands_still)
{
    check_verdict("horspool --first", "./searcher horspool-whole-or-m-first",
                  "[\"wrong\",\"last-symbol-counted\",\"aa\",\"baa\"");
    check_verdict("horspool --first", "./searcher horspool-whole-first",
                  "[\"timeout\",\"last-symbol-counted\"");
}

/* On its smallest input, P = aa and T = aaa, this one cannot be told from missing overlaps. */
TEST(no_mistake_is_named_that_other_inputs_contradict)
{
    write_file("odd", "[ \"$1 $2\" = 'aa aaa' ] && exec echo 0\n"
                      "[ \"$1 $2\" = 'aa aaaa' ] || ./searcher kmp \"$@\"\n");
    check_verdict("kmp", "sh odd", "[\"wrong\",null,\"aa\",\"aaa\",[0,1],[0]]");
}

TEST(brute_force_is_not_kmp)
{
    write_file("brute", "matchtrace trace naive -p \"$1\" -t \"$2\" | sed 1s/naive/kmp/");
    Outcome report = shell("matchtrace judge kmp -- sh brute | tr '\\n' ' '");
    assert_contains(report.out, "The matches are right.");
    assert_contains(report.out, "brute force");
    outcome_free(&report);
    check_verdict("naive", "./mine", "[\"wrong\",null,\"a\",\"\"");
}

TEST(a_trace_that_leaves_out_the_last_window_does_not_count_from_one)
{
    write_file("short", "matchtrace trace naive -p \"$1\" -t \"$2\" | jq '.events = []'");
    check_verdict("naive", "sh short", "[\"wrong\",null,\"a\",\"a\",[0],[]]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failure_is_shrunk_to_the_smallest_input),
        cmocka_unit_test(each_mistake_is_found_and_named),
        cmocka_unit_test(a_wrong_table_is_caught_although_the_search_stops_at_the_first_match),
        cmocka_unit_test(a_check_that_skips_a_symbol_is_caught),
        cmocka_unit_test(
            a_table_with_the_last_symbol_is_named_whether_it_skips_too_far_or_stands_still),
        cmocka_unit_test(no_mistake_is_named_that_other_inputs_contradict),
        cmocka_unit_test(brute_force_is_not_kmp),
        cmocka_unit_test(a_trace_that_leaves_out_the_last_window_does_not_count_from_one),
    };
    return cmocka_run_group_tests(tests, build_programs, NULL);
}
