/* The terminal draws each form whole: trees, links between tiles, and columns of unequal width. */
#include "support/test.h"

#include "draw/paint.h"
#include "show/show.h"

#include <string.h>

enum { WIDTH = 78 };

typedef void Describe(const void *content, size_t step, Forms *forms);

static void assert_painted(Describe *describe, size_t step, int rows, const char *expected)
{
    Canvas canvas = canvas_create((Size){WIDTH, rows}, &(Voice){0});
    Forms *forms = paint_describe((FormSource){describe, NULL, step}, &canvas.voice, WIDTH);
    Buffer text = {0};
    paint(canvas_area(&canvas), forms);
    canvas_add_text(&text, &canvas);
    if (strcmp(buffer_text(&text), expected) != 0)
        fail_msg("it is painted as\n%s", buffer_text(&text));
    assert_int_equal(canvas.clipped + canvas.overlaps + canvas.shortened, 0);
    buffer_free(&text);
    forms_free(forms);
    canvas_free(&canvas);
}

/* Aho and Corasick's machine for he, she, his and hers, with the states below `built`. */
static void describe_trie(const void *content UNUSED, size_t built, Forms *forms)
{
    static const char *const WORDS[10] = {[2] = "he", [5] = "she", [7] = "his", [9] = "hers"};
    static const Edge EDGES[] = {{0, 1, "h"},
                                 {1, 2, "e"},
                                 {0, 3, "s"},
                                 {3, 4, "h"},
                                 {4, 5, "e"},
                                 {1, 6, "i"},
                                 {6, 7, "s"},
                                 {2, 8, "r"},
                                 {8, 9, "s"},
                                 {4, 1, NULL, EDGE_FAILURE},
                                 {5, 2, NULL, EDGE_FAILURE, .is_lit = true},
                                 {7, 3, NULL, EDGE_FAILURE},
                                 {9, 3, NULL, EDGE_FAILURE},
                                 {5, 2, NULL, EDGE_OUTPUT}};
    Graph *graph = &forms_add_graph(forms, ARRANGE_AS_TREE, "shown.diagram", (Range){0, 10})->graph;
    for (size_t id = 0; id < COUNT_OF(WORDS); id++)
        ARRAY_PUSH(&graph->vertices,
                   (Vertex){(Index)id, forms_format(forms, "%zu", id), WORDS[id],
                            id == 5 ? STYLE_CURRENT : STYLE_PLAIN, WORDS[id] != NULL, id >= built});
    for (size_t i = 0; i < COUNT_OF(EDGES); i++)
        ARRAY_PUSH(&graph->edges, EDGES[i]);
}

TEST(a_trie_has_its_links_under_its_states)
{
    assert_painted(describe_trie, 10, 6,
                   "(0)─┬─h─(1)─┬─e─((2))───r─(8)───s─((9))\n"
                   "    │       │   he                ⇢3 hers\n"
                   "    │       └─i─(6)───s─((7))\n"
                   "    │                   ⇢3 his\n"
                   "    └─s─(3)───h─(4)────e─[[5]]\n"
                   "                ⇢1       [⇢2] ⇒2 she\n");
}

TEST(states_that_are_to_come_keep_their_room)
{
    assert_painted(describe_trie, 5, 6,
                   "(0)─┬─h─(1)───e─((2))\n"
                   "    │           he\n"
                   "    │\n"
                   "    │\n"
                   "    └─s─(3)───h─(4)\n"
                   "                ⇢1\n");
}

/* The suffix tree of banana$, at the vertex `pin`. */
static void describe_suffix_tree(const void *content UNUSED, size_t pin, Forms *forms)
{
    static const char *const LEAVES[11] = {
        [1] = "6", [3] = "5", [5] = "3", [6] = "1", [7] = "0", [9] = "4", [10] = "2"};
    static const Edge EDGES[] = {{0, 1, "$"}, {0, 2, "a"},   {2, 3, "$"},       {2, 4, "na"},
                                 {4, 5, "$"}, {4, 6, "na$"}, {0, 7, "banana$"}, {0, 8, "na"},
                                 {8, 9, "$"}, {8, 10, "na$"}};
    Graph *graph = &forms_add_graph(forms, ARRANGE_AS_TREE, "shown.diagram", (Range){0, 11})->graph;
    extent_pin(&graph->ids, (Index)pin);
    for (size_t id = 0; id < COUNT_OF(LEAVES); id++)
        ARRAY_PUSH(&graph->vertices, (Vertex){(Index)id, LEAVES[id]});
    for (size_t i = 0; i < COUNT_OF(EDGES); i++)
        ARRAY_PUSH(&graph->edges, EDGES[i]);
}

