#include "base/random.h"

uint64_t random_next(Random *random)
{
    random->state += UINT64_C(0x9E3779B97F4A7C15);
    uint64_t bits = random->state;
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
    return bits ^ (bits >> 31);
}

/* The remainder's bias is far too small to matter for ranges of a few thousand. */
int64_t random_between(Random *random, int64_t low, int64_t high)
{
    return low + (int64_t)(random_next(random) % (uint64_t)(high - low + 1));
}

int64_t random_below(Random *random, int64_t count)
{
    return random_between(random, 0, count - 1);
}

void random_mix(Random *random, const char *text)
{
    /* The final NUL counts too, so that "ab", "c" and "a", "bc" differ. */
    do
        random->state = random_next(random) ^ (unsigned char)*text;
    while (*text++ != '\0');
}
