/* Each answer of approximate matching is what its definition gives. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "base/integers.h"
#include "support/definitions.h"

#include <string.h>

static ProblemSpec spec_with(const char *algorithm, const char *option, const char *value)
{
    ProblemSpec spec = {algorithm_find(algorithm, &(Error){0})};
    spec.options[algorithm_option_named(spec.algorithm, option)] = value;
    return spec;
}

static int64_t option_of(const Problem *problem, const char *name)
{
    return problem_option(problem, algorithm_option_named(problem->algorithm, name));
}

/* The definition, by the two words' first symbols: known[a] is for the suffix of A from a on. */
static Index distance_between(Symbols A, Symbols B)
{
    Index *known = allocate((size_t)A.length + 1, sizeof *known);
    for (Index a = 0; a <= A.length; a++)
        known[a] = A.length - a;
    for (Index b = B.length - 1; b >= 0; b--) {
        Index both_shorter = known[A.length]++;
        for (Index a = A.length - 1; a >= 0; a--) {
            const Index paired = both_shorter + (A.at[a] != B.at[b]);
            both_shorter = known[a];
            known[a] = min_int64(paired, 1 + min_int64(known[a], known[a + 1]));
        }
    }
    const Index distance = known[0];
    free(known);
    return distance;
}

/* A piece that is more than twice as long as the prefix is worse than the empty one. */
static Index cell_of(const Problem *problem, Index i, Index j)
{
    const bool is_global = option_of(problem, "global");
    Index least = INT64_MAX;
    for (Index start = is_global ? 0 : max_int64(0, j - 2 * i); start <= (is_global ? 0 : j);
         start++)
        least = min_int64(least, distance_between((Symbols){problem->pattern.at, i},
                                                  (Symbols){problem->text.at + start, j - start}));
    return least;
}

static Index distance_of(const Problem *problem)
{
    const Index n = problem->text.length;
    Index least = INT64_MAX;
    for (Index j = option_of(problem, "global") ? n : 0; j <= n; j++)
        least = min_int64(least, cell_of(problem, problem->pattern.length, j));
    return least;
}

static void check_distances(const Problem *problem, const Numbers *cells)
{
    const Index width = problem->text.length + 1;
    assert_int_equal(cells->count, (problem->pattern.length + 1) * width);
    for (Index cell = 0; cell < (Index)cells->count; cell++)
        assert_int_equal(cells->at[cell], cell_of(problem, cell / width, cell % width));
}

TEST(a_cell_is_the_distance_to_the_best_piece_that_ends_there)
{
    hold_to_definition("edit-distance", "distances", check_distances);
}

TEST(a_global_cell_is_the_distance_between_two_prefixes)
{
    hold_spec_to_definition(spec_with("edit-distance", "global", "yes"), "distances",
                            check_distances);
}

static void check_last_row(const Problem *problem, const Numbers *cells)
{
    assert_int_equal(cells->count, problem->text.length + 1);
    for (Index j = 0; j <= problem->text.length; j++)
        assert_int_equal(cells->at[j], cell_of(problem, problem->pattern.length, j));
}

TEST(the_last_row_is_for_all_of_the_pattern)
{
    hold_to_definition("edit-distance", "last_row", check_last_row);
}

static void check_distance(const Problem *problem, const Numbers *distance)
{
    assert_int_equal(distance->at[0], distance_of(problem));
}

TEST(the_distance_is_that_of_the_best_alignment)
{
    hold_to_definition("edit-distance", "distance", check_distance);
    hold_spec_to_definition(spec_with("edit-distance", "global", "yes"), "distance",
                            check_distance);
}

static void check_ends(const Problem *problem, const Numbers *ends)
{
    size_t count = 0;
    for (Index j = 1; j <= problem->text.length && !(problem->first && count > 0); j++)
        if (cell_of(problem, problem->pattern.length, j) <= option_of(problem, "errors")) {
            require(count < ends->count);
            assert_int_equal(ends->at[count++], j);
        }
    assert_int_equal(ends->count, count);
}

TEST(a_match_ends_wherever_few_enough_edits_do)
{
    hold_to_definition("edit-distance", "ends", check_ends);
    hold_spec_to_definition(spec_with("edit-distance", "errors", "0"), "ends", check_ends);
    hold_spec_to_definition(spec_with("edit-distance", "errors", "3"), "ends", check_ends);
}

static Index count_letters(const Numbers *word, const char *letters)
{
    Index count = 0;
    for (size_t k = 0; k < word->count; k++)
        count += strchr(letters, (int)word->at[k]) != NULL;
    return count;
}

static bool pairs_rightly(const Problem *problem, const Numbers *word, Index j)
{
    Index i = 0;
    for (size_t k = 0; k < word->count; k++) {
        const int64_t letter = word->at[k];
        if ((letter == 'M' || letter == 'R') &&
            (problem->pattern.at[i] == problem->text.at[j]) != (letter == 'M'))
            return false;
        i += letter != 'D';
        j += letter != 'I';
    }
    return true;
}

static void check_transcript(const Problem *problem, const Numbers *word)
{
    const Index spare = problem->text.length - count_letters(word, "MRD");
    assert_int_equal(count_letters(word, "MRI"), problem->pattern.length);
    assert_int_equal(count_letters(word, "RID"), distance_of(problem));
    assert_true(spare == 0 || !option_of(problem, "global"));
    Index start = 0;
    while (start <= spare && !pairs_rightly(problem, word, start))
        start++;
    assert_true(start <= spare);
}

TEST(the_transcript_is_a_best_alignment)
{
    hold_to_definition("edit-distance", "transcript", check_transcript);
    hold_spec_to_definition(spec_with("edit-distance", "global", "yes"), "transcript",
                            check_transcript);
}

static void check_near_shifts(const Problem *problem, const Numbers *shifts)
{
    size_t count = 0;
    for (Index s = 0; s + problem->pattern.length <= problem->text.length; s++) {
        Index differing = 0;
        for (Index j = 0; j < problem->pattern.length; j++)
            differing += problem->pattern.at[j] != problem->text.at[s + j];
        if (differing > option_of(problem, "mismatches"))
            continue;
        require(count < shifts->count);
        assert_int_equal(shifts->at[count++], s);
    }
    assert_int_equal(shifts->count, count);
}

TEST(brute_force_accepts_a_window_with_few_enough_mismatches)
{
    ProblemSpec spec = spec_with("naive", "mismatches", "1");
    hold_spec_to_definition(spec, "shifts", check_near_shifts);
    spec = spec_with("naive", "mismatches", "3");
    spec.options[OPTION_RIGHT_TO_LEFT] = "yes";
    hold_spec_to_definition(spec, "shifts", check_near_shifts);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cell_is_the_distance_to_the_best_piece_that_ends_there),
        cmocka_unit_test(a_global_cell_is_the_distance_between_two_prefixes),
        cmocka_unit_test(the_last_row_is_for_all_of_the_pattern),
        cmocka_unit_test(the_distance_is_that_of_the_best_alignment),
        cmocka_unit_test(a_match_ends_wherever_few_enough_edits_do),
        cmocka_unit_test(the_transcript_is_a_best_alignment),
        cmocka_unit_test(brute_force_accepts_a_window_with_few_enough_mismatches),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
