/* What every test program includes: cmocka, and a few more assertions.
 *
 * A program starts in an empty folder of its own, where it may write (see tests/run.sh). */
#ifndef SUPPORT_TEST_H
#define SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* Error has a function of this name. Tests use fail_msg. */
#undef fail
#undef fail_msg

#include "base/buffer.h"
#include "trace/timeline.h"

#if defined(__GNUC__)
#define UNUSED __attribute__((unused))
#else
#define UNUSED
#endif

/* TEST(what_has_to_hold) { … }, and cmocka_unit_test(what_has_to_hold) in main. */
#define TEST(name) static void name(void **unused_state UNUSED)

_Noreturn void fail_at(const char *file, int line, const char *format, ...) PRINTF_LIKE(3, 4);

#define fail_msg(...) fail_at(__FILE__, __LINE__, __VA_ARGS__)

/* Unlike assert_true and assert_non_null, it lets the static analyser know that the test ends. */
#define require(condition) ((condition) ? (void)0 : fail_msg("not true: %s", #condition))

void check_contains(const char *text, const char *part, bool expected, const char *file, int line);

#define assert_contains(text, part) check_contains(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_contains(text, part, false, __FILE__, __LINE__)

/* A new string with the file's bytes. The second form takes a path within the checkout. */
char *read_file(const char *path);
char *read_project_file(const char *path);

void write_file(const char *path, const char *text);

/* The algorithm of that name. */
const Algorithm *algorithm_named(const char *name);

/* The timeline of a run that has to succeed. `text` may be NULL. */
Timeline *timeline_of(const char *algorithm, const char *pattern, const char *text);
Timeline *timeline_of_spec(ProblemSpec spec);

#endif
