/* A program that prints only its answer does not tell its hash, unless the options do. So these
 * inputs collide under each of the usual hashes, and under any small modulus. */
#include "base/integers.h"
#include "judge/maker.h"

#include <string.h>

enum { TRIES_FOR_A_COLLISION = 400 * 1000, REMEMBERED_HASHES = 1 << 16 };
enum { MOST_COPIES = 3, LONGEST_NEAR_MISS = 4 };

const int64_t USUAL_RADICES[] = {256, 10, 26, 31, 128, 0};
const int64_t USUAL_MODULI[] = {13, 101, 997, 1000003, 1000000007, 1000000009, 0};

static Word numbered_word(const Maker *maker, size_t number, Index length)
{
    Word word = {0};
    Random random = {number};
    while (word.length < length)
        word.at[word.length++] =
            maker->symbols.at[random_between(&random, 0, maker->symbols.length - 1)];
    return word;
}

/* Among about √q words, two have the same hash. */
static bool find_twins(const Maker *maker, int64_t radix, int64_t modulus, Input *twins)
{
    Index length = 1;
    for (int64_t words = 1; words < modulus && length < LONGEST_PATTERN; length++)
        words *= maker->symbols.length;
    struct Seen {
        int64_t hash;
        size_t number; /* from 1 */
    } *seen = allocate(REMEMBERED_HASHES, sizeof *seen);
    bool is_found = false;
    for (size_t number = 1;
         !is_found && number < TRIES_FOR_A_COLLISION && (int64_t)number < 8 * modulus; number++) {
        twins->text = numbered_word(maker, number, length);
        int64_t hash = 0;
        for (Index i = 0; i < length; i++)
            hash = (hash * radix + problem_symbol_value(maker->task, twins->text.at[i])) % modulus;
        struct Seen *earlier = &seen[hash % REMEMBERED_HASHES];
        if (earlier->number > 0 && earlier->hash == hash) {
            twins->pattern = numbered_word(maker, earlier->number, length);
            is_found = memcmp(twins->pattern.at, twins->text.at, sizeof twins->text.at) != 0;
        }
        *earlier = (struct Seen){hash, number};
    }
    free(seen);
    return is_found;
}

/* If u and v collide, then uuu does with vuu, uvu and uuv: a check of only a part of the window
 * lets one of them through. */
static void add_twins(Maker *maker, const Input *twins)
{
    const Index length = twins->pattern.length;
    const Index copies = min_int64(MOST_COPIES, LONGEST_PATTERN / length);
    Input input = {0};
    for (Index odd = 0; odd < copies; odd++) {
        word_add(&input.pattern, &twins->pattern, 0, length);
        for (Index k = 0; k < copies; k++)
            word_add(&input.text, k == odd ? &twins->text : &twins->pattern, 0, length);
    }
    maker_add(maker, input);
}

/* Windows that differ from P in just that place. They collide, whatever the radix, if the modulus
 * divides the difference; and what divides any difference divides one in the upper half. */
static void add_near_misses(Maker *maker, Index m, Index place)
{
    const Symbols symbols = maker->symbols;
    Input input = {numbered_word(maker, (size_t)place, m)};
    input.pattern.at[place] = symbols.at[0];
    Word window = input.pattern;
    for (Index rank = (symbols.length + 1) / 2;
         rank < symbols.length && input.text.length + m <= LONGEST_WORD; rank++) {
        window.at[place] = symbols.at[rank];
        word_add(&input.text, &window, 0, m);
    }
    maker_add(maker, input);
}

void add_collisions(Maker *maker)
{
    const Problem *task = maker->task;
    const int64_t *radices =
        task->spec.options[OPTION_RADIX] != NULL ? (int64_t[]){task->radix, 0} : USUAL_RADICES;
    const int64_t *moduli =
        task->spec.options[OPTION_MODULUS] != NULL ? (int64_t[]){task->modulus, 0} : USUAL_MODULI;
    for (Index m = 1; m <= LONGEST_NEAR_MISS; m++)
        for (Index place = 0; place < m; place++)
            add_near_misses(maker, m, place);
    Input twins;
    for (const int64_t *modulus = moduli; *modulus != 0; modulus++)
        for (const int64_t *radix = radices; *radix != 0; radix++)
            if (find_twins(maker, *radix, *modulus, &twins))
                add_twins(maker, &twins);
}
