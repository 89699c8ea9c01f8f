/* How a sheet reaches its student alone, and what the teacher can say on it. */
#include "support/shell.h"

#define HEAD "matchtrace-assignment: 1\ntitle: Week 3\nseed: week3\n"
#define SET "matchtrace exercise --assignment week3.txt "
#define WORKSHEET                                                                                  \
    "Identifier,Full name,Email address,Status,Grade,Maximum grade,Last modified (grade)"
#define SCORE " --json | jq -c '.submissions[0] | [.status, .score]'"

static void start(const char *assignment, const char *roster)
{
    assert_succeeds("rm -rf ./*");
    write_file("week3.txt", assignment);
    write_file("class.csv", roster);
}

TEST(a_student_gets_the_sheet_that_the_roster_gives)
{
    start(HEAD "task: kmp\ntask: rabin-karp\ntask: kmp\n", "id\nAB12CD\nÉF34GH\n");
    assert_succeeds(SET "--roster class.csv -o out && " SET "--student ' E\xCC\x81"
                        "F34GH ' | cmp - out/sheets/ÉF34GH.txt");
}

TEST(a_blank_student_is_refused)
{
    start(HEAD "task: kmp\n", "");
    assert_refuses(SET "--student ' '", "--student needs the ID");
}

/* Two symbols and an easy level leave so few inputs that a class of 200 has twins. The twin's own
 * sheet becomes own.txt, and the roster's listed.txt; each is filled in with `solve`. */
static void find_twin(const char *more)
{
    assert_succeeds("rm -rf ./*; (echo id; seq 200) >class.csv");
    Outcome made =
        shell("printf '" HEAD "task: naive\nlevel: easy\nalphabet: ab\n%s' >week3.txt; " SET
              "--roster class.csv -o out; id=$(jq -r 'first(.students[] | select(.also)).student' "
              "out/key.json); test -n \"$id\" && " SET "--student $id >own.blank && "
              "cp out/sheets/$id.txt listed.blank && ! cmp -s own.blank listed.blank && "
              "echo \"student: $id\" >who",
              more);
    assert_int_equal(made.status, 0);
    outcome_free(&made);
}

TEST(the_key_accepts_both_inputs_of_a_twin)
{
    find_twin("points: 5\n");
    assert_prints("for s in own listed; do (cat who; matchtrace solve $s.blank) >$s.txt; "
                  "matchtrace check --key out/key.json $s.txt" SCORE "; done",
                  "[\"correct\",5]\n[\"correct\",5]\n");
}

TEST(a_twins_answers_without_the_input_are_marked_on_the_one_they_suit)
{
    find_twin("points: 5\n");
    assert_prints("for s in own listed; do (cat who; matchtrace solve $s.blank | grep -v "
                  "'^text\\|^pattern') >$s.txt; matchtrace check --key out/key.json $s.txt" SCORE
                  "; done",
                  "[\"correct\",5]\n[\"correct\",5]\n");
}

TEST(a_twins_trace_may_be_of_either_input)
{
    find_twin("ask: events\n");
    assert_prints("for s in own listed; do matchtrace trace naive --alphabet ab "
                  "-p \"$(sed -n 's/^pattern: //p' $s.blank)\" "
                  "-t \"$(sed -n 's/^text: //p' $s.blank)\" | "
                  "jq --arg s \"$(cut -d' ' -f2 who)\" '{student: $s} + .' >$s.json; "
                  "matchtrace check --key out/key.json $s.json" SCORE "; done",
                  "[\"correct\",1]\n[\"correct\",1]\n");
}

TEST(moodles_worksheet_gives_a_zip_with_each_sheet_under_its_participant)
{
    start(HEAD "task: kmp\n", WORKSHEET "\nParticipant 7,Student One,one@example.org,,,10.00,-\n"
                                        "Participant 12,Student Two,two@example.org,,,10.00,-\n");
    assert_mentions(SET "--roster class.csv -o out", "out/moodle.zip");
    assert_prints("unzip -q out/moodle.zip -d z; cd z; find . -type f | sort; "
                  "cmp x_12_*/* ../out/sheets/two@example.org.txt",
                  "./x_12_assignsubmission_file_/week3.txt\n"
                  "./x_7_assignsubmission_file_/week3.txt\n");
}

TEST(a_worksheet_of_teams_gives_no_zip)
{
    start(HEAD "task: kmp\n",
          WORKSHEET ",Group\nParticipant 7,Student One,one@example.org,,,10.00,-,Red\n");
    assert_mentions(SET "--roster class.csv -o out && test ! -e out/moodle.zip", "has teams");
}

