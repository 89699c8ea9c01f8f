#include "homework/grading/grade_sheet.h"

#include "algorithms/registry.h"
#include "homework/grading/grade_answers.h"
#include "homework/grading/grade_puzzle.h"
#include "homework/grading/grade_trace.h"
#include "homework/puzzle/puzzle_sheet.h"
#include "homework/sheet/input.h"
#include "homework/sheet/label.h"
#include "homework/sheet/student.h"
#include "homework/sheet/unread.h"
#include "trace/reader.h"

#include <string.h>

enum { MOST_LINES_QUOTED = 3 };

/* Takes over the marks of the task at that index, even if they are unfinished. */
static void add_task(Submission *submission, const Marks *marks, size_t index, const Marker *marker)
{
    const Task *set = &submission->assignment->tasks.at[index];
    const TaskMarks task = {*marks, marker->key->has_tasks ? set->number : 0, set->points};
    submission_add_task(submission, task, &marker->voice);
}

/* A sheet for a trace, or the other way round: every field is wrong, for that reason. */
static void mark_wrong_kind(Submission *submission, const Marker *marker)
{
    const Assignment *set = submission->assignment;
    const Arg *args = ARGS(NUM("wants_trace", assignment_asks_for_trace(set)));
    for (size_t i = 0; i < set->tasks.count; i++) {
        Marks marks = {.field_count = task_field_count(&set->tasks.at[i]), .is_wrong = true};
        for (size_t k = 0; k < marks.field_count; k++) {
            marks.fields[k].name = task_field_name(&set->tasks.at[i], k);
            say(&marks.fields[k].message, &marker->voice, "check.not_handed_in", args);
        }
        add_task(submission, &marks, i, marker);
    }
    submission->is_stray = true;
    submission_flag(submission, &marker->voice, "check.wrong_kind", args);
}

/* The number on the `task` line that a part starts with, or 0. */
static size_t task_number(const Sheet *part)
{
    const long number = strtol(buffer_text(&part->entries.at[0].value), NULL, 10);
    return number > 0 ? (size_t)number : 0;
}

static void add_entries(Sheet *task, const Sheet *part)
{
    for (size_t i = 0; i < part->entries.count; i++)
        ARRAY_PUSH(&task->entries, part->entries.at[i]);
}

/* All that the sheet says of one task, which may come in several parts. What stands before any
 * `task` line goes with the first. The result borrows the entries. */
static Sheet gather_task(const SheetParts *parts, const Assignment *set, size_t index)
{
    Sheet task = {.file = parts->at[0].file};
    for (size_t i = 0; i < parts->count; i++)
        if (set->tasks.count == 1 ||
            (i > 0 ? task_number(&parts->at[i]) == set->tasks.at[index].number : index == 0))
            add_entries(&task, &parts->at[i]);
    return task;
}

static Marks next_marks(const Submission *submission)
{
    const size_t done = submission->tasks.count;
    return (Marks){.has_paid_convention =
                       done > 0 && submission->tasks.at[done - 1].marks.has_paid_convention};
}

static size_t changes_to(const Problem *problem, const Sheet *sheet)
{
    size_t count = 0;
    for (size_t i = 0; i < sheet->entries.count; i++)
        count += entry_input_change(&sheet->entries.at[i], problem) == INPUT_IS_CHANGED;
    return count;
}

static double score_on(const Problem *problem, const Sheet *sheet, const Task *set)
{
    Marks marks = {0};
    double score = 0;
    grade_answers(&marks, sheet, problem, &set->fields, &(Marker){0}, &(Error){0});
    for (size_t i = 0; i < marks.field_count; i++)
        score += marks.fields[i].score;
    marks_free(&marks);
    return score;
}

/* Of a task's two inputs, the one that the sheet shows; if it shows neither, that which it suits.
 */
static Problem *problem_on(const Sheet *sheet, const Task *set)
{
    if (set->alone == NULL)
        return set->problem;
    const size_t changes[] = {changes_to(set->problem, sheet), changes_to(set->alone, sheet)};
    const bool is_alone = changes[0] != changes[1] ? changes[1] < changes[0]
                                                   : score_on(set->alone, sheet, set) >
                                                         score_on(set->problem, sheet, set);
    return is_alone ? set->alone : set->problem;
}

static bool grade_set_task(Submission *submission, const Sheet *sheet, size_t index,
                           const Marker *marker, Error *error)
{
    Task set = submission->assignment->tasks.at[index];
    set.problem = problem_on(sheet, &set);
    Marks marks = next_marks(submission);
    marks.field_points = set.points / (double)task_field_count(&set);
    const bool ok = grade_task(&marks, sheet, &set, marker, error);
    submission->is_stray = submission->is_stray && !marks.is_attempted;
    add_task(submission, &marks, index, marker);
    return ok;
}

