#include "homework/quiz/quiz.h"

#include "homework/quiz/selection.h"
#include "homework/quiz/wording.h"
#include "homework/sheet/cells.h"
#include "homework/sheet/student.h"

#include <string.h>

enum { MOST_TRIES = 2 };

/* A question with two answers has these entries, and the first stands for 1. */
static const char *const CHOICES[] = {"yes", "no"};

struct Quiz {
    Timeline *timeline;
    Questions questions; /* the missed ones are added to the end again */
    size_t first_round;  /* how many there were at the start */
    size_t settled;
    int tries;
    ARRAY(KindScore) scores;
};

static bool check_questions(const Quiz *quiz, Error *error)
{
    const bool is_long = timeline_problem(quiz->timeline)->text.length > LONGEST_WHOLE_TEXT;
    for (size_t i = 0; is_long && i < quiz->questions.count; i++)
        if (question_needs_whole_text(&quiz->questions.at[i]))
            return FAIL(error, "quiz.text_too_long", STR("name", quiz->questions.at[i].kind),
                        NUM("limit", LONGEST_WHOLE_TEXT));
    return quiz->questions.count > 0 || fail(error, "quiz.nothing_to_ask", NULL);
}

Quiz *quiz_create(const ProblemSpec *spec, const char *fields, Error *error)
{
    Quiz *quiz = allocate(1, sizeof *quiz);
    FieldList drilled;
    quiz->timeline = timeline_run(spec, error);
    if (quiz->timeline != NULL && (fields == NULL || fields_choose(timeline_problem(quiz->timeline),
                                                                   fields, &drilled, error))) {
        quiz->questions = questions_find(quiz->timeline, fields != NULL ? &drilled : NULL);
        if (fields == NULL)
            questions_select(&quiz->questions, quiz->timeline);
        quiz->first_round = quiz->questions.count;
        if (check_questions(quiz, error))
            return quiz;
    }
    quiz_free(quiz);
    return NULL;
}

void quiz_free(Quiz *quiz)
{
    if (quiz == NULL)
        return;
    timeline_free(quiz->timeline);
    free(quiz->questions.at);
    free(quiz->scores.at);
    free(quiz);
}

const Timeline *quiz_timeline(const Quiz *quiz)
{
    return quiz->timeline;
}

const Question *quiz_question(const Quiz *quiz)
{
    return quiz->settled < quiz->questions.count ? &quiz->questions.at[quiz->settled] : NULL;
}

const Question *quiz_settled(const Quiz *quiz)
{
    return quiz->settled > 0 ? &quiz->questions.at[quiz->settled - 1] : NULL;
}

void quiz_add_place(Buffer *out, const Voice *voice, const Quiz *quiz, const Question *question)
{
    const size_t index = (size_t)(question - quiz->questions.at);
    if (index < quiz->first_round)
        SAY(out, voice, "quiz.place", NUM("number", index + 1), NUM("count", quiz->first_round));
    else
        SAY(out, voice, "quiz.place_again", NUM("number", index + 1 - quiz->first_round),
            NUM("count", quiz->questions.count - quiz->first_round));
}

size_t quiz_choice_count(const Quiz *quiz)
{
    const Question *question = quiz_question(quiz);
    return question != NULL && question_entry(question, LANGUAGE_EN, CHOICES[0]) != NULL
               ? COUNT_OF(CHOICES)
               : 0;
}

void quiz_add_choice(Buffer *out, const Voice *voice, const Quiz *quiz, size_t index)
{
    const char *words = question_entry(quiz_question(quiz), voice->language, CHOICES[index]);
    buffer_add_bytes(out, words, strcspn(words, " "));
}

static bool read_choice(const Question *question, Language language, const char *typed,
                        int64_t *answer)
{
    char *word = student_identity(typed);
    *answer = question_lists(question, language, CHOICES[0], word);
    const bool ok = *answer || question_lists(question, language, CHOICES[1], word);
    free(word);
    return ok;
}

static bool read_answer(const Quiz *quiz, const Voice *voice, const char *typed, int64_t *answer)
{
    if (!utf8_is_valid(typed))
        return false;
    if (quiz_choice_count(quiz) > 0)
        return read_choice(quiz_question(quiz), voice->language, typed, answer);
    Numbers numbers = {0};
    const Layout layout = question_layout(quiz_question(quiz), quiz->timeline);
    const bool ok = cells_read(typed, timeline_problem(quiz->timeline), &layout, &numbers,
                               &(Error){0}) == LIST_IS_READ &&
                    numbers.count == 1 && numbers.at[0] != BLANK_CELL;
    *answer = ok ? numbers.at[0] : 0;
    free(numbers.at);
    return ok;
}

