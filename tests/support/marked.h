/* Answers as they are marked from the text of a sheet. */
#ifndef SUPPORT_MARKED_H
#define SUPPORT_MARKED_H

#include "homework/grading/marks.h"

/* A new string: the input, and the answers but for those fields whose bits are in `left_out`. */
char *sheet_text_of(const Answers *answers, unsigned left_out);

/* As with a key that asks for all of the answers' fields. The caller frees the marks. */
Marks marks_of(const Answers *answers, unsigned left_out);

#endif
