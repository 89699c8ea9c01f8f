/* On seeded random inputs, each algorithm's answers equal what their definitions give. */
#include "support/test.h"

#include "homework/sheet/number_list.h"
#include "support/inputs.h"
#include "trace/answers.h"

#include <string.h>

enum { ROUNDS = 400 };

static const char *const ALPHABETS[] = {"ab", "abc", "a", "01", "aő漢"};

typedef void Check(const Problem *problem, const Numbers *values);

static void for_random_inputs(ProblemSpec spec, const char *field, Check *check)
{
    Random random = {1};
    for (int round = 0; round < ROUNDS; round++) {
        const char *symbols = ALPHABETS[round % (int)COUNT_OF(ALPHABETS)];
        char *text = random_word(&random, symbols, 0, 40);
        char *pattern = random_word(&random, symbols, 1, 1 + round % 10);
        Error error = {0};
        FieldList fields;
        Answers answers;
        spec.text = text;
        spec.pattern = pattern;
        Problem *problem = problem_create(&spec, &error);
        require(problem != NULL && fields_choose(problem, field, &fields, &error));
        require(answers_solve(&answers, problem, &fields, &error));
        check(problem, &answers.at[0].values);
        answers_free(&answers);
        problem_free(problem);
        free(pattern);
        free(text);
    }
}

static ProblemSpec plain(const char *algorithm)
{
    return (ProblemSpec){algorithm_named(algorithm)};
}

static bool same(const Symbol *a, const Symbol *b, Index length)
{
    return length == 0 || memcmp(a, b, (size_t)length * sizeof *a) == 0;
}

/* The longest prefix of P, of at most `most` symbols, that ends the word. */
static Index longest_prefix_ending(Symbols P, const Symbol *word, Index length, Index most)
{
    Index k = most < P.length ? most : P.length;
    while (!same(P.at, word + length - k, k))
        k--;
    return k;
}

static void check_shifts(const Problem *problem, const Numbers *shifts)
{
    size_t found = 0;
    for (Index s = 0; s + problem->pattern.length <= problem->text.length; s++)
        if (same(problem->pattern.at, problem->text.at + s, problem->pattern.length)) {
            require(found < shifts->count);
            assert_int_equal(shifts->at[found++], s);
            if (problem->first)
                break;
        }
    assert_int_equal(shifts->count, found);
}

TEST(every_algorithm_finds_what_a_plain_search_finds)
{
    for (size_t i = 0; i < variant_count(); i++) {
        ProblemSpec spec = variant_at(i);
        for_random_inputs(spec, "shifts", check_shifts);
        spec.options[OPTION_FIRST] = "yes";
        for_random_inputs(spec, "shifts", check_shifts);
    }
}

static void check_borders(const Problem *problem, const Numbers *table)
{
    const Symbols P = problem->pattern;
    assert_int_equal(table->count, P.length);
    for (Index q = 1; q <= P.length; q++)
        assert_int_equal(table->at[q - 1], longest_prefix_ending(P, P.at, q, q - 1));
}

TEST(pi_and_next_are_the_longest_borders)
{
    for_random_inputs(plain("kmp"), "pi", check_borders);
    for_random_inputs(plain("kmp-next"), "next", check_borders);
}

static void check_count(const Problem *problem, const Numbers *count)
{
    Index matches = 0;
    for (Index s = 0; s + problem->pattern.length <= problem->text.length; s++)
        matches += same(problem->pattern.at, problem->text.at + s, problem->pattern.length);
    assert_int_equal(count->at[0], matches);
}

TEST(every_algorithm_counts_the_matches)
{
    for (size_t i = 0; i < variant_count(); i++)
        for_random_inputs(variant_at(i), "count", check_count);
}

static void check_all_borders(const Problem *problem, const Numbers *borders)
{
    const Symbols P = problem->pattern;
    Numbers lengths = {0};
    for (Index k = P.length - 1; k > 0; k--)
        if (same(P.at, P.at + P.length - k, k))
            ARRAY_PUSH(&lengths, k);
    assert_true(numbers_are_equal(borders, &lengths));
    free(lengths.at);
}

static void check_periods(const Problem *problem, const Numbers *periods)
{
    const Symbols P = problem->pattern;
    Numbers distances = {0};
    for (Index p = 1; p <= P.length; p++)
        if (same(P.at, P.at + p, P.length - p))
            ARRAY_PUSH(&distances, p);
    assert_true(numbers_are_equal(periods, &distances));
    free(distances.at);
}

TEST(borders_fall_and_periods_rise_as_defined)
{
    for_random_inputs(plain("kmp"), "borders", check_all_borders);
    for_random_inputs(plain("kmp"), "periods", check_periods);
}

static void check_strong_borders(const Problem *problem, const Numbers *table)
{
    const Symbols P = problem->pattern;
    for (Index i = 0; i <= P.length; i++) {
        Index k = i - 1;
        while (k >= 0 && !(same(P.at, P.at + i - k, k) && (i == P.length || P.at[k] != P.at[i])))
            k--;
        assert_int_equal(table->at[i], k);
    }
}

