/* Approximate matching as its users meet it: sheets, refusals and slides. */
#include "support/shell.h"

/* The status and the first field's diagnosis, for the lines of a sheet. */
#define MARKED(lines)                                                                              \
    "printf 'algorithm: edit-distance\\n" lines "\\n' | matchtrace check - --json | "              \
    "jq -j '.submissions[0] | .status, \" \", .fields[0].diagnosis'"
#define TIE "pattern: ab\\ntext: ba\\nglobal: yes\\n"
#define SMALL "pattern: ab\\ntext: cab\\n"
#define SEARCH "pattern: match\\ntext: remachine\\n"

TEST(any_best_transcript_is_right)
{
    assert_prints(MARKED(TIE "transcript: RR"), "correct null");
    assert_prints(MARKED(TIE "transcript: IMD"), "correct null");
    assert_prints(MARKED(TIE "transcript: DMI"), "correct null");
}

TEST(a_transcript_that_is_longer_or_does_not_fit_is_wrong)
{
    assert_mentions(MARKED(TIE "transcript: IIDD"), "wrong");
    assert_mentions(MARKED(TIE "transcript: MRR"), "wrong");
    assert_mentions(MARKED(SEARCH "transcript: MMMIM"), "wrong");
}

TEST(other_letters_are_layout)
{
    assert_prints(MARKED(TIE "transcript: ss"), "correct null");
    assert_prints(MARKED(TIE "transcript: imd"), "correct null");
    assert_prints(MARKED(SEARCH "transcript: 2=1I2="), "correct null");
    assert_prints(MARKED(SEARCH "transcript: DDMMIMMDDD"), "correct null");
}

TEST(editing_the_other_word_is_a_convention)
{
    assert_prints(MARKED(SEARCH "transcript: MMDMM"), "wrong other-convention");
}

TEST(a_table_may_be_transposed_or_lack_its_edges)
{
    assert_prints(MARKED(SMALL "distances 1: 1 1 0 1\\ndistances 2: 2 2 1 0"), "correct null");
    assert_prints(MARKED(SMALL "distances 0: 0 0 0\\ndistances 1: 1 0 1\\ndistances 2: 2 1 0"),
                  "correct null");
    assert_prints(MARKED(SMALL "distances 1: 1 0 1\\ndistances 2: 2 1 0"), "correct null");
    assert_prints(MARKED(SMALL "distances 0: 0 1 2\\ndistances 1: 0 1 2\\ndistances 2: 0 0 1\\n"
                               "distances 3: 0 1 0"),
                  "correct null");
}

TEST(a_table_that_lacks_its_last_row_is_unfinished)
{
    assert_prints(MARKED(SMALL "distances 0: 0 0 0 0\\ndistances 1: 1 1 0 1"), "wrong null");
}

TEST(a_guessed_transcript_earns_nothing)
{
    assert_mentions("printf 'algorithm: edit-distance\\n" SEARCH
                    "transcript: MMMMR\\n' | matchtrace check - || true",
                    "wrong, 0/1");
}

TEST(an_end_too_many_is_one_slip_and_no_shift)
{
    assert_prints("printf 'algorithm: edit-distance\\n" SEARCH "ends: 2 6\\n' | "
                  "matchtrace check - --json | jq -j '.submissions[0].fields[0] | "
                  ".score, (.explanation | contains(\"shift\"))'",
                  "0.75false");
}

TEST(a_top_row_that_counts_up_is_named)
{
    assert_prints(MARKED("pattern: ab\\ntext: cab\\ndistances 0: 0 1 2 3\\n"
                         "distances 1: 1 1 1 2\\ndistances 2: 2 2 2 1"),
                  "wrong top-row-counted");
}

TEST(a_table_too_large_is_refused)
{
    assert_refuses("yes a | head -c 3000000 >long; matchtrace solve edit-distance --text-file long "
                   "-p abcdefghijklmnopqrstuvwxyz",
                   "past the limit of");
}

