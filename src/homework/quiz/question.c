#include "homework/quiz/question.h"

#include "trace/roles.h"
#include "trace/tables.h"

#include <string.h>

const char *question_entry(const Question *question, Language language, const char *part)
{
    return catalog_findf(language, "quiz.%s.%s", question->kind, part);
}

bool question_lists(const Question *question, Language language, const char *part, const char *word)
{
    const char *words = question_entry(question, language, part);
    const size_t length = strlen(word);
    for (; words != NULL && *words != '\0';
         words += strcspn(words, " "), words += strspn(words, " "))
        if (strcspn(words, " ") == length && strncmp(words, word, length) == 0)
            return true;
    return false;
}

static const char *rule_of(const Question *question, const char *part)
{
    return question_entry(question, LANGUAGE_EN, part);
}

Layout question_layout(const Question *question, const Timeline *timeline)
{
    const Problem *problem = timeline_problem(timeline);
    if (question->field != NULL)
        return answer_layout(problem, question->field).layout;
    if (rule_of(question, "answer") != NULL)
        return (Layout){0};
    const Event *event = timeline_event(timeline, question->event);
    if (event->type == EVENT_ASSIGN)
        return variable_layout(problem, problem_procedure(problem, event->phase, event->line),
                               event->variable);
    const int table = cell_filled_by(problem, event).table;
    return table != NO_TABLE ? table_layout(problem, table) : (Layout){0};
}

static Value look_up_in(Scope scope, const Reference *reference)
{
    return scope.look_up(scope.context, reference);
}

static Value look_up(const void *context, const Reference *reference)
{
    static const char WAS[] = "was_";
    const QuestionNames *names = context;
    if (strncmp(reference->name, WAS, strlen(WAS)) == 0) {
        Reference earlier = *reference;
        memmove(earlier.name, earlier.name + strlen(WAS), sizeof earlier.name - strlen(WAS));
        return look_up_in(moment_scope(names->scene), &earlier);
    }
    const Value value = look_up_in(scope_of_args(names->args), reference);
    return value.kind != VALUE_UNKNOWN ? value : look_up_in(moment_scope(names->now), reference);
}

Scope question_scope(const QuestionNames *names)
{
    return (Scope){look_up, names};
}

Moment question_scene(const Question *question, const Timeline *timeline)
{
    const bool is_early = question->field == NULL && rule_of(question, "after") != NULL;
    Moment scene = is_early ? moment_at_rest(timeline, question->step)
                            : moment_before(timeline, question->step, UNFOLD_NAMES);
    if (question->write.type == EVENT_WRITE || question->field != NULL) {
        scene.event = &question->write;
        scene.is_revealed = false;
    }
    if (rule_of(question, "bare") != NULL)
        scene.state.focus = (Focus){.cursor = scene.state.focus.cursor, .mismatch = NOWHERE};
    return scene;
}

/* A table's later cells may be final already when this one is, so its solution shows none. */
Moment question_solution(const Question *question, const Timeline *timeline)
{
    return question->field != NULL ? question_scene(question, timeline)
                                   : moment_after(timeline, question->event);
}

static Value evaluate(const Question *question, const char *part, const char *otherwise,
                      const Moment *now, const Moment *scene)
{
    const char *formula = rule_of(question, part);
    return formula_evaluate(formula != NULL ? formula : otherwise,
                            question_scope(&(QuestionNames){now, scene}));
}

/* An outcome is given as the event has it, and so a symbol as its code point. */
static Value answer_at(const Question *question, const Moment *now, const Moment *scene)
{
    const Value answer = evaluate(question, "answer", "value", now, scene);
    const bool is_outcome = rule_of(question, "answer") == NULL;
    return is_outcome && answer.kind == VALUE_SYMBOL ? value_number(answer.symbol) : answer;
}

bool question_meets(const Question *question, const Timeline *timeline, const char *part)
{
    const Moment scene = question_scene(question, timeline);
    const Moment now = moment_after(timeline, question->event);
    return value_holds(evaluate(question, part, "0", &now, &scene));
}

