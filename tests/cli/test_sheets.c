/* Grading single sheets: how they may be typed, the diagnoses, and partial credit. */
#include "support/test.h"

#include "support/shell.h"

#include <string.h>

#define KMP "algorithm: kmp\ntext: abababcabab\npattern: abab\n"
#define RABIN_KARP "algorithm: rabin-karp\ntext: 483915786\npattern: 391\n"
#define AUTOMATON "algorithm: automaton\ntext: abababa\npattern: aba\n"
#define HORSPOOL "algorithm: horspool\ntext: JIM_SAW_ME_IN_A_BARBERSHOP\npattern: BARBER\n"

/* For each field, its diagnosis or else "ok" or "wrong"; then the score. */
static void check_marks(const char *sheet, const char *expected)
{
    write_file("sheet.txt", sheet);
    Outcome marks =
        shell("matchtrace check sheet.txt --json | jq -j '.submissions[0] | (.fields[] | "
              "(.diagnosis // if .correct then \"ok\" else \"wrong\" end) + \" \"), .score'");
    if (strcmp(marks.out, expected) != 0)
        fail_msg("%s gets '%s', not '%s'", sheet, marks.out, expected);
    outcome_free(&marks);
}

TEST(what_solve_prints_is_right_for_each_algorithm)
{
    assert_succeeds("for name in naive rabin-karp automaton kmp kmp-next quick-search horspool "
                    "boyer-moore z; do "
                    "for flag in '' --ascii --first; do "
                    "matchtrace solve $name -p ' :=#\"ő' -t \"$(printf 'a\\t :=#\"ő\\n,')\" $flag "
                    "| matchtrace check - || exit 1; done; done");
}

TEST(a_sheet_may_be_typed_in_many_ways)
{
    check_marks(KMP "pi: 0,0,1,2\nshifts: {7, 0, 2}\n", "ok ok 2");
    check_marks("Homework 3\n\n" KMP "π = (0, 0, 1, 2)\n\nSHIFTS:\t0\t2\t7\n", "ok ok 2");
    check_marks(KMP "Pi[1..4]=[0;0;1;2]\nMP next: −1 0 0 1 2  # so I think\n", "ok ok 2");
    check_marks(KMP "pi\xC2\xA0:\xC2\xA0"
                    "0\xC2\xA0"
                    "0 1\n  2\n",
                "ok 1");
    check_marks("ALGORITHM: KMP\ntext: b\npattern: a\nshifts: ∅\npositions: {}\n", "ok ok 2");
    check_marks("algorithm: kmp\ntext: b\npattern: a\nshifts: -\npositions: None\n", "ok ok 2");
    check_marks(AUTOMATON "δ(b): 0 2 0 2\nDELTA A = 1, 1, 3, 1\n", "ok 1");
    check_marks(HORSPOOL "shift_table: {B=2, A=4, R=3, E=1, other=6}\n", "ok 1");
    check_marks(HORSPOOL "shift_table: 4 2 1 3 6\nshift_table Z: 6\n", "ok 1");
}

TEST(what_cannot_be_read_for_certain_earns_nothing)
{
    check_marks(KMP "pi: 0 0 1 2\npi: 0 0 1 1\n", "wrong 0");
    check_marks(KMP "pi: 0012\nshifts:\n", "wrong wrong 0");
    check_marks(KMP "pi: 0 0 1 2\nshfits: 0 2 7\n", "ok wrong 1");
    assert_mentions(
        "matchtrace check sheet.txt || true",
        "Line 5: there is no field 'shfits', so the line was not graded. Did you mean 'shifts:'?");
    write_file("sheet.txt", RABIN_KARP "modulos: 11\np: 6\n");
    assert_refuses("matchtrace check sheet.txt",
                   "sheet.txt:4: there is no field 'modulos'. Did you mean 'modulus'?");
    assert_refuses("echo %PDF-1.7 | matchtrace check -", "PDF");
    assert_refuses("printf 'PK\\003\\004' | matchtrace check -", "Word");
}

