#include "algorithms/edit_distance_fields.h"

#include "base/integers.h"
#include "trace/fields.h"

#include <string.h>

Layout layout_of_distances(const Problem *problem)
{
    const Index longest = problem_option(problem, GLOBAL) ? problem->text.length : 0;
    return (Layout){axis_of_prefixes(problem->text, "T"), axis_of_prefixes(problem->pattern, "P"),
                    .has_rows = true, .high = max_int64(problem->pattern.length, longest)};
}

static Layout layout_of_last_row(const Problem *problem)
{
    return (Layout){axis_of_prefixes(problem->text, "T"),
                    .high = layout_of_distances(problem).high};
}

/* Its length would give the distance away. */
static Layout layout_of_transcript(const Problem *problem)
{
    (void)problem;
    return (Layout){.cell = CELL_SYMBOL};
}

static void keep_latest_row(Answer *answer, const Event *write)
{
    if (write->table != DISTANCES)
        return;
    answer->values.count = write->index == 0 ? 0 : answer->values.count;
    ARRAY_PUSH(&answer->values, write->value);
}

static void keep_end(Answer *answer, const Event *assignment)
{
    if (assignment->variable == 'e')
        ARRAY_PUSH(&answer->values, assignment->value);
}

static void keep_edit(Answer *answer, const Event *write)
{
    if (write->table == EDITS)
        ARRAY_PUSH(&answer->values, write->value);
}

static void turn_round(Answer *answer, const Problem *problem)
{
    (void)problem;
    cells_reverse(&answer->values);
}

static size_t count_edits(const Numbers *transcript)
{
    size_t count = 0;
    for (size_t k = 0; k < transcript->count; k++)
        count += transcript->at[k] != 'M';
    return count;
}

/* Whether the transcript spells out all of P against T from index j on. */
static bool fits_from(const Problem *problem, const Numbers *transcript, Index j)
{
    const Symbols T = problem->text;
    const Symbols P = problem->pattern;
    Index i = 0;
    for (size_t k = 0; k < transcript->count; k++) {
        const int64_t letter = transcript->at[k];
        const bool is_pair = letter == 'M' || letter == 'R';
        i += is_pair || letter == 'I';
        j += is_pair || letter == 'D';
        if (i > P.length || j > T.length ||
            (is_pair ? (P.at[i - 1] == T.at[j - 1]) != (letter == 'M')
                     : letter != 'I' && letter != 'D'))
            return false;
    }
    return i == P.length && (j == T.length || !problem_option(problem, GLOBAL));
}

static bool is_as_good(const Problem *problem, const Numbers *given, const Numbers *right)
{
    const Index last_start = problem_option(problem, GLOBAL) ? 0 : problem->text.length;
    for (Index start = 0; count_edits(given) == count_edits(right) && start <= last_start; start++)
        if (fits_from(problem, given, start))
            return true;
    return false;
}

/* Replaces each of the letters `from` by the one in its place in `to`. False if there is none. */
static bool respell(Numbers *cells, const char *from, const char *to)
{
    bool is_changed = false;
    for (size_t k = 0; k < cells->count; k++) {
        const int64_t cell = cells->at[k];
        const char *letter = cell > 0 && cell <= '~' ? strchr(from, (int)cell) : NULL;
        cells->at[k] = letter != NULL ? to[letter - from] : cell;
        is_changed |= letter != NULL;
    }
    return is_changed;
}

/* 3M is MMM. */
static bool spell_runs_out(Numbers *cells, size_t longest)
{
    Numbers letters = {0};
    size_t count = 0;
    for (size_t k = 0; k < cells->count && letters.count + count <= longest; k++) {
        if (cells->at[k] >= '0' && cells->at[k] <= '9') {
            count = 10 * count + (size_t)(cells->at[k] - '0');
            continue;
        }
        for (count += count == 0; count > 0; count--)
            ARRAY_PUSH(&letters, cells->at[k]);
    }
    free(cells->at);
    *cells = letters;
    return count == 0 && letters.count <= longest;
}

/* S stands for a substitution, and a CIGAR string has =, X and counts. */
static bool in_other_letters(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)expected;
    respell(cells, "mridsSxX=", "MRIDRRRRM");
    return spell_runs_out(cells, (size_t)(problem->pattern.length + problem->text.length));
}

/* No best alignment with a piece of T starts or ends with a deletion. */
static void trim_deletions(Numbers *cells)
{
    for (int end = 0; end < 2; end++) {
        while (cells->count > 0 && cells->at[cells->count - 1] == 'D')
            cells->count--;
        cells_reverse(cells);
    }
}

static bool with_rest_of_text(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    const bool is = !problem_option(problem, GLOBAL) && in_other_letters(problem, expected, cells);
    Index used = 0;
    for (size_t k = 0; k < cells->count; k++)
        used += cells->at[k] != 'I';
    trim_deletions(cells);
    return is && used == problem->text.length;
}

static bool from_the_other_word(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    return in_other_letters(problem, expected, cells) && respell(cells, "ID", "DI");
}

static bool is_gap(int64_t cell)
{
    return cell == '-' || cell == '_' || cell == U'−' || cell == U'–';
}

/* Whether the row, without its gaps, spells `word` from `start` on: to its end, if `is_whole`. */
static bool spells(const int64_t *row, size_t width, Symbols word, Index start, bool is_whole)
{
    for (size_t k = 0; k < width; k++)
        if (!is_gap(row[k]) && (start == word.length || row[k] != word.at[start++]))
            return false;
    return !is_whole || start == word.length;
}

