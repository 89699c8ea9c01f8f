#include "base/nearest.h"
#include "show/quiz_slide.h"
#include "web/address.h"

#include <string.h>

static void add_choices(const Call *call, const Quiz *quiz)
{
    cJSON *choices = cJSON_AddArrayToObject(call->reply, "choices");
    for (size_t i = 0; i < quiz_choice_count(quiz); i++) {
        Buffer choice = {0};
        quiz_add_choice(&choice, &call->voice, quiz, i);
        reply_add_text(choices, NULL, &choice);
    }
}

static bool reply_page(Call *call)
{
    static const char *const PAGES[] = {[PAGE_OPENING] = "opening",
                                        [PAGE_STEP] = "step",
                                        [PAGE_QUESTION] = "question",
                                        [PAGE_SOLUTION] = "solution",
                                        [PAGE_SCORES] = "scores"};
    const Sitting *sitting = &call->session->sitting;
    call_reply_slide(call, quiz_slide(sitting, &call->voice));
    cJSON_AddStringToObject(call->reply, "page", PAGES[sitting->page]);
    cJSON_AddBoolToObject(call->reply, "isOver", quiz_is_over(sitting->quiz));
    cJSON_AddNumberToObject(call->reply, "place", (double)sitting_place(sitting));
    if (sitting->page != PAGE_QUESTION)
        return true;
    const Layout answer = question_layout(sitting_question(sitting), quiz_timeline(sitting->quiz));
    cJSON_AddBoolToObject(call->reply, "takesSymbol", answer.cell == CELL_SYMBOL);
    add_choices(call, sitting->quiz);
    return true;
}

/* Any other name stays on the page, as is needed when the window's width changes. */
static void take_turn(Sitting *sitting, const char *name)
{
    static const char *const TURNS[] = {[TURN_BACK] = "back",
                                        [TURN_ON] = "on",
                                        [TURN_TO_QUESTION] = "question",
                                        [TURN_TO_SCORES] = "scores"};
    const size_t turn = name_index(name != NULL ? name : "", TURNS, COUNT_OF(TURNS));
    if (turn < COUNT_OF(TURNS))
        sitting_turn(sitting, (Turn)turn);
}

/* `given` has the words that were `typed`, or the index of a `choice`. */
static void take_answer(Sitting *sitting, const cJSON *given, const Voice *voice)
{
    const char *typed = cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(given, "typed"));
    Buffer words = {0};
    int64_t choice = 0;
    if (json_integer(cJSON_GetObjectItemCaseSensitive(given, "choice"), 0,
                     (int64_t)quiz_choice_count(sitting->quiz) - 1, &choice))
        quiz_add_choice(&words, voice, sitting->quiz, (size_t)choice);
    sitting_answer(sitting, typed != NULL ? typed : buffer_text(&words), voice);
    buffer_free(&words);
}

/* Gives the request's `answers` again, and then takes its `turns`. It stops at an answer to another
 * `place` than the question's, since a release that asks other questions would misjudge it. Returns
 * how many were given. */
static int replay(Call *call)
{
    Sitting *sitting = &call->session->sitting;
    const cJSON *move = NULL;
    int count = 0;
    cJSON_ArrayForEach (move, cJSON_GetObjectItemCaseSensitive(call->request, "answers")) {
        sitting_turn(sitting, TURN_TO_QUESTION);
        const int64_t place = (int64_t)sitting_place(sitting);
        if (!json_integer(cJSON_GetObjectItemCaseSensitive(move, "place"), place, place,
                          &(int64_t){0}))
            return count;
        take_answer(sitting, move, &call->voice);
        count++;
    }
    cJSON_ArrayForEach (move, cJSON_GetObjectItemCaseSensitive(call->request, "turns")) {
        take_turn(sitting, cJSON_GetStringValue(move));
    }
    return count;
}

bool ask_open(Call *call)
{
    Problem *problem = address_problem(call, "quiz");
    if (problem == NULL)
        return false;
    const char *fields = address_part(call, "ask");
    Quiz *quiz = quiz_create(&problem->spec, fields, &call->error);
    problem_free(problem);
    if (quiz == NULL)
        return call_blame(call, fields != NULL ? "ask" : NULL);
    sitting_free(&call->session->sitting);
    call->session->sitting = (Sitting){quiz};
    cJSON_AddNumberToObject(call->reply, "replayed", replay(call));
    return true;
}

static bool check_open(Call *call)
{
    return call->session->sitting.quiz != NULL || fail(&call->error, "page.not_open", NULL);
}

bool ask_turn(Call *call)
{
    if (!check_open(call))
        return false;
    take_turn(&call->session->sitting, call_text(call, "turn"));
    return reply_page(call);
}

static KindScore total_of(const Quiz *quiz)
{
    return quiz_score(quiz, LANGUAGE_EN, quiz_score_count(quiz) - 1);
}

/* The first of the fields that the question drills, or NULL if it drills none. */
static const char *skill_of(const Question *question, const Algorithm *algorithm)
{
    for (size_t i = 0; i < algorithm_field_count(algorithm); i++) {
        const char *name = algorithm->fields[i]->name;
        if (strcmp(question->kind, name) == 0 ||
            question_lists(question, LANGUAGE_EN, "fields", name))
            return name;
    }
    return NULL;
}

/* A question counts towards a skill when it is first settled, not when it comes round again. */
static void add_settled(cJSON *reply, const Quiz *quiz, KindScore before)
{
    const KindScore now = total_of(quiz);
    const Algorithm *algorithm = timeline_problem(quiz_timeline(quiz))->algorithm;
    const char *field = now.asked > before.asked ? skill_of(quiz_settled(quiz), algorithm) : NULL;
    if (field == NULL)
        return;
    cJSON *settled = cJSON_AddObjectToObject(reply, "settled");
    cJSON_AddNumberToObject(settled, "number", (double)now.asked);
    cJSON_AddStringToObject(settled, "field", field);
    cJSON_AddBoolToObject(settled, "isRight", now.at_once > before.at_once);
}

bool ask_answer(Call *call)
{
    Sitting *sitting = &call->session->sitting;
    if (!check_open(call))
        return false;
    const KindScore before = total_of(sitting->quiz);
    take_answer(sitting, call->request, &call->voice);
    cJSON_AddBoolToObject(call->reply, "isUnderstood", sitting->reply != REPLY_NOT_UNDERSTOOD);
    add_settled(call->reply, sitting->quiz, before);
    return reply_page(call);
}
