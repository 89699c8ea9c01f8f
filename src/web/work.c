/* An exercise and a homework are both sheets. The page keeps a sheet's text, and hands it back with
 * the answers, so that what is marked here is what `check` would read. */
#include "base/whole_text.h"
#include "homework/grading/grade_puzzle.h"
#include "homework/puzzle/puzzle_sheet.h"
#include "homework/puzzle/puzzle_words.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/input.h"
#include "homework/sheet/label.h"
#include "homework/sheet/note.h"
#include "homework/sheet/student.h"
#include "homework/sheet/writer.h"
#include "web/address.h"
#include "web/grid.h"
#include "web/puzzle_form.h"

#include <string.h>

typedef struct {
    const Sheet *entries;
    Task set;
} WorkTask;

typedef struct {
    Sheet sheet;
    SheetParts parts;
    ARRAY(WorkTask) tasks;
} Practice;

static void work_free(Practice *work)
{
    for (size_t i = 0; i < work->tasks.count; i++)
        task_free(&work->tasks.at[i].set);
    free(work->tasks.at);
    free(work->parts.at);
    sheet_free(&work->sheet);
}

/* Call work_free afterwards, whether or not it succeeds. */
static bool work_read(Practice *work, Call *call, const char *text)
{
    *work = (Practice){0};
    if (!sheet_parse(&work->sheet, call_text(call, "name"), text, &call->error))
        return false;
    work->parts = sheet_cut(&work->sheet);
    if (work->parts.count > 1 + MOST_TASKS)
        return FAIL(&call->error, "page.many_tasks", NUM("limit", MOST_TASKS));
    for (size_t i = work->parts.count > 1; i < work->parts.count; i++) {
        const Sheet *part = &work->parts.at[i];
        ARRAY_PUSH(&work->tasks, (WorkTask){part});
        Task *set = &work->tasks.at[work->tasks.count - 1].set;
        set->problem = puzzle_read(&set->puzzle, part, &call->error);
        if (set->problem == NULL || !address_check_limits(call, set->problem) ||
            (set->puzzle.kind == KIND_RUN &&
             !sheet_fields(part, set->problem, &set->fields, &call->error)))
            return false;
    }
    return true;
}

static void add_givens(cJSON *item, const Problem *problem, const Voice *voice)
{
    Buffer words = {0};
    cJSON_AddStringToObject(item, "algorithm", problem->algorithm->name);
    cJSON_AddStringToObject(item, "title", algorithm_title(problem->algorithm, voice->language));
    for (size_t i = 0; i < problem->patterns.count; i++) {
        const Symbols pattern = problem->patterns.at[i];
        buffer_separate(&words, ", ");
        glyphs_add_symbols(&words, pattern.at, pattern.length, voice->glyphs);
    }
    reply_add_text(item, "pattern", &words);
    glyphs_add_symbols(&words, problem->text.at, problem->text.length, voice->glyphs);
    reply_add_text(item, "text", &words);
    if (problem->spec.options[OPTION_ALPHABET] != NULL) {
        const Symbols alphabet = alphabet_members(&problem->alphabet);
        glyphs_add_symbols(&words, alphabet.at, alphabet.length, voice->glyphs);
    }
    reply_add_text(item, "alphabet", &words);
    field_add_givens(&words, voice, problem);
    reply_add_text(item, "givens", &words);
}

/* A homework without a title starts with these. */
static bool starts_instructions(const char *comment)
{
    enum { SHORTEST_FULL_LINE = 40 };
    bool does = false;
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        does |= strncmp(comment, catalog_text(language, "exercise.instructions"),
                        SHORTEST_FULL_LINE) == 0;
    return does;
}

/* A homework's title, and a task's name and points, are the comments with which they start. */
static void add_heading(cJSON *item, const char *text, size_t lines_before)
{
    for (; lines_before > 0 && strchr(text, '\n') != NULL; lines_before--)
        text = strchr(text, '\n') + 1;
    if (text[0] != '#' || starts_instructions(text + strspn(text, "# ")))
        return;
    text += strspn(text, "# ");
    Buffer safe = {0};
    char *comment = copy_bytes(text, strcspn(text, "\n"));
    glyphs_add_safe(&safe, comment);
    reply_add_text(item, "heading", &safe);
    free(comment);
}

/* The teacher's words within the part of that index, with a line end between paragraphs. */
static void add_note(cJSON *item, const Sheet *sheet, const SheetParts *parts, size_t index)
{
    const size_t end =
        index + 1 < parts->count ? parts->at[index + 1].entries.at[0].line : sheet->lines.count;
    Buffer note = {0};
    for (size_t i = index > 0 ? parts->at[index].entries.at[0].line : 0; i < end; i++) {
        const char *words = note_in_line(sheet->lines.at[i]);
        if (words == NULL)
            continue;
        buffer_add(&note, words[0] == '\0' ? "\n" : "");
        glyphs_add_safe(&note, words);
    }
    reply_add_text(item, "note", &note);
}

