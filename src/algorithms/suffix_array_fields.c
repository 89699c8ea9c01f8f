#include "algorithms/suffix_array_fields.h"

#include "base/integers.h"
#include "base/limits.h"
#include "trace/fields.h"

#define FOUR_FROM(width) (width), 2 * (Index)(width), 4 * (Index)(width), 8 * (Index)(width)

static const Index WIDTHS[] = {FOUR_FROM(1),       FOUR_FROM(1 << 4),  FOUR_FROM(1 << 8),
                               FOUR_FROM(1 << 12), FOUR_FROM(1 << 16), FOUR_FROM(1 << 20)};

_Static_assert(LIMIT_SORTED_SUFFIXES <= 1 << (COUNT_OF(WIDTHS) - 1), "a text may need more widths");

Layout layout_of_ranks(const Problem *problem)
{
    Layout layout = layout_by_suffix(problem);
    layout.columns = axis_of_symbols(problem->text, "T");
    layout.has_rows = true;
    layout.rows = (Axis){1, .numbers = WIDTHS};
    while (WIDTHS[layout.rows.length - 1] < problem->text.length)
        layout.rows.length++;
    return layout;
}

Layout layout_of_rows(const Problem *problem)
{
    return (Layout){{2}, .high = problem->text.length};
}

/* Ranks */

enum { LONGEST_BY_HAND = 100 };

static Index longest_repeat_in(Symbols T)
{
    Index longest = 0;
    for (Index distance = 1; distance < T.length; distance++)
        for (Index i = 0, run = 0; i + distance < T.length; i++) {
            run = T.at[i] == T.at[i + distance] ? run + 1 : 0;
            longest = max_int64(longest, run);
        }
    return longest;
}

/* A sheet has a line for just the rounds that it takes: up to a width past the longest repeat. */
static Layout layout_of_rounds(const Problem *problem)
{
    Layout layout = layout_of_ranks(problem);
    if (problem->text.length > LONGEST_BY_HAND)
        return layout;
    const Index repeat = longest_repeat_in(problem->text);
    while (layout.rows.length > 1 && WIDTHS[layout.rows.length - 2] > repeat)
        layout.rows.length--;
    return layout;
}

/* Replaces each by the number of different smaller ones. */
static void make_dense(int64_t *ranks, size_t count)
{
    Numbers different = {0};
    for (size_t i = 0; i < count; i++)
        if (ranks[i] != BLANK_CELL)
            ARRAY_PUSH(&different, ranks[i]);
    numbers_sort(&different);
    for (size_t i = 0; i < count; i++) {
        int64_t smaller = 0;
        for (size_t k = 0; k < different.count && different.at[k] < ranks[i]; k++)
            smaller += k == 0 || different.at[k] != different.at[k - 1];
        ranks[i] = ranks[i] != BLANK_CELL ? smaller : BLANK_CELL;
    }
    free(different.at);
}

/* Such as the letters' places in the alphabet, or the row at which each group starts. */
static bool in_the_same_order(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)expected;
    const size_t n = (size_t)problem->text.length;
    if (n == 0 || n > LONGEST_BY_HAND)
        return false;
    for (size_t first = 0; first + n <= cells->count; first += n)
        make_dense(cells->at + first, n);
    return true;
}

/* Whoever numbers the first round as we do goes on so, and a gap in a later round is a slip. */
static bool numbered_otherwise(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    Numbers written = {0};
    for (size_t i = 0; i < cells->count && i < (size_t)problem->text.length; i++)
        ARRAY_PUSH(&written, cells->at[i]);
    const bool is = in_the_same_order(problem, expected, cells);
    bool starts_alike = true;
    for (size_t i = 0; i < written.count; i++)
        starts_alike = starts_alike && written.at[i] == cells->at[i];
    free(written.at);
    bool is_right = cells->count <= expected->count;
    for (size_t i = 0; is_right && i < cells->count; i++)
        is_right = cells->at[i] == expected->at[i] || cells->at[i] == BLANK_CELL;
    return is && (is_right || !starts_alike);
}

static bool one_more(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    (void)expected;
    return cells_add_to_each(cells, -1, 0);
}

/* Once all differ, further rounds change nothing, and some books make them all the same. */
static bool with_idle_rounds(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    const size_t n = (size_t)problem->text.length;
    bool is = cells->count > expected->count && expected->count >= n;
    for (size_t i = expected->count; is && i < cells->count; i++)
        is = cells->at[i] == cells->at[i - n];
    cells->count = is ? expected->count : cells->count;
    return is && in_the_same_order(problem, expected, cells);
}

/* A $ that was not asked for has the last column, and in each round the least rank. */
static bool with_sentinels_column(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    const size_t width = (size_t)problem->text.length + 1;
    if (problem->has_sentinel || width > LONGEST_BY_HAND || cells->count % width != 0)
        return false;
    for (size_t i = 0; i < cells->count; i++) {
        const size_t last = i - i % width + width - 1;
        if (cells->at[last] == BLANK_CELL || (i < last && cells->at[i] <= cells->at[last]))
            return false;
    }
    for (size_t end = cells->count; end > 0; end -= width)
        cells_remove(cells, end - 1);
    return in_the_same_order(problem, expected, cells);
}

static const OwnNotation RANK_NOTATIONS[] = {
    {one_more, "same_order"},
    {numbered_otherwise, "same_order"},
    {with_idle_rounds, "idle_rounds"},
    {with_sentinels_column, "sentinels_column", DIAGNOSIS_OTHER_CONVENTION},
    {0},
};

