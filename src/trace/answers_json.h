/* Answers as JSON, the same in keys and `solve`.
 *
 * They are written as text, because a cJSON tree of millions of numbers would take gigabytes. */
#ifndef TRACE_ANSWERS_JSON_H
#define TRACE_ANSWERS_JSON_H

#include "base/buffer.h"
#include "trace/answers.h"

/* Adds one member of an object: "name":value. */
void answer_add_json(Buffer *out, const Answer *answer, const Problem *problem);

/* Adds an object with a member for each answer. */
void answers_add_json(Buffer *out, const Answers *answers);

#endif
