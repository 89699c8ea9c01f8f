#include "support/marked.h"

#include "homework/grading/grade_answers.h"
#include "homework/sheet/writer.h"
#include "support/test.h"

#include <stdio.h>
#include <string.h>

char *sheet_text_of(const Answers *answers, unsigned left_out)
{
    Answers written = {answers->problem};
    for (size_t i = 0; i < answers->count; i++)
        if ((left_out >> i & 1) == 0)
            written.at[written.count++] = answers->at[i];
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    require(out != NULL);
    sheet_write_solved(out, &written, GLYPHS_UNICODE);
    fclose(out);
    static const char BLANK[] = "-9223372036854775808";
    for (char *at = strstr(text, BLANK); at != NULL; at = strstr(at, BLANK)) {
        memset(at, ' ', strlen(BLANK));
        *at = '?';
    }
    return text;
}

Marks marks_of(const Answers *answers, unsigned left_out)
{
    FieldList fields = {0};
    for (size_t i = 0; i < answers->count; i++)
        fields.at[fields.count++] = answers->at[i].field;
    char *text = sheet_text_of(answers, left_out);
    Sheet sheet;
    Marks marks = {0};
    Error error = {0};
    require(sheet_parse(&sheet, "sheet", text, &error));
    require(grade_answers(&marks, &sheet, answers->problem, &fields, &(Marker){0}, &error));
    require(!marks.needs_a_look);
    sheet_free(&sheet);
    free(text);
    return marks;
}
