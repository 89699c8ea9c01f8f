/* Do `judge`'s inputs miss a bug? A mutant that passes them all has to be harmless: right on every
 * input of two letters up to m = 7 and n = 12.
 *
 * Showing that takes minutes, so it is done only if MUTANTS=all is set. Otherwise the mutants that
 * pass are only counted, and there must be no more than were then found harmless. */
#include "support/test.h"

#include "support/mutants.h"

#include <stdio.h>

enum { LONGEST_PROVEN_PATTERN = 7, LONGEST_PROVEN_TEXT = 12, MOST_RUNS = 1000 };

/* For each matcher in turn: finding all matches, and finding the first. */
static const size_t HARMLESS[][2] = {{6, 6},   {12, 21}, {15, 24}, {15, 25}, {14, 15}, {14, 14},
                                     {16, 15}, {9, 9},   {10, 10}, {28, 37}, {35, 35}};

/* The binary digits after the leading 1. */
static void spell(Word *word, unsigned number)
{
    for (word->length = 0; number > 1; number /= 2)
        word->at[word->length++] = number % 2 ? 'b' : 'a';
}

static bool is_harmless(const Matcher *matcher, Mutant mutant, bool first)
{
    Input input = {0};
    for (unsigned text = 1; text < 2U << LONGEST_PROVEN_TEXT; text++) {
        spell(&input.text, text);
        for (unsigned pattern = 2; pattern < 2U << LONGEST_PROVEN_PATTERN; pattern++) {
            spell(&input.pattern, pattern);
            if (!mutant_agrees(matcher, mutant, &input, first))
                return false;
        }
    }
    return true;
}

static bool passes(const Matcher *matcher, Mutant mutant, const Inputs *inputs, bool first)
{
    for (size_t i = 0; i < inputs->count; i++)
        if (!mutant_agrees(matcher, mutant, &inputs->at[i], first))
            return false;
    return true;
}

static Inputs inputs_for(const Matcher *matcher, bool first)
{
    const ProblemSpec spec = {
        algorithm_named(matcher->algorithm), "", "a", {[OPTION_FIRST] = first ? "yes" : NULL}};
    Problem *task = problem_create(&spec, &(Error){0});
    const Inputs inputs = inputs_make(task);
    problem_free(task);
    assert_in_range(inputs.count, 1, MOST_RUNS);
    return inputs;
}

static size_t count_survivors(const Matcher *matcher, bool first)
{
    const bool proves = getenv("MUTANTS") != NULL;
    const Inputs inputs = inputs_for(matcher, first);
    const Mutants mutants = mutants_of(matcher);
    require(passes(matcher, (Mutant){0}, &inputs, first));
    size_t survivors = 0;
    for (const Mutant *mutant = mutants.at; mutant < mutants.at + mutants.count; mutant++) {
        if (!passes(matcher, *mutant, &inputs, first))
            continue;
        survivors++;
        if (proves && !is_harmless(matcher, *mutant, first))
            fail_msg("%s is not caught with way %d in line %d", matcher->name, mutant->way,
                     mutant_line(*mutant));
    }
    printf("# %s%s: %zu mutants, of which %zu pass\n", matcher->name, first ? ", --first" : "",
           mutants.count, survivors);
    free(mutants.at);
    free(inputs.at);
    return survivors;
}

static void check_matchers(bool first)
{
    require(COUNT_OF(HARMLESS) == MATCHER_COUNT);
    for (size_t i = 0; i < MATCHER_COUNT; i++)
        assert_in_range(count_survivors(&MATCHERS[i], first), 0, HARMLESS[i][first]);
}

TEST(only_harmless_mutants_pass)
{
    check_matchers(false);
}

TEST(only_harmless_mutants_pass_when_the_first_match_is_enough)
{
    check_matchers(true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_harmless_mutants_pass),
        cmocka_unit_test(only_harmless_mutants_pass_when_the_first_match_is_enough),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
