/* From a course system's download to its gradebook, and feedback back. */
#include "support/shell.h"

/* Task 1 has 6 points for two fields, and task 2 has 4 for one. */
#define WEEK3                                                                                      \
    "matchtrace-assignment: 1\ntitle: Week 3\n"                                                    \
    "task: kmp\npoints: 6\npattern: abab\ntext: ababab\nask: pi, shifts\n"                         \
    "task: naive\npoints: 4\npattern: aa\ntext: baaa\nask: shifts\n"
#define RIGHT "task: 1\npi: 0 0 1 2\nshifts: 0 2\ntask: 2\nshifts: 1 2\n"
#define SIX "task: 1\npi: 0 0 1 2\nshifts: 0 2\ntask: 2\nshifts:\n"
#define PHOTO "\xFF\xD8\xFF\xE0 JFIF"

#define MOODLE_HEADER                                                                              \
    "\xEF\xBB\xBFIdentifier,\"Full name\",\"Email address\",Status,Grade,\"Maximum grade\","       \
    "\"Grade can be changed\",\"Last modified (grade)\",\"Feedback comments\"\r\n"
#define MOODLE_ROW(number, name, grade, comment)                                                   \
    "\"Participant " #number "\",\"" name "\",s" #number "@example.edu,\"Submitted -  - \"," grade \
    ",3.00,Yes,-," comment "\r\n"
#define MOODLE_FILE(name, number) "in/" name "_" #number "_assignsubmission_file/"

#define CANVAS_HEAD                                                                                \
    "Student;ID;SIS User ID;SIS Login ID;Section;Week 2 (899);Week 3 (900);Current Score\n"        \
    ";;;;;;Manual Posting;\n    Points Possible;;;;;1,00;20,00;(read only)\n"

#define CHECK "matchtrace check --key w/key.json "
#define BOTH_WAYS "--gradebook book.csv -o out.csv --feedback back.zip "
#define MARK CHECK "in.zip " BOTH_WAYS ">said; test $? = 1"

/* The sheets are set from the gradebook, and no student has handed in yet. */
static void start(const char *gradebook)
{
    write_file("week3.txt", WEEK3);
    write_file("book.csv", gradebook);
    assert_succeeds("rm -rf in in.zip w back*; mkdir in; "
                    "matchtrace exercise --assignment week3.txt --roster book.csv -o w");
}

static void hand_in(const char *path, const char *text)
{
    Outcome made = shell("mkdir -p \"$(dirname '%s')\"", path);
    outcome_free(&made);
    write_file(path, text);
}

static void download(void)
{
    assert_succeeds("rm -f in.zip; cd in && find . -type f | LC_ALL=C sort | zip -q -@ ../in.zip");
}

#define GRADES(column)                                                                             \
    "python3 -c 'import csv; print(*(row[" #column "] for row in "                                 \
    "list(csv.reader(open(\"out.csv\", encoding=\"utf-8\")))[1:]), sep=\"|\")'"

TEST(moodles_worksheet_comes_back_with_two_cells_changed)
{
    start(MOODLE_HEADER MOODLE_ROW(1, "Student One", "", "") MOODLE_ROW(2, "Student Two", "", "")
              MOODLE_ROW(3, "Else\xCC\x8B O'Name", "", "")
                  MOODLE_ROW(4, "Student Four", "1.00", "kept"));
    hand_in(MOODLE_FILE("Student One", 1) "a.txt", RIGHT);
    hand_in("in/x_2_assignsubmission_file_a.txt", "student: <script>&\n" SIX);
    hand_in(MOODLE_FILE("Elsé OName", 3) "IMG_1.jpg", PHOTO);
    download();
    assert_succeeds(MARK);
    assert_prints(GRADES(4), "3.00|1.80||1.00\n");
    assert_succeeds(
        "python3 -c 'import re; out, book = (open(f, \"rb\").read() for f in (\"out.csv\", "
        "\"book.csv\")); assert book == re.sub(rb\"(?s),[0-9.]+(,3.00,Yes,-,)\\\"<pre>"
        "[^<>]*</pre>\\\"\", rb\",\\1\", out)'");
    assert_mentions("cat out.csv", "&lt;script&gt;&amp;");
    assert_mentions("cat said", "To mark by hand:\n  in.zip/Elsé OName_3_assignsubmission_file/"
                                "IMG_1.jpg (s3@example.edu): unreadable");
    assert_mentions("cat said", "Handed in nothing:\n  s4@example.edu\n");
    assert_prints("unzip -Z1 back.zip | tail -n 2",
                  "Student One_1_assignsubmission_file_/feedback.txt\n"
                  "x_2_assignsubmission_file_/feedback.txt\n");
    assert_prints(
        "unzip -p back.zip 'x_2*' | grep -e / -e s1@",
        "x_2_assignsubmission_file_a.txt (s2@example.edu): 6/10\n"
        "  Task 1, Knuth–Morris–Pratt: 6/6\n  Task 2, Naive matcher: 0/4\n  ✗ shifts, 0/4\n");
    assert_prints(CHECK "in.zip " BOTH_WAYS "--format csv 2>said | cut -d , -f 1-7 | tail -c +4",
                  "student,status,score,max_score,1.pi,1.shifts,2.shifts\n"
                  "s3@example.edu,unreadable,,10,,,\ns1@example.edu,correct,10,10,3,3,4\n"
                  "s2@example.edu,wrong,6,10,3,3,0\ns4@example.edu,missing,0,10,,,\n");
}

