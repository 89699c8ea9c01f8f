/* A student's trace: right as any variant and with any harmless liberty, and else wrong. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "homework/grading/grade_trace.h"
#include "homework/grading/shifts.h"
#include "support/inputs.h"
#include "trace/measures.h"
#include "trace/reader.h"
#include "trace/variants.h"

#include <stdio.h>
#include <string.h>

enum { INPUTS = 25 };

/* "c0,1,1 f2,0 m3" as JSON events: the type's initial, and then its members in order. */
static void add_events(Buffer *json, const char *events)
{
    static const char *const FORMS[][2] = {
        {"c", "\"compare\",\"i\":%s,\"j\":%s,\"equal\":%s"},
        {"f", "\"fallback\",\"from\":%s,\"to\":%s"},
        {"h", "\"hash_roll\",\"shift\":%s,\"from\":%s,\"to\":%s"},
        {"m", "\"match\",\"shift\":%s"},
        {"a", "\"align\",\"shift\":%s"}};
    char word[3][32] = {{0}};
    char type = '\0';
    for (const char *at = events;
         sscanf(at, "%c%31[-0-9],%31[-0-9],%31[-0-9]", &type, word[0], word[1], word[2]) > 1;
         at += strcspn(at, " "), at += *at == ' ') {
        buffer_add(json, at > events ? ",{\"type\":" : "{\"type\":");
        for (size_t i = 0; i < COUNT_OF(FORMS); i++)
            if (FORMS[i][0][0] == type)
                buffer_add_format(json, FORMS[i][1], word[0], word[1],
                                  type != 'c'         ? word[2]
                                  : word[2][0] == '1' ? "true"
                                                      : "false");
        buffer_add(json, "}");
    }
}

/* "correct" or "wrong", the score, the diagnosis and all that the student is told. */
static char *grade(const Recording *recording, const Problem *set, bool gives_hints)
{
    Marks marks = {0};
    Error error = {0};
    if (!grade_recording(&marks, recording, set, &(Marker){.gives_hints = gives_hints}, &error))
        fail_msg("%s", error.message);
    FieldMark *mark = &marks.fields[0];
    assert_true(mark->is_correct ? mark->score == 1 : mark->score < 1);
    Buffer told = {0};
    buffer_add_format(&told, "%s %.2f %s: %s %s", mark->is_correct ? "correct" : "wrong",
                      mark->score, mark->diagnosis ? diagnosis_name(mark->diagnosis) : "-",
                      buffer_text(&mark->message), buffer_text(&mark->explanation));
    for (size_t i = 0; i < marks.notes.count; i++)
        buffer_add_format(&told, " %s", marks.notes.at[i]);
    marks_free(&marks);
    return buffer_take(&told);
}

typedef struct {
    const char *algorithm, *pattern, *text, *options, *events;
    const char *expected[3]; /* parts of what `grade` gives */
} Attempt;

static void check_case(const Attempt *given, const ProblemSpec *set_spec, bool gives_hints)
{
    Buffer json = {0};
    buffer_add_format(&json,
                      "{\"format\":\"matchtrace\",\"version\":1,\"algorithm\":\"%s\",\"pattern\":"
                      "\"%s\",\"text\":\"%s\",\"options\":{%s},\"events\":[",
                      given->algorithm, given->pattern, given->text, given->options);
    add_events(&json, given->events);
    buffer_add(&json, "]}");
    Error error = {0};
    Source *source = source_adopt(fmemopen(json.bytes, json.length, "r"), "trace", NULL, &error);
    Recording recording;
    if (!trace_read_faulty(source, algorithm_find, &recording, &error))
        fail_msg("%s", error.message);
    Problem *set = set_spec != NULL ? problem_create(set_spec, &error) : NULL;
    char *told = grade(&recording, set, gives_hints);
    for (size_t i = 0; i < COUNT_OF(given->expected) && given->expected[i] != NULL; i++)
        assert_contains(told, given->expected[i]);
    if (gives_hints)
        assert_lacks(told, "shift");
    free(told);
    problem_free(set);
    recording_free(&recording);
    source_close(source);
    buffer_free(&json);
}

