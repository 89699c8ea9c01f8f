/* Runs without a window: their events, traces, timelines and work. */
#include "support/test.h"
#include "support/toys.h"

#include "explain/history.h"
#include "explain/moment.h"
#include "homework/grading/grade_trace.h"
#include "show/comparison.h"
#include "trace/reader.h"
#include "trace/roles.h"
#include "trace/writer.h"

#include <string.h>

static const ProblemSpec USHERS = {&TOY_SEVERAL, "ushers", "hers,he,she"};
static const ProblemSpec TABLES = {&TOY_TABLES, "abab", "bab"};

static char *trace_of(ProblemSpec spec)
{
    Problem *problem = problem_create(&spec, &(Error){0});
    FILE *out = fopen("trace.json", "w");
    require(problem != NULL && out != NULL);
    assert_true(trace_write_run(out, problem, &(Error){0}));
    fclose(out);
    problem_free(problem);
    return read_file("trace.json");
}

/* The spec's trace, with the first `old` in it replaced. */
static bool read_changed(ProblemSpec spec, const char *old, const char *new, AlgorithmFinder *find,
                         Recording *recording, Error *error)
{
    char *trace = trace_of(spec);
    const char *place = strstr(trace, old);
    require(place != NULL);
    Buffer text = {0};
    buffer_add_format(&text, "%.*s%s%s", (int)(place - trace), trace, new, place + strlen(old));
    Source *source = source_adopt(fmemopen(text.bytes, text.length, "r"), "t.json", NULL, error);
    const bool ok = trace_read(source, find, recording, error);
    source_close(source);
    buffer_free(&text);
    free(trace);
    return ok;
}

static void check_version(ProblemSpec spec, const char *version)
{
    char *trace = trace_of(spec);
    assert_contains(trace, version);
    free(trace);
}

TEST(a_trace_has_version_2_only_if_it_uses_a_new_member)
{
    check_version(USHERS, "\"version\":2");
    check_version(TABLES, "\"version\":2");
    check_version((ProblemSpec){&TOY_SEVERAL, "ushers", "he,his"}, "\"version\":1");
}

TEST(the_new_members_are_read_back)
{
    const ProblemSpec specs[] = {USHERS, TABLES};
    for (size_t k = 0; k < COUNT_OF(specs); k++) {
        Timeline *live = timeline_of_spec(specs[k]);
        Recording read;
        require(read_changed(specs[k], "{", "{", toy_find, &read, &(Error){0}));
        assert_int_equal(read.events.count, timeline_length(live));
        for (size_t i = 0; i < read.events.count; i++)
            assert_true(events_agree(&read.events.at[i], timeline_event(live, i)));
        recording_free(&read);
        timeline_free(live);
    }
}

TEST(a_new_member_that_is_out_of_range_is_refused)
{
    const struct {
        ProblemSpec spec;
        const char *old, *new, *complaint;
    } FAULTS[] = {
        {USHERS, "\"pattern\":2", "\"pattern\":3", "\"pattern\""},
        {USHERS, "\"pattern\":2", "\"pattern\":\"she\"", "\"pattern\""},
        {USHERS, "\"shift\":2}", "\"shift\":3}", "\"shift\""},
        {TABLES, "\"length\":3", "\"length\":4", "\"shift\""},
        {TABLES, "\"length\":3", "\"length\":-1", "\"length\""},
        {TABLES, "text_text", "text", "\"words\""},
        {TABLES, "\"j\":3,\"equal\":false,\"words\":\"text_text\"", "\"j\":3,\"equal\":false",
         "\"j\""},
    };
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        Recording read;
        Error error = {0};
        assert_false(
            read_changed(FAULTS[i].spec, FAULTS[i].old, FAULTS[i].new, toy_find, &read, &error));
        assert_contains(error.message, FAULTS[i].complaint);
    }
}

static const Algorithm *find_released(const char *name, Error *error)
{
    (void)error;
    return algorithm_named(name);
}

TEST(under_a_window_the_new_keys_are_still_unknown_ones)
{
    Recording read;
    require(read_changed((ProblemSpec){algorithm_named("naive"), "a", "a"}, "\"type\":\"match\"",
                         "\"type\":\"match\",\"pattern\":\"a\",\"length\":9", find_released, &read,
                         &(Error){0}));
    const Event *match = &read.events.at[read.events.count - 1];
    assert_true(events_agree(match, &(Event){EVENT_MATCH, PHASE_SEARCH}));
    recording_free(&read);
}

static void check_covered(const Timeline *timeline, size_t step, const char *expected)
{
    for (Index i = 0; expected[i] != '\0'; i++)
        assert_int_equal(timeline_is_covered(timeline, i, step), expected[i] == '#');
}

