/* A teacher's own code, names and counting in a lesson. */
#include "support/test.h"

#include "support/shell.h"

#define HEAD "@matchtrace-lesson 1\n@title Mine\n"
#define EXAMPLE "@example e\n    algorithm: kmp\n    text: abaabab\n    pattern: abab\n"
#define NAMES "@from 0\n@names\n    π: fail\n    q: k\n"
#define PYTHON                                                                                     \
    "@listing kmp.search\n"                                                                        \
    "    4   | k = 0\n"                                                                            \
    "    5   | for i, c in enumerate(t):\n"                                                        \
    "    6   |     while k and p[k] != c:\n"                                                       \
    "    7   |         k = fail[k-1]\n"                                                            \
    "    8 9 |     if p[k] == c: k += 1\n"                                                         \
    "        |     # {T} and **q** stay\n"                                                         \
    "    10  |     if k == len(p):\n"                                                              \
    "    11  |         yield i - k + 1\n"
#define SEARCH "@run Search\n    phase: search\n"
#define SHOW "matchtrace lesson ./mine"

static void check_shows(const char *lesson, const char *part)
{
    write_file("mine", lesson);
    assert_mentions(SHOW, part);
}

static void check_error(const char *lesson, const char *message)
{
    write_file("mine", lesson);
    assert_refuses(SHOW, message);
}

static void check_note(const char *lesson, const char *message)
{
    write_file("mine", lesson);
    assert_mentions(SHOW " 2>&1 >/dev/null", message);
}

/* On "ab", the second turn tests the loop's guard and its symbol, and then matches. */
TEST(the_teachers_lines_are_lit_in_the_order_in_which_they_run)
{
    write_file("mine", HEAD NAMES PYTHON EXAMPLE SEARCH "    text: ab\n    pattern: ab\n");
    assert_prints(SHOW " | awk '$1 == \"▶\" { printf \"%s \", $2 }'", "1 2 3 5 5 7 2 3 3 5 5 7 8 ");
}

TEST(code_is_plain_text)
{
    check_shows(HEAD NAMES PYTHON EXAMPLE SEARCH, "# {T} and **q** stay");
    check_shows(HEAD "@slide A\n@code\n#define T {1}\n\t@Override\n@end\n",
                "1  #define T {1}\n    2      @Override\n");
}

TEST(no_format_keeps_a_name_of_ours)
{
    write_file("mine", HEAD NAMES PYTHON EXAMPLE SEARCH SEARCH
               "    view: borders\n    detail: lecture\n@slide A\n@figure picture\n");
    assert_prints("for format in text html 'html --handout'; do "
                  "matchtrace export $format --lesson ./mine >out; "
                  "grep -q fail out && ! grep -E 'π(\\[|<|\"|  )|[[ ]q [←=]' out; done",
                  "");
}

/* Each letter gets a name of its own, so any that is left is one that was missed. */
TEST(every_algorithm_shows_only_the_new_names)
{
    assert_prints(
        "for run in 'naive' 'rabin-karp' 'rabin-karp multiples' 'rabin-karp rolling' automaton "
        "'automaton diagram' kmp 'kmp history' 'kmp borders' kmp-next 'kmp-next invariants' "
        "'kmp-next structogram' 'kmp-next potential' horspool quick-search boyer-moore z; do "
        "set -- $run; { printf '" HEAD "@names\\n'; "
        "for name in T P π δ φ n m i j q s d h p t z l r g; do echo \"    $name: _$name\"; done; "
        "printf '@run A\\n    algorithm: %s\\n    text: 1121121\\n    pattern: 1121\\n' $1; "
        "echo \"    ${2:+view: $2}\"; } | matchtrace lesson - >out 2>notes && "
        "grep -q _T out || echo \"$run fails\"; "
        "grep -E '(^|[ [(·−+])[TPπδφnmijqsdhptzlrg]([] ),.=[]|$)' out | head -n 1; done",
        "");
}

TEST(a_name_that_is_a_word_is_renamed_only_in_formulas)
{
    check_shows(HEAD "@names\n    next: f\n    a: c\n    s: x\n@slide A\n"
                     "The next one is a symbol{1|s}: δ(q, a), next[j], P's s.\n",
                "The next one is a symbols: δ(q, c), f[j], P's x.");
}

TEST(the_teachers_words_may_use_either_name)
{
    check_shows(HEAD NAMES EXAMPLE "@slide A\nq is k, and π is fail: {fail[3]} {π[3]} ({fail}).\n",
                "k is k, and fail is fail: 2 2 (0, 0, 1, 2).");
}

TEST(the_hungarian_article_suits_the_name)
{
    write_file("mine", HEAD "@names\n    q: i\n    m: hossz\n@slide A\nA q és az m, de q-t.\n");
    assert_mentions(SHOW " --lang hu", "Az i és a hossz, de i-t.");
}

TEST(a_name_for_one_procedure_holds_only_there)
{
    const char *lesson = HEAD "@names kmp.prefix\n    q: i\n" EXAMPLE "@run Both\n";
    check_shows(lesson, "π[i] ← k");
    check_shows(lesson, "q ← π[q]");
}

