/* The gradebook is the teacher's. The worksheets have the form that Moodle 4.5 exports. */
#include "support/shell.h"

#define ASSIGNMENT                                                                                 \
    "matchtrace-assignment: 1\ntitle: W\n"                                                         \
    "task: kmp\npoints: 6\npattern: abab\ntext: ababab\nask: pi\n"                                 \
    "task: naive\npoints: 4\npattern: aa\ntext: baaa\nask: shifts\n"
#define FIRST "task: 1\npi: 0 0 1 2\n"
#define SECOND "task: 2\nshifts: 1 2\n"
#define SIX FIRST "task: 2\nshifts:\n"

#define COLUMNS                                                                                    \
    "Grade,\"Maximum grade\",\"Grade can be changed\",\"Last modified (grade)\","                  \
    "\"Feedback comments\"\n"
#define HEADER "Identifier,\"Full name\",\"Email address\",Status," COLUMNS
#define ON_TIME "Submitted for grading -  - "
#define ROW(status, grade, comment)                                                                \
    "\"Participant 7\",\"Student One\",one@example.edu,\"" status "\"," grade ",10.00,Yes,-,"      \
    "\"" comment "\"\n"
#define HUNGARIAN(grade, comment)                                                                  \
    "\xEF\xBB\xBF"                                                                                 \
    "Azonosító,\"Teljes név\",\"E-mail cím\",Állapot,Grade,\"Maximális osztályzat\","       \
    "\"Az osztályozás módosítható\",\"Utolsó módosítás (osztályzat)\","                  \
    "\"Visszajelző megjegyzések\"\n"                                                             \
    "Résztvevő7,\"Student One\",one@example.edu,\"Osztályozásra leadva -  - \",\"" grade "\","     \
    "\"10,00\",Igen,-," comment "\n"
#define CANVAS(grade) "Student,ID,Section,W (9)\n    Points Possible,,,10\nOne,101,A," grade "\n"
#define FOLDER "in/Student One_7_assignsubmission_file"

#define CHECK "matchtrace check --key w/key.json in --gradebook book.csv -o out.csv "
#define SAID(flags) CHECK flags " | tr -s '\\n ' ' '"
#define CELLS(expression)                                                                          \
    "python3 -c 'import csv; print(*(" expression " for row in "                                   \
    "list(csv.reader(open(\"out.csv\", encoding=\"utf-8\")))[1:]), sep=\"|\")'"
#define GRADES_AFTER(flags) CHECK flags " >said; " CELLS("row[-5]")
#define GRADES GRADES_AFTER("")

static void set_from(const char *roster)
{
    write_file("w.txt", ASSIGNMENT);
    write_file("book.csv", roster);
    assert_succeeds("rm -rf in w; mkdir in; "
                    "matchtrace exercise --assignment w.txt --roster book.csv -o w");
}

static void start(const char *gradebook, const char *sheet)
{
    set_from(gradebook);
    assert_succeeds("mkdir '" FOLDER "'");
    write_file(FOLDER "/a.txt", sheet);
}

/* The next worksheet, after ours has been uploaded and the teacher has run `edit` on its rows. Then
 * the student hands in a right sheet. */
static void upload_and_edit(const char *edit)
{
    start(HEADER ROW(ON_TIME, "", ""), "student: <b>&\n" SIX);
    Outcome made = shell(
        CHECK "; python3 -c 'import csv, html, re\n"
              "header, row = csv.reader(open(\"out.csv\", encoding=\"utf-8\"))\n"
              "row[-1] = html.unescape(re.sub(\"<[^>]*>|\\n\", \"\", row[-1]))\n%s\n"
              "csv.writer(open(\"book.csv\", \"w\", encoding=\"utf-8\")).writerows([header, row])'",
        edit);
    assert_int_equal(made.status, 0);
    outcome_free(&made);
    write_file(FOLDER "/a.txt", FIRST SECOND);
}

TEST(a_persons_grade_and_comment_are_kept)
{
    start(HEADER ROW(ON_TIME, "7.00", "Late: -30%"), FIRST SECOND);
    assert_mentions(SAID("") "; cmp book.csv out.csv",
                    "The grade 7.00 is kept, with its comment, as a person has set them. The work "
                    "earns 10.00.");
}

TEST(our_own_grade_is_replaced_without_a_word)
{
    upload_and_edit("");
    assert_prints(GRADES "; ! grep look said", "10.00\n");
}

TEST(our_own_file_is_known_with_its_tags)
{
    start(HEADER ROW(ON_TIME, "", ""), "student: <b>&\n" SIX);
    assert_succeeds(CHECK "; mv out.csv book.csv");
    write_file(FOLDER "/a.txt", FIRST SECOND);
    assert_prints(GRADES, "10.00\n");
}

TEST(a_grade_changed_under_our_comment_is_kept)
{
    upload_and_edit("row[4] = \"6.50\"");
    assert_prints(GRADES, "6.50\n");
}

