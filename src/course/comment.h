/* The comment that goes with a grade in Moodle's worksheet, and knowing it again in a later one.
 *
 * Moodle gives a comment back without its tags and line ends. Ours therefore ends with a seal, such
 * as [matchtrace 5c1e90ab], made of the grade and of the comment's letters and digits alone. A
 * person who changes either one breaks it. */
#ifndef COURSE_COMMENT_H
#define COURSE_COMMENT_H

#include "base/buffer.h"

#include <stdbool.h>

/* Grades are counted in hundredths, as both course systems keep two decimals. */
enum { HUNDREDTHS = 100 };

/* On the scale of `maximum`, or of `points` if that is 0. Only full marks reach the maximum. */
int64_t grade_of_score(double score, double points, double maximum);

/* The letter and its seal, as HTML. */
void comment_add(Buffer *out, const char *letter, int64_t grade);

/* Whether we wrote just this comment, for this grade. Version 1.1 sealed none, and its comments are
 * known by their heading, whose mark has to give the grade. */
bool comment_is_ours(const char *comment, int64_t grade, double maximum);

#endif
