/* A teacher's own lessons. */
#include "support/test.h"

#include "support/shell.h"

#define HEAD "@matchtrace-lesson 1\n@title Mine\n@example e\n    algorithm: kmp\n    pattern: aab\n"

static void check_error(const char *lesson, const char *message)
{
    write_file("mine", lesson);
    assert_refuses("matchtrace lesson ./mine", message);
}

TEST(an_error_names_the_line)
{
    check_error("@title Mine\n", "mine:1: a lesson starts with");
    check_error("@matchtrace-lesson 2\n", "mine:1: this lesson has version 2");
    check_error(HEAD "@slid A\n", "mine:6: there is no directive '@slid'. Did you mean 'slide'?");
    check_error(HEAD "@slide A\nOne\ntwo {π[9]}\n", "mine:8: 'π[9]' has no value");
    check_error(HEAD "@slide A\n@figure table\n    row: a\n    eech: b\n",
                "mine:9: there is no setting 'eech'");
    check_error(HEAD "@run A\n    modulus: 7\n", "mine:7: kmp has no option 'modulus'");
    check_error(HEAD "@slide A\n@figure by-eye\n@figure by-eye\n@figure by-eye\n",
                "mine:9: this does not fit");
}

TEST(a_gap_shows_an_answer_that_is_a_word_as_that_word)
{
    write_file("word.lesson", "@matchtrace-lesson 1\n@title Words\n"
                              "@example e\n    algorithm: fm-index\n    text: banana\n"
                              "@slide A\nIt is {bwt}, with {bwt[1..2]} after {bwt[0]}.\n");
    assert_mentions("matchtrace lesson ./word.lesson", "It is annb$aa, with nn after a.");
}

TEST(a_copy_with_another_input_is_a_right_lesson)
{
    assert_mentions("matchtrace lesson kmp --source | sed 's/pattern: ababa$/pattern: bab/' | "
                    "matchtrace lesson -",
                    "Valid shifts: 1, 3, 5, 7.");
    assert_mentions(
        "matchtrace lesson rabin-karp --source | sed 's/: 9816$/: 1234/' | matchtrace lesson -",
        "So 1234 mod 19 = 18");
}

TEST(each_lesson_opens_with_other_inputs)
{
    assert_succeeds(
        "for name in $(matchtrace lesson | cut -d ' ' -f 1); do for input in '1 1211' "
        "'12121 2121212112122' '123 3333'; do "
        "set -- $input; matchtrace lesson $name --source | "
        "sed \"s/^    pattern: .*/    pattern: $1/; s/^    text: [^\\$]*\\$/    text: $2/; "
        "/^@example/,/^$/{/alphabet/d;}\" | "
        "matchtrace lesson - >/dev/null || exit 1; done; done");
}

static void check_claim_is_dropped(const char *lesson, const char *edit, const char *claim)
{
    Outcome as_it_is = shell("matchtrace lesson %s", lesson);
    Outcome changed =
        shell("matchtrace lesson %s --source | sed '%s' | matchtrace lesson -", lesson, edit);
    assert_contains(as_it_is.out, claim);
    assert_int_equal(changed.status, 0);
    assert_lacks(changed.out, claim);
    outcome_free(&as_it_is);
    outcome_free(&changed);
}

TEST(a_copy_keeps_no_claim_that_its_input_makes_false)
{
    check_claim_is_dropped("comparison",
                           "s/rain_in_spain_again/aaaaaaaaaaaaaaaaaaa/; s/ain_a/aaaab/",
                           "most shifts fail");
    check_claim_is_dropped("comparison", "s/: aaaaab$/: baaaaa/", "each shift is tested");
    check_claim_is_dropped("comparison", "s/: aaaaaa$/: aaaaac/", "fourfold");
    check_claim_is_dropped("skipping", "s/: boyer-moore$/&\\n    good-suffix: weak/",
                           "must not try");
    check_claim_is_dropped("problem", "s/: abcd$/: abab/", "can start at any");
    check_claim_is_dropped("rabin-karp", "s/: 7777$/: 7778/", "windows match");
    check_claim_is_dropped("kmp", "s/: abab$/: aabaa/; s/: abababb$/: aabaaabaa/",
                           "That is already");
}

TEST(a_number_or_an_algorithm_leads_to_its_lesson)
{
    assert_succeeds(
        "for pair in '1 problem' '5 kmp' '9 z' 'naive problem' 'horspool skipping' "
        "'quick-search skipping' 'boyer-moore skipping'; do set -- $pair; "
        "matchtrace lesson $2 >named; matchtrace lesson $1 | cmp - named || exit 1; done");
    assert_refuses("matchtrace lesson 99", "there is no lesson '99'");
    write_file("5", HEAD "@slide My own\nWords\n");
    assert_mentions("matchtrace lesson 5", "My own");
}

