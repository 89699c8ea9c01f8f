/* Each answer of the suffix array is what its definition gives. */
#include "support/test.h"

#include "base/integers.h"
#include "support/definitions.h"

static Index common_prefix(Symbols T, Index a, Index b)
{
    Index k = 0;
    while (max_int64(a, b) + k < T.length && T.at[a + k] == T.at[b + k])
        k++;
    return k;
}

/* As strcmp does, for the first `width` symbols of two suffixes. */
static Index order_of(const Problem *problem, Index a, Index b, Index width)
{
    const Symbols T = problem->text;
    const Index k = common_prefix(T, a, b);
    if (k >= width || a == b)
        return 0;
    if (max_int64(a, b) + k == T.length)
        return b - a;
    if (problem->spec.options[OPTION_ALPHABET] == NULL && !problem->has_sentinel)
        return T.at[a + k] - T.at[b + k];
    return alphabet_rank(&problem->alphabet, T.at[a + k]) -
           alphabet_rank(&problem->alphabet, T.at[b + k]);
}

/* How many different strings of that width are smaller than the one at i. */
static Index rank_of(const Problem *problem, Index i, Index width)
{
    Index rank = 0;
    for (Index h = 0; h < problem->text.length; h++) {
        bool counts = order_of(problem, h, i, width) < 0;
        for (Index earlier = 0; counts && earlier < h; earlier++)
            counts = order_of(problem, earlier, h, width) != 0;
        rank += counts;
    }
    return rank;
}

static Index row_of(const Problem *problem, Index i)
{
    Index row = 0;
    for (Index h = 0; h < problem->text.length; h++)
        row += order_of(problem, h, i, problem->text.length) < 0;
    return row;
}

static void check_ranks(const Problem *problem, const Numbers *ranks)
{
    const Index n = problem->text.length;
    size_t cell = 0;
    for (Index width = 1, largest = -1; largest < n - 1; width *= 2)
        for (Index i = 0; i < n; i++) {
            require(cell < ranks->count);
            assert_int_equal(ranks->at[cell], rank_of(problem, i, width));
            largest = max_int64(largest, ranks->at[cell++]);
        }
    assert_int_equal(ranks->count, cell);
}

TEST(ranks_are_dense_and_end_once_all_differ)
{
    hold_to_definition("suffix-array", "ranks", check_ranks);
}

static void check_suffix_array(const Problem *problem, const Numbers *starts)
{
    assert_int_equal(starts->count, problem->text.length);
    for (Index i = 0; i < problem->text.length; i++)
        assert_int_equal(starts->at[row_of(problem, i)], i);
}

TEST(the_suffix_array_lists_the_suffixes_in_order)
{
    hold_to_definition("suffix-array", "suffix_array", check_suffix_array);
}

TEST(an_alphabet_sets_the_order)
{
    const ProblemSpec spec = {algorithm_named("suffix-array"),
                              .options = {[OPTION_ALPHABET] = "漢c1bő0a"}};
    hold_spec_to_definition(spec, "suffix_array", check_suffix_array);
}

/* The nearest smaller suffix is the one with which it has most in common. */
static void check_lcp(const Problem *problem, const Numbers *lcp)
{
    const Symbols T = problem->text;
    assert_int_equal(lcp->count, T.length);
    for (Index i = 0; i < T.length; i++) {
        Index most = 0;
        for (Index h = 0; h < T.length; h++)
            if (order_of(problem, h, i, T.length) < 0)
                most = max_int64(most, common_prefix(T, h, i));
        assert_int_equal(lcp->at[row_of(problem, i)], most);
    }
}

TEST(lcp_is_with_the_row_before)
{
    hold_to_definition("suffix-array", "lcp", check_lcp);
}

/* How long a substring that starts at i has started earlier too. */
static Index seen_before(Symbols T, Index i)
{
    Index most = 0;
    for (Index h = 0; h < i; h++)
        most = max_int64(most, common_prefix(T, h, i));
    return most;
}

static void check_longest_repeat(const Problem *problem, const Numbers *length)
{
    Index longest = 0;
    for (Index i = 0; i < problem->text.length; i++)
        longest = max_int64(longest, seen_before(problem->text, i));
    assert_int_equal(length->at[0], longest);
}

TEST(the_longest_repeat_occurs_twice)
{
    hold_to_definition("suffix-array", "longest_repeat", check_longest_repeat);
}

static void check_distinct_substrings(const Problem *problem, const Numbers *count)
{
    Index first_occurrences = 0;
    for (Index i = 0; i < problem->text.length; i++)
        first_occurrences += problem->text.length - i - seen_before(problem->text, i);
    assert_int_equal(count->at[0], first_occurrences);
}

TEST(each_substring_is_counted_once)
{
    hold_to_definition("suffix-array", "distinct_substrings", check_distinct_substrings);
}

static void check_rows(const Problem *problem, const Numbers *rows)
{
    const Symbols T = problem->text;
    const Symbols P = problem->pattern;
    Index before = 0;
    Index matches = 0;
    for (Index s = 0; s < T.length; s++) {
        Index k = 0;
        while (k < P.length && s + k < T.length && T.at[s + k] == P.at[k])
            k++;
        matches += k == P.length;
        before += k < P.length && (s + k == T.length || T.at[s + k] < P.at[k]);
    }
    assert_int_equal(rows->count, 2);
    assert_int_equal(rows->at[0], before);
    assert_int_equal(rows->at[1], before + matches);
}

TEST(the_rows_are_those_that_start_with_the_pattern)
{
    hold_to_definition("suffix-array", "rows", check_rows);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ranks_are_dense_and_end_once_all_differ),
        cmocka_unit_test(the_suffix_array_lists_the_suffixes_in_order),
        cmocka_unit_test(an_alphabet_sets_the_order),
        cmocka_unit_test(lcp_is_with_the_row_before),
        cmocka_unit_test(the_longest_repeat_occurs_twice),
        cmocka_unit_test(each_substring_is_counted_once),
        cmocka_unit_test(the_rows_are_those_that_start_with_the_pattern),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
