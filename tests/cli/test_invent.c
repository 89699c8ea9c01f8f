/* Tasks that ask for an input. Expected values follow from the definitions. */
#include "support/shell.h"

#include <stdio.h>

#define HEAD "matchtrace-assignment: 1\nseed: secret\n"
#define SET "matchtrace exercise --assignment week.txt "
#define PI "algorithm: kmp\nkind: invent\nwanted pi: 0 0 1 2 0 1\n"
#define COSTLY "algorithm: naive\nkind: invent\npattern: aab\nwanted: n = 8 and comparisons ≥ 18\n"
#define SCORE "matchtrace check sheet.txt --json | jq -r '.submissions[0] | .score, .by_hand'"
#define REPORT "matchtrace check sheet.txt | tr -s ' \\n' ' '"

static void check_score(const char *sheet, const char *score_and_doubt)
{
    write_file("sheet.txt", sheet);
    assert_prints(SCORE, score_and_doubt);
}

TEST(every_pattern_with_that_table_is_right)
{
    check_score(PI "pattern: ababca\n", "1\nfalse\n");
    check_score(PI "pattern: xyxyyx\n", "1\nfalse\n");
    check_score(PI "pattern: őűőű😀ő\n", "1\nfalse\n");
}

TEST(a_pattern_that_only_starts_or_ends_so_is_wrong)
{
    check_score(PI "pattern: ababcab\n", "0\nfalse\n");
    check_score(PI "pattern: ababc\n", "0\nfalse\n");
}

TEST(a_word_may_be_typed_as_a_phone_or_a_person_does)
{
    check_score(PI "Pattern: Ababca\n", "1\nfalse\n");
    check_score(PI "pattern: “a b a b c a” # I think\n", "1\nfalse\n");
    check_score(PI "pattern:\nababca\n", "1\nfalse\n");
    check_score(PI "pattern: \"ababca\n", "1\nfalse\n");
}

TEST(a_name_a_full_stop_or_a_remark_is_no_part_of_the_word)
{
    check_score(PI "pattern: P = ababca\n", "1\nfalse\n");
    check_score(PI "pattern: ababca.\n", "1\nfalse\n");
    check_score(PI "pattern: \"Ababca. \"\n", "1\nfalse\n");
    check_score(PI "pattern: P=ababca (6 letters)\n", "1\nfalse\n");
    check_score(PI "pattern: [a, b, a, b, c, a]\n", "1\nfalse\n");
}

TEST(punctuation_may_still_be_a_symbol)
{
    check_score(PI "pattern: a=a=.a\n", "1\nfalse\n");
    check_score(PI "pattern: . , . , ; .  # dots\n", "1\nfalse\n");
}

TEST(patterns_may_be_listed_as_a_set_or_a_sentence)
{
#define TRIE "algorithm: aho-corasick\nkind: invent\nwanted fail: 0 0 0 0 1 2\n"
    check_score(TRIE "pattern: {he, she}\n", "1\nfalse\n");
    check_score(TRIE "pattern: he she\n", "1\nfalse\n");
    check_score(TRIE "pattern: he; she\n", "1\nfalse\n");
    check_score(TRIE "pattern: He and she.\n", "1\nfalse\n");
    check_score(TRIE "pattern: he, she, x\n", "0\nfalse\n");
    check_score(TRIE "pattern: I would take he, she\n", "0\ntrue\n");
}

TEST(a_right_word_among_others_goes_to_the_teacher)
{
    check_score(PI "pattern: my answer is ababca\n", "0\ntrue\n");
    check_score(PI "pattern: aaaaaa or ababca\n", "0\ntrue\n");
    check_score(PI "pattern: aaaaaa or ababab\n", "0\nfalse\n");
}

TEST(feedback_is_about_the_word_that_was_meant)
{
    write_file("sheet.txt", PI "pattern: P = a a b a a b.\n");
    assert_mentions(REPORT, "'aabaab': pi is 0 1 0 1 2 3,");
}

