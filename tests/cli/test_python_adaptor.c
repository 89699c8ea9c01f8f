/* docs/examples/trace_search.py, which traces a search that is written in Python. */
#include "support/test.h"

#include "support/judging.h"

#define ADAPTOR "\"$ROOT/docs/examples/trace_search.py\""

TEST(the_adaptor_gives_right_traces_of_searches_in_many_styles)
{
    assert_prints(
        "mkdir styles && cd styles && python3 -B " PROGRAMS "/styles.py " ADAPTOR
        " && matchtrace check . --json | jq -cj '[.submissions[].status] | [length, unique]'",
        "[275,[\"correct\"]]");
    assert_mentions("python3 " ADAPTOR " kmp " PROGRAMS "/styles.py:naive__past_the_end aab aaab | "
                    "matchtrace check - | grep -c wrong",
                    "1");
}

#define METHOD                                                                                     \
    "class Solution:\n"                                                                            \
    "    def table(self, s: str) -> List[int]: pass\n"                                             \
    "    def strStr(self, haystack, needle): return haystack.find(needle)\n"

TEST(the_adaptor_finds_a_method_of_a_class)
{
    write_file("mine.py", METHOD);
    assert_prints("for name in '' :strStr :Solution.strStr; do python3 " ADAPTOR
                  " automaton mine.py$name ab ccab; done",
                  "2\n2\n2\n");
}

TEST(the_adaptor_lists_the_functions_if_it_cannot_tell_which_is_meant)
{
    write_file("mine.py", METHOD);
    assert_mentions("! python3 " ADAPTOR " kmp mine.py:find ab ccab 2>&1",
                    "The functions: Solution.strStr, Solution.table");
}

TEST(the_adaptor_goes_by_the_name_of_the_first_parameter)
{
    write_file("mine.py", "def kmp(pat, txt): return txt.find(pat)\n");
    assert_prints("python3 " ADAPTOR " automaton mine.py ab ccab", "2\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_adaptor_gives_right_traces_of_searches_in_many_styles),
        cmocka_unit_test(the_adaptor_finds_a_method_of_a_class),
        cmocka_unit_test(the_adaptor_lists_the_functions_if_it_cannot_tell_which_is_meant),
        cmocka_unit_test(the_adaptor_goes_by_the_name_of_the_first_parameter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