TEST(a_zip_that_no_longer_fits_the_key_is_pointed_out)
{
    start(HEAD "task: kmp\n", WORKSHEET "\nParticipant 7,Student One,one@example.org,,,10.00,-\n");
    assert_mentions(SET "--roster class.csv -o out; printf 'id\\n1\\n' >class.csv; " SET
                        "--roster class.csv -o out --force",
                    "moodle.zip is not from this run");
}

TEST(a_zip_that_is_in_the_way_stops_the_whole_run)
{
    start(HEAD "task: kmp\n", WORKSHEET "\nParticipant 7,Student One,one@example.org,,,10.00,-\n");
    assert_refuses("mkdir -p out/moodle.zip; " SET "--roster class.csv -o out --force",
                   "out/moodle.zip");
    assert_prints("ls -A out", "moodle.zip\n");
}

TEST(notes_stand_on_the_sheet_as_they_were_written)
{
    start(HEAD "note: \"Due\" on Friday, in Room #4.\nNote: Work ALONE.\n"
               "task: z\ntask: kmp\nnote: Hint: π = pi\n",
          "");
    assert_prints(SET "| grep '^# >\\|^task'", "# > \"Due\" on Friday, in Room #4.\n# >\n"
                                               "# > Work ALONE.\ntask: 1\ntask: 2\n"
                                               "# > Hint: π = pi\n");
}

#define NOTED                                                                                      \
    HEAD "note: See slides 12 13 14 and room 4\ntask: kmp\npattern: ab\ntext: abab\n"              \
         "ask: pi, shifts\nnote: Count as in example 3, where it came to 0 1 2\n"
#define HALF_DONE SET "--roster class.csv -o out >log; sed 's/^pi:/pi: 0 0/' out/sheets/1.txt "

TEST(the_numbers_of_a_note_leave_no_grade_in_doubt)
{
    start(NOTED, "id\n1\n");
    assert_prints(HALF_DONE ">s; sed 's/^# >//' s >rendered; for how in s '--key out/key.json s' "
                            "'--key out/key.json rendered'; do matchtrace check $how --format csv "
                            "| grep -c 'may hold\\|not read'; done; true",
                  "0\n0\n0\n");
}

TEST(an_answer_in_a_comment_beside_a_note_is_still_doubted)
{
    start(NOTED, "id\n1\n");
    assert_prints(HALF_DONE ">s; echo '# they are 0 2' >>s; matchtrace check --key out/key.json s "
                            "--format csv | grep -c 'may hold\\|not read'",
                  "1\n");
}

TEST(an_exercise_without_a_seed_names_the_one_that_gives_it_again)
{
    assert_succeeds("matchtrace exercise kmp --level hard >fresh; tail -n +2 fresh >rest; "
                    "matchtrace exercise kmp --level hard "
                    "$(grep -o -e '--seed [0-9]* --edition 2' fresh) | cmp - rest");
}

TEST(exercises_without_a_seed_differ)
{
    assert_succeeds("for i in 1 2 3; do matchtrace exercise kmp | grep ^text; done | sort -u | "
                    "sed -n 2p | grep text");
}

TEST(a_class_still_needs_a_seed)
{
    start("", "id\n1\n");
    assert_refuses("matchtrace exercise kmp --roster class.csv -o out", "give --seed");
    assert_refuses("matchtrace exercise kmp --student 1", "give --seed");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_student_gets_the_sheet_that_the_roster_gives),
        cmocka_unit_test(a_blank_student_is_refused),
        cmocka_unit_test(the_key_accepts_both_inputs_of_a_twin),
        cmocka_unit_test(a_twins_answers_without_the_input_are_marked_on_the_one_they_suit),
        cmocka_unit_test(a_twins_trace_may_be_of_either_input),
        cmocka_unit_test(moodles_worksheet_gives_a_zip_with_each_sheet_under_its_participant),
        cmocka_unit_test(a_worksheet_of_teams_gives_no_zip),
        cmocka_unit_test(a_zip_that_no_longer_fits_the_key_is_pointed_out),
        cmocka_unit_test(a_zip_that_is_in_the_way_stops_the_whole_run),
        cmocka_unit_test(notes_stand_on_the_sheet_as_they_were_written),
        cmocka_unit_test(the_numbers_of_a_note_leave_no_grade_in_doubt),
        cmocka_unit_test(an_answer_in_a_comment_beside_a_note_is_still_doubted),
        cmocka_unit_test(an_exercise_without_a_seed_names_the_one_that_gives_it_again),
        cmocka_unit_test(exercises_without_a_seed_differ),
        cmocka_unit_test(a_class_still_needs_a_seed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
