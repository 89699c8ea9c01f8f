/* Each variant makes exactly the comparisons that its definition calls for, on seeded random
 * inputs. The searches here use no tables: they work every move out afresh, from the definition. */
#include "support/test.h"

#include "base/integers.h"
#include "base/limits.h"
#include "support/inputs.h"
#include "trace/answers.h"
#include "trace/variants.h"

#include <string.h>

enum { ROUNDS = 300 };

typedef struct {
    const Problem *problem;
    const Symbol *T, *P;
    Index n, m;
    Numbers tested; /* an index of T and one of P for each comparison */
} Search;

static bool fits(Search *search, Index i, Index j)
{
    ARRAY_PUSH(&search->tested, i);
    ARRAY_PUSH(&search->tested, j);
    return search->T[i] == search->P[j];
}

static bool is_on(const Search *search, Option option)
{
    return variant_has(search->problem->variant, option);
}

static bool has_border(const Symbol *P, Index length, Index border)
{
    return memcmp(P, P + length - border, (size_t)border * sizeof *P) == 0;
}

static Index longest_border(const Symbol *P, Index length)
{
    Index border = length - 1;
    while (!has_border(P, length, border))
        border--;
    return border;
}

static void search_naively(Search *search)
{
    const bool from_right = is_on(search, OPTION_RIGHT_TO_LEFT);
    for (Index s = 0; s + search->m <= search->n; s++)
        for (Index done = 0; done < search->m; done++) {
            const Index j = from_right ? search->m - 1 - done : done;
            if (!fits(search, s + j, j))
                break;
        }
}

/* −1 if nothing can be kept after a mismatch at j. */
static Index kept_after_mismatch(const Search *search, Index j)
{
    Index kept = j - 1;
    while (kept >= 0 && (!has_border(search->P, j, kept) ||
                         (is_on(search, OPTION_TABLE) && search->P[kept] == search->P[j])))
        kept--;
    return kept;
}

static void search_as_kmp(Search *search)
{
    for (Index i = 0, j = 0; i < search->n;) {
        if (is_on(search, OPTION_EARLY_STOP) && i - j > search->n - search->m)
            break;
        if (!fits(search, i, j) && (j = kept_after_mismatch(search, j)) >= 0)
            continue;
        i++;
        j = j + 1 < search->m ? j + 1 : longest_border(search->P, search->m);
    }
}

static Index bad_character_move(const Search *search, Symbol bad, Index j)
{
    Index place = is_on(search, OPTION_BAD_CHARACTER) ? j - 1 : search->m - 1;
    while (place >= 0 && search->P[place] != bad)
        place--;
    return j - place;
}

static Index good_suffix_move(const Search *search, Index j)
{
    const Symbol *P = search->P;
    for (Index move = 1;; move++) {
        bool suits = is_on(search, OPTION_GOOD_SUFFIX) || j < move || P[j - move] != P[j];
        for (Index k = max_int64(j + 1, move); k < search->m; k++)
            suits = suits && P[k - move] == P[k];
        if (suits)
            return move;
    }
}

static void search_as_boyer_moore(Search *search)
{
    const bool has_one_rule = is_on(search, OPTION_RULES);
    const bool is_galil = is_on(search, OPTION_GALIL);
    const Index border = longest_border(search->P, search->m);
    for (Index s = 0, known = 0; s + search->m <= search->n;) {
        Index j = search->m - 1;
        while (j >= known && fits(search, s + j, j))
            j--;
        const bool is_match = j < known;
        if (is_match)
            s += has_one_rule && !is_galil ? 1 : search->m - border;
        else
            s += max_int64(bad_character_move(search, search->T[s + j], j),
                           has_one_rule ? 1 : good_suffix_move(search, j));
        known = is_match && is_galil ? border : 0;
    }
}

static bool note_comparison(void *tested, const Event *event)
{
    if (event->phase == PHASE_SEARCH) {
        ARRAY_PUSH((Numbers *)tested, event->i);
        ARRAY_PUSH((Numbers *)tested, event->j);
    }
    return true;
}

static int64_t answer_to(const Problem *problem, const char *field, size_t *count)
{
    FieldList fields;
    Answers answers;
    require(fields_choose(problem, field, &fields, &(Error){0}));
    require(answers_solve(&answers, problem, &fields, &(Error){0}));
    *count = answers.at[0].values.count;
    const int64_t first = *count > 0 ? answers.at[0].values.at[0] : 0;
    answers_free(&answers);
    return first;
}