TEST(two_answers_or_one_out_of_place_go_to_the_teacher)
{
    check_score(PI "pattern: aaaaaa\npattern: ababca\n", "0\ntrue\n");
    check_score(PI "pattern:\n\nmy answer is ababca\n", "0\ntrue\n");
    check_score(PI "pattern:\n", "0\nfalse\n");
}

TEST(a_wrong_pattern_is_shown_its_own_table)
{
    write_file("sheet.txt", PI "pattern: aabaab\n");
    assert_mentions(REPORT, "pi is 0 1 0 1 2 3, and 0 0 1 2 0 1 is wanted");
}

/* Six shifts of three comparisons each; a b in the last window but one saves one. */
TEST(a_wrong_text_is_shown_the_part_of_the_formula_that_fails)
{
    check_score(COSTLY "text: aaaaaaaa\n", "1\nfalse\n");
    write_file("sheet.txt", COSTLY "text: aaaaaaba\n");
    assert_mentions(REPORT,
                    "'aaaaaaba': comparisons ≥ 18 is wanted, but comparisons = 17. To watch");
}

TEST(the_way_to_watch_it_runs_that_text_and_nothing_else)
{
    write_file("sheet.txt", COSTLY "text: a'; touch hacked; $(touch hacked)\n");
    assert_prints("matchtrace check sheet.txt --json | jq -r '.submissions[0].fields[0].command' | "
                  "sed 's/ play / solve --json /' | sh | jq -r .text; ls",
                  "a'; touch hacked; $(touch hacked)\nsheet.txt\n");
}

TEST(a_students_controls_do_not_reach_the_terminal)
{
    write_file("sheet.txt", COSTLY "text: \"a\\u001b[2Jb\"\n");
    assert_prints("matchtrace check sheet.txt | tr -dc '\\033' | wc -c", "0\n");
}

TEST(a_word_past_the_limits_is_wrong_and_says_why)
{
    write_file("head.txt", COSTLY);
    assert_mentions("{ cat head.txt; printf 'text: %01001d\\n' 0; } >sheet.txt; " REPORT,
                    "it has 1001 symbols, and an invented input may have 1000");
    assert_mentions("printf 'algorithm: automaton\\nkind: invent\\nwanted: m = 3\\n"
                    "pattern: ab%0999d\\n' 0 | cut -c1-900 >sheet.txt; " REPORT,
                    "its run has more than 200000 steps");
}

/* 327 = 314 + 13. With a letter in the text, symbols would count as their code points. */
TEST(a_collision_has_to_be_among_digits)
{
#define COLLISION "algorithm: rabin-karp\nkind: invent\npattern: 314\nwanted: spurious ≥ 1\n"
    check_score(COLLISION "text: 327\n", "1\nfalse\n");
    write_file("sheet.txt", COLLISION "text: 327x\n");
    assert_mentions(REPORT, "of the same kind as those that are given");
}

TEST(a_question_mark_stands_for_any_cell)
{
#define LINK "algorithm: aho-corasick\nkind: invent\nwanted fail: ? ? ? ? ? 2\n"
    check_score(LINK "pattern: he, she\n", "1\nfalse\n");
    check_score(LINK "pattern: he, sea\n", "0\nfalse\n");
}

TEST(a_formula_has_the_names_of_a_lessons)
{
#define NAMES "algorithm: kmp\nkind: invent\nwanted: m = 4 and π[4] = 2 and P[1] ≠ P[2]\n"
    check_score(NAMES "pattern: abab\n", "1\nfalse\n");
    check_score(NAMES "pattern: aaaa\n", "0\nfalse\n");
    check_score(NAMES "pattern: ab\n", "0\nfalse\n");
}

TEST(solve_gives_no_answer)
{
    write_file("sheet.txt", COSTLY "text:\n");
    assert_refuses("matchtrace solve sheet.txt", "sheet.txt:5: this task asks for a text");
    write_file("sheet.txt", COSTLY "text: aaaaaaaa\n");
    assert_refuses("matchtrace solve sheet.txt", "to be invented");
}

