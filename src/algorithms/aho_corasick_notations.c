#include "algorithms/aho_corasick_notations.h"

#include "trace/answers.h"

/* Lists with a cell for each node */

static bool without_root(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    const bool is = cells->count + 1 == expected->count;
    if (is)
        cells_insert(cells, 0, ROOT);
    return is;
}

/* With or without a cell for the root. */
static bool minus_for_root(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    bool is = false;
    for (size_t i = 0; i < cells->count; i++)
        if (cells->at[i] == -1) {
            cells->at[i] = ROOT;
            is = true;
        }
    without_root(problem, expected, cells);
    return is;
}

/* 1 → 0, 2 → 0, … in any order. Whoever lists no link to the root has left those out on purpose.
 * A plain list that is unfinished starts with 0, so pairs that do so have to cover all nodes. */
static bool beside_nodes(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    Numbers links = {0};
    while (links.count < expected->count)
        ARRAY_PUSH(&links, BLANK_CELL);
    bool is = cells->count > 0 && cells->count % 2 == 0 &&
              (cells->at[0] != ROOT || (cells->count == 2 * links.count && links.count > 2));
    bool lists_root = false;
    for (size_t i = 0; is && i < cells->count; i += 2) {
        const int64_t node = cells->at[i];
        const int64_t link = cells->at[i + 1];
        is = node >= 0 && node < (int64_t)links.count && links.at[node] == BLANK_CELL &&
             (link != node || node == ROOT);
        if (is)
            links.at[node] = link;
        lists_root = lists_root || link <= ROOT;
    }
    for (size_t node = 0; node < links.count; node++)
        if (links.at[node] == BLANK_CELL && (node == ROOT || !lists_root))
            links.at[node] = ROOT;
    free(cells->at);
    *cells = links;
    minus_for_root(problem, expected, cells);
    return is;
}

static bool without_links(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    bool is = cells->count == 0;
    for (size_t node = 0; is && node < expected->count; node++) {
        is = expected->at[node] == ROOT;
        ARRAY_PUSH(cells, ROOT);
    }
    return is;
}

/* Where the root is 1, a link that there is not is 0, or 1 too. */
static bool from_one(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    for (size_t i = 0; i < cells->count; i++)
        cells->at[i] -= cells->at[i] > 0;
    without_root(problem, expected, cells);
    return true;
}

static void renumber(const Numbers *levels, Numbers *cells)
{
    for (size_t i = 0; i < cells->count; i++)
        if (cells->at[i] >= 0 && cells->at[i] < (int64_t)levels->count)
            cells->at[i] = levels->at[cells->at[i]];
}

/* Books go along a level in different orders. Takes the first in which most cells are right. */
static bool by_level(const Problem *problem, const Numbers *expected, Numbers *cells,
                     bool is_by_node)
{
    Numbers best = {0};
    size_t most_right = 0;
    for (LevelOrder order = 0; order < ALONG_COUNT; order++) {
        Numbers levels = trie_levels(&problem->trie, order);
        Numbers ours = {0};
        for (size_t i = 0; i < cells->count; i++)
            ARRAY_PUSH(&ours, cells->at[i]);
        for (size_t i = 0; is_by_node && i < cells->count; i++)
            ours.at[levels.at[i]] = cells->at[i];
        renumber(&levels, &ours);
        size_t right = 0;
        for (size_t i = 0; i < ours.count && i < expected->count; i++)
            right += ours.at[i] == expected->at[i];
        free(right > most_right ? best.at : ours.at);
        best = right > most_right ? ours : best;
        most_right = right > most_right ? right : most_right;
        free(levels.at);
    }
    if (most_right > 0) {
        free(cells->at);
        *cells = best;
    }
    return most_right > 0;
}

static bool nodes_by_level(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    minus_for_root(problem, expected, cells);
    return cells->count == problem->trie.count && by_level(problem, expected, cells, true);
}

const OwnNotation NOTATIONS_BY_NODE[] = {
    {without_root, "no_root"},
    {minus_for_root, "minus_for_root"},
    {beside_nodes, "beside_nodes"},
    {without_links, "no_links"},
    {from_one, "nodes_from_one", DIAGNOSIS_ONE_BASED},
    {nodes_by_level, "nodes_by_level", DIAGNOSIS_OTHER_CONVENTION},
    {0},
};

/* The states */

static bool with_start(const Numbers *expected, Numbers *cells, int64_t root)
{
    const bool is = cells->count == expected->count + 1 && cells->at[0] == root;
    if (is)
        cells_remove(cells, 0);
    return is;
}

static bool from_root(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    return with_start(expected, cells, ROOT);
}

static bool states_from_one(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)problem;
    with_start(expected, cells, 1);
    return cells_add_to_each(cells, -1, 0);
}

static bool states_by_level(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    with_start(expected, cells, ROOT);
    return by_level(problem, expected, cells, false);
}

const OwnNotation NOTATIONS_OF_STATES[] = {
    {from_root, "leading_zero"},
    {states_from_one, "nodes_from_one", DIAGNOSIS_ONE_BASED},
    {states_by_level, "nodes_by_level", DIAGNOSIS_OTHER_CONVENTION},
    {0},
};

/* The matches */

static bool move_to_starts(const Problem *problem, Numbers *cells, Index origin)
{
    for (size_t i = 0; i < cells->count; i++)
        cells->at[i] -= problem->patterns.at[member_pattern(cells->at[i])].length - 1 + origin;
    return true;
}

static bool ends_from_zero(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)expected;
    return move_to_starts(problem, cells, 0);
}

static bool ends_from_one(const Problem *problem, const Numbers *expected, Numbers *cells)
{
    (void)expected;
    return move_to_starts(problem, cells, 1);
}

const OwnNotation NOTATIONS_OF_MATCHES[] = {
    {ends_from_zero, "match_ends", DIAGNOSIS_OTHER_CONVENTION},
    {ends_from_one, "match_ends", DIAGNOSIS_OTHER_CONVENTION},
    {0},
};