static bool is_named(const Event *event, const char *name)
{
    if (strlen(name) == 1)
        return event->type == EVENT_ASSIGN && event->variable == name[0];
    return strcmp(EVENT_TYPE_NAMES[event->type], name) == 0;
}

static const char *kind_of(const Problem *problem, const Event *event, const char *ending)
{
    return procedure_entry(problem_procedure(problem, event->phase, event->line), LANGUAGE_EN,
                           "%d.%s.%s", event->line, EVENT_TYPE_NAMES[event->type], ending);
}

/* The event without what it finds, or the line that would hint at that. */
static Event without_outcome(Event event)
{
    event.value = 0;
    event.line = EVENT_NO_LINE;
    return event;
}

/* The search of one run for its questions. */
typedef struct {
    const Timeline *timeline;
    const Problem *problem;
    const FieldList *drilled;
    bool has_kind[MOST_FIELDS]; /* for each that is drilled */
    Questions found;
} Finder;

/* Keeps them in the order of their scenes. */
static void add(Finder *finder, Question question)
{
    Questions *found = &finder->found;
    ARRAY_PUSH(found, question);
    size_t place = found->count - 1;
    for (; place > 0 && found->at[place - 1].step > question.step; place--)
        found->at[place] = found->at[place - 1];
    found->at[place] = question;
}

static bool is_wanted(Finder *finder, const Question *question)
{
    bool is = finder->drilled == NULL;
    for (size_t i = 0; finder->drilled != NULL && i < finder->drilled->count; i++)
        if (question_lists(question, LANGUAGE_EN, "fields", finder->drilled->at[i]->name))
            is = finder->has_kind[i] = true;
    return is;
}

static void consider_event(Finder *finder, size_t index, const char *ending)
{
    const Event *event = timeline_event(finder->timeline, index);
    Question question = {kind_of(finder->problem, event, ending), .step = index, .event = index};
    if (question.kind == NULL || !is_wanted(finder, &question))
        return;
    const char *after = rule_of(&question, "after");
    while (after != NULL && question.step > 0 &&
           !is_named(timeline_event(finder->timeline, question.step - 1), after))
        question.step--;
    if (after != NULL && question.step == 0)
        return;
    if (event->type == EVENT_WRITE)
        question.write = without_outcome(*event);
    const Moment scene = question_scene(&question, finder->timeline);
    const Moment now = moment_after(finder->timeline, index);
    question.answer = answer_at(&question, &now, &scene).number;
    if (value_holds(evaluate(&question, "when", "1", &now, &scene)))
        add(finder, question);
}

static bool is_plain_table(const Field *field)
{
    return field->source == SOURCE_TABLE && !field->is_convention;
}

/* The first event of the procedure that fills the field's table, or else of the field's phase. */
static size_t start_of(const Finder *finder, const Field *field)
{
    const size_t length = timeline_length(finder->timeline);
    size_t start = length;
    for (size_t rank = 0, index = 0;
         (index = timeline_landmark(finder->timeline, LANDMARK_PHASE, rank)) < length; rank++) {
        const bool is_begun =
            is_plain_table(field) && timeline_has_begun(finder->timeline, field->table, index);
        if (timeline_event(finder->timeline, index)->phase == field->phase &&
            (start == length || (is_plain_table(field) && !is_begun)))
            start = index;
    }
    return start;
}

static void add_cells(Finder *finder, const Field *field)
{
    Question question = {field->name, .step = start_of(finder, field), .field = field};
    question.write = (Event){.type = is_plain_table(field) ? EVENT_WRITE : EVENT_VISIT,
                             .phase = field->phase,
                             .table = (uint8_t)field->table};
    question.cell = rule_of(&question, "states_first") != NULL;
    const AnswerLayout form = answer_layout(finder->problem, field);
    Answers answers;
    if (answers_solve(&answers, finder->problem, &(FieldList){{field}, 1}, &(Error){0}) &&
        question.step < timeline_length(finder->timeline))
        for (; question.cell < answers.at[0].values.count && finder->found.count < MOST_QUESTIONS;
             question.cell++) {
            const Numbers *values = &answers.at[0].values;
            const size_t line = answer_line_of(&form, values, question.cell);
            const size_t row = field->shape == FIELD_IS_ROWS ? line : 0;
            question.answer = values->at[question.cell] - answer_line(&form, values, line).base;
            question.write.row = (int64_t)row;
            question.write.index = (int32_t)(question.cell - row * form.width);
            add(finder, question);
        }
    answers_free(&answers);
}

