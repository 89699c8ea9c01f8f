/* The entries of a sheet that say whose it is and what it is about. */
#ifndef HOMEWORK_SHEET_INPUT_H
#define HOMEWORK_SHEET_INPUT_H

#include "homework/sheet/label.h"

/* An error of these names the file and the line. */

/* *student becomes a new string, or stays NULL if the sheet names nobody. */
bool sheet_student(const Sheet *sheet, char **student, Error *error);

Problem *sheet_problem(const Sheet *sheet, Error *error);

/* The same before it is checked. The spec borrows the values. */
typedef struct {
    ProblemSpec spec;
    char *values[INPUT_NAME_COUNT];
} SheetInput;

/* The line `spared`, unless that is NULL, is neither read nor missed. Call sheet_input_free
 * afterwards in any case. */
bool sheet_read_input(SheetInput *read, const Sheet *sheet, const char *spared, Error *error);
void sheet_input_free(SheetInput *read);

typedef enum {
    INPUT_IS_KEPT,    /* or the entry is no part of the input */
    INPUT_IS_RETYPED, /* with other capitals, quotes or spaces */
    INPUT_IS_CHANGED,
} InputChange;

/* What an entry has made of the problem that was set. */
InputChange entry_input_change(const SheetEntry *entry, const Problem *set);

/* The name of the first part of the input in which the two differ, or NULL if they agree. */
const char *problems_differ(const Problem *a, const Problem *b);

#endif
