/* Lists of whole numbers, as students type them:
 *
 *   0 0 1 2    (0, 0, 1, 2)    [0;−1]    π = (0, 0, 1)    s=2, s=7    2 and 7 (overlapping)
 *   1 → 2 → 3    none    ∅ */
#ifndef HOMEWORK_SHEET_NUMBER_LIST_H
#define HOMEWORK_SHEET_NUMBER_LIST_H

#include "base/error.h"
#include "base/integers.h"
#include "base/memory.h"
#include "base/symbols.h"
#include "trace/cells.h"

typedef enum {
    LIST_IS_BLANK,
    LIST_IS_READ,      /* perhaps as the empty list */
    LIST_IS_MALFORMED, /* the error, unless NULL, quotes the word */
} ListReading;

/* Adds the numbers in `text`, which is valid UTF-8, up to any # comment. The second form also takes
 * ? and _, for a BLANK_CELL. */
ListReading number_list_read(const char *text, Numbers *numbers, Error *error);
ListReading number_list_read_cells(const char *text, Numbers *numbers, Error *error);

/* How many cells the text lists; -1 if it is no list. */
ptrdiff_t number_list_count(const char *text);

#define DASHES "-−–—‐‑‒"
#define QUOTATION_MARKS "\"'‘’‚“”„«»"

bool symbol_is_one_of(Symbol symbol, const char *symbols);

/* What follows a dash that stands alone at the start of the text; NULL if it starts otherwise. */
const char *number_list_after_dash(const char *text);

/* The caller frees `at`. */
Numbers numbers_copy(const Numbers *numbers);

bool numbers_are_equal(const Numbers *a, const Numbers *b);

/* The first index at which they differ, which is the length of both if they do not. */
size_t first_difference(const Numbers *a, const Numbers *b);

/* Ascending, each once, and without blanks. */
void numbers_make_set(Numbers *numbers);

#endif
