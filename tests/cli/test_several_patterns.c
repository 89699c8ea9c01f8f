/* Several patterns on sheets, in traces and in exports. */
#include "support/test.h"

#include "support/shell.h"

#define CLASSIC "aho-corasick -p he -p she -p his -p hers -t ushersheshis"

/* `expected` has each field's diagnosis and score. */
static void assert_marked(const char *answers, const char *expected)
{
    write_file("input",
               "algorithm: aho-corasick\ntext: ushersheshis\npattern: he, she, his, hers\n");
    write_file("answers", answers);
    assert_prints("cat input answers >sheet.txt; matchtrace check sheet.txt --json | "
                  "jq -j '[.submissions[0].fields[] | "
                  "\"\\(.diagnosis) \\(.score)\"] | join(\", \")'",
                  expected);
}

TEST(other_layouts_of_the_links_cost_nothing)
{
    assert_marked("fail: 0 0 0 1 2 0 3 0 3\n", "null 1");
    assert_marked("fail: - 0 0 0 1 2 0 3 0 3\n", "null 1");
    assert_marked("fail: ε ε ε ε h he ε s ε s\n", "null 1");
    assert_marked("output_link: -1 -1 -1 -1 -1 2 -1 -1 -1 -1\n", "null 1");
    assert_marked("failure: 1→0, 2→0, 3→0, 4→1, 5→2, 6→0, 7→3, 8→0, 9→3\n", "null 1");
    assert_marked("states: 0 0 3 4 5 8 9 4 5 3 4 6 7\n", "null 1");
}

TEST(another_numbering_of_the_nodes_is_charged_once)
{
    assert_marked("fail: 1 1 1 1 2 3 1 4 1 4\n", "one-based 0.75");
    assert_marked("fail: 1 1 1 1 1 2 1 3 4 3\n", "one-based 0.75");
    assert_marked("fail: 0 0 0 0 0 1 0 2 3 2\nstates: 0 2 5 8 6 9 5 8 2 5 4 7\n",
                  "other-convention 0.75, other-convention 1");
}

TEST(the_matches_may_share_a_line_if_it_names_their_patterns)
{
    assert_marked("matches: he 2 6, she 1 5, his 9, hers 2\n", "null 1");
    assert_marked("matches: {'he': [2, 6], 'she': [1, 5], 'his': [9], 'hers': [2]}\n", "null 1");
    assert_marked("matches: (she,1), (he,2), (hers,2), (she,5), (he,6), (his,9)\n", "null 1");
    assert_marked("matches: 1 2 2 5 6 9\n", "null 0");
    assert_mentions("matchtrace check sheet.txt || true", "Say which pattern");
}

TEST(the_ends_of_the_matches_are_a_convention)
{
    assert_marked("matches he: 3 7\nmatches she: 3 7\nmatches his: 11\nmatches hers: 5\n",
                  "other-convention 0.75");
}

TEST(an_algorithms_own_mistake_is_named_in_a_report)
{
    assert_marked("matches he: none\nmatches she: 1 5\nmatches his: 9\nmatches hers: 2\n",
                  "output-link-not-followed 0.5");
}

TEST(a_word_that_no_node_spells_is_one_wrong_cell)
{
    assert_marked("fail: ε ε ε ε h he ε is ε s\n", "null 0.75");
    assert_mentions("matchtrace check sheet.txt || true", "no node of the trie spells your word");
}

TEST(a_word_of_other_symbols_is_reported)
{
    assert_marked("fail: 0 0 0 0 h hx 0 3 0 3\n", "null 0");
    assert_mentions("matchtrace check sheet.txt || true", "'hx' is neither a number nor a word");
}

TEST(an_empty_pattern_among_several_is_refused)
{
    assert_refuses("matchtrace solve aho-corasick -p he -p '' -t he", "empty");
}

