#include "algorithms/suffixes.h"

#include "base/integers.h"
#include "base/limits.h"
#include "trace/emit.h"
#include "trace/fields.h"

#include <string.h>

/* A pair is sorted as one number: its second rank plus 1, and below that its suffix's start. */
enum { START_BITS = 32, DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS, FEW_PAIRS = 40 };

Place *places_create(Bus *bus, Index n)
{
    return bus_room(bus, n, sizeof(Place));
}

/* Turns how often each key occurs into the place of its first occurrence, once sorted. */
static void add_up(Place *counts, Index keys)
{
    Place sum = 0;
    for (Index key = 0; key < keys; key++) {
        const Place count = counts[key];
        counts[key] = sum;
        sum += count;
    }
}

Doubling doubling_begin(Bus *bus, const Problem *problem)
{
    const Symbols T = problem->text;
    const Alphabet *alphabet = &problem->alphabet;
    const Doubling doubling = {.n = T.length,
                               .rank = places_create(bus, T.length),
                               .order = places_create(bus, T.length),
                               .is_new = bus_room(bus, T.length, sizeof(bool)),
                               .starts = places_create(bus, T.length),
                               .pairs = bus_room(bus, 2 * T.length, sizeof(uint64_t)),
                               .width = 1,
                               .past_end = -1};

    Place *smaller = places_create(bus, alphabet_size(alphabet)); /* of those that T has */
    for (Index i = 0; i < T.length; i++)
        smaller[alphabet_rank(alphabet, T.at[i])] = 1;
    add_up(smaller, alphabet_size(alphabet));
    for (Index i = 0; i < T.length; i++)
        doubling.rank[i] = smaller[alphabet_rank(alphabet, T.at[i])];
    return doubling;
}

bool doubling_has_ties(const Doubling *doubling)
{
    bool *seen = memset(doubling->is_new, 0, (size_t)doubling->n * sizeof(bool));
    for (Index i = 0; i < doubling->n && doubling->width < doubling->n; i++) {
        if (seen[doubling->rank[i]])
            return true;
        seen[doubling->rank[i]] = true;
    }
    return false;
}

/* The first row of each rank. */
static Place *starts_of_ranks(const Doubling *doubling)
{
    Place *starts = memset(doubling->starts, 0, (size_t)doubling->n * sizeof(Place));
    for (Index i = 0; i < doubling->n; i++)
        starts[doubling->rank[i]]++;
    add_up(starts, doubling->n);
    return starts;
}

static void sort_by_insertion(uint64_t *pairs, Index count)
{
    for (Index next = 1; next < count; next++) {
        const uint64_t pair = pairs[next];
        Index j = next;
        for (; j > 0 && pairs[j - 1] > pair; j--)
            pairs[j] = pairs[j - 1];
        pairs[j] = pair;
    }
}

/* A counting sort for each digit in which the second ranks differ. Returns where the pairs end up:
 * in `pairs` or in `spare`. */
static const uint64_t *sort_by_digits(uint64_t *pairs, uint64_t *spare, Index count)
{
    uint64_t differing = 0;
    for (Index j = 0; j < count; j++)
        differing |= pairs[j] ^ pairs[0];
    for (int shift = START_BITS; shift < 2 * START_BITS; shift += DIGIT_BITS) {
        if ((differing >> shift) % DIGITS == 0)
            continue;
        Place starts[DIGITS] = {0};
        for (Index j = 0; j < count; j++)
            starts[(pairs[j] >> shift) % DIGITS]++;
        add_up(starts, DIGITS);
        for (Index j = 0; j < count; j++)
            spare[starts[(pairs[j] >> shift) % DIGITS]++] = pairs[j];
        uint64_t *sorted = spare;
        spare = pairs;
        pairs = sorted;
    }
    return pairs;
}

/* The rows of one first rank, from `from` on. */
static void sort_group(const Doubling *doubling, Index from, Index count)
{
    const uint64_t *sorted = doubling->pairs + from;
    if (count <= FEW_PAIRS)
        sort_by_insertion(doubling->pairs + from, count);
    else
        sorted = sort_by_digits(doubling->pairs + from, doubling->pairs + doubling->n, count);
    for (Index j = 0; j < count; j++) {
        doubling->order[from + j] = (Place)(uint32_t)sorted[j];
        doubling->is_new[from + j] = j == 0 || (sorted[j] ^ sorted[j - 1]) >> START_BITS != 0;
    }
}

/* A counting sort by the first rank, and then each group by the second: Θ(n). A pair takes its
 * second rank along, so that no rank is ever looked up out of order. */