static bool grade_set_tasks(Submission *submission, const SheetParts *parts, const Marker *marker,
                            Error *error)
{
    const Assignment *set = submission->assignment;
    const size_t count = set->tasks.count;
    const size_t last = set->tasks.at[count - 1].number;
    for (size_t i = 1; i < parts->count; i++)
        if (task_number(&parts->at[i]) == 0 || task_number(&parts->at[i]) > last) {
            error_set(error, "check.no_such_task", ARGS(NUM("count", last)));
            error_locate(error, submission->file, parts->at[i].entries.at[0].line);
            submission->is_stray = false;
            return false;
        }
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        const Sheet task = gather_task(parts, set, i);
        submission->lacks_a_task |= !sheet_has_entry(&task, "task");
        if (task.entries.count == 0)
            submission_flag(submission, &marker->voice, "check.task_absent",
                            ARGS(NUM("number", set->tasks.at[i].number)));
        ok = grade_set_task(submission, &task, i, marker, error);
        free(task.entries.at);
    }
    return ok;
}

static bool grade_by_key(Submission *submission, const Sheet *sheet, const SheetParts *parts,
                         const Marker *marker, Error *error)
{
    if (assignment_asks_for_trace(submission->assignment)) {
        mark_wrong_kind(submission, marker);
        return true;
    }
    const bool has_several = submission->assignment->tasks.count > 1;
    submission->is_stray = true;
    if (!(has_several ? grade_set_tasks(submission, parts, marker, error)
                      : grade_set_task(submission, sheet, 0, marker, error)))
        return false;
    if (!submission->is_stray && (!has_several || parts->count > 1))
        return true;
    /* What the marking has noted is beside the point. */
    strings_free(&submission->notes);
    error_set(error, submission->is_stray ? "check.no_sheet" : "check.no_tasks", NULL);
    error_locate(error, submission->file, 0);
    return false;
}

/* Without a key the points are not known, so that a field is worth one. */
static bool grade_by_itself(Submission *submission, const Sheet *sheet, size_t number,
                            const Marker *marker, Error *error)
{
    Marks marks = next_marks(submission);
    const bool ok = grade_task(&marks, sheet, NULL, marker, error);
    submission_add_task(submission, (TaskMarks){marks, number, (double)marks.field_count},
                        &marker->voice);
    return ok;
}

static bool grade_without_key(Submission *submission, const Sheet *sheet, const SheetParts *parts,
                              const Marker *marker, Error *error)
{
    if (parts->count <= 2)
        return grade_by_itself(submission, sheet, 0, marker, error);
    bool ok = true;
    for (size_t i = 1; ok && i < parts->count; i++) {
        const size_t number = task_number(&parts->at[i]);
        ok = grade_by_itself(submission, &parts->at[i], number > 0 ? number : i, marker, error);
    }
    return ok;
}

/* A task as it was graded. The caller frees its entries' `at`, and *own: the problem of a
 * sheet without a key. */
static SheetTask graded_task(const Submission *submission, const SheetParts *parts, size_t index,
                             Problem **own)
{
    const Assignment *set = submission->assignment;
    if (set != NULL) {
        const Sheet part = gather_task(parts, set, index);
        const Task *task = &set->tasks.at[index];
        const bool is_run = task->puzzle.kind == KIND_RUN;
        return (SheetTask){part, is_run ? problem_on(&part, task) : NULL, task->fields};
    }
    SheetTask task = {.part.file = parts->at[0].file};
    for (size_t i = 0; i < parts->count; i++)
        if (submission->tasks.count == 1 || index + 1 == i)
            add_entries(&task.part, &parts->at[i]);
    if (sheet_kind(&task.part) != KIND_RUN)
        return task;
    task.problem = *own = sheet_problem(&task.part, &(Error){0});
    sheet_fields(&task.part, task.problem, &task.fields, &(Error){0});
    return task;
}

/* Without a key, a question whose answer has slid into a comment is not even asked. So a sheet that
 * is otherwise right is told of that; of other lines the marking has told it. */
static void quote_lines(Submission *submission, const Sheet *sheet, const LineNumbers *unread,
                        const Voice *voice)
{
    const size_t quoted = unread->count < MOST_LINES_QUOTED ? unread->count : MOST_LINES_QUOTED;
    for (size_t i = quoted; i-- > 0;) {
        char *text = student_tidy(sheet->lines.at[unread->at[i] - 1]);
        const Arg *args = ARGS(NUM("line", unread->at[i]), STR("text", text),
                               NUM("more", i + 1 == quoted ? unread->count - quoted : 0));
        if (submission->status == WORK_WRONG)
            submission_doubt(submission, voice, "doubt.line", args);
        else if (text[0] == '#')
            submission_flag(submission, voice, "doubt.line", args);
        free(text);
    }
}

