/* Checking a sheet with the command, as a user would. */
#ifndef SUPPORT_SHEETS_H
#define SUPPORT_SHEETS_H

#include "support/shell.h"

/* Expects, for each field, its diagnosis or else "ok" or "wrong"; then the score. */
void check_marks(const char *sheet, const char *expected);

/* Of the sheet that check_marks wrote last, with each message on one line. */
#define assert_told(part) assert_mentions("matchtrace check sheet.txt --json || true", part)

#endif
