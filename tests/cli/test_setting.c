/* Setting homework: assignments, rosters, keys, and that it is all or nothing. */
#include "support/shell.h"

#define HEAD "matchtrace-assignment: 1\nseed: week3\n"
#define SET_KMP "matchtrace exercise kmp --seed 1 --roster class.csv "
#define CANVAS "Student,ID,SIS User ID,SIS Login ID,Section,HW3 (900),Current Score\n"
#define POSSIBLE "    Points Possible,,,,,10.00,(read only)\n"

TEST(an_assignment_gives_each_student_one_sheet_with_all_tasks)
{
    write_file("class.csv", "id\nAB12CD\nEF34GH\n");
    write_file("week3.txt",
               "Matchtrace-Assignment: 1\ntitle: Week #3\nseed: week3\n\n"
               "task: kmp\npoints: 6\nask: pi, states, shifts\n\n"
               "task: KMP  # again\npoints: 2,5\n\n"
               "task: rabin-karp\npattern: 26\ntext: 3141592653\nmodulus: 11\nask: p\n");
    assert_mentions("matchtrace exercise --assignment week3.txt --roster class.csv -o a",
                    "2 sheets");
    assert_prints("grep -E '^(# Week|student|task|algorithm|modulus)|point' a/sheets/AB12CD.txt | "
                  "sed 's/.*(/(/'",
                  "# Week #3\nstudent: AB12CD\ntask: 1\n(6 points)\nalgorithm: kmp\ntask: 2\n"
                  "(2.5 points)\nalgorithm: kmp\ntask: 3\n(1 point)\nalgorithm: rabin-karp\n"
                  "modulus: 11\n");
    assert_prints("jq -c '[.version, .title, [.students[0].tasks[].points], "
                  ".students[1].tasks[2].answers.p, "
                  "([.students[].tasks[:2][].text] | unique | length)]' a/key.json",
                  "[2,\"Week #3\",[6,2.5,1],4,4]\n");
    assert_succeeds("matchtrace exercise kmp --seed week3 --edition 2 --roster class.csv -o b; "
                    "test \"$(jq '.students[].tasks[0].text' a/key.json)\" = "
                    "\"$(jq '.students[].text' b/key.json)\"");
}

static void check_fault(const char *assignment, const char *message)
{
    write_file("bad.txt", assignment);
    assert_refuses("matchtrace exercise --assignment bad.txt", message);
}

TEST(a_fault_in_an_assignment_is_named_with_its_line)
{
    check_fault("task: kmp\n", "not an assignment");
    check_fault("matchtrace-assignment: 2\nnew: x\n", "bad.txt:1: this assignment has version '2'");
    check_fault(HEAD, "from 1 to 20 tasks");
    check_fault(HEAD "points: 3\ntask: kmp\n", "bad.txt:3: 'points' belongs to a task");
    check_fault(HEAD "task: kpm\n", "bad.txt:3: ");
    check_fault(HEAD "task: kmp\npionts: 3\n", "bad.txt:4: an assignment has no line 'pionts'");
    check_fault(HEAD "task: kmp\npoints: 0\n", "bad.txt:4: the points");
    check_fault(HEAD "task: kmp\npoints: 1,000\n", "bad.txt:4: the points");
    check_fault(HEAD "task: kmp\npoints: 1\npoints: 2\n", "bad.txt:5: 'points' is given twice");
    check_fault(HEAD "task: kmp\nlevel: tough\n", "bad.txt:4: there is no level");
    check_fault(HEAD "task: kmp\ntext: abab\n", "needs a 'pattern'");
    check_fault(HEAD "task: kmp\nask: hashes\n", "bad.txt:4: kmp has no field");
    check_fault(HEAD "task: kmp\nmodulus: 11\n", "modulus");
    check_fault(HEAD "task: z\ntask: kmp\nask: events\n",
                "bad.txt:5: a task that asks for a trace");
    check_fault("matchtrace-assignment: 1\ntask: kmp\n", "'seed:'");
    assert_refuses("matchtrace exercise --assignment bad.txt --level hard", "--level");
}

