/* An answer's cells as a student wrote them, and how they are rewritten into our notation. */
#ifndef TRACE_CELLS_H
#define TRACE_CELLS_H

#include "base/memory.h"
#include "trace/flaws.h"

/* A cell that is left empty. */
#define BLANK_CELL INT64_MIN

/* Another way of writing one field down, which its algorithm knows of. */
typedef struct {
    /* Changes a copy of the student's cells; false if they cannot be in this notation. `expected`
     * supplies any cell that the notation does not have. */
    bool (*rewrite)(const Problem *problem, const Numbers *expected, Numbers *cells);
    const char *name;    /* the catalog's notation.NAME says which it is */
    Diagnosis diagnosis; /* DIAGNOSIS_NONE for a mere layout, which costs nothing */
} OwnNotation;

void cells_insert(Numbers *cells, size_t at, int64_t value);
void cells_remove(Numbers *cells, size_t at);
void cells_reverse(Numbers *cells);

/* Leaves blank cells so. False if a cell ends below `lowest`. */
bool cells_add_to_each(Numbers *cells, int64_t offset, int64_t lowest);

#endif
