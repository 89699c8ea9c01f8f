#include "support/judging.h"

int build_programs(void **unused_state UNUSED)
{
    assert_succeeds("cc -o searcher " PROGRAMS "/searcher.c && "
                    "cc -o mine \"$ROOT/docs/examples/student_kmp.c\"");
    return 0;
}

void check_verdict(const char *options, const char *command, const char *expected)
{
    Outcome outcome = shell("matchtrace judge %s --json -- %s " SUMMARY, options, command);
    assert_contains(outcome.out, expected);
    outcome_free(&outcome);
}
