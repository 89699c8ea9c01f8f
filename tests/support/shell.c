#include "support/shell.h"

#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LONGEST_COMMAND = 16384 };

Outcome shell(const char *format, ...)
{
    char command[LONGEST_COMMAND];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);
    require(length < LONGEST_COMMAND);

    Buffer line = {0};
    buffer_add_format(&line, "(%s\n) </dev/null >.stdout 2>.stderr", command);
    const int status = system(buffer_text(&line));
    buffer_free(&line);
    const Outcome outcome = {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_file(".stdout"),
                             read_file(".stderr")};
    unlink(".stdout");
    unlink(".stderr");
    if (strstr(outcome.err, "Sanitizer") != NULL || strstr(outcome.err, "runtime error:") != NULL)
        fail_msg("%s\n%s", command, outcome.err);
    return outcome;
}

void outcome_free(Outcome *outcome)
{
    free(outcome->out);
    free(outcome->err);
}

void check_command(const char *command, int status, Expectation expectation, const char *text,
                   const char *file, int line)
{
    Outcome outcome = shell("%s", command);
    const char *got = expectation == EXPECT_IN_ERROR ? outcome.err : outcome.out;
    const bool as_expected =
        expectation == EXPECT_EXACT_OUTPUT ? strcmp(got, text) == 0 : strstr(got, text) != NULL;
    if (outcome.status != status || !as_expected)
        fail_at(file, line, "%s\nshould give status %d and:\n%s\nbut gave %d and:\n%.4000s%.4000s",
                command, status, text, outcome.status, outcome.out, outcome.err);
    outcome_free(&outcome);
}
