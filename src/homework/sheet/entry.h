/* One line of a sheet, and the names that it may go by.
 *
 *   Delta (a) = 1, 1, 1      the name "delta", the subscript "a", and the value "1, 1, 1" */
#ifndef HOMEWORK_SHEET_ENTRY_H
#define HOMEWORK_SHEET_ENTRY_H

#include "algorithms/registry.h"
#include "trace/answers.h"

typedef struct {
    size_t line;
    size_t last_line; /* later than `line` if lines of numbers follow it */
    char *label;      /* all that stands before the colon, as typed; a stray line has only this */
    char *name;      /* in lower case, with π as pi and _ between words; an option's is its flag */
    char *subscript; /* what follows the name of a table, without its brackets; often empty */
    Buffer value;    /* without outer white space; with the lines of numbers that follow it */
    bool may_be_comment; /* it could be the rest of a long comment, wrapped onto the next line */
    bool lacks_colon;    /* it is a table's row */
} SheetEntry;

/* Takes a line without markup or outer white space, and leaves its numbers at 0. */
SheetEntry entry_read(const char *line);
void entry_free(SheetEntry *entry);

/* Each is false for a stray line. */
bool entry_is_named(const SheetEntry *entry, const char *name);
bool entry_is_answer(const SheetEntry *entry); /* to a question of some algorithm */
bool entry_is_frame(const SheetEntry *entry);  /* `task`, `title` or `points` */
bool entry_is_given(const SheetEntry *entry);  /* one of those, or a part of the input */

/* Working has lines such as "count of steps: 7" too, so these fields go only by their very names.
 */
bool name_is_everyday(const char *name);

/* Whether it has another course's name for the field, such as "lps" for π. */
bool entry_is_synonym(const SheetEntry *entry, const Algorithm *algorithm, const Field *field);

/* From INPUT_PARTS on, they are those of input_at. */
enum { INPUT_STUDENT, INPUT_ALGORITHM, INPUT_PARTS, INPUT_NAME_COUNT = INPUT_PARTS + MOST_INPUTS };

/* NULL for the student and the algorithm, and past the last. */
const OptionInfo *sheet_input_part(size_t index);

/* "student", "algorithm", "text", "pattern", and then the options; NULL past the last. */
const char *sheet_input_name(size_t index);

/* The reverse; INPUT_NAME_COUNT for any other name, and for NULL. */
size_t sheet_input_index(const char *name);

#endif
