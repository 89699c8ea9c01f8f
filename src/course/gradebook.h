/* A course system's own table of grades: Moodle's grading worksheet, or Canvas's gradebook export.
 * It says who a download is from; entering.h fills in its grades. */
#ifndef COURSE_GRADEBOOK_H
#define COURSE_GRADEBOOK_H

#include "course/class_list.h"
#include "homework/grading/submission.h"

enum { GREATEST_MAXIMUM = 1000 * 1000 };

/* {0} is the empty one. */
typedef struct {
    ClassList list;
    size_t grades;        /* the column */
    size_t comments;      /* the column, or NO_COLUMN */
    size_t statuses;      /* likewise, Moodle's word on late work and drafts */
    double maximum;       /* 0 if it states none; scores then go in as they are */
    Dictionary rows;      /* by a download's id */
    Dictionary teams;     /* the first row of each of Moodle's, by what its downloads call it */
    size_t *next_members; /* for each row, the next of its team, or 0 */
} Gradebook;

/* `column` is the header of the grades, or NULL; among several of Canvas's, the key's `title`,
 * which may be NULL too, then chooses. An error names the file. Call gradebook_free afterwards in
 * any case. */
bool gradebook_read(Gradebook *book, Source *source, const char *column, const char *title,
                    Error *error);

/* The row of the download's uploader, or of the first member if that is a team; or NULL. */
const CsvRow *gradebook_find(const Gradebook *book, const Download *download);

bool gradebook_has_team(const Gradebook *book, const Download *download);

/* NULL after the last of a team, and for a student who is in none. */
const CsvRow *gradebook_next_member(const Gradebook *book, const CsvRow *row);

/* For each submission, its row or NULL, as a new array. Flags marked work that has no row, and
 * work whose row says that it is late or a draft. */
const CsvRow **gradebook_place(const Gradebook *book, Submissions *submissions,
                               const Marker *marker);

void gradebook_free(Gradebook *book);

#endif
