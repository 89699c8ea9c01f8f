#include "support/harness_course.h"

#include "base/whole_text.h"
#include "course/attendance.h"
#include "course/entering.h"
#include "course/hand_back.h"
#include "course/hand_out.h"
#include "course/marking.h"
#include "course/roster.h"
#include "homework/exercise/task_list.h"
#include "homework/grading/report.h"

#include <string.h>

static const char ASSIGNMENT[] = "matchtrace-assignment: 1\ntask: kmp\npattern: abab\nask: pi\n"
                                 "task: z\npattern: aa\npoints: 2.5\n";
static const char ANSWERS[] = "student: s1@example.edu\ntask: 1\npi: 0 0 1 1\ntask: 2\nz: 0 1\n";

static void insist(bool holds)
{
    if (!holds)
        abort();
}

static Source *source_of(const char *text, const char *name)
{
    return source_adopt(allocated(fmemopen((void *)text, strlen(text), "rb")), name, NULL,
                        &(Error){0});
}

bool use_roster(Source *source, const Voice *voice, size_t salt, Error *error)
{
    (void)voice;
    const char *column = salt % 7 == 0 ? "email" : NULL;
    ClassList list;
    Roster roster = {0};
    const bool ok =
        class_list_read(&list, source, column, error) && roster_make(&roster, &list, column, error);
    for (size_t i = 0; ok && i < roster.students.count; i++) {
        char *name = hand_out_file_name(roster.students.at[i].student);
        insist(utf8_is_valid(name) && name[0] != '.' && strpbrk(name, "/\\\033") == NULL);
        free(name);
    }
    roster_free(&roster);
    class_list_free(&list);
    return ok || column != NULL;
}

static bool set_for_one(Key *key, Source *source, Error *error)
{
    TaskList tasks;
    Assignment assignment = {copy_string("s1@example.edu")};
    person_set(&assignment.person, HANDLE_NAME, "Student One");
    const bool ok = task_list_read(&tasks, source, NULL, ON_SHEETS, error) &&
                    task_list_assign(&tasks, assignment.student, &assignment, error);
    *key = task_list_key(&tasks);
    task_list_free(&tasks);
    if (ok)
        return key_add(key, assignment, error);
    assignment_free(&assignment);
    return false;
}

/* The key that it gives has to open again, and the blank sheet to be read as its student's. */
bool use_assignment(Source *source, const Voice *voice, size_t salt, Error *error)
{
    (void)salt;
    Key key;
    Buffer json = {0};
    const bool ok = set_for_one(&key, source, error) && key_add_json(&json, &key, error);
    if (ok) {
        Key again;
        Source *written = source_of(buffer_text(&json), "key");
        insist(key_read(&again, written, error));
        source_close(written);
        Buffer sheet = {0};
        key_add_sheet(&sheet, &key, key.assignments.at, voice);
        written = source_of(buffer_text(&sheet), "sheet");
        Submission blank = grade_source(written, &(Marker){&again, .voice = *voice});
        insist(blank.status == WORK_WRONG && submission_score(&blank, SCORING_PARTIAL) == 0);
        submission_free(&blank);
        source_close(written);
        buffer_free(&sheet);
        key_free(&again);
    }
    buffer_free(&json);
    key_free(&key);
    return ok;
}

/* A class of one, who has handed in that sheet under that path. */
typedef struct {
    Key key;
    Marker marker;
    Submissions submissions;
} Class;

static void class_hand_in(Class *class, const char *path, const char *sheet, const Voice *voice)
{
    Source *source = source_of(ASSIGNMENT, "assignment");
    *class = (Class){.marker = {&class->key, .voice = *voice}};
    insist(set_for_one(&class->key, source, &(Error){0}));
    source_close(source);
    source = source_of(sheet, path);
    if (source != NULL)
        ARRAY_PUSH(&class->submissions, grade_source(source, &class->marker));
    source_close(source);
}