TEST(knuths_table_is_the_longest_border_with_another_next_symbol)
{
    for_random_inputs(plain("kmp"), "strong_next", check_strong_borders);
}

static void check_states(const Problem *problem, const Numbers *states)
{
    assert_int_equal(states->count, problem->text.length);
    for (Index i = 1; i <= problem->text.length; i++)
        assert_int_equal(states->at[i - 1],
                         longest_prefix_ending(problem->pattern, problem->text.at, i, i));
}

static void check_delta(const Problem *problem, const Numbers *delta)
{
    const Symbols P = problem->pattern;
    Symbols word = symbols_create(P.length + 1);
    for (Index rank = 0; rank < alphabet_size(&problem->alphabet); rank++)
        for (Index q = 0; q <= P.length; q++) {
            memcpy(word.at, P.at, (size_t)P.length * sizeof *P.at);
            word.at[q] = problem->alphabet.symbols.at[rank];
            assert_int_equal(delta->at[rank * (P.length + 1) + q],
                             longest_prefix_ending(P, word.at, q + 1, q + 1));
        }
    symbols_free(&word);
}

TEST(states_and_delta_are_the_suffix_function)
{
    ProblemSpec fast = plain("automaton");
    fast.options[OPTION_BUILD] = "fast";
    for_random_inputs(plain("automaton"), "delta", check_delta);
    for_random_inputs(fast, "delta", check_delta);
    for_random_inputs(fast, "states", check_states);
    for_random_inputs(plain("kmp"), "states", check_states);
}

static void check_hashes(const Problem *problem, const Numbers *hashes)
{
    for (Index s = 0; s + problem->pattern.length <= problem->text.length; s++) {
        uint64_t hash = 0;
        for (Index j = 0; j < problem->pattern.length; j++)
            hash =
                (hash * problem->radix + problem_symbol_value(problem, problem->text.at[s + j])) %
                problem->modulus;
        assert_int_equal(hashes->at[s], hash);
    }
}

TEST(rolled_hashes_equal_those_computed_afresh)
{
    ProblemSpec spec = plain("rabin-karp");
    for_random_inputs(spec, "hashes", check_hashes);
    spec.options[OPTION_RADIX] = "65536";
    spec.options[OPTION_MODULUS] = "4294967291";
    for_random_inputs(spec, "hashes", check_hashes);
}

static bool is_safe_move(Symbols P, Index j, Index move)
{
    for (Index k = j + 1; k < P.length; k++)
        if (k >= move && P.at[k - move] != P.at[k])
            return false;
    return j < move || P.at[j - move] != P.at[j];
}

static void check_good_suffixes(const Problem *problem, const Numbers *table)
{
    for (Index j = 0; j < problem->pattern.length; j++) {
        Index move = 1;
        while (!is_safe_move(problem->pattern, j, move))
            move++;
        assert_int_equal(table->at[j], move);
    }
}

TEST(good_suffix_is_the_shortest_move_of_the_strong_rule)
{
    for_random_inputs(plain("boyer-moore"), "good_suffix", check_good_suffixes);
}

static void check_z(const Problem *problem, const Numbers *z)
{
    const Symbols P = problem->pattern;
    for (Index s = 1; s < P.length; s++) {
        Index k = P.length - s;
        while (!same(P.at, P.at + s, k))
            k--;
        assert_int_equal(z->at[s], k);
    }
    assert_int_equal(z->at[0], 0);
}

TEST(z_is_the_longest_prefix_that_starts_there)
{
    for_random_inputs(plain("z"), "z", check_z);
}

static void check_distinct_comparisons(const Problem *problem, const Numbers *count)
{
    Timeline *single_loop = timeline_of("kmp-next", problem->spec.pattern, problem->spec.text);
    const State last = timeline_state(single_loop, timeline_length(single_loop));
    assert_int_equal(count->at[0], last.tally.events[PHASE_SEARCH][EVENT_COMPARE]);
    assert_in_range(count->at[0], problem->text.length, 2 * problem->text.length);
    timeline_free(single_loop);
}

TEST(kmps_distinct_comparisons_are_those_of_the_single_loop)
{
    for_random_inputs(plain("kmp"), "distinct_comparisons", check_distinct_comparisons);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_algorithm_finds_what_a_plain_search_finds),
        cmocka_unit_test(pi_and_next_are_the_longest_borders),
        cmocka_unit_test(every_algorithm_counts_the_matches),
        cmocka_unit_test(borders_fall_and_periods_rise_as_defined),
        cmocka_unit_test(knuths_table_is_the_longest_border_with_another_next_symbol),
        cmocka_unit_test(states_and_delta_are_the_suffix_function),
        cmocka_unit_test(rolled_hashes_equal_those_computed_afresh),
        cmocka_unit_test(good_suffix_is_the_shortest_move_of_the_strong_rule),
        cmocka_unit_test(z_is_the_longest_prefix_that_starts_there),
        cmocka_unit_test(kmps_distinct_comparisons_are_those_of_the_single_loop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
