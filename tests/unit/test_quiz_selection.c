/* Which questions the quiz picks, measured on the exercises of every algorithm and variant. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "explain/cases.h"
#include "homework/exercise/generator.h"
#include "homework/quiz/quiz.h"
#include "homework/quiz/wording.h"
#include "support/inputs.h"
#include "support/shell.h"

#include <string.h>

enum { EXERCISES = 6 };

typedef struct {
    const Timeline *timeline;
    Questions asked;
    void *context;
} Round;

static void sit_exercises(ProblemSpec spec, void (*check)(const Round *round), void *context)
{
    spec.text = spec.pattern = NULL;
    for (int k = 0; k < EXERCISES; k++) {
        Problem *problem = order_make(&(Order){spec, "quiz", (Level)(k % LEVEL_COUNT), EDITION_2},
                                      (char[]){(char)('a' + k), '\0'}, &(Error){0});
        require(problem != NULL);
        Quiz *quiz = quiz_create(&problem->spec, NULL, &(Error){0});
        require(quiz != NULL);
        Round round = {quiz_timeline(quiz), .context = context};
        for (Buffer reply = {0}; quiz_score(quiz, LANGUAGE_EN, SIZE_MAX).asked == round.asked.count;
             buffer_free(&reply)) {
            ARRAY_PUSH(&round.asked, *quiz_question(quiz));
            quiz_answer(quiz, "?", &reply, &(Voice){0});
        }
        require(round.asked.at != NULL);
        round.asked.count--; /* the first to come round again */
        check(&round);
        free(round.asked.at);
        quiz_free(quiz);
        problem_free(problem);
    }
}

static void sit_all(void (*check)(const Round *round))
{
    for (size_t i = 0; i < variant_count(); i++)
        sit_exercises(variant_at(i), check, NULL);
}

static bool leads_through(const Question *question, const Timeline *timeline, const Case *wanted)
{
    for (size_t index = question->step; question->field == NULL && index <= question->event;
         index++)
        if (case_at(timeline, index) == wanted)
            return true;
    return false;
}

static bool any_leads_through(const Questions *questions, const Timeline *timeline,
                              const Case *wanted)
{
    for (size_t i = 0; i < questions->count; i++)
        if (leads_through(&questions->at[i], timeline, wanted))
            return true;
    return false;
}

static void check_cases(const Round *round)
{
    const Questions offered = questions_find(round->timeline, NULL);
    for (size_t index = 0; index < timeline_length(round->timeline); index++) {
        const Case *met = case_at(round->timeline, index);
        if (met != NULL && any_leads_through(&offered, round->timeline, met) &&
            !any_leads_through(&round->asked, round->timeline, met))
            fail_msg("nothing is asked about %s", met->name);
    }
    free(offered.at);
}

TEST(every_case_that_can_be_asked_about_is)
{
    sit_all(check_cases);
}

static bool have_same_words(const Round *round, const Question *a, const Question *b)
{
    Buffer words[2] = {0};
    question_add_words(&words[0], &(Voice){0}, a, round->timeline);
    question_add_words(&words[1], &(Voice){0}, b, round->timeline);
    const bool same = strcmp(buffer_text(&words[0]), buffer_text(&words[1])) == 0;
    buffer_free(&words[0]);
    buffer_free(&words[1]);
    return same;
}

/* The same words may go with another picture, and so with another case. */
static void check_repeats(const Round *round)
{
    const Question *asked = round->asked.at;
    for (size_t i = 0; i < round->asked.count; i++)
        for (size_t k = 0; k < i; k++)
            if (asked[i].answer == asked[k].answer &&
                case_at(round->timeline, asked[i].event) ==
                    case_at(round->timeline, asked[k].event) &&
                have_same_words(round, &asked[i], &asked[k]))
                fail_msg("a question of the kind %s comes twice", asked[i].kind);
}

TEST(no_question_comes_twice)
{
    sit_all(check_repeats);
}

