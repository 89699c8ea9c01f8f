/* What `judge` makes of a program's output, on each kind of terms. */
#include "support/test.h"

#include "judge/call.h"
#include "judge/trial.h"

static const char *const COMMAND[] = {"./mine", NULL};

static Word word_of(const char *letters)
{
    Word word = {0};
    for (; *letters != '\0'; letters++)
        word.at[word.length++] = (unsigned char)*letters;
    return word;
}

static Reason reason_for(Terms terms, const char *pattern, const char *text, const char *output)
{
    terms.spec.algorithm = terms.spec.algorithm ? terms.spec.algorithm : algorithm_named("kmp");
    terms.command = COMMAND;
    Subject subject = {0};
    require(brief_make(&subject.brief, &terms, &(Error){0}));
    ProcessResult result = {0};
    buffer_add(&result.output, output);
    Trial trial;
    trial_judge(&trial, &subject, &(Input){word_of(pattern), word_of(text)}, &result);
    const Reason reason = trial.reason;
    trial_free(&trial);
    process_result_free(&result);
    subject_free(&subject);
    return reason;
}

#define assert_right(terms, ...) assert_int_equal(reason_for(terms, __VA_ARGS__), REASON_NONE)
#define assert_wrong(terms, ...) assert_int_equal(reason_for(terms, __VA_ARGS__), REASON_WRONG)

TEST(matches_may_come_in_any_order_but_only_once)
{
    const Terms shifts = {0};
    assert_right(shifts, "a", "abaa", "[3, 0, 2]");
    assert_wrong(shifts, "a", "abaa", "0 2 3 2");
    const Terms positions = {.prints = "positions"};
    assert_right(positions, "a", "abaa", "4\n1\n3\n");
    assert_wrong(positions, "a", "abaa", "1 3 4 4");
}

TEST(the_length_stands_for_no_match_only_if_there_is_none)
{
    const Terms terms = {.none = NONE_IS_LENGTH};
    assert_right(terms, "c", "ab", "2");
    assert_wrong(terms, "b", "ab", "2");
    assert_wrong((Terms){0}, "c", "ab", "2");
    const Terms from_one = {.prints = "positions", .none = NONE_IS_LENGTH};
    assert_right(from_one, "b", "ab", "2");
}

TEST(a_table_may_have_any_layout_of_a_sheet)
{
    const Terms pi = {.prints = "pi"};
    static const char *const RIGHT[] = {"0 0 1 2\n",       "0\n0\n1\n2\n", "[0, 0, 1, 2]",
                                        "lps = [0,0,1,2]", "0 0 0 1 2",    "1 2 3 4\n0 0 1 2\n"};
    for (size_t i = 0; i < COUNT_OF(RIGHT); i++)
        assert_right(pi, "abab", "", RIGHT[i]);
    static const char *const WRONG[] = {"0 0 1 1", "0 0 1", "0 0 1 2 0", "-1 -1 0 1", ""};
    for (size_t i = 0; i < COUNT_OF(WRONG); i++)
        assert_wrong(pi, "abab", "", WRONG[i]);
    assert_right((Terms){.prints = "z"}, "abab", "", "4 0 2 0");
}

TEST(a_table_by_symbol_has_a_line_or_a_pair_for_each)
{
    const Terms moves = {{algorithm_named("horspool")}, .prints = "shift_table"};
    assert_right(moves, "aab", "", "b 3\na 1\nother 3\n");
    assert_right(moves, "aab", "", "{'a': 1, 'b': 3, 'other': 3}\n");
    assert_wrong(moves, "aab", "", "a: 2\nb: 3\nother: 3\n");
    const Terms delta = {{algorithm_named("automaton")}, .prints = "delta"};
    assert_right(delta, "ab", "", "a: 1 1 1\nb: 0 2 0\n");
    assert_right(delta, "ab", "", "1 1 1\n0 2 0\n");
}

TEST(a_count_is_one_number)
{
    const Terms count = {.prints = "count"};
    assert_right(count, "aa", "aaa", "2\n");
    assert_wrong(count, "aa", "aaa", "1\n");
    assert_wrong(count, "aa", "aaa", "2\n0 1\n");
    assert_wrong(count, "aa", "b", "");
}

TEST(borders_may_be_listed_from_either_end)
{
    const Terms borders = {.prints = "borders"};
    assert_right(borders, "aabaabaa", "", "5 2 1");
    assert_right(borders, "aabaabaa", "", "1 2 5");
    assert_wrong(borders, "aabaabaa", "", "2 5");
    assert_right(borders, "ab", "", "\n");
}

TEST(several_fields_take_a_line_each_and_all_are_judged)
{
    const Terms both = {.prints = "z,pi"};
    assert_right(both, "abab", "", "0 0 2 0\n0 0 1 2\n");
    assert_wrong(both, "abab", "", "0 0 2 1\n0 0 1 2\n");
    assert_wrong(both, "abab", "", "0 0 2 0\n0 0 1 1\n");
}

TEST(words_are_ignored_only_on_request)
{
    static const char OUTPUT[] = "Text: Pattern:\nFound at index 0.\nFound at index 2.\n";
    assert_right((Terms){.ignores_words = true}, "a", "aba", OUTPUT);
    assert_wrong((Terms){.ignores_words = true}, "a", "abb", OUTPUT);
    assert_int_equal(reason_for((Terms){0}, "a", "aba", OUTPUT), REASON_UNREADABLE);
}

TEST(an_input_is_never_read_as_a_template)
{
    const Terms terms = {.command = (const char *[]){"-{m}", "${n}", NULL},
                         .input = "{n}\\n{text}${pattern}\\\\n"};
    Problem *problem =
        problem_create(&(ProblemSpec){algorithm_named("kmp"), "{m}\\n", "{n}"}, &(Error){0});
    Invocation call = call_make(&terms, problem);
    assert_string_equal(call.words.at[0], "-3");
    assert_string_equal(call.words.at[1], "${n}");
    assert_string_equal(buffer_text(&call.input), "5\n{m}\\n${n}\\n");
    call_free(&call);
    problem_free(problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(matches_may_come_in_any_order_but_only_once),
        cmocka_unit_test(the_length_stands_for_no_match_only_if_there_is_none),
        cmocka_unit_test(a_table_may_have_any_layout_of_a_sheet),
        cmocka_unit_test(a_table_by_symbol_has_a_line_or_a_pair_for_each),
        cmocka_unit_test(a_count_is_one_number),
        cmocka_unit_test(borders_may_be_listed_from_either_end),
        cmocka_unit_test(several_fields_take_a_line_each_and_all_are_judged),
        cmocka_unit_test(words_are_ignored_only_on_request),
        cmocka_unit_test(an_input_is_never_read_as_a_template),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
