/* The player in terminals that are small, plain, interrupted or absent. */
#include "support/test.h"

#include "support/terminal.h"

static void start(const char *command)
{
    terminal_run(command);
    await_text("slide 1 of");
}

static void await_restored(void)
{
    await_format("#{&&:#{==:#{alternate_on},0},#{==:#{cursor_flag},1}}");
}

TEST(it_follows_a_resize_and_asks_for_room)
{
    start("matchtrace play kmp");
    terminal_press("n");
    terminal_resize(120, 40);
    await_text("By hand");
    terminal_resize(50, 10);
    await_text("This window is 50×10");
    terminal_resize(80, 24);
    await_text("it starts at position 3");
}

TEST(ctrl_c_restores_the_terminal)
{
    start("matchtrace play kmp");
    terminal_press("C-c");
    await_restored();
    terminal_run("stty -a | grep -o ' -*icanon'");
    await_text(" icanon");
}

TEST(ctrl_z_suspends_and_fg_resumes)
{
    start("matchtrace play kmp");
    terminal_press("Right");
    await_text("slide 2 of");
    terminal_press("C-z");
    await_restored();
    terminal_run("fg");
    await_text("slide 2 of");
    terminal_press("Right");
    await_text("slide 3 of");
}

TEST(no_color_leaves_out_colour)
{
    start("matchtrace play kmp");
    char *coloured = terminal_styled_text();
    assert_contains(coloured, "[38;5;");
    terminal_press("q");
    await_text("[exit 0]");
    start("NO_COLOR=1 matchtrace play kmp");
    char *plain = terminal_styled_text();
    assert_lacks(plain, "[38;5;");
    free(coloured);
    free(plain);
}

TEST(the_c_locale_still_shows_pi_and_ascii_spells_it)
{
    start("LC_ALL=C LANG=C matchtrace play kmp");
    await_text("function π");
    terminal_press("q");
    await_text("[exit 0]");
    start("matchtrace play kmp --ascii");
    await_text("function pi");
}

TEST(keys_come_from_the_terminal_when_the_text_is_piped)
{
    start("echo abab | matchtrace play kmp -p ab --text-file -");
    terminal_press("G");
    await_text("shifts      0, 2");
}

TEST(a_dumb_terminal_gets_text)
{
    terminal_run("TERM=dumb matchtrace play naive");
    await_text("[exit 0]");
    await_text("comparisons 8");
    await_text("(TERM=dumb) cannot run the player");
}

TEST(an_unknown_terminal_is_taken_for_an_xterm)
{
    start("TERM=xterm-not-heard-of matchtrace play kmp");
    terminal_press("Right");
    await_text("slide 2 of");
    terminal_press("q");
    await_restored();
}

TEST(the_linux_console_gets_no_glyph_that_its_fonts_lack)
{
    start("TERM=linux matchtrace play automaton");
    await_text("delta");
    await_no_text("δ");
}

/* The description of screen-256color does not say how to have pastes marked. */
TEST(pasted_text_is_never_taken_for_keys)
{
    start("TERM=screen-256color matchtrace play kmp");
    terminal_paste("ll\nq");
    terminal_press("Right");
    await_text("slide 2 of");
    terminal_press("e Down C-u");
    await_text("Esc");
    terminal_paste("ab\nq");
    await_text("ab↵q");
}

TEST(the_shell_gets_no_marks_around_a_paste)
{
    start("matchtrace play kmp");
    terminal_press("C-z");
    await_restored();
    terminal_paste("echo one$((1 + 1))\n");
    await_text("one2");
    terminal_run("fg");
    await_text("slide 1 of");
    terminal_paste("q");
    terminal_press("Right");
    await_text("slide 2 of");
    terminal_press("q");
    await_restored();
    terminal_paste("echo two$((1 + 2))\n");
    await_text("two3");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(it_follows_a_resize_and_asks_for_room),
        terminal_test(ctrl_c_restores_the_terminal),
        terminal_test(ctrl_z_suspends_and_fg_resumes),
        terminal_test(no_color_leaves_out_colour),
        terminal_test(the_c_locale_still_shows_pi_and_ascii_spells_it),
        terminal_test(keys_come_from_the_terminal_when_the_text_is_piped),
        terminal_test(a_dumb_terminal_gets_text),
        terminal_test(an_unknown_terminal_is_taken_for_an_xterm),
        terminal_test(the_linux_console_gets_no_glyph_that_its_fonts_lack),
        terminal_test(pasted_text_is_never_taken_for_keys),
        terminal_test(the_shell_gets_no_marks_around_a_paste),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
