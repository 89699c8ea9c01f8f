/* The mistakes that have a name. One is claimed only if making it on purpose gives the student's
 * answer. docs/grading.md lists them for users. */
#ifndef HOMEWORK_MISTAKES_MISTAKE_H
#define HOMEWORK_MISTAKES_MISTAKE_H

#include "trace/timeline.h"

/* As reports have it, such as "reset-to-zero". NULL for DIAGNOSIS_NONE. */
const char *diagnosis_name(Diagnosis diagnosis);

/* A few words for people, such as "missing overlapping matches". Not for DIAGNOSIS_NONE. */
const char *diagnosis_title(Diagnosis diagnosis, Language language);

/* Whether such work is right in some other course. */
bool diagnosis_is_convention(Diagnosis diagnosis);

/* Adds what went wrong and the rule that it breaks, without any value, so that it can serve as a
 * hint. Adds nothing for DIAGNOSIS_NONE. */
void diagnosis_add_message(Buffer *out, const Voice *voice, Diagnosis diagnosis);

/* The mistake that gives `given` as the outcome (`to`, `value` or `holds`) of the event at `index`
 * of a live run, when all before that step was right.
 *
 * Some types have no outcome. For a match or an alignment, `given` is its shift. For a spurious
 * hit, it is whether the hit was taken for a match. */
Diagnosis diagnose_event(const Timeline *timeline, size_t index, int64_t given);

#endif