TEST(what_belongs_to_a_search_is_refused_with_global)
{
    assert_refuses("matchtrace solve edit-distance -p a -t b --global --ask ends", "'ends'");
}

TEST(the_last_slide_gives_the_distance)
{
    assert_mentions("matchtrace play edit-distance -p kitten -t sitting --global | tail -n 24",
                    "The edit distance of P and T is 3.");
}

#define ENDS(flags) "matchtrace play edit-distance " flags " | tail -n 24 | tr -s ' '"

TEST(the_last_slide_lists_the_ends)
{
    assert_mentions(ENDS("-p match -t remachine --errors 2"), "ends of matches (K = 2) 5, 6, 7\n");
    assert_mentions(ENDS("-p match -t remachine --errors 0"), "ends of matches (K = 0) none\n");
    assert_prints(ENDS("-p match -t remachine --global") " | sed -n '/ends of/p'", "");
}

TEST(an_option_that_another_makes_idle_is_remarked_on)
{
#define WHOLE "matchtrace solve edit-distance -p ab -t ba --global"
    assert_prints(WHOLE " --errors 0 2>&1 >with",
                  "matchtrace: --errors has no effect together with --global.\n");
    assert_prints(WHOLE " 2>&1 >without; grep -v '^errors:' with | diff - without", "");
    assert_mentions("matchtrace exercise edit-distance --seed 1 --global --errors 2 2>&1",
                    "--errors has no effect");
    assert_mentions("matchtrace solve boyer-moore -p a -t a --rules bad-character "
                    "--good-suffix weak 2>&1",
                    "--good-suffix has no effect together with --rules bad-character.");
}

TEST(each_mismatch_of_a_window_stays_in_sight)
{
    assert_succeeds(
        "matchtrace play naive -p abab -t cbcb --mismatches 2 | grep -E '≠ += +≠ += *$'");
}

/* Fills D as if for two whole words, and then does that. */
#define WITH_TABLE(then)                                                                           \
    "awk 'BEGIN { P = ARGV[1]; T = ARGV[2]; m = length(P); n = length(T); "                        \
    "for (i = 0; i <= m; i++) for (j = 0; j <= n; j++) { d = i + j; if (i && j) { "                \
    "d = D[i-1, j-1] + (substr(P, i, 1) != substr(T, j, 1)); "                                     \
    "if (D[i-1, j] < d) d = D[i-1, j] + 1; if (D[i, j-1] < d) d = D[i, j-1] + 1 } D[i, j] = d "    \
    "} " then " }'"

TEST(judge_asks_for_the_distance_and_finds_that_a_program_aligns_whole_words)
{
    assert_prints("matchtrace judge edit-distance --json -- " WITH_TABLE(
                      "print D[m, n]") " | jq -j '.smallest.field, \" \", .fits[2]'",
                  "distance --global");
}

TEST(judge_takes_a_way_back_that_prefers_gaps)
{
    assert_mentions(
        "matchtrace judge edit-distance --global --prints transcript -- " WITH_TABLE(
            "while (m || n) if (n && D[m, n] == D[m, n-1] + 1) { S = \"D\" S; n-- } "
            "else if (D[m, n] == D[m-1, n] + 1) { S = \"I\" S; m-- } "
            "else S = (substr(P, m--, 1) == substr(T, n--, 1) ? \"M\" : \"R\") S; print S"),
        "Correct on all 600");
}

TEST(a_cell_of_the_last_row_is_explained_by_its_own_step)
{
    assert_mentions("printf 'algorithm: edit-distance\\n" SMALL
                    "last_row: 2 2 1 1\\n' | matchtrace check - || true",
                    "Pairing “b” with “b” is free");
}

