/* The settings with which a lesson chooses a run's steps, and stops it to ask. */
#include "support/test.h"

#include "lesson/reader.h"
#include "support/sweep.h"

#include <string.h>

/* The settings start at line 8. At the "c", KMP falls back from 4 to 2 and then to 0. */
static Show *try_run(const char *settings, Error *error)
{
    Buffer text = {0};
    buffer_add_format(&text,
                      "@matchtrace-lesson 1\n@title A\n@example one\n    algorithm: kmp\n"
                      "    pattern: ababa\n    text: ababcabababa\n@run B\n%s",
                      settings);
    static const Voice VOICE = {LANGUAGE_EN};
    Show *show = lesson_parse(text.bytes, "mine", &VOICE, error);
    buffer_free(&text);
    return show;
}

static Show *open_run(const char *settings)
{
    Error error = {0};
    Show *show = try_run(settings, &error);
    if (show == NULL)
        fail_msg("%s", error.message);
    return show;
}

static Deck *deck_in(const Show *show)
{
    return show_part_at(show, 1).deck;
}

static Moment moment_on(const Deck *deck, size_t slide)
{
    Moment moment;
    require(deck_moment(deck, slide, &moment));
    return moment;
}

TEST(from_and_until_are_the_first_and_the_last_step_at_every_detail)
{
    Show *show = open_run("    from: i = 5\n    until: second-fallback\n");
    Deck *deck = deck_in(show);
    for (Detail detail = 0; detail < DETAIL_COUNT; detail++) {
        deck_set_detail(deck, detail, 0);
        const Event *first = moment_on(deck, 0).event;
        const Event *last = moment_on(deck, deck_count(deck) - 1).event;
        require(first->line == 5 && first->value == 5);
        require(last->phase == PHASE_SEARCH && last->from == 2 && last->to == 0);
    }
    show_free(show);
}

TEST(a_condition_may_name_an_answer_and_a_type_of_event)
{
    Show *show = open_run("    from: match and shift = shifts[1]\n");
    assert_int_equal(moment_on(deck_in(show), 0).event->shift, 7);
    show_free(show);
}

TEST(only_the_slow_steps_are_unfolded)
{
    Show *show = open_run("    phase: search\n    detail: key\n    slow: line = 7 and to > 0\n");
    const Deck *deck = deck_in(show);
    size_t stages = 0;
    for (size_t slide = 0; slide + 1 < deck_count(deck); slide++) {
        const Moment moment = moment_on(deck, slide);
        stages += !moment.is_revealed;
        require(moment.is_revealed || (moment.event->from == 4 && moment.event->to == 2));
    }
    assert_int_equal(stages, 2); /* π[q], and π[4] */
    show_free(show);
}

TEST(a_hidden_line_has_no_slide_at_any_detail)
{
    const uint32_t hidden = LINE(7) | LINE(10);
    for (Detail detail = 0; detail < DETAIL_COUNT; detail++) {
        const DeckPlan plan = {detail, {true, false}, .directions.hidden_lines = {0, hidden}};
        Deck *deck = deck_create(timeline_of("kmp", "ababa", "ababcabababa"), plan);
        require(deck_count(deck) > 2);
        for (size_t slide = 1; slide + 1 < deck_count(deck); slide++)
            require((LINE(moment_on(deck, slide).event->line) & hidden) == 0);
        deck_free(deck);
    }
}

TEST(a_question_comes_before_the_steps_that_answer_it)
{
    Show *show = open_run("    ask: yes\n");
    Deck *deck = deck_in(show);
    for (Detail detail = 0; detail < DETAIL_COUNT; detail++) {
        deck_set_detail(deck, detail, 0);
        size_t seen = 0; /* events */
        size_t asked = 0;
        for (size_t slide = 1; slide + 1 < deck_count(deck); slide++) {
            const Moment moment = moment_on(deck, slide);
            asked += deck_asks(deck, slide);
            require(moment.step >= seen &&
                    (!deck_asks(deck, slide) || moment.step == seen || detail >= DETAIL_KEY));
            seen = moment.step;
        }
        require(asked > 0 && asked == deck_question_count(deck));
        sweep_show(show, (Size){80, 24}, &(Voice){LANGUAGE_HU}, true);
    }
    show_free(show);
}

TEST(the_solution_tells_the_answer)
{
    Show *show = open_run("    ask: yes\n    from: i = 5\n    until: i = 5 and line = 10\n");
    Slide *slide = show_slide(show, show_count(show) - 1, &(Voice){0});
    const char *said = buffer_text(&slide_find(slide, REGION_SENTENCE)->text);
    require(strstr(said, "The answer is 0. After 2 fallbacks") == said);
    slide_free(slide);
    show_free(show);
}

TEST(a_mistake_is_reported_with_its_line)
{
    static const char *const MISTAKES[][2] = {
        {"    slow: second-falback\n", "second-fallback, fallback-to-border"},
        {"    from: i = \n", "has no value"},
        {"    ask: perhaps\n", "perhaps"},
    };
    for (size_t i = 0; i < COUNT_OF(MISTAKES); i++) {
        Error error = {0};
        Buffer settings = {0};
        buffer_add_format(&settings, "    phase: search\n%s", MISTAKES[i][0]);
        assert_null(try_run(buffer_text(&settings), &error));
        if (strstr(error.message, "mine:9:") == NULL || !strstr(error.message, MISTAKES[i][1]))
            fail_msg("%s", error.message);
        buffer_free(&settings);
    }
}

TEST(a_setting_that_no_step_meets_is_noted_with_its_line_and_has_no_effect)
{
    static const char *const IDLE[] = {"    from: i = 99\n", "    until: i = 99\n",
                                       "    slow: overlapping-match and i < 3\n",
                                       "    ask: yes\n    until: line = 4\n"};
    Show *plain = open_run("    phase: search\n");
    for (size_t i = 0; i < COUNT_OF(IDLE); i++) {
        Buffer settings = {0};
        buffer_add_format(&settings, "    phase: search\n%s", IDLE[i]);
        Show *show = open_run(buffer_text(&settings));
        assert_int_equal(show_notes(show)->count, 1);
        assert_contains(show_notes(show)->at[0], "mine:9:");
        require(show_count(show) == show_count(plain) || strstr(IDLE[i], "ask") != NULL);
        show_free(show);
        buffer_free(&settings);
    }
    show_free(plain);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(from_and_until_are_the_first_and_the_last_step_at_every_detail),
        cmocka_unit_test(a_condition_may_name_an_answer_and_a_type_of_event),
        cmocka_unit_test(only_the_slow_steps_are_unfolded),
        cmocka_unit_test(a_hidden_line_has_no_slide_at_any_detail),
        cmocka_unit_test(a_question_comes_before_the_steps_that_answer_it),
        cmocka_unit_test(the_solution_tells_the_answer),
        cmocka_unit_test(a_mistake_is_reported_with_its_line),
        cmocka_unit_test(a_setting_that_no_step_meets_is_noted_with_its_line_and_has_no_effect),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