TEST(notation_holds_from_its_line_on)
{
    check_shows(HEAD EXAMPLE SEARCH NAMES SEARCH, "q ← π[q]");
    check_shows(HEAD EXAMPLE SEARCH NAMES SEARCH, "k ← fail[k−1]");
}

TEST(our_name_gives_way_in_a_listing_of_ours)
{
    check_shows(HEAD NAMES EXAMPLE "@run Both\n", "fail[k] ← k′");
    check_note(HEAD NAMES EXAMPLE "@run Both\n", "mine:6: kmp.prefix has its own 'k'");
}

TEST(the_accepting_states_give_way_to_the_text)
{
    write_file("mine", HEAD "@slide A\nA machine (Q, A, Σ) has A ⊆ Q; φ(T) ∈ A.\n");
    assert_mentions(SHOW " --names A,S", "A machine (Q, F, Σ) has F ⊆ Q; φ(A) ∈ F.");
}

TEST(formulas_count_as_the_file_says)
{
    check_shows(HEAD "@from 0\n" EXAMPLE "@slide A\n<{P[1]}>\n", "<b>");
    check_shows(HEAD "@from 0\n@written-from 1\n" EXAMPLE "@slide A\n<{P[1]}{zero}>\n", "<a1>");
    check_shows(HEAD "@from 0\n" EXAMPLE SEARCH "    from: i = 3\n", "i [3]");
}

TEST(the_flag_moves_rulers_but_no_formula)
{
    write_file("mine", HEAD EXAMPLE "@slide A\n<{P[1]}>\n@figure alignment\n    row: P\n");
    assert_mentions(SHOW " --from 0 | tr -s ' \\n'", "<a>\n 0 1 2 3\n");
    assert_mentions(SHOW " --from 0 2>&1 >/dev/null", "mine:3: pictures and runs count from 0");
}

TEST(a_listing_figure_shows_the_teachers_lines)
{
    write_file("mine", HEAD PYTHON EXAMPLE "@slide A\n@figure listing\n    of: kmp.search\n"
                                           "    lines: 6..7\n    show: 7\n    note: back\n");
    assert_prints(SHOW " | grep 'k ' | tr -s ' '",
                  " 3 while k and p[k] != c:\n ▶ 4 k = fail[k-1] back\n");
}

TEST(a_wide_line_is_shown_whole)
{
    check_shows(HEAD "@listing kmp.search\n    6 | while (matched > 0 && "
                     "pattern.charAt(matched) != text.charAt(index)) {\n" EXAMPLE SEARCH,
                "text.charAt(index)) {\n");
}

TEST(a_mistake_is_reported_with_its_line)
{
    check_error(HEAD "@from 2\n", "mine:3: ");
    check_error(HEAD "@names\n", "mine:3: indented lines");
    check_error(HEAD "@names\n    q: k\n    nexy: f\n", "mine:5: there is no table or variable");
    check_error(HEAD "@names kmp.search\n    j: x\n", "mine:4: there is no table or variable");
    check_error(HEAD "@names\n    q: k + 1\n", "mine:4: 'k + 1' cannot be a name");
    check_error(HEAD "@names\n    q: i\n" EXAMPLE SEARCH,
                "mine:4: in kmp.search, both 'q' and 'i'");
    check_error(HEAD "@listing kmp.serch\n", "mine:3: ");
    check_error(HEAD "@listing kmp.search\n    4 | a\n\n    13 | b\n",
                "mine:6: this listing has the lines 1 to 12");
    check_error(HEAD "@listing kmp.search\n    4 | a\n    b = c || d\n", "mine:5: expected the");
    check_error(HEAD "@listing kmp.search\n    | a\n", "mine:3: no line of this listing");
    check_error(HEAD "@slide A\n@code\nx\n", "mine:4: '@code' has no '@end'");
}

TEST(the_author_hears_of_what_nothing_uses)
{
    check_note(HEAD "@names\n    j: x\n" EXAMPLE SEARCH, "mine:4: no example or run");
    check_note(HEAD "@listing kmp-next.search\n    4 | a\n" EXAMPLE SEARCH, "mine:3: no example");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_teachers_lines_are_lit_in_the_order_in_which_they_run),
        cmocka_unit_test(code_is_plain_text),
        cmocka_unit_test(no_format_keeps_a_name_of_ours),
        cmocka_unit_test(every_algorithm_shows_only_the_new_names),
        cmocka_unit_test(a_name_that_is_a_word_is_renamed_only_in_formulas),
        cmocka_unit_test(the_teachers_words_may_use_either_name),
        cmocka_unit_test(the_hungarian_article_suits_the_name),
        cmocka_unit_test(a_name_for_one_procedure_holds_only_there),
        cmocka_unit_test(notation_holds_from_its_line_on),
        cmocka_unit_test(our_name_gives_way_in_a_listing_of_ours),
        cmocka_unit_test(the_accepting_states_give_way_to_the_text),
        cmocka_unit_test(formulas_count_as_the_file_says),
        cmocka_unit_test(the_flag_moves_rulers_but_no_formula),
        cmocka_unit_test(a_listing_figure_shows_the_teachers_lines),
        cmocka_unit_test(a_wide_line_is_shown_whole),
        cmocka_unit_test(a_mistake_is_reported_with_its_line),
        cmocka_unit_test(the_author_hears_of_what_nothing_uses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
