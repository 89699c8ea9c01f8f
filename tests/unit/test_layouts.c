/* One layout serves all who write or read an answer: words, bits, rows and a set for each pattern.
 */
#include "support/test.h"
#include "support/toys.h"

#include "export/moodle.h"
#include "export/worksheet.h"
#include "homework/grading/fault.h"
#include "homework/sheet/shape.h"
#include "homework/sheet/writer.h"
#include "trace/answers_json.h"
#include "web/grid.h"

static const ProblemSpec USHERS = {&TOY_SEVERAL, "ushershe", "he,his,she"};
static const ProblemSpec TABLES = {&TOY_TABLES, "ab*b", "ab"};

typedef struct {
    Problem *problem;
    Answers answers;
    Buffer out;
} Solved;

static Solved solve(ProblemSpec spec, const char *names)
{
    Solved solved = {problem_create(&spec, &(Error){0})};
    FieldList fields;
    require(solved.problem != NULL && fields_choose(solved.problem, names, &fields, &(Error){0}));
    require(answers_solve(&solved.answers, solved.problem, &fields, &(Error){0}));
    return solved;
}

static void solved_free(Solved *solved)
{
    buffer_free(&solved->out);
    answers_free(&solved->answers);
    problem_free(solved->problem);
}

static const char *sheet_of(Solved *solved)
{
    FILE *out = fopen("sheet.txt", "w");
    require(out != NULL);
    sheet_write_solved(out, &solved->answers, GLYPHS_UNICODE);
    fclose(out);
    char *text = read_file("sheet.txt");
    buffer_add(&solved->out, text);
    free(text);
    return buffer_text(&solved->out);
}

/* The caller frees its values. */
static Response respond(const Solved *solved, size_t field, const char *text)
{
    Sheet sheet = {0};
    require(sheet_parse(&sheet, "sheet.txt", text, &(Error){0}));
    Response response =
        response_read(&sheet, solved->problem, solved->answers.at[field].field, LANGUAGE_EN);
    shape_settle(&response, solved->problem, &solved->answers.at[field]);
    sheet_free(&sheet);
    return response;
}

static bool is_right(const Solved *solved, size_t field, const char *text)
{
    const Response response = respond(solved, field, text);
    const bool is = response.kind == RESPONSE_GIVEN &&
                    numbers_are_equal(&response.values, &solved->answers.at[field].values);
    free(response.values.at);
    return is;
}

TEST(a_sheet_has_a_line_for_each_heading)
{
    Solved tables = solve(TABLES, NULL);
    assert_contains(sheet_of(&tables),
                    "reverse: b*ba\nlast a: 01\nlast b: 10\nlast other: 00\n"
                    "delta 1: 0 0 0 0\ndelta 2: 0 1 0 1\n"
                    "hashes 0: 0 0 0 0 0\nhashes 1: 0 1 0 0 0\nhashes 2: 0 0 2 0 1\n");
    Solved ushers = solve(USHERS, NULL);
    assert_contains(sheet_of(&ushers), "shifts he: 2 6\nshifts his: none\nshifts she: 1 5\n");
    solved_free(&tables);
    solved_free(&ushers);
}

TEST(json_has_a_member_for_each_heading)
{
    Solved tables = solve(TABLES, "reverse,last,delta");
    Solved ushers = solve(USHERS, NULL);
    answers_add_json(&tables.out, &tables.answers);
    answers_add_json(&tables.out, &ushers.answers);
    assert_string_equal(
        buffer_text(&tables.out),
        "{\"reverse\":\"b*ba\",\"last\":{\"a\":\"01\",\"b\":\"10\",\"other\":\"00\"},"
        "\"delta\":{\"1\":[0,0,0,0],\"2\":[0,1,0,1]}}"
        "{\"shifts\":{\"he\":[2,6],\"his\":[],\"she\":[1,5]}}");
    solved_free(&tables);
    solved_free(&ushers);
}