/* A second with the same answer may be needed for a case. */
static void check_answers(const Round *round)
{
    const Question *asked = round->asked.at;
    for (size_t i = 0; i < round->asked.count; i++) {
        size_t of_kind = 0;
        size_t same = 0;
        for (size_t k = 0; k < round->asked.count; k++)
            if (strcmp(asked[i].kind, asked[k].kind) == 0) {
                of_kind++;
                same += asked[i].answer == asked[k].answer;
            }
        if (same > 2 && 2 * same > of_kind)
            fail_msg("%s: %zu of %zu have one answer", asked[i].kind, same, of_kind);
    }
}

TEST(no_answer_serves_for_most_of_a_kind)
{
    sit_all(check_answers);
}

typedef struct {
    size_t some, all;
} Share;

static void check_share(const char *algorithm, void (*count)(const Round *round))
{
    Share share = {0};
    sit_exercises((ProblemSpec){algorithm_find(algorithm, &(Error){0})}, count, &share);
    if (share.all == 0 || 2 * share.some > share.all)
        fail_msg("%s: %zu of %zu", algorithm, share.some, share.all);
}

static void count_extensions(const Round *round)
{
    Share *share = round->context;
    for (size_t i = 0; i < round->asked.count; i++) {
        const Event *write = &round->asked.at[i].write;
        int64_t before = 0;
        if (write->type != EVENT_WRITE)
            continue;
        const Moment scene = question_scene(&round->asked.at[i], round->timeline);
        assert_int_equal(scene.state.focus.shift, 0); /* so the old border is not drawn */
        require(
            timeline_cell(round->timeline, write->table, write->index - 1, scene.step, &before));
        share->all++;
        share->some += round->asked.at[i].answer == before + 1;
    }
}

TEST(a_border_is_mostly_not_one_more_than_the_last)
{
    check_share("kmp", count_extensions);
    check_share("kmp-next", count_extensions);
}

static void count_zeros(const Round *round)
{
    Share *share = round->context;
    for (size_t i = 0; i < round->asked.count; i++)
        if (strcmp(round->asked.at[i].kind, "box") == 0) {
            share->all++;
            share->some += round->asked.at[i].answer == 0;
        }
}

TEST(the_comparisons_in_a_z_box_are_mostly_not_zero)
{
    check_share("z", count_zeros);
}

static void count_arithmetic(const Round *round)
{
    Share *share = round->context;
    for (size_t i = 0; i < round->asked.count; i++) {
        const EventType type = timeline_event(round->timeline, round->asked.at[i].event)->type;
        share->all++;
        share->some += type == EVENT_ASSIGN || type == EVENT_HASH_ROLL;
    }
}

TEST(half_of_rabin_karps_questions_need_no_arithmetic)
{
    check_share("rabin-karp", count_arithmetic);
}

TEST(a_kind_without_words_of_its_own_asks_as_the_narration_does)
{
    Timeline *timeline = timeline_of_spec((ProblemSpec){algorithm_named("horspool"), "abc", "ab"});
    Question question = {"wordless"};
    while (timeline_event(timeline, question.event)->line != 3)
        question.step = ++question.event;
    Buffer words = {0};
    question_add_words(&words, &(Voice){0}, &question, timeline);
    assert_contains(buffer_text(&words), "How far must the pattern move to bring this “a”");
    buffer_free(&words);
    timeline_free(timeline);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_case_that_can_be_asked_about_is),
        cmocka_unit_test(a_kind_without_words_of_its_own_asks_as_the_narration_does),
        cmocka_unit_test(no_question_comes_twice),
        cmocka_unit_test(no_answer_serves_for_most_of_a_kind),
        cmocka_unit_test(a_border_is_mostly_not_one_more_than_the_last),
        cmocka_unit_test(the_comparisons_in_a_z_box_are_mostly_not_zero),
        cmocka_unit_test(half_of_rabin_karps_questions_need_no_arithmetic),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
