/* The cases that algorithms declare: each occurs, and the hard steps are found where they are. */
#include "support/inputs.h"
#include "support/test.h"

#include "algorithms/registry.h"
#include "explain/cases.h"

#include <string.h>

static size_t count_in(const Timeline *timeline, const Procedure *procedure, const Case *wanted)
{
    const size_t end = timeline_length(timeline);
    size_t count = 0;
    for (size_t at = 0; (at = case_find(timeline, procedure, wanted, at, end)) < end; at++)
        count++;
    return count;
}

/* Each was worked out by hand from the listing. */
static const struct {
    const char *algorithm, *pattern, *text, *procedure, *name;
    size_t count;
} WORKED[] = {
    {"naive", "aab", "acaabc", "naive.search", "late-mismatch", 2},
    {"rabin-karp", "391", "483915786", "rabin-karp.search", "spurious-hit", 1}, /* 157 */
    {"rabin-karp", "14", "2714", "rabin-karp.search", "spurious-hit", 1},
    {"rabin-karp", "14", "0914", "rabin-karp.search", "negative-value", 1},
    {"automaton", "aab", "aaaba", "automaton.search", "back-to-border", 1},
    {"automaton", "aab", "aaaba", "automaton.search", "leaving-acceptance", 1},
    {"kmp", "aab", NULL, "kmp.prefix", "second-fallback", 0},
    {"kmp", "aaab", NULL, "kmp.prefix", "second-fallback", 1},
    {"kmp", "aaab", NULL, "kmp.prefix", "fallback-to-border", 1},
    {"kmp", "aab", "aacaac", "kmp.search", "second-fallback", 2},
    {"kmp", "aba", "ababaaba", "kmp.search", "overlapping-match", 1},
    {"kmp-next", "aaab", NULL, "kmp-next.init", "second-fallback", 1},
    {"kmp-next", "aab", "aacaac", "kmp-next.search", "second-fallback", 2},
    {"kmp-next", "aa", "aab", "kmp-next.search", "second-fallback", 0}, /* one is the match's */
    {"kmp-next", "aba", "ababaaba", "kmp-next.search", "overlapping-match", 1},
    {"horspool", "ab", "ccaab", "horspool.search", "whole-move", 2},
    {"quick-search", "ab", "ccaab", "quick-search.search", "move-to-copy", 2},
    {"boyer-moore", "abc", "xxxabc", "boyer-moore.search", "bad-character-wins", 1},
    {"boyer-moore", "abc", "accabc", "boyer-moore.search", "good-suffix-wins", 1},
    {"boyer-moore", "abcb", NULL, "boyer-moore.good", "entry-from-copy", 1},
    {"boyer-moore", "aba", NULL, "boyer-moore.good", "entry-from-prefix", 2},
    {"z", "aabcaabd", NULL, "z.values", "copied-in-box", 1},
    {"z", "aab", "aaab", "z.search", "resumed-at-box-end", 1},
};

TEST(the_hard_steps_are_found_where_they_are)
{
    for (size_t i = 0; i < COUNT_OF(WORKED); i++) {
        Timeline *timeline = timeline_of(WORKED[i].algorithm, WORKED[i].pattern, WORKED[i].text);
        const Procedure *procedure = timeline_problem(timeline)->procedures;
        while (strcmp(procedure->name, WORKED[i].procedure) != 0)
            procedure++;
        const size_t count = count_in(timeline, procedure, case_named(procedure, WORKED[i].name));
        if (count != WORKED[i].count)
            fail_msg("%s occurs %zu times for %s", WORKED[i].name, count, WORKED[i].pattern);
        timeline_free(timeline);
    }
}

TEST(an_event_is_in_the_most_special_of_its_cases)
{
    Timeline *timeline = timeline_of("kmp", "aaaab", NULL); /* k falls from 3 to 2, 1 and 0 */
    Buffer names = {0};
    for (size_t i = 0; i < timeline_length(timeline); i++)
        if (case_at(timeline, i) != NULL)
            buffer_add_format(&names, "%s ", case_at(timeline, i)->name);
    assert_string_equal(buffer_text(&names), "fallback-to-border second-fallback second-fallback ");
    buffer_free(&names);
    timeline_free(timeline);
}

static bool occurs(const Algorithm *algorithm, const Procedure *procedure, const Case *wanted)
{
    Random random = {19};
    bool is_seen = false;
    for (int i = 0; !is_seen && i < 300; i++) {
        char *pattern = random_pattern(&random, algorithm, "aab", 2, 7);
        char *text = random_word(&random, "aaabbc", 8, 20);
        ProblemSpec spec = {.algorithm = algorithm, .text = text, .pattern = pattern};
        for (Option option = 0; option < OPTION_SLOTS; option++)
            if (variant_has(procedure->only_with, option)) {
                const OptionInfo *info = algorithm_option(algorithm, option);
                spec.options[option] = info->kind == OPTION_IS_NUMBER ? "1" : info->choices[1];
            }
        Timeline *timeline = timeline_of_spec(spec);
        is_seen = count_in(timeline, procedure, wanted) > 0;
        timeline_free(timeline);
        free(pattern);
        free(text);
    }
    return is_seen;
}

TEST(every_declared_case_occurs)
{
    for (size_t a = 0; a < algorithm_count(); a++)
        for (size_t p = 0; p < algorithm_procedure_count(algorithm_at(a)); p++) {
            const Procedure *procedure = algorithm_at(a)->procedures[p];
            for (const Case *each = procedure->cases; each != NULL && each->name != NULL; each++)
                if (!occurs(algorithm_at(a), procedure, each))
                    fail_msg("%s: the case %s never occurs. Check its line, types and condition",
                             procedure->name, each->name);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_hard_steps_are_found_where_they_are),
        cmocka_unit_test(an_event_is_in_the_most_special_of_its_cases),
        cmocka_unit_test(every_declared_case_occurs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
