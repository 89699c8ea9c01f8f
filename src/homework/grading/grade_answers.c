#include "homework/grading/grade_answers.h"

#include "homework/grading/feedback.h"
#include "homework/sheet/input.h"
#include "homework/sheet/shape.h"

#include <strings.h>

enum { MOST_NOTES = 20 };

typedef struct {
    Marks *marks;
    const Marker *marker;
    const Sheet *sheet;
    const Problem *problem;
    FieldList asked;
    Strangers strangers;
} Grading;

void marks_free(Marks *marks)
{
    for (size_t i = 0; i < marks->field_count; i++) {
        buffer_free(&marks->fields[i].message);
        buffer_free(&marks->fields[i].comparison);
        buffer_free(&marks->fields[i].explanation);
        buffer_free(&marks->fields[i].command);
    }
    strings_free(&marks->notes);
    *marks = (Marks){0};
}

static Error sentence(const Grading *grading, const char *key, const Arg *args)
{
    Error words = {.language = grading->marker->voice.language};
    error_set(&words, key, args);
    return words;
}

static void add_note(const Grading *grading, Error words)
{
    if (grading->marks->notes.count < MOST_NOTES)
        ARRAY_PUSH(&grading->marks->notes, copy_string(words.message));
}

static Error sentence_on(const Grading *grading, const char *key, const Stranger *stranger)
{
    const SheetEntry *entry = stranger->entry;
    return sentence(grading, key,
                    ARGS(STR("label", entry->label), STR("nearest", stranger->nearest),
                         NUM("line", entry->line), NUM("has_colon", entry->name != NULL)));
}

/* The latest line that seems to be meant for the field, or NULL. */
static const Stranger *typo_for(const Grading *grading, const Field *field)
{
    for (size_t i = grading->strangers.count; i-- > 0;)
        if (grading->strangers.at[i].nearest == field->name)
            return &grading->strangers.at[i];
    return NULL;
}

static void mark_unanswered(const Grading *grading, FieldMark *mark, const Field *field,
                            const Response *response)
{
    const Stranger *typo = typo_for(grading, field);
    const char *key = response->kind == RESPONSE_BLANK ? "feedback.blank" : "feedback.absent";
    const Error reason = response->kind == RESPONSE_UNREADABLE ? response->error
                         : typo != NULL ? sentence_on(grading, "sheet.stranger", typo)
                                        : sentence(grading, key, NULL);
    buffer_add(&mark->message, reason.message);
    if (response->kind == RESPONSE_UNREADABLE)
        add_note(grading, sentence(grading, "sheet.not_graded",
                                   ARGS(STR("name", field->name), STR("cause", reason.message))));
    /* The answer may stand on a line that was not understood. */
    grading->marks->needs_a_look |=
        response->kind == RESPONSE_UNREADABLE || grading->strangers.count > 0;
}

static void note_layout(const Grading *grading, const Field *field, const Notation *notation)
{
    if (notation->name == NULL || notation->diagnosis != DIAGNOSIS_NONE)
        return;
    Buffer note = {0};
    buffer_add_format(&note, "%s:", field->name);
    feedback_add_notation(&note, &grading->marker->voice, notation);
    ARRAY_PUSH(&grading->marks->notes, buffer_take(&note));
}

static FieldMark *mark_of(const Grading *grading, const Field *field)
{
    size_t index = 0;
    while (grading->asked.at[index] != field)
        index++;
    return &grading->marks->fields[index];
}

/* NULL if there is nothing to explain, or the run is too long to keep. */
static Timeline *timeline_for(const Grading *grading, const Credits *credits)
{
    return credits->is_studied && !grading->marker->gives_hints
               ? timeline_run(&grading->problem->spec, &(Error){0})
               : NULL;
}

static void mark_fields(const Grading *grading, const Answers *right, const Response *responses)
{
    Credits credits;
    credits_assign(&credits, right, responses, grading->marker->is_finished,
                   &grading->marks->has_paid_convention);
    const double points = grading->marks->field_points;
    Timeline *timeline = timeline_for(grading, &credits);
    for (size_t i = 0; i < right->count; i++) {
        const Field *field = right->at[i].field;
        const Credit *credit = &credits.at[i];
        FieldMark *mark = mark_of(grading, field);
        *mark = (FieldMark){field->name, credit->is_correct, (double)credit_earned(credit) / POINT,
                            credit->diagnosis};
        grading->marks->is_wrong |= !mark->is_correct;
        /* Under a wrong list, the layout would tell how long the right one is. */
        if (mark->is_correct || !grading->marker->gives_hints)
            note_layout(grading, field, &credit->finding.reading.notation);
        if (responses[i].kind != RESPONSE_GIVEN)
            mark_unanswered(grading, mark, field, &responses[i]);
        else if (!mark->is_correct)
            feedback_give(mark, grading->marker,
                          &(WrongAnswer){grading->problem, &right->at[i], &responses[i], credit,
                                         points > 0 ? points : 1},
                          timeline);
    }
    grading->marks->field_count = right->count;
    timeline_free(timeline);
    credits_free(&credits);
}

