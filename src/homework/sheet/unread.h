/* The lines of a sheet that may hold an answer, and were not read as one.
 *
 * Always such a line: a list of numbers under no known name, a mistyped name with a value, an
 * answer that cannot be read, and a word under the question that asks for one. While some question
 * is unanswered, also a number in a sentence, and an answer in a comment or to a question that was
 * not asked. Never: a title, a date, a greeting, "no idea", or the sheet's own words and its
 * teacher's notes, however they are wrapped. */
#ifndef HOMEWORK_SHEET_UNREAD_H
#define HOMEWORK_SHEET_UNREAD_H

#include "homework/sheet/sheet.h"

typedef ARRAY(size_t) LineNumbers;

typedef struct {
    Sheet part;             /* borrowed from the sheet */
    const Problem *problem; /* NULL for a task that is read in some other way, and passed over */
    FieldList fields;
} SheetTask;

/* From 1, in order. The caller frees `at`. `notes` are the teacher's, as far as they are known. */
LineNumbers sheet_unread_lines(const Sheet *sheet, const SheetTask *tasks, size_t task_count,
                               const Strings *notes);

/* Whether an answer that cannot be read may be a try, rather than "no idea". */
bool value_is_attempt(const char *value);

#endif
