/* Saved traces: the samples, replay, and files that are broken. */
#include "support/test.h"

#include "support/inputs.h"
#include "support/shell.h"

#define KMP "matchtrace trace kmp -p abab -t baababcbaa"

TEST(the_samples_are_what_the_program_writes)
{
    assert_succeeds("sh \"$ROOT/src/tools/samples.sh\" matchtrace . && test -s kmp.json && "
                    "diff -r . \"$ROOT/traces\" -x '.*'");
}

TEST(a_replay_shows_the_slides_of_the_live_run_even_after_jq)
{
    assert_succeeds("for name in $ALGORITHMS; do pattern=abab; " FIT_PATTERN
                    "matchtrace play $name -p \"$pattern\" -t baababcbaa --detail fine >live && "
                    "matchtrace trace $name -p \"$pattern\" -t baababcbaa | jq -S . | "
                    "matchtrace replay - --detail fine | cmp - live || exit 1; done");
}

TEST(a_trace_without_a_pattern_has_no_search_to_earn_marks_for)
{
    assert_prints("matchtrace trace suffix-array -t banana | jq '.events = []' >empty.json; "
                  "matchtrace check empty.json 2>&1; echo $?",
                  "matchtrace: empty.json: this trace has no pattern, so there is no search to "
                  "grade.\n2\n");
}

TEST(a_replay_shows_what_the_file_says)
{
    assert_mentions(KMP " | jq '(.events[] | select(.type == \"match\")).shift = 0' | matchtrace "
                        "replay - | tail -n 24",
                    "shifts      0\n");
}

TEST(a_broken_trace_gets_an_error_that_names_the_event)
{
    assert_refuses(KMP " | head -n 9 | matchtrace replay -", "event 7");
    assert_refuses(KMP " | jq '.events[4].type = \"compar\"' | matchtrace replay -", "event 5");
    assert_refuses(KMP " | jq '.events[5].i = \"1\"' | matchtrace replay -", "event 6");
    assert_refuses(KMP " | jq '.events[5].j = 4' >far.json; matchtrace export text far.json",
                   "event 6");
    assert_refuses(KMP " | jq '.events[5].i = 1.5' | matchtrace replay -", "event 6");
    assert_refuses(KMP " | jq -S '.version = 3 | .events[0].type = \"new\"' | matchtrace replay -",
                   "version 3");
    assert_refuses(KMP " | sed 's/\"abab\"/\"ab\\\\u0000ab\"/' | matchtrace replay -", "\\u0000");
    assert_refuses("(" KMP "; echo x) | matchtrace replay -", "follows the end");
}

TEST(a_trace_is_replayed_up_to_an_index_out_of_range)
{
    Outcome replay = shell(KMP " | jq '.events[5].j = 4' | matchtrace replay - --event 6");
    assert_int_equal(replay.status, 0);
    assert_mentions(KMP " | jq '.events[5].j = 4' | matchtrace replay - | tail -n 24",
                    "The trace stops here. Event 6: ");
    assert_contains(replay.out, "slide 6 of 7");
    assert_contains(replay.err, "event 6: \"j\" is 4, but must be from 0 to 3");
    outcome_free(&replay);
}

TEST(unknown_keys_are_ignored)
{
    assert_succeeds(
        "matchtrace play kmp >live; " KMP
        " | jq '.x = [{}] | .events[].note = {a: [1]}' | matchtrace replay - | cmp - live");
}

TEST(replay_opens_at_an_event)
{
    assert_mentions(KMP " | matchtrace replay - --event 6 | head -n 1", "slide 7 of 85");
    assert_refuses(KMP " | matchtrace replay - --event 84", "from 1 to 83");
}

TEST(the_example_program_for_students_gets_full_marks)
{
    assert_mentions("cc -o mine \"$ROOT/docs/examples/student_kmp.c\" && ./mine abab "
                    "baababcbaababab >mine.json && "
                    "matchtrace check mine.json",
                    "correct, 1/1");
}

#define CORE                                                                                       \
    "jq '.events |= map(select(.phase == \"search\" and (.type | IN(\"compare\", \"fallback\", "   \
    "\"match\"))))"

TEST(a_wrong_trace_is_shown_from_its_first_wrong_event)
{
    Outcome report =
        shell(KMP " | " CORE " | .events[3].to = 1' >wrong.json; matchtrace check wrong.json");
    assert_int_equal(report.status, 1);
    assert_contains(report.out, "Event 4 is the first that differs");
    assert_contains(report.out, "matchtrace replay wrong.json --event 4");
    outcome_free(&report);
    assert_mentions("matchtrace replay wrong.json --event 4", "slide 5 of");
    assert_mentions(KMP " | " CORE " | del(.events[5:])' | matchtrace check - --json | jq -r "
                        "'.submissions[0].fields[0].message'",
                    "ends too early");
}

TEST(a_mistake_in_a_trace_is_named)
{
    assert_prints(
        "matchtrace trace kmp -p aa -t aaa | " CORE " | .events = .events[:4] + "
        "[{type: \"fallback\", from: 2, to: 0}, {type: \"compare\", i: 2, j: 0, equal: true}]' | "
        "matchtrace check - --json | jq -r '.submissions[0].fields[0].diagnosis'",
        "overlap-missed\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_samples_are_what_the_program_writes),
        cmocka_unit_test(a_replay_shows_the_slides_of_the_live_run_even_after_jq),
        cmocka_unit_test(a_trace_without_a_pattern_has_no_search_to_earn_marks_for),
        cmocka_unit_test(a_replay_shows_what_the_file_says),
        cmocka_unit_test(a_broken_trace_gets_an_error_that_names_the_event),
        cmocka_unit_test(a_trace_is_replayed_up_to_an_index_out_of_range),
        cmocka_unit_test(unknown_keys_are_ignored),
        cmocka_unit_test(replay_opens_at_an_event),
        cmocka_unit_test(the_example_program_for_students_gets_full_marks),
        cmocka_unit_test(a_wrong_trace_is_shown_from_its_first_wrong_event),
        cmocka_unit_test(a_mistake_in_a_trace_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
