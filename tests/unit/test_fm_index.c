/* Each answer of the FM-index is what its definition gives. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "support/definitions.h"
#include "trace/answer_layout.h"

#include <string.h>

static int64_t weight(Symbol symbol)
{
    return symbol == SENTINEL ? -1 : symbol;
}

/* As strcmp does, for the start of the rotation at i and a word. */
static int64_t order_of(Symbols T, Index i, Symbols word, Index from)
{
    for (Index k = 0; k < word.length; k++) {
        const Symbol other = word.at[(from + k) % word.length];
        if (T.at[(i + k) % T.length] != other)
            return weight(T.at[(i + k) % T.length]) - weight(other);
    }
    return 0;
}

static Index row_of(Symbols T, Index i)
{
    Index row = 0;
    for (Index h = 0; h < T.length; h++)
        row += order_of(T, h, T, i) < 0;
    return row;
}

static void check_suffix_array(const Problem *problem, const Numbers *starts)
{
    assert_int_equal(starts->count, problem->text.length);
    for (Index i = 0; i < problem->text.length; i++)
        assert_int_equal(starts->at[row_of(problem->text, i)], i);
}

TEST(the_rows_are_the_sorted_rotations)
{
    hold_to_definition("fm-index", "suffix_array", check_suffix_array);
}

static void check_bwt(const Problem *problem, const Numbers *word)
{
    const Symbols T = problem->text;
    assert_int_equal(word->count, T.length);
    for (Index i = 0; i < T.length; i++)
        assert_int_equal(word->at[row_of(T, i + 1)], T.at[i]);
}

TEST(the_transform_is_the_last_column)
{
    hold_to_definition("fm-index", "bwt", check_bwt);
}

static void check_first_row(const Problem *problem, const Numbers *rows)
{
    assert_int_equal(rows->count, alphabet_size(&problem->alphabet));
    for (size_t c = 0; c < rows->count; c++) {
        Index smaller = 0;
        for (Index i = 0; i < problem->text.length; i++)
            smaller += weight(problem->text.at[i]) < weight(problem->alphabet.symbols.at[c]);
        assert_int_equal(rows->at[c], smaller);
    }
}

TEST(a_first_row_counts_the_smaller_symbols)
{
    hold_to_definition("fm-index", "first_row", check_first_row);
}

static void check_lf(const Problem *problem, const Numbers *lf)
{
    const Symbols T = problem->text;
    assert_int_equal(lf->count, T.length);
    for (Index i = 0; i < T.length; i++)
        assert_int_equal(lf->at[row_of(T, i + 1)], row_of(T, i));
}

TEST(lf_leads_to_the_suffix_that_is_one_longer)
{
    hold_to_definition("fm-index", "lf", check_lf);
}

static void check_ends(const Problem *problem, const Numbers *ends, bool is_high)
{
    const Symbols P = problem->pattern;
    size_t steps = 0;
    for (Index length = 1, matches = 1; length <= P.length && matches > 0; length++) {
        Index before = 0;
        matches = 0;
        for (Index i = 0; i < problem->text.length; i++) {
            const int64_t order =
                order_of(problem->text, i, (Symbols){P.at + P.length - length, length}, 0);
            before += order < 0;
            matches += order == 0;
        }
        require(steps < ends->count);
        assert_int_equal(ends->at[steps++], before + (is_high ? matches : 0));
    }
    assert_int_equal(ends->count, steps);
}

static void check_lows(const Problem *problem, const Numbers *lows)
{
    check_ends(problem, lows, false);
}

static void check_highs(const Problem *problem, const Numbers *highs)
{
    check_ends(problem, highs, true);
}

TEST(a_range_has_the_rows_that_start_with_a_suffix_of_the_pattern)
{
    hold_to_definition("fm-index", "lows", check_lows);
    hold_to_definition("fm-index", "highs", check_highs);
}

static Problem *from_transform(const char *transform, const char *pattern, Error *error)
{
    const ProblemSpec spec = {algorithm_named("fm-index"), transform, pattern,
                              .options = {[OWN_OPTION(0)] = "yes"}};
    return problem_create(&spec, error);
}

static Answers all_answers(const Problem *problem)
{
    FieldList fields;
    Answers answers;
    require(fields_choose(problem, NULL, &fields, &(Error){0}));
    require(answers_solve(&answers, problem, &fields, &(Error){0}));
    return answers;
}

static void check_round_trip(const Problem *problem, const Numbers *word)
{
    Buffer transform = {0};
    answer_add_word(&transform, word, (AnswerLine){0, word->count});
    Problem *undone =
        allocated(from_transform(buffer_text(&transform), problem->spec.pattern, &(Error){0}));
    Answers forth = all_answers(problem);
    Answers back = all_answers(undone);
    const Numbers *original = &answers_find(&back, "original")->values;
    assert_int_equal(original->count, problem->text.length);
    for (size_t i = 0; i < original->count; i++)
        assert_int_equal(original->at[i], problem->text.at[i]);
    for (const Answer *answer = forth.at; answer < forth.at + forth.count; answer++) {
        const Numbers *same = &answers_find(&back, answer->field->name)->values;
        assert_int_equal(same->count, answer->values.count);
        for (size_t i = 0; i < same->count; i++)
            assert_int_equal(same->at[i], answer->values.at[i]);
    }
    answers_free(&back);
    answers_free(&forth);
    problem_free(undone);
    buffer_free(&transform);
}

TEST(a_transform_gives_its_text_back_and_all_its_answers)
{
    hold_to_definition("fm-index", "bwt", check_round_trip);
}

static void check_original(const Problem *problem, const Numbers *word)
{
    Symbols S = symbols_create((Index)word->count);
    assert_int_equal(S.length, problem->text.length);
    for (Index i = 0; i < S.length; i++)
        S.at[i] = (Symbol)word->at[i];
    assert_int_equal(S.at[S.length - 1], SENTINEL);
    for (Index i = 0; i < S.length; i++)
        assert_int_equal(problem->text.at[row_of(S, i + 1)], S.at[i]);
    symbols_free(&S);
}

TEST(the_original_has_the_given_transform)
{
    hold_to_definition("fm-index", "original", check_original);
}

/* Each text has a transform of its own, and those are taken, so all other words are refused. */
TEST(as_many_words_are_taken_for_transforms_as_there_are_texts)
{
    enum { LETTERS = 7, TEXTS = 1 << LETTERS };
    int taken = 0;
    for (int i = 0; i < TEXTS * (LETTERS + 1); i++) {
        char word[LETTERS + 2] = {0};
        for (int place = 0, letter = 0; place <= LETTERS; place++)
            word[place] = (char)(place == i / TEXTS ? '$' : 'a' + (i >> letter++ & 1));
        Error error = {0};
        Problem *problem = from_transform(word, NULL, &error);
        taken += problem != NULL;
        assert_true(problem != NULL || strstr(error.message, "transform of no text") != NULL);
        problem_free(problem);
    }
    assert_int_equal(taken, TEXTS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_rows_are_the_sorted_rotations),
        cmocka_unit_test(the_transform_is_the_last_column),
        cmocka_unit_test(a_first_row_counts_the_smaller_symbols),
        cmocka_unit_test(lf_leads_to_the_suffix_that_is_one_longer),
        cmocka_unit_test(a_range_has_the_rows_that_start_with_a_suffix_of_the_pattern),
        cmocka_unit_test(a_transform_gives_its_text_back_and_all_its_answers),
        cmocka_unit_test(the_original_has_the_given_transform),
        cmocka_unit_test(as_many_words_are_taken_for_transforms_as_there_are_texts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
