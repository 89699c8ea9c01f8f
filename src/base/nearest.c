#include "base/nearest.h"

#include "base/integers.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_NAME = 48, SHORTEST_ABBREVIATION = 3 };

size_t name_index(const char *given, const char *const *names, size_t count)
{
    size_t index = 0;
    while (index < count && strcmp(given, names[index]) != 0)
        index++;
    return index;
}

static bool same_letter(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Edit distance, where swapping two neighbours is one slip too. */
static int count_slips(const char *a, int a_length, const char *b, int b_length)
{
    int slips[LONGEST_NAME + 1][LONGEST_NAME + 1] = {0};
    for (int i = 0; i <= a_length; i++)
        for (int j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                slips[i][j] = i + j;
                continue;
            }
            int best = slips[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]);
            best = min_int(best, 1 + min_int(slips[i - 1][j], slips[i][j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                best = min_int(best, 1 + slips[i - 2][j - 2]);
            slips[i][j] = best;
        }
    return slips[a_length][b_length];
}

const char *nearest_name(const char *given, const char *const *names, size_t count)
{
    const int length = (int)strnlen(given, LONGEST_NAME);
    const int tolerated = 1 + length / 4;
    const char *nearest = NULL;
    int fewest = INT_MAX;
    for (size_t i = 0; i < count; i++) {
        int slips = count_slips(given, length, names[i], (int)strnlen(names[i], LONGEST_NAME));
        if (length >= SHORTEST_ABBREVIATION && strncasecmp(given, names[i], (size_t)length) == 0)
            slips = min_int(slips, tolerated);
        if (slips <= tolerated && slips < fewest) {
            fewest = slips;
            nearest = names[i];
        }
    }
    return nearest;
}
