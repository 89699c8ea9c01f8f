/* Every slide of every algorithm is whole, at each level of detail and in each view. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "panels/panel.h"
#include "show/comparison_show.h"
#include "support/inputs.h"
#include "support/sweep.h"
#include "trace/safety.h"
#include "tui/key_help.h"

static const Size PROJECTOR = {80, 24};
static const Size LAPTOP = {120, 40};

static void sweep_run(ProblemSpec spec, DeckPlan plan, Size size, Voice voice, bool is_strict)
{
    Show *show = show_of_run(timeline_of_spec(spec), plan, voice.language);
    if (is_strict)
        sweep_show(show, size, &voice, true);
    else
        sweep_sample(show, size, &voice);
    show_free(show);
}

static void sweep_views(ProblemSpec spec, Size size, Voice voice, bool is_strict)
{
    const char *views[MOST_PROCEDURES * MOST_VIEWS];
    const size_t count = algorithm_views(spec.algorithm, (bool[PHASE_COUNT]){0}, views);
    for (size_t i = 0; i <= count; i++)
        sweep_run(spec, (DeckPlan){DETAIL_STEP, .view = i < count ? views[i] : NULL}, size, voice,
                  is_strict);
}

TEST(the_lecture_examples_are_whole_on_a_projector)
{
    for (size_t i = 0; i < variant_count() * LANGUAGE_COUNT; i++) {
        const ProblemSpec spec = variant_at(i / LANGUAGE_COUNT);
        const Voice voice = {.language = i % LANGUAGE_COUNT};
        sweep_run(spec, (DeckPlan){DETAIL_FINE}, PROJECTOR, voice, true);
        sweep_run(spec, (DeckPlan){DETAIL_KEY}, PROJECTOR, voice, true);
        sweep_views(spec, PROJECTOR, voice, true);
    }
}

TEST(they_are_whole_on_a_larger_screen_and_in_ascii)
{
    for (size_t i = 0; i < variant_count(); i++) {
        sweep_views(variant_at(i), LAPTOP,
                    (Voice){LANGUAGE_HU, .text_name = "A", .pattern_name = "S"}, true);
        sweep_views(variant_at(i), PROJECTOR, (Voice){.glyphs = GLYPHS_ASCII}, false);
    }
}

TEST(they_are_whole_when_counted_from_zero)
{
    for (size_t i = 0; i < variant_count(); i++) {
        const Voice voice = {.language = i % LANGUAGE_COUNT, .from_zero = true};
        if (variant_at(i).algorithm->first_index == 0)
            continue;
        sweep_run(variant_at(i), (DeckPlan){DETAIL_LECTURE}, PROJECTOR, voice, true);
        sweep_views(variant_at(i), PROJECTOR, voice, true);
    }
}

/* As a buggy program would write it: some events missing, some wrong, perhaps no lines. */
static Timeline *faulty_run(ProblemSpec spec, Random *random, bool has_lines)
{
    Recording recording = {0};
    require(recording_make(&recording, &spec, &(Error){0}));
    size_t kept = 0;
    for (size_t i = 0; i < recording.events.count; i++) {
        Event event = recording.events.at[i];
        const int64_t fault = random_between(random, 0, 11);
        event.line = has_lines ? event.line : EVENT_NO_LINE;
        if (fault == 1)
            event.value = event_is_question(&event) ? !event.holds : random_between(random, -1, 12);
        event.i += fault == 2;
        const bool is_written = has_lines || (EVENT_BIT(event.type) & CORE_EVENTS) != 0;
        if (fault > 0 && is_written && event_check_indices(recording.problem, &event, &(Error){0}))
            recording.events.at[kept++] = event;
    }
    recording.events.count = kept;
    return timeline_create(&recording);
}

TEST(a_faulty_trace_can_be_watched_in_every_view)
{
    Random random = {11};
    Canvas canvas = canvas_create(PROJECTOR, &(Voice){0});
    for (size_t i = 0; i < 2 * variant_count(); i++) {
        Timeline *timeline = faulty_run(variant_at(i / 2), &random, i % 2);
        Show *show = show_of_run(timeline, (DeckPlan){DETAIL_LECTURE}, LANGUAGE_EN);
        canvas.voice.from_zero = i % 3 == 0;
        for (size_t slide = 0; slide < show_count(show); slide++) {
            deck_next_view(show_part_at(show, slide).deck, slide);
            show_draw(show, slide, &canvas);
            if (canvas.clipped + canvas.overlaps > 0)
                fail_msg("slide %zu of %s is not whole", slide + 1, show_title(show));
        }
        show_free(show);
    }
    canvas_free(&canvas);
}

