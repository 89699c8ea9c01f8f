/* Grading files and downloads, each as the work of whoever the course system says uploaded it. */
#ifndef COURSE_MARKING_H
#define COURSE_MARKING_H

#include "base/progress.h"
#include "course/gradebook.h"
#include "course/metadata.h"

/* Start with the first three members, which it borrows. */
typedef struct {
    const Marker *marker;
    const Gradebook *gradebook; /* or NULL */
    const People *uploaders;    /* of every file, by Gradescope's word; or NULL */
    Submissions submissions;
    Progress progress;
} Marking;

/* Adds a submission for each file, and for each file in a zip. Only a file that `is_alone` may be a
 * pipe or a device. */
void marking_grade_all(Marking *marking, const Strings *files, bool is_alone);

void submissions_free(Submissions *submissions);

#endif
