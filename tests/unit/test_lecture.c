/* What the lecture detail dwells on, and what it sums up. */
#include "support/test.h"

#include "explain/cases.h"
#include "show/deck.h"
#include "support/inputs.h"

#include <string.h>

enum { MOST_REPEATS = 6, INPUTS = 4 };

static Deck *lecture_of(const char *algorithm, const char *pattern, const char *text)
{
    return deck_create(timeline_of(algorithm, pattern, text), (DeckPlan){DETAIL_LECTURE});
}

/* Each variant on its example, and on random words of two symbols, which are rich in cases. */
static void for_each_lecture(void (*check)(const Deck *deck))
{
    Random random = {1};
    for (size_t i = 0; i < variant_count(); i++)
        for (int k = 0; k < INPUTS; k++) {
            ProblemSpec spec = variant_at(i);
            char *pattern = random_pattern(&random, spec.algorithm, "12", 4, 7);
            char *text = random_word(&random, "12", 40, 60);
            Timeline *timeline = NULL;
            if (k > 0) {
                spec.options[OPTION_ALPHABET] = NULL;
                spec.pattern = pattern;
                spec.text = text;
                timeline = timeline_run(&spec, &(Error){0});
            }
            Deck *deck = deck_create(timeline != NULL ? timeline : timeline_of_spec(variant_at(i)),
                                     (DeckPlan){DETAIL_LECTURE});
            check(deck);
            deck_free(deck);
            free(pattern);
            free(text);
        }
}

static char *sentence_on(const Deck *deck, size_t slide, Language language)
{
    Slide *described = slide_create(&(Voice){language});
    deck_describe(deck, slide, described);
    char *sentence = copy_string(buffer_text(&slide_find(described, REGION_SENTENCE)->text));
    slide_free(described);
    return sentence;
}

static void check_cases(const Deck *deck)
{
    const Timeline *timeline = deck_timeline(deck);
    for (size_t index = 0; index < timeline_length(timeline); index++) {
        const Case *met = case_at(timeline, index);
        size_t slide = 1;
        while (met != NULL && slide < deck_count(deck) && deck_case(deck, slide) != met)
            slide++;
        if (met != NULL && slide == deck_count(deck))
            fail_msg("no slide unfolds %s", met->name);
    }
}

TEST(every_case_that_occurs_is_unfolded)
{
    for_each_lecture(check_cases);
}

static void check_lengths(const Deck *deck)
{
    Moment moment;
    for (size_t slide = 1; deck_moment(deck, slide, &moment); slide++)
        require(moment.event->type != EVENT_ASSIGN || strchr("nm", moment.event->variable) == NULL);
}

TEST(noting_a_length_gets_no_slide)
{
    for_each_lecture(check_lengths);
}

static bool have_one_sentence(const Moment *a, const Moment *b)
{
    return a->procedure == b->procedure && a->event->line == b->event->line &&
           a->event->type == b->event->type && a->is_revealed == b->is_revealed &&
           (!a->is_revealed || !event_is_question(a->event) || a->event->holds == b->event->holds);
}

static void check_repeats(const Deck *deck)
{
    ARRAY(Moment) told = {0};
    Moment moment;
    for (size_t slide = 1; deck_moment(deck, slide, &moment); slide++) {
        if (deck_sums_up(deck, slide))
            continue;
        size_t times = 1;
        for (size_t i = 0; i < told.count; i++)
            times += have_one_sentence(&told.at[i], &moment);
        if (times > MOST_REPEATS)
            fail_msg("%s, line %d", moment.procedure->name, moment.event->line);
        ARRAY_PUSH(&told, moment);
    }
    free(told.at);
}

TEST(no_sentence_comes_more_than_six_times)
{
    for_each_lecture(check_repeats);
}