static bool are_aligned(const Problem *problem, const int64_t *p, const int64_t *t, size_t width)
{
    const bool is_global = problem_option(problem, GLOBAL);
    const Index last_start = is_global ? 0 : problem->text.length;
    if (!spells(p, width, problem->pattern, 0, true))
        return false;
    for (Index start = 0; start <= last_start; start++)
        if (spells(t, width, problem->text, start, is_global))
            return true;
    return false;
}

/* The two words with their gaps, in either order and with one mark or none between them:
 * match / ma-ch. */
static bool as_two_rows(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)expected;
    const size_t width = cells->count / 2;
    if (width == 0)
        return false;
    const int64_t *first = cells->at;
    const int64_t *second = cells->at + cells->count - width;
    const bool is_pattern_first = are_aligned(problem, first, second, width);
    const int64_t *p = is_pattern_first ? first : second;
    const int64_t *t = is_pattern_first ? second : first;
    if (!are_aligned(problem, p, t, width))
        return false;
    for (size_t k = 0; k < width; k++)
        cells->at[k] = is_gap(p[k]) ? 'D' : is_gap(t[k]) ? 'I' : p[k] == t[k] ? 'M' : 'R';
    cells->count = width;
    if (!problem_option(problem, GLOBAL))
        trim_deletions(cells);
    return true;
}

static bool without_column_zero(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    if (cells->count + 1 != expected->count)
        return false;
    cells_insert(cells, 0, problem->pattern.length);
    return true;
}

static bool as_last_indices(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    (void)expected;
    return cells_add_to_each(cells, 1, 1);
}

/* The cells fill the table from row `top` and column `left` on, row by row or else by columns. */
static bool fill_from(const Problem *problem, const Numbers *expected, Numbers *cells, size_t top,
                      size_t left, bool is_transposed)
{
    const size_t width = (size_t)problem->text.length + 1;
    const size_t rows = (size_t)problem->pattern.length + 1 - top;
    const size_t columns = width - left;
    if (cells->count != rows * columns || expected->count != (rows + top) * width)
        return false;
    Numbers table = {0};
    for (size_t k = 0; k < expected->count; k++)
        ARRAY_PUSH(&table, expected->at[k]);
    bool is_whole = true;
    for (size_t k = 0; k < cells->count; k++) {
        const size_t i = top + (is_transposed ? k % rows : k / columns);
        const size_t j = left + (is_transposed ? k / rows : k % columns);
        table.at[i * width + j] = cells->at[k];
        is_whole = is_whole && cells->at[k] != BLANK_CELL;
    }
    free(cells->at);
    *cells = table;
    return is_whole;
}

static bool without_top_row(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    return fill_from(problem, expected, cells, 1, 0, false);
}

static bool without_left_column(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    return fill_from(problem, expected, cells, 0, 1, false);
}

static bool without_edges(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    return fill_from(problem, expected, cells, 1, 1, false);
}

static bool transposed(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    const size_t edge = cells->count < expected->count;
    return fill_from(problem, expected, cells, edge, edge, true);
}

static const OwnNotation TABLE_NOTATIONS[] = {
    {without_top_row, "no_edge"},
    {without_left_column, "no_edge"},
    {without_edges, "no_edge"},
    {transposed, "transposed"},
    {0},
};

const Field FIELD_DISTANCES = {.name = "distances",
                               .shape = FIELD_IS_ROWS,
                               .meaning = MEANS_OTHER,
                               .phase = PHASE_SEARCH,
                               .notations = TABLE_NOTATIONS,
                               FROM_TABLE(DISTANCES)};

const Field FIELD_LAST_ROW = {
    .name = "last_row",
    .shape = FIELD_IS_LIST,
    .meaning = MEANS_OTHER,
    .phase = PHASE_SEARCH,
    .layout = layout_of_last_row,
    .notations = (const OwnNotation[]){{without_column_zero, "no_column_zero"}, {0}},
    .wanted = EVENT_BIT(EVENT_WRITE),
    .observe = keep_latest_row,
};

const Field FIELD_DISTANCE = {
    .name = "distance", .meaning = MEANS_OTHER, .phase = PHASE_SEARCH, FROM_VARIABLE('d')};

const Field FIELD_ENDS = {
    .name = "ends",
    .shape = FIELD_IS_SET,
    .meaning = MEANS_OTHER,
    .phase = PHASE_SEARCH,
    .not_with = OPTION_BIT(GLOBAL),
    .notations =
        (const OwnNotation[]){{as_last_indices, "ends_from_zero", DIAGNOSIS_ZERO_BASED}, {0}},
    .wanted = EVENT_BIT(EVENT_ASSIGN),
    .observe = keep_end,
};

static const OwnNotation TRANSCRIPT_NOTATIONS[] = {
    {in_other_letters, "edit_letters"},
    {with_rest_of_text, "rest_deleted"},
    {as_two_rows, "two_rows"},
    {from_the_other_word, "edits_swapped", DIAGNOSIS_OTHER_CONVENTION},
    {0},
};

const Field FIELD_TRANSCRIPT = {
    .name = "transcript",
    .shape = FIELD_IS_LIST,
    .meaning = MEANS_OTHER,
    .phase = PHASE_SEARCH,
    .layout = layout_of_transcript,
    .notations = TRANSCRIPT_NOTATIONS,
    .accepts = is_as_good,
    .wanted = EVENT_BIT(EVENT_WRITE),
    .observe = keep_edit,
    .finish = turn_round,
};
