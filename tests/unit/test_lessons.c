/* The built-in lessons, from the first slide to the last. */
#include "support/test.h"

#include "lesson/lesson.h"
#include "lesson/reader.h"
#include "support/sweep.h"

#include <string.h>

enum { FIRST_RELEASED = 9 };

static void sweep_lessons(Size size, Voice voice, bool is_strict)
{
    assert_true(lesson_count() >= FIRST_RELEASED);
    for (size_t i = 0; i < lesson_count(); i++) {
        Error error = {0};
        Show *show = lesson_open(lesson_name(i), &voice, &error);
        if (show == NULL)
            fail_msg("%s", error.message);
        sweep_show(show, size, &voice, is_strict);
        show_free(show);
    }
}

TEST(each_is_whole_in_english)
{
    sweep_lessons((Size){80, 24}, (Voice){LANGUAGE_EN}, true);
}

TEST(each_is_whole_in_hungarian)
{
    sweep_lessons((Size){80, 24}, (Voice){LANGUAGE_HU}, true);
}

TEST(each_is_whole_on_a_larger_screen_with_other_names)
{
    sweep_lessons((Size){120, 40}, (Voice){LANGUAGE_HU, .text_name = "A", .pattern_name = "S"},
                  true);
}

TEST(each_is_whole_in_ascii)
{
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        sweep_lessons((Size){80, 24}, (Voice){language, GLYPHS_ASCII}, false);
}

static Show *open_lesson(const char *name, Language language)
{
    Error error = {0};
    Show *show = lesson_open(name, &(Voice){language}, &error);
    if (show == NULL)
        fail_msg("%s", error.message);
    return show;
}

static bool is_same_search(const Deck *one, const Deck *other)
{
    const ProblemSpec *a = &timeline_problem(deck_timeline(one))->spec;
    const ProblemSpec *b = &timeline_problem(deck_timeline(other))->spec;
    Moment first;
    Moment second;
    return deck_moment(one, 0, &first) && deck_moment(other, 0, &second) &&
           first.event->phase == PHASE_SEARCH && second.event->phase == PHASE_SEARCH &&
           a->algorithm == b->algorithm && strcmp(a->pattern, b->pattern) == 0 &&
           strcmp(a->text, b->text) == 0;
}

static void check_no_search_is_repeated(const Show *show)
{
    ARRAY(const Deck *) runs = {0};
    for (size_t slide = 0; slide < show_count(show); slide += show_part_at(show, slide).count) {
        const Deck *deck = show_part_at(show, slide).deck;
        if (deck == NULL)
            continue;
        for (size_t i = 0; i < runs.count; i++)
            assert_false(is_same_search(runs.at[i], deck));
        ARRAY_PUSH(&runs, deck);
    }
    free(runs.at);
}

TEST(none_repeats_a_search)
{
    for (size_t i = 0; i < lesson_count(); i++)
        for (Language language = 0; language < LANGUAGE_COUNT; language++) {
            Show *show = open_lesson(lesson_name(i), language);
            check_no_search_is_repeated(show);
            show_free(show);
        }
}

TEST(both_comparisons_of_kmp_are_unfolded)
{
    Show *show = open_lesson("kmp", LANGUAGE_EN);
    uint32_t lines = 0;
    for (size_t slide = 0; slide < show_count(show); slide++) {
        const Part part = show_part_at(show, slide);
        Moment moment;
        if (part.deck != NULL && deck_moment(part.deck, slide - part.first, &moment) &&
            moment.event->type == EVENT_COMPARE && !moment.is_revealed &&
            moment.unfolding == UNFOLD_INDICES)
            lines |= LINE(moment.event->line);
    }
    assert_int_equal(lines, LINE(6) | LINE(8));
    show_free(show);
}

/* A teacher may have stored a copy of any of them. */
TEST(those_of_the_first_release_are_still_whole)
{
    for (size_t i = 0; i < FIRST_RELEASED; i++)
        for (Language language = 0; language < LANGUAGE_COUNT; language++) {
            const Voice voice = {language};
            Error error = {0};
            Buffer path = {0};
            buffer_add_format(&path, "tests/data/released-lessons/%s/%02zu-%s",
                              language_code(language), i + 1, lesson_name(i));
            char *text = read_project_file(buffer_text(&path));
            Show *show = lesson_parse(text, buffer_text(&path), &voice, &error);
            if (show == NULL)
                fail_msg("%s", error.message);
            sweep_show(show, (Size){80, 24}, &voice, true);
            show_free(show);
            free(text);
            buffer_free(&path);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_is_whole_in_english),
        cmocka_unit_test(each_is_whole_in_hungarian),
        cmocka_unit_test(each_is_whole_on_a_larger_screen_with_other_names),
        cmocka_unit_test(each_is_whole_in_ascii),
        cmocka_unit_test(none_repeats_a_search),
        cmocka_unit_test(both_comparisons_of_kmp_are_unfolded),
        cmocka_unit_test(those_of_the_first_release_are_still_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