#define HASH "\"radix\":256,\"modulus\":29"

TEST(harmless_liberties_do_not_matter)
{
    static const Attempt CASES[] = {
        {"kmp",
         "ababa",
         "ababbaba",
         "",
         "c0,0,1 c1,1,1 c2,2,1 c3,3,1 c4,4,0 f4,2 c4,2,0 f2,0",
         {"correct", "--early-stop"}},
        {"kmp",
         "aaaab",
         "aaacaaaab",
         "",
         "c0,0,1 c1,1,1 c2,2,1 c3,3,0 f3,0 c4,0,1 c5,1,1 c6,2,1 c7,3,1 c8,4,1 m4",
         {"correct", "--table strong"}},
        {"kmp", "ab", "abab", "", "c0,0,1 c1,1,1 m0", {"correct", "first match"}},
        {"kmp", "ab", "bab", "", "c0,0,0 f0,-1 c1,0,1 c2,1,1 c2,1,1 f2,0 m1", {"correct"}},
        {"kmp-next", "ab", "aab", "", "c0,0,1 c1,1,0 c1,0,1 c1,0,1 c2,1,1 m1", {"correct"}},
        {"naive", "ab", "aab", "", "c1,1,0 c2,1,1 c1,0,1 m1", {"correct", "--right-to-left"}},
        {"naive", "ab", "bab", "", "c0,0,0 c1,1,0 c1,0,1 c2,1,1 m1", {"correct", "as a whole"}},
        {"rabin-karp", "ab", "cab", HASH, "h1,8,19 c1,0,1 c2,1,1 m1 h2,19,3", {"correct"}},
        {"rabin-karp", "ab", "cab", HASH, "h1,8,19 m1", {"correct", "no comparisons"}},
        {"quick-search", "ab", "cccab", "", "a0 a3 m3 a4", {"correct"}},
        {"boyer-moore",
         "abaa",
         "cbbbccabaabcc",
         "\"rules\":\"bad-character\"",
         "c3,3,0 c5,3,0 c9,3,1 c8,2,1 c7,1,1 c6,0,1 m6 c12,3,0",
         {"correct"}},
        {"boyer-moore",
         "ab",
         "abcab",
         "",
         "c1,1,1 c0,0,1 m0 c4,1,1 c3,0,1 m3",
         {"correct", "a safe rule"}},
        {"boyer-moore",
         "abbc",
         "bbccbbbc",
         "\"rules\":\"bad-character\",\"bad-character\":\"last\"",
         "c3,3,1 c2,2,0 c6,3,0 c7,3,1 c6,2,1 c5,1,1 c4,0,0",
         {"correct", "a safe rule"}},
        {"boyer-moore",
         "ababba",
         "aaabaabbbabaababbabab",
         "",
         "c5,5,1 c4,4,0 c8,5,0 c9,5,1 c8,4,1 c7,3,1 c6,2,0 c14,5,1 c13,4,1 c12,3,0 c17,5,1 c16,4,1 "
         "c15,3,1 c14,2,1 c13,1,1 c12,0,1 m12",
         {"correct", "--good-suffix weak"}},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        check_case(&CASES[i], NULL, false);
}

static const Attempt WRONG_CASES[] = {
    {"naive",
     "ab",
     "aab",
     "",
     "c1,1,0",
     {"wrong 0.25 last-window-missed: The matches are wrong. The one at shift 1 is missing. The "
      "trace ends too",
      "--right-to-left"}},
    {"kmp",
     "ab",
     "cab",
     "",
     "c0,0,1 c1,0,1 c2,1,1 m1",
     {"wrong 0.00 -: The matches are right. Event 1",
      "Your program compares T[0] = “c” with P[0] = “a”", "equal, which they are not"}},
    {"kmp",
     "aab",
     "aaab",
     "",
     "c0,0,1 c1,1,1 c2,2,0 f2,0 c2,1,1 c3,2,1 m1",
     {"are right. Event 4", "Your program falls back from 2 matched symbols to 0"}},
    {"kmp", "aa", "aaa", "", "c0,0,1 c1,1,1 m0 c2,0,1", {"wrong 0.50 overlap-missed"}},
    {"kmp", "aa", "aa", "", "c0,0,1 c1,1,1 m0 f2,0", {"wrong", "Event 4"}},
    {"kmp",
     "aab",
     "aaab",
     "",
     "c0,0,1 c1,1,1 c2,2,0 c1,0,1 c2,1,1 c3,2,1 m1",
     {"wrong", "brute force"}},
    {"kmp", "ab", "aab", "", "c0,0,1 c1,1,0 f2,0 c1,0,1 c2,1,1 m1", {"wrong", "Event 3"}},
    {"kmp", "ab", "cab", "", "m1", {"wrong 0.00 -: The matches are right."}},
    {"quick-search", "ab", "cccab", "", "m3", {"wrong 0.00", "\"align\""}},
    {"rabin-karp", "ab", "cab", HASH, "m1", {"wrong 0.00", "modulus 29"}},
    {"rabin-karp", "ab", "cab", HASH, "h1,8,19 m1 h2,19,3 h3,3,0", {"wrong", "out of range"}},
    {"kmp",
     "ab",
     "cab",
     "",
     "c0,0,0 c1,0,1 c2,1,1 f2,0 m3",
     {"wrong", "matches are wrong", "Event 5 is out of range"}},
    {"kmp", "ab", "cab", "", "c0,0,0 c1,0,1 c2,1,1 m2", {"wrong 0.75 one-based"}},
    {"kmp", "ab", "cab", "", "c1,1,0 c2,1,1 c3,2,1 m2", {"wrong 0.75 one-based"}},
    {"naive",
     "ab",
     "ab",
     "",
     "c18446744073709551615,0,0 c0,0,1 c1,1,1 m0",
     {"wrong", "matches are right", "far outside"}},
};

TEST(a_wrong_trace_is_told_about_its_matches_and_then_what_it_did)
{
    for (size_t i = 0; i < COUNT_OF(WRONG_CASES); i++)
        check_case(&WRONG_CASES[i], NULL, false);
    check_case(&(Attempt){"naive", "ab", "aab", "", "c1,1,0", {"matches are wrong"}}, NULL, true);
}

TEST(the_key_closes_what_it_gives)
{
    ProblemSpec set = {algorithm_named("kmp-next"), "abab", "ab"};
    check_case(
        &(Attempt){"kmp", "ab", "abab", "", "c0,0,1 c1,1,1 m0 c2,0,1 c3,1,1 m2", {"correct"}}, &set,
        false);
    check_case(
        &(Attempt){"kmp", "ab", "abab", "\"first\":true", "c0,0,1 c1,1,1 m0", {"2 is missing"}},
        &set, false);
    check_case(&(Attempt){"kmp", "ab", "ab", "", "c0,0,1 c1,1,1 m0", {"wrong 0.00", "\"text\""}},
               &set, false);
    set = (ProblemSpec){set.algorithm, "abab", "aa", {[OPTION_TABLE] = "strong"}};
    check_case(&(Attempt){"kmp", "aa", "abab", "", "c0,0,1 c1,1,0 c1,0,0 c2,0,1 c3,1,0", {"wrong"}},
               &set, false);
    set = (ProblemSpec){algorithm_named("naive"), "aab", "ab", {[OPTION_RIGHT_TO_LEFT] = "no"}};
    check_case(&(Attempt){"naive", "ab", "aab", "", "c1,1,0 c2,1,1 c1,0,1 m1", {"wrong"}}, &set,
               false);
}

static bool keep_event(void *context, const Event *event)
{
    Recording *recording = context;
    if (event->phase == PHASE_SEARCH &&
        ((CORE_EVENTS | algorithm_steps(recording->problem->algorithm)) & EVENT_BIT(event->type)) !=
            0)
        ARRAY_PUSH(&recording->events, *event);
    return true;
}

/* As a student's program writes it: no options, and only the search's core events. */
static Recording bare_run(const Problem *base, const Problem *run, const Flaw *flaw)
{
    Recording recording = {problem_create(&base->spec, &(Error){0})};
    const Listener keeper = {keep_event, NULL, &recording, ALL_EVENTS};
    if (flaw != NULL)
        flaw_run(flaw, run, 0, keeper);
    else
        bus_run(run, keeper, MOST_STUDIED_EVENTS, NULL, &(Error){0});
    return recording;
}

static void check_status(const Recording *recording, const char *status)
{
    const ProblemSpec *spec = &recording->problem->spec;
    char *told = grade(recording, recording->problem, false);
    if (strncmp(told, status, strlen(status)) != 0)
        fail_msg("%s, %s in %s: %s", spec->algorithm->name, spec->pattern, spec->text, told);
    free(told);
}

static void for_random_problems(void (*check)(const Problem *problem))
{
    Random random = {1};
    for (size_t i = 0; i < INPUTS * algorithm_count(); i++) {
        char *pattern = random_word(&random, "aab", 1, 5);
        char *text = random_word(&random, "aaabbc", 0, 14);
        const Algorithm *algorithm = algorithm_at(i / INPUTS);
        const ProblemSpec spec = {
            algorithm, text, pattern_for(algorithm, pattern), {[OPTION_ALPHABET] = "abc"}};
        Problem *problem = problem_create(&spec, &(Error){0});
        if (algorithm_takes_pattern(algorithm))
            check(problem);
        problem_free(problem);
        free(pattern);
        free(text);
    }
}

static void check_variants(const Problem *problem)
{
    const Variants variants = variants_list(problem, variant_options(problem->algorithm));
    for (size_t i = 0; i < variants.count; i++) {
        const Problem variant = problem_in_variant(problem, variants.at[i]);
        Recording recording = bare_run(problem, &variant, NULL);
        check_status(&recording, "correct");
        recording_free(&recording);
    }
}

TEST(a_run_of_any_variant_is_right_without_saying_which)
{
    for_random_problems(check_variants);
}

static void check_changes(const Problem *problem)
{
    Recording recording = bare_run(problem, problem, NULL);
    for (size_t i = 0; i < recording.events.count; i++) {
        Event *event = &recording.events.at[i];
        const Event right = *event;
        if (event->type == EVENT_MATCH)
            event->type = EVENT_VISIT;
        else
            event->to = event->to == 0;
        check_status(&recording, "wrong");
        *event = right;
    }
    recording_free(&recording);
}

TEST(any_changed_outcome_or_missing_match_is_wrong)
{
    for_random_problems(check_changes);
}

static void check_flaws(const Problem *problem)
{
    Numbers right = shifts_of_run(problem, NULL);
    shifts_sort(&right);
    for (size_t i = 0; i < flaw_count(); i++) {
        if (!flaw_fits(flaw_at(i), problem))
            continue;
        Recording recording = bare_run(problem, problem, flaw_at(i));
        Numbers given = shifts_of_recording(&recording);
        if (!shifts_are_equal(&right, &given)) {
            char *told = grade(&recording, problem, false);
            assert_contains(told, ": The matches are wrong.");
            assert_lacks(told, " -: ");
            free(told);
        }
        free(given.at);
        recording_free(&recording);
    }
    free(right.at);
}

TEST(a_mistake_that_changes_the_matches_is_wrong_and_named)
{
    for_random_problems(check_flaws);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(harmless_liberties_do_not_matter),
        cmocka_unit_test(a_wrong_trace_is_told_about_its_matches_and_then_what_it_did),
        cmocka_unit_test(the_key_closes_what_it_gives),
        cmocka_unit_test(a_run_of_any_variant_is_right_without_saying_which),
        cmocka_unit_test(any_changed_outcome_or_missing_match_is_wrong),
        cmocka_unit_test(a_mistake_that_changes_the_matches_is_wrong_and_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
