/* Setting a class's graded files against the key: whose are missing, and which of several counts.
 */
#ifndef COURSE_ATTENDANCE_H
#define COURSE_ATTENDANCE_H

#include "homework/grading/submission.h"

/* Of one student's files, drops those that are no sheet beside one that is, and those that the
 * course system says are earlier, and joins those that answer different tasks; what is left says
 * so. Several that remain are duplicates. */
void attendance_settle(Submissions *submissions, const Marker *marker);

/* Flags work from an uploader whom the key does not know by that name, and which thus counts for
 * whoever its sheet names. If that is so of every upload, flags none, and returns false. */
bool attendance_check_uploaders(Submissions *submissions, const Marker *marker);

void attendance_add_missing(Submissions *submissions, const Key *key);

#endif
