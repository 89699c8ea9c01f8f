/* The harness's uses of a course's files. Each aborts if a promise is broken, and returns whether
 * the input was accepted. */
#ifndef SUPPORT_HARNESS_COURSE_H
#define SUPPORT_HARNESS_COURSE_H

#include "base/source.h"
#include "homework/grading/grade_sheet.h"

bool use_roster(Source *source, const Voice *voice, size_t salt, Error *error);
bool use_assignment(Source *source, const Voice *voice, size_t salt, Error *error);
bool use_gradebook(Source *source, const Voice *voice, size_t salt, Error *error);
bool use_metadata(Source *source, const Voice *voice, size_t salt, Error *error);

/* The first line is a path in a download, and the rest a sheet for a key of several tasks. */
bool use_download(Source *source, const Voice *voice, size_t salt, Error *error);

/* A sheet or a trace, whichever it is. Work that cannot be graded is unreadable. */
Submission grade_source(Source *source, const Marker *marker);

#endif
