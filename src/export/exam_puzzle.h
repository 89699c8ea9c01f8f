/* A task to invent or to debug, on an exam's paper. */
#ifndef EXPORT_EXAM_PUZZLE_H
#define EXPORT_EXAM_PUZZLE_H

#include "export/document.h"
#include "homework/exercise/key.h"

/* All below the task's heading; unless it `is_blank`, with the solution. The document borrows from
 * the task. */
bool exam_add_puzzle(Document *document, const Task *task, const Voice *voice, bool is_blank,
                     Error *error);

#endif
