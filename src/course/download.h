/* What Moodle and Canvas say of a file by the name that it has in their downloads:
 *
 *   Student One_17_assignsubmission_file/sheet.txt     Moodle: the name and participant's number
 *   onestudent_LATE_101_55123_sheet.txt                Canvas: the name, user and attachment */
#ifndef COURSE_DOWNLOAD_H
#define COURSE_DOWNLOAD_H

#include "homework/exercise/person.h"

typedef enum { SYSTEM_NONE, SYSTEM_MOODLE, SYSTEM_CANVAS } CourseSystem;

/* Owns its strings. With SYSTEM_NONE it is {0}. */
typedef struct {
    CourseSystem system;
    char *id;      /* of the uploader, as the system's gradebook has it; NULL if it gives none */
    Person person; /* the uploader */
    int64_t order; /* a later upload has a greater one; 0 if the system does not say */
    char *file;    /* Canvas's whole name for the upload, by which it takes feedback back */
    bool is_late;  /* by Canvas's word */
    bool is_entry; /* text that was typed into Canvas, which takes no feedback back for it */
} Download;

/* `path` may be any bytes. The part that the system named is the first that fits, since a student
 * names the rest. */
Download download_of(const char *path);

void download_free(Download *download);

/* Whether it is one or more digits, and nothing else. */
bool is_digits(const char *text);

#endif
