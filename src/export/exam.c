#include "export/exam.h"

#include "export/exam_puzzle.h"
#include "export/worksheet.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/note.h"

#include <string.h>

enum { HUNDREDTHS = 100 };

typedef struct {
    const Exam *exam;
    const Voice *voice;
    bool is_blank;
    Document document;
    ARRAY(Timeline *) runs; /* from which the document borrows */
} Printer;

static void add_points(Buffer *out, double points, const Voice *voice)
{
    score_add(out, (double)(int64_t)(points * HUNDREDTHS + 0.5) / HUNDREDTHS, voice->language);
}

static void add_worth(Buffer *out, double points, const Voice *voice)
{
    Buffer number = {0};
    add_points(&number, points, voice);
    buffer_add(out, " ");
    SAY(out, voice, "exam.worth", STR("points", buffer_text(&number)),
        NUM("is_one", strcmp(buffer_text(&number), "1") == 0));
    buffer_free(&number);
}

/* The teacher's own words, which may be NULL. */
static void add_paragraphs(Printer *printer, const char *text, Look look)
{
    Strings paragraphs = note_paragraphs(text);
    for (size_t i = 0; i < paragraphs.count; i++)
        buffer_add(document_add_words(&printer->document, BLOCK_PARAGRAPH, look), paragraphs.at[i]);
    strings_free(&paragraphs);
}

/* As the key knows the student, with their name if that is something else. */
static void add_owner(Buffer *out, const Assignment *paper)
{
    const char *name = paper->person.handles[HANDLE_NAME];
    const bool has_both = name != NULL && strstr(paper->student, name) == NULL;
    glyphs_add_safe(out, has_both ? name : "");
    buffer_add(out, has_both ? " · " : "");
    glyphs_add_safe(out, paper->student);
}

static void add_head(Printer *printer, const Assignment *paper)
{
    const Voice *voice = printer->voice;
    const char *given = printer->exam->key->title;
    Block *head = document_add(&printer->document, BLOCK_TITLE, 1,
                               printer->is_blank ? PAPER_CELLS : PAPER_FIRST_BLANK);
    head->look = LOOK_PAPER;
    Buffer *title = &head->cells.at[PAPER_TITLE].words;
    glyphs_add_safe(title, given != NULL ? given : catalog_text(voice->language, "exam.title"));
    if (printer->exam->is_personal)
        add_owner(&head->cells.at[PAPER_OWNER].words, paper);
    else
        SAY(&head->cells.at[PAPER_OWNER].words, voice, "exam.version", STR("name", paper->student));
    if (!printer->is_blank) {
        say(title, voice, "exam.solutions", NULL);
        return;
    }
    say(&head->cells.at[PAPER_FIRST_BLANK].words, voice, "exam.name", NULL);
    say(&head->cells.at[PAPER_FIRST_BLANK + 1].words, voice,
        printer->exam->is_personal ? "exam.signature" : "exam.id", NULL);
}

/* What each task is worth, over a row for the marker. */
static void add_score_table(Printer *printer)
{
    enum { NUMBERS, POINTS, EARNED, ROWS };
    static const char *const LABELS[ROWS] = {"exam.task", "exam.points", "exam.earned"};
    const TaskList *tasks = printer->exam->tasks;
    const Language language = printer->voice->language;
    const size_t last = tasks->plans.count + 1;
    const size_t rows = printer->is_blank ? ROWS : EARNED;
    Block *block = document_add_table(&printer->document, LOOK_PLAIN, rows, last + 1);
    for (size_t row = 0; row < rows; row++)
        block_put_heading(block, row, 0, catalog_text(language, LABELS[row]));
    double total = 0;
    for (size_t number = 1; number < last; number++) {
        const double points = tasks->plans.at[number - 1].first.points;
        buffer_add_number(&block_cell(block, NUMBERS, number)->words, (int64_t)number);
        add_points(&block_cell(block, POINTS, number)->words, points, printer->voice);
        total += points;
    }
    block_put_heading(block, NUMBERS, last, catalog_text(language, "exam.total"));
    add_points(&block_cell(block, POINTS, last)->words, total, printer->voice);
    document_split_table(&printer->document, 1, false);
}