/* Tables first, since their mistakes carry on into the search. */
static FieldList in_order_of_work(const Algorithm *algorithm, const FieldList *asked)
{
    FieldList fields = {0};
    for (Phase phase = 0; phase < PHASE_COUNT; phase++)
        for (size_t k = 0; k < algorithm_field_count(algorithm); k++)
            for (size_t i = 0; i < asked->count; i++)
                if (asked->at[i] == algorithm->fields[k] && asked->at[i]->phase == phase)
                    fields.at[fields.count++] = asked->at[i];
    return fields;
}

static bool solve_and_mark(const Grading *grading, Error *error)
{
    const FieldList fields = in_order_of_work(grading->problem->algorithm, &grading->asked);
    Answers right;
    const bool ok = answers_solve(&right, grading->problem, &fields, error);
    if (ok) {
        Response responses[MOST_FIELDS] = {0};
        grading->marks->is_blank = true;
        for (size_t i = 0; i < fields.count; i++) {
            responses[i] = response_read(grading->sheet, grading->problem, fields.at[i],
                                         grading->marker->voice.language);
            grading->marks->is_attempted |= responses[i].kind != RESPONSE_ABSENT;
            grading->marks->is_blank &=
                responses[i].kind == RESPONSE_ABSENT || responses[i].kind == RESPONSE_BLANK;
            shape_settle(&responses[i], grading->problem, &right.at[i]);
        }
        mark_fields(grading, &right, responses);
        for (size_t i = 0; i < fields.count; i++)
            free(responses[i].values.at);
    } else {
        error_locate(error, grading->sheet->file, 0);
    }
    answers_free(&right);
    return ok;
}

/* The key's input is what counts, so a sheet loses nothing for this alone. */
static void note_changed_input(const Grading *grading)
{
    Marks *marks = grading->marks;
    for (size_t i = 0; i < grading->sheet->entries.count; i++) {
        const SheetEntry *entry = &grading->sheet->entries.at[i];
        const size_t input = sheet_input_index(entry->name);
        const InputChange change = entry_input_change(entry, grading->problem);
        marks->is_attempted |= input != INPUT_STUDENT && input != INPUT_NAME_COUNT;
        marks->needs_a_look |= change == INPUT_IS_CHANGED;
        if (change != INPUT_IS_KEPT)
            add_note(grading, sentence(grading, "sheet.changed",
                                       ARGS(NUM("line", entry->line), STR("name", entry->name),
                                            NUM("retyped", change == INPUT_IS_RETYPED))));
    }
}

static bool grade_lines(Grading *grading, Error *error)
{
    grading->strangers = sheet_strangers(grading->sheet, grading->problem->algorithm);
    for (size_t i = 0; i < grading->strangers.count && i < MOST_NOTES; i++)
        add_note(grading, sentence_on(grading, "sheet.stranger", &grading->strangers.at[i]));
    const bool ok = solve_and_mark(grading, error);
    free(grading->strangers.at);
    return ok;
}

/* Without a key, a mistyped part of the input would have the sheet graded on the wrong one. */
static bool check_spelling(const Grading *grading, const Algorithm *algorithm, Error *error)
{
    const Strangers strangers = sheet_strangers(grading->sheet, algorithm);
    bool ok = true;
    for (size_t i = 0; ok && i < strangers.count; i++) {
        const Stranger *stranger = &strangers.at[i];
        const size_t input = sheet_input_index(stranger->nearest);
        ok = input == INPUT_NAME_COUNT || input == INPUT_STUDENT || stranger->entry->name == NULL ||
             sheet_has_entry(grading->sheet, stranger->nearest) ||
             strcasecmp(stranger->entry->label, stranger->nearest) == 0;
        if (!ok) {
            *error = sentence_on(grading, "sheet.mistyped_input", stranger);
            error_locate(error, grading->sheet->file, stranger->entry->line);
        }
    }
    free(strangers.at);
    return ok;
}

/* Only plain quotes are taken off, since curly ones could be meant. */
static void note_curly_quotes(const Grading *grading)
{
    const Symbols pattern = grading->problem->pattern;
    if (pattern.length > 2 && symbol_is_one_of(pattern.at[0], QUOTATION_MARKS) &&
        symbol_is_one_of(pattern.at[pattern.length - 1], QUOTATION_MARKS))
        add_note(grading, sentence(grading, "sheet.quotes_count", NULL));
}

static bool grade_by_itself(Grading *grading, Error *error)
{
    Problem *problem = sheet_problem(grading->sheet, error);
    grading->problem = problem;
    bool ok = check_spelling(grading, problem != NULL ? problem->algorithm : NULL, error) &&
              problem != NULL && sheet_fields(grading->sheet, problem, &grading->asked, error);
    if (ok)
        note_curly_quotes(grading);
    ok = ok && grade_lines(grading, error);
    grading->marks->is_attempted = ok;
    problem_free(problem);
    return ok;
}

bool grade_answers(Marks *marks, const Sheet *sheet, const Problem *set, const FieldList *asked,
                   const Marker *marker, Error *error)
{
    Grading grading = {marks, marker, sheet, set};
    if (set == NULL)
        return grade_by_itself(&grading, error);
    grading.asked = *asked;
    note_changed_input(&grading);
    return grade_lines(&grading, error);
}
