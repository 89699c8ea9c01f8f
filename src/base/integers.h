/* Small helpers for whole numbers. */
#ifndef BASE_INTEGERS_H
#define BASE_INTEGERS_H

#include "base/memory.h"

#include <stdbool.h>
#include <stdint.h>

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

/* `low` wins if the range is empty. */
static inline int clamp_int(int value, int low, int high)
{
    return max_int(low, min_int(value, high));
}

static inline int64_t min_int64(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline int64_t max_int64(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

/* The mathematician's mod, for modulus > 0: unlike C's %, it is never negative. */
static inline int64_t modulo(int64_t value, int64_t modulus)
{
    const int64_t remainder = value % modulus;
    return remainder < 0 ? remainder + modulus : remainder;
}

/* Reads a decimal number, with an optional '-', that is the whole of `text` and lies in
 * low..high. Otherwise returns false and leaves `value` alone. */
bool parse_integer(const char *text, int64_t low, int64_t high, int64_t *value);

enum { LONGEST_DECIMAL = sizeof "-9223372036854775808" - 1 };

/* Writes at most LONGEST_DECIMAL bytes and no NUL, and returns their end. By hand, because traces
 * and answers run to millions of numbers and printf is several times slower. */
char *put_decimal(char *at, int64_t number);

void numbers_sort(Numbers *numbers);

bool is_prime(int64_t number);

/* The columns that `number` takes in decimal, its sign included. */
int decimal_width(int64_t number);

/* The digits that a number which is not negative takes in binary. */
int binary_width(int64_t number);

#endif