TEST(our_comment_is_a_persons_once_they_add_to_it)
{
    upload_and_edit("row[-1] += \" See me.\"");
    assert_prints(GRADES, "6.00\n");
    upload_and_edit("row[-1] = \"Good! \" + row[-1]");
    assert_prints(GRADES, "6.00\n");
}

TEST(an_unsealed_comment_of_ours_is_known_by_its_heading)
{
    start(HEADER ROW(ON_TIME, "6.13", "Wa.txt (one): wrong, 6.125/10  Task 1"), FIRST SECOND);
    assert_prints(GRADES, "10.00\n");
    start(HEADER ROW(ON_TIME, "8.00", "Wa.txt (one): wrong, 6.125/10  Task 1"), FIRST SECOND);
    assert_prints(GRADES, "8.00\n");
}

TEST(a_persons_comment_stays_beside_a_new_grade)
{
    start(HEADER ROW(ON_TIME, "", "Extension agreed"), FIRST SECOND);
    assert_prints(CHECK ">said; " CELLS("row[4] + row[-1]"), "10.00Extension agreed\n");
}

TEST(a_grade_without_a_comment_is_replaced_and_listed)
{
    set_from(CANVAS("7"));
    write_file("in/one_101_5_a.txt", FIRST SECOND);
    assert_mentions(SAID("") "; grep -q A,10.00 out.csv",
                    "The grade 7 is replaced by 10.00. No comment says who set it: to keep such "
                    "grades, give --old-grades keep.");
}

TEST(the_option_keeps_any_grade)
{
    upload_and_edit("");
    assert_prints(GRADES_AFTER("--old-grades keep"), "6.00\n");
}

TEST(the_option_replaces_any_grade)
{
    start(HEADER ROW(ON_TIME, "7.00", "Late: -30%"), FIRST SECOND);
    assert_prints(GRADES_AFTER("--old-grades replace"), "10.00\n");
}

TEST(what_the_teacher_is_told_stays_out_of_the_students_letter)
{
    start(HEADER ROW("Submitted for grading - 3 days late", "7.00", ""), SIX);
    assert_succeeds(CHECK "--feedback back | grep -q 'days late' && "
                          "! grep -r -e 'Moodle says' -e replaced back out.csv");
}

TEST(late_work_and_drafts_are_listed_with_their_status)
{
    start(HEADER ROW("Submitted for grading - 3 days late -  - ", "", ""), FIRST SECOND);
    assert_mentions(SAID(""), "10/10 Moodle says: Submitted for grading - 3 days late.");
    start(HEADER ROW("Draft (not submitted) -  - ", "", ""), FIRST SECOND);
    assert_mentions(SAID(""), "10/10 Moodle says: Draft (not submitted).");
}

TEST(canvases_late_work_is_listed)
{
    set_from(CANVAS(""));
    write_file("in/one_LATE_101_5_a.txt", FIRST SECOND);
    assert_mentions(SAID(""), "Canvas says that this is late.");
}

TEST(a_hungarian_worksheet_takes_grades)
{
    start(HUNGARIAN("", ""), FIRST SECOND);
    assert_prints(GRADES, "10.00\n");
}

TEST(a_hungarian_worksheet_keeps_a_persons_grade)
{
    start(HUNGARIAN("7,00", "Késett"), FIRST SECOND);
    assert_prints(GRADES, "7,00\n");
}

TEST(a_hungarian_roster_goes_by_the_address)
{
    set_from(HUNGARIAN("", ""));
    assert_prints("ls w/sheets", "one@example.edu.txt\n");
}

TEST(codes_under_moodles_header_are_no_participants)
{
    set_from("Azonosító,Név\nABCDEF1,Student One\n");
    assert_prints("ls w/sheets", "ABCDEF1.txt\n");
}

TEST(a_row_of_totals_is_no_student)
{
    set_from("Name,ID\nStudent One,A1\nStudent Two,A2\nTotal,2\n");
    assert_prints("ls w/sheets", "A1.txt\nA2.txt\n");
}

#define MEMBER(number, team)                                                                       \
    "\"Participant " #number "\",S" #number ",s" #number "@example.edu,\"" ON_TIME "\"," team      \
    ",,10.00,Yes,-,\n"

/* The group's id, 2, is also the number of a participant in another team. */
static void start_teams(void)
{
    set_from("Identifier,\"Full name\",\"Email address\",Status,Group," COLUMNS MEMBER(1, "A_b's")
                 MEMBER(2, "Default group") MEMBER(3, "A_b's") MEMBER(4, "Default group"));
    assert_succeeds("mkdir 'in/A bs_2_assignsubmission_file' "
                    "'in/Default group_assignsubmission_file'");
    write_file("in/A bs_2_assignsubmission_file/a.txt", "student: s3@example.edu\n" SIX);
}

TEST(each_member_of_a_team_gets_its_grade)
{
    start_teams();
    write_file("in/Default group_assignsubmission_file/a.txt", FIRST SECOND);
    assert_prints(GRADES "; ! grep nothing: said", "6.00|10.00|6.00|10.00\n");
}