TEST(an_example_takes_the_options_of_a_variant)
{
    write_file("mine", HEAD "@example weak\n    algorithm: boyer-moore\n    pattern: GGTAGGT\n"
                            "    good-suffix: weak\n@slide A\n{good_suffix}\n");
    assert_mentions("matchtrace lesson ./mine", "4, 4, 4, 4, 4, 4, 1");
    write_file("mine",
               HEAD "@example early\n    algorithm: kmp-next\n    pattern: a\n    early-stop: yes\n"
                    "@slide A\n@figure listing\n    of: kmp-next.search\n");
    assert_mentions("matchtrace lesson ./mine", "while i − j ≤ n − m");
    check_error(HEAD "@run A\n    galil: yes\n", "mine:7: kmp has no option 'galil'");
}

/* The first release took this, with not a row to spare. */
TEST(a_full_slide_with_a_chart_still_fits)
{
    write_file("mine",
               HEAD "@slide A\n@figure compare\n    chart: costs\n    algorithms: naive, kmp\n");
    assert_mentions("{ cat mine; seq 18 | sed 's/^/- point /'; } | matchtrace lesson -",
                    "point 18");
}

TEST(a_race_stops_only_where_the_lesson_speaks)
{
    write_file("mine",
               HEAD "@example long\n    algorithm: kmp\n    pattern: ab\n    text: aabab\n"
                    "@slide A\n@figure compare\n    chart: race\n    algorithms: naive, kmp\n"
                    "    show: 1\n    say: <early>\n    show: 1000\n    say: <late>\n");
    assert_prints("matchtrace lesson ./mine | grep -oE '<[a-z]+>|✓|slide [0-9]+ of' | tr -d '\\n'",
                  "slide 1 ofslide 2 of<early>slide 3 of✓✓<late>");
}

TEST(where_picks_the_rows)
{
    write_file("mine", HEAD "@slide A\n@figure table\n    row: <{x}>\n    each: x = 1..40\n"
                            "    where: x mod 7 = 0\n    most: 4\n");
    assert_prints("matchtrace lesson ./mine | grep -oE '<[0-9]+>|…' | tr -d '\\n'", "<7><14>…<35>");
    check_error(HEAD "@slide A\n@figure table\n    row: a\n    where: y\n",
                "mine:9: 'y' has no value");
}

TEST(both_languages_have_the_same_inputs_and_figures)
{
    assert_succeeds("frame() { matchtrace lesson $1 --source --lang $2 | grep -E '^(@|    "
                    "(text|pattern|modulus|at|each|where|detail|unfold):)' | "
                    "sed -E 's/^(@(title|section|slide|run)) .*/\\1/'; }; "
                    "for name in $(matchtrace lesson | cut -d ' ' -f 1); do frame $name en >en; "
                    "frame $name hu | cmp - en || exit 1; done");
}

TEST(the_curriculums_numbers_come_out)
{
    assert_mentions("matchtrace lesson rabin-karp", "q = 429496709");
    assert_mentions("matchtrace lesson rabin-karp", "981 − 9·100 = 81");
    assert_mentions("matchtrace lesson rabin-karp", "There are 4 spurious hits");
    assert_mentions("matchtrace lesson prefix-function", "s′ = s + q − π[q] = 4 + 5 − 3 = 6");
    assert_mentions("matchtrace lesson kmp", "0, 1, 2, 3, 4, 5, 3, 4, 5, 3, 4, 2, 0, 1");
    assert_mentions("matchtrace lesson problem", "31 comparisons");
}

TEST(the_example_in_the_manual_opens)
{
    assert_mentions("matchtrace lesson \"$ROOT/docs/examples/borders.lesson\"",
                    "fail = (0, 1, 0, 1, 2)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_error_names_the_line),
        cmocka_unit_test(a_gap_shows_an_answer_that_is_a_word_as_that_word),
        cmocka_unit_test(a_copy_with_another_input_is_a_right_lesson),
        cmocka_unit_test(each_lesson_opens_with_other_inputs),
        cmocka_unit_test(a_copy_keeps_no_claim_that_its_input_makes_false),
        cmocka_unit_test(a_number_or_an_algorithm_leads_to_its_lesson),

        cmocka_unit_test(an_example_takes_the_options_of_a_variant),
        cmocka_unit_test(a_full_slide_with_a_chart_still_fits),
        cmocka_unit_test(a_race_stops_only_where_the_lesson_speaks),
        cmocka_unit_test(where_picks_the_rows),
        cmocka_unit_test(both_languages_have_the_same_inputs_and_figures),
        cmocka_unit_test(the_curriculums_numbers_come_out),
        cmocka_unit_test(the_example_in_the_manual_opens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