static bool check_boxes(Call *call, size_t boxes)
{
    return boxes <= PAGE_BOXES || FAIL(&call->error, "page.many_boxes", NUM("limit", PAGE_BOXES));
}

static bool add_task(Call *call, cJSON *item, const WorkTask *task, size_t *boxes)
{
    const Problem givens = puzzle_givens(&task->set.puzzle, task->set.problem);
    add_givens(item, &givens, &call->voice);
    cJSON *fields = cJSON_AddArrayToObject(item, "fields");
    if (task->set.puzzle.kind != KIND_RUN) {
        *boxes += puzzle_form_add(item, fields, task->entries, &task->set, &call->voice);
        return check_boxes(call, *boxes);
    }
    Answers right;
    const bool ok = answers_solve(&right, task->set.problem, &task->set.fields, &call->error);
    for (size_t i = 0; ok && i < right.count; i++)
        *boxes += grid_add(fields, task->entries, task->set.problem, &right.at[i], &call->voice);
    answers_free(&right);
    return ok && check_boxes(call, *boxes);
}

static bool reply_sheet(Call *call, const char *text)
{
    Practice work;
    char *student = NULL;
    size_t boxes = 0;
    bool ok = work_read(&work, call, text) && sheet_student(&work.sheet, &student, &call->error);
    cJSON *tasks = cJSON_AddArrayToObject(call->reply, "tasks");
    for (size_t i = 0; ok && i < work.tasks.count; i++) {
        cJSON *item = reply_add_item(tasks);
        ok = add_task(call, item, &work.tasks.at[i], &boxes);
        if (work.parts.count > 1) {
            add_heading(item, text, work.tasks.at[i].entries->entries.at[0].line);
            add_note(item, &work.sheet, &work.parts, i + 1);
        }
    }
    if (ok)
        add_note(call->reply, &work.sheet, &work.parts, 0);
    if (work.parts.count > 1)
        add_heading(call->reply, text, 0);
    cJSON_AddStringToObject(call->reply, "student", student != NULL ? student : "");
    cJSON_AddStringToObject(call->reply, "sheet", text);
    free(student);
    work_free(&work);
    return ok;
}

bool work_make(Call *call)
{
    Task task;
    Buffer text = {0};
    bool ok = address_task(call, "practice", &task);
    if (ok) {
        task_add_sheet(&text, &task, NULL, &call->voice);
        ok = reply_sheet(call, buffer_text(&text));
    }
    buffer_free(&text);
    task_free(&task);
    return ok;
}

bool work_open(Call *call)
{
    Source *source = call_open_file(call, PAGE_SHEET_KIB);
    char *text = source != NULL ? source_read_document(source, &call->error) : NULL;
    const bool ok = text != NULL && reply_sheet(call, text);
    source_close(source);
    free(text);
    return ok;
}

typedef struct {
    Buffer before;
    bool is_dropped;
} LineEdit;

/* By the number of the line, from 1. */
typedef ARRAY(LineEdit) Edits;

static LineEdit *edit_at(Edits *edits, size_t line)
{
    while (edits->count <= line)
        ARRAY_PUSH(edits, (LineEdit){0});
    return &edits->at[line];
}

/* `lines` take the place of the entries of that name; if there is none, they go before `otherwise`.
 */
static void edit_entries(Edits *edits, const Sheet *sheet, const char *name, const char *lines,
                         size_t otherwise)
{
    size_t first = otherwise;
    for (size_t i = sheet->entries.count; i-- > 0;) {
        const SheetEntry *entry = &sheet->entries.at[i];
        if (!entry_is_named(entry, name))
            continue;
        first = entry->line;
        for (size_t line = entry->line; line <= entry->last_line; line++)
            edit_at(edits, line)->is_dropped = true;
    }
    buffer_add(&edit_at(edits, first)->before, lines);
}

/* Frees the edits. */
static void add_edited(Buffer *out, const char *text, Edits *edits)
{
    for (size_t line = 1; *text != '\0' || line < edits->count; line++) {
        LineEdit *edit = edit_at(edits, line);
        const size_t length = strcspn(text, "\n");
        buffer_add(out, buffer_text(&edit->before));
        buffer_free(&edit->before);
        if (*text != '\0' && !edit->is_dropped) {
            buffer_add_bytes(out, text, length);
            buffer_add_char(out, '\n');
        }
        text += length + (text[length] == '\n');
    }
    free(edits->at);
}

static void edit_student(Edits *edits, const Sheet *sheet, const cJSON *typed)
{
    if (!cJSON_IsString(typed))
        return;
    Buffer line = {0};
    char *student = student_tidy(typed->valuestring);
    sheet_add_entry(&line, "student", student, GLYPHS_UNICODE);
    edit_entries(edits, sheet, "student", buffer_text(&line), 1);
    free(student);
    buffer_free(&line);
}

