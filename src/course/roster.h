/* The students of a class list, each under the name that their sheet will have. */
#ifndef COURSE_ROSTER_H
#define COURSE_ROSTER_H

#include "course/class_list.h"

typedef struct {
    char *student; /* tidy (see student.h) */
    Person person;
    char *participant; /* the number by which Moodle can deliver a file to this student, or NULL */
} Enrolment;

/* {0} is the empty one. */
typedef struct {
    char *column;              /* its header, as the file spells it */
    ARRAY(Enrolment) students; /* different, and at least one */
    Strings passed_over;       /* a sentence for each row that is no student's; safe to print */
} Roster;

/* `column` is that which the list was read with. A row that cannot be read for certain is an error,
 * which names its line. Call roster_free afterwards, whether or not it succeeds. */
bool roster_make(Roster *roster, const ClassList *list, const char *column, Error *error);

void roster_free(Roster *roster);

#endif