static void add_task_head(Printer *printer, size_t number, const char *title)
{
    Buffer *heading = document_add_words(&printer->document, BLOCK_HEADING, LOOK_PLAIN);
    buffer_add_format(heading, "%zu. %s", number, title);
    add_worth(heading, printer->exam->tasks->plans.at[number - 1].first.points, printer->voice);
    add_paragraphs(printer, key_note(printer->exam->key, number), LOOK_PLAIN);
}

static void add_written(Printer *printer, size_t number)
{
    const TaskPlan *plan = &printer->exam->tasks->plans.at[number - 1];
    add_task_head(printer, number, catalog_text(printer->voice->language, "exam.written"));
    if (printer->is_blank)
        document_add_table(&printer->document, LOOK_RULED, plan->room, 1);
    else
        add_paragraphs(printer, plan->solution, LOOK_QUOTED);
}

static void add_question(Printer *printer, const Worksheet *sheet, const Task *task,
                         const Answer *answer)
{
    Document *document = &printer->document;
    Buffer *question = document_add_words(document, BLOCK_HEADING, LOOK_LABEL);
    field_add_words(question, printer->voice, task->problem, answer->field, WORDING_QUESTION);
    add_worth(question, task->points / (double)task->fields.count, printer->voice);
    field_add_words(document_add_words(document, BLOCK_PARAGRAPH, LOOK_PLAIN), printer->voice,
                    task->problem, answer->field, WORDING_CONVENTION);
    worksheet_add_answer(document, sheet, answer);
}

static bool add_task(Printer *printer, const Task *task, Error *error)
{
    if (task->puzzle.kind != KIND_RUN) {
        add_task_head(printer, task->number,
                      algorithm_title(task->problem->algorithm, printer->voice->language));
        return exam_add_puzzle(&printer->document, task, printer->voice, printer->is_blank, error);
    }
    Timeline *run = timeline_run(&task->problem->spec, error);
    if (run == NULL)
        return false;
    ARRAY_PUSH(&printer->runs, run);
    Answers answers = {0};
    Worksheet sheet = {run, &answers, printer->voice, printer->is_blank, .is_in_lesson = true};
    const bool ok = worksheet_fits(&sheet, error) &&
                    answers_solve(&answers, task->problem, &task->fields, error);
    if (ok) {
        add_task_head(printer, task->number,
                      algorithm_title(task->problem->algorithm, printer->voice->language));
        worksheet_add_givens(&printer->document, &sheet);
        sheet.skips[PHASE_SEARCH] = true;
        for (size_t i = 0; i < answers.count; i++) {
            add_question(printer, &sheet, task, &answers.at[i]);
            sheet.skips[PHASE_SEARCH] &= answers.at[i].field->phase != PHASE_SEARCH;
        }
        worksheet_add_working(&printer->document, &sheet);
    }
    answers_free(&answers);
    return ok;
}

static bool add_paper(Printer *printer, const Assignment *paper, Error *error)
{
    const TaskList *tasks = printer->exam->tasks;
    add_head(printer, paper);
    add_score_table(printer);
    if (printer->is_blank) {
        add_paragraphs(printer, key_note(printer->exam->key, 0), LOOK_PLAIN);
        document_say(&printer->document, BLOCK_PARAGRAPH, printer->voice, "exam.instructions",
                     NULL);
    }
    const Task *next = paper->tasks.at;
    for (size_t i = 0; i < tasks->plans.count; i++) {
        if (tasks->plans.at[i].room > 0) {
            add_written(printer, i + 1);
        } else if (!add_task(printer, next++, error)) {
            if (tasks->file != NULL)
                error_locate(error, tasks->file, tasks->plans.at[i].line);
            return false;
        }
    }
    return true;
}

bool exam_add_html(Buffer *out, const Exam *exam, bool is_blank, Error *error)
{
    Printer printer = {exam, exam->voice, is_blank};
    bool ok = true;
    for (size_t i = 0; ok && i < exam->key->assignments.count; i++)
        ok = add_paper(&printer, &exam->key->assignments.at[i], error);
    if (ok)
        document_add_html(out, &printer.document, exam->voice, is_blank);
    document_free(&printer.document);
    for (size_t i = 0; i < printer.runs.count; i++)
        timeline_free(printer.runs.at[i]);
    free(printer.runs.at);
    return ok;
}
