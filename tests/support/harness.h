/* What the fuzzers do with an input, and what `make test` does with the inputs that are kept. */
#ifndef SUPPORT_HARNESS_H
#define SUPPORT_HARNESS_H

#include <stdbool.h>
#include <stddef.h>

/* "trace", "sheet", "key", "roster" or "lesson". Reads the bytes as that kind of file, and goes on
 * to use what it has read. Aborts if a message could harm a terminal. Returns whether the input
 * was accepted. */
bool harness_run(const char *kind, const void *bytes, size_t length);

#endif