static void edit_puzzle(Edits *edits, const WorkTask *task, const cJSON *typed)
{
    const Sheet *sheet = task->entries;
    const Puzzle *puzzle = &task->set.puzzle;
    for (size_t i = 0; i < puzzle_answer_count(puzzle); i++) {
        const cJSON *boxes = cJSON_GetObjectItemCaseSensitive(typed, puzzle_answer_name(puzzle, i));
        if (boxes == NULL)
            continue;
        Buffer line = {0};
        puzzle_form_add_line(&line, puzzle, i, cJSON_GetStringValue(boxes->child));
        edit_entries(edits, sheet, puzzle_answer_line(puzzle, i), buffer_text(&line),
                     sheet->entries.at[sheet->entries.count - 1].last_line + 1);
        buffer_free(&line);
    }
}

/* `typed` has a member for each field that the student has changed. */
static bool edit_task(Edits *edits, Call *call, const WorkTask *task, const cJSON *typed)
{
    const Sheet *sheet = task->entries;
    edit_puzzle(edits, task, typed);
    bool ok = true;
    for (size_t i = 0; ok && i < task->set.fields.count; i++) {
        const Field *field = task->set.fields.at[i];
        const cJSON *boxes = cJSON_GetObjectItemCaseSensitive(typed, field->name);
        if (boxes == NULL)
            continue;
        Buffer lines = {0};
        ok = grid_add_lines(&lines, boxes, task->set.problem, field, &call->blamed_box,
                            &call->error) ||
             call_blame(call, field->name);
        edit_entries(edits, sheet, sheet_name_for(sheet, task->set.problem->algorithm, field),
                     buffer_text(&lines),
                     sheet->entries.at[sheet->entries.count - 1].last_line + 1);
        buffer_free(&lines);
    }
    return ok;
}

/* Adds the request's `sheet`, with its `student` and its `answers` to each task. */
static bool add_filled(Buffer *out, Call *call)
{
    const char *text = call_text(call, "sheet");
    const cJSON *answers = cJSON_GetObjectItemCaseSensitive(call->request, "answers");
    Edits edits = {0};
    Practice work;
    bool ok = work_read(&work, call, text);
    for (size_t i = 0; ok && i < work.tasks.count; i++) {
        call->blamed_task = i;
        ok = edit_task(&edits, call, &work.tasks.at[i], cJSON_GetArrayItem(answers, (int)i));
    }
    edit_student(&edits, &work.sheet, cJSON_GetObjectItemCaseSensitive(call->request, "student"));
    add_edited(out, text, &edits);
    work_free(&work);
    return ok;
}

bool work_fill(Call *call)
{
    Buffer text = {0};
    const bool ok = add_filled(&text, call);
    reply_add_text(call->reply, "text", &text);
    return ok;
}

static void add_mark(cJSON *list, const FieldMark *mark)
{
    cJSON *item = reply_add_item(list);
    cJSON_AddStringToObject(item, "name", mark->name);
    cJSON_AddBoolToObject(item, "isCorrect", mark->is_correct);
    cJSON_AddNumberToObject(item, "score", mark->score);
    cJSON_AddStringToObject(item, "message", buffer_text(&mark->message));
    cJSON_AddStringToObject(item, "explanation", buffer_text(&mark->explanation));
    cJSON_AddNumberToObject(item, "event", (double)mark->step);
    cJSON_AddNumberToObject(item, "cell", (double)mark->cell);
}

static bool reply_marks(Call *call, const WorkTask *task)
{
    const Marker marker = {.voice = call->voice};
    Marks marks = {0};
    const bool ok = grade_task(&marks, task->entries, &task->set, &marker, &call->error);
    cJSON *list = cJSON_AddArrayToObject(call->reply, "marks");
    for (size_t i = 0; i < marks.field_count; i++)
        add_mark(list, &marks.fields[i]);
    cJSON *notes = cJSON_AddArrayToObject(call->reply, "notes");
    for (size_t i = 0; i < marks.notes.count; i++)
        cJSON_AddItemToArray(notes, cJSON_CreateString(marks.notes.at[i]));
    /* An invented input is on the sheet by now, if it is one. */
    Problem *run = sheet_problem(task->entries, &(Error){0});
    if (run != NULL && (task->set.puzzle.kind != KIND_INVENT || !marks.is_blank))
        address_add_run(call->reply, run);
    problem_free(run);
    marks_free(&marks);
    return ok;
}

bool work_mark(Call *call)
{
    Buffer text = {0};
    Practice work = {0};
    const bool ok = add_filled(&text, call) && work_read(&work, call, buffer_text(&text)) &&
                    reply_marks(call, &work.tasks.at[0]);
    work_free(&work);
    buffer_free(&text);
    return ok;
}
