#include "support/sheets.h"

#include <string.h>

void check_marks(const char *sheet, const char *expected)
{
    write_file("sheet.txt", sheet);
    Outcome marks =
        shell("matchtrace check sheet.txt --json | jq -j '.submissions[0] | (.fields[] | "
              "(.diagnosis // if .correct then \"ok\" else \"wrong\" end) + \" \"), .score'");
    if (strcmp(marks.out, expected) != 0)
        fail_msg("%s gets '%s', not '%s'", sheet, marks.out, expected);
    outcome_free(&marks);
}
