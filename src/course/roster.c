#include "course/roster.h"

#include "base/dictionary.h"
#include "base/limits.h"
#include "homework/sheet/student.h"

enum { CELLS_QUOTED = 3 };

/* The making of a roster. */
typedef struct {
    Roster *roster;
    const ClassList *list;
    size_t column;
    Dictionary names;     /* that the column has, if it is one of names */
    Dictionary namesakes; /* those that it has more than once */
    Dictionary lines;     /* of the students so far */
} Call;

static void find_namesakes(Call *call)
{
    for (size_t i = 0; i < call->list->rows.count; i++) {
        const CsvRow *row = &call->list->rows.at[i];
        char *name = class_list_cell(row, call->column);
        char *identity = student_identity(name);
        if (class_list_is_student(call->list, row) && !dictionary_add(&call->names, identity, 0))
            dictionary_add(&call->namesakes, identity, 0);
        free(identity);
        free(name);
    }
}

/* Only namesakes get their id added, so that nobody else's input depends on them. */
static char *student_of(const Call *call, const CsvRow *row, const Person *person)
{
    Buffer student = {0};
    char *cell = class_list_cell(row, call->column);
    char *identity = student_identity(cell);
    buffer_add(&student, identity[0] != '\0' ? cell : "");
    Handle handle = 0;
    while (handle < HANDLE_NAME && person->handles[handle] == NULL)
        handle++;
    if (identity[0] != '\0' && handle < HANDLE_NAME &&
        dictionary_find(&call->namesakes, identity, &(size_t){0}))
        buffer_add_format(&student, " (%s)", person->handles[handle]);
    free(identity);
    free(cell);
    return buffer_take(&student);
}

/* With teams, Moodle would take the number for a group's, and give the file to strangers. */
static char *participant_of(const ClassList *list, const CsvRow *row)
{
    if (list->system != SYSTEM_MOODLE || class_list_teams(list) != NO_COLUMN)
        return NULL;
    char *number = class_list_id(list, row);
    if (is_digits(number))
        return number;
    free(number);
    return NULL;
}

static bool add_student(Call *call, const CsvRow *row, Error *error)
{
    Roster *roster = call->roster;
    if (roster->students.count == LIMIT_STUDENTS)
        return FAIL(error, "roster.too_many", NUM("limit", LIMIT_STUDENTS));
    const Person person = class_list_person(call->list, row);
    char *student = student_of(call, row, &person);
    ARRAY_PUSH(&roster->students, (Enrolment){student, person, participant_of(call->list, row)});
    if (student[0] == '\0')
        return FAIL(error, "roster.blank", STR("column", roster->column));
    char *identity = student_identity(student);
    size_t earlier = 0;
    const bool is_new = !dictionary_find(&call->lines, identity, &earlier);
    dictionary_add(&call->lines, identity, row->line);
    free(identity);
    return is_new || FAIL(error, "roster.repeated", STR("student", student), NUM("line", earlier));
}

static void pass_over(const Call *call, const CsvRow *row, Language language)
{
    Buffer words = {0};
    for (size_t i = 0, quoted = 0; i < row->cells.count; i++) {
        char *cell = class_list_cell(row, i);
        if (cell[0] != '\0' && (quoted++ < CELLS_QUOTED || i == call->list->role)) {
            buffer_separate(&words, " | ");
            buffer_add(&words, cell);
        }
        free(cell);
    }
    Error note = {.language = language};
    error_set(&note, "roster.passed_over",
              ARGS(NUM("line", row->line), STR("cells", buffer_text(&words))));
    ARRAY_PUSH(&call->roster->passed_over, copy_string(note.message));
    buffer_free(&words);
}

static bool add_row(Call *call, const CsvRow *row, Error *error)
{
    if (!class_list_check_row(call->list, row, error))
        return false;
    if (!class_list_is_student(call->list, row)) {
        pass_over(call, row, error->language);
    } else if (!add_student(call, row, error)) {
        error_locate(error, call->list->file, row->line);
        return false;
    }
    return true;
}

bool roster_make(Roster *roster, const ClassList *list, const char *column, Error *error)
{
    Handle handle = HANDLE_COUNT;
    Call call = {roster, list, class_list_students(list, column, &handle)};
    *roster = (Roster){.column = class_list_cell(&list->header, call.column)};
    if (handle == HANDLE_NAME)
        find_namesakes(&call);
    bool ok = true;
    for (size_t i = 0; ok && i < list->rows.count; i++)
        ok = add_row(&call, &list->rows.at[i], error);
    if (ok && roster->students.count == 0) {
        ok = fail(error, "roster.empty", NULL);
        error_locate(error, list->file, list->header.line);
    }
    dictionary_free(&call.names);
    dictionary_free(&call.namesakes);
    dictionary_free(&call.lines);
    return ok;
}

void roster_free(Roster *roster)
{
    for (size_t i = 0; i < roster->students.count; i++) {
        free(roster->students.at[i].student);
        free(roster->students.at[i].participant);
        person_free(&roster->students.at[i].person);
    }
    free(roster->students.at);
    strings_free(&roster->passed_over);
    free(roster->column);
    *roster = (Roster){0};
}
