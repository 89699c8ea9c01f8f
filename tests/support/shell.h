/* Running command lines as a user would type them. `matchtrace` is the program under test, and
 * "$ROOT" the checkout. A sanitizer's report fails the test, whatever the status. */
#ifndef SUPPORT_SHELL_H
#define SUPPORT_SHELL_H

#include "support/test.h"

typedef struct {
    int status;
    char *out;
    char *err;
} Outcome;

Outcome shell(const char *format, ...) PRINTF_LIKE(1, 2);
void outcome_free(Outcome *outcome);

typedef enum { EXPECT_EXACT_OUTPUT, EXPECT_IN_OUTPUT, EXPECT_IN_ERROR } Expectation;

void check_command(const char *command, int status, Expectation expectation, const char *text,
                   const char *file, int line);

/* It succeeds, with exactly this output, or with output that has this part. */
#define assert_prints(command, output)                                                             \
    check_command(command, 0, EXPECT_EXACT_OUTPUT, output, __FILE__, __LINE__)
#define assert_mentions(command, part)                                                             \
    check_command(command, 0, EXPECT_IN_OUTPUT, part, __FILE__, __LINE__)
#define assert_succeeds(command) assert_mentions(command, "")

/* It ends with status 2 and an error that has this part. */
#define assert_refuses(command, part)                                                              \
    check_command(command, 2, EXPECT_IN_ERROR, part, __FILE__, __LINE__)

#endif
