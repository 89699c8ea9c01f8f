/* Writing answer sheets, filled in or blank. docs/exercises.md describes the format.
 *
 *   student: AB12CD          only on a blank sheet
 *   algorithm: horspool
 *   text: " a text"          a JSON string unless it reads back the same as it stands
 *   pattern: te t
 *   first: yes               the options that were given
 *   shift_table e: 2         a line for each symbol, which is a JSON string if it cannot be seen,
 *   shift_table " ": 1       or could be taken for punctuation of the sheet
 *   shift_table other: 4
 *   shifts: none
 *
 * Under GLYPHS_ASCII the comments are respelt, and other symbols are escaped in JSON strings. */
#ifndef HOMEWORK_SHEET_WRITER_H
#define HOMEWORK_SHEET_WRITER_H

#include "trace/answer_layout.h"

#include <stdio.h>

/* Without comments. A failed write shows in ferror(out). */
void sheet_write_solved(FILE *out, const Answers *answers, Glyphs glyphs);

/* With each question as a comment. `student` may be NULL, which leaves that line blank too. */
void sheet_add_blank(Buffer *out, const Voice *voice, const Problem *problem,
                     const FieldList *fields, const char *student);

/* Its parts, in order. The title of one task among several has its `points`; else that is NULL. */
void sheet_add_title(Buffer *out, const Voice *voice, const Algorithm *algorithm,
                     const char *points);
void sheet_add_intro(Buffer *out, const Voice *voice, const Problem *problem, bool is_alone);
void sheet_add_student(Buffer *out, const char *student, Glyphs glyphs);
void sheet_add_questions(Buffer *out, const Voice *voice, const Problem *problem,
                         const FieldList *fields);

/* What stands above the tasks of a sheet that has several. `title` may be NULL too. */
void sheet_add_head(Buffer *out, const Voice *voice, const char *title, const char *student,
                    bool asks_for_trace);

/* The lines of the text, the pattern and the options. */
void sheet_add_input(Buffer *out, const Problem *problem, Glyphs glyphs);

/* Adds our own words as wrapped comment lines, and empties `words`. */
void sheet_add_comment(Buffer *out, Buffer *words, Glyphs glyphs);

/* A line such as "student: AB12CD", in quotes if need be. Nothing if `value` is NULL. */
void sheet_add_entry(Buffer *out, const char *name, const char *value, Glyphs glyphs);

/* The label of one of an answer's lines, such as "pi" or "delta a", and its heading alone. */
void sheet_add_label(Buffer *out, const AnswerLayout *form, size_t line, const Voice *voice);
void sheet_add_heading(Buffer *out, const AnswerLayout *form, size_t line, const Voice *voice);

/* A line of symbols, in quotes if it needs them. */
void sheet_add_word(Buffer *out, const Numbers *values, AnswerLine line, Glyphs glyphs);

#endif
