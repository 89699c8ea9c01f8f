/* Marking an invented input, by running it, and the answers about another's faulty work. */
#ifndef HOMEWORK_GRADING_GRADE_PUZZLE_H
#define HOMEWORK_GRADING_GRADE_PUZZLE_H

#include "homework/grading/marks.h"
#include "homework/puzzle/debug.h"

/* As grade_answers, for a task of any kind. `set` is NULL without a key. */
bool grade_task(Marks *marks, const Sheet *sheet, const Task *set, const Marker *marker,
                Error *error);

/* Their parts, which get a value that the student has given, in valid UTF-8. Each is false if
 * it cannot make sense of it, and then says why. */
bool mark_invention(FieldMark *mark, const Task *set, const char *typed, const Marker *marker);
bool mark_debugging(FieldMark *mark, const Bug *bug, size_t index, const char *typed,
                    const Marker *marker);

#endif
