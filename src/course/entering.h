/* Entering grades in a gradebook, which is the teacher's: what a person has set there stays. */
#ifndef COURSE_ENTERING_H
#define COURSE_ENTERING_H

#include "course/gradebook.h"

/* What becomes of a grade that is there already. */
typedef enum {
    OLD_GRADES_KEEP,
    OLD_GRADES_REPLACE,
    OLD_GRADES_BY_COMMENT, /* kept if its comment shows that it is a person's */
} OldGrades;

/* Of those that can be asked for. */
extern const char *const OLD_GRADES_NAMES[OLD_GRADES_BY_COMMENT];

typedef struct {
    size_t filled;
    size_t replaced; /* of those, the cells that held another grade */
    size_t kept;
} GradeCount;

/* Adds the file as it came, with a grade, and for Moodle a comment, in each row whose work could be
 * marked. `rows` are those of gradebook_place. Work whose old grade the teacher should know of gets
 * a remark with both. */
GradeCount gradebook_add_filled(Buffer *out, const Gradebook *book, Submissions *submissions,
                                const CsvRow *const *rows, OldGrades old_grades,
                                const Marker *marker);

#endif
