/* What a descriptor declares of its input is what a problem accepts. */
#include "support/test.h"

#include "trace/problem_json.h"
#include "trace/variants.h"

enum { FROM_BWT, ERRORS };

static SentinelUse sentinel_of(const Problem *problem)
{
    return problem_option(problem, OWN_OPTION(FROM_BWT)) ? SENTINEL_ANYWHERE : SENTINEL_LAST;
}

static bool refuse_long_text(const Problem *problem, Error *error)
{
    return problem->text.length < 10 || FAIL(error, "limit.events", NUM("limit", 10)) ||
           blame(error, "text");
}

static const Algorithm INDEX = {
    .name = "index",
    .own_options = {[FROM_BWT] = {SWITCH_NAMED("from-bwt")},
                    [ERRORS] = {"errors", OPTION_IS_NUMBER, "K", .high = 9, .usual = 1}},
    .inputs = {PATTERN_IS_OPTIONAL, TEXT_IS_PREPARED, sentinel_of, refuse_long_text},
};

static const Algorithm TRIE = {
    .name = "trie",
    .own_options = {{"errors", OPTION_IS_NUMBER, "K", .high = 9}},
    .inputs = {PATTERN_IS_SEVERAL},
};

static const Algorithm TEXT_ALONE = {.name = "alone",
                                     .inputs = {PATTERN_IS_NONE, TEXT_IS_PREPARED}};

static Problem *made(ProblemSpec spec)
{
    Error error = {0};
    Problem *problem = problem_create(&spec, &error);
    if (problem == NULL)
        fail_msg("%s", error.message);
    return problem;
}

static void assert_refused(ProblemSpec spec, const char *field, const char *words)
{
    Error error = {0};
    require(problem_create(&spec, &error) == NULL && error.field != NULL);
    assert_string_equal(error.field, field);
    assert_contains(error.message, words);
}

static void assert_spelt(Symbols symbols, const char *expected)
{
    Buffer spelt = {0};
    utf8_add_symbols(&spelt, symbols.at, symbols.length);
    assert_string_equal(buffer_text(&spelt), expected);
    buffer_free(&spelt);
}

TEST(a_repeated_pattern_counts_once)
{
    Problem *problem = made((ProblemSpec){&TRIE, .pattern = "he,ső , he,  his"});
    require(problem->patterns.count == 3);
    assert_spelt(problem->patterns.at[2], "his");
    assert_spelt(problem->pattern, "hesőhis");
    assert_string_equal(problem->spec.pattern, "he, ső, his");
    problem_free(problem);
}

TEST(any_pattern_comes_out_of_a_list_as_it_went_in)
{
    static const char *const PATTERNS[] = {"a,b", " ", "\\", " a b ", "x\\,", "\n"};
    Buffer list = {0};
    for (size_t i = 0; i < COUNT_OF(PATTERNS); i++)
        patterns_add(&list, PATTERNS[i], i == 0);
    Strings again = patterns_split(buffer_text(&list));
    require(again.count == COUNT_OF(PATTERNS));
    for (size_t i = 0; i < again.count; i++)
        assert_string_equal(again.at[i], PATTERNS[i]);
    strings_free(&again);
    buffer_free(&list);
}

TEST(the_sentinel_ends_the_text_once_and_sorts_first)
{
    static const ProblemSpec SPECS[] = {
        {&INDEX, "b a"}, {&INDEX, "b a$"}, {&INDEX, "b a", .options[OPTION_ALPHABET] = " a$b"}};
    for (size_t i = 0; i < COUNT_OF(SPECS); i++) {
        Problem *problem = made(SPECS[i]);
        assert_spelt(problem->text, "b a$");
        assert_spelt(alphabet_members(&problem->alphabet), "$ ab");
        problem_free(problem);
    }
}

TEST(without_a_pattern_there_is_no_search)
{
    Problem *problem = made((ProblemSpec){&INDEX, "ab"});
    assert_false(problem_searches(problem));
    problem_free(problem);
}