TEST(a_worked_search_strikes_out_each_mismatch_of_a_window)
{
    assert_mentions("matchtrace export markdown naive -p abab -t cbcb --mismatches 2 | tr -d ' '",
                    "|s=0|<del>`a`</del>|<ins>`b`</ins>|<del>`a`</del>|<ins>`b`</ins>|");
}

TEST(near_matches_are_not_called_occurrences)
{
    assert_mentions("matchtrace play naive -p cut -t catcut --mismatches 1 | tail -n 24",
                    "2 windows are within 1 mismatch of P.");
}

TEST(a_worked_solution_has_the_ends_and_an_alignment)
{
    assert_prints(
        "matchtrace export markdown edit-distance -p match -t remachine | grep '^[a-z]* ='",
        "distance = 1\nends = {6}\ntranscript = MMIMM\n");
}

TEST(an_alignment_may_be_written_as_its_two_rows)
{
    assert_prints(MARKED(SEARCH "transcript: match / ma-ch"), "correct null");
    assert_prints(MARKED(SEARCH "transcript: ma−ch, match"), "correct null");
    assert_prints(MARKED(SEARCH "transcript: --match--- / rema-chine"), "correct null");
    assert_prints(MARKED(TIE "transcript: ab- / -ba"), "correct null");
    assert_mentions(MARKED(SEARCH "transcript: match / mac-h"), "wrong");
    assert_mentions(MARKED(TIE "transcript: ab / cc"), "wrong");
}

TEST(the_working_of_a_far_cell_is_whole_on_a_small_screen)
{
    assert_mentions("matchtrace export text edit-distance --global -p aaaaaaaaaaaa -t bbbbbbbbbbbb "
                    "--size 80x24 --detail key",
                    "← 1 + min(11, 12, 12) = 12");
}

TEST(an_alignment_under_its_label_leaves_the_grade_open)
{
    assert_mentions("printf 'algorithm: edit-distance\\n" SEARCH
                    "transcript:\\nm a t c h\\nm a - c h\\n' | matchtrace check - || true",
                    "no grade yet");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_best_transcript_is_right),
        cmocka_unit_test(a_transcript_that_is_longer_or_does_not_fit_is_wrong),
        cmocka_unit_test(other_letters_are_layout),
        cmocka_unit_test(editing_the_other_word_is_a_convention),
        cmocka_unit_test(a_table_may_be_transposed_or_lack_its_edges),
        cmocka_unit_test(a_table_that_lacks_its_last_row_is_unfinished),
        cmocka_unit_test(a_guessed_transcript_earns_nothing),
        cmocka_unit_test(an_end_too_many_is_one_slip_and_no_shift),
        cmocka_unit_test(a_top_row_that_counts_up_is_named),
        cmocka_unit_test(a_table_too_large_is_refused),
        cmocka_unit_test(what_belongs_to_a_search_is_refused_with_global),
        cmocka_unit_test(the_last_slide_gives_the_distance),
        cmocka_unit_test(the_last_slide_lists_the_ends),
        cmocka_unit_test(an_option_that_another_makes_idle_is_remarked_on),
        cmocka_unit_test(each_mismatch_of_a_window_stays_in_sight),
        cmocka_unit_test(judge_asks_for_the_distance_and_finds_that_a_program_aligns_whole_words),
        cmocka_unit_test(judge_takes_a_way_back_that_prefers_gaps),
        cmocka_unit_test(a_cell_of_the_last_row_is_explained_by_its_own_step),
        cmocka_unit_test(a_worked_search_strikes_out_each_mismatch_of_a_window),
        cmocka_unit_test(near_matches_are_not_called_occurrences),
        cmocka_unit_test(a_worked_solution_has_the_ends_and_an_alignment),
        cmocka_unit_test(an_alignment_may_be_written_as_its_two_rows),
        cmocka_unit_test(the_working_of_a_far_cell_is_whole_on_a_small_screen),
        cmocka_unit_test(an_alignment_under_its_label_leaves_the_grade_open),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
