/* Aho–Corasick's answers, held to definitions that know nothing of links. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "support/definitions.h"
#include "trace/answer_layout.h"

#include <string.h>

typedef ARRAY(Symbols) Prefixes;

static bool are_equal(Symbols a, Symbols b)
{
    return a.length == b.length &&
           (a.length == 0 || memcmp(a.at, b.at, (size_t)a.length * sizeof *a.at) == 0);
}

static Index index_of(Symbols word, const Symbols *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (are_equal(word, words[i]))
            return (Index)i;
    return -1;
}

/* The nodes: each different prefix of a pattern, in the order in which they first come. */
static Prefixes prefixes_of(const Problem *problem)
{
    Prefixes nodes = {0};
    for (size_t k = 0; k < problem->patterns.count; k++)
        for (Symbols prefix = {problem->patterns.at[k].at, 0};
             prefix.length <= problem->patterns.at[k].length; prefix.length++)
            if (index_of(prefix, nodes.at, nodes.count) < 0)
                ARRAY_PUSH(&nodes, prefix);
    return nodes;
}

/* The node of the word's longest suffix that starts at `first` or later and is among the words. */
static Index longest_suffix(const Prefixes *nodes, Symbols word, Index first, const Symbols *words,
                            size_t count)
{
    for (Index start = first; start < word.length; start++) {
        const Symbols suffix = {word.at + start, word.length - start};
        if (index_of(suffix, words, count) >= 0)
            return index_of(suffix, nodes->at, nodes->count);
    }
    return 0;
}

static void check_parents(const Problem *problem, const Numbers *parent)
{
    const Prefixes nodes = prefixes_of(problem);
    assert_int_equal(parent->count, nodes.count);
    assert_int_equal(parent->at[0], 0);
    for (size_t v = 1; v < nodes.count; v++)
        assert_int_equal(parent->at[v], index_of((Symbols){nodes.at[v].at, nodes.at[v].length - 1},
                                                 nodes.at, nodes.count));
    free(nodes.at);
}

static void check_links(const Problem *problem, const Numbers *links, bool to_patterns)
{
    const Prefixes nodes = prefixes_of(problem);
    assert_int_equal(links->count, nodes.count);
    for (size_t v = 0; v < nodes.count; v++)
        assert_int_equal(links->at[v],
                         longest_suffix(&nodes, nodes.at[v], 1,
                                        to_patterns ? problem->patterns.at : nodes.at,
                                        to_patterns ? problem->patterns.count : nodes.count));
    free(nodes.at);
}

static void check_failure_links(const Problem *problem, const Numbers *links)
{
    check_links(problem, links, false);
}

static void check_output_links(const Problem *problem, const Numbers *links)
{
    check_links(problem, links, true);
}

static void check_states(const Problem *problem, const Numbers *states)
{
    const Prefixes nodes = prefixes_of(problem);
    assert_int_equal(states->count, problem->text.length);
    for (Index i = 0; i < problem->text.length; i++)
        assert_int_equal(states->at[i], longest_suffix(&nodes, (Symbols){problem->text.at, i + 1},
                                                       0, nodes.at, nodes.count));
    free(nodes.at);
}

static Numbers matches_of(const Problem *problem)
{
    Numbers matches = {0};
    for (size_t k = 0; k < problem->patterns.count; k++) {
        const Symbols P = problem->patterns.at[k];
        for (Index s = 0; s + P.length <= problem->text.length; s++)
            if (are_equal(P, (Symbols){problem->text.at + s, P.length}))
                ARRAY_PUSH(&matches, set_member((Index)k, s));
    }
    return matches;
}

static void check_matches(const Problem *problem, const Numbers *given)
{
    const Numbers matches = matches_of(problem);
    assert_int_equal(given->count, matches.count);
    for (size_t i = 0; i < matches.count; i++)
        assert_int_equal(given->at[i], matches.at[i]);
    free(matches.at);
}

