/* An exam on paper, and its solutions for the markers: one page to print for each. */
#ifndef EXPORT_EXAM_H
#define EXPORT_EXAM_H

#include "homework/exercise/task_list.h"

typedef struct {
    const TaskList *tasks;
    const Key *key; /* made from those tasks; each of its students is one paper */
    const Voice *voice;
    bool is_personal; /* they are real students, rather than the names of versions */
} Exam;

/* Each paper starts on a new page, and each of its pages says which it is. Fails if the tables of
 * a task would be too large for paper. */
bool exam_add_html(Buffer *out, const Exam *exam, bool is_blank, Error *error);

#endif
