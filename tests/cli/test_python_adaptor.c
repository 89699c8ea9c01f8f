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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_adaptor_gives_right_traces_of_searches_in_many_styles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
