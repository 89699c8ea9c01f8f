/* The real player, in a real terminal. */
#include "support/test.h"

#include "support/shell.h"
#include "support/terminal.h"

static void start_kmp(void)
{
    terminal_run("matchtrace play kmp");
    await_text("slide 1 of 85");
}

TEST(a_slide_is_what_the_text_export_says)
{
    Outcome slide = shell("matchtrace play kmp | sed -n '817,839p'");
    start_kmp();
    terminal_press("3 5 Enter");
    await_rows(slide.out);
    await_text("b ≠ a   ✓ true");
    await_text("? help   q quit");
    outcome_free(&slide);
}

TEST(arrows_vi_keys_and_remotes_step)
{
    start_kmp();
    terminal_press("Right Space l j NPage Down Enter");
    await_text("slide 8 of");
    terminal_press("Left h k PPage F5 Escape");
    await_text("slide 4 of");
    terminal_press(".");
    await_no_text("slide");
    terminal_press("b G");
    await_text("P occurs in T once.");
    terminal_press("g");
    await_text("slide 1 of");
    terminal_press("q");
    await_text("[exit 0]");
}

TEST(it_jumps_to_matches_mismatches_and_phases)
{
    start_kmp();
    terminal_press("n");
    await_text("it starts at position 3");
    terminal_press("n");
    await_text("There is no further match.");
    terminal_press("X");
    await_text("slide 35 of");
    terminal_press("F");
    await_text("The text has 10 symbols.");
    terminal_press("N");
    await_text("There is no earlier match.");
    terminal_press("G X X X x x x");
    await_text("There is no further mismatch.");
    terminal_press("9 9 Enter");
    await_text("There is no slide '99'.");
}

TEST(detail_view_and_help_keep_the_place)
{
    start_kmp();
    terminal_press("n d");
    await_text("Detail: fine.");
    terminal_press("v");
    await_text("By hand");
    terminal_press("?");
    await_text("previous mismatch");
    terminal_press("Escape");
    await_text("it starts at position 3");
}

TEST(autoplay_runs_to_the_end)
{
    terminal_run("matchtrace play naive");
    await_text("slide 1 of");
    terminal_press("-");
    await_text("2 of 7");
    terminal_press("+ + + + + p");
    await_text("· result");
    await_text("p play");
}

TEST(the_input_is_edited_in_place_and_a_bad_value_is_explained)
{
    terminal_run("matchtrace play rabin-karp");
    await_text("slide 1 of");
    terminal_press("e C-u");
    terminal_type("erőerő");
    terminal_press("Down C-u");
    terminal_type("rő");
    terminal_press("Down Down Down 1 Enter");
    await_text("modulus must be a whole number from 2");
    terminal_press("1 Enter G");
    await_text("shifts      1, 4");
    terminal_press("a Down Down Enter G");
    await_text("Knuth–Morris–Pratt · result");
    await_text("shifts      1, 4");
}

TEST(saving_asks_before_it_replaces)
{
    write_file("kmp.json", "old");
    start_kmp();
    terminal_press("s Enter");
    await_text("exists already");
    terminal_press("n");
    await_text("File name:");
    assert_prints("cat kmp.json", "old");
    terminal_press("Enter y");
    await_text("Saved as kmp.json");
    assert_succeeds("cmp kmp.json \"$ROOT/traces/kmp.json\"");
}

TEST(the_menu_opens_lessons_and_examples_in_both_languages)
{
    terminal_run("matchtrace");
    await_text("[ Lessons ]");
    terminal_press("Down Enter");
    await_text("Why remainders?");
    terminal_press("m L Right Enter");
    await_text("Az ötlet");
    terminal_press("m Right Right Enter");
    await_text("kvíz");
    terminal_press("q q");
    await_text("[exit 0]");
}

TEST(a_lesson_has_contents_runs_to_skip_and_detours)
{
    terminal_run("matchtrace lesson problem");
    await_text("slide 1 of");
    terminal_press("c");
    await_text("  Brute force  ");
    await_text("    The naive matcher at work  ");
    terminal_press("Down Down Down Down Down Down Down Down Down Down Down Enter");
    await_no_text("Contents");
    await_text("The naive matcher at work");
    terminal_press("e Down C-u c Enter");
    await_text("Naive matcher");
    terminal_press("r");
    await_text("Back in the lesson.");
    terminal_press("Tab");
    await_text("Testing two strings");
    terminal_press("Tab Tab Tab");
    await_text("Exercise: count the comparisons");
    await_no_text("Solution");
    terminal_press("Space");
    await_text("31 comparisons");
}

TEST(a_lessons_slide_keeps_its_number_at_any_detail)
{
    terminal_run("matchtrace lesson problem");
    await_text("slide 1 of");
    terminal_press("3 4 Enter");
    await_text("slide 34 of");
    char *cited = terminal_text();
    terminal_press("2 5 Enter d d");
    await_no_text("Go to");
    terminal_press("3 4 Enter");
    await_rows(cited);
    free(cited);
}

TEST(compare_races_and_then_shows_bars)
{
    terminal_run("matchtrace compare -p abab -t baababcbaa");
    await_text("The race");
    terminal_press("Tab");
    await_text("pairs tested    13");
}

TEST(the_quiz_asks_diagnoses_and_scores)
{
    terminal_run("matchtrace quiz kmp");
    await_text("quiz");
    terminal_press("Enter");
    await_text("What is π for “ab”");
    terminal_press("2 Enter");
    await_text("its own border");
    await_text("What is π for “ab”");
    terminal_paste("0\nq");
    terminal_press("BSpace Enter");
    await_text("✓ Right.");
    terminal_press("q");
    await_text("0 of 1, and 1 more at the second try");
    terminal_press("f");
    await_text("(n = 24)");
}

TEST(the_quiz_looks_back_but_not_ahead_and_returns_to_what_was_missed)
{
    terminal_run("matchtrace quiz kmp -p aab --ask pi");
    await_text("quiz");
    terminal_press("Right Right Right Right Right Right Right Right Right");
    await_text("question 1 of 2");
    terminal_press("Left");
    await_text("PREFIX-FUNCTION");
    terminal_press("Enter ? Enter 0 Enter Enter");
    await_text("missed question 1 of 1");
    await_text("“aa”");
    terminal_press("1 Enter Enter");
    await_text("1 of 1 was right on coming round again");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_slide_is_what_the_text_export_says),
        terminal_test(arrows_vi_keys_and_remotes_step),
        terminal_test(it_jumps_to_matches_mismatches_and_phases),
        terminal_test(detail_view_and_help_keep_the_place),
        terminal_test(autoplay_runs_to_the_end),
        terminal_test(the_input_is_edited_in_place_and_a_bad_value_is_explained),
        terminal_test(saving_asks_before_it_replaces),
        terminal_test(the_menu_opens_lessons_and_examples_in_both_languages),
        terminal_test(a_lesson_has_contents_runs_to_skip_and_detours),
        terminal_test(a_lessons_slide_keeps_its_number_at_any_detail),
        terminal_test(compare_races_and_then_shows_bars),
        terminal_test(the_quiz_asks_diagnoses_and_scores),
        terminal_test(the_quiz_looks_back_but_not_ahead_and_returns_to_what_was_missed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
