#include "algorithms/suffixes.h"

#include "base/integers.h"
#include "base/limits.h"
#include "trace/emit.h"
#include "trace/fields.h"

#include <string.h>

/* Second ranks run from −1 to n. */
enum { EXTRA_KEYS = 2 };

/* Turns how often each key occurs into the place of its first occurrence, once sorted. */
static void add_up(Index *counts, Index keys)
{
    Index sum = 0;
    for (Index key = 0; key < keys; key++) {
        const Index count = counts[key];
        counts[key] = sum;
        sum += count;
    }
}

Doubling doubling_begin(Bus *bus, const Problem *problem)
{
    const Symbols T = problem->text;
    const Alphabet *alphabet = &problem->alphabet;
    Doubling doubling = {.n = T.length, .width = 1, .past_end = -1};
    doubling.rank = bus_table(bus, T.length);
    doubling.new_rank = bus_table(bus, T.length);
    doubling.order = bus_table(bus, T.length);
    doubling.starts = bus_table(bus, T.length + EXTRA_KEYS);

    Index *smaller = bus_table(bus, alphabet_size(alphabet)); /* of those that T has */
    for (Index i = 0; i < T.length; i++)
        smaller[alphabet_rank(alphabet, T.at[i])] = 1;
    add_up(smaller, alphabet_size(alphabet));
    for (Index i = 0; i < T.length; i++)
        doubling.rank[i] = smaller[alphabet_rank(alphabet, T.at[i])];
    return doubling;
}

static Index *clear_starts(const Doubling *doubling)
{
    return memset(doubling->starts, 0, (size_t)(doubling->n + EXTRA_KEYS) * sizeof(Index));
}

bool doubling_has_ties(const Doubling *doubling)
{
    Index *seen = clear_starts(doubling);
    for (Index i = 0; i < doubling->n && doubling->width < doubling->n; i++)
        if (seen[doubling->rank[i]]++ > 0)
            return true;
    return false;
}

static Index second_rank(const Doubling *doubling, Index i)
{
    const Index later = i + doubling->width;
    return later < doubling->n ? doubling->rank[later] : doubling->past_end;
}

/* The first row of each rank. */
static Index *starts_of_ranks(const Doubling *doubling)
{
    Index *starts = clear_starts(doubling);
    for (Index i = 0; i < doubling->n; i++)
        starts[doubling->rank[i]]++;
    add_up(starts, doubling->n);
    return starts;
}

/* Two counting sorts, by the second rank and then by the first: Θ(n). */
void doubling_sort(const Doubling *doubling)
{
    const Index n = doubling->n;
    Index *by_second = doubling->new_rank;
    Index *starts = clear_starts(doubling);
    for (Index i = 0; i < n; i++)
        starts[second_rank(doubling, i) + 1]++;
    add_up(starts, n + EXTRA_KEYS);
    for (Index i = 0; i < n; i++)
        by_second[starts[second_rank(doubling, i) + 1]++] = i;

    starts = starts_of_ranks(doubling);
    for (Index j = 0; j < n; j++)
        doubling->order[starts[doubling->rank[by_second[j]]]++] = by_second[j];
}

bool doubling_pairs_differ(const Doubling *doubling, Index i, Index h)
{
    return doubling->rank[i] != doubling->rank[h] ||
           second_rank(doubling, i) != second_rank(doubling, h);
}

void doubling_widen(Doubling *doubling)
{
    Index *old_rank = doubling->rank;
    doubling->rank = doubling->new_rank;
    doubling->new_rank = old_rank;
    doubling->width *= 2;
}

void doubling_finish(const Doubling *doubling)
{
    Index *starts = starts_of_ranks(doubling);
    for (Index i = 0; i < doubling->n; i++)
        doubling->rank[i] = starts[doubling->rank[i]]++;
}

Index *suffixes_sort(Bus *bus, const Problem *problem)
{
    Doubling doubling = doubling_begin(bus, problem);
    Index *order = doubling.order;
    for (; doubling_has_ties(&doubling); doubling_widen(&doubling)) {
        doubling_sort(&doubling);
        for (Index j = 0, r = 0; j < doubling.n; j++) {
            r += j > 0 && doubling_pairs_differ(&doubling, order[j], order[j - 1]);
            doubling.new_rank[order[j]] = r;
        }
    }
    for (Index i = 0; i < doubling.n; i++)
        order[doubling.rank[i]] = i;
    return order;
}

void suffixes_report(Bus *bus, uint8_t line, const Problem *problem, const Index *sa, Index from,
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
