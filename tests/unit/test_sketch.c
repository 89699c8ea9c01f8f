/* A graph's edges touch their circles, and its labels are clear of every line. */
#include "support/test.h"

#include "export/sketch.h"

#include <math.h>
#include <string.h>

enum { MOST_STATES = 40, SAMPLES = 300 };

static const char *label_of(char symbol)
{
    static const char LABELS[] =
        "a\0b\0c\0d\0e\0f\0g\0h\0i\0j\0k\0l\0m\0n\0o\0p\0q\0r\0s\0t\0u\0v\0w\0x\0y\0z";
    return &LABELS[(size_t)(symbol - 'a') * 2];
}

static bool ends_with(const char *word, size_t length, const char *end, size_t end_length)
{
    return end_length <= length && memcmp(word + length - end_length, end, end_length) == 0;
}

/* The string-matching automaton by its definition, without the edges to 0. */
static Graph automaton_of(const char *pattern)
{
    Graph graph = {ARRANGE_IN_ROW};
    const size_t m = strlen(pattern);
    for (size_t q = 0; q <= m; q++) {
        ARRAY_PUSH(&graph.vertices, (Vertex){(Index)q});
        char read[MOST_STATES];
        memcpy(read, pattern, q);
        for (read[q] = 'a'; read[q] <= 'z'; read[q]++) {
            size_t k = q < m ? q + 1 : m;
            while (!ends_with(read, q + 1, pattern, k))
                k--;
            if (k > 0)
                ARRAY_PUSH(&graph.edges, (Edge){(Index)q, (Index)k, label_of(read[q])});
        }
    }
    return graph;
}

typedef struct {
    const char *start;
    size_t length;
} Prefix;

static size_t find_prefix(const Prefix *prefixes, size_t count, const char *start, size_t length)
{
    size_t i = 0;
    while (i < count &&
           (prefixes[i].length != length || memcmp(prefixes[i].start, start, length) != 0))
        i++;
    return i;
}

/* The trie of words with a space after each, and its failure links but for those to the root. */
static Graph trie_of(const char *words)
{
    Graph graph = {ARRANGE_AS_TREE};
    Prefix prefixes[MOST_STATES] = {{"", 0}};
    size_t count = 1;
    for (; *words != '\0'; words = strchr(words, ' ') + 1)
        for (size_t length = 1; words[length - 1] != ' '; length++) {
            if (find_prefix(prefixes, count, words, length) < count)
                continue;
            const size_t parent = find_prefix(prefixes, count, words, length - 1);
            ARRAY_PUSH(&graph.edges,
                       (Edge){(Index)parent, (Index)count, label_of(words[length - 1])});
            prefixes[count++] = (Prefix){words, length};
        }
    for (size_t i = 0; i < count; i++) {
        ARRAY_PUSH(&graph.vertices, (Vertex){(Index)i});
        size_t link = count;
        for (size_t cut = 1; cut < prefixes[i].length && link == count; cut++)
            link = find_prefix(prefixes, count, prefixes[i].start + cut, prefixes[i].length - cut);
        if (link < count)
            ARRAY_PUSH(&graph.edges, (Edge){(Index)i, (Index)link, .kind = EDGE_FAILURE});
    }
    return graph;
}

/* The suffix tree of mississippi$, with one label that is cut short. */
static Graph tree_of_words(void)
{
    static const Edge EDGES[] = {
        {0, 1, "$"},      {0, 2, "i"},        {2, 3, "$"},         {2, 4, "ppi$"},
        {2, 5, "ssi"},    {5, 6, "ppi$"},     {5, 7, "ssippi$"},   {0, 8, "mississippi…"},
        {0, 9, "p"},      {9, 10, "i$"},      {9, 11, "pi$"},      {0, 12, "s"},
        {12, 13, "i"},    {13, 14, "ppi$"},   {13, 15, "ssippi$"}, {12, 16, "si"},
        {16, 17, "ppi$"}, {16, 18, "ssippi$"}};
    Graph graph = {ARRANGE_AS_TREE};
    ARRAY_PUSH(&graph.vertices, (Vertex){0});
    for (size_t i = 0; i < COUNT_OF(EDGES); i++) {
        ARRAY_PUSH(&graph.vertices, (Vertex){EDGES[i].to});
        ARRAY_PUSH(&graph.edges, EDGES[i]);
    }
    return graph;
}

typedef void CurveCheck(const Sketch *sketch, const Curve *curve, const char *input);

static void check_graph(Graph graph, const char *input, CurveCheck *check)
{
    Sketch sketch = sketch_of(&graph);
    assert_int_equal(sketch.curves.count, graph.edges.count);
    for (size_t i = 0; i < sketch.curves.count; i++)
        check(&sketch, &sketch.curves.at[i], input);
    sketch_free(&sketch);
    free(graph.vertices.at);
    free(graph.edges.at);
}

/* Also each pattern of a and b up to the length 6. */
static void check_each_curve(CurveCheck *check)
{
    static const char *const PATTERNS[] = {"ababaca", "abacabadabacaba", "theraininspain",
                                           "ababbabbabbababbabb", "abcabdabcabe"};
    static const char *const TRIES[] = {"he she his hers ",
                                        "a ab bab bc bca c caa ",
                                        "banana anana nana ana na a ",
                                        "aaaa ",
                                        "potato tattoo theater other ",
                                        "a b c d ab bc cd da "};
    for (size_t i = 0; i < COUNT_OF(PATTERNS); i++)
        check_graph(automaton_of(PATTERNS[i]), PATTERNS[i], check);
    for (size_t i = 0; i < COUNT_OF(TRIES); i++)
        check_graph(trie_of(TRIES[i]), TRIES[i], check);
    check_graph(tree_of_words(), "mississippi$", check);
    for (unsigned bits = 2; bits < 128; bits++) {
        char pattern[8] = {0};
        for (unsigned rest = bits, i = 0; rest > 1; rest /= 2)
            pattern[i++] = "ab"[rest % 2];
        check_graph(automaton_of(pattern), pattern, check);
    }
}

