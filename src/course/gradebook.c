#include "course/gradebook.h"

#include "homework/exercise/task_list.h"
#include "homework/sheet/student.h"

#include <string.h>

/* The bracket of Canvas's "TITLE (ID)", or NULL if the header is not an assignment's. */
static const char *assignment_bracket(const char *header)
{
    const char *bracket = strrchr(header, '(');
    const size_t digits = bracket != NULL ? strspn(bracket + 1, "0123456789") : 0;
    return digits > 0 && strcmp(bracket + 1 + digits, ")") == 0 ? bracket : NULL;
}

/* By the whole header, or by an assignment's title or id. */
static bool is_called(const char *header, const char *wanted)
{
    const char *bracket = assignment_bracket(header);
    Strings names = {0};
    ARRAY_PUSH(&names, copy_string(header));
    if (bracket != NULL) {
        ARRAY_PUSH(&names, copy_bytes(header, (size_t)(bracket - header)));
        ARRAY_PUSH(&names, copy_bytes(bracket + 1, strlen(bracket) - 2));
    }
    char *identity = student_identity(wanted);
    bool is = false;
    for (size_t i = 0; i < names.count; i++) {
        char *name = student_identity(names.at[i]);
        is = is || strcmp(name, identity) == 0;
        free(name);
    }
    free(identity);
    strings_free(&names);
    return is;
}

/* The only column that can take grades and is called so, or with NULL the only one there is. */
static size_t find_only(const ClassList *list, const char *wanted, Buffer *choices)
{
    size_t found = NO_COLUMN;
    size_t count = 0;
    buffer_truncate(choices, 0);
    for (size_t column = 0; column < list->header.cells.count; column++) {
        char *header = class_list_cell(&list->header, column);
        if (list->system == SYSTEM_MOODLE || assignment_bracket(header) != NULL) {
            buffer_separate(choices, ", ");
            buffer_add(choices, header);
            if (wanted == NULL || is_called(header, wanted)) {
                found = column;
                count++;
            }
        }
        free(header);
    }
    return count == 1 ? found : NO_COLUMN;
}

static bool find_grades(Gradebook *book, const char *wanted, const char *title, Error *error)
{
    const ClassList *list = &book->list;
    Buffer choices = {0};
    book->grades = find_only(list, wanted, &choices);
    if (wanted == NULL && list->system == SYSTEM_MOODLE)
        book->grades = header_find(&list->header, HEADERS("grade", "pont"));
    if (wanted == NULL && book->grades == NO_COLUMN && list->maximum != NO_COLUMN)
        book->grades = list->maximum - 1;
    if (wanted == NULL && book->grades == NO_COLUMN && title != NULL)
        book->grades = find_only(list, title, &choices);
    const bool ok =
        book->grades != NO_COLUMN ||
        FAIL(error, choices.length > 0 ? "gradebook.which_column" : "gradebook.no_column",
             STR("wanted", wanted), STR("choices", buffer_text(&choices)));
    buffer_free(&choices);
    return ok;
}

/* Moodle writes "-", or a date that has a time of day such as 16:56 at or near its end. */
static bool is_time(const char *cell)
{
    enum { LONGEST_DATE = 80 };
    const char *colon = strrchr(cell, ':');
    return strcmp(cell, "-") == 0 ||
           (strlen(cell) <= LONGEST_DATE && colon != NULL && strspn(colon + 1, "0123456789") == 2);
}

/* In another language, the last column is either the comments, or the time of the last grading. */
static size_t find_comments(const ClassList *list)
{
    const size_t named =
        header_find(&list->header, HEADERS("feedback comments", "visszajelző megjegyzések"));
    if (named != NO_COLUMN || header_find(&list->header, HEADERS("identifier")) != NO_COLUMN)
        return named;
    const size_t last = list->header.cells.count - 1;
    for (size_t i = 0;
         list->maximum != NO_COLUMN && last > list->maximum + 2 && i < list->rows.count; i++) {
        const Strings *cells = &list->rows.at[i].cells;
        if (last < cells->count && !is_time(cells->at[last]))
            return last;
    }
    return NO_COLUMN;
}

