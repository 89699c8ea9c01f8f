/* The bus counts each type of event by itself, and yet its tally and its limit are exact. */
#include "support/test.h"

#include "support/inputs.h"
#include "trace/bus.h"

static bool count_event(void *tally, const Event *event)
{
    ((Tally *)tally)->events[event->phase][event->type]++;
    return true;
}

static size_t total_of(const Tally *tally)
{
    return tally_of_phase(tally, PHASE_PREPROCESS) + tally_of_phase(tally, PHASE_SEARCH);
}

static Problem *problem_of_length(int length)
{
    char *text = random_word(&(Random){3}, "ab", length, length);
    Problem *problem =
        problem_create(&(ProblemSpec){algorithm_named("kmp"), text, "abaab"}, &(Error){0});
    free(text);
    require(problem != NULL);
    return problem;
}

TEST(the_tally_of_a_long_run_is_what_a_listener_would_count)
{
    Problem *problem = problem_of_length(300 * 1000);
    Tally heard = {0};
    Tally counted = {0};
    require(bus_run(problem, (Listener){count_event, .context = &heard, .wanted = ALL_EVENTS},
                    SIZE_MAX, NULL, &(Error){0}));
    require(bus_run(problem, (Listener){0}, SIZE_MAX, &counted, &(Error){0}));
    assert_memory_equal(&counted, &heard, sizeof heard);
    problem_free(problem);
}

TEST(a_run_ends_at_exactly_its_limit)
{
    Problem *problem = problem_of_length(60);
    Tally whole = {0};
    require(bus_run(problem, (Listener){0}, SIZE_MAX, &whole, &(Error){0}));
    for (size_t limit = 0; limit <= total_of(&whole); limit++) {
        Tally heard = {0};
        const Listener listener = {count_event, .context = &heard, .wanted = ALL_EVENTS};
        assert_int_equal(bus_run(problem, listener, limit, NULL, &(Error){0}),
                         limit == total_of(&whole));
        assert_int_equal(total_of(&heard), limit);
    }
    problem_free(problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tally_of_a_long_run_is_what_a_listener_would_count),
        cmocka_unit_test(a_run_ends_at_exactly_its_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