static void set_class(const char *assignment)
{
    write_file("week.txt", assignment);
    write_file("class.csv", "id\nAB12CD\nEF34GH\n");
    assert_succeeds(SET "--roster class.csv -o out --force");
}

#define FILLED_FROM_KEY                                                                            \
    "sed \"s/^text: $/text: $(jq -r '.students[0].answers.input' out/key.json)/\" "                \
    "out/sheets/AB12CD.txt >sheet.txt; "
#define WITH_KEY "matchtrace check sheet.txt --key out/key.json "

TEST(the_key_has_an_example_for_a_teachers_conditions)
{
    set_class(HEAD "task: kmp\npattern: ababc\nwanted: n = 30 and fallbacks >= 19\n"
                   "wanted shifts: 4 20\ntext:\npoints: 4\n");
    assert_mentions(FILLED_FROM_KEY WITH_KEY, "correct, 4/4");
    assert_prints(
        "matchtrace solve kmp -p ababc -t $(sed -n 's/^text: //p' sheet.txt) --ask shifts | "
        "tail -1",
        "shifts: 4 20\n");
}

TEST(with_a_key_the_conditions_on_the_sheet_do_not_count)
{
    set_class(HEAD "task: naive\nkind: invent\n");
    assert_prints("sed '/^wanted/d; s/^text: $/wanted: n = 1\\ntext: a/' out/sheets/AB12CD.txt "
                  ">sheet.txt; " WITH_KEY "--json | jq .submissions[0].score",
                  "0\n");
}

TEST(a_student_fetches_the_sheet_that_the_roster_gives)
{
    set_class(HEAD "task: z\nkind: invent\n\ntask: kmp\nkind: debug\n");
    assert_prints(SET "--student EF34GH | cmp - out/sheets/EF34GH.txt", "");
}

TEST(ask_chooses_what_is_wanted_of_a_teachers_input)
{
    assert_prints("matchtrace exercise kmp --kind invent -p ababaca --ask pi | grep '^[wp]'",
                  "wanted pi: 0 0 1 2 3 0 1\npattern: \n");
}

static void check_refusal(const char *task, const char *message)
{
    write_file("week.txt", task);
    assert_refuses(SET, message);
}

#define SHEET SET "| sed 's/^# //' | tr '\\n' ' '"

TEST(a_count_may_be_wanted_as_a_field_is)
{
    write_file("week.txt", HEAD "task: kmp\npattern: aab\nwanted fallbacks: 3\nwanted n: 5\n");
    assert_mentions(SHEET, "wanted: fallbacks = 3 wanted: n = 5");
}

TEST(the_sheet_says_what_a_list_stands_for_in_a_formula)
{
    write_file("week.txt", HEAD "task: kmp\npattern: aab\n"
                                "wanted: shifts = 2 and largest_states = 3 and states[2] = 0\n");
    assert_mentions(SHEET, "In a formula, shifts is how many values there are.");
    assert_mentions(SHEET, "largest_states is the largest of these values.");
    assert_mentions(SHEET, "The first is states[1].");
}

TEST(the_sheet_defines_a_field_whose_question_it_does_not_ask)
{
    write_file("week.txt", HEAD "task: suffix-array\npattern: ab\nwanted rows: 1 3\n");
    assert_mentions(SHEET, "rows: The rows of the sorted suffixes that start with P. Two numbers");
}

TEST(conditions_that_nothing_meets_are_not_handed_out)
{
    check_refusal(HEAD "task: kmp\nwanted pi: 0 2 1\n", "week.txt:3: no pattern was found");
    check_refusal(HEAD "task: kmp\nwanted pi: 0 1\nexample: ab\n",
                  "week.txt:5: this example does not meet");
}