TEST(each_refusal_names_its_field)
{
    assert_refused((ProblemSpec){&TRIE, "a", "a,,b"}, "pattern", "pattern 2 is empty");
    assert_refused((ProblemSpec){&TRIE, "a"}, "pattern", "empty");
    assert_refused((ProblemSpec){&INDEX, NULL, "a"}, "text", "missing");
    assert_refused((ProblemSpec){&INDEX, "a$b$"}, "text", "position 2");
    assert_refused((ProblemSpec){&INDEX, "ab", "b$"}, "pattern", "position 2");
    assert_refused((ProblemSpec){&INDEX, "123456789"}, "text", "10");
    assert_refused((ProblemSpec){&INDEX, "ab", .options[OWN_OPTION(FROM_BWT)] = "yes"}, "text",
                   "no '$'");
    assert_refused((ProblemSpec){&INDEX, "$a$", .options[OWN_OPTION(FROM_BWT)] = "yes"}, "text",
                   "position 3");
    assert_refused((ProblemSpec){&INDEX, "a", .options[OWN_OPTION(ERRORS)] = "10"}, "errors",
                   "0 to 9");
    assert_refused((ProblemSpec){&INDEX, "a", .options[OPTION_RADIX] = "3"}, "radix", "no option");
}

TEST(an_own_option_is_set_and_carried_over_by_its_name)
{
    ProblemSpec spec = {&INDEX};
    require(spec_set(&spec, "errors", "3", &(Error){0}));
    ProblemSpec other = spec_for_algorithm(&spec, &TRIE);
    assert_string_equal(other.options[OWN_OPTION(0)], "3");
    assert_false(spec_set(&other, "from-bwt", "yes", &(Error){0}));
}

TEST(templates_know_an_own_option_and_its_default)
{
    Problem *problem = made((ProblemSpec){&INDEX, "a$b", .options[OWN_OPTION(FROM_BWT)] = "yes"});
    assert_int_equal(formula_evaluate("10·errors + from_bwt", problem_scope(problem)).number, 11);
    problem_free(problem);
}

static const Algorithm *find_index(const char *name UNUSED, Error *error UNUSED)
{
    return &INDEX;
}

TEST(json_keeps_own_options_and_a_pattern_left_out)
{
    Problem *problem = made((ProblemSpec){&INDEX, "ab", .options[OWN_OPTION(ERRORS)] = "4"});
    cJSON *object = cJSON_CreateObject();
    problem_to_json(object, problem);
    Problem *again = problem_from_json(object, find_index, &(Error){0});
    require(again != NULL && again->patterns.count == 0);
    assert_int_equal(problem_option(again, OWN_OPTION(ERRORS)), 4);
    problem_free(again);
    cJSON_Delete(object);
    problem_free(problem);
}

TEST(an_algorithm_of_a_text_alone_refuses_a_pattern_and_inherits_none)
{
    const ProblemSpec spec = {&TEXT_ALONE, "aba", "a"};
    assert_refused(spec, "pattern", "alone works on a text alone");
    const ProblemSpec inherited = spec_for_algorithm(&spec, &TEXT_ALONE);
    assert_null(spec_missing(&inherited));
    Problem *problem = made(inherited);
    assert_false(problem_searches(problem));
    assert_int_equal(problem_search(problem)->stride, 0);
    problem_free(problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_repeated_pattern_counts_once),
        cmocka_unit_test(any_pattern_comes_out_of_a_list_as_it_went_in),
        cmocka_unit_test(the_sentinel_ends_the_text_once_and_sorts_first),
        cmocka_unit_test(without_a_pattern_there_is_no_search),
        cmocka_unit_test(each_refusal_names_its_field),
        cmocka_unit_test(an_own_option_is_set_and_carried_over_by_its_name),
        cmocka_unit_test(templates_know_an_own_option_and_its_default),
        cmocka_unit_test(json_keeps_own_options_and_a_pattern_left_out),
        cmocka_unit_test(an_algorithm_of_a_text_alone_refuses_a_pattern_and_inherits_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
