/* On seeded random inputs, each algorithm's answers equal what their definitions give. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "homework/sheet/number_list.h"
#include "support/definitions.h"
#include "support/inputs.h"

#include <string.h>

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

/* An algorithm with options of its own may mean something else by a match, and says what. */
static bool matches_exactly(const Problem *problem)
{
    return problem->patterns.count == 1 && problem->variant < OPTION_BIT(OWN_OPTION(0));
}

static Numbers plain_search(const Problem *problem, Index origin)
{
    Numbers places = {0};
    for (Index s = 0; s + problem->pattern.length <= problem->text.length; s++)
        if (same(problem->pattern.at, problem->text.at + s, problem->pattern.length) &&
            !(problem->first && places.count > 0))
            ARRAY_PUSH(&places, s + origin);
    return places;
}

static void assert_list(const Numbers *given, Numbers expected)
{
    assert_true(numbers_are_equal(given, &expected));
    free(expected.at);
}

static void check_shifts(const Problem *problem, const Numbers *shifts)
{
    if (matches_exactly(problem))
        assert_list(shifts, plain_search(problem, 0));
}

static void check_positions(const Problem *problem, const Numbers *positions)
{
    if (matches_exactly(problem))
        assert_list(positions, plain_search(problem, 1));
}

TEST(every_algorithm_finds_what_a_plain_search_finds)
{
    hold_to_definition("*", "shifts", check_shifts);
    hold_to_definition("*", "positions", check_positions);
}

TEST(every_field_is_what_its_descriptor_defines)
{
    for (size_t i = 0; i < algorithm_count(); i++)
        for (size_t k = 0; k < algorithm_field_count(algorithm_at(i)); k++)
            if (algorithm_at(i)->fields[k]->define != NULL)
                hold_to_definition(algorithm_at(i)->name, algorithm_at(i)->fields[k]->name, NULL);
}

static bool lists_plain_shifts(const Algorithm *algorithm)
{
    for (size_t i = 0; i < algorithm_field_count(algorithm); i++)
        if (strcmp(algorithm->fields[i]->name, "shifts") == 0)
            return algorithm->fields[i]->define == NULL;
    return false;
}

