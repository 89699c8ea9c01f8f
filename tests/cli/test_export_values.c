/* The exports say what the run does, not only in a form that their readers take. */
#include "support/shell.h"

#include "algorithms/registry.h"

#include <string.h>

/* For ab: a always leads to 1, and b leads on only from 1. */
TEST(the_edges_of_the_graph_are_the_transitions)
{
    assert_prints("matchtrace export dot automaton -p ab -t ab | grep -o '[0-9] -> .*label=\".\"'",
                  "0 -> 1 [label=\"a\"\n1 -> 1 [label=\"a\"\n1 -> 2 [label=\"b\"\n"
                  "2 -> 1 [label=\"a\"\n");
}

/* 48 = 3·13 + 9, 83 = 6·13 + 5 and 39 = 3·13. */
TEST(each_window_stands_beside_its_shift_and_its_hash)
{
    assert_prints("matchtrace export markdown rabin-karp -p 39 -t 4839 | "
                  "grep -o '^| [0-9] | `..` | [0-9]'",
                  "| 0 | `48` | 9\n| 1 | `83` | 5\n| 2 | `39` | 0\n");
}

TEST(moodles_gaps_are_numbered_as_their_table_counts)
{
    assert_prints("matchtrace export moodle kmp -p aba --ask pi,mp_next | grep -o '<th>[^<]*' | "
                  "tr -dc 0-9",
                  "1230123");
}

/* State 12 stands in a table of its own. In aaaaaaaaaaab, a leads on to 11 and stays there, and
 * after the match to 1; b leads on only from 11. */
TEST(a_wide_table_keeps_each_gap_in_its_row)
{
    assert_prints("matchtrace export moodle automaton -p aaaaaaaaaaab --ask delta | "
                  "grep -o 'NUMERICAL:=[0-9]*' | cut -d= -f2 | xargs",
                  "1 2 3 4 5 6 7 8 9 10 11 11 0 0 0 0 0 0 0 0 0 0 0 12 1 0\n");
}

/* Its answer may be a number, bits or a word. */
static bool gap_takes(const char *gap, long guess)
{
    const char *answer = strstr(gap, ":=") + strlen(":=");
    char *end = NULL;
    return strtol(answer, &end, 10) == guess && end > answer;
}

/* The most that any question of the bank pays for that number in every gap, in per cent. */
static long most_paid_for(const char *bank, long guess)
{
    long most = 0;
    long paid = 0;
    long all = 0;
    for (const char *at = bank; *at != '\0'; at++) {
        char *rest = NULL;
        const long weight = *at == '{' ? strtol(at + 1, &rest, 10) : 0;
        all += weight;
        paid += weight > 0 && gap_takes(rest, guess) ? weight : 0;
        if (all > 0 && strncmp(at, "</question>", strlen("</question>")) == 0) {
            most = 100 * paid / all > most ? 100 * paid / all : most;
            paid = all = 0;
        }
    }
    return most;
}

TEST(zeros_in_every_gap_earn_a_tenth_at_most)
{
    for (size_t i = 0; i < algorithm_count(); i++) {
        Outcome bank =
            shell("matchtrace export moodle %s --seed 1 --count 30", algorithm_at(i)->name);
        assert_contains(bank.out, ":=");
        assert_in_range(most_paid_for(bank.out, 0), 0, 10);
        outcome_free(&bank);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_edges_of_the_graph_are_the_transitions),
        cmocka_unit_test(each_window_stands_beside_its_shift_and_its_hash),
        cmocka_unit_test(moodles_gaps_are_numbered_as_their_table_counts),
        cmocka_unit_test(a_wide_table_keeps_each_gap_in_its_row),
        cmocka_unit_test(zeros_in_every_gap_earn_a_tenth_at_most),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