static void add_usual_tables(Finder *finder)
{
    for (size_t i = 0; i < finder->problem->procedure_count; i++) {
        const char *name = procedure_entry(&finder->problem->procedures[i], LANGUAGE_EN, "quiz");
        FieldList fields;
        if (name != NULL && fields_choose(finder->problem, name, &fields, &(Error){0}))
            add_cells(finder, fields.at[0]);
    }
}

Questions questions_find(const Timeline *timeline, const FieldList *drilled)
{
    Finder finder = {timeline, timeline_problem(timeline), drilled};
    if (drilled == NULL)
        add_usual_tables(&finder);
    for (size_t i = 0; i < timeline_length(timeline) && i < MOST_SEARCHED_EVENTS &&
                       finder.found.count < MOST_QUESTIONS;
         i++) {
        consider_event(&finder, i, "quiz");
        if (drilled != NULL)
            consider_event(&finder, i, "drill");
    }
    for (size_t i = 0; drilled != NULL && i < drilled->count; i++)
        if (!finder.has_kind[i])
            add_cells(&finder, drilled->at[i]);
    return finder.found;
}

/* A flawed run from the scene on, which is asked the same question. */
typedef struct {
    const Question *question;
    Moment scene;
    Moment now;
    Value answer;
} Replay;

static bool is_of_kind(const Problem *problem, const Event *event, const char *kind)
{
    const char *usual = kind_of(problem, event, "quiz");
    const char *drilled = kind_of(problem, event, "drill");
    return (usual != NULL && strcmp(usual, kind) == 0) ||
           (drilled != NULL && strcmp(drilled, kind) == 0);
}

/* The answer comes from the first event that would be asked about, such as a window's last
 * comparison. If the flaw leaves none worth asking, the last before the next scene will do. */
static bool follow(void *context, const Event *event)
{
    Replay *replay = context;
    const Question *question = replay->question;
    const char *after = rule_of(question, "after");
    Moment *now = &replay->now;
    now->event = event;
    now->before = now->state;
    state_apply(&now->state, now->problem, event);
    now->procedure = now->state.procedure;
    if (is_of_kind(now->problem, event, question->kind)) {
        replay->answer = answer_at(question, now, &replay->scene);
        if (after == NULL || value_holds(evaluate(question, "when", "1", now, &replay->scene)))
            return false;
    }
    return after == NULL || !is_named(event, after);
}

static bool gives_cell(const Question *question, const Problem *problem, const Flaw *flaw,
                       int64_t given)
{
    Answers flawed;
    const bool gives = flaw_solve(&flawed, flaw, problem, &(FieldList){{question->field}, 1}) &&
                       question->cell < flawed.at[0].values.count &&
                       flawed.at[0].values.at[question->cell] == given;
    answers_free(&flawed);
    return gives;
}

bool question_is_flawed(const Question *question, const Timeline *timeline, const Flaw *flaw,
                        int64_t given)
{
    const Problem *problem = timeline_problem(timeline);
    if (!flaw_fits(flaw, problem))
        return false;
    if (question->field != NULL)
        return gives_cell(question, problem, flaw, given);
    Replay replay = {question, question_scene(question, timeline),
                     moment_after(timeline, question->event)};
    replay.now.state = timeline_state(timeline, question->step);
    flaw_run(flaw, problem, question->step,
             (Listener){follow, .context = &replay, .wanted = ALL_EVENTS});
    return replay.answer.kind != VALUE_UNKNOWN && replay.answer.number == given;
}
