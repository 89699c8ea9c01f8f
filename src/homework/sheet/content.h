/* What a line of a sheet is made of, as far as that tells an answer from a title or a remark. */
#ifndef HOMEWORK_SHEET_CONTENT_H
#define HOMEWORK_SHEET_CONTENT_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t numbers; /* but not the 3 of "Week 3", "3. feladat" or "AB3", and none in a date */
    size_t longest_list;
    bool has_digits;
    bool has_words;
    bool ends_in_number;
    bool ends_in_digits; /* also those of "task 3" */
    bool says_no_match;
    bool gives_up;
} Content;

/* The text is valid UTF-8. */
Content content_of(const char *text);

#endif