TEST(later_runs_of_a_lesson_keep_within_the_six_times)
{
    enum { RUNS = 4 };
    Heard heard = {0};
    size_t results = 0; /* of a symbol */
    for (int run = 0; run < RUNS; run++) {
        Deck *deck = deck_create(timeline_of("kmp", "ababaca", "cabababcababacababacab"),
                                 (DeckPlan){DETAIL_LECTURE, .heard = &heard});
        Moment moment;
        for (size_t slide = 1; deck_moment(deck, slide, &moment); slide++)
            results += !deck_sums_up(deck, slide) && moment.event->phase == PHASE_SEARCH &&
                       moment.event->line == 10 && !moment.event->holds;
        check_cases(deck);
        deck_free(deck);
    }
    assert_int_equal(results, MOST_REPEATS);
    free(heard.at);
}

static void check_summaries(const Deck *deck)
{
    for (size_t slide = 0; slide < deck_count(deck); slide++)
        for (Language language = 0; deck_sums_up(deck, slide) && language < LANGUAGE_COUNT;
             language++) {
            char *sentence = sentence_on(deck, slide, language);
            require(
                strchr(sentence, '?') == NULL &&
                (strpbrk(sentence, "0123456789") != NULL ||
                 strstr(sentence, language == LANGUAGE_EN ? "one more value" : "érték") != NULL));
            free(sentence);
        }
}

TEST(every_summary_has_something_to_tell)
{
    for_each_lecture(check_summaries);
}

static void check_last_summary(Deck *deck, const char *expected)
{
    size_t slide = deck_count(deck);
    while (slide > 0 && !deck_sums_up(deck, --slide))
        continue;
    char *sentence = sentence_on(deck, slide, LANGUAGE_EN);
    assert_string_equal(sentence, expected);
    free(sentence);
    deck_free(deck);
}

TEST(a_summary_lists_what_is_written)
{
    check_last_summary(lecture_of("kmp", "aaaaaaa", NULL),
                       "In the same way, π gets 4 more values: 3, 4, 5, 6 (8 comparisons).");
}

TEST(a_summary_lists_the_states)
{
    check_last_summary(
        lecture_of("automaton", "abcdef", "abcde"),
        "The next 3 symbols go the same way, and after them q is 3, 4, 5 (no match).");
}

/* 45, 56 and 67 mod 13. The roll before them has a negative value. */
TEST(a_summary_lists_the_hashes)
{
    check_last_summary(lecture_of("rabin-karp", "13", "1234567"),
                       "Shifts 3 to 5 go the same way, with the hashes 6, 4, 2 (no match).");
}

TEST(a_summary_lists_the_moves)
{
    check_last_summary(
        lecture_of("horspool", "abc", "xxxxxxxxxxxxxxx"),
        "The next 3 moves are found in the same way: 3, 3, 3 (3 comparisons, no match).");
}

TEST(a_summary_lists_the_matches)
{
    check_last_summary(lecture_of("naive", "a", "aaaaa"),
                       "Shifts 2 to 4 go the same way (3 comparisons, matches at shifts 2, 3, 4).");
}

TEST(a_longer_text_takes_no_more_slides)
{
    Buffer text = {0};
    size_t counts[2];
    for (size_t k = 0; k < COUNT_OF(counts); k++) {
        for (int i = 0; i < 200; i++)
            buffer_add(&text, "cabababcababacababacab");
        Deck *deck = lecture_of("kmp", "ababaca", buffer_text(&text));
        counts[k] = deck_count(deck);
        deck_free(deck);
    }
    assert_int_equal(counts[0], counts[1]);
    buffer_free(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_case_that_occurs_is_unfolded),
        cmocka_unit_test(noting_a_length_gets_no_slide),
        cmocka_unit_test(no_sentence_comes_more_than_six_times),
        cmocka_unit_test(later_runs_of_a_lesson_keep_within_the_six_times),
        cmocka_unit_test(every_summary_has_something_to_tell),
        cmocka_unit_test(a_summary_lists_what_is_written),
        cmocka_unit_test(a_summary_lists_the_states),
        cmocka_unit_test(a_summary_lists_the_hashes),
        cmocka_unit_test(a_summary_lists_the_moves),
        cmocka_unit_test(a_summary_lists_the_matches),
        cmocka_unit_test(a_longer_text_takes_no_more_slides),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
