/* However a moment is reached, and whether or not by way of a file, it is the same moment. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "show/deck.h"
#include "support/inputs.h"
#include "system/input.h"
#include "trace/reader.h"
#include "trace/tables.h"
#include "trace/writer.h"

#include <stdio.h>
#include <string.h>

static Timeline *random_run(ProblemSpec spec, Random *random)
{
    char *text = random_word(random, "aő\"", 150, 300);
    char *pattern = random_pattern(random, spec.algorithm, "aő", 2, 6);
    spec.text = text;
    spec.pattern = pattern;
    Timeline *timeline = timeline_of_spec(spec);
    free(text);
    free(pattern);
    return timeline;
}

static void assert_same_state(const State *a, const State *b)
{
    assert_ptr_equal(a->procedure, b->procedure);
    assert_int_equal(a->defined, b->defined);
    assert_memory_equal(&a->focus, &b->focus, sizeof a->focus);
    assert_memory_equal(a->variables, b->variables, sizeof a->variables);
    assert_memory_equal(a->landmarks, b->landmarks, sizeof a->landmarks);
    assert_memory_equal(&a->tally, &b->tally, sizeof a->tally);
}

TEST(the_state_reached_backwards_or_by_a_jump_is_the_state_reached_forwards)
{
    Random random = {2};
    for (size_t variant = 0; variant < variant_count(); variant++) {
        Timeline *timeline = random_run(variant_at(variant), &random);
        const size_t length = timeline_length(timeline);
        State *forwards = allocate(length + 1, sizeof *forwards);
        forwards[0] = state_initial();
        for (size_t i = 0; i < length; i++) {
            forwards[i + 1] = forwards[i];
            state_apply(&forwards[i + 1], timeline_problem(timeline), timeline_event(timeline, i));
        }
        for (size_t i = 0; i <= length; i++) {
            const size_t far = (size_t)random_between(&random, 0, (int64_t)length);
            const State back = timeline_state(timeline, length - i);
            const State jump = timeline_state(timeline, far);
            assert_same_state(&back, &forwards[length - i]);
            assert_same_state(&jump, &forwards[far]);
        }
        free(forwards);
        timeline_free(timeline);
    }
}

TEST(a_cell_holds_the_latest_value_written_to_it)
{
    Random random = {3};
    Timeline *timeline = random_run((ProblemSpec){algorithm_named("boyer-moore")}, &random);
    int64_t cells[MOST_TABLES][8] = {0};
    bool is_filled[MOST_TABLES][8] = {0};
    for (size_t step = 1; step <= timeline_length(timeline); step++) {
        const Event *event = timeline_event(timeline, step - 1);
        const TableCell filled = cell_filled_by(timeline_problem(timeline), event);
        if (filled.table != NO_TABLE) {
            cells[filled.table][filled.cell] = event->value;
            is_filled[filled.table][filled.cell] = true;
        }
        for (int k = 0; k < 2 * 8; k++) {
            int64_t value = 0;
            assert_int_equal(timeline_cell(timeline, k / 8, k % 8, step, &value),
                             is_filled[k / 8][k % 8]);
            assert_int_equal(value, cells[k / 8][k % 8]);
        }
    }
    assert_true(is_filled[0][0] && is_filled[1][0]);
    timeline_free(timeline);
}

static char *written(const Recording *recording, const char *path)
{
    FILE *file = fopen(path, "w");
    require(file != NULL);
    trace_write_recording(file, recording);
    fclose(file);
    return read_file(path);
}

TEST(write_read_and_write_gives_the_same_bytes)
{
    Random random = {4};
    for (size_t round = 0; round < 3 * variant_count(); round++) {
        Timeline *timeline = random_run(variant_at(round % variant_count()), &random);
        char *first = written(timeline_recording(timeline), "first.json");
        Recording again;
        Source *source = source_open("first.json", NULL, &(Error){0});
        require(trace_read(source, algorithm_find, &again, &(Error){0}));
        source_close(source);
        char *second = written(&again, "second.json");
        assert_string_equal(first, second);
        free(first);
        free(second);
        recording_free(&again);
        timeline_free(timeline);
    }
}

TEST(changing_the_detail_keeps_the_place)
{
    Deck *deck = deck_create(timeline_of("kmp", "abab", "baababcbaa"), (DeckPlan){DETAIL_STEP});
    assert_int_equal(deck_count(deck), timeline_length(deck_timeline(deck)) + 2);
    for (size_t slide = 1; slide + 1 < deck_count(deck); slide++) {
        Moment moment;
        const size_t fine = deck_set_detail(deck, DETAIL_FINE, slide);
        require(deck_moment(deck, fine, &moment));
        assert_int_equal(moment.index, slide - 1);
        assert_int_equal(deck_set_detail(deck, DETAIL_STEP, fine), slide);
    }
    deck_free(deck);
}

TEST(seeking_visits_each_match_once_in_either_direction)
{
    Deck *deck = deck_create(timeline_of("kmp", "aba", "ababaaba"), (DeckPlan){DETAIL_FINE});
    static const int SHIFTS[] = {0, 2, 5};
    size_t slide = 0;
    Moment moment;
    for (size_t i = 0; i < COUNT_OF(SHIFTS); i++) {
        require(deck_seek(deck, LANDMARK_MATCH, FORWARD, &slide) &&
                deck_moment(deck, slide, &moment));
        assert_int_equal(moment.event->shift, SHIFTS[i]);
    }
    assert_false(deck_seek(deck, LANDMARK_MATCH, FORWARD, &slide));
    require(deck_seek(deck, LANDMARK_MATCH, BACKWARD, &slide) && deck_moment(deck, slide, &moment));
    assert_int_equal(moment.event->shift, 2);
    deck_free(deck);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_state_reached_backwards_or_by_a_jump_is_the_state_reached_forwards),
        cmocka_unit_test(a_cell_holds_the_latest_value_written_to_it),
        cmocka_unit_test(write_read_and_write_gives_the_same_bytes),
        cmocka_unit_test(changing_the_detail_keeps_the_place),
        cmocka_unit_test(seeking_visits_each_match_once_in_either_direction),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