TEST(a_tree_has_a_line_for_each_leaf)
{
    assert_painted(describe_suffix_tree, 0, 7,
                   "○─┬─$─(6)\n"
                   "  ├─a─○─┬─$─(5)\n"
                   "  │     └─na─○─┬─$─(3)\n"
                   "  │            └─na$─(1)\n"
                   "  ├─banana$─(0)\n"
                   "  └─na─○─┬─$─(4)\n"
                   "         └─na$─(2)\n");
}

TEST(a_tall_tree_scrolls_to_its_pin)
{
    assert_painted(
        describe_suffix_tree, 10, 3,
        "  ├─banana$─(0)                                                              ↑\n"
        "  └─na─○─┬─$─(4)\n"
        "         └─na$─(2)\n");
}

static TileRow *add_word(Tiles *tiles, const char *label, const char *word)
{
    Symbols symbols = symbols_from_utf8(word);
    TileRow *row = tiles_add_symbols(tiles, label, 0, STYLE_PLAIN, symbols);
    symbols_free(&symbols);
    return row;
}

/* The first and last columns for banana$, and LF from the first n. */
static void describe_columns(const void *content UNUSED, size_t step UNUSED, Forms *forms)
{
    Tiles *rows =
        &forms_add_tiles(forms, FORM_ROWS, "shown.rows", (Range){0, 7}, (Range){0})->tiles;
    add_word(rows, "F", "$aaabnn");
    tiles_add_row(rows, ROW_SPANS, NULL);
    add_word(rows, "L", "annb$aa");
    ARRAY_PUSH(&rows->links, (Link){.from_row = 2, .from_column = 1, .to_row = 0, .to_column = 5});
}

TEST(a_link_runs_along_the_blank_row_between_its_tiles)
{
    assert_painted(describe_columns, 0, 3,
                   "F     $   a   a   a   b   n   n\n"
                   "          ┌───────────────▲\n"
                   "L     a   n   n   b   $   a   a\n");
}

/* The same two columns upright, with room between them. */
static void describe_upright(const void *content UNUSED, size_t step UNUSED, Forms *forms)
{
    Tiles *grid =
        &forms_add_tiles(forms, FORM_GRID, "shown.rows", (Range){0, 3}, (Range){0, 7})->tiles;
    for (Index i = 0; i < 7; i++) {
        TileRow *row = tiles_add_headed_row(grid, i, value_number(i));
        row_put_symbol(row, 0, STYLE_PLAIN, "$aaabnn"[i]);
        row_put_symbol(row, 2, STYLE_PLAIN, "annb$aa"[i]);
    }
    ARRAY_PUSH(&grid->links, (Link){.from_row = 1, .from_column = 2, .to_row = 5, .to_column = 0});
}

TEST(a_link_runs_down_between_two_columns)
{
    assert_painted(describe_upright, 0, 7,
                   "0     $       a\n"
                   "1     a   ┌── n\n"
                   "2     a   │   n\n"
                   "3     a   │   b\n"
                   "4     b   │   $\n"
                   "5     n ◀─┘   a\n"
                   "6     n       a\n");
}

/* The sorted suffixes of banana$, at the row `pin`. */
static void describe_suffixes(const void *content UNUSED, size_t pin, Forms *forms)
{
    static const char *const SUFFIXES[] = {"$", "a$", "ana$", "anana$", "banana$", "na$", "nana$"};
    Tiles *grid =
        &forms_add_tiles(forms, FORM_GRID, "shown.rows", (Range){0, 7}, (Range){0, 7})->tiles;
    extent_pin(&grid->down, 1);
    extent_pin(&grid->down, (Index)pin);
    for (size_t i = 0; i < COUNT_OF(SUFFIXES); i++)
        add_word(grid, i == 1 ? "lo" : i == pin ? "hi" : NULL, SUFFIXES[i])->index = (Index)i;
}

TEST(a_grid_leaves_out_the_rows_between_pins_that_are_far_apart)
{
    assert_painted(describe_suffixes, 6, 4,
                   "lo  ↑ a   $\n"
                   "…\n"
                   "hi    n   a   n   a   $\n"
                   "\n");
}

/* The edit distances between the prefixes of "at" and "cat": the last cell with the three that it
 * is worked out from, or the way back from it. */
static void describe_distances(const void *content UNUSED, size_t traces_back, Forms *forms)
{
    static const int DISTANCES[3][4] = {{0, 1, 2, 3}, {1, 1, 1, 2}, {2, 2, 2, 1}};
    Tiles *grid =
        &forms_add_tiles(forms, FORM_GRID, "shown.table", (Range){0, 4}, (Range){0, 3})->tiles;
    for (Index i = 0; i < 3; i++) {
        TileRow *row = tiles_add_headed_row(grid, i, value_number(i));
        for (Index j = 0; j < 4; j++)
            row_put_number(row, j, STYLE_PLAIN, DISTANCES[i][j])->use =
                i >= 1 && j >= 2 && !traces_back ? USE_READ : USE_NONE;
    }
    row_use(grid->rows.at[2], 3, USE_WRITTEN);
    const Link way_back[] = {{2, 1, 3, 2}, {1, 0, 2, 1}, {0, 0, 1, 0}};
    for (size_t i = 0; traces_back && i < COUNT_OF(way_back); i++)
        ARRAY_PUSH(&grid->links, way_back[i]);
}

