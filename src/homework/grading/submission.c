#include "homework/grading/submission.h"

#include <string.h>

enum { SCORE_PRECISION = 1000 };

const char *const WORK_STATUS_NAMES[WORK_STATUS_COUNT] = {"correct", "wrong", "unreadable",
                                                          "missing"};

/* Downwards, so that wrong work never rounds up to full marks. */
double score_rounded(double score)
{
    return (double)(int64_t)(score * SCORE_PRECISION + 1e-6) / SCORE_PRECISION;
}

static double earned(const TaskMarks *task, size_t field, Scoring scoring)
{
    const FieldMark *mark = &task->marks.fields[field];
    const double share = scoring == SCORING_PARTIAL ? score_rounded(mark->score) : mark->is_correct;
    return share * task->points / (double)task->marks.field_count;
}

double field_points(const TaskMarks *task)
{
    return score_rounded(task->points / (double)task->marks.field_count);
}

double field_score(const TaskMarks *task, size_t field, Scoring scoring)
{
    return score_rounded(earned(task, field, scoring));
}

double task_score(const TaskMarks *task, Scoring scoring)
{
    double score = 0;
    for (size_t i = 0; i < task->marks.field_count; i++)
        score += earned(task, i, scoring);
    return score_rounded(score);
}

double submission_score(const Submission *submission, Scoring scoring)
{
    double score = 0;
    for (size_t i = 0; i < submission->tasks.count; i++)
        score += task_score(&submission->tasks.at[i], scoring);
    return score_rounded(score);
}

double submission_max_score(const Submission *submission)
{
    const Assignment *set = submission->assignment;
    double points = 0;
    for (size_t i = 0; i < (set != NULL ? set->tasks.count : submission->tasks.count); i++)
        points += set != NULL ? set->tasks.at[i].points : submission->tasks.at[i].points;
    return score_rounded(points);
}

bool submission_shows(const Submission *submission, Diagnosis diagnosis)
{
    for (size_t i = 0; i < submission->tasks.count; i++) {
        const Marks *marks = &submission->tasks.at[i].marks;
        for (size_t k = 0; k < marks->field_count; k++)
            if (marks->fields[k].diagnosis == diagnosis)
                return true;
    }
    return false;
}

bool submission_is_blank(const Submission *submission)
{
    for (size_t i = 0; i < submission->tasks.count; i++)
        if (!submission->tasks.at[i].marks.is_blank)
            return false;
    return submission->tasks.count > 0 && !submission->is_in_doubt;
}

bool submission_is_for_hand(const Submission *submission)
{
    return submission->status == WORK_UNREADABLE || submission->is_contested ||
           submission->is_in_doubt;
}

bool submission_has_grade(const Submission *submission)
{
    return submission->tasks.count > 0 && !submission->is_in_doubt;
}

static void insert_note(Submission *submission, size_t place, const char *note)
{
    Strings *notes = &submission->notes;
    ARRAY_PUSH(notes, NULL);
    memmove(notes->at + place + 1, notes->at + place, (notes->count - 1 - place) * sizeof(char *));
    notes->at[place] = copy_string(note);
}

void submission_note(Submission *submission, const Voice *voice, const char *key, const Arg *args)
{
    Error note = {.language = voice->language};
    error_set(&note, key, args);
    insert_note(submission, submission->notes.count, note.message);
}

void submission_flag(Submission *submission, const Voice *voice, const char *key, const Arg *args)
{
    Error note = {.language = voice->language};
    error_set(&note, key, args);
    insert_note(submission, submission->status == WORK_UNREADABLE, note.message);
    submission->is_flagged = true;
}

void submission_doubt(Submission *submission, const Voice *voice, const char *key, const Arg *args)
{
    double lost = 0;
    for (size_t i = 0; i < submission->tasks.count; i++) {
        const Marks *marks = &submission->tasks.at[i].marks;
        for (size_t k = 0; k < marks->field_count; k++)
            lost += 1 - marks->fields[k].score;
    }
    if (submission->status != WORK_WRONG || lost == 0)
        return;
    submission->is_in_doubt = true;
    submission_flag(submission, voice, key, args);
}

