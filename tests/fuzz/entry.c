/* libFuzzer's way in. The variable HARNESS names the reader. */
#include "support/harness.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    const char *kind = getenv("HARNESS");
    if (kind == NULL)
        abort();
    harness_run(kind, bytes, length);
    return 0;
}
