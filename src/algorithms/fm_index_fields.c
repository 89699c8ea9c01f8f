#include "algorithms/fm_index_fields.h"

#include "trace/fields.h"

#include <utf8proc.h>

enum { LAST_CODE_POINT = 0x10FFFF };

Layout layout_of_word(const Problem *problem)
{
    return (Layout){{problem->text.length}, .cell = CELL_SYMBOL, .low = 1, .high = LAST_CODE_POINT};
}

Layout layout_of_first_rows(const Problem *problem)
{
    const Alphabet *keys = &problem->alphabet;
    return (Layout){{alphabet_size(keys), .keys = keys}, .high = problem->text.length};
}

Layout layout_of_range_ends(const Problem *problem)
{
    return (Layout){{problem->pattern.length}, .high = problem->text.length};
}

/* Words */

static bool is_in_alphabet(const Problem *problem, Symbol symbol)
{
    return alphabet_rank(&problem->alphabet, symbol) != NO_RANK;
}

/* A symbol that the text lacks stands for its other case, or if it is no letter, for the $. */
static bool in_other_symbols(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)expected;
    for (size_t i = 0; i < cells->count; i++) {
        const Symbol symbol = cell_is_symbol(cells->at[i]) ? (Symbol)cells->at[i] : SENTINEL;
        const Symbol lower = utf8proc_tolower(symbol);
        const Symbol other = lower != symbol ? lower : utf8proc_toupper(symbol);
        if (!is_in_alphabet(problem, symbol) && symbol != '?' && symbol != '_')
            cells->at[i] = other == symbol                  ? SENTINEL
                           : is_in_alphabet(problem, other) ? other
                                                            : symbol;
    }
    return true;
}

/* a₀ b₀ b₁, as the slides have them, or a1 b1 b2. */
static bool with_ranks(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    const size_t before = cells->count;
    cells->count = 0;
    for (size_t i = 0; i < before; i++) {
        const int64_t cell = cells->at[i];
        const bool is_digit = (cell >= '0' && cell <= '9') || (cell >= U'₀' && cell <= U'₉');
        if (!is_digit || is_in_alphabet(problem, (Symbol)cell))
            cells->at[cells->count++] = cell;
    }
    return 2 * (before - cells->count) >= cells->count &&
           in_other_symbols(problem, expected, cells);
}

static const OwnNotation BWT_NOTATIONS[] = {
    {in_other_symbols, "other_symbols"},
    {with_ranks, "with_ranks"},
    {0},
};

const Field FIELD_BWT = {.name = "bwt",
                         .shape = FIELD_IS_LIST,
                         .meaning = MEANS_OTHER,
                         .notations = BWT_NOTATIONS,
                         FROM_TABLE(TABLE_LAST)};

/* Rows */

static bool from_one(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    (void)expected;
    return cells_add_to_each(cells, -1, 0);
}

/* Some books keep the $ out of the count, and add its row in the search instead. */
static bool sentinel_not_counted(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    (void)expected;
    if (cells->count == 0 || !cells_add_to_each(cells, 1, 0))
        return false;
    cells->at[0] = 0;
    return true;
}

static bool without_sentinels_line(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    (void)expected;
    /* In a plain list, the line that is lacking seems to be the last. */
    if (cells->count > 2 && cells->at[0] != BLANK_CELL &&
        cells->at[cells->count - 1] == BLANK_CELL && cells->at[cells->count - 2] != BLANK_CELL) {
        cells->count--;
        cells_insert(cells, 0, BLANK_CELL);
    }
    const bool is = cells->count > 1 && cells->at[0] == BLANK_CELL;
    if (is)
        cells->at[0] = 0;
    return is;
}

/* Many courses list only the symbols that the text has. One that it lacks starts where the next
 * does, or at the end. */
static bool without_absent_symbols(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    if (cells->count != expected->count)
        return false;
    for (size_t i = 1; i < cells->count; i++) {
        const int64_t next = i + 1 < cells->count ? expected->at[i + 1] : problem->text.length;
        if (cells->at[i] == BLANK_CELL && expected->at[i] != next)
            return false;
        cells->at[i] = cells->at[i] == BLANK_CELL ? expected->at[i] : cells->at[i];
    }
    without_sentinels_line(problem, expected, cells);
    return true;
}

