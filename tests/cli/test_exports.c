/* The exports as text. `make test-exports` gives them to the programs that read them. */
#include "support/test.h"

#include "support/shell.h"

TEST(markdown_has_the_paper_layout_of_the_search)
{
    assert_mentions("matchtrace export markdown kmp -p aab -t aaab",
                    "| **T** | `a` | `a` | `a` | `b` |\n"
                    "|  | <ins>`a`</ins> | <ins>`a`</ins> | <del>`b`</del> |  |\n"
                    "| s = 1 |  | (`a`) | <ins>`a`</ins> | <ins>`b`</ins> |\n");
}

TEST(markdown_has_the_paper_layouts_of_the_tables)
{
    assert_mentions("matchtrace export markdown quick-search -p aba",
                    "| **at first** | 4 | 4 | 4 |\n| `a` | 3 |  |  |\n| `b` |  | 2 |  |\n| `a` | 1 "
                    "|  |  |\n| **shift** | 1 | 2 | 4 |\n");
    assert_mentions("matchtrace export markdown kmp-next -p aab",
                    "| 0 | 1 | 0 |  | <ins>`a`</ins> |  |\n| 1 | 2 | 1 |  |  | <del>`a`</del> |\n"
                    "| 0 | 2 | 1 |  |  | <del>`a`</del> |\n| 0 | 3 | 0 |  |  |  |\n");
}

TEST(a_blank_worksheet_has_no_answers)
{
    assert_mentions("matchtrace export markdown kmp --blank", "| **π** |  |  |  |  |");
    assert_prints("for name in kmp kmp-next rabin-karp boyer-moore; do matchtrace export markdown "
                  "$name --blank; done | "
                  "grep -cE '<ins>|<del>|true hit|s = [0-9]|= \\{?[0-9]+\\}?$' || true",
                  "0\n");
}

TEST(a_trace_exports_as_its_run_does)
{
    assert_succeeds(
        "for format in text html markdown latex dot moodle; do matchtrace export $format automaton "
        ">live; "
        "matchtrace export $format \"$ROOT/traces/automaton.json\" | cmp - live || exit 1; done");
}

TEST(moodle_has_a_gap_for_each_cell_and_a_bank_of_different_variants)
{
    assert_prints("matchtrace export moodle kmp -p abab --ask pi | grep -o '{[^}]*}' | tr -d '\\n'",
                  "{1:NUMERICAL:=0:0~%0%999:0}{1:NUMERICAL:=0:0~%0%999:0}{50:NUMERICAL:=1:0~%0%999:"
                  "0}{50:NUMERICAL:=2:0~%0%999:0}");
    assert_prints("matchtrace export moodle z --seed 1 --count 25 | grep -A 1 '^<p>T,' | paste - - "
                  "- | sort -u | grep -c T",
                  "25\n");
}

TEST(each_lesson_stays_under_2_mb)
{
    assert_succeeds("for name in $(matchtrace lesson | cut -d ' ' -f 1); do "
                    "matchtrace export html --lesson $name --lang hu -o page && test $(wc -c "
                    "<page) -lt 2000000 || exit 1; done");
}

TEST(a_worksheet_follows_the_variant_and_the_origin)
{
    assert_mentions("matchtrace export markdown kmp-next -p aab --table strong",
                    "| 0 | 2 | 1 |  |  | <del>`a`</del> |\n| 0 | 3 | 0 |  |  |  |\n\n");
    assert_mentions("matchtrace export markdown kmp-next -p aab --table strong",
                    "| **strong** | −1 | −1 | 1 | 0 |");
    assert_mentions("matchtrace export markdown naive -p aab -t abb --right-to-left",
                    "|  |  | <del>`a`</del> | <ins>`b`</ins> |");
    assert_mentions("matchtrace export markdown kmp -p ab -t aab --from 0",
                    "P\\[0..i\\] that is also its suffix.\n\n|  | 0 | 1 |\n");
    assert_mentions("matchtrace export markdown kmp -p ab -t aab --from 0", "|  | 0 | 1 | 2 |\n");
}

#define HANDOUT "matchtrace export html --handout "