static void doubt_unread_lines(Submission *submission, const Sheet *sheet, const SheetParts *parts,
                               const Marker *marker)
{
    const size_t count = submission->tasks.count;
    SheetTask *tasks = allocate(count, sizeof *tasks);
    Problem **own = allocate(count, sizeof(Problem *));
    for (size_t i = 0; i < count; i++)
        tasks[i] = graded_task(submission, parts, i, &own[i]);
    LineNumbers unread = sheet_unread_lines(
        sheet, tasks, count, marker->key != NULL ? &marker->key->notes : &(Strings){0});
    for (size_t i = 0; i < count; i++)
        if (submission->tasks.at[i].marks.unread_line > 0)
            ARRAY_PUSH(&unread, submission->tasks.at[i].marks.unread_line);
    /* Text that is no sheet may still hold answers to one that came with it. */
    if (submission->is_stray)
        submission->is_in_doubt = unread.count > 0;
    else
        quote_lines(submission, sheet, &unread, &marker->voice);
    for (size_t i = 0; i < count; i++) {
        free(tasks[i].part.entries.at);
        problem_free(own[i]);
    }
    free(unread.at);
    free(own);
    free(tasks);
}

/* The course system's word does not need the sheet's. */
static bool read_student(Submission *submission, const Sheet *sheet, const Marker *marker,
                         Error *error)
{
    if (sheet_student(sheet, &submission->student, error))
        return true;
    if (submission->uploaders.count > 0)
        submission_flag(submission, &marker->voice, "check.unclear_student", NULL);
    return submission->uploaders.count > 0;
}

bool grade_sheet(Submission *submission, Source *source, const Marker *marker, Error *error)
{
    Sheet sheet;
    bool ok = sheet_read(&sheet, source, error) &&
              read_student(submission, &sheet, marker, error) &&
              submission_identify(submission, marker, error);
    if (ok) {
        const SheetParts parts = sheet_cut(&sheet);
        ok = (submission->assignment != NULL ? grade_by_key : grade_without_key)(
            submission, &sheet, &parts, marker, error);
        const bool is_no_sheet = !ok && submission->is_stray;
        const bool may_lack = submission->status == WORK_WRONG || submission->assignment == NULL;
        if (is_no_sheet || (ok && may_lack && !submission->is_stray))
            doubt_unread_lines(submission, &sheet, &parts, marker);
        free(parts.at);
    }
    sheet_free(&sheet);
    return ok;
}

static bool have_one_input(const Problem *a, const Problem *b)
{
    return a->has_text && b->has_text && strcmp(a->spec.text, b->spec.text) == 0 &&
           a->pattern.length == b->pattern.length &&
           (a->pattern.length == 0 || strcmp(a->spec.pattern, b->spec.pattern) == 0);
}

static const Problem *problem_of_trace(const Recording *recording, const Task *set)
{
    return set->alone != NULL && have_one_input(set->alone, recording->problem) ? set->alone
                                                                                : set->problem;
}

static bool mark_trace(Submission *submission, const Recording *recording, const Marker *marker,
                       Error *error)
{
    const Assignment *set = submission->assignment;
    if (set != NULL && !assignment_asks_for_trace(set)) {
        mark_wrong_kind(submission, marker);
        return true;
    }
    Marks marks = {0};
    const Problem *problem = set != NULL ? problem_of_trace(recording, set->tasks.at) : NULL;
    const bool ok = grade_recording(&marks, recording, problem, marker, error);
    if (set != NULL)
        add_task(submission, &marks, 0, marker);
    else
        submission_add_marks(submission, &marks);
    if (!ok)
        error_locate(error, submission->file, 0);
    return ok;
}

bool grade_work(Submission *submission, Source *source, const Marker *marker, Error *error)
{
    char first = '\0';
    if (!source_peek(source, &first, error))
        return false;
    if (first != '{')
        return grade_sheet(submission, source, marker, error);
    Recording recording;
    bool ok = trace_read_faulty(source, algorithm_find, &recording, error);
    if (ok && recording.student != NULL)
        submission->student = student_tidy(recording.student);
    ok = ok && submission_identify(submission, marker, error) &&
         mark_trace(submission, &recording, marker, error);
    recording_free(&recording);
    return ok;
}