TEST(matches_of_any_length_and_order_cover_the_text)
{
    Timeline *timeline = timeline_of_spec((ProblemSpec){&TOY_SEVERAL, "ushers.", "r,she"});
    check_covered(timeline, timeline_landmark(timeline, LANDMARK_MATCH, 0) + 1, "....#..");
    check_covered(timeline, timeline_length(timeline), ".####..");
    timeline_free(timeline);
}

TEST(no_pattern_is_laid_without_a_window)
{
    Timeline *timeline = timeline_of_spec(USHERS);
    for (size_t step = 0; step <= timeline_length(timeline); step++) {
        const Focus focus = timeline_state(timeline, step).focus;
        assert_true(focus.shift == 0 && focus.equal_to == 0 && focus.mismatch == NOWHERE);
    }
    assert_int_equal(history_of(timeline).count, 0);
    timeline_free(timeline);
}

TEST(formulas_read_cells_of_any_layout)
{
    Timeline *timeline = timeline_of_spec(TABLES);
    const Moment end = moment_at_rest(timeline, timeline_length(timeline));
    const char *const TRUTHS[] = {"C[3, 4] = 3", "C[2, 3] = 2", "E[2, 0] = 1",
                                  "E[1, 0] = 0", "B[P[0]] = 5", "R[0] = T[3]"};
    for (size_t i = 0; i < COUNT_OF(TRUTHS); i++)
        if (!value_holds(formula_evaluate(TRUTHS[i], moment_scope(&end))))
            fail_msg("not true: %s", TRUTHS[i]);
    assert_int_equal(formula_evaluate("E[3, 0]", moment_scope(&end)).kind, VALUE_UNKNOWN);
    timeline_free(timeline);
}

TEST(only_what_is_declared_may_be_got_wrong)
{
    Timeline *timeline = timeline_of_spec(TABLES);
    const Problem *problem = timeline_problem(timeline);
    for (size_t i = 0; i < timeline_length(timeline); i++) {
        const Event *event = timeline_event(timeline, i);
        assert_int_equal(outcome_is_safe(problem, event, 1),
                         event->phase == PHASE_SEARCH && event->type != EVENT_MATCH);
        assert_false(outcome_is_safe(problem, event, 4));
    }
    timeline_free(timeline);
}

static bool is_marked_right(const char *old, const char *new)
{
    Recording read;
    Marks marks = {0};
    require(read_changed(TABLES, old, new, toy_find, &read, &(Error){0}));
    assert_true(grade_recording(&marks, &read, NULL, &(Marker){0}, &(Error){0}));
    const bool is_right = !marks.is_wrong;
    marks_free(&marks);
    recording_free(&read);
    return is_right;
}

TEST(a_students_trace_needs_the_steps_and_nothing_else)
{
    assert_true(is_marked_right("{", "{"));
    assert_true(is_marked_right("\"type\":\"compare\",\"phase\":\"search\"", "\"type\":\"visit\""));
    assert_false(is_marked_right("\"index\":4,\"value\":3", "\"index\":4,\"value\":2"));
    assert_false(is_marked_right("\"length\":3", "\"length\":2"));
}

TEST(work_is_counted_by_the_algorithms_own_measure)
{
    Algorithm racer = TOY_TABLES;
    racer.scene = SCENE_WINDOW;
    const Algorithm *const algorithms[] = {&racer};
    Comparison *comparison =
        comparison_create(&(Lineup){TABLES, algorithms, 1}, COMPARE_WITH_RACE, &(Error){0});
    require(comparison != NULL);
    const Amounts amounts = entrant_amounts(&comparison->entrants[0], PHASE_SEARCH);
    assert_int_equal(amounts.count, 1);
    assert_string_equal(amounts.at[0].name, "cells");
    assert_int_equal(amounts.at[0].count, 4 * 5);
    assert_int_equal(comparison->entrants[0].strides.count, 4 * 5);
    comparison_free(comparison);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_trace_has_version_2_only_if_it_uses_a_new_member),
        cmocka_unit_test(the_new_members_are_read_back),
        cmocka_unit_test(a_new_member_that_is_out_of_range_is_refused),
        cmocka_unit_test(under_a_window_the_new_keys_are_still_unknown_ones),
        cmocka_unit_test(matches_of_any_length_and_order_cover_the_text),
        cmocka_unit_test(no_pattern_is_laid_without_a_window),
        cmocka_unit_test(formulas_read_cells_of_any_layout),
        cmocka_unit_test(only_what_is_declared_may_be_got_wrong),
        cmocka_unit_test(a_students_trace_needs_the_steps_and_nothing_else),
        cmocka_unit_test(work_is_counted_by_the_algorithms_own_measure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