TEST(a_faulty_condition_is_refused_at_its_line)
{
    check_refusal(HEAD "task: naive\npattern: ab\nwanted: n = 3\nwanted: comparsions > 2\n",
                  "week.txt:6: a condition cannot speak of 'comparsions'. Did you mean");
    check_refusal(HEAD "task: kmp\nwanted: m = \n", "week.txt:4: 'm =' is no formula");
    check_refusal(HEAD "task: kmp\nwanted: fallbacks = 2\n", "has no value without a text");
    check_refusal(HEAD "task: kmp\nwanted pi: 0 x\n", "week.txt:4: ");
    check_refusal(HEAD "task: automaton\nwanted delta: 1 1\n", "has several lines");
}

#define ON_ABA "algorithm: kmp\nkind: invent\npattern: aba\nwanted: "

static void check_condition(const char *task, const char *right, const char *wrong)
{
    char sheet[300];
    snprintf(sheet, sizeof sheet, "%s\ntext: %s\n", task, right);
    check_score(sheet, "1\nfalse\n");
    snprintf(sheet, sizeof sheet, "%s\ntext: %s\n", task, wrong);
    check_score(sheet, "0\nfalse\n");
}

TEST(a_formula_has_the_functions_of_a_lessons)
{
    check_condition(ON_ABA "border(T) = 2", "abcab", "abca");
    check_condition(ON_ABA "symbols(T) = 1 and symbols = 3", "ccc", "cca");
    check_condition(ON_ABA "σ(T) = 2 and sigma(T[1..3]) = 0", "cccab", "ccaab");
    check_condition(ON_ABA "count(shifts) = 2 and count(matches) = count", "ababa", "abab");
    check_condition(ON_ABA "count(states[2..n]) = prime(4)", "aaaa", "aaa");
    check_condition("algorithm: rabin-karp\nkind: invent\npattern: 26\nmodulus: 11\n"
                    "wanted: number(T) > 90 and hash(T) = hash(P) and count(spurious) = 1",
                    "92", "48");
}

TEST(an_answer_that_is_a_word_is_compared_as_one)
{
#define INDEX "algorithm: fm-index\nkind: invent\nwanted: "
    check_condition(INDEX "bwt[0..1] = T[0..1]", "aa", "ab");
    check_condition(INDEX "bwt = 7 and border(bwt) = 1", "banana", "ananab");
}

TEST(a_variable_has_the_value_that_the_run_leaves)
{
    check_condition(ON_ABA "q = 2", "ccab", "abca");
    check_score("algorithm: kmp\nkind: invent\nwanted: k = 2\npattern: abab\n", "1\nfalse\n");
}

TEST(the_sheet_defines_functions_and_variables)
{
    write_file("week.txt", HEAD "task: kmp\npattern: aba\nwanted: count(shifts) = 2 and q = 2\n");
    assert_mentions(SET "--student ann", "# count(x): How many symbols or values x has.");
    assert_mentions(SET "--student ann", "# q: The value that this variable");
    assert_prints(SET "--student ann | grep -c 'In a formula\\|# count:' || true", "0\n");
}

TEST(a_name_without_a_value_for_the_whole_run_is_refused_with_the_cause)
{
#define SEARCH HEAD "task: kmp\npattern: ab\nwanted: "
    check_refusal(SEARCH "k = 1\n", "week.txt:5: 'k' has a value only at a step");
    check_refusal(HEAD "task: kmp\nwanted: i = 2\n", "4: 'i' has no value without a text");
    check_refusal(SEARCH "holds\n", "week.txt:5: 'holds' has a value only at a step");
    check_refusal(SEARCH "border = 1\n", "week.txt:5: 'border' takes one argument");
    check_refusal(HEAD "task: automaton\nwanted: P[1] = a\n", "A symbol is named by its place");
}