static Point centre_of(const Sketch *sketch, Index id)
{
    return sketch->circles.at[sketch_place_of(sketch, id)].centre;
}

static void check_ends(const Sketch *sketch, const Curve *curve, const char *input)
{
    const double start = point_distance(curve->points[0], centre_of(sketch, curve->edge->from));
    const double tip = point_distance(curve->tip, centre_of(sketch, curve->edge->to));
    if (fabs(start - STATE_RADIUS) > 1 || fabs(tip - STATE_RADIUS) > 1)
        fail_msg("%s: the edge from %d is afloat", input, (int)curve->edge->from);
}

TEST(an_edge_touches_both_of_its_circles)
{
    check_each_curve(check_ends);
}

static void check_way(const Sketch *sketch, const Curve *curve, const char *input)
{
    for (int i = 0; i <= SAMPLES; i++) {
        const Point point = curve_point(curve, (double)i / SAMPLES);
        for (size_t k = 0; k < sketch->circles.count; k++)
            if (point_distance(point, sketch->circles.at[k].centre) < STATE_RADIUS - 1)
                fail_msg("%s: the edge from %d runs through %zu", input, (int)curve->edge->from, k);
    }
}

TEST(an_edge_runs_through_no_circle)
{
    check_each_curve(check_way);
}

static void check_labels(const Sketch *sketch, const Curve *curve, const char *input)
{
    for (int i = 0; i <= SAMPLES; i++) {
        const Point point = curve_point(curve, (double)i / SAMPLES);
        for (const Curve *other = sketch->curves.at;
             other < sketch->curves.at + sketch->curves.count; other++)
            if (other->edge->label != NULL &&
                fabs(point.x - other->label.x) < sketch_text_width(other->edge->label) / 2 &&
                fabs(point.y - other->label.y) < LABEL_HEIGHT / 2.0)
                fail_msg("%s: a line crosses a label from %d", input, (int)other->edge->from);
    }
}

TEST(a_label_is_clear_of_every_line)
{
    check_each_curve(check_labels);
}

static void check_word(const Sketch *sketch, const Curve *curve, const char *input)
{
    const Point child = centre_of(sketch, curve->edge->to);
    const double half = sketch_text_width(curve->edge->label) / 2;
    if (curve->label.y >= child.y || curve->label.y < child.y - LABEL_HEIGHT ||
        curve->label.x - half < centre_of(sketch, curve->edge->from).x + STATE_RADIUS ||
        curve->label.x + half > child.x - STATE_RADIUS)
        fail_msg("%s: %s is not on its edge", input, curve->edge->label);
}

TEST(a_word_stands_on_its_edge_just_before_the_child)
{
    check_graph(tree_of_words(), "mississippi$", check_word);
}

TEST(a_passing_edge_moves_no_other_and_takes_no_more_room)
{
    Graph graph = automaton_of("ababaca");
    Sketch without = sketch_of(&graph);
    ARRAY_PUSH(&graph.edges, (Edge){6, 0, "c", .is_lit = true, .is_passing = true});
    Sketch with = sketch_of(&graph);
    assert_memory_equal(&with.bounds, &without.bounds, sizeof(Bounds));
    for (size_t i = 0; i < without.curves.count; i++)
        assert_memory_equal(with.curves.at[i].points, without.curves.at[i].points,
                            sizeof with.curves.at[i].points);
    sketch_free(&with);
    sketch_free(&without);
    free(graph.vertices.at);
    free(graph.edges.at);
}

TEST(an_output_link_keeps_away_from_the_failure_link_to_the_same_node)
{
    Graph graph = trie_of("he she his hers ");
    const size_t count = graph.edges.count;
    for (size_t i = 0; i < count; i++) {
        const Edge edge = graph.edges.at[i];
        if (edge.kind == EDGE_FAILURE)
            ARRAY_PUSH(&graph.edges, (Edge){edge.from, edge.to, .kind = EDGE_OUTPUT});
    }
    Sketch sketch = sketch_of(&graph);
    const size_t links = graph.edges.count - count;
    assert_int_equal(links, 4);
    for (const Curve *output = sketch.curves.at + count; output < sketch.curves.at + count + links;
         output++)
        assert_true(point_distance(curve_point(output, 0.5), curve_point(output - links, 0.5)) >
                    ARROW_LENGTH);
    sketch_free(&sketch);
    free(graph.vertices.at);
    free(graph.edges.at);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_edge_touches_both_of_its_circles),
        cmocka_unit_test(an_edge_runs_through_no_circle),
        cmocka_unit_test(a_label_is_clear_of_every_line),
        cmocka_unit_test(a_word_stands_on_its_edge_just_before_the_child),
        cmocka_unit_test(a_passing_edge_moves_no_other_and_takes_no_more_room),
        cmocka_unit_test(an_output_link_keeps_away_from_the_failure_link_to_the_same_node),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
