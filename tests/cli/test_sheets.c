/* Grading single sheets: how they may be typed, the diagnoses, and what is said of them.
 * tests/unit/test_credit.c has whole classes. */
#include "support/test.h"

#include "support/inputs.h"
#include "support/sheets.h"

#define KMP "algorithm: kmp\ntext: abababcabab\npattern: abab\n"
#define RABIN_KARP "algorithm: rabin-karp\ntext: 483915786\npattern: 391\n"
#define AUTOMATON "algorithm: automaton\ntext: abababa\npattern: aba\n"
#define HORSPOOL "algorithm: horspool\ntext: JIM_SAW_ME_IN_A_BARBERSHOP\npattern: BARBER\n"
#define QUICK "algorithm: quick-search\ntext: mttttmcmcxttxtmcmcxtmcmc\npattern: tmcmc\n"
#define Z "algorithm: z\npattern: abababab\n"

TEST(what_solve_prints_is_right_for_each_algorithm)
{
    assert_succeeds(
        "for name in $ALGORITHMS; do pattern=' :=#\"ő'; " FIT_PATTERN
        "for flag in '' --ascii --first; do "
        "matchtrace solve $name -p \"$pattern\" -t \"$(printf 'a\\t :=#\"ő\\n,')\" $flag "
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

TEST(an_answer_may_have_words_and_signs_around_its_numbers)
{
    static const char *const SHIFTS[] = {"shifts: s=0, s = 2, s=7", "shifts: 0, 2 and 7",
                                         "shifts: 0, 2 és 7",       "shifts: 0 2 7 (overlapping)",
                                         "S = {0, 2, 7}",           "shifts:\nS = {0, 2, 7}",
                                         "shifts: 0 → 2 -> 7",      "shifts: 0\u200B 2 7"};
    for (size_t i = 0; i < COUNT_OF(SHIFTS); i++) {
        Buffer sheet = {0};
        buffer_add_format(&sheet, KMP "pi: π = (0,0,1,2)\n%s\n", SHIFTS[i]);
        check_marks(buffer_text(&sheet), "ok ok 2");
        buffer_free(&sheet);
    }
    check_marks("algorithm: kmp\u2028pattern: abab\u2028pi: 0 0 1 2\u2028", "ok 1");
    check_marks(KMP "pi: π[1]=0, π[2]=0, π[3]=1, π[4]=2\n", "ok 1");
    check_marks(RABIN_KARP "h: 10^2 mod 13 = 100 mod 13 = 9\n", "ok 1");
    check_marks(AUTOMATON "delta “a”: 1 1 3 1\ndelta ‘b’: 0 2 0 2\n", "ok 1");
    check_marks(AUTOMATON "delta 0: 1 0\ndelta 1: 1 2\ndelta 2: 3 0\ndelta 3: 1 2\n", "ok 1");
}

TEST(other_courses_names_and_layouts_are_right)
{
    check_marks("algorithm: kmp\npattern: AABCAB\nlps: 0 1 0 0 1 0\n", "ok 1");
    check_marks(KMP "pi:\nFailure: 0 0 1 2\n", "ok 1");
    check_marks(KMP "next: 0 0 1 2\n", "ok 1");
    check_marks(KMP "pi: 0 0 1 2\nnext: 0 1 1 2\ntable: 0 1 0 1\n", "ok 1");
    check_marks(KMP "mp_next: -1 0 0 1\nstrong_next: -1 0 -1 0\n", "ok ok 2");
    check_marks(AUTOMATON "states: 0 1 2 3 2 3 2 3\n", "ok 1");
    assert_told("states: The 0 at the start was not asked for.");
    check_marks(Z "z: 8 0 6 0 4 0 2 0\n", "ok 1");
    check_marks(Z "z: – 0 6 0 4 0 2 0\n", "ok 1");
    check_marks(Z "z: 0 6 0 4 0 2 0\n", "ok 1");
    check_marks(Z "z: 7 0 6 0 4 0 2 0\n", "wrong 0.75");
}

/* As a narrow page or a PDF leaves a sheet: the ends of the comments have lost their #. */
TEST(wrapped_comments_and_page_numbers_are_no_answers)
{
    assert_succeeds("for name in rabin-karp kmp boyer-moore z; do for lang in en hu; do "
                    "for width in 58 64 70 76; do "
                    "input='-p 1213121 -t 312131213121'; "
                    "matchtrace exercise $name $input --lang $lang | fold -s -w $width >sheet.txt; "
                    "matchtrace solve $name $input >>sheet.txt; "
                    "matchtrace check sheet.txt --json | jq -e '.submissions[0] | "
                    ".status == \"correct\" and .notes == []' || exit 1; done; done; done");
    check_marks(KMP "shifts: 0 2 7\n\n1\n\f", "ok 1");
    assert_told("Line 6: '1' has no colon");
    check_marks(KMP "pi: 0 0\n# and then\n1 2\n\n# From 0 to\n6.\nshifts: 0 2 7\n", "ok ok 2");
}

TEST(what_cannot_be_read_for_certain_earns_nothing)
{
    check_marks(KMP "pi: 0 0 1 2\npi: 0 0 1 1\n", "wrong 0");
    check_marks(KMP "pi: 0012\nshifts:\n", "wrong wrong 0");
    assert_mentions("matchtrace check sheet.txt --format csv || true",
                    "'pi' could not be read, and earns nothing: '0012' is not a whole number.");
    check_marks(KMP "pi: π[2]=0, π[1]=0, π[3]=1, π[4]=2\nshifts: 0 2 (or 7)\n", "wrong wrong 0");
    check_marks(KMP "pi: - 0 0 1 2\nshifts: 0-7\n", "wrong wrong 0");
    check_marks("algorithm: kmp\ntext: b\npattern: a\nshifts: (no idea)\npositions: ?\n",
                "wrong wrong 0");
    check_marks(KMP "pi: 0 0 1 2\nshfits: 0 2 7\n", "ok wrong 1");
    assert_mentions(
        "matchtrace check sheet.txt || true",
        "Line 5: there is no field 'shfits', so the line was not graded. Did you mean 'shifts:'?");
    write_file("sheet.txt", RABIN_KARP "modulos: 11\np: 6\n");
    assert_refuses("matchtrace check sheet.txt",
                   "sheet.txt:4: there is no field 'modulos'. Did you mean 'modulus'?");
}

#define WITH_KEY(lines)                                                                            \
    "rm -rf out; printf 'id\\nAB12CD\\n' >list.csv; matchtrace exercise kmp -p abab -t "           \
    "abababcabab "                                                                                 \
    "--ask pi,shifts --roster list.csv -o out >/dev/null; printf 'student: AB12CD\\n" lines        \
    "' >s.txt; matchtrace check s.txt --key out/key.json --json | "                                \
    "jq -j '.submissions[0] | .score, \" \", .notes[]'"

TEST(with_a_key_a_changed_input_is_noted_and_the_keys_counts)
{
#define RIGHT "\\npi: 0 0 1 2\\nshifts: 0 2 7"
    assert_prints(WITH_KEY("pattern: ab\u200Bab" RIGHT), "2 ");
    assert_mentions(WITH_KEY("pattern: Abab" RIGHT), "2 Line 2: 'pattern' is typed otherwise");
    assert_mentions(WITH_KEY("pattern: “abab”" RIGHT), "2 Line 2: 'pattern' is typed otherwise");
    assert_mentions(WITH_KEY("pattern: a b a b" RIGHT), "2 Line 2: 'pattern' is typed otherwise");
    assert_mentions(WITH_KEY("algorithm: kpm" RIGHT), "2 Line 2: 'algorithm' is not what was set");
    assert_mentions(WITH_KEY("pattern: c\\npi: 0\\nshifts: 6"), "0 Line 2: 'pattern' is not what");
}

TEST(a_convention_is_named_and_charged_once)
{
    check_marks(KMP "shifts: 1 3 8\npositions: 0 2 7\n", "one-based zero-based 1.75");
    assert_told("Another convention is charged once: 0.25 off.");
    check_marks(KMP "pi: -1 0 0 1 2\n", "other-convention 0.75");
    check_marks(KMP "pi: 0 1 0 1\n", "other-convention 0.75");
    assert_told("'nextval'");
    check_marks(KMP "pi: -1 -1 0 1\nstates: 1 2 3 2 3 2 0 1 2 3 2\n",
                "other-convention other-convention 1.75");
    check_marks(AUTOMATON "delta a: 1 1 3\ndelta b: 0 2 0\n", "other-convention 0.75");
    assert_told("no transitions from state m");
    check_marks("algorithm: boyer-moore\npattern: BAOBAB\ngood_suffix: 2 5 5 5 5\n",
                "other-convention 0.75");
    assert_told("by the length of the matched suffix");
    check_marks(
        "algorithm: kmp\ntext: abaabaabcabaabc\npattern: abaabc\nfirst: yes\ncomparisons: 10\n",
        "other-convention 0.75");
    assert_told("counts a pair of symbols once");
}

/* With the values that are published for each. */
TEST(a_sheet_takes_a_variant_and_else_is_told_which_it_follows)
{
    static const struct {
        const char *sheet;
        const char *option;
        const char *flags;
    } VARIANTS[] = {
        {"algorithm: rabin-karp\ntext: ABCCDD\npattern: CDD\nalphabet: ABCDEFGHIJ\nmodulus: 13\n"
         "hashes: 6 12 9 6\n",
         "values-from: 1", "--values-from 1"},
        {"algorithm: kmp-next\ntext: ababbaba\npattern: ababa\ncomparisons: 6\n", "Early stop: yes",
         "--early-stop"},
        {"algorithm: kmp-next\ntext: aaacaaaabdaaaab\npattern: aaaab\nfirst: yes\ncomparisons: 9\n",
         "table: strong", "--table strong"},
        {"algorithm: boyer-moore\npattern: GGTAGGT\ngood-suffix: 4 4 4 4 4 4 1\n",
         "good-suffix: weak", "--good-suffix weak"},
        {"algorithm: naive\ntext: aaaaa\npattern: aab\ncomparisons: 3\n", "right_to_left: yes",
         "--right-to-left"},
    };
    for (size_t i = 0; i < COUNT_OF(VARIANTS); i++) {
        check_marks(VARIANTS[i].sheet, "other-convention 0.75");
        assert_told(VARIANTS[i].flags);
        Buffer sheet = {0};
        buffer_add_format(&sheet, "%s%s\n", VARIANTS[i].sheet, VARIANTS[i].option);
        check_marks(buffer_text(&sheet), "ok 1");
        buffer_free(&sheet);
    }
}

TEST(mistakes_in_falling_back_are_diagnosed)
{
    check_marks(KMP "pi: 1 2 3 4\n", "whole-pattern-border 0");
    check_marks("algorithm: kmp\npattern: aabaaab\npi: 0 1 0 1 2 1 0\n", "reset-to-zero 0.2");
    check_marks("algorithm: kmp\npattern: aaab\npi: 0 1 2 1\n", "single-fallback 0.5");
    check_marks("algorithm: automaton\npattern: ab\ndelta a: 1 0 0\ndelta b: 0 2 0\n",
                "reset-to-zero 0.2");
    check_marks("algorithm: naive\ntext: aaaa\npattern: aa\nshifts: 0 2\n", "overlap-missed 0.333");
    check_marks(KMP "states: 1 2 3 4 1 2 0 1 2 3 4\nshifts: 0 7\n",
                "overlap-missed overlap-missed 1.2");
    assert_told("A misconception is charged once: 0.8 off.");
    assert_told("This is right only by follow-through");
}

TEST(mistakes_with_hashes_are_diagnosed)
{
    check_marks(RABIN_KARP "shifts: 2 4\nspurious: none\n",
                "spurious-as-match spurious-as-match 1");
    check_marks(RABIN_KARP "hashes: 2 -6 -12 -8 -12 -7 -7\n", "negative-remainder 0.2");
    check_marks("algorithm: rabin-karp\ntext: 3141592653589793\npattern: 26\nmodulus: "
                "11\nspurious_count: 4\n",
                "match-as-spurious 0.2");
}

/* From the wrong t[3] = 6: (10·(6 − 9·9) + 7) mod 13 = 11, then 2, then 5. */
TEST(a_slip_that_is_carried_on_costs_once)
{
    check_marks(RABIN_KARP "hashes: 2 7 1 6 11 2 5\nspurious: none\n",
                "carried-error carried-error 1.8");
    assert_told("One slip, carried on correctly: 0.2 off.");
    check_marks(AUTOMATON
                "delta a: 1 1 3 1\ndelta b: 0 2 0 1\nstates: 1 2 3 1 1 2 3\nshifts: 0 4\n",
                "wrong carried-error carried-error 2.8");
    check_marks(QUICK "shift_table: c=1 m=2 t=5 other=7\nalignments: 0 2 4 11 13\nshifts: 4 "
                      "13\ncomparisons: 15\n",
                "wrong carried-error carried-error carried-error 3.75");
    check_marks(QUICK "shifts: 4 13 19\ncomparisons: 24\n", "ok wrong 1");
}

TEST(a_short_cut_is_no_slip)
{
    /* The wrong cell leaves nothing to work out. */
    check_marks(AUTOMATON
                "delta a: 0 1 3 1\ndelta b: 0 2 0 2\nstates: 0 0 0 0 0 0 0\nshifts: none\n",
                "wrong wrong wrong 0.8");
    /* No window has the hash 12, which is a safe guess without them. */
    check_marks(RABIN_KARP "p: 12\nhashes:\nspurious: none\nshifts: none\n",
                "wrong wrong wrong wrong 0");
    check_marks(QUICK "shift_table: 6 6 6 6\nalignments: 0 6 12 18\nshifts: none\n",
                "wrong wrong wrong 0");
    check_marks(QUICK "alignments: 0 11 13 19\n", "wrong 0.4");
    check_marks(KMP "alignments: 0 1 2 3 4 5 6 7\nshifts: 0 1 2 3 4 5 6 7\n", "wrong wrong 0");
    check_marks(KMP "pi: 0 0 1 3\nshifts: 0 2 6\n", "wrong wrong 1.5");
    check_marks(RABIN_KARP "spurious: 0\nshifts: 6\n", "wrong wrong 0");
}

TEST(no_mistake_is_named_that_the_sheet_contradicts_or_the_input_cannot_show)
{
    check_marks(KMP "pi: 0 0 7 2\nshifts: 5\ncomparisons: 99\n", "wrong wrong wrong 0.75");
    check_marks(RABIN_KARP "hashes: 2 7 1 6 1 6 6\n", "wrong 0.8");
    check_marks(
        "algorithm: rabin-karp\ntext: 31483485753\npattern: 753\nhashes: 2 5 2 2 10 4 12 3 12\n"
        "spurious: 6\nshifts: none\n",
        "ok ok wrong 2");
    check_marks(
        "algorithm: rabin-karp\ntext: 67409647765\npattern: 477\nspurious: none\nshifts: 6\n",
        "wrong ok 1");
    check_marks(KMP "states: 1 2 3 4 3 4 0 1 2 3 4\nshifts: 0 7\n", "ok wrong 1.75");
    /* This moves by m after the match, but the text has no overlap to miss. */
    check_marks(HORSPOOL "alignments: 0 4 5 11 13 16\n", "wrong 0.857");
    check_marks(HORSPOOL "shift_table: A=4 B=5 E=1 R=3 other=6\n", "wrong 0.75");
    assert_told("If it was no slip, the cause may be taking a symbol's first place");
}

TEST(what_is_left_out_is_called_that)
{
    check_marks(AUTOMATON "delta a: 1 1 3 1\ndelta b:\n", "wrong 0.5");
    assert_told("The line 'delta b' is left out.");
    check_marks(KMP "states: 1 2 3 4 3 4 1 2 3 4\n", "wrong 0.875");
    assert_told("states[7] is left out: it is 0.");
    check_marks(KMP "pi: 0 ? 1 2\n", "wrong 0.75");
    assert_told("pi[2] is left out");
}

TEST(the_wrong_cell_stands_under_the_right_one)
{
    write_file("sheet.txt", KMP "pi: 0 0 1 1\n");
    assert_mentions(
        "matchtrace check sheet.txt || true",
        "      pi[4] is 2, not 1. One slip: 0.25 off.\n"
        "        right    0 0 1 2\n        yours    0 0 1 1\n                       ^\n");
    assert_told("so π[4] = 2.");
    assert_mentions("matchtrace check sheet.txt --lang hu --json || true", "a levonás 0,25 pont.");
}

#define HINTS                                                                                      \
    "matchtrace check sheet.txt --hints --json | jq -r '.submissions[0].fields[] | .message, "     \
    ".explanation // empty'"

TEST(a_hint_gives_away_no_value_length_or_amount)
{
    write_file("sheet.txt", KMP "pi: 0 0 1 1\n");
    assert_prints(HINTS, "The first error is at pi[4].\n");
    write_file("sheet.txt", KMP "q_values: 1 2 3 4 2 3 4 2 0 1 2 3 4 1\n");
    assert_prints("matchtrace check sheet.txt --hints --json | jq -c .submissions[0].notes",
                  "[]\n");
    static const char *const NEAR_MISSES[] = {"shifts: 0 2",
                                              "shifts: 0 2 7 9",
                                              "shifts: 0 2 6",
                                              "alignments: 0 2 4 6",
                                              "alignments: 0 2 4 6 7 9 10",
                                              "alignments: 0 2 5 6 7",
                                              "pi: 0 0 1",
                                              "pi: 0 0 1 2 0",
                                              "comparisons: 3"};
    for (size_t i = 0; i < COUNT_OF(NEAR_MISSES); i++) {
        Buffer sheet = {0};
        buffer_add_format(&sheet, KMP "%s\n", NEAR_MISSES[i]);
        write_file("sheet.txt", buffer_text(&sheet));
        assert_prints(HINTS, "This is not right.\n");
        buffer_free(&sheet);
    }
}

/* π of cdccdcc is 0 0 1 1 2 3 4. */
TEST(a_row_of_indices_is_layout_and_a_far_fetched_convention_is_none)
{
    check_marks("algorithm: kmp\npattern: cdccdcc\npi:\n1 2 3 4 5 6 7\n0 0 1 1 2 3 4\n", "ok 1");
    write_file("sheet.txt", "algorithm: kmp\npattern: cdccdcc\npi: 0 1 2 0 1 2 3\n");
    assert_told("\"diagnosis\":null");
}

/* Both c and d are among the others, whose move is m + 1 = 5. */
TEST(one_wrong_value_among_the_other_symbols_is_one_slip)
{
    check_marks("algorithm: quick-search\npattern: abab\nshift_table a: 2\nshift_table b: 1\n"
                "shift_table c: 5\nshift_table d: 4\n",
                "wrong 0.75");
}

/* The states show the matches at 4, 11 and 14, so no one slip can have lost two of them. */
TEST(a_slip_that_an_earlier_answer_rules_out_explains_nothing)
{
    check_marks("algorithm: kmp\ntext: tdcdcdccdcccdccdccdcctdt\npattern: cdccdcc\n"
                "states: 0 0 1 2 3 2 3 4 5 6 7 1 2 3 4 5 6 7 5 6 7 0 0 0\nshifts: 4\n",
                "ok wrong 1.333");
}

TEST(an_answer_in_a_sentence_is_not_taken_for_a_comment)
{
    write_file("sheet.txt",
               KMP "pi: 0 0 1 2\n# A comment that is long enough to have been wrapped.\n"
                   "the shifts are 0 2 7\n");
    assert_told("Line 6");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_solve_prints_is_right_for_each_algorithm),
        cmocka_unit_test(a_sheet_may_be_typed_in_many_ways),
        cmocka_unit_test(an_answer_may_have_words_and_signs_around_its_numbers),
        cmocka_unit_test(other_courses_names_and_layouts_are_right),
        cmocka_unit_test(wrapped_comments_and_page_numbers_are_no_answers),
        cmocka_unit_test(what_cannot_be_read_for_certain_earns_nothing),
        cmocka_unit_test(with_a_key_a_changed_input_is_noted_and_the_keys_counts),
        cmocka_unit_test(a_convention_is_named_and_charged_once),
        cmocka_unit_test(a_sheet_takes_a_variant_and_else_is_told_which_it_follows),
        cmocka_unit_test(mistakes_in_falling_back_are_diagnosed),
        cmocka_unit_test(mistakes_with_hashes_are_diagnosed),
        cmocka_unit_test(a_slip_that_is_carried_on_costs_once),
        cmocka_unit_test(a_short_cut_is_no_slip),
        cmocka_unit_test(no_mistake_is_named_that_the_sheet_contradicts_or_the_input_cannot_show),
        cmocka_unit_test(a_row_of_indices_is_layout_and_a_far_fetched_convention_is_none),
        cmocka_unit_test(one_wrong_value_among_the_other_symbols_is_one_slip),
        cmocka_unit_test(a_slip_that_an_earlier_answer_rules_out_explains_nothing),
        cmocka_unit_test(an_answer_in_a_sentence_is_not_taken_for_a_comment),
        cmocka_unit_test(what_is_left_out_is_called_that),
        cmocka_unit_test(the_wrong_cell_stands_under_the_right_one),
        cmocka_unit_test(a_hint_gives_away_no_value_length_or_amount),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