#define THREE_IN_MOODLE                                                                            \
    MOODLE_HEADER MOODLE_ROW(1, "Student One", "", "") MOODLE_ROW(2, "Student Two", "", "")        \
        MOODLE_ROW(3, "Student Two", "", "")

TEST(several_files_in_moodle_get_a_grade_only_if_it_is_beyond_doubt)
{
    start(THREE_IN_MOODLE);
    hand_in(MOODLE_FILE("Student One", 1) "a.txt", RIGHT);
    hand_in("in/Student One_1_assignsubmission_onlinetext/onlinetext.html",
            "<!DOCTYPE html><html><body><p>See attached.</p></body></html>");
    hand_in(MOODLE_FILE("Student Two", 2) "a.txt", RIGHT);
    hand_in(MOODLE_FILE("Student Two", 2) "b.txt", SIX);
    hand_in(MOODLE_FILE("Student Two", 3) "a.txt", SIX);
    hand_in(MOODLE_FILE("Student Two", 3) "b.txt", SIX);
    download();
    assert_succeeds(MARK);
    assert_prints(GRADES(4), "3.00||1.80\n");
    assert_prints("grep -c Duplicate said", "4\n");
}

TEST(without_a_worksheet_the_uploader_is_known_by_name)
{
    start(THREE_IN_MOODLE);
    hand_in(MOODLE_FILE("One Student", 1) "a.txt", "student: s2@example.edu\n" RIGHT);
    hand_in(MOODLE_FILE("Student Two", 3) "a.txt", "student: s3@example.edu\n" RIGHT);
    hand_in(MOODLE_FILE("Student Nine", 9) "a.txt", "student: s2@example.edu\n" RIGHT);
    hand_in(MOODLE_FILE("Student Ten", 10) "a.jpg", PHOTO);
    assert_prints(CHECK "in --json | jq -c '.submissions[] | [.student, .flagged, .by_hand]'",
                  "[\"s1@example.edu\",true,false]\n[\"s2@example.edu\",true,false]\n"
                  "[\"Student Ten\",false,true]\n[\"s3@example.edu\",false,false]\n");
}

TEST(a_worksheet_of_another_assignment_gets_no_grade)
{
    start(THREE_IN_MOODLE);
    hand_in(MOODLE_FILE("Student One", 71) "a.txt", RIGHT);
    download();
    assert_mentions(MARK " && cmp book.csv out.csv && cat said", "no row that is surely");
}

TEST(a_worksheet_in_another_language_is_known_by_its_form)
{
    start("ID;Voller Name;E-Mail-Adresse;Status;Wertung;Bestwertung;Offen;Geändert;Kommentar\n"
          "Teilnehmer/in5;Student One;s1@example.edu;;2,00;7,50;Ja;-;\n");
    hand_in(MOODLE_FILE("Student One", 5) "a.txt", SIX);
    download();
    assert_mentions(MARK " && cat out.csv", ";s1@example.edu;;4.50;7,50;Ja;-;\"<pre>Week 3\n");
    assert_mentions("cat said", "1 had another grade");
}

