/* Generated inputs teach what they should, and a seed means the same in every release. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "base/integers.h"
#include "homework/exercise/generator.h"
#include "support/shell.h"
#include "trace/timeline.h"

enum { STUDENTS = 40 };

typedef void Check(const Timeline *timeline);

static void for_students(const char *algorithm, Check *check)
{
    for (Level level = 0; level < LEVEL_COUNT; level++) {
        Error error = {0};
        Generator *generator =
            generator_create(&(Order){{algorithm_named(algorithm)}, "7", level}, &error);
        Index length = 0;
        for (int i = 0; i < STUDENTS; i++) {
            Problem *problem = generator_make(
                generator, (char[]){'s', (char)('0' + i / 10), (char)('0' + i % 10), 0}, &error);
            require(problem != NULL && (length == 0 || problem->text.length == length));
            length = problem->text.length;
            Timeline *timeline = timeline_of_spec(problem->spec);
            check(timeline);
            timeline_free(timeline);
            problem_free(problem);
        }
        generator_free(generator);
    }
}

static void check_a_match(const Timeline *timeline)
{
    const bool finds_matches =
        fields_choose(timeline_problem(timeline), "count", &(FieldList){0}, &(Error){0});
    assert_int_equal(timeline_state(timeline, timeline_length(timeline)).landmarks[LANDMARK_MATCH] >
                         0,
                     finds_matches);
}

TEST(each_algorithm_gets_inputs_of_one_size_with_a_match)
{
    for (size_t i = 0; i < algorithm_count(); i++)
        for_students(algorithm_at(i)->name, check_a_match);
}

static void check_kmp(const Timeline *timeline)
{
    bool falls_twice = false;
    bool overlaps = false;
    int falls = 0;
    Index match_end = 0;
    for (size_t i = 0; i < timeline_length(timeline); i++) {
        const Event *event = timeline_event(timeline, i);
        falls = event->type == EVENT_ASSIGN
                    ? 0
                    : falls + (event->phase == PHASE_SEARCH && event->line == 7);
        falls_twice = falls_twice || falls > 1;
        if (event->type == EVENT_MATCH) {
            overlaps = overlaps || event->shift < match_end;
            match_end = event->shift + timeline_problem(timeline)->pattern.length;
        }
    }
    assert_true(falls_twice && overlaps);
}

TEST(kmps_input_has_a_double_fallback_and_overlapping_matches)
{
    for_students("kmp", check_kmp);
}

static void check_rabin_karp(const Timeline *timeline)
{
    const Problem *problem = timeline_problem(timeline);
    const Symbol *T = problem->text.at;
    const Index m = problem->pattern.length;
    const State last = timeline_state(timeline, timeline_length(timeline));
    int64_t h = 0;
    bool goes_negative = false;
    require(state_variable(&last, 'h', &h));
    for (size_t i = 0; i < timeline_length(timeline); i++) {
        const Event *roll = timeline_event(timeline, i);
        if (roll->type == EVENT_HASH_ROLL)
            goes_negative = goes_negative || 10 * (roll->from - (T[roll->shift - 1] - '0') * h) +
                                                     T[roll->shift + m - 1] - '0' <
                                                 0;
    }
    assert_true(goes_negative && last.tally.events[PHASE_SEARCH][EVENT_SPURIOUS] > 0);
    assert_true(problem->radix == 10 && problem->modulus < 20 && is_prime(problem->modulus));
}

TEST(rabin_karps_input_has_a_spurious_hit_and_a_negative_value)
{
    for_students("rabin-karp", check_rabin_karp);
}

static void check_pinned(const char *file, const char *edition)
{
    setenv("PINNED", file, 1);
    setenv("EDITION", edition, 1);
    assert_prints("grep -v '^#' \"$ROOT/tests/data/$PINNED\" >pinned; "
                  "cut -d ' ' -f 1-3 pinned | sh \"$ROOT/tests/data/seeds.sh\" $EDITION | "
                  "diff pinned -",
                  "");
}

/* The files record what was released. Nothing in them may ever change. */
TEST(seeds_give_the_inputs_that_they_have_always_given)
{
    check_pinned("seeds.txt", "1");
    check_pinned("seeds-2.txt", "2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_algorithm_gets_inputs_of_one_size_with_a_match),
        cmocka_unit_test(kmps_input_has_a_double_fallback_and_overlapping_matches),
        cmocka_unit_test(rabin_karps_input_has_a_spurious_hit_and_a_negative_value),
        cmocka_unit_test(seeds_give_the_inputs_that_they_have_always_given),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
