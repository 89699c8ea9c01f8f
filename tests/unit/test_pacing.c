/* Which slides a run has at each level of detail, and what they are called in a lesson. */
#include "support/test.h"

#include "explain/working.h"
#include "show/show.h"
#include "support/inputs.h"

#include <string.h>

static Deck *deck_of(ProblemSpec spec, DeckPlan plan)
{
    return deck_create(timeline_of_spec(spec), plan);
}

static char *working_on(const Deck *deck, size_t slide)
{
    Moment moment;
    Buffer text = {0};
    require(deck_moment(deck, slide, &moment));
    Working working = working_of(&moment, &(Voice){0});
    buffer_add_format(&text, "%zu:", moment.index);
    for (int i = 0; i < working.count; i++)
        buffer_add_format(&text, " %s %s;", buffer_text(&working.lines[i].lead),
                          buffer_text(&working.lines[i].text));
    buffer_add(&text, buffer_text(&working.outcome));
    working_free(&working);
    return buffer_take(&text);
}

TEST(each_stage_of_a_formula_shows_something_new)
{
    for (size_t i = 0; i < variant_count(); i++) {
        Deck *deck = deck_of(variant_at(i), (DeckPlan){DETAIL_FINE});
        for (size_t slide = 2; slide + 1 < deck_count(deck); slide++) {
            char *before = working_on(deck, slide - 1);
            char *now = working_on(deck, slide);
            assert_string_not_equal(before, now);
            free(before);
            free(now);
        }
        deck_free(deck);
    }
}

/* The lecture's own numbers: from 839 to 391, mod 13. */
TEST(a_roll_is_worked_out_term_by_term)
{
    static const char *const STAGES[] = {"= (10·(7 − 8·9) + 1) mod 13;",
                                         "= (10·(7 − 72) + 1) mod 13;",
                                         "= (10·(−65) + 1) mod 13;",
                                         "= (−650 + 1) mod 13;",
                                         "= −649 mod 13;",
                                         "8·9) + 1) mod 13; = −649 mod 13; = −649 + 50·13 = 1"};
    Deck *deck =
        deck_create(timeline_of("rabin-karp", "391", "483915786"), (DeckPlan){DETAIL_FINE});
    size_t found = 0;
    for (size_t slide = 1; slide + 1 < deck_count(deck) && found < COUNT_OF(STAGES); slide++) {
        char *working = working_on(deck, slide);
        const char *stage = strstr(working, STAGES[found]);
        const bool is_last_line = stage != NULL && strlen(stage) == strlen(STAGES[found]);
        require(is_last_line || found == 0);
        found += is_last_line;
        free(working);
    }
    assert_int_equal(found, COUNT_OF(STAGES));
    deck_free(deck);
}

TEST(the_last_window_is_shown_at_the_key_detail)
{
    Deck *deck = deck_create(timeline_of("quick-search", "ab", "bbb"), (DeckPlan){DETAIL_KEY});
    Moment moment;
    require(deck_moment(deck, deck_count(deck) - 2, &moment));
    assert_int_equal(moment.state.focus.shift, 1);
    assert_int_equal(moment.state.focus.mismatch, 0);
    deck_free(deck);
}

static Show *two_runs(void)
{
    Show *show = show_create("");
    show_add_run(show, "",
                 deck_create(timeline_of("z", "aab", "aaab"), (DeckPlan){DETAIL_LECTURE}));
    show_begin_section(show, "");
    show_add_run(show, "", deck_create(timeline_of("naive", "a", "a"), (DeckPlan){DETAIL_STEP}));
    return show;
}

static bool show_the_same(const Deck *deck, size_t slide, const Deck *other, size_t other_slide)
{
    Moment a;
    Moment b;
    const bool has_moment = deck_moment(deck, slide, &a);
    return has_moment == deck_moment(other, other_slide, &b) &&
           (!has_moment ||
            (a.index == b.index && a.is_revealed == b.is_revealed && a.unfolding == b.unfolding));
}

static void check_citations(Show *show, const Show *written)
{
    const Part part = show_part_at(show, 0);
    Citation last = {0};
    size_t numbered = 0;
    for (size_t slide = 0; slide < part.count; slide++) {
        const Citation citation = show_cite(show, slide);
        assert_int_equal(citation.count, show_count(written));
        require(citation.number > last.number ||
                (citation.number == last.number && citation.extra == last.extra + 1));
        assert_int_equal(
            citation.extra == 0,
            show_the_same(part.deck, slide, show_part_at(written, 0).deck, citation.number - 1));
        numbered += citation.extra == 0;
        last = citation;
    }
    if (deck_detail(part.deck) == DETAIL_FINE) /* which has every slide that another detail has */
        assert_int_equal(numbered, show_part_at(written, 0).count);
    const Section section = show_section(show, 0);
    assert_int_equal(section.number, show_section(written, 0).first + 1);
    assert_int_equal(show_cite(show, section.first).number, section.number);
    assert_int_equal(show_go_to(show, section.number), section.first);
}

TEST(a_lessons_slide_keeps_its_number_at_any_detail)
{
    Show *written = two_runs();
    Show *show = two_runs();
    for (Detail detail = 0; detail < DETAIL_COUNT; detail++) {
        deck_set_detail(show_part_at(show, 0).deck, detail, 0);
        check_citations(show, written);
        assert_int_equal(show_go_to(show, 12), 11);
        assert_int_equal(show_count(show), show_count(written));
    }
    assert_int_equal(show_go_to(show, SIZE_MAX), show_count(show) - 1);
    show_free(show);
    show_free(written);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_stage_of_a_formula_shows_something_new),
        cmocka_unit_test(a_roll_is_worked_out_term_by_term),
        cmocka_unit_test(the_last_window_is_shown_at_the_key_detail),
        cmocka_unit_test(a_lessons_slide_keeps_its_number_at_any_detail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