static void check_run(const Problem *problem, void (*by_definition)(Search *))
{
    Search search = {problem, problem->text.at, problem->pattern.at, problem->text.length,
                     problem->pattern.length};
    by_definition(&search);
    Numbers tested = {0};
    const Listener listener = {note_comparison, .context = &tested,
                               .wanted = EVENT_BIT(EVENT_COMPARE)};
    require(bus_run(problem, listener, LIMIT_COUNTED_EVENTS, NULL, &(Error){0}));
    if (tested.count != search.tested.count ||
        (tested.count > 0 &&
         memcmp(tested.at, search.tested.at, tested.count * sizeof *tested.at) != 0))
        fail_msg("variant %#x differs for %s in %s", problem->variant, problem->spec.pattern,
                 problem->spec.text);

    size_t alignments = 0;
    answer_to(problem, "alignments", &alignments);
    assert_int_equal(answer_to(problem, "alignment_count", &(size_t){0}), alignments);
    free(search.tested.at);
    free(tested.at);
}

static void check_each_variant(const char *name, size_t count, void (*by_definition)(Search *))
{
    Random random = {11};
    for (int round = 0; round < ROUNDS; round++) {
        const char *symbols = round % 2 ? "aab" : "abc";
        char *text = random_word(&random, symbols, 0, 50);
        char *pattern = random_word(&random, symbols, 1, 1 + round % 8);
        Problem *problem =
            problem_create(&(ProblemSpec){algorithm_named(name), text, pattern}, &(Error){0});
        const Variants variants = variants_list(problem, variant_options(problem->algorithm));
        assert_int_equal(variants.count, count);
        for (size_t i = 0; i < variants.count; i++) {
            const Problem variant = problem_in_variant(problem, variants.at[i]);
            check_run(&variant, by_definition);
        }
        problem_free(problem);
        free(pattern);
        free(text);
    }
}

TEST(naive_tests_from_either_end)
{
    check_each_variant("naive", 2, search_naively);
}

TEST(kmp_stops_early_and_falls_back_by_either_table)
{
    check_each_variant("kmp-next", 4, search_as_kmp);
}

/* Not 16, since the weak rule is no variant of a search that has no good-suffix rule. */
TEST(boyer_moore_follows_each_combination_of_its_rules)
{
    check_each_variant("boyer-moore", 12, search_as_boyer_moore);
}

TEST(values_from_1_needs_an_alphabet)
{
    ProblemSpec spec = {algorithm_named("rabin-karp"), "ABC", "C"};
    Problem *problem = problem_create(&spec, &(Error){0});
    assert_int_equal(variants_list(problem, variant_options(spec.algorithm)).count, 1);
    problem_free(problem);

    Error error = {0};
    spec.options[OPTION_VALUES_FROM] = "1";
    assert_null(problem_create(&spec, &error));
    assert_contains(error.message, "an alphabet has to be given");

    spec.options[OPTION_ALPHABET] = "ABC";
    problem = problem_create(&spec, &error);
    assert_int_equal(answer_to(problem, "p", &(size_t){0}), 3);
    problem_free(problem);
}

TEST(an_option_that_is_given_is_not_left_open)
{
    ProblemSpec spec = spec_of_example(algorithm_named("boyer-moore"));
    spec.options[OPTION_RULES] = "both";
    spec.options[OPTION_GALIL] = "yes";
    Problem *problem = problem_create(&spec, &(Error){0});
    const Variant galil = OPTION_BIT(OPTION_GALIL);
    const Variant weak = OPTION_BIT(OPTION_GOOD_SUFFIX);
    const Variant nearest = OPTION_BIT(OPTION_BAD_CHARACTER);
    const Variant expected[] = {galil, galil | weak, galil | nearest, galil | weak | nearest};
    const Variants variants = variants_list(problem, variant_options_open(&spec));
    assert_int_equal(variants.count, COUNT_OF(expected));
    assert_memory_equal(variants.at, expected, sizeof expected);

    const Problem other = problem_in_variant(problem, weak);
    Problem *afresh = problem_create(&other.spec, &(Error){0});
    assert_int_equal(afresh->variant, weak);
    problem_free(afresh);
    problem_free(problem);
}

TEST(a_variant_is_named_by_its_differences)
{
    const Variant other = OPTION_BIT(OPTION_RULES) | OPTION_BIT(OPTION_BAD_CHARACTER);
    const Variant variant = OPTION_BIT(OPTION_GOOD_SUFFIX) | OPTION_BIT(OPTION_BAD_CHARACTER) |
                            OPTION_BIT(OPTION_GALIL);
    Buffer name = {0};
    variant_add_difference(&name, &(Voice){0}, NULL, variant, other);
    assert_string_equal(name.bytes, "both rules, the weak good-suffix rule and Galil's rule");
    buffer_truncate(&name, 0);
    variant_add_flags(&name, NULL, variant, other);
    assert_string_equal(name.bytes, "--rules both --good-suffix weak --galil");
    buffer_free(&name);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(naive_tests_from_either_end),
        cmocka_unit_test(kmp_stops_early_and_falls_back_by_either_table),
        cmocka_unit_test(boyer_moore_follows_each_combination_of_its_rules),
        cmocka_unit_test(values_from_1_needs_an_alphabet),
        cmocka_unit_test(an_option_that_is_given_is_not_left_open),
        cmocka_unit_test(a_variant_is_named_by_its_differences),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
