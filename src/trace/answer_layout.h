/* How an answer's values are laid out, for all who write or read them: sheets, grids, Moodle,
 * worksheets, JSON, the quiz and feedback. */
#ifndef TRACE_ANSWER_LAYOUT_H
#define TRACE_ANSWER_LAYOUT_H

#include "trace/answers.h"

/* An answer as lines: one, or one for each heading, as in "delta a: 1 1 3" or "last b: 4". */
typedef struct {
    const Field *field;
    Layout layout; /* its columns have length 0 if the list's length is part of the answer */
    Axis headings; /* of the lines; of length 1 if the field has none */
    size_t width;  /* the cells of a line that has a heading, unless it is a set */
} AnswerLayout;

/* The values on one line. They are a set's members only once `base` is taken off. */
typedef struct {
    size_t first;
    size_t count;
    int64_t base;
} AnswerLine;

bool field_has_lines(const Field *field);

AnswerLayout answer_layout(const Problem *problem, const Field *field);

/* The lines that the values reach. Rows, like a list, may stop short of their layout. */
size_t answer_line_count(const AnswerLayout *form, const Numbers *values);

AnswerLine answer_line(const AnswerLayout *form, const Numbers *values, size_t line);

/* The line that holds, or would hold, the value at that index. */
size_t answer_line_of(const AnswerLayout *form, const Numbers *values, size_t index);

/* Adds the line's cells for people, with `joint` between them; symbols run together as a word. */
void answer_add_cells(Buffer *out, const AnswerLayout *form, const Numbers *values, AnswerLine line,
                      const char *joint, Glyphs glyphs);

/* Adds a line of symbols as the UTF-8 that it is. */
void answer_add_word(Buffer *out, const Numbers *values, AnswerLine line);

#endif
