/* Moodle XML: a cloze question for each problem, with a numerical gap for each cell. */
#ifndef EXPORT_MOODLE_H
#define EXPORT_MOODLE_H

#include "base/voice.h"
#include "trace/answers.h"

/* `category` is a path such as "Week 3/KMP", or NULL for matchtrace/ALGORITHM. Fails if a part of
 * it is blank. */
bool moodle_add_head(Buffer *out, const Algorithm *algorithm, const char *category, Error *error);

/* `number` tells the variants apart. Fails if there would be too many gaps to fill in. */
bool moodle_add_question(Buffer *out, const Answers *answers, size_t number, const Voice *voice,
                         Error *error);

void moodle_add_foot(Buffer *out);

#endif
