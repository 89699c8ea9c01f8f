/* A lesson's hand-out has the pictures of its slides. */
#include "support/shell.h"

#define HANDOUT "matchtrace export html --handout --lesson "

TEST(only_the_symbols_before_a_mismatch_are_marked_as_equal)
{
    write_file("marks",
               "@matchtrace-lesson 1\n@title Marks\n"
               "@example one\n    algorithm: naive\n    text: abcd\n    pattern: abxy\n"
               "@slide A test\n@figure alignment\n    row: T\n    row: P\n    test: yes\n");
    assert_mentions(HANDOUT "./marks", "<td class=\"symbols as-match\">b</td>"
                                       "<td class=\"symbols as-mismatch wrong\">x</td>"
                                       "<td class=\"symbols as-dim\">y</td>");
}

TEST(a_diagram_has_a_circle_for_each_state_and_one_more_for_that_which_accepts)
{
    write_file("diagram", "@matchtrace-lesson 1\n@title Diagram\n"
                          "@example one\n    algorithm: automaton\n    text: ab\n    pattern: ab\n"
                          "@slide States\n@figure picture\n    view: diagram\n");
    assert_prints(HANDOUT "./diagram | grep -o '<circle' | wc -l", "4\n");
}

#define SOLUTION "matchtrace export html --handout aho-corasick -p he -p she -t ushers "

/* The root, h, he, s, sh and she; two of them end a pattern. */
TEST(a_worked_solution_has_the_trie_with_no_node_in_play)
{
    assert_prints(SOLUTION "| grep -o '<circle\\|<g class=\"state as-' | sort | uniq -c | xargs",
                  "8 <circle\n");
}

TEST(a_blank_worksheet_has_no_trie)
{
    assert_prints(SOLUTION "--blank | grep -o '<circle\\|<main>'", "<main>\n");
}

TEST(no_heading_comes_twice_running)
{
    write_file("twice", "@matchtrace-lesson 1\n@title Twice\n@section Same\n@slide Same\nwords\n");
    assert_mentions(HANDOUT "./twice", "<h2>Same</h2>\n<p>words</p>");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_symbols_before_a_mismatch_are_marked_as_equal),
        cmocka_unit_test(a_diagram_has_a_circle_for_each_state_and_one_more_for_that_which_accepts),
        cmocka_unit_test(a_worked_solution_has_the_trie_with_no_node_in_play),
        cmocka_unit_test(a_blank_worksheet_has_no_trie),
        cmocka_unit_test(no_heading_comes_twice_running),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
