/* What Markdown, lists and pages put around the lines of a sheet. All text is valid UTF-8. */
#ifndef HOMEWORK_SHEET_MARKUP_H
#define HOMEWORK_SHEET_MARKUP_H

#include <stddef.h>

/* A new string with the line as it would be on a plain sheet. Marks within a value stay, since they
 * may be symbols of a text.
 *
 *   > - **good\_suffix:** 4 1      good_suffix: 4 1
 *   | pi | 0 1 |                   pi, a tab, and 0 1
 *   |---|---|    ```    - 2 -      nothing */
char *markup_remove(const char *line);

/* Takes off the marks that enclose all of the text, as in **0 1** or `0 1`. */
void markup_unwrap(char *text);

/* A new string of those bytes, without outer spaces and tabs. */
char *markup_trimmed(const char *text, size_t length);

#endif
