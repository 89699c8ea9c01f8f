#include "homework/quiz/wording.h"

#include "explain/narration.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/writer.h"

#include <string.h>

/* `moment` gives the names. `known` is a further one, such as the answer, or {0}. */
static void expand(Buffer *out, const Voice *voice, const char *words, const Question *question,
                   const Moment *moment, Arg known)
{
    const Moment asked = question_scene(question, moment->timeline);
    const Moment scene = moment_in_voice(&asked, voice);
    const Moment now = moment_in_voice(moment, voice);
    const Symbols symbols = alphabet_members(&moment->problem->pattern_symbols);
    const Index cell = (Index)question->cell;
    const bool is_other = cell >= symbols.length;
    const Arg *of_cell = ARGS(
        NUM("index", question->field ? question->field->first_index + question->write.index : 0),
        NUM("other", is_other), SYM("symbol", is_other ? 0 : symbols.at[cell]), known);
    const Arg *args = question->field != NULL ? of_cell : ARGS(known);
    template_expand(out, voice, words, question_scope(&(QuestionNames){&now, &scene, args}));
}

/* The cells before it have been answered, and a list is hard to keep in mind. */
static void add_next_cell(Buffer *out, const Voice *voice, const Question *question,
                          const Answers *answers)
{
    enum { RECALLED = 8 };
    const Field *field = question->field;
    const Numbers *values = &answers->at[0].values;
    const AnswerLayout form = answer_layout(answers->problem, field);
    const size_t index = answer_line_of(&form, values, question->cell);
    AnswerLine recalled = answer_line(&form, values, index);
    const size_t place = question->cell - recalled.first;
    recalled.count = place < RECALLED ? place : RECALLED;
    recalled.first = question->cell - recalled.count;
    if (field_has_lines(field)) {
        sheet_add_label(out, &form, index, voice);
        buffer_add(out, ": ");
    }
    Buffer earlier = {0};
    answer_add_cells(&earlier, &form, values, recalled, ", ", GLYPHS_UNICODE);
    if (field->shape != FIELD_IS_BY_SYMBOL)
        SAY(out, voice, "quiz.next_cell", NUM("is_set", field->shape == FIELD_IS_SET),
            NUM("index", (size_t)field->first_index + place), NUM("is_cut", place > RECALLED),
            STR("earlier", buffer_text(&earlier)));
    buffer_free(&earlier);
}

static void add_cell_as_on_sheet(Buffer *out, const Voice *voice, const Question *question,
                                 const Problem *problem)
{
    const Field *field = question->field;
    const size_t start = out->length;
    field_add_givens(out, voice, problem);
    buffer_add(out, out->length > start ? " " : "");
    field_add_words(out, voice, problem, field, WORDING_QUESTION);
    buffer_add(out, " ");
    field_add_words(out, voice, problem, field, WORDING_CONVENTION);
    Answers answers;
    if (answers_solve(&answers, problem, &(FieldList){{field}, 1}, &(Error){0}) &&
        field->shape != FIELD_IS_NUMBER) {
        buffer_add(out, "\n");
        add_next_cell(out, voice, question, &answers);
    }
    answers_free(&answers);
}

static void add_as_narrated(Buffer *out, const Voice *voice, const Question *question,
                            const Timeline *timeline)
{
    const Moment before = moment_before(timeline, question->event, UNFOLD_NAMES);
    const Moment asking = moment_in_voice(&before, voice);
    narration_add(out, voice, &asking);
}

void question_add_words(Buffer *out, const Voice *voice, const Question *question,
                        const Timeline *timeline)
{
    const Moment scene = question_scene(question, timeline);
    const char *words = question_entry(question, voice->language, "question");
    if (words != NULL)
        expand(out, voice, words, question, &scene, (Arg){0});
    else if (question->field != NULL)
        add_cell_as_on_sheet(out, voice, question, scene.problem);
    else
        add_as_narrated(out, voice, question, timeline);
}

static Diagnosis diagnose(const Question *question, const Timeline *timeline, int64_t given)
{
    const Field *field = question->field;
    if (field != NULL && field->source == SOURCE_SHIFTS && given == question->answer + 1)
        return DIAGNOSIS_ONE_BASED;
    if (field != NULL && field->source == SOURCE_POSITIONS && given == question->answer - 1)
        return DIAGNOSIS_ZERO_BASED;
    if (field == NULL && timeline_event(timeline, question->event)->type == EVENT_MATCH)
        return DIAGNOSIS_MATCH_AS_SPURIOUS;
    if (question->step > MOST_STUDIED_EVENTS)
        return DIAGNOSIS_NONE;
    for (size_t i = 0; i < flaw_count(); i++)
        if (question_is_flawed(question, timeline, flaw_at(i), given))
            return flaw_diagnosis(flaw_at(i));
    const bool is_outcome =
        field == NULL && question_entry(question, LANGUAGE_EN, "answer") == NULL;
    return is_outcome ? diagnose_event(timeline, question->event, given) : DIAGNOSIS_NONE;
}

bool question_add_diagnosis(Buffer *out, const Voice *voice, const Question *question,
                            const Timeline *timeline, int64_t given)
{
    const Diagnosis diagnosis = diagnose(question, timeline, given);
    diagnosis_add_message(out, voice, diagnosis);
    return diagnosis != DIAGNOSIS_NONE;
}

void question_add_advice(Buffer *out, const Voice *voice, const Question *question,
                         const Timeline *timeline, int64_t given)
{
    const Moment solution = question_solution(question, timeline);
    const char *words = question_entry(question, voice->language, "advice");
    expand(out, voice, words != NULL ? words : catalog_text(voice->language, "quiz.advice"),
           question, &solution, NUM("given", given));
}

void question_add_answer(Buffer *out, const Voice *voice, const Question *question,
                         const Timeline *timeline)
{
    const char *choice = question_entry(question, voice->language, question->answer ? "yes" : "no");
    const Layout layout = question_layout(question, timeline);
    Buffer word = {0};
    if (choice != NULL)
        buffer_add_bytes(&word, choice, strcspn(choice, " "));
    else
        layout_add_cell(&word, &layout, question->answer, GLYPHS_UNICODE);
    SAY(out, voice, "quiz.explained", STR("answer", buffer_text(&word)));
    buffer_free(&word);
}

void question_add_reason(Buffer *out, const Voice *voice, const Question *question,
                         const Timeline *timeline)
{
    const Moment solved = question_solution(question, timeline);
    const Moment solution = moment_in_voice(&solved, voice);
    const char *words = question_entry(question, voice->language, "why");
    if (words != NULL)
        expand(out, voice, words, question, &solution,
               VAL("answer", value_number(question->answer)));
    else if (question->field == NULL)
        narration_add(out, voice, &solution);
}
