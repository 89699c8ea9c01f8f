/* How long `judge` waits for a program. */
#include "support/test.h"

#include "judge/trial.h"

TEST(the_waits_for_a_hang_add_up_to_less_than_ten_seconds)
{
    for (int64_t slowest_ms = 1; slowest_ms <= 8000; slowest_ms++) {
        const Subject subject = {.runs = 1, .slowest_ms = slowest_ms};
        const int64_t limit = subject_time_limit(&subject);
        const int64_t shrinking = subject_time_to_shrink_hang(&subject);
        const int64_t study = shrinking > 0 ? shrinking + limit + subject_short_limit(&subject) : 0;
        assert_in_range(limit + study, slowest_ms, 9999);
    }
}

TEST(a_quick_program_has_its_hang_shrunk)
{
    assert_true(subject_time_to_shrink_hang(&(Subject){.runs = 9, .slowest_ms = 200}) >= 2000);
}

TEST(a_program_that_has_never_ended_is_not_tried_again_in_less_time)
{
    assert_int_equal(subject_time_to_shrink_hang(&(Subject){.runs = 1}), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_waits_for_a_hang_add_up_to_less_than_ten_seconds),
        cmocka_unit_test(a_quick_program_has_its_hang_shrunk),
        cmocka_unit_test(a_program_that_has_never_ended_is_not_tried_again_in_less_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