void submission_remark(Submission *submission, const Voice *voice, const char *key, const Arg *args)
{
    Buffer sentence = {0};
    Buffer safe = {0};
    say(&sentence, voice, key, args);
    glyphs_add_safe(&safe, buffer_text(&sentence));
    ARRAY_PUSH(&submission->remarks, buffer_take(&safe));
    submission->is_flagged = true;
    buffer_free(&sentence);
}

void submission_add_task(Submission *submission, TaskMarks task, const Voice *voice)
{
    for (size_t i = 0; i < task.marks.notes.count; i++) {
        Buffer note = {0};
        if (task.number > 0) {
            SAY(&note, voice, "report.task", NUM("number", task.number));
            buffer_add(&note, ": ");
        }
        buffer_add(&note, task.marks.notes.at[i]);
        ARRAY_PUSH(&submission->notes, buffer_take(&note));
    }
    strings_free(&task.marks.notes);
    if (task.marks.is_wrong)
        submission->status = WORK_WRONG;
    submission->is_flagged |= task.marks.needs_a_look;
    /* Most work has one task, and room for more would be most of a class's memory. */
    submission->tasks.capacity = submission->tasks.count + 1;
    submission->tasks.at =
        allocated(realloc(submission->tasks.at, submission->tasks.capacity * sizeof task));
    ARRAY_PUSH(&submission->tasks, task);
}

void submission_add_marks(Submission *submission, Marks *marks)
{
    submission_add_task(submission, (TaskMarks){*marks, 0, (double)marks->field_count}, NULL);
    *marks = (Marks){0};
}

static void drop_marks(Submission *submission)
{
    for (; submission->tasks.count > 0; submission->tasks.count--)
        marks_free(&submission->tasks.at[submission->tasks.count - 1].marks);
}

void submission_refuse(Submission *submission, const Error *error)
{
    submission->status = WORK_UNREADABLE;
    drop_marks(submission);
    insert_note(submission, 0, error->message);
}

static const Assignment *choose_uploader(Submission *submission, const Assignment *named,
                                         const Marker *marker)
{
    for (size_t i = 0; i < submission->uploaders.count; i++)
        if (submission->uploaders.at[i] == named)
            return named;
    const Assignment *uploader = submission->uploaders.at[0];
    if (submission->student != NULL && !person_answers_to(&uploader->person, submission->student))
        submission_flag(submission, &marker->voice, "check.names_another",
                        ARGS(STR("named", submission->student), STR("uploader", uploader->student),
                             NUM("has_key", true)));
    return uploader;
}

/* A student names their own file, so its path does not beat the sheet. */
static const Assignment *choose_by_path(Submission *submission, const Assignment *named,
                                        const Marker *marker)
{
    const Assignment *by_path = key_find_by_path(marker->key, submission->file);
    if (named != NULL && by_path != NULL && by_path != named)
        submission_flag(submission, &marker->voice, "check.path_differs",
                        ARGS(STR("named", named->student), STR("other", by_path->student)));
    return submission->student != NULL ? named : by_path;
}

bool submission_identify(Submission *submission, const Marker *marker, Error *error)
{
    const Key *key = marker->key;
    if (key == NULL || submission->assignment != NULL)
        return true;
    const Assignment *named =
        submission->student != NULL ? key_find(key, submission->student) : NULL;
    const Assignment *found = (submission->uploaders.count > 0 ? choose_uploader : choose_by_path)(
        submission, named, marker);
    if (found == NULL) {
        error_set(error, submission->student != NULL ? "check.unknown_student" : "check.no_student",
                  ARGS(STR("student", submission->student)));
        error_locate(error, submission->file, 0);
        return false;
    }
    submission->assignment = found;
    free(submission->student);
    submission->student = copy_string(found->student);
    return true;
}

void submission_free(Submission *submission)
{
    drop_marks(submission);
    free(submission->tasks.at);
    free(submission->uploaders.at);
    strings_free(&submission->notes);
    strings_free(&submission->remarks);
    free(submission->file);
    free(submission->student);
}