TEST(conventions_are_diagnosed)
{
    check_marks(KMP "shifts: 1 3 8\npositions: 0 2 7\n", "one-based zero-based 0");
    check_marks(KMP "pi: -1 0 0 1 2\n", "other-convention 0.8");
    check_marks(KMP "pi: 0 1 0 1\n", "other-convention 0.5");
    assert_mentions("matchtrace check sheet.txt || true", "'nextval'");
    check_marks(KMP "pi: 1 2 3 4\n", "whole-pattern-border 0");
}

TEST(mistakes_in_falling_back_are_diagnosed)
{
    check_marks("algorithm: kmp\npattern: aabaaab\npi: 0 1 0 1 2 1 0\n", "reset-to-zero 0.857");
    check_marks("algorithm: kmp\npattern: aaab\npi: 0 1 2 1\n", "single-fallback 0.75");
    check_marks(KMP "shifts: 0 7\n", "overlap-missed 0.666");
    check_marks("algorithm: automaton\npattern: ab\ndelta a: 1 0 0\ndelta b: 0 2 0\n",
                "reset-to-zero 0.666");
    check_marks("algorithm: naive\ntext: aaaa\npattern: aa\nshifts: 0 2\n", "overlap-missed 0.666");
}

TEST(mistakes_with_hashes_are_diagnosed)
{
    check_marks(RABIN_KARP "shifts: 2 4\nspurious: none\n",
                "spurious-as-match spurious-as-match 0.5");
    check_marks(RABIN_KARP "hashes: 2 -6 -12 -8 -12 -7 -7\n", "negative-remainder 0.142");
}

/* From the wrong t[3] = 6: (10·(6 − 9·9) + 7) mod 13 = 11, then 2, then 5. */
TEST(a_slip_that_is_carried_on_costs_once)
{
    check_marks(RABIN_KARP "hashes: 2 7 1 6 11 2 5\nspurious: none\n",
                "carried-error carried-error 1.857");
    check_marks(AUTOMATON
                "delta a: 1 1 3 1\ndelta b: 0 2 0 1\nstates: 1 2 3 1 1 2 3\nshifts: 0 4\n",
                "wrong carried-error carried-error 2.875");
}

TEST(no_mistake_is_claimed_that_does_not_give_the_answer)
{
    check_marks(KMP "pi: 0 0 7 2\nshifts: 5\ncomparisons: 99\n", "wrong wrong wrong 0.75");
    check_marks(RABIN_KARP "hashes: 2 7 1 6 1 6 6\n", "wrong 0.857");
}

TEST(the_wrong_cell_stands_under_the_right_one)
{
    write_file("sheet.txt", KMP "pi: 0 0 1 1\n");
    assert_prints("matchtrace check sheet.txt; echo $?",
                  "sheet.txt: wrong, 0.75/1\n  ✗ pi, 0.75/1\n      pi[4] is 2, not 1.\n"
                  "        right    0 0 1 2\n        yours    0 0 1 1\n                       ^\n"
                  "      abab starts and ends with ab, and with nothing longer, so π[4] = 2.\n1\n");
}

TEST(a_hint_keeps_the_right_value_back)
{
    write_file("sheet.txt", KMP "pi: 0 0 1 1\nshifts: 0 2\n");
    assert_prints("matchtrace check sheet.txt --hints | grep '^      '",
                  "      The first error is a wrong value at pi[4].\n      A value is missing.\n");
    assert_prints("matchtrace check sheet.txt --hints --json | grep -c explanation || true", "0\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_solve_prints_is_right_for_each_algorithm),
        cmocka_unit_test(a_sheet_may_be_typed_in_many_ways),
        cmocka_unit_test(what_cannot_be_read_for_certain_earns_nothing),
        cmocka_unit_test(conventions_are_diagnosed),
        cmocka_unit_test(mistakes_in_falling_back_are_diagnosed),
        cmocka_unit_test(mistakes_with_hashes_are_diagnosed),
        cmocka_unit_test(a_slip_that_is_carried_on_costs_once),
        cmocka_unit_test(no_mistake_is_claimed_that_does_not_give_the_answer),
        cmocka_unit_test(the_wrong_cell_stands_under_the_right_one),
        cmocka_unit_test(a_hint_keeps_the_right_value_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