static bool read_maximum(Gradebook *book, const CsvRow *row, size_t column, Error *error)
{
    char *cell = class_list_cell(row, column);
    const bool is_left_out =
        cell[0] == '\0' && (column == NO_COLUMN || book->list.system == SYSTEM_CANVAS);
    const bool ok = is_left_out || parse_points(cell, GREATEST_MAXIMUM, &book->maximum) ||
                    FAIL(error, "gradebook.bad_maximum", STR("cell", cell), NUM("line", row->line));
    free(cell);
    return ok;
}

/* A worksheet has at least one. */
static const CsvRow *first_student(const ClassList *list)
{
    const CsvRow *row = list->rows.at;
    while (!class_list_is_student(list, row))
        row++;
    return row;
}

/* Canvas's "Points Possible", in any language, is the row that has a name and no id. */
static bool find_maximum(Gradebook *book, Error *error)
{
    const ClassList *list = &book->list;
    if (list->system == SYSTEM_MOODLE)
        return (header_find(&list->header, HEADERS("scale", "skála")) == NO_COLUMN ||
                fail(error, "gradebook.scale", NULL)) &&
               read_maximum(book, first_student(list), list->maximum, error);
    for (size_t i = 0; i < list->rows.count; i++) {
        Person person = class_list_person(list, &list->rows.at[i]);
        const bool is_points =
            person.handles[HANDLE_NAME] != NULL && person.handles[HANDLE_CANVAS_ID] == NULL;
        person_free(&person);
        if (is_points)
            return read_maximum(book, &list->rows.at[i], book->grades, error);
    }
    return true;
}

/* A status is pieces with dashes between them: "Submitted for grading - 3 days late -  - ". */
#define STATUS_JOINT " - "

static size_t find_statuses(const ClassList *list)
{
    const size_t named = header_find(&list->header, HEADERS("status", "állapot"));
    const Strings *cells = &first_student(list)->cells;
    for (size_t column = 2; named == NO_COLUMN && column < cells->count; column++)
        if (column < list->maximum && strstr(cells->at[column], STATUS_JOINT) != NULL)
            return column;
    return named;
}

/* A team's name as its download has it, which cannot hold every sign. A new string. */
static char *team_identity(const char *name)
{
    Buffer kept = {0};
    for (; *name != '\0'; name++)
        if (strchr("&<>\"`|':\\/", *name) == NULL)
            buffer_add_bytes(&kept, *name == '_' ? " " : name, 1);
    char *identity = student_identity(buffer_text(&kept));
    buffer_free(&kept);
    return identity;
}

static void index_teams(Gradebook *book)
{
    const ClassList *list = &book->list;
    const size_t column = class_list_teams(list);
    size_t *lasts = allocate(list->rows.count, sizeof *lasts); /* by each team's first row */
    for (size_t i = 0; column != NO_COLUMN && i < list->rows.count; i++) {
        char *cell = class_list_cell(&list->rows.at[i], column);
        char *team = team_identity(cell);
        size_t first = i;
        if (dictionary_find(&book->teams, team, &first))
            book->next_members[lasts[first]] = i;
        else if (team[0] != '\0')
            dictionary_add(&book->teams, team, i);
        lasts[first] = i;
        free(team);
        free(cell);
    }
    free(lasts);
}

static bool index_rows(Gradebook *book, Error *error)
{
    const ClassList *list = &book->list;
    bool ok = true;
    for (size_t i = 0; ok && i < list->rows.count; i++) {
        const CsvRow *row = &list->rows.at[i];
        char *id = class_list_id(list, row);
        ok = class_list_check_row(list, row, error);
        if (ok && id[0] != '\0' && !dictionary_add(&book->rows, id, i)) {
            ok = FAIL(error, "gradebook.repeated", STR("id", id));
            error_locate(error, list->file, row->line);
        }
        free(id);
    }
    return ok;
}

bool gradebook_read(Gradebook *book, Source *source, const char *column, const char *title,
                    Error *error)
{
    *book = (Gradebook){0};
    const ClassList *list = &book->list;
    /* Text without a header of ours is merely of another kind. */
    if (!class_list_read(&book->list, source, NULL, error) &&
        (list->text == NULL || (list->header.line == 0 && list->rows.count > 0)))
        return false;
    if (!((list->system != SYSTEM_NONE || fail(error, "gradebook.unknown", NULL)) &&
          find_grades(book, column, title, error) && find_maximum(book, error))) {
        error_locate(error, list->file, 0);
        return false;
    }
    book->comments = book->statuses = NO_COLUMN;
    book->next_members = allocate(list->rows.count, sizeof *book->next_members);
    if (list->system == SYSTEM_MOODLE) {
        book->comments = find_comments(list);
        book->statuses = find_statuses(list);
        index_teams(book);
    }
    return index_rows(book, error);
}