TEST(awkward_inputs_are_whole)
{
    static const char *const INPUTS[][2] = {{"a", ""},
                                            {"a", NULL},
                                            {NULL, "aba"},
                                            {"aa", "a"},
                                            {"a", "aba"},
                                            {"漢字", "字漢字x"},
                                            {"\033 \n", "a\033 \n\t"}};
    for (size_t i = 0; i < variant_count() * COUNT_OF(INPUTS); i++) {
        ProblemSpec spec = variant_at(i / COUNT_OF(INPUTS));
        spec.pattern = pattern_for(spec.algorithm, INPUTS[i % COUNT_OF(INPUTS)][0]);
        spec.text = INPUTS[i % COUNT_OF(INPUTS)][1];
        if ((spec.text == NULL && spec.algorithm->inputs.text != TEXT_IS_OPTIONAL) ||
            (spec.pattern == NULL && pattern_is_needed(spec.algorithm->inputs.pattern)))
            continue;
        sweep_views(spec, PROJECTOR, (Voice){.language = i / 3 % LANGUAGE_COUNT}, false);
    }
}

TEST(long_inputs_scroll)
{
    Random random = {5};
    for (size_t i = 0; i < variant_count(); i++) {
        ProblemSpec spec = variant_at(i);
        const bool is_slow = spec.algorithm->needs_alphabet && spec.options[OPTION_BUILD] == NULL;
        char *pattern = random_word(&random, "ab", is_slow ? 11 : 45, is_slow ? 11 : 45);
        char *before = random_word(&random, "abc", 70, 70);
        Buffer text = {0};
        buffer_add_format(&text, "%s%sab", before, pattern);
        spec.pattern = pattern_for(spec.algorithm, pattern);
        spec.text = buffer_text(&text);
        sweep_views(spec, PROJECTOR, (Voice){0}, false);
        buffer_free(&text);
        free(before);
        free(pattern);
    }
}

TEST(the_players_help_is_whole)
{
    for (Language language = 0; language < LANGUAGE_COUNT; language++) {
        const Voice voice = {language};
        Canvas canvas = canvas_create(PROJECTOR, &voice);
        Playback playback = playback_start(
            show_of_run(timeline_of("z", "a", "a"), (DeckPlan){0}, language), 0, &voice);
        key_help_draw(&canvas, &playback);
        assert_int_equal(canvas.clipped + canvas.overlaps, 0);
        playback_free(&playback);
        canvas_free(&canvas);
    }
}

TEST(the_race_and_the_bars_are_whole)
{
    static const char *const TEXTS[] = {
        "", "baababcbaa", "abababababababababababababababababababababababababababababab"};
    const Algorithm *algorithms[16];
    size_t count = 0;
    for (size_t i = 0; i < algorithm_count(); i++)
        if (algorithm_can_race(algorithm_at(i)))
            algorithms[count++] = algorithm_at(i);
    for (size_t i = 0; i < COUNT_OF(TEXTS) * LANGUAGE_COUNT; i++) {
        const Voice voice = {.language = i % LANGUAGE_COUNT};
        const Lineup lineup = {{NULL, TEXTS[i / LANGUAGE_COUNT], "abab"}, algorithms, count};
        Show *show = show_of_comparison(comparison_create(&lineup, COMPARE_WITH_RACE, &(Error){0}),
                                        voice.language);
        sweep_show(show, PROJECTOR, &voice, true);
        show_free(show);
    }
}

/* KMP's while and if test one pair twice. Counted once, it makes the tests of the single loop. */
TEST(the_race_counts_a_pair_of_symbols_once)
{
    const Algorithm *algorithms[] = {algorithm_named("kmp"), algorithm_named("kmp-next")};
    Random random = {13};
    size_t repeats = 0;
    for (int i = 0; i < 50; i++) {
        char *pattern = random_word(&random, "ab", 1, 5);
        char *text = random_word(&random, "aab", 0, 30);
        const Lineup lineup = {{NULL, text, pattern}, algorithms, COUNT_OF(algorithms)};
        Comparison *comparison = comparison_create(&lineup, COMPARE_WITH_RACE, &(Error){0});
        const Entrant *kmp = &comparison->entrants[0];
        assert_int_equal(kmp->steps, entrant_count(&comparison->entrants[1], &WORK_COMPARISONS));
        assert_int_equal(kmp->strides.count, kmp->steps);
        repeats += entrant_count(kmp, &WORK_COMPARISONS) - kmp->distinct;
        comparison_free(comparison);
        free(pattern);
        free(text);
    }
    require(repeats > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lecture_examples_are_whole_on_a_projector),
        cmocka_unit_test(they_are_whole_on_a_larger_screen_and_in_ascii),
        cmocka_unit_test(they_are_whole_when_counted_from_zero),
        cmocka_unit_test(a_faulty_trace_can_be_watched_in_every_view),
        cmocka_unit_test(awkward_inputs_are_whole),
        cmocka_unit_test(long_inputs_scroll),
        cmocka_unit_test(the_players_help_is_whole),
        cmocka_unit_test(the_race_and_the_bars_are_whole),
        cmocka_unit_test(the_race_counts_a_pair_of_symbols_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
