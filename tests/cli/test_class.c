/* Marking a class against a key, and the reports. */
#include "support/test.h"

#include "homework/exercise/key.h"
#include "support/shell.h"
#include "system/input.h"

#include <string.h>

enum { CLASS_SIZE = 1000, LONGEST = 64 };

typedef enum {
    RIGHT,
    POSITIONS,
    MP_TABLE,
    OWN_BORDER,
    RESET,
    ONE_FALLBACK,
    RESTART,
    SLIP,
    CHANGED,
    PDF,
    ABSENT,
    HABITS
} Manner;

/* KMP as a student with that habit does it, written apart from the program's own. */
typedef struct {
    int pi[LONGEST];
    int states[LONGEST];
    int shifts[LONGEST];
    int found;
} Work;

static Work work_out(const char *T, const char *P, Manner habit)
{
    const int m = (int)strlen(P);
    Work work = {0};
    for (int q = 1; q <= m; q++)
        for (int k = 1; k < q; k++)
            work.pi[q] = strncmp(P, P + q - k, (size_t)k) == 0 ? k : work.pi[q];
    for (int i = 0, q = 0; T[i] != '\0'; i++) {
        for (int falls = 0; q > 0 && P[q] != T[i] && (habit != ONE_FALLBACK || falls < 1); falls++)
            q = habit == RESET ? 0 : work.pi[q];
        work.states[i] = q += P[q] == T[i];
        if (q == m) {
            work.shifts[work.found++] = i + 1 - m + (habit == POSITIONS);
            q = habit == RESTART ? 0 : work.pi[q];
        }
    }
    return work;
}

static void add_line(Buffer *out, const char *name, const int *values, int count)
{
    buffer_add_format(out, "%s%s", name, count == 0 ? " none" : "");
    for (int i = 0; i < count; i++)
        buffer_add_format(out, " %d", values[i]);
    buffer_add(out, "\n");
}

static char *answers_of(const Problem *problem, Manner habit)
{
    const int m = (int)problem->pattern.length;
    Work work = work_out(problem->spec.text, problem->spec.pattern, habit);
    Buffer out = {0};
    for (int q = 1; habit == OWN_BORDER && q <= m; q++)
        work.pi[q] = q;
    work.pi[2] += habit == SLIP ? 50 : 0;
    add_line(&out, habit == MP_TABLE ? "pi: -1" : "pi:", work.pi + 1, m);
    add_line(&out, "states:", work.states, (int)problem->text.length);
    add_line(&out, "shifts:", work.shifts, work.found);
    return buffer_take(&out);
}

/* Returns whether the habit shows in the answers. */
static bool hand_in(const Assignment *assignment, Manner habit)
{
    char *answers = answers_of(assignment->tasks.at[0].problem, habit);
    char *right = answers_of(assignment->tasks.at[0].problem, RIGHT);
    Buffer path = {0};
    buffer_add_format(&path, "out/sheets/%s", assignment->sheet);
    char *blank = read_file(buffer_text(&path));
    Buffer sheet = {0};
    if (habit == CHANGED)
        strstr(blank, "\ntext: ")[strlen("\ntext: ")] = '!';
    buffer_add_format(&sheet, "%s%s%s", habit == PDF ? "%PDF-1.4\n" : "", blank, answers);
    write_file(buffer_text(&path), buffer_text(&sheet));
    if (habit == ABSENT)
        remove(buffer_text(&path));
    const bool shows = strcmp(answers, right) != 0 || habit >= CHANGED;
    buffer_free(&sheet);
    buffer_free(&path);
    free(blank);
    free(right);
    free(answers);
    return shows;
}

/* Two habits may give the very same answers, and then either name is right. */
static bool has_twin(const Problem *problem, Manner habit)
{
    char *own = answers_of(problem, habit);
    int twins = 0;
    for (Manner other = RESET; other <= RESTART; other++) {
        char *theirs = answers_of(problem, other);
        twins += other != habit && strcmp(own, theirs) == 0;
        free(theirs);
    }
    free(own);
    return twins > 0;
}

