/* Moodle XML: a cloze question for each problem, with a numerical gap for each cell. */
#ifndef EXPORT_MOODLE_H
#define EXPORT_MOODLE_H

#include "base/voice.h"
#include "trace/answers.h"

void moodle_add_head(Buffer *out, const Algorithm *algorithm);

/* `number` tells the variants apart. Fails if there would be too many gaps to fill in. */
bool moodle_add_question(Buffer *out, const Answers *answers, size_t number, const Voice *voice,
                         Error *error);

void moodle_add_foot(Buffer *out);

#endif