static void check_count(const Problem *problem, const Numbers *count)
{
    const Numbers matches = matches_of(problem);
    assert_int_equal(count->at[0], matches.count);
    free(matches.at);
}

TEST(a_nodes_parent_spells_one_symbol_less)
{
    hold_to_definition("aho-corasick", "parent", check_parents);
}

TEST(a_failure_link_leads_to_the_longest_proper_suffix_in_the_trie)
{
    hold_to_definition("aho-corasick", "fail", check_failure_links);
}

TEST(an_output_link_leads_to_the_longest_proper_suffix_that_is_a_pattern)
{
    hold_to_definition("aho-corasick", "output_link", check_output_links);
}

TEST(a_state_is_the_longest_end_of_the_text_in_the_trie)
{
    hold_to_definition("aho-corasick", "states", check_states);
}

TEST(each_occurrence_of_each_pattern_is_a_match)
{
    hold_to_definition("aho-corasick", "matches", check_matches);
    hold_to_definition("aho-corasick", "count", check_count);
}

static Numbers solved(const char *algorithm, const char *pattern, const char *text,
                      const char *field)
{
    Error error = {0};
    FieldList fields;
    Answers answers;
    Problem *problem = allocated(
        problem_create(&(ProblemSpec){algorithm_find(algorithm, &error), text, pattern}, &error));
    require(fields_choose(problem, field, &fields, &error));
    require(answers_solve(&answers, problem, &fields, &error));
    problem_free(problem);
    return answers.at[0].values;
}

static void assert_solved(const char *patterns, const char *field, const int64_t *expected,
                          size_t count)
{
    const Numbers values = solved("aho-corasick", patterns, NULL, field);
    assert_int_equal(values.count, count);
    assert_memory_equal(values.at, expected, count * sizeof *expected);
    free(values.at);
}

/* The example of Aho and Corasick's paper, and a sample of Library Checker. */
TEST(the_published_values_come_out)
{
    assert_solved("he, she, his, hers", "fail", (int64_t[]){0, 0, 0, 0, 1, 2, 0, 3, 0, 3}, 10);
    assert_solved("b, a, ab", "parent", (int64_t[]){0, 0, 0, 2}, 4);
    assert_solved("b, a, ab", "fail", (int64_t[]){0, 0, 0, 1}, 4);
}

static void check_against_pi(const Problem *problem, const Numbers *pi)
{
    const Numbers links = solved("aho-corasick", problem->spec.pattern, NULL, "fail");
    assert_int_equal(links.count, pi->count + 1);
    assert_memory_equal(links.at + 1, pi->at, pi->count * sizeof *pi->at);
    free(links.at);
}

TEST(with_one_pattern_the_failure_links_are_pi)
{
    hold_to_definition("kmp", "pi", check_against_pi);
}

TEST(a_trie_that_is_too_large_is_refused)
{
    Buffer pattern = {0};
    for (Symbol symbol = 0x4E00; symbol < 0x4E00 + 2000; symbol++)
        utf8_add_symbol(&pattern, symbol);
    Error error = {0};
    assert_null(problem_create(
        &(ProblemSpec){algorithm_find("aho-corasick", &error), NULL, pattern.bytes}, &error));
    assert_non_null(strstr(error.message, "2001 nodes"));
    buffer_free(&pattern);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_nodes_parent_spells_one_symbol_less),
        cmocka_unit_test(a_failure_link_leads_to_the_longest_proper_suffix_in_the_trie),
        cmocka_unit_test(an_output_link_leads_to_the_longest_proper_suffix_that_is_a_pattern),
        cmocka_unit_test(a_state_is_the_longest_end_of_the_text_in_the_trie),
        cmocka_unit_test(each_occurrence_of_each_pattern_is_a_match),
        cmocka_unit_test(the_published_values_come_out),
        cmocka_unit_test(with_one_pattern_the_failure_links_are_pi),
        cmocka_unit_test(a_trie_that_is_too_large_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