TEST(a_class_of_a_thousand_is_graded_correctly)
{
    static const char *const EXPECTED[HABITS] = {"correct 3 ",
                                                 "wrong one-based",
                                                 "wrong other-convention",
                                                 "wrong whole-pattern-border",
                                                 "wrong reset-to-zero",
                                                 "wrong single-fallback",
                                                 "wrong overlap-missed",
                                                 "wrong ",
                                                 "correct 3 ",
                                                 "unreadable 0 ",
                                                 "missing 0 "};
    assert_mentions("(echo id; seq 1000 1999) >class.csv; matchtrace exercise kmp --seed 3 "
                    "--roster class.csv -o out",
                    "1000 sheets");
    assert_prints("jq '[.students[] | .text + .pattern] | unique | length' out/key.json", "1000\n");
    Key key;
    Source *source = source_open("out/key.json", NULL, &(Error){0});
    require(key_read(&key, source, &(Error){0}));
    source_close(source);
    bool shows[CLASS_SIZE];
    for (size_t i = 0; i < CLASS_SIZE; i++)
        shows[i] = hand_in(&key.assignments.at[i], i % HABITS);
    Outcome report = shell("matchtrace check --key out/key.json out --json | jq -r '.submissions | "
                           "sort_by(.student)[] | "
                           ".status + \" \" + (if .score == 0 or .status == \"correct\" then "
                           "\"\\(.score) \" else \"\" end) + "
                           "([.fields[].diagnosis // empty] | unique | join(\" \"))'");
    size_t named[HABITS] = {0};
    char *rest = NULL;
    for (size_t i = 0; i < CLASS_SIZE; i++) {
        const char *line = strtok_r(i == 0 ? report.out : NULL, "\n", &rest);
        const Manner habit = shows[i] ? i % HABITS : RIGHT;
        require(line != NULL);
        named[habit] += strcmp(line, EXPECTED[habit]) == 0;
        if (strcmp(line, EXPECTED[habit]) != 0 &&
            !(habit >= RESET && has_twin(key.assignments.at[i].tasks.at[0].problem, habit)))
            fail_msg("student %zu got '%s', not '%s'", 1000 + i, line, EXPECTED[habit]);
    }
    for (Manner habit = 0; habit < HABITS; habit++)
        assert_true(named[habit] > 20);
    outcome_free(&report);
    key_free(&key);
}

TEST(the_key_decides_what_is_asked_and_who_is_there)
{
    write_file("class.csv", "id\nAnna\nBence\n=Csaba\nDóra\n");
    assert_succeeds("matchtrace exercise kmp -p abab -t ababab --ask pi,shifts --roster class.csv "
                    "-o k; mkdir -p in/dóra; "
                    "printf 'student: anna\\npi: 0 0 1 2\\n' | tee in/a1 >in/a2; printf 'student: "
                    "Ede\\n' >in/e; "
                    "printf 'student: Bence\\npattern: aa\\npi: 0 1\\nshifts: none\\n' >in/b; "
                    "matchtrace solve kmp -p abab -t ababab >in/dóra/x");
    assert_prints(
        "matchtrace check --key k/key.json in --format csv | cut -d , -f 1-6",
        "\xEF\xBB\xBFstudent,status,score,max_score,pi,shifts\nAnna,wrong,1,2,1,0\nAnna,wrong,1,2,"
        "1,0\n"
        "Bence,wrong,0,2,0,0\nDóra,correct,2,2,1,1\nEde,unreadable,0,0,,\n'=Csaba,missing,0,2,,\n");
    assert_mentions("matchtrace check --key k/key.json in || true",
                    "this student has handed in 2 files");
    assert_mentions("matchtrace check --key k/key.json in || true", "unknown student: 'Ede'");
    assert_prints("matchtrace check --key k/key.json in --format gradescope | "
                  "jq -c '[.score, .output_format, (.tests[] | [.name, .score, .max_score, "
                  ".output_format])]'",
                  "[1,\"text\",[\"pi\",1,1,\"text\"],[\"shifts\",0,1,\"text\"]]\n");
}

#define TWO_TASKS                                                                                  \
    "printf 'matchtrace-assignment: 1\\ntask: kmp\\npoints: 2\\npattern: abab\\ntext: ababab\\n"   \
    "task: z\\npoints: 0.5\\npattern: aabaabaa\\nask: z\\n' >two; printf 'id\\nA1\\n' "            \
    ">class.csv; "                                                                                 \
    "matchtrace exercise --assignment two --roster class.csv -o t --force >/dev/null; "
#define FIRST_TASK "student: A1\ntask: 1\npi: 0 0 1 2\nstates: 1 2 3 4 3 4\nshifts: 0 2\n"
#define CHECK_TASKS "matchtrace check --key t/key.json s "

TEST(a_tasks_points_are_shared_among_its_fields)
{
    write_file("s", FIRST_TASK "Task 2\nz: 0 1 0 5 1 0 2 1\n");
    assert_prints(TWO_TASKS CHECK_TASKS "--json | jq -c '.submissions[] | [.status, .score, "
                                        ".max_score, (.fields[] | [.task, .max_score])]'",
                  "[\"correct\",2.5,2.5,[1,0.666],[1,0.666],[1,0.666],[2,0.5]]\n");
    write_file("s", FIRST_TASK);
    assert_mentions(CHECK_TASKS "|| true", "wrong, 2/2.5\n  ! The line 'task: 2' is missing.");
    assert_mentions(CHECK_TASKS "--lang hu || true", "  ✗ A Z-értékek, 0/0,5\n");
    write_file("s", FIRST_TASK "task: 3\n");
    assert_refuses(CHECK_TASKS, "s:6: there is no such task");
    write_file("s", "student: A1\npi: 0 0 1 2\n");
    assert_refuses(CHECK_TASKS, "unclear which answer is which");
    assert_prints("sed 's/^pi:/pi: 0 0 1 2/' t/sheets/A1.txt | matchtrace check - --json | "
                  "jq -c '.submissions[] | [.score, [.fields[].task]]'",
                  "[1,[1,1,1,2]]\n");
}

