/* The quiz, line by line, and the inputs that it shares with play and solve. Each answer here is
 * worked out from the algorithm's definition. */
#include "support/test.h"

#include "base/catalog.h"
#include "support/shell.h"

#include <string.h>

/* abab in baababcbaa: π[2..3]; q after the second a; the shift after the match; q after c. */
#define KMP_ANSWERS "0 1 1 4 0"

/* The whole output in one line. The caller frees it. */
static Outcome quiz(const char *arguments, const char *answers)
{
    return shell("set -f; printf '%%s\\n' %s | matchtrace quiz %s | tr -s ' \\n' ' '", answers,
                 arguments);
}

static void assert_quiz_says(const char *arguments, const char *answers, const char *words)
{
    Outcome outcome = quiz(arguments, answers);
    assert_contains(outcome.out, words);
    outcome_free(&outcome);
}

static void assert_full_marks(const char *arguments, const char *answers, int count)
{
    Buffer total = {0};
    buffer_add_format(&total, "In all %d of %d Another", count, count);
    assert_quiz_says(arguments, answers, total.bytes);
    buffer_free(&total);
}

TEST(right_answers_get_a_full_score_for_each_kind)
{
    assert_quiz_says("kmp", KMP_ANSWERS,
                     "Entries of π 2 of 2 States after a mismatch 2 of 2 Shifts after a fallback 1 "
                     "of 1 In all 5 of 5");
}

TEST(each_algorithm_and_variant_takes_its_own_answers)
{
    assert_full_marks("naive -p aab -t aaab", "3 1", 2);
    assert_full_marks("naive -p aab -t abab --right-to-left", "1 3", 2);
    assert_full_marks("rabin-karp -p 26 -t 1526 --modulus 11", "10 4 1 8 0 4 t", 7);
    assert_full_marks("rabin-karp -p CDD -t ABCCDD --alphabet ABCDEFGHIJ --values-from 1 "
                      "--modulus 13 --ask p,hashes",
                      "8 12 6 6 12 9 6", 7);
    assert_full_marks("automaton -p ab -t aab", "1 2 1 0 1", 5);
    assert_full_marks("kmp-next -p aab -t aaab", "1 0 1 4", 4);
    assert_full_marks("kmp-next -p aab -t acab --table strong --ask strong_next,alignments",
                      "-1 1 2 4", 4);
    assert_full_marks("quick-search -p ab -t xbab", "2 1 3 2", 4);
    assert_full_marks("horspool -p BARBER", "4 2 1 3 6", 5);
    assert_full_marks("boyer-moore -p GCAGAGAG", "6 1 7 -1 7 7 7 2 4 1", 10);
    assert_full_marks("boyer-moore -p GGTAGGT --good-suffix weak --ask good_suffix",
                      "4 4 4 4 4 4 1", 7);
    assert_full_marks("boyer-moore -p aba -t ababa --galil --ask alignments,comparisons",
                      "3 2 1 2 2 1", 6);
    assert_full_marks("z -p aab -t aaab", "1 0 2 2", 4);
}

TEST(counting_from_zero_changes_the_picture_and_no_answer)
{
    assert_full_marks("kmp --from 0", KMP_ANSWERS, 5);
    assert_quiz_says("kmp --from 0", "0 1", "so π[2] = 1");
    assert_quiz_says("kmp", "0 1", "so π[3] = 1");
    assert_quiz_says("rabin-karp --from 0 --ask hashes", "? ? ?",
                     "worth 4 leaves it, and one worth 9");
}

TEST(a_wrong_answer_gets_its_diagnosis_a_second_try_and_the_explanation)
{
    Outcome outcome = quiz("rabin-karp", "9 0 0 seven -6 6");
    assert_contains(outcome.out, "Type one whole number");
    assert_contains(outcome.out, "> -6 ✗ No; try once more. This leaves a remainder below zero");
    assert_contains(outcome.out, "> 6 ✗ No. The answer is 7.");
    outcome_free(&outcome);
}

static void assert_diagnosed(const char *arguments, const char *answers, const char *mistake)
{
    const char *message = catalog_findf(LANGUAGE_EN, "mistake.%s", mistake);
    require(message != NULL);
    assert_quiz_says(arguments, answers, message);
}

TEST(each_algorithms_mistakes_are_named)
{
    assert_diagnosed("naive -p aa -t aaaa", "2 2", "overlap-missed");
    assert_diagnosed("rabin-karp -p 1 -t 8 --modulus 7 --ask spurious", "t", "spurious-as-match");
    assert_diagnosed("rabin-karp -p 1 -t 1 --modulus 7 --ask spurious", "s", "match-as-spurious");
    assert_diagnosed("automaton -p aab -t aaa --ask states", "1", "reset-to-zero");
    assert_diagnosed("kmp -p aaab -t aaac --ask states", "2", "single-fallback");
    assert_diagnosed("kmp -p abab -t abab --ask alignments", "4", "overlap-missed");
    assert_diagnosed("kmp -p ab -t aab --ask shifts", "2", "one-based");
    assert_diagnosed("kmp-next -p aab -t aaab --ask alignments", "2", "reset-to-zero");
    assert_diagnosed("quick-search -p abcab", "5", "first-occurrence");
    assert_diagnosed("quick-search -p abcab", "1", "move-off-by-one");
    assert_diagnosed("quick-search -p ab -t xbab --ask alignments", "1", "wrong-symbol");
    assert_diagnosed("horspool -p abcab", "1 0", "last-symbol-counted");
    assert_diagnosed("boyer-moore -p abc -t abxabc --ask alignments", "1", "shorter-move");
    assert_diagnosed("boyer-moore -p aba --ask good_suffix", "3", "good-suffix-border");
    assert_diagnosed("z -p aaab", "2 2", "copied-past-box");
    assert_diagnosed("z -p aab -t aaab --ask comparisons", "3", "box-unused");
}

