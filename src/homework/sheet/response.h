/* What a sheet answers for one field, in the layout of the right answer. */
#ifndef HOMEWORK_SHEET_RESPONSE_H
#define HOMEWORK_SHEET_RESPONSE_H

#include "homework/sheet/number_list.h"
#include "homework/sheet/sheet.h"
#include "trace/answers.h"

typedef enum { RESPONSE_ABSENT, RESPONSE_BLANK, RESPONSE_GIVEN, RESPONSE_UNREADABLE } ResponseKind;

typedef struct {
    Numbers values; /* a set is sorted, and the rest may have BLANK_CELLs; the caller frees `at` */
    size_t extra_cells;   /* beyond the ends of a table's rows */
    int64_t second_other; /* a different value for a symbol that P lacks; else BLANK_CELL */
    ResponseKind kind;
    Error error; /* why it is unreadable */
    size_t line; /* and where */
} Response;

/* The lines of a table that is written in another shape, such as transposed, are run together as
 * they stand, if one of the field's own notations makes better sense of them so. */
Response response_read(const Sheet *sheet, const Problem *problem, const Field *field,
                       Language language);

#endif