/* The data are what the first release wrote. */
TEST(a_key_of_version_1_opens_and_is_still_written)
{
    assert_prints(
        "cp \"$ROOT\"/tests/data/course/*-1.* .; (cat sheet-1.txt; jq -r "
        "'.students[0].answers | to_entries[] | \"\\(.key): \\(.value)\"' key-1.json) >s; "
        "matchtrace check --key key-1.json s --json | "
        "jq -c '.submissions[] | [.student, .status, .score == (.fields | length)]'",
        "[\"AB12CD\",\"correct\",true]\n");
    write_file("class.csv", "Name,Neptun\nStudent One,AB12CD\nStudent Two,EF34GH\n");
    assert_succeeds("matchtrace exercise rabin-karp --seed week3 --roster class.csv -o v1; test "
                    "\"$(jq 'del(.students[].known_as)' v1/key.json)\" = \"$(jq . key-1.json)\"");
    write_file("one.txt", HEAD "task: kmp\npattern: abab\n");
    assert_prints("matchtrace exercise --assignment one.txt --roster class.csv -o v2 >/dev/null; "
                  "jq -c '[.version, .students[0].pattern, .students[0].answers.pi]' v2/key.json",
                  "[2,\"abab\",[0,0,1,2]]\n");
    assert_refuses("jq '.version = 3' v2/key.json >k; matchtrace check --key k s", "version 3");
}

/* `expected` has the students, and then the lines that are passed over. */
static void check_roster(const char *roster, const char *expected)
{
    write_file("class.csv", roster);
    assert_prints("rm -rf r; " SET_KMP "-o r >said && jq -j '.students[].student + \"|\"' "
                  "r/key.json; sed -n 's/^Passed over line \\([0-9]*\\).*/\\1/p' said",
                  expected);
}

TEST(rosters_may_be_written_in_many_ways)
{
    check_roster("name,id\n\"Kis, Anna\",A1\n\nNagy,B2\n", "A1|B2|");
    check_roster("Student\n\nNo.;Név;Neptun kód\n1;Kis, Anna; A1 \n;;\n2;Nagy;B2", "A1|B2|");
    check_roster("Group 3, autumn\nE-mail\tName\na@example.org\tKis\n", "a@example.org|");
    check_roster("Identifier,Name\n7,Kis\n", "Kis|");
    check_roster("student\rKis, Anna\r", "Kis, Anna|");
    write_file("class.csv", "who,id,Email address\nKis,1,a@example.org\n");
    assert_mentions(SET_KMP "-o by-column --column WHO", "by the column 'who'");
    assert_mentions(SET_KMP "-o by-email --column email", "by the column 'Email address'");
}

TEST(each_systems_export_gives_its_students_and_no_others)
{
    check_roster(CANVAS ",,,,,Manual Posting,\n" POSSIBLE "\"One, Student\",1001,U1,s1,A,,\n"
                        "\"Student, Test\",9999,,abcdef,A,,\n",
                 "One, Student|2\n3\n5\n");
    check_roster(CANVAS POSSIBLE "\"One, Student\",1001,U1,s1,A,,\n\"Two, Student\",7,U7,s7,A,,\n"
                                 "\"One, Student\",1002,U2,s2,A,,\n",
                 "One, Student (1001)|Two, Student|One, Student (1002)|2\n");
    check_roster("Last Name,First Name,Email Address,HW1\nDate,,,Sep 1\nPoints,,,100\n"
                 "One,Student,s1@example.edu,88\n",
                 "s1@example.edu|2\n3\n");
    check_roster("First Name,Last Name,SID,Email,Role\nStudent,One,012345,s1@example.edu,Student\n"
                 "Teacher,One,,t1@example.edu,Instructor\n",
                 "012345|3\n");
    check_roster("\"First name\",\"Last name\",\"ID number\",\"Email address\"\n"
                 "Student,One,,s1@example.edu\nStudent,Two,7,s2@example.edu\n",
                 "s1@example.edu|s2@example.edu|");
    check_roster("Azonosító,\"Teljes név\",\"E-mail cím\",Állapot,Pont\n"
                 "\"Résztvevő 101\",\"Student One\",s1@example.edu,,\n",
                 "s1@example.edu|");
    check_roster("Identifier,Status,Grade,\"Maximum grade\"\n\"Participant 7\",,,3.00\n",
                 "Participant 7|");
    assert_prints(
        "matchtrace exercise kmp --seed 1 --roster \"$ROOT/tests/data/course/neptun.xlsx\" "
        "-o x >/dev/null; jq -j '.students[] | .student, \"=\", .known_as.name, \"|\"' "
        "x/key.json",
        "AB12CD=Első Hallgató|012345=Második Hallgató|");
}

TEST(a_roster_that_is_unclear_is_refused)
{
    assert_refuses("printf 'A1\\nB2\\n' >class.csv; " SET_KMP "-o no", "--column");
    assert_refuses("printf 'id,x\\nA1,1\\n a1,2\\n' >class.csv; " SET_KMP "-o no",
                   "class.csv:3: 'a1' is on line 2 too");
    assert_refuses("printf 'name\\nKis\\nKis\\n' >class.csv; " SET_KMP "-o no", "line 2 too");
    assert_refuses("printf 'id,x\\n,1\\n' >class.csv; " SET_KMP "-o no", "class.csv:2: ");
    assert_refuses("printf 'name,id\\nKis,A1\\nNagy,\\n' >class.csv; " SET_KMP "-o no",
                   "class.csv:3: ");
    assert_refuses("printf 'name,id\\nKis, Anna,A1\\n' >class.csv; " SET_KMP "-o no",
                   "class.csv:2: this row has 3 cells");
    assert_refuses("printf 'id,x\\n\"A1,1\\nB2,2\\n' >class.csv; " SET_KMP "-o no", "not closed");
    assert_succeeds("test ! -e no");
}