TEST(a_pattern_file_may_have_any_line_ends_and_blank_lines_at_its_end)
{
    assert_mentions("printf 'he\\rshe\\r\\nhis\\n\\n \\n' >patterns; "
                    "matchtrace solve aho-corasick --pattern-file patterns",
                    "pattern: he, she, his\n");
}

TEST(a_trace_that_reports_the_wrong_pattern_is_wrong)
{
    assert_mentions("matchtrace trace " CLASSIC
                    " | jq '(.events[] | select(.pattern == 3)).pattern "
                    "= 2' >trace.json; matchtrace check trace.json || true",
                    "Take those of “his”. Shift 2 is reported");
}

TEST(the_trie_is_exported_with_its_links)
{
    assert_prints("matchtrace export dot " CLASSIC " | grep style= | tr -d ' ' | cut -d, -f1",
                  "4->1[style=dashed\n5->2[style=dashed\n7->3[style=dashed\n9->3[style=dashed\n"
                  "5->2[style=dotted\n");
}

/* Each transition starts where the one before it has ended, as with a full table. */
#define WITHOUT_LINKS                                                                              \
    "matchtrace trace " CLASSIC " | jq '.events |= [foreach (.[] | select(.type == \"match\" or "  \
    ".type == \"transition\")) as $e ({u: 0}; if $e.to then {u: $e.to, e: ($e + {from: .u})} "     \
    "else .e = $e end; .e)]"

TEST(a_trace_by_a_full_table_is_right)
{
    assert_mentions(WITHOUT_LINKS "' | matchtrace check -", "follows no failure links");
    assert_mentions(WITHOUT_LINKS " | .events[-2].from = 1' | matchtrace check - || true", "wrong");
}

TEST(the_result_of_a_trace_names_the_patterns)
{
    assert_prints("matchtrace trace " CLASSIC " | jq -c .result",
                  "{\"shifts\":[1,2,2,5,6,9],\"patterns\":[1,0,3,1,0,2]}\n");
}

TEST(links_beside_their_nodes_may_leave_out_those_to_the_root)
{
    assert_marked("output_link: 5→2\n", "null 1");
    assert_marked("output_link: {5: 2}\n", "null 1");
    assert_marked("output_link: she: he\n", "null 1");
    assert_marked("fail: 4→1, 7→3, 5→2, 9→3\n", "null 1");
    assert_marked("fail: 4→1, 7→3, 5→2\n", "null 0.75");
    assert_marked("fail: 1→0, 2→0, 3→0, 4→1, 5→2\n", "null 0.6");
}

TEST(none_is_right_only_where_no_node_has_a_link)
{
    assert_mentions("printf 'algorithm: aho-corasick\\npattern: ab, bc\\noutput_link: none\\n' | "
                    "matchtrace check -",
                    "correct, 1/1");
    assert_marked("output_link: none\n", "null 0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(other_layouts_of_the_links_cost_nothing),
        cmocka_unit_test(another_numbering_of_the_nodes_is_charged_once),
        cmocka_unit_test(the_matches_may_share_a_line_if_it_names_their_patterns),
        cmocka_unit_test(the_ends_of_the_matches_are_a_convention),
        cmocka_unit_test(an_algorithms_own_mistake_is_named_in_a_report),
        cmocka_unit_test(a_word_that_no_node_spells_is_one_wrong_cell),
        cmocka_unit_test(a_word_of_other_symbols_is_reported),
        cmocka_unit_test(an_empty_pattern_among_several_is_refused),
        cmocka_unit_test(a_pattern_file_may_have_any_line_ends_and_blank_lines_at_its_end),
        cmocka_unit_test(a_trace_that_reports_the_wrong_pattern_is_wrong),
        cmocka_unit_test(the_trie_is_exported_with_its_links),
        cmocka_unit_test(a_trace_by_a_full_table_is_right),
        cmocka_unit_test(the_result_of_a_trace_names_the_patterns),
        cmocka_unit_test(links_beside_their_nodes_may_leave_out_those_to_the_root),
        cmocka_unit_test(none_is_right_only_where_no_node_has_a_link),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