static const OwnNotation FIRST_ROW_NOTATIONS[] = {
    {without_sentinels_line, "no_line_for_sentinel"},
    {without_absent_symbols, "no_absent_symbols"},
    {from_one, "counted_from_one", DIAGNOSIS_ONE_BASED},
    {sentinel_not_counted, "sentinel_not_counted", DIAGNOSIS_OTHER_CONVENTION},
    {0},
};

const Field FIELD_FIRST_ROW = {.name = "first_row",
                               .shape = FIELD_IS_BY_SYMBOL,
                               .meaning = MEANS_OTHER,
                               .notations = FIRST_ROW_NOTATIONS,
                               FROM_TABLE(TABLE_FIRST_ROW)};

static const OwnNotation LF_NOTATIONS[] = {
    {from_one, "counted_from_one", DIAGNOSIS_ONE_BASED},
    {0},
};

const Field FIELD_LF = {.name = "lf",
                        .shape = FIELD_IS_LIST,
                        .meaning = MEANS_OTHER,
                        .notations = LF_NOTATIONS,
                        FROM_TABLE(TABLE_LF)};

/* The ends of the ranges */

/* Takes off a first cell that is for the range of all rows, before any symbol is read. */
static bool after_start(const Numbers *expected, Numbers *cells, int64_t start)
{
    const bool is = cells->count == expected->count + 1 && cells->at[0] == start;
    if (is)
        cells_remove(cells, 0);
    return is;
}

static bool lows_with_start(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    return after_start(expected, cells, 0);
}

static bool highs_with_start(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    return after_start(expected, cells, problem->text.length);
}

static bool closed(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    (void)expected;
    return cells_add_to_each(cells, 1, 0);
}

/* Each under its symbol of P, as the slides have them. The lists are so short that a wrong one
 * would often gain by being turned round, so it has to be all right. */
static bool under_pattern(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    cells_reverse(cells);
    bool is = cells->count == expected->count;
    for (size_t i = 0; is && i < cells->count; i++)
        is = cells->at[i] == expected->at[i];
    return is;
}

static const OwnNotation LOW_NOTATIONS[] = {
    {lows_with_start, "range_of_all"},
    {under_pattern, "under_pattern"},
    {from_one, "counted_from_one", DIAGNOSIS_ONE_BASED},
    {0},
};

/* A closed range that counts from 1 ends at the same number as ours. */
static const OwnNotation HIGH_NOTATIONS[] = {
    {highs_with_start, "range_of_all"},
    {under_pattern, "under_pattern"},
    {closed, "rows_closed", DIAGNOSIS_OTHER_CONVENTION},
    {from_one, "counted_from_one", DIAGNOSIS_ONE_BASED},
    {0},
};

const Field FIELD_LOWS = {.name = "lows",
                          .shape = FIELD_IS_LIST,
                          .meaning = MEANS_OTHER,
                          .phase = PHASE_SEARCH,
                          .notations = LOW_NOTATIONS,
                          FROM_TABLE(TABLE_LOWS)};

const Field FIELD_HIGHS = {.name = "highs",
                           .shape = FIELD_IS_LIST,
                           .meaning = MEANS_OTHER,
                           .phase = PHASE_SEARCH,
                           .notations = HIGH_NOTATIONS,
                           FROM_TABLE(TABLE_HIGHS)};

/* The text */

/* The $ is left out, or comes first, as it does in row 0. */
static bool sentinel_elsewhere(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    in_other_symbols(problem, expected, cells);
    if (cells->count == expected->count && cells->count > 0 && cells->at[0] == SENTINEL)
        cells_remove(cells, 0);
    for (size_t i = 0; i < cells->count; i++)
        if (cells->at[i] == SENTINEL)
            return false;
    cells_insert(cells, cells->count, SENTINEL);
    return cells->count == expected->count;
}

static const OwnNotation ORIGINAL_NOTATIONS[] = {
    {in_other_symbols, "other_symbols"},
    {sentinel_elsewhere, "sentinel_elsewhere"},
    {0},
};

const Field FIELD_ORIGINAL = {.name = "original",
                              .shape = FIELD_IS_LIST,
                              .meaning = MEANS_OTHER,
                              .only_with = OPTION_BIT(OPTION_FROM_BWT),
                              .notations = ORIGINAL_NOTATIONS,
                              FROM_TABLE(TABLE_ORIGINAL)};