TEST(lines_that_do_not_suit_the_kind_are_refused)
{
    check_refusal(HEAD "task: kmp\nkind: debug\nwanted pi: 0\n", "5: 'wanted' goes only with");
    check_refusal(HEAD "task: kmp\npattern: a\ntext: a\nwanted: n = 1\n", "leaves out its");
    check_refusal(HEAD "task: kmp\nkind: invnet\n", "Did you mean 'invent'");
    check_refusal(HEAD "task: kmp\npattern:\n", "4: 'pattern' is left blank");
}

#define TEXT_OF(file) "sed '1,/<body/d; s/<\\/t[dh]>/|/g; s/<[^>]*>//g' out/" file

TEST(on_paper_only_the_solutions_have_the_example)
{
    write_file("week.txt", HEAD "task: kmp\nwanted pi: 0 0 1 2 0 1\nexample: xyxyzx\n");
    assert_mentions(SET "--paper -o out --force; " TEXT_OF("exam.html"), "pi|0|0|1|2|0|1|");
    assert_prints("grep -c xyxyzx out/exam.html out/solutions.html",
                  "out/exam.html:0\nout/solutions.html:1\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pattern_with_that_table_is_right),
        cmocka_unit_test(a_pattern_that_only_starts_or_ends_so_is_wrong),
        cmocka_unit_test(a_word_may_be_typed_as_a_phone_or_a_person_does),
        cmocka_unit_test(a_name_a_full_stop_or_a_remark_is_no_part_of_the_word),
        cmocka_unit_test(punctuation_may_still_be_a_symbol),
        cmocka_unit_test(patterns_may_be_listed_as_a_set_or_a_sentence),
        cmocka_unit_test(a_right_word_among_others_goes_to_the_teacher),
        cmocka_unit_test(feedback_is_about_the_word_that_was_meant),
        cmocka_unit_test(two_answers_or_one_out_of_place_go_to_the_teacher),
        cmocka_unit_test(a_wrong_pattern_is_shown_its_own_table),
        cmocka_unit_test(a_wrong_text_is_shown_the_part_of_the_formula_that_fails),
        cmocka_unit_test(the_way_to_watch_it_runs_that_text_and_nothing_else),
        cmocka_unit_test(a_students_controls_do_not_reach_the_terminal),
        cmocka_unit_test(a_word_past_the_limits_is_wrong_and_says_why),
        cmocka_unit_test(a_collision_has_to_be_among_digits),
        cmocka_unit_test(a_question_mark_stands_for_any_cell),
        cmocka_unit_test(a_formula_has_the_names_of_a_lessons),
        cmocka_unit_test(solve_gives_no_answer),
        cmocka_unit_test(the_key_has_an_example_for_a_teachers_conditions),
        cmocka_unit_test(with_a_key_the_conditions_on_the_sheet_do_not_count),
        cmocka_unit_test(a_student_fetches_the_sheet_that_the_roster_gives),
        cmocka_unit_test(ask_chooses_what_is_wanted_of_a_teachers_input),
        cmocka_unit_test(a_count_may_be_wanted_as_a_field_is),
        cmocka_unit_test(the_sheet_says_what_a_list_stands_for_in_a_formula),
        cmocka_unit_test(the_sheet_defines_a_field_whose_question_it_does_not_ask),
        cmocka_unit_test(conditions_that_nothing_meets_are_not_handed_out),
        cmocka_unit_test(a_faulty_condition_is_refused_at_its_line),
        cmocka_unit_test(a_formula_has_the_functions_of_a_lessons),
        cmocka_unit_test(an_answer_that_is_a_word_is_compared_as_one),
        cmocka_unit_test(a_variable_has_the_value_that_the_run_leaves),
        cmocka_unit_test(the_sheet_defines_functions_and_variables),
        cmocka_unit_test(a_name_without_a_value_for_the_whole_run_is_refused_with_the_cause),
        cmocka_unit_test(lines_that_do_not_suit_the_kind_are_refused),
        cmocka_unit_test(on_paper_only_the_solutions_have_the_example),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
