/* A lesson in front of a class, and the menu's ways on from it, in a real terminal. */
#include "support/test.h"

#include "support/shell.h"
#include "support/terminal.h"

static void start_at_an_explanation(void)
{
    write_file("mine", "@matchtrace-lesson 1\n@title Mine\n@from 0\n@names\n    π: fail\n"
                       "@listing kmp.search\n    11 | emit(i)\n"
                       "@example e\n    algorithm: kmp\n    text: abab\n    pattern: ab\n"
                       "@slide Words\nAbout {P}\n@run Run\n    phase: search\n"
                       "@example other\n    algorithm: kmp\n    text: xyzzy\n    pattern: zz\n"
                       "@slide Later\nAbout {P}\n");
    terminal_run("matchtrace lesson ./mine");
    await_text("slide 1 of");
    terminal_press("Right");
    await_text("About ab");
}

static void call_out_a_text(void)
{
    start_at_an_explanation();
    terminal_press("e C-u");
    terminal_type("cabcab");
    terminal_press("Enter");
    await_text("r lesson");
}

TEST(the_footer_offers_input_and_algorithm)
{
    start_at_an_explanation();
    await_text("e edit   a algorithm");
    terminal_press("Right");
    await_text("emit(i)");
    await_text("e edit   a algorithm");
}

TEST(a_called_out_input_runs_in_the_teachers_notation)
{
    call_out_a_text();
    terminal_press("n");
    await_text("emit(i)");
    await_text("The match ends at T[2]");
    await_text(" fail ");
}

TEST(a_called_out_input_is_remembered_for_its_example)
{
    call_out_a_text();
    terminal_press("r Right e");
    await_text("cabcab");
    terminal_press("Escape");
    await_no_text("cabcab");
    terminal_press("G e");
    await_text("xyzzy");
}

TEST(another_algorithm_gets_the_called_out_input)
{
    call_out_a_text();
    terminal_press("r a Home Enter");
    await_text("Naive matcher");
    await_text("(n = 6)");
}

TEST(the_end_of_a_lesson_leads_to_the_next)
{
    terminal_run("matchtrace lesson prefix-function");
    await_text("slide 1 of");
    terminal_press("G");
    await_text("o next lesson");
    terminal_press("Right");
    await_text("Press o for the next lesson: Knuth–Morris–Pratt");
    terminal_press("o");
    await_text("slide 1 of");
    await_text("Knuth–Morris–Pratt");
}

TEST(the_menu_saves_an_exercise)
{
    terminal_run("matchtrace");
    await_text("[ Lessons ]");
    terminal_press("Left Left Enter Enter");
    await_text("matchtrace check naive.txt");
    assert_mentions("cat naive.txt", "algorithm: naive");
}

TEST(the_menu_races_on_an_input_of_ones_own)
{
    terminal_run("matchtrace");
    await_text("[ Lessons ]");
    terminal_press("Left Enter a b a b Enter b Enter");
    await_text("The race");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(the_footer_offers_input_and_algorithm),
        terminal_test(a_called_out_input_runs_in_the_teachers_notation),
        terminal_test(a_called_out_input_is_remembered_for_its_example),
        terminal_test(another_algorithm_gets_the_called_out_input),
        terminal_test(the_end_of_a_lesson_leads_to_the_next),
        terminal_test(the_menu_saves_an_exercise),
        terminal_test(the_menu_races_on_an_input_of_ones_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