static KindScore *score_of(Quiz *quiz, const char *kind)
{
    for (size_t i = 0; i < quiz->scores.count; i++)
        if (strcmp(quiz->scores.at[i].kind, kind) == 0)
            return &quiz->scores.at[i];
    ARRAY_PUSH(&quiz->scores, (KindScore){.kind = kind});
    return &quiz->scores.at[quiz->scores.count - 1];
}

static void settle(Quiz *quiz, bool is_right)
{
    const Question question = *quiz_question(quiz);
    const bool is_at_once = is_right && quiz->tries == 1;
    KindScore *score = score_of(quiz, question.kind);
    if (quiz->settled < quiz->first_round) {
        score->asked++;
        score->at_once += is_at_once;
        score->at_second_try += is_right && !is_at_once;
        if (!is_at_once)
            ARRAY_PUSH(&quiz->questions, question);
    } else {
        score->on_return += is_at_once;
    }
    quiz->settled++;
    quiz->tries = 0;
}

static void end_sentence(Buffer *out)
{
    if (out->length > 0 && out->bytes[out->length - 1] != ' ')
        buffer_add_char(out, ' ');
}

/* Returns whether there is another try. */
static bool object(Buffer *out, const Voice *voice, const Quiz *quiz, int64_t given)
{
    const bool may_retry = quiz->tries < MOST_TRIES && quiz_choice_count(quiz) == 0;
    say(out, voice, may_retry ? "quiz.try_again" : "quiz.wrong", NULL);
    end_sentence(out);
    if (!question_add_diagnosis(out, voice, quiz_question(quiz), quiz->timeline, given) &&
        may_retry)
        question_add_advice(out, voice, quiz_question(quiz), quiz->timeline, given);
    return may_retry;
}

static void add_how_to_answer(Buffer *out, const Voice *voice, const Quiz *quiz)
{
    const char *how = question_entry(quiz_question(quiz), voice->language, "how");
    const Layout layout = question_layout(quiz_question(quiz), quiz->timeline);
    if (how != NULL)
        buffer_add(out, how);
    else
        SAY(out, voice, "quiz.how", NUM("is_symbol", layout.cell == CELL_SYMBOL),
            NUM("bits", layout.cell == CELL_BITS ? layout_cell_width(&layout) : 0));
}

Reply quiz_answer(Quiz *quiz, const char *typed, Buffer *out, const Voice *voice)
{
    const Question *question = quiz_question(quiz);
    const bool gives_up = strcmp(typed, "?") == 0;
    int64_t given = 0;
    if (!gives_up && !read_answer(quiz, voice, typed, &given)) {
        add_how_to_answer(out, voice, quiz);
        return REPLY_NOT_UNDERSTOOD;
    }
    quiz->tries++;
    const bool is_right = !gives_up && given == question->answer;
    if (!is_right && !gives_up && object(out, voice, quiz, given))
        return REPLY_TRY_AGAIN;
    end_sentence(out);
    if (is_right)
        say(out, voice, "quiz.right", NULL);
    else
        question_add_answer(out, voice, question, quiz->timeline);
    end_sentence(out);
    question_add_reason(out, voice, question, quiz->timeline);
    settle(quiz, is_right);
    return is_right ? REPLY_RIGHT : REPLY_EXPLAINED;
}

size_t quiz_score_count(const Quiz *quiz)
{
    return quiz->scores.count + 1;
}

static KindScore total_of(const Quiz *quiz)
{
    KindScore total = {.kind = "total"};
    for (size_t i = 0; i < quiz->scores.count; i++) {
        total.asked += quiz->scores.at[i].asked;
        total.at_once += quiz->scores.at[i].at_once;
        total.at_second_try += quiz->scores.at[i].at_second_try;
        total.on_return += quiz->scores.at[i].on_return;
    }
    return total;
}

KindScore quiz_score(const Quiz *quiz, Language language, size_t index)
{
    KindScore score = index < quiz->scores.count ? quiz->scores.at[index] : total_of(quiz);
    score.title = catalog_findf(language, "quiz.%s.title", score.kind);
    if (score.title == NULL)
        score.title = catalog_findf(language, "field.%s.title", score.kind);
    return score;
}

void quiz_add_result(Buffer *out, const Voice *voice, KindScore score)
{
    SAY(out, voice, "quiz.score", NUM("asked", score.asked), NUM("first", score.at_once),
        NUM("second", score.at_second_try));
}