/* Both guesses go wrong in the same place, and one is much nearer. */
TEST(with_hints_no_report_tells_a_near_guess_from_a_far_one)
{
    static const char *const VIEWS[] = {
        "", "--json", "--format csv | cut -d , -f 5-8", "--feedback back >/dev/null; cat back/*",
        "--format gradescope | jq '.output, (.tests[] | select(.visibility == null))'"};
    assert_succeeds(TWO_TASKS "true");
    for (size_t i = 0; i < COUNT_OF(VIEWS); i++) {
        write_file("s", FIRST_TASK "task: 2\nz: 0 1 0 4 1 0 2 1\n");
        Outcome near = shell(CHECK_TASKS "--hints %s", VIEWS[i]);
        write_file("s", FIRST_TASK "task: 2\nz: 0 1 0 4 3 2 0 0\n");
        Outcome far = shell(CHECK_TASKS "--hints %s", VIEWS[i]);
        assert_contains(near.out, "z");
        assert_string_equal(near.out, far.out);
        outcome_free(&near);
        outcome_free(&far);
    }
    write_file("s", FIRST_TASK "task: 2\nz: 0 1 0 4 1 0 2 1\n");
    assert_prints(CHECK_TASKS "--hints --format gradescope | jq -c '[.score > 2.3, .score < 2.5, "
                              ".tests[-1].visibility]'",
                  "[true,true,\"after_published\"]\n");
}

#define SCORES "--json | jq -c '.submissions[] | [.status, .score, .max_score]'"

TEST(a_trace_counts_only_where_the_key_asks_for_one)
{
    assert_succeeds("printf 'id\\nA1\\n' >class.csv; mkdir A1; RUN='kmp -p abab -t ababab'; "
                    "matchtrace exercise $RUN --roster class.csv -o sheet; "
                    "matchtrace exercise $RUN --roster class.csv -o program --ask events; "
                    "matchtrace trace $RUN -o A1/run.json; matchtrace solve $RUN >A1/solved.txt");
    assert_prints("matchtrace check --key sheet/key.json A1/run.json " SCORES, "[\"wrong\",0,3]\n");
    assert_prints("matchtrace check --key program/key.json A1/solved.txt " SCORES,
                  "[\"wrong\",0,1]\n");
    assert_prints("matchtrace check --key sheet/key.json A1 " SCORES, "[\"correct\",3,3]\n");
    assert_prints("matchtrace check --key program/key.json A1 " SCORES, "[\"correct\",1,1]\n");
}

TEST(a_student_line_may_say_more_than_the_id_but_not_two_students)
{
    write_file("class.csv", "name,neptun\nStudent One,AB12CD\nStudent Two,EF34GH\n");
    assert_prints("matchtrace exercise kmp -p aa --roster class.csv -o n >/dev/null; "
                  "for line in 'AB12CD Student One' 'One, Student (ab12cd)' 'student two' "
                  "'AB12CD, EF34GH' AB12CDE; do printf 'student: %s\\npi: 0 1\\n' \"$line\" | "
                  "matchtrace check --key n/key.json - --json 2>/dev/null | "
                  "jq -r '.submissions[] | .student + \" \" + .status'; done",
                  "AB12CD correct\nAB12CD correct\nEF34GH correct\nAB12CD, EF34GH unreadable\n"
                  "AB12CDE unreadable\n");
}

TEST(the_summary_has_the_commonest_mistake_first_and_the_csv_an_ambiguitys_cause)
{
    assert_succeeds(
        "mkdir m; sheet() { printf 'algorithm: kmp\\npattern: abab\\ntext: ababab\\n%s\\n' "
        "\"$2\" >m/$1; }; sheet a 'shifts: 1 3'; sheet b 'pi: 1 2 3 4'; "
        "sheet c 'pi: 1 2 3 4'; sheet d 'pi: 0012'");
    assert_prints("matchtrace check m | grep -oE '^ +[0-9]+  [a-z-]+'",
                  "     2  whole-pattern-border\n     1  one-based\n");
    assert_mentions("matchtrace check m --format csv | grep m/d", "0012");
    assert_succeeds("! matchtrace check m --lang hu | grep -e one-based -e '[0-9]\\.[0-9]'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_class_of_a_thousand_is_graded_correctly),
        cmocka_unit_test(the_key_decides_what_is_asked_and_who_is_there),
        cmocka_unit_test(a_tasks_points_are_shared_among_its_fields),
        cmocka_unit_test(with_hints_no_report_tells_a_near_guess_from_a_far_one),
        cmocka_unit_test(a_trace_counts_only_where_the_key_asks_for_one),
        cmocka_unit_test(a_student_line_may_say_more_than_the_id_but_not_two_students),
        cmocka_unit_test(
            the_summary_has_the_commonest_mistake_first_and_the_csv_an_ambiguitys_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
