/* What a class sees of a lesson, on the screen and on paper, and what only its author does. */
#include "support/test.h"

#include "support/shell.h"

#define HEAD                                                                                       \
    "@matchtrace-lesson 1\n@title Mine\n@example e\n    algorithm: kmp\n    pattern: abab\n"
#define HANDOUT "matchtrace export html --handout --lesson ./mine"

TEST(it_starts_at_the_slide_asked_for)
{
    assert_mentions("matchtrace lesson kmp --slide 12 | sed -n 1p", "slide 12 of");
    assert_refuses("matchtrace lesson kmp --slide 0", "whole number from 1 to");
    assert_refuses("matchtrace lesson kmp --slide 999", "whole number from 1 to");
}

TEST(a_slide_keeps_its_number_at_another_detail)
{
    write_file("mine", HEAD "@run A\n    detail: key\n@slide B\nWords\n");
    assert_mentions("matchtrace lesson ./mine --detail fine --slide 4 | sed -n 1p", "slide 4 of");
}

TEST(only_the_author_hears_of_a_slide_that_is_left_out)
{
    write_file("mine", HEAD "@section S\n@slide Long\n@needs m > 9\nWords\n");
    assert_prints("matchtrace lesson ./mine 2>note | grep -c slide", "1\n");
    assert_mentions("cat note", "mine:8: the example does not have what this asks for");
}

TEST(by_eye_can_be_shortened)
{
    write_file("mine", HEAD "@slide A\n@figure by-eye\n    prefixes: 3..4\n    misses: no\n");
    assert_prints("matchtrace lesson ./mine | grep '^ π ' | tr -s ' '",
                  " π 0 0 [1] ?\n π 0 0 1 [2]\n");
}

TEST(a_handout_leaves_out_what_is_for_the_screen)
{
    write_file("mine", HEAD "@slide A\nFirst\n@screen\nPress a key\n\nLast\n");
    assert_prints(HANDOUT " | grep -oE 'First|Press a key|Last'", "First\nLast\n");
    assert_mentions("matchtrace lesson ./mine", "Press a key");
}

TEST(a_handout_has_no_heading_twice_running)
{
    write_file("mine", HEAD "@section Same\n@slide Same\nOne\n@slide Same\nTwo\n");
    assert_prints(HANDOUT " | grep -c Same", "1\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_starts_at_the_slide_asked_for),
        cmocka_unit_test(a_slide_keeps_its_number_at_another_detail),
        cmocka_unit_test(only_the_author_hears_of_a_slide_that_is_left_out),
        cmocka_unit_test(by_eye_can_be_shortened),
        cmocka_unit_test(a_handout_leaves_out_what_is_for_the_screen),
        cmocka_unit_test(a_handout_has_no_heading_twice_running),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