TEST(canvas_gets_the_latest_files_grade_and_its_name_back)
{
    start(CANVAS_HEAD "One, Student;101;012345;s1;A;1,00;;50\nOne, Student;102;U2;s2;A;;;\n"
                      "Three, Student;103;U3;s3;A;;EX;\nFour, Student;104;U4;s4;A;;;\n"
                      "Five, Student;105;U5;s5;A;;;\nStudent, Test;999;;ab;A;;;");
    hand_in("in/onestudent_101_900_hw.txt", RIGHT);
    hand_in("in/onestudent_LATE_101_1000_hw-1.txt", SIX);
    hand_in("in/onestudent_102_text.html", "<html><body><p>task: 1<br>pi: 0 0 1 2<br>shifts: 0 "
                                           "2</p><p>task: 2<br>shifts: 1 2</p></body></html>");
    hand_in("in/threestudent_103_7_x_104_assignsubmission_file_.txt", RIGHT);
    hand_in("in/fourstudent_104_8_IMG_1.jpg", PHOTO);
    hand_in("hw.txt", RIGHT);
    assert_succeeds("zip -q in/fivestudent_105_9_hw.zip hw.txt");
    download();
    assert_prints(MARK " && cat out.csv",
                  CANVAS_HEAD "One, Student;101;012345;s1;A;1,00;12.00;50\n"
                              "One, Student;102;U2;s2;A;;20.00;\nThree, Student;103;U3;s3;A;;EX;\n"
                              "Four, Student;104;U4;s4;A;;;\nFive, Student;105;U5;s5;A;;20.00;\n"
                              "Student, Test;999;;ab;A;;;");
    assert_prints("unzip -Z1 back.zip", "fivestudent_105_9_hw.zip\nonestudent_102_text.html\n"
                                        "onestudent_LATE_101_1000_hw-1.txt\n"
                                        "threestudent_103_7_x_104_assignsubmission_file_.txt\n");
    assert_mentions(CHECK "in " BOTH_WAYS "--grade-column 899 >said; cat out.csv",
                    ";s1;A;0.60;;50\n");
    assert_refuses(CHECK "in " BOTH_WAYS "--grade-column 'Week 4'", "Week 2 (899), Week 3 (900)");
    assert_prints("for run in 1 2; do " CHECK
                  "in --gradebook book.csv -o in/out.csv --feedback in/back | head -n 1; done | "
                  "uniq | wc -l | tr -d ' '",
                  "1\n");
    assert_refuses(CHECK "in --feedback in", "would be lost");
    assert_refuses(CHECK "in.zip --feedback in.zip", "would be lost");
    assert_refuses(CHECK "in.zip --gradebook book.csv -o w/key.json", "would be lost");
    assert_refuses(CHECK "in --gradebook week3.txt -o out.csv", "neither Moodle's");
}

/* The documents are LibreOffice's, of a sheet of WEEK3 with a slip in its last answer. */
TEST(documents_are_marked_and_get_feedback_of_their_own_kind)
{
    start(CANVAS_HEAD "One;1;;;A;;;\nTwo;2;;;A;;;\nThree;3;;;A;;;\nFour;4;;;A;;;\n");
    assert_succeeds("n=0; for f in docx odt rtf pdf; do n=$((n + 1)); "
                    "cp \"$ROOT/tests/data/course/week3.$f\" in/x_${n}_1_a.$f; done");
    assert_prints(CHECK "in --feedback back --json 2>said | "
                        "jq -c '[.submissions[] | [.fields[] | .correct]] | [length, unique]'",
                  "[4,[[true,true,false]]]\n");
    assert_mentions("pdftotext back/x_4_1_a.pdf -", "Week 3");
    assert_mentions("unzip -p back/x_1_1_a.docx word/document.xml", "Week 3");
    assert_mentions("unzip -p back/x_2_1_a.odt content.xml", "Week<text:s/>3");
    assert_mentions("cat back/x_3_1_a.rtf", "Week 3\\par");
}

TEST(a_damaged_member_is_one_students_trouble)
{
    start(THREE_IN_MOODLE);
    hand_in(MOODLE_FILE("Student One", 1) "a.txt", "marker\n" RIGHT);
    hand_in(MOODLE_FILE("Student Two", 2) "a.txt", RIGHT);
    assert_succeeds(
        "cd in; zip -q0r ../whole.zip .; cd ..; python3 -c 'open(\"in.zip\", \"wb\")"
        ".write(open(\"whole.zip\", \"rb\").read().replace(b\"marker\", b\"MARKER\"))'; " MARK);
    assert_prints(GRADES(4), "|3.00|\n");
    assert_refuses("rm out.csv; head -c 200 whole.zip >in.zip; " CHECK "in.zip " BOTH_WAYS,
                   "in.zip: ");
    assert_succeeds("test ! -e out.csv");
}

TEST(ids_stay_text_in_a_workbook_and_unchanged_in_csv)
{
    start("neptun,name\n012345,Student One\n123E45,Student Two\n1MAR23,Student Three\n=1+1,Four\n");
    hand_in("in/a.txt", "student: 012345 Student One\n" RIGHT);
    hand_in("misplaced/1MAR23/a.txt", "student: 012345\n" RIGHT);
    assert_mentions(CHECK "misplaced/1MAR23/a.txt", "but its path names '1MAR23'");
    hand_in("in/Student Two - Week 3.jpg", PHOTO);
    hand_in("in/hw_1mar23.jpg", PHOTO);
    assert_mentions(CHECK "in -o marks.xlsx --feedback back; test $? = 1", "1 correct");
    assert_prints(
        "unzip -p marks.xlsx xl/worksheets/sheet1.xml | tr -d '\\n' | "
        "grep -o \"<row><c t='inlineStr'><is><t[^>]*>[^<]*\" | sed 's/.*>//'; LC_ALL=C ls back",
        "student\n123E45\n012345\n1MAR23\n=1+1\n"
        "012345-feedback.txt\n123E45-feedback.txt\n1MAR23-feedback.txt\n");
    assert_prints(CHECK
                  "in --format csv -o marks.csv 2>said; tail -n +2 marks.csv | cut -d , -f 1; "
                  "grep -c xlsx said",
                  "123E45\n012345\n1MAR23\n'=1+1\n1\n");
}