TEST(a_solved_sheet_is_read_back_whatever_its_symbols)
{
    const ProblemSpec specs[] = {USHERS,
                                 TABLES,
                                 {&TOY_TABLES, " a#\"ő,", "#ő"},
                                 {&TOY_TABLES, "\u0301a", "a"},
                                 {&TOY_TABLES, "12", "12"},
                                 {&TOY_TABLES, "?_", "?"},
                                 {&TOY_TABLES, "*a*", "*"},
                                 {&TOY_TABLES, "|a|b|", "|"},
                                 {&TOY_SEVERAL, "a: b=1 2#", "a: b,=1,1,2#,A,a"}};
    for (size_t k = 0; k < COUNT_OF(specs); k++) {
        Solved solved = solve(specs[k], NULL);
        const char *sheet = sheet_of(&solved);
        for (size_t i = 0; i < solved.answers.count; i++)
            if (!is_right(&solved, i, sheet))
                fail_msg("%s is not read back from\n%s", solved.answers.at[i].field->name, sheet);
        solved_free(&solved);
    }
}

TEST(a_student_may_space_and_order_things_otherwise)
{
    const struct {
        ProblemSpec spec;
        const char *field, *text;
        bool is_right;
    } ANSWERS[] = {
        {TABLES, "reverse", "reverse: b, *, b, a # read backwards", true},
        {TABLES, "reverse", "reverse: ab*b", false},
        {TABLES, "anagram", "anagram: ab*b", true},
        {TABLES, "anagram", "anagram: aa*b", false},
        {TABLES, "last", "last b: 1 0\nlast a: 0 1\nlast z: 00", true},
        {TABLES, "last", "last: a=01, b=10, other=00", true},
        {TABLES, "last", "last a: 1\nlast b: 10\nlast other: 0", true},
        {TABLES, "last", "last: 1 10 000", true},
        {TABLES, "last", "last: 011000", true},
        {TABLES, "last", "last: 011 0 00", false},
        {TABLES, "last", "last a: 101\nlast b: 10\nlast other: 00", false},
        {TABLES, "last", "last a: 01\nlast b: 12\nlast other: 00", false},
        {TABLES, "delta", "delta 2: 0 1 0 1\ndelta 1: 0 0 0 0\ndelta 4:", true},
        {TABLES, "delta", "delta 2: 0 1 0 1\ndelta 1: 0 0 0 0\ndelta 3: 0", false},
        {USHERS, "shifts", "shifts she: {5, 1}\nshifts he: 6 2\nshifts his: -", true},
        {USHERS, "shifts", "shifts she: 2 6\nshifts he: 1 5", false},
        {USHERS, "shifts", "shifts she: 1\nshifts she: 5\nshifts he: 2 6", false},
        {USHERS, "shifts", "shifts he: 2 6 137438953473 137438953477", false},
        {{algorithm_named("kmp"), NULL, "aabaa"}, "borders", "borders: 1 2", true},
    };
    for (size_t i = 0; i < COUNT_OF(ANSWERS); i++) {
        Solved solved = solve(ANSWERS[i].spec, ANSWERS[i].field);
        if (is_right(&solved, 0, ANSWERS[i].text) != ANSWERS[i].is_right)
            fail_msg("misjudged:\n%s", ANSWERS[i].text);
        solved_free(&solved);
    }
}

static void check_fault(ProblemSpec spec, const char *field, const char *text, const char *place,
                        const char *row)
{
    Solved solved = solve(spec, field);
    const Response response = respond(&solved, 0, text);
    const Voice voice = {0};
    const Fault fault = fault_find(&voice, solved.problem, &solved.answers.at[0], &response.values);
    fault_add_description(&solved.out, &fault);
    fault_add_comparison(&solved.out, &fault);
    assert_contains(buffer_text(&solved.out), place);
    assert_contains(buffer_text(&solved.out), row);
    free(response.values.at);
    solved_free(&solved);
}