/* A team's download has the group's id, which may be some participant's number too. */
static bool find_team(const Gradebook *book, const Download *download, size_t *first)
{
    const char *name = download->person.handles[HANDLE_NAME];
    if (download->system != SYSTEM_MOODLE || name == NULL || book->teams.count == 0)
        return false;
    char *team = team_identity(name);
    const bool is_found = dictionary_find(&book->teams, team, first);
    free(team);
    return is_found;
}

bool gradebook_has_team(const Gradebook *book, const Download *download)
{
    return find_team(book, download, &(size_t){0});
}

const CsvRow *gradebook_next_member(const Gradebook *book, const CsvRow *row)
{
    const size_t next = book->next_members[row - book->list.rows.at];
    return next > 0 ? &book->list.rows.at[next] : NULL;
}

static bool has_uploaders_id(const Gradebook *book, const Download *download)
{
    return download->system == book->list.system && download->id != NULL;
}

const CsvRow *gradebook_find(const Gradebook *book, const Download *download)
{
    size_t index = 0;
    const bool is_found =
        find_team(book, download, &index) ||
        (has_uploaders_id(book, download) && dictionary_find(&book->rows, download->id, &index));
    return is_found ? &book->list.rows.at[index] : NULL;
}

/* For each of the key's students, as a new array. One whom two rows fit has none. */
static const CsvRow **rows_of_students(const Gradebook *book, const Key *key)
{
    const CsvRow **rows = allocate(key->assignments.count, sizeof *rows);
    bool *has_fitted = allocate(key->assignments.count, sizeof *has_fitted);
    for (size_t i = 0; i < book->list.rows.count; i++) {
        const CsvRow *row = &book->list.rows.at[i];
        Person person = class_list_person(&book->list, row);
        const Assignment *assignment = key_find_person(key, &person);
        if (assignment != NULL && class_list_is_student(&book->list, row)) {
            const size_t student = (size_t)(assignment - key->assignments.at);
            rows[student] = has_fitted[student] ? NULL : row;
            has_fitted[student] = true;
        }
        person_free(&person);
    }
    free(has_fitted);
    return rows;
}

/* In every language that we have seen, a draft's status has a bracket, as "Draft (not submitted)"
 * has, and that of late work a number. */
static void remark_on_status(const Gradebook *book, const CsvRow *row, Submission *submission,
                             const Voice *voice)
{
    char *status = class_list_cell(row, book->statuses);
    size_t length = strlen(status);
    while (length > 0 && strchr(STATUS_JOINT, status[length - 1]) != NULL)
        status[--length] = '\0';
    if (strpbrk(status, "(0123456789") != NULL || strstr(status, "（") != NULL)
        submission_remark(submission, voice, "gradebook.status", ARGS(STR("status", status)));
    free(status);
}

/* An uploader whom the gradebook lacks means that it is another assignment's, or out of date. */
const CsvRow **gradebook_place(const Gradebook *book, Submissions *submissions,
                               const Marker *marker)
{
    const CsvRow **by_student = rows_of_students(book, marker->key);
    const CsvRow **rows = allocate(submissions->count, sizeof *rows);
    for (size_t i = 0; i < submissions->count; i++) {
        Submission *submission = &submissions->at[i];
        if (submission->file == NULL)
            continue;
        Download download = download_of(submission->file + submission->name_start);
        if (submission->is_teams || has_uploaders_id(book, &download))
            rows[i] = gradebook_find(book, &download);
        else if (submission->assignment != NULL)
            rows[i] = by_student[submission->assignment - marker->key->assignments.at];
        if (rows[i] == NULL && submission->tasks.count > 0)
            submission_flag(submission, &marker->voice, "gradebook.no_row", NULL);
        if (rows[i] != NULL)
            remark_on_status(book, rows[i], submission, &marker->voice);
        download_free(&download);
    }
    free(by_student);
    return rows;
}

void gradebook_free(Gradebook *book)
{
    class_list_free(&book->list);
    dictionary_free(&book->rows);
    dictionary_free(&book->teams);
    free(book->next_members);
}