#define UPLOAD(users)                                                                              \
    "echo '{\"users\":[" users "]}' >g/submission_metadata.json; "                                 \
    "AUTOGRADER=g sh \"$ROOT/docs/examples/gradescope/run_autograder\" && "                        \
    "jq -c '[.score, .extra_data.student]' g/results/results.json"
#define USER(number) "{\"email\":\"S" #number "@example.edu\",\"name\":\"Student One\"}"

TEST(gradescope_marks_on_the_uploaders_input)
{
    write_file("class.csv", "Name,SID,Email\nStudent One,1001,s1@example.edu\n"
                            "Student Two,1002,s2@example.edu\n");
    assert_succeeds("mkdir -p g/submission g/results; matchtrace exercise automaton --seed 1 --ask "
                    "states --roster class.csv -o g/source");
    assert_prints(UPLOAD(USER(1)), "[0,null]\n");
    assert_succeeds("jq -r '.students[0] | \"student: 1001\\nstates: \\(.answers.states)\"' "
                    "g/source/key.json >g/submission/mine.txt");
    assert_prints(UPLOAD(USER(1)), "[1,\"1001\"]\n");
    assert_prints(UPLOAD(USER(2) "," USER(1)), "[1,\"1001\"]\n");
    assert_prints(UPLOAD(USER(2)) " | jq -c '.[0] |= . < 0.5'", "[true,\"1002\"]\n");
    assert_mentions("jq -r .output g/results/results.json", "names '1001', but '1002' uploaded it");
    assert_prints(UPLOAD(USER(3)) " | jq '.[0]'", "0\n");
    assert_prints("echo %PDF- >g/submission/mine.txt; " UPLOAD(USER(1)), "[0,\"1001\"]\n");
    assert_refuses("echo {} >m; matchtrace check g/submission --metadata m", "m: this is not");
}

TEST(files_that_canvas_got_together_do_not_cancel_each_other)
{
    start(CANVAS_HEAD "One, Student;101;U1;s1;A;;;\nTwo, Student;102;U2;s2;A;;;\n");
    hand_in("in/onestudent_101_7_answers.txt", RIGHT);
    hand_in("in/onestudent_101_8_blank.txt", "task: 1\npi:\nshifts:\ntask: 2\nshifts:\n");
    hand_in("in/twostudent_102_9_first.txt", "task: 1\npi: 0 0 1 2\nshifts: 0 2\n");
    hand_in("in/twostudent_102_10_second.txt", "task: 2\nshifts: 1 2\n");
    download();
    assert_prints(CHECK "in.zip " BOTH_WAYS ">said && tail -n 2 out.csv | cut -d ';' -f 2,7",
                  "101;20.00\n102;20.00\n");
}

TEST(what_is_taken_off_is_said_in_the_fields_own_points)
{
    start(CANVAS_HEAD "One, Student;101;U1;s1;A;;;\n");
    write_file("hw.txt", "student: 101\ntask: 1\npi: 0 0 1 1\nshifts: 0 2\ntask: 2\nshifts: 1 2\n");
    assert_mentions(CHECK "hw.txt | tr -s '\\n ' ' '",
                    "pi, 2.25/3 pi[4] is 2, not 1. One slip: 0.75 off.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moodles_worksheet_comes_back_with_two_cells_changed),
        cmocka_unit_test(several_files_in_moodle_get_a_grade_only_if_it_is_beyond_doubt),
        cmocka_unit_test(without_a_worksheet_the_uploader_is_known_by_name),
        cmocka_unit_test(a_worksheet_of_another_assignment_gets_no_grade),
        cmocka_unit_test(a_worksheet_in_another_language_is_known_by_its_form),
        cmocka_unit_test(canvas_gets_the_latest_files_grade_and_its_name_back),
        cmocka_unit_test(files_that_canvas_got_together_do_not_cancel_each_other),
        cmocka_unit_test(what_is_taken_off_is_said_in_the_fields_own_points),
        cmocka_unit_test(documents_are_marked_and_get_feedback_of_their_own_kind),
        cmocka_unit_test(a_damaged_member_is_one_students_trouble),
        cmocka_unit_test(ids_stay_text_in_a_workbook_and_unchanged_in_csv),
        cmocka_unit_test(gradescope_marks_on_the_uploaders_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