TEST(an_input_stays_when_others_join_and_a_change_is_told)
{
    assert_succeeds("printf 'id\\nA1\\n' >class.csv; " SET_KMP "-o j; cp j/sheets/A1.txt before; "
                    "printf 'id\\nZ9\\nA1\\nB2\\n' >class.csv; " SET_KMP "-o j --force >said; "
                    "cmp before j/sheets/A1.txt && ! grep old said");
    assert_prints(
        "printf 'id\\nZ9\\nA1\\n' >class.csv; matchtrace exercise kmp --seed 2 --roster "
        "class.csv -o j --force | sed -n 's/ of the old key.s students//p' | cut -d . -f 1",
        "2 now have another input\n1 is not in the new one\n");
}

TEST(names_stay_in_the_folder_and_apart)
{
    write_file("class.csv", "id\n../../evil\n/tmp/evil\na/b\na_b\na b\n.\nCON\n-rf\n");
    assert_prints(
        "mkdir -p deep/er; " SET_KMP
        "-o deep/er/out >/dev/null; find deep -type f | grep -c '^deep/er/out/sheets/[^.-][^/]*$'",
        "8\n");
    assert_refuses("for f in deep/er/out/sheets/*; do echo mine >\"$f\"; done; " SET_KMP
                   "-o deep/er/out",
                   "--force");
    assert_prints("cat deep/er/out/sheets/* | uniq", "mine\n");
    assert_refuses("matchtrace exercise kmp --seed 1 -o class.csv", "--force");
}

#define SET_AGAIN "matchtrace exercise kmp -p abab -t ababab --roster class.csv -o w --force"

TEST(a_failed_force_leaves_the_old_sheets_and_key)
{
    assert_succeeds("(echo id; seq 100) >class.csv; " SET_KMP "-o w; mkdir w/sheets/more; "
                    "echo mine >w/sheets/more/note; chmod 600 w/key.json; cp -R w old");
    assert_refuses("ulimit -f 8; " SET_AGAIN, "w/key.json: ");
    assert_succeeds("diff -r old w");
    assert_refuses(
        "for d in old w; do rm $d/sheets/90.txt; mkdir $d/sheets/90.txt; done; " SET_AGAIN,
        "90.txt: ");
    assert_succeeds("diff -r old w");
    assert_prints("rmdir w/sheets/90.txt; " SET_AGAIN
                  " >/dev/null; ls -A w; cat w/sheets/more/note; "
                  "ls -l w/key.json | cut -c 1-10; grep -l 'text: ababab$' w/sheets/*.txt | wc -l "
                  "| tr -d ' '",
                  "key.json\nsheets\nmine\n-rw-------\n100\n");
}

/* The signal comes once the first of 20,000 sheets is written. */
TEST(an_interrupted_force_leaves_the_old_sheets_and_key)
{
    assert_prints(
        "rm -rf w old; printf 'id\\n1\\n2\\n' >class.csv; " SET_KMP "-o w >/dev/null; "
        "cp -R w old; (echo id; seq 20000) >class.csv; " SET_AGAIN " & "
        "until set -- w/.matchtrace-*/new/1.txt; test -e \"$1\" || ! kill -0 $!; do :; done; "
        "kill -TERM $!; wait $! 2>/dev/null; echo $?; diff -r old w",
        "143\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_assignment_gives_each_student_one_sheet_with_all_tasks),
        cmocka_unit_test(a_fault_in_an_assignment_is_named_with_its_line),
        cmocka_unit_test(a_key_of_version_1_opens_and_is_still_written),
        cmocka_unit_test(rosters_may_be_written_in_many_ways),
        cmocka_unit_test(each_systems_export_gives_its_students_and_no_others),
        cmocka_unit_test(a_roster_that_is_unclear_is_refused),
        cmocka_unit_test(an_input_stays_when_others_join_and_a_change_is_told),
        cmocka_unit_test(names_stay_in_the_folder_and_apart),
        cmocka_unit_test(a_failed_force_leaves_the_old_sheets_and_key),
        cmocka_unit_test(an_interrupted_force_leaves_the_old_sheets_and_key),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