TEST(feedback_names_the_line_and_shows_cells_as_they_are_written)
{
    check_fault(TABLES, "reverse", "reverse: b*aa", "reverse[2]", " b * a a\n");
    check_fault(TABLES, "last", "last a: 11", "last a", " 11\n");
    check_fault(TABLES, "delta", "delta 1: 0 0 0 0\ndelta 2: 0 0 0 1", "delta 2[1]", " 0 1 0 1\n");
    check_fault(USHERS, "shifts", "shifts he: 2 6\nshifts she: 1", "she", " 1 5\n");
}

TEST(a_worksheet_has_the_same_headings)
{
    Timeline *timeline = timeline_of_spec(TABLES);
    Document document = {0};
    Buffer out = {0};
    require(
        worksheet_make(&document, &(Worksheet){timeline, &(Answers){0}, &(Voice){0}}, &(Error){0}));
    document_add_markdown(&out, &document, GLYPHS_UNICODE);
    assert_contains(buffer_text(&out), "| 01 | 10 | 00 |");
    assert_contains(buffer_text(&out), "| 2 b | 0 | 0 | 2 | 0 | 1 |");
    buffer_free(&out);
    document_free(&document);
    timeline_free(timeline);
}

static void check_moodle(ProblemSpec spec, const char *field, const char *part)
{
    Solved solved = solve(spec, field);
    Error error = {0};
    const bool ok = moodle_add_question(&solved.out, &solved.answers, 1, &(Voice){0}, &error);
    assert_contains(ok ? buffer_text(&solved.out) : error.message, part);
    solved_free(&solved);
}

TEST(moodle_has_a_gap_of_the_cells_kind)
{
    check_moodle(TABLES, "reverse", ":SHORTANSWER_C:=b&#92;&#42;ba}");
    check_moodle(TABLES, "last", ":SHORTANSWER_C:=01}");
    check_moodle(TABLES, "delta", "<tr><th>2</th><td>");
    check_moodle(USHERS, "shifts", ":NUMERICAL:=5:0~%0%999:0}");
    check_moodle(TABLES, "anagram", "several right answers");
}

/* What the page is given for a solved sheet, typed back in, is that sheet's answer. */
TEST(the_pages_grid_keeps_an_answer)
{
    const ProblemSpec specs[] = {USHERS, {&TOY_TABLES, "ab*b ", "ab"}};
    for (size_t k = 0; k < COUNT_OF(specs); k++) {
        Solved solved = solve(specs[k], NULL);
        Sheet sheet = {0};
        require(sheet_parse(&sheet, "sheet.txt", sheet_of(&solved), &(Error){0}));
        for (size_t i = 0; i < solved.answers.count; i++) {
            cJSON *list = cJSON_CreateArray();
            Buffer lines = {0};
            grid_add(list, &sheet, solved.problem, &solved.answers.at[i], &(Voice){0});
            const cJSON *boxes = cJSON_GetObjectItem(list->child, "given");
            require(boxes != NULL);
            require(grid_add_lines(&lines, boxes, solved.problem, solved.answers.at[i].field,
                                   &(size_t){0}, &(Error){0}));
            assert_true(is_right(&solved, i, buffer_text(&lines)));
            buffer_free(&lines);
            cJSON_Delete(list);
        }
        sheet_free(&sheet);
        solved_free(&solved);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sheet_has_a_line_for_each_heading),
        cmocka_unit_test(json_has_a_member_for_each_heading),
        cmocka_unit_test(a_solved_sheet_is_read_back_whatever_its_symbols),
        cmocka_unit_test(a_student_may_space_and_order_things_otherwise),
        cmocka_unit_test(feedback_names_the_line_and_shows_cells_as_they_are_written),
        cmocka_unit_test(a_worksheet_has_the_same_headings),
        cmocka_unit_test(moodle_has_a_gap_of_the_cells_kind),
        cmocka_unit_test(the_pages_grid_keeps_an_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
