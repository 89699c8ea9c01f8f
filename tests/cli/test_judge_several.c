/* `judge` hands a program several patterns, and reads the matches of each. */
#include "support/test.h"

#include "support/shell.h"

/* Brute force over PATTERN... TEXT, which prints a line for each pattern. */
#define EACH_PATTERN(condition)                                                                    \
    "awk 'BEGIN { T = ARGV[ARGC - 1]; for (k = 1; k < ARGC - 1; k++) { P = ARGV[k]; "              \
    "for (s = 0; s < length(T); s++) if (substr(T, s + 1, length(P)) == P && " condition ") "      \
    "printf \"%d \", s; print \"\" } }'"

TEST(a_line_for_each_pattern_passes)
{
    assert_mentions("matchtrace judge aho-corasick -- " EACH_PATTERN("1"), "Correct on all 600");
}

TEST(a_missed_pattern_is_shown_with_the_others)
{
    assert_prints("matchtrace judge aho-corasick --json -- " EACH_PATTERN(
                      "k == 1") " | jq -c '.smallest | [.expected[0] == .got[0], .got[1], "
                                "(.play | split(\" -p \") | length)]'",
                  "[true,[],3]\n");
}

TEST(a_program_that_reads_its_patterns_and_names_them_passes)
{
    write_file("mine.awk", "NR == 1 { T = $0 } NR == 2 { k = $0 }\n"
                           "NR > 2 && NR <= k + 2 { for (s = length(T); s >= 0; s--)\n"
                           "    if (substr(T, s + 1, length($0)) == $0) print s, $0 }\n");
    assert_mentions("matchtrace judge aho-corasick --stdin '{text}\\n{k}\\n{pattern}\\n' -- "
                    "awk -f mine.awk",
                    "Correct on all 600");
}

/* Prints each pattern's shifts as a list, after what `name` gives, and all within two brackets. */
#define ON_ONE_LINE(open, name, close)                                                             \
    "matchtrace judge aho-corasick -- awk 'BEGIN { T = ARGV[ARGC - 1]; printf \"" open "\"; "      \
    "for (k = 1; k < ARGC - 1; k++) { P = ARGV[k]; printf \"%s%s[\", (k > 1 ? \", \" : "           \
    "\"\"), " name                                                                                 \
    "; c = 0; for (s = 0; s < length(T); s++) if (substr(T, s + 1, length(P)) == P) "              \
    "printf \"%s%d\", (c++ ? \", \" : \"\"), s; printf \"]\" } print \"" close "\" }'"

TEST(a_list_of_lists_passes)
{
    assert_mentions(ON_ONE_LINE("[", "\"\"", "]"), "Correct on all 600");
}

TEST(a_dictionary_passes_also_as_json)
{
    assert_mentions(ON_ONE_LINE("{", "\"\\\"\" P \"\\\": \"", "}"), "Correct on all 600");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_line_for_each_pattern_passes),
        cmocka_unit_test(a_missed_pattern_is_shown_with_the_others),
        cmocka_unit_test(a_program_that_reads_its_patterns_and_names_them_passes),
        cmocka_unit_test(a_list_of_lists_passes),
        cmocka_unit_test(a_dictionary_passes_also_as_json),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