TEST(a_handout_has_each_explanation_once_as_text_and_tables)
{
    assert_prints(HANDOUT "--lesson kmp | grep -c 'The pattern jumps q − π\\[q\\] = 3 places'",
                  "1\n");
    assert_mentions(HANDOUT "--lesson kmp", "<strong>q ← π[q]</strong>");
    assert_mentions(HANDOUT "--lesson kmp", "rowspan=\"2\">If the next symbol fits");
    assert_mentions(HANDOUT "--lesson rabin-karp",
                    "<td>4</td><td>157</td><td>1</td><td>a hit, but spurious</td>");
    assert_mentions(HANDOUT "--lesson kmp",
                    "<td>s = 2</td><td></td><td></td><td><ins><code>a</code></ins></td>");
    assert_succeeds(
        "for name in $(matchtrace lesson | cut -d ' ' -f 1); do for lang in en hu; do " HANDOUT
        "--lesson $name --lang $lang -o page || exit 1; ! grep '<script' page || exit 1; done; "
        "done");
}

TEST(to_is_a_keyword_only_in_a_counting_loop)
{
    assert_mentions("matchtrace export html kmp", "\"b\",{},\"to\"");
    assert_mentions("matchtrace export html aho-corasick", "add a child by a to u");
}

TEST(a_handout_has_only_the_final_state_of_a_slide)
{
    write_file(
        "mine",
        "@matchtrace-lesson 1\n@title <b>\n@slide A\nstays\n@pause\ngoes\n@instead\ncomes\n");
    assert_mentions(
        HANDOUT "--lesson ./mine",
        "<h1>&#60;b&#62;</h1>\n</section>\n<section>\n<h3>A</h3>\n<p>stays</p>\n<p>comes</p>\n");
}

TEST(a_blank_handout_has_no_solutions_not_even_a_runs_table)
{
    assert_mentions(HANDOUT "--lesson kmp", "0, 1, 2, 3, 4, 5, 3, 4, 5");
    assert_prints(
        HANDOUT "--lesson kmp --blank | grep -cE '0, 1, 2, 3, 4, 5, 3|<ins><code>' || true", "0\n");
    assert_mentions(HANDOUT "--lesson kmp", "<th>π</th><td>0</td>");
    assert_prints(HANDOUT "--lesson kmp --blank | grep -c '<th>π</th><td>0' || true", "0\n");
    assert_mentions(HANDOUT "kmp -p abab --blank",
                    "<th>π</th><td></td><td></td><td></td><td></td></tr>");
}

TEST(a_hungarian_worksheet_has_no_english_field_names)
{
    assert_mentions("matchtrace export markdown kmp --ask comparisons --lang hu",
                    "Az érvényes eltolások: {2}");
    assert_prints("matchtrace export markdown kmp --ask comparisons --lang hu | grep -cE "
                  "'shifts|comparisons' || true",
                  "0\n");
}

TEST(a_flag_that_a_format_ignores_is_refused)
{
    assert_refuses("matchtrace export latex --lesson kmp", "--lesson does not go with 'latex'");
    assert_refuses("matchtrace export html kmp --blank", "--blank does not go with 'html'");
    assert_refuses(HANDOUT "kmp --detail fine", "--detail does not go with '--handout'");
    assert_refuses(HANDOUT "--lesson kmp --ask pi", "--ask does not go with '--lesson'");
    assert_refuses("matchtrace export moodle kmp --count 2", "--seed");
    assert_refuses("matchtrace export text \"$ROOT/traces/kmp.json\" -p a",
                   "--pattern does not go with");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(markdown_has_the_paper_layout_of_the_search),
        cmocka_unit_test(markdown_has_the_paper_layouts_of_the_tables),
        cmocka_unit_test(a_blank_worksheet_has_no_answers),
        cmocka_unit_test(a_trace_exports_as_its_run_does),
        cmocka_unit_test(moodle_has_a_gap_for_each_cell_and_a_bank_of_different_variants),
        cmocka_unit_test(each_lesson_stays_under_2_mb),
        cmocka_unit_test(a_handout_has_each_explanation_once_as_text_and_tables),
        cmocka_unit_test(to_is_a_keyword_only_in_a_counting_loop),
        cmocka_unit_test(a_handout_has_only_the_final_state_of_a_slide),
        cmocka_unit_test(a_blank_handout_has_no_solutions_not_even_a_runs_table),
        cmocka_unit_test(a_hungarian_worksheet_has_no_english_field_names),
        cmocka_unit_test(a_worksheet_follows_the_variant_and_the_origin),
        cmocka_unit_test(a_flag_that_a_format_ignores_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