TEST(a_grid_shows_each_cell_that_is_read)
{
    assert_painted(describe_distances, false, 3,
                   "0     0   1   2   3\n"
                   "1     1   1  (1) (2)\n"
                   "2     2   2  (2) [1]\n");
}

TEST(a_link_between_neighbours_is_an_arrow)
{
    assert_painted(describe_distances, true, 3,
                   "0     0  ←1   2   3\n"
                   "1     1   1  ↖1   2\n"
                   "2     2   2   2 ↖[1]\n");
}

static void describe_heart(const void *content UNUSED, size_t step UNUSED, Forms *forms)
{
    Tiles *rows =
        &forms_add_tiles(forms, FORM_ROWS, "shown.rows", (Range){0, 5}, (Range){0})->tiles;
    tiles_add_ruler(rows, NULL, rows->across.all, 1, NOWHERE);
    add_word(rows, "T", "a\u2764\uFE0Fbc");
}

TEST(a_wide_symbol_widens_only_its_own_column)
{
    assert_painted(describe_heart, 0, 2,
                   "      1   2        3   4   5\n"
                   "T     a   ❤   U+FE0F   b   c\n");
}

static Show *search_of(const char *algorithm, const char *pattern, const char *text)
{
    const DeckPlan plan = {DETAIL_STEP, .skips = {[PHASE_PREPROCESS] = true}};
    return show_of_run(timeline_of(algorithm, pattern, text), plan, LANGUAGE_EN);
}

TEST(in_delta_the_symbols_that_are_not_in_the_pattern_share_a_row)
{
    Show *show = search_of("automaton", "ab", "yabxz");
    Canvas canvas = canvas_create((Size){SMALLEST_WIDTH, SMALLEST_HEIGHT}, &(Voice){0});
    Buffer screens = {0};
    for (size_t slide = 0; slide < show_count(show); slide++) {
        show_draw(show, slide, &canvas);
        canvas_add_text(&screens, &canvas);
    }
    assert_contains(buffer_text(&screens), "other y (0)  0   0\n");
    assert_contains(buffer_text(&screens), "other x  0   0  (0)\n");
    assert_lacks(buffer_text(&screens), "  z        0");
    buffer_free(&screens);
    canvas_free(&canvas);
    show_free(show);
}

/* KMP's line 6 asks whether two symbols differ, and line 8 whether they are equal. */
TEST(no_verdict_on_two_symbols_has_the_colour_of_its_opposite)
{
    Show *show = search_of("kmp", "abab", "baababcbaa");
    size_t mismatches = 0;
    Moment moment;
    for (size_t number = 0; number < show_count(show); number++) {
        if (!deck_moment(show_part_at(show, number).deck, number, &moment) ||
            moment.event->type != EVENT_COMPARE || !moment.is_revealed)
            continue;
        Slide *slide = show_slide(show, number, &(Voice){0});
        const Region *working = slide_find(slide, REGION_WORKING);
        assert_int_not_equal(working->rows.at[working->rows.count - 1].note_style,
                             moment.event->holds ? STYLE_MISMATCH : STYLE_MATCH);
        mismatches += !moment.event->holds;
        slide_free(slide);
    }
    require(mismatches > 0);
    show_free(show);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_trie_has_its_links_under_its_states),
        cmocka_unit_test(states_that_are_to_come_keep_their_room),
        cmocka_unit_test(a_tree_has_a_line_for_each_leaf),
        cmocka_unit_test(a_tall_tree_scrolls_to_its_pin),
        cmocka_unit_test(a_link_runs_along_the_blank_row_between_its_tiles),
        cmocka_unit_test(a_link_runs_down_between_two_columns),
        cmocka_unit_test(a_grid_leaves_out_the_rows_between_pins_that_are_far_apart),
        cmocka_unit_test(a_grid_shows_each_cell_that_is_read),
        cmocka_unit_test(a_link_between_neighbours_is_an_arrow),
        cmocka_unit_test(a_wide_symbol_widens_only_its_own_column),
        cmocka_unit_test(in_delta_the_symbols_that_are_not_in_the_pattern_share_a_row),
        cmocka_unit_test(no_verdict_on_two_symbols_has_the_colour_of_its_opposite),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