void doubling_sort(const Doubling *doubling)
{
    const Index n = doubling->n;
    Place *ends = starts_of_ranks(doubling);
    for (Index i = 0; i < n; i++) {
        const Index later = i + doubling->width;
        const Index second = later < n ? doubling->rank[later] : doubling->past_end;
        doubling->pairs[ends[doubling->rank[i]]++] =
            (uint64_t)(second + 1) << START_BITS | (uint64_t)i;
    }
    for (Index rank = 0, from = 0; from < n; from = ends[rank++])
        sort_group(doubling, from, ends[rank] - from);
}

void doubling_finish(const Doubling *doubling)
{
    Place *starts = starts_of_ranks(doubling);
    for (Index i = 0; i < doubling->n; i++)
        doubling->rank[i] = starts[doubling->rank[i]]++;
}

/* Ranks need not be dense, so the first rounds need no sort: while there is room, a pair is read as
 * a number of two digits. The ranks are below `bound` at first. */
static void widen_in_place(Doubling *doubling, Index bound)
{
    Place *rank = doubling->rank;
    for (; bound * (bound + 1) <= doubling->n; bound *= bound + 1, doubling->width *= 2)
        for (Index i = 0; i < doubling->n; i++) {
            const Index later = i + doubling->width;
            rank[i] = (Place)(rank[i] * (bound + 1) + (later < doubling->n ? rank[later] + 1 : 0));
        }
}

Place *suffixes_sort(Bus *bus, const Problem *problem)
{
    Doubling doubling = doubling_begin(bus, problem);
    widen_in_place(&doubling, max_int64(1, alphabet_size(&problem->alphabet)));
    for (;; doubling.width *= 2) {
        doubling_sort(&doubling);
        if (memchr(doubling.is_new, false, (size_t)doubling.n) == NULL)
            return doubling.order;
        for (Place j = 0, r = -1; j < doubling.n; j++) {
            r += doubling.is_new[j];
            doubling.rank[doubling.order[j]] = r;
        }
    }
}

void suffixes_report(Bus *bus, uint8_t line, const Problem *problem, const Place *sa, Index from,
                     Index to)
{
    Index first = from;
    for (Index j = from; problem->first && j < to; j++)
        first = sa[j] < sa[first] ? j : first;
    for (Index j = first; j < to; j++)
        emit_match(bus, line, sa[j]);
}

bool suffixes_check_length(const Problem *problem, Error *error)
{
    return problem->text.length <= LIMIT_SORTED_SUFFIXES ||
           FAIL(error, "suffix-array.too_long", NUM("length", problem->text.length),
                NUM("limit", LIMIT_SORTED_SUFFIXES)) ||
           blame(error, "text");
}

Layout layout_by_suffix(const Problem *problem)
{
    const Index n = problem->text.length;
    return (Layout){{n}, .high = max_int64(0, n - 1)};
}

static bool starts_from_one(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    (void)expected;
    return cells_add_to_each(cells, -1, 0);
}

/* A sentinel's own suffix comes first, and is as long as the empty one would be. */
static bool with_sentinel(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    const bool is = cells->count == expected->count + 1 && cells->at[0] == problem->text.length;
    if (is)
        cells_remove(cells, 0);
    return is;
}

static bool with_sentinel_from_one(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    return starts_from_one(problem, expected, cells) && with_sentinel(problem, expected, cells);
}

static bool without_sentinel(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    const Index last = problem->text.length - 1;
    bool is = problem->has_sentinel && cells->count + 1 == expected->count;
    for (size_t i = 0; is && i < cells->count; i++)
        is = cells->at[i] != last;
    if (is)
        cells_insert(cells, 0, last);
    return is;
}

static const OwnNotation NOTATIONS[] = {
    {starts_from_one, "starts_from_one", DIAGNOSIS_ONE_BASED},
    {with_sentinel, "with_sentinel", DIAGNOSIS_OTHER_CONVENTION},
    {with_sentinel_from_one, "with_sentinel_from_one", DIAGNOSIS_ONE_BASED},
    {without_sentinel, "without_sentinel", DIAGNOSIS_OTHER_CONVENTION},
    {0},
};

const Field FIELD_SUFFIX_ARRAY = {.name = "suffix_array",
                                  .shape = FIELD_IS_LIST,
                                  .meaning = MEANS_OTHER,
                                  .notations = NOTATIONS,
                                  FROM_TABLE(SUFFIX_ARRAY_TABLE)};