TEST(a_teams_sheets_that_earn_differently_get_no_grade)
{
    start_teams();
    write_file("in/A bs_2_assignsubmission_file/b.txt", "student: s1@example.edu\n" FIRST SECOND);
    assert_prints(GRADES, "|||\n");
}

#define ANONYMOUS "Identifier,Status," COLUMNS "\"Participant 7\",\"" ON_TIME "\",,10.00,Yes,-,\n"

static void hand_in_anonymously(void)
{
    write_file("book.csv", ANONYMOUS);
    write_file("in/Participant_7_assignsubmission_file_a.txt",
               "student: one@example.edu\n" FIRST SECOND);
}

TEST(anonymous_uploads_are_said_to_be_unchecked)
{
    set_from(HEADER ROW(ON_TIME, "", ""));
    hand_in_anonymously();
    assert_mentions(SAID(""), "would pass. For anonymous marking, set the homework with that");
}

TEST(anonymous_uploads_are_checked_if_their_worksheet_was_the_roster)
{
    set_from(ANONYMOUS);
    hand_in_anonymously();
    assert_mentions(SAID(""), "but 'Participant 7' uploaded it");
}

TEST(tasks_in_files_of_their_own_are_one_submission)
{
    start(HEADER ROW(ON_TIME, "", ""), FIRST);
    write_file(FOLDER "/b.txt", SECOND);
    assert_prints(CHECK "--json 2>said | jq -c '.submissions[] | [.status, .score, .flagged]'",
                  "[\"correct\",10,false]\n");
}

TEST(a_students_message_is_shown)
{
    start(HEADER ROW(ON_TIME, "", ""), FIRST SECOND);
    write_file("in/Student One_7_assignsubmission_onlinetext_onlinetext.html",
               "<!DOCTYPE html><html><body><p>I was ill.</p><p>Sorry.</p></body></html>");
    assert_mentions(SAID(""), "10/10 Another file is not the work that was asked for, and does not "
                              "count: Student One_7_assignsubmission_onlinetext_onlinetext.html "
                              "The student writes: “I was ill. Sorry.”");
}

TEST(imperfect_work_does_not_round_up_to_the_maximum)
{
    set_from("Student,ID,Section,W (9)\n    Points Possible,,,0.01\nOne,101,A,\n");
    write_file("in/one_101_5_a.txt", SIX);
    assert_prints(CHECK ">said; tail -n 1 out.csv", "One,101,A,0.00\n");
}

TEST(gradescope_is_told_why_nothing_was_marked)
{
    start(HEADER ROW(ON_TIME, "", ""), FIRST SECOND);
    assert_mentions("echo {} >m; matchtrace check --key w/key.json in --metadata m --format "
                    "gradescope -o results.json; test $? = 2 && jq -r .output results.json",
                    "m: this is not Gradescope's");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_persons_grade_and_comment_are_kept),
        cmocka_unit_test(our_own_grade_is_replaced_without_a_word),
        cmocka_unit_test(our_own_file_is_known_with_its_tags),
        cmocka_unit_test(a_grade_changed_under_our_comment_is_kept),
        cmocka_unit_test(our_comment_is_a_persons_once_they_add_to_it),
        cmocka_unit_test(an_unsealed_comment_of_ours_is_known_by_its_heading),
        cmocka_unit_test(a_persons_comment_stays_beside_a_new_grade),
        cmocka_unit_test(a_grade_without_a_comment_is_replaced_and_listed),
        cmocka_unit_test(the_option_keeps_any_grade),
        cmocka_unit_test(the_option_replaces_any_grade),
        cmocka_unit_test(what_the_teacher_is_told_stays_out_of_the_students_letter),
        cmocka_unit_test(late_work_and_drafts_are_listed_with_their_status),
        cmocka_unit_test(canvases_late_work_is_listed),
        cmocka_unit_test(a_hungarian_worksheet_takes_grades),
        cmocka_unit_test(a_hungarian_worksheet_keeps_a_persons_grade),
        cmocka_unit_test(a_hungarian_roster_goes_by_the_address),
        cmocka_unit_test(codes_under_moodles_header_are_no_participants),
        cmocka_unit_test(a_row_of_totals_is_no_student),
        cmocka_unit_test(each_member_of_a_team_gets_its_grade),
        cmocka_unit_test(a_teams_sheets_that_earn_differently_get_no_grade),
        cmocka_unit_test(anonymous_uploads_are_said_to_be_unchecked),
        cmocka_unit_test(anonymous_uploads_are_checked_if_their_worksheet_was_the_roster),
        cmocka_unit_test(tasks_in_files_of_their_own_are_one_submission),
        cmocka_unit_test(a_students_message_is_shown),
        cmocka_unit_test(imperfect_work_does_not_round_up_to_the_maximum),
        cmocka_unit_test(gradescope_is_told_why_nothing_was_marked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
