/* A flaw leads a run astray where the descriptor says that it does. */
#include "support/test.h"

#include "homework/mistakes/flaw.h"
#include "support/inputs.h"

enum { RUNS = 12 };

/* Follows a flawed run as far as it is the right one. */
typedef struct {
    const Timeline *right;
    size_t index;
    const Event *parting; /* the right run's event at which they part, or NULL */
} Follower;

static bool follow(void *context, const Event *event)
{
    Follower *follower = context;
    if (follower->index == timeline_length(follower->right))
        return false;
    const Event *right = timeline_event(follower->right, follower->index++);
    if (event->line != right->line || event->type != right->type || event->i != right->i ||
        event->value != right->value)
        follower->parting = right;
    return follower->parting == NULL;
}

static size_t check_partings(const Timeline *right)
{
    const Problem *problem = timeline_problem(right);
    size_t partings = 0;
    for (size_t i = 0; i < flaw_count(); i++) {
        Follower follower = {right};
        const Flaw *flaw = flaw_at(i);
        if (flaw_fits(flaw, problem))
            require(flaw_run(flaw, problem, 0, (Listener){follow, NULL, &follower, ALL_EVENTS}));
        const Event *event = follower.parting;
        if (event != NULL && (flaw_lines(flaw, problem, event->phase) & LINE(event->line)) == 0)
            fail_msg("%s goes wrong at line %d of %s, which is not declared",
                     diagnosis_name(flaw_diagnosis(flaw)), event->line,
                     problem_procedure(problem, event->phase, event->line)->name);
        partings += event != NULL;
    }
    return partings;
}

TEST(each_flaw_first_goes_wrong_at_one_of_its_lines)
{
    Random random = {5};
    for (size_t variant = 0; variant < variant_count(); variant++) {
        ProblemSpec spec = variant_at(variant);
        size_t partings = 0;
        for (int run = 0; run < RUNS; run++) {
            char *pattern = random_pattern(&random, spec.algorithm, "aab", 2, 6);
            char *text = random_word(&random, "aaabbc", 20, 40);
            spec.pattern = pattern;
            spec.text = text;
            Timeline *right = timeline_of_spec(spec);
            partings += check_partings(right);
            timeline_free(right);
            free(text);
            free(pattern);
        }
        if (partings == 0)
            fail_msg("no flaw shows in %s: give it `pitfalls` or `flaws`", spec.algorithm->name);
    }
}

static bool overlook_first_mismatch(Event *test, FlawState *state)
{
    test->holds = test->holds || state->memory[0]++ == 0;
    return true;
}

TEST(an_own_flaw_is_run_for_its_algorithm_alone)
{
    static const Flaw OWN[] = {{.name = "careless",
                                .phases = IN_SEARCH,
                                .lines = LINE(4),
                                .meddle = overlook_first_mismatch},
                               {0}};
    const ProblemSpec spec = {algorithm_named("naive"), "aacab", "ab"};
    Algorithm owner = *spec.algorithm;
    owner.flaws = OWN;
    Problem *problem = allocated(problem_create(&spec, &(Error){0}));
    assert_false(flaw_fits(OWN, problem));

    problem->algorithm = &owner;
    FieldList fields;
    Answers answers;
    require(fields_choose(problem, "shifts", &fields, &(Error){0}) &&
            flaw_solve(&answers, OWN, problem, &fields));
    require(answers.at[0].values.count == 2);
    assert_memory_equal(answers.at[0].values.at, ((int64_t[]){0, 3}), 2 * sizeof(int64_t));
    answers_free(&answers);
    problem_free(problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_flaw_first_goes_wrong_at_one_of_its_lines),
        cmocka_unit_test(an_own_flaw_is_run_for_its_algorithm_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
