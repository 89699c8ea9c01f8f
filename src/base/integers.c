#include "base/integers.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>

bool parse_integer(const char *text, int64_t low, int64_t high, int64_t *value)
{
    /* strtoll alone would skip white space and read "" as 0. */
    if (!isdigit((unsigned char)text[text[0] == '-' ? 1 : 0]))
        return false;
    char *end = NULL;
    errno = 0;
    const long long number = strtoll(text, &end, 10);
    if (errno != 0 || *end != '\0' || number < low || number > high)
        return false;
    *value = number;
    return true;
}

char *put_decimal(char *at, int64_t number)
{
    if (number >= 0 && number < 10) { /* as most lines and states are */
        *at = (char)('0' + number);
        return at + 1;
    }
    if (number < 0)
        *at++ = '-';
    uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    char *end = at + 1;
    for (uint64_t power = 10; power <= rest; power *= 10)
        end++;
    char *digit = end;
    for (; digit - at > 1; rest /= 100) { /* two at a time, for half as many long divisions */
        const unsigned two = (unsigned)(rest % 100);
        *--digit = (char)('0' + two % 10);
        *--digit = (char)('0' + two / 10);
    }
    if (digit > at)
        *at = (char)('0' + rest);
    return end;
}

bool is_prime(int64_t number)
{
    for (int64_t divisor = 2; divisor <= number / divisor; divisor++)
        if (number % divisor == 0)
            return false;
    return number >= 2;
}

int decimal_width(int64_t number)
{
    int width = number < 0 ? 2 : 1;
    for (int64_t rest = number / 10; rest != 0; rest /= 10)
        width++;
    return width;
}

static int compare_numbers(const void *left, const void *right)
{
    const int64_t a = *(const int64_t *)left;
    const int64_t b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

void numbers_sort(Numbers *numbers)
{
    size_t sorted = 1;
    while (sorted < numbers->count && numbers->at[sorted - 1] <= numbers->at[sorted])
        sorted++;
    if (sorted < numbers->count)
        qsort(numbers->at, numbers->count, sizeof *numbers->at, compare_numbers);
}

int binary_width(int64_t number)
{
    int width = 1;
    while ((number /= 2) > 0)
        width++;
    return width;
}
