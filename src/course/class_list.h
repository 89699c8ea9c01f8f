/* A table with a row for each student, as a spreadsheet or a course system exports it. This finds
 * its header, and what the columns say; a roster and a gradebook are both read through it. */
#ifndef COURSE_CLASS_LIST_H
#define COURSE_CLASS_LIST_H

#include "base/source.h"
#include "course/download.h"
#include "course/headers.h"

/* {0} is the empty one. */
typedef struct {
    char *file;
    char *text; /* as it stands; NULL for a workbook */
    bool has_byte_order_mark;
    char separator;
    CsvRow header;
    WorkbookRows rows;            /* those below the header that are not blank */
    CourseSystem system;          /* Moodle's grading worksheet, Canvas's gradebook, or neither */
    size_t handles[HANDLE_COUNT]; /* the column of each */
    size_t ids;                   /* that of the system's own ids */
    size_t given_name;
    size_t family_name;
    size_t role;
    size_t maximum; /* in Moodle's worksheet, the column of the maximum grade */
} ClassList;

/* The header is the row that has `column`, or if that is NULL one of the usual names for a column
 * of students. An error names the file. Call class_list_free afterwards in any case. The second
 * form reads CSV only. */
bool class_list_open(ClassList *list, const char *path, const char *encoding, const char *column,
                     Error *error);
bool class_list_read(ClassList *list, Source *source, const char *column, Error *error);

/* The column that `wanted` means, or with NULL the best for telling the students apart. It sets
 * *handle to what that column holds. */
size_t class_list_students(const ClassList *list, const char *wanted, Handle *handle);

/* A new string, tidy and in NFC; empty if the row has no such column. */
char *class_list_cell(const CsvRow *row, size_t column);

Person class_list_person(const ClassList *list, const CsvRow *row);

/* False for a row such as "Points Possible" or "Total", Canvas's test student, or a teacher. */
bool class_list_is_student(const ClassList *list, const CsvRow *row);

/* Fails, naming the line, unless the row's cells are certain to stand under their headers. */
bool class_list_check_row(const ClassList *list, const CsvRow *row, Error *error);

/* The column of Moodle's worksheet that names each student's team, or NO_COLUMN. */
size_t class_list_teams(const ClassList *list);

/* What the system's downloads call the row's student, as a new string; empty if it has none. */
char *class_list_id(const ClassList *list, const CsvRow *row);

void class_list_free(ClassList *list);

#endif