const Field FIELD_RANKS = {.name = "ranks",
                           .shape = FIELD_IS_ROWS,
                           .meaning = MEANS_OTHER,
                           .layout = layout_of_rounds,
                           .notations = RANK_NOTATIONS,
                           FROM_TABLE(TABLE_RANKS)};

/* LCP */

/* What books put where a row has no neighbour. */
static bool is_filler(int64_t cell)
{
    return cell == 0 || cell == -1 || cell == BLANK_CELL;
}

/* Takes off that many fillers at the start and at the end, to leave the n − 1 true entries. */
static bool between_fillers(const Numbers *expected, Numbers *cells, size_t before, size_t after)
{
    if (expected->count == 0 || cells->count + 1 != expected->count + before + after)
        return false;
    bool is = true;
    for (size_t i = 0; i < before + after; i++) {
        const size_t place = i < before ? 0 : cells->count - 1;
        is = is && is_filler(cells->at[place]);
        cells_remove(cells, place);
    }
    cells_insert(cells, 0, 0);
    return is;
}

static bool with_own_first_cell(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    return between_fillers(expected, cells, 1, 0);
}

static bool without_first_cell(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    return between_fillers(expected, cells, 0, 0);
}

static bool with_next_row(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    return between_fillers(expected, cells, 0, 1);
}

static bool with_both_ends(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    return between_fillers(expected, cells, 1, 1);
}

static bool with_sentinels_row(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    return between_fillers(expected, cells, 2, cells->count == expected->count + 2);
}

static const OwnNotation LCP_NOTATIONS[] = {
    {with_own_first_cell, "lcp_ends"}, {without_first_cell, "lcp_ends"},
    {with_next_row, "lcp_next"},       {with_both_ends, "lcp_ends"},
    {with_sentinels_row, "lcp_ends"},  {0},
};

const Field FIELD_LCP = {.name = "lcp",
                         .shape = FIELD_IS_LIST,
                         .meaning = MEANS_OTHER,
                         .notations = LCP_NOTATIONS,
                         FROM_TABLE(TABLE_LCP)};

static void observe_longest(Answer *answer, const Event *write)
{
    if (write->table == TABLE_LCP)
        answer->values.at[0] = max_int64(answer->values.at[0], write->value);
}

const Field FIELD_LONGEST_REPEAT = {.name = "longest_repeat",
                                    .shape = FIELD_IS_NUMBER,
                                    .wanted = EVENT_BIT(EVENT_WRITE),
                                    .observe = observe_longest};

/* Each suffix brings its prefixes, but for those that the row above has brought. A faulty trace
 * may have any number in a cell. */
static void observe_repeated(Answer *answer, const Event *write)
{
    if (write->table == TABLE_LCP)
        answer->values.at[0] -= max_int64(0, min_int64(write->value, LIMIT_SORTED_SUFFIXES));
}

static void add_all_prefixes(Answer *answer, const Problem *problem)
{
    const int64_t n = problem->text.length;
    answer->values.at[0] += n * (n + 1) / 2;
}

const Field FIELD_DISTINCT_SUBSTRINGS = {.name = "distinct_substrings",
                                         .shape = FIELD_IS_NUMBER,
                                         .wanted = EVENT_BIT(EVENT_WRITE),
                                         .observe = observe_repeated,
                                         .finish = add_all_prefixes};

/* Rows */

/* With two cells, a convention explains an answer only if it gives both. */
static bool moved_by(const Numbers *expected, Numbers *cells, int64_t first, int64_t second)
{
    if (cells->count != 2 || expected->count != 2 || cells->at[0] != expected->at[0] + first ||
        cells->at[1] != expected->at[1] + second)
        return false;
    cells->at[0] = expected->at[0];
    cells->at[1] = expected->at[1];
    return true;
}

static bool closed(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    return moved_by(expected, cells, 0, -1);
}

static bool from_one(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    return moved_by(expected, cells, 1, 1);
}

static bool closed_from_one(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    return moved_by(expected, cells, 1, 0);
}

/* A row for a $ above them adds another one. */
static bool from_one_with_sentinel(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    return !problem->has_sentinel &&
           (moved_by(expected, cells, 2, 2) || moved_by(expected, cells, 2, 1));
}

static bool one_by_one(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    bool is = cells->count > 2;
    for (size_t i = 1; is && i < cells->count; i++)
        is = cells->at[i - 1] != BLANK_CELL && cells->at[i] == cells->at[i - 1] + 1;
    if (is) {
        cells->at[1] = cells->at[cells->count - 1] + 1;
        cells->count = 2;
    }
    return is && expected->count == 2;
}

static const OwnNotation ROW_NOTATIONS[] = {
    {one_by_one, "rows_listed"},
    {closed, "rows_closed", DIAGNOSIS_OTHER_CONVENTION},
    {from_one, "rows_from_one", DIAGNOSIS_ONE_BASED},
    {closed_from_one, "rows_closed_from_one", DIAGNOSIS_ONE_BASED},
    {from_one_with_sentinel, "with_sentinel_from_one", DIAGNOSIS_ONE_BASED},
    {0},
};

const Field FIELD_ROWS = {.name = "rows",
                          .shape = FIELD_IS_LIST,
                          .meaning = MEANS_OTHER,
                          .phase = PHASE_SEARCH,
                          .notations = ROW_NOTATIONS,
                          FROM_TABLE(TABLE_ROWS)};