/* An index finds its matches in no order, so its first need not be the leftmost. */
TEST(a_search_from_the_left_can_stop_at_the_first_match)
{
    for (size_t i = 0; i < variant_count(); i++) {
        ProblemSpec spec = variant_at(i);
        spec.options[OPTION_FIRST] = "yes";
        if (spec.algorithm->inputs.text != TEXT_IS_PREPARED && lists_plain_shifts(spec.algorithm))
            hold_spec_to_definition(spec, "shifts", check_shifts);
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
    hold_to_definition("kmp", "pi", check_borders);
    hold_to_definition("kmp-next", "next", check_borders);
}

static void check_count(const Problem *problem, const Numbers *count)
{
    Numbers shifts = plain_search(problem, 0);
    if (matches_exactly(problem))
        assert_int_equal(count->at[0], shifts.count);
    free(shifts.at);
}

TEST(every_algorithm_counts_the_matches)
{
    hold_to_definition("*", "count", check_count);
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
    hold_to_definition("kmp", "borders", check_all_borders);
    hold_to_definition("kmp", "periods", check_periods);
}

/* The longest border of P's first i symbols that does not go on with P[i]; −1 if there is none. */
static Index strong_border(Symbols P, Index i)
{
    Index k = i - 1;
    while (k >= 0 && !(same(P.at, P.at + i - k, k) && (i == P.length || P.at[k] != P.at[i])))
        k--;
    return k;
}

static Index plain_border(Symbols P, Index i)
{
    return i == 0 ? -1 : longest_prefix_ending(P, P.at, i, i - 1);
}

/* Counted from 1, a table has no entry for a whole match. */
static Numbers table_of(Symbols P, Index (*border)(Symbols, Index), Index origin)
{
    Numbers table = {0};
    for (Index i = 0; i <= P.length - origin; i++)
        ARRAY_PUSH(&table, border(P, i) + origin);
    return table;
}

static void check_strong_borders(const Problem *problem, const Numbers *table)
{
    assert_list(table, table_of(problem->pattern, strong_border, 0));
}

static void check_nextval(const Problem *problem, const Numbers *table)
{
    assert_list(table, table_of(problem->pattern, strong_border, 1));
}

static void check_mp_next(const Problem *problem, const Numbers *table)
{
    assert_list(table, table_of(problem->pattern, plain_border, 0));
}

static void check_next_plus_one(const Problem *problem, const Numbers *table)
{
    assert_list(table, table_of(problem->pattern, plain_border, 1));
}

TEST(knuths_table_is_the_longest_border_with_another_next_symbol)
{
    hold_to_definition("*", "strong_next", check_strong_borders);
    hold_to_definition("*", "nextval", check_nextval);
}

TEST(morris_and_pratts_table_is_the_borders_moved_by_one)
{
    hold_to_definition("kmp", "mp_next", check_mp_next);
    hold_to_definition("kmp", "next_plus_one", check_next_plus_one);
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
    hold_to_definition("automaton", "delta", check_delta);
    hold_to_definition("automaton", "states", check_states);
    hold_to_definition("kmp", "states", check_states);
}

static int64_t hash_of(const Problem *problem, const Symbol *word)
{
    int64_t hash = 0;
    for (Index j = 0; j < problem->pattern.length; j++)
        hash = (hash * problem->radix + problem_symbol_value(problem, word[j])) % problem->modulus;
    return hash;
}

static void check_hashes(const Problem *problem, const Numbers *hashes)
{
    for (Index s = 0; s + problem->pattern.length <= problem->text.length; s++)
        assert_int_equal(hashes->at[s], hash_of(problem, problem->text.at + s));
}

static void check_pattern_hash(const Problem *problem, const Numbers *p)
{
    assert_int_equal(p->at[0], hash_of(problem, problem->pattern.at));
}

static void check_place_value(const Problem *problem, const Numbers *h)
{
    int64_t power = 1;
    for (Index j = 1; j < problem->pattern.length; j++)
        power = power * problem->radix % problem->modulus;
    assert_int_equal(h->at[0], power);
}

static void check_spurious(const Problem *problem, const Numbers *hits)
{
    const Symbols P = problem->pattern;
    Numbers shifts = {0};
    for (Index s = 0; s + P.length <= problem->text.length; s++)
        if (hash_of(problem, problem->text.at + s) == hash_of(problem, P.at) &&
            !same(P.at, problem->text.at + s, P.length))
            ARRAY_PUSH(&shifts, s);
    assert_list(hits, shifts);
}

TEST(a_spurious_hit_is_another_word_with_the_patterns_hash)
{
    hold_to_definition("rabin-karp", "h", check_place_value);
    hold_to_definition("rabin-karp", "p", check_pattern_hash);
    hold_to_definition("rabin-karp", "spurious", check_spurious);
}

/* For each symbol of P and then any other: base + sign · its last index below `end`, or −1. */
static Numbers by_last_place(const Problem *problem, Index end, Index base, int sign)
{
    const Symbols symbols = alphabet_members(&problem->pattern_symbols);
    Numbers table = {0};
    for (Index a = 0; a <= symbols.length; a++) {
        Index last = -1;
        for (Index j = 0; a < symbols.length && j < end; j++)
            last = problem->pattern.at[j] == symbols.at[a] ? j : last;
        ARRAY_PUSH(&table, base + sign * last);
    }
    return table;
}

static void check_last(const Problem *problem, const Numbers *table)
{
    assert_list(table, by_last_place(problem, problem->pattern.length, 0, 1));
}

static void check_moves_past_window(const Problem *problem, const Numbers *table)
{
    const Index m = problem->pattern.length;
    assert_list(table, by_last_place(problem, m, m, -1));
}

static void check_moves_to_end(const Problem *problem, const Numbers *table)
{
    const Index m = problem->pattern.length;
    assert_list(table, by_last_place(problem, m - 1, m - 1, -1));
}

TEST(a_table_by_symbol_goes_by_its_last_place)
{
    hold_to_definition("boyer-moore", "last", check_last);
    hold_to_definition("quick-search", "shift_table", check_moves_past_window);
    hold_to_definition("horspool", "shift_table", check_moves_to_end);
}

TEST(rolled_hashes_equal_those_computed_afresh)
{
    hold_to_definition("rabin-karp", "hashes", check_hashes);
    ProblemSpec spec = {algorithm_named("rabin-karp")};
    spec.options[OPTION_RADIX] = "65536";
    spec.options[OPTION_MODULUS] = "4294967291";
    hold_spec_to_definition(spec, "hashes", check_hashes);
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
    const Variant other_rules = OPTION_BIT(OPTION_RULES) | OPTION_BIT(OPTION_GOOD_SUFFIX);
    for (Index j = 0; j < problem->pattern.length && (problem->variant & other_rules) == 0; j++) {
        Index move = 1;
        while (!is_safe_move(problem->pattern, j, move))
            move++;
        assert_int_equal(table->at[j], move);
    }
}

TEST(good_suffix_is_the_shortest_move_of_the_strong_rule)
{
    hold_to_definition("boyer-moore", "good_suffix", check_good_suffixes);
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
    hold_to_definition("z", "z", check_z);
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
    hold_to_definition("kmp", "distinct_comparisons", check_distinct_comparisons);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_algorithm_finds_what_a_plain_search_finds),
        cmocka_unit_test(every_field_is_what_its_descriptor_defines),
        cmocka_unit_test(a_search_from_the_left_can_stop_at_the_first_match),
        cmocka_unit_test(morris_and_pratts_table_is_the_borders_moved_by_one),
        cmocka_unit_test(a_spurious_hit_is_another_word_with_the_patterns_hash),
        cmocka_unit_test(a_table_by_symbol_goes_by_its_last_place),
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
