/* Which entries of a sheet an algorithm knows by their labels, and which it does not. */
#ifndef HOMEWORK_SHEET_LABEL_H
#define HOMEWORK_SHEET_LABEL_H

#include "homework/sheet/sheet.h"
#include "trace/answers.h"

bool sheet_has_entry(const Sheet *sheet, const char *name);

/* The name under which the sheet answers the field: its own, unless that has no answer and the
 * sheet uses another course's, such as "lps" for π. */
const char *sheet_name_for(const Sheet *sheet, const Algorithm *algorithm, const Field *field);

/* A line that means nothing, and the name that it most resembles, or NULL. */
typedef struct {
    const SheetEntry *entry;
    const char *nearest;
} Stranger;

typedef ARRAY(Stranger) Strangers;

/* A title above the first known line is none. Without an algorithm, only the input is known. The
 * caller frees `at`. */
Strangers sheet_strangers(const Sheet *sheet, const Algorithm *algorithm);

/* The fields that the sheet has a line for, even a blank or mistyped one. An error names the file.
 */
bool sheet_fields(const Sheet *sheet, const Problem *problem, FieldList *fields, Error *error);

#endif