TEST(a_choice_of_two_gets_no_second_try)
{
    assert_quiz_says("rabin-karp -p 1 -t 8 --modulus 7 --ask spurious", "t",
                     "The answer is spurious.");
}

TEST(missed_questions_come_round_once_more)
{
    Outcome outcome = quiz("kmp --ask pi", "? 1 0 2 0 0 0");
    assert_contains(outcome.out, "missed question 2 of 2 ");
    assert_lacks(outcome.out, "missed question 3");
    assert_contains(outcome.out, "In all 1 of 3, and 1 more at the second try Of the missed "
                                 "questions, 1 of 2 was right on coming round again.");
    outcome_free(&outcome);
}

TEST(the_ruler_counts_as_the_answer_does)
{
    assert_mentions("matchtrace quiz kmp -p ab -t aab --ask shifts </dev/null | tr -s ' '",
                    "\n 0 1 2\nT a a b\n");
    assert_mentions("matchtrace quiz z -p ab -t aab --ask positions </dev/null | tr -s ' '",
                    "\n 1 2 3\nT a a b\n");
}

TEST(any_field_can_be_drilled)
{
    assert_full_marks("kmp -p aaaab --ask nextval", "0 0 0 4", 4);
    assert_full_marks("kmp -p aa -t aaab --ask positions,comparisons", "1 2 7", 3);
    assert_refuses("matchtrace quiz kmp -p 00 -t $(printf %070d 0) --ask shifts </dev/null",
                   "69 symbols at most");
    assert_refuses("matchtrace quiz kmp --ask pie </dev/null", "'pi'");
    assert_refuses("matchtrace quiz kmp -p ab -t bb --ask shifts </dev/null", "no step to ask");
}

TEST(another_books_table_is_asked_under_that_books_indices)
{
    assert_quiz_says("kmp -p aab --ask nextval --from 0", "q", " 1 2 3 P a a b ");
    assert_quiz_says("kmp-next -p aab --table strong --ask nextval", "q", " 1 2 3 P a a b ");
    assert_quiz_says("kmp -p aab --ask strong_next", "q", " 0 1 2 P a a b ");
}

TEST(a_fresh_input_keeps_the_variant_and_the_drill)
{
    Outcome outcome = quiz("boyer-moore -p ab --good-suffix weak --ask good_suffix", "2 1 y");
    assert_contains(outcome.out, "question 1 of 7 ");
    assert_contains(strstr(outcome.out, "Another"), "Variant: the weak good-suffix rule.");
    outcome_free(&outcome);
}

TEST(a_level_alone_is_not_ignored)
{
    assert_quiz_says("kmp --level hard --ask pi", "q", "question 1 of 8 ");
    assert_prints("matchtrace solve kmp --level easy | grep ^pattern", "pattern: baaba\n");
    assert_mentions("matchtrace export markdown kmp --level easy", "baaba");
    assert_mentions("matchtrace solve kmp -p ab --level easy 2>&1", "--level has no effect");
}

TEST(a_seed_and_its_sheet_give_the_same_run)
{
    assert_succeeds("set -e; order='boyer-moore --galil --seed 5 --level hard --edition 2'; "
                    "matchtrace exercise $order >sheet.txt; "
                    "for command in play solve quiz; do "
                    "  matchtrace $command $order >by-seed </dev/null; "
                    "  matchtrace $command sheet.txt </dev/null | cmp - by-seed; "
                    "done; matchtrace solve sheet.txt -o solved.txt; matchtrace check solved.txt");
    assert_refuses("matchtrace play sheet.txt -p ab", "does not go with");
    assert_refuses("matchtrace play kmp abab", "does not expect 'abab'");
}

TEST(a_sheet_with_several_tasks_plays_all_or_one)
{
    write_file("week.txt", "student: AB12CD\n"
                           "task: 1\nalgorithm: kmp\ntext: abab\npattern: ab\npi: 9 9\n"
                           "task: 2\nalgorithm: z\ntext: aaa\npattern: aa\nshifts:\n");
    assert_prints("matchtrace play week.txt | grep -o 'Task .: [KZ]' | uniq",
                  "Task 1: K\nTask 2: Z\n");
    assert_prints("matchtrace solve week.txt 2 --ask shifts | tail -1", "shifts: 0 1\n");
    assert_refuses("matchtrace solve week.txt", "week.txt has 2 tasks");
    assert_refuses("matchtrace play week.txt 3", "no task '3', only tasks 1 to 2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(right_answers_get_a_full_score_for_each_kind),
        cmocka_unit_test(each_algorithm_and_variant_takes_its_own_answers),
        cmocka_unit_test(counting_from_zero_changes_the_picture_and_no_answer),
        cmocka_unit_test(a_wrong_answer_gets_its_diagnosis_a_second_try_and_the_explanation),
        cmocka_unit_test(each_algorithms_mistakes_are_named),
        cmocka_unit_test(a_choice_of_two_gets_no_second_try),
        cmocka_unit_test(missed_questions_come_round_once_more),
        cmocka_unit_test(the_ruler_counts_as_the_answer_does),
        cmocka_unit_test(any_field_can_be_drilled),
        cmocka_unit_test(another_books_table_is_asked_under_that_books_indices),
        cmocka_unit_test(a_fresh_input_keeps_the_variant_and_the_drill),
        cmocka_unit_test(a_level_alone_is_not_ignored),
        cmocka_unit_test(a_seed_and_its_sheet_give_the_same_run),
        cmocka_unit_test(a_sheet_with_several_tasks_plays_all_or_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
