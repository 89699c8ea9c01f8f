/* An answer sheet, cut into entries. This knows how people type one, and what word processors make
 * of it, but not what it has to say. */
#ifndef HOMEWORK_SHEET_SHEET_H
#define HOMEWORK_SHEET_SHEET_H

#include "base/memory.h"
#include "base/source.h"
#include "homework/sheet/entry.h"

/* {0} is the empty one. Comments and blank lines have no entry. */
typedef struct {
    char *file;
    ARRAY(SheetEntry) entries;
    Strings lines; /* all of them, without their markup; a part of a sheet has none */
} Sheet;

/* Fail only if the file is no text, or too long. Call sheet_free afterwards in any case. The
 * second takes valid UTF-8, with any kind of line ends. */
bool sheet_read(Sheet *sheet, Source *source, Error *error);
bool sheet_parse(Sheet *sheet, const char *file, const char *text, Error *error);

void sheet_free(Sheet *sheet);

typedef ARRAY(Sheet) SheetParts;

/* The first part is what stands before any `task` line, and each later one starts with such a line.
 * They borrow from the sheet, so the caller frees only `at`. */
SheetParts sheet_cut(const Sheet *sheet);

/* A new string with what a value or a subscript stands for: a JSON string loses its quotes. NULL
 * if that is malformed. */
char *sheet_unquote(const char *text, Error *error);

#endif
