/* A seeded generator (SplitMix64) that gives the same numbers on every platform.
 *
 * Exercise seeds depend on this sequence: it must never change. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdint.h>

/* {seed} starts a sequence. */
typedef struct {
    uint64_t state;
} Random;

uint64_t random_next(Random *random);

/* A number in low..high. */
int64_t random_between(Random *random, int64_t low, int64_t high);

/* One of the first `count` numbers from 0. */
int64_t random_below(Random *random, int64_t count);

/* Makes the rest of the sequence depend on `text` too. */
void random_mix(Random *random, const char *text);

#endif