static void class_free(Class *class)
{
    submissions_free(&class->submissions);
    key_free(&class->key);
}

/* Whether the text has the list's rows, and in them the same cells but for grade and comment. */
static bool differs_only_in_grades(const Gradebook *book, const char *text)
{
    CsvReader before = {book->list.text, book->list.separator};
    CsvReader after = {text + (book->list.has_byte_order_mark ? 3 : 0), book->list.separator};
    CsvRow old = {0};
    CsvRow new = {0};
    bool is_same = true;
    while (csv_next(&before, &old)) {
        is_same = csv_next(&after, &new) && is_same && new.cells.count >= old.cells.count;
        for (size_t i = 0; is_same && i < old.cells.count; i++)
            is_same = i == book->grades || i == book->comments ||
                      strcmp(old.cells.at[i], new.cells.at[i]) == 0;
    }
    csv_row_free(&new);
    return is_same && *after.rest == '\0';
}

bool use_gradebook(Source *source, const Voice *voice, size_t salt, Error *error)
{
    (void)salt;
    Gradebook book;
    const bool ok = gradebook_read(&book, source, NULL, "Week 3", error);
    if (ok) {
        Class class;
        class_hand_in(&class, "sheet.txt", ANSWERS, voice);
        const CsvRow **rows = gradebook_place(&book, &class.submissions, &class.marker);
        Buffer filled = {0};
        gradebook_add_filled(&filled, &book, &class.submissions, rows, OLD_GRADES_BY_COMMENT,
                             &class.marker);
        insist(differs_only_in_grades(&book, buffer_text(&filled)));
        buffer_free(&filled);
        free(rows);
        class_free(&class);
    }
    gradebook_free(&book);
    return ok;
}

bool use_metadata(Source *source, const Voice *voice, size_t salt, Error *error)
{
    (void)salt;
    People people = {0};
    Class class;
    class_hand_in(&class, "sheet.txt", ANSWERS, voice);
    const bool ok = metadata_read(&people, source, error);
    for (size_t i = 0; ok && i < people.count; i++) {
        insist(person_label(&people.at[i]) != NULL);
        key_find_person(&class.key, &people.at[i]);
        person_answers_to(&people.at[i], "Student One");
    }
    class_free(&class);
    people_free(&people);
    return ok;
}

bool use_download(Source *source, const Voice *voice, size_t salt, Error *error)
{
    char *text = source_read_document(source, error);
    char *end = text != NULL ? strchr(text, '\n') : NULL;
    const bool ok = end != NULL && end[1] != '\0';
    if (ok) {
        *end = '\0';
        if (salt % 13 == 0 && end > text)
            end[-1] = '\xFF';
        Class class;
        HandBack files;
        Buffer report = {0};
        class_hand_in(&class, text, end + 1, voice);
        attendance_settle(&class.submissions, &class.marker);
        attendance_check_uploaders(&class.submissions, &class.marker);
        report_add_summary(&report, &(Report){&class.submissions, &class.marker});
        insist(utf8_is_valid(buffer_text(&report)) && strchr(buffer_text(&report), '\033') == NULL);
        insist(hand_back_make(&files, &class.submissions, NULL, NULL, &class.marker, error));
        for (size_t i = 0; i < files.names.count; i++)
            insist(utf8_is_valid(files.names.at[i]) && strchr("./", files.names.at[i][0]) == NULL &&
                   strstr(files.names.at[i], "/.") == NULL);
        hand_back_free(&files);
        buffer_free(&report);
        class_free(&class);
    }
    free(text);
    return ok;
}

Submission grade_source(Source *source, const Marker *marker)
{
    Submission submission = {.file = copy_string(source_name(source))};
    Error error = {.language = marker->voice.language};
    if (!grade_work(&submission, source, marker, &error)) {
        submission_refuse(&submission, &error);
        submission_identify(&submission, marker, &(Error){0});
    }
    return submission;
}
