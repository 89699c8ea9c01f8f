/* Archives and office files: the text that comes out, and what is refused. */
#include "support/test.h"

#include "base/whole_text.h"
#include "documents/archive.h"
#include "documents/compose.h"
#include "documents/page.h"
#include "documents/plain_text.h"
#include "documents/workbook.h"
#include "support/office.h"
#include "support/shell.h"

#include <string.h>

enum { MEBIBYTE = 1024 * 1024 };

/* Adds the text, with a mark if the file holds more; or else the error. */
static void add_reading(Buffer *out, Source *source, bool has_more, Error *error)
{
    char *text = source != NULL ? source_read_document(source, error) : NULL;
    buffer_add(out, text != NULL ? text : error->message);
    buffer_add(out, text != NULL && has_more ? "[more]" : "");
    free(text);
    source_close(source);
}

static void add_text_of(Buffer *out, const Buffer *bytes, const char *encoding)
{
    Error error = {0};
    bool has_more = false;
    Source *source = plain_text_of_bytes(bytes, "file", encoding, &has_more, &error);
    add_reading(out, source, has_more, &error);
}

static void check_text(Buffer bytes, const char *expected)
{
    Buffer text = {0};
    add_text_of(&text, &bytes, "windows-1250");
    if (strncmp(expected, "file:", strlen("file:")) == 0)
        buffer_truncate(&text, strlen(expected));
    assert_string_equal(buffer_text(&text), expected);
    buffer_free(&text);
}

static void check_docx(const char *xml, const char *expected)
{
    Buffer docx = {0};
    const Buffer document = bytes_of(xml);
    office_add_docx(&docx, &document);
    check_text(docx, expected);
    buffer_free(&docx);
}

static char *sample_path(const char *name)
{
    Buffer path = {0};
    buffer_add_format(&path, "%s/tests/data/documents/%s", getenv("ROOT"), name);
    return buffer_take(&path);
}

static char *text_of_sample(const char *name)
{
    char *path = sample_path(name);
    Error error = {0};
    bool has_more = false;
    Source *source = plain_text_open(path, NULL, &has_more, &error);
    Buffer text = {0};
    add_reading(&text, source, has_more, &error);
    free(path);
    return buffer_take(&text);
}

#define ACCENTS "accents: árvíztűrő π 𝛑 {a\\b} <&>\nruns: 12 3 4\n"
#define SPACING "spaces: 1   2\ntab:\t1\nsoft: 2\ntracked: 1 2 3\n"
#define ERASURES "struck: 1 2\nhidden: 1 2\n"
#define LAYOUT                                                                                     \
    "link: one@example.org\nfirst: 1\nsecond: 2\nrow:\t1\t2\n\t3\t4\nanchor: 1 2\nbox: 3\nend: "   \
    "1\n"

/* LibreOffice keeps a deleted end of a paragraph only in the first two formats. */
TEST(what_libreoffice_writes_reads_as_its_writer_sees_it)
{
    static const char *const EXPECTED[][3] = {
        {"sample.docx", ACCENTS SPACING "joined: 1 2\n" ERASURES, "notes: 1 2 3\n" LAYOUT},
        {"sample.odt", ACCENTS SPACING "joined: 1 2\n" ERASURES, "notes: 1 2 3\n" LAYOUT},
        {"sample.rtf", ACCENTS SPACING, ERASURES "notes: 1 2 3\n" LAYOUT},
        {"sample.html", ACCENTS "spaces: 1 2\ntab: 1\nsoft: 2\n", LAYOUT},
        {"sample.pdf", ACCENTS, "\nsoft: 2\n"},
    };
    for (size_t i = 0; i < COUNT_OF(EXPECTED); i++) {
        char *text = text_of_sample(EXPECTED[i][0]);
        assert_ptr_equal(strstr(text, EXPECTED[i][1]), text);
        assert_contains(text, EXPECTED[i][2]);
        free(text);
    }
}

TEST(what_other_programs_write_reads_too)
{
    char *word = read_project_file("tests/fuzz/inputs/docx/seed-word.xml");
    char *wordpad = read_project_file("tests/fuzz/inputs/rtf/seed-wordpad.rtf");
    char *canvas = read_project_file("tests/fuzz/inputs/html/seed-canvas.html");
    check_docx(word, "states: 1 →\t-1\nmoved: 2 3\npi: 0 1\none: 1\ntwo:\t2\n\nbox: π&\n[more]");
    check_text(bytes_of(wordpad), "pages: őõπあ\nunicode: őőő𝛑\nsigns: -1 {}\\\t2\nfield: 1\n"
                                  "row:\t1\nbox: 1\n[more]");
    check_text(bytes_of(canvas),
               "pi: 0 0 1\ntext: a<b π ő\none: 1  2\ntwo: 3\nitem: 1\nitem: 2\nrow:\t1\n[more]");
    free(word);
    free(wordpad);
    free(canvas);
}

TEST(a_footnote_or_a_margin_comment_is_more_than_the_text)
{
    static const char *const SAMPLES[] = {"sample.docx", "sample.odt", "sample.rtf"};
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        char *text = text_of_sample(SAMPLES[i]);
        assert_contains(text, "[more]");
        free(text);
    }
}

TEST(headers_and_footers_come_first_without_their_page_numbers)
{
    static const char *const SAMPLES[] = {"margins.docx", "margins.odt", "margins.rtf"};
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        char *text = text_of_sample(SAMPLES[i]);
        assert_string_equal(text, "[…] Student: One\n[…] /\n[…] shifts: 0 2\npi: 0 1\n");
        free(text);
    }
}

TEST(a_header_that_cannot_be_read_is_more_than_the_text)
{
    check_docx("<p><t>pi:</t><headerReference id='gone'/></p>", "pi:\n[more]");
}

TEST(a_freehand_shape_is_more_than_the_text)
{
    check_docx("<p><t>pi:</t><custGeom/></p>", "pi:\n[more]");
}

TEST(plain_ends_a_strike_through)
{
    check_text(bytes_of("{\\rtf1 pi: \\strike 9 \\plain 0 1\\par}"), "pi: 0 1\n");
}

TEST(a_notebook_gives_what_was_typed_into_its_cells)
{
    check_text(bytes_of("{\n \"cells\": [{\"source\": [\"a: 1\\n\", \"\\u03c0: 2\"]}, "
                        "{\"source\": \"b: 3\", \"outputs\": []}]}"),
               "a: 1\nπ: 2\nb: 3\n");
    check_text(bytes_of("{\"nbformat\": 4, \"cells\": [{\"source\": \"f()\", \"outputs\": [{}]}]}"),
               "f()\n[more]");
    check_text(bytes_of("{\"cells\": ["), "file: this document is damaged");
}

/* A page with that content, and with those further members of its dictionary. */
static void check_pdf(const char *drawn, const char *members, const char *expected)
{
    Buffer pdf = {0};
    buffer_add_format(&pdf,
                      "%%PDF-1.4\n1 0 obj\n<</Type/Catalog/Pages 2 0 R>>\nendobj\n"
                      "2 0 obj\n<</Type/Pages/Kids[3 0 R]/Count 1>>\nendobj\n"
                      "3 0 obj\n<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R"
                      "/Resources<</Font<</F 5 0 R>>>>%s>>\nendobj\n"
                      "4 0 obj\n<</Length %zu>>\nstream\n%s\nendstream\nendobj\n"
                      "5 0 obj\n<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>\nendobj\n"
                      "trailer\n<</Root 1 0 R>>\n",
                      members, strlen(drawn), drawn);
    check_text(pdf, expected);
    buffer_free(&pdf);
}

/* A wrapped line, an answer under its label, one in a table, one typed in last, a page number. */
TEST(single_digits_in_a_pdf_stay_apart)
{
    check_pdf("BT /F 11 Tf 72 700 Td (shifts: 11 12) Tj 0 -14 Td (1 1) Tj\n"
              "0 -14 Td (pi:) Tj 0 -14 Td (0 0 1 2) Tj\n"
              "0 -14 Td (row:) Tj 200 0 Td (1 2) Tj\n"
              "-200 -14 Td (late:) Tj 0 -14 Td (end: 10) Tj\n"
              "200 14 Td (3 4 5) Tj 0 -500 Td (1) Tj ET",
              "", "shifts: 11 12\n1 1\npi:\n0 0 1 2\nrow: 1 2\nlate: 3 4 5\nend: 10\n");
}

#define PI_LABEL "BT /F 11 Tf 72 700 Td (pi:) Tj ET "

TEST(ink_in_a_pdf_is_more_than_the_text)
{
    check_pdf(PI_LABEL, "/Annots[<</Subtype /Ink/Rect[90 690 110 710]/InkList[[90 700 99 709]]>>]",
              "pi:\n[more]");
    check_pdf(PI_LABEL "90 700 m 92 710 98 710 99 700 c S", "", "pi:\n[more]");
    check_pdf(PI_LABEL "90 700 m 91 701 l 92 703 l 93 702 l S", "", "pi:\n[more]");
}

TEST(the_rules_of_a_table_are_no_ink)
{
    check_pdf(PI_LABEL "70 690 200 30 re S 90 690 m 90 720 l S", "", "pi:\n");
}

static void check_pages(const char *layout, const char *expected)
{
    Page page = {0};
    page_add_pdf_text(&page, layout, layout);
    assert_string_equal(buffer_text(page_finish(&page)), expected);
    page_free(&page);
}

TEST(a_pages_number_is_left_out_at_its_head_or_foot)
{
    check_pages("pi: 0\n\f          2\n\n1 2\n\f", "pi: 0\n1 2\n");
    check_pages("1\npi: 0\n\f2\n1 2\n\f", "pi: 0\n1 2\n");
    check_pages("pi: 0\nAnna          1\n\f1 2\nAnna          2\n\f", "pi: 0\n1 2\n");
}

TEST(an_answer_that_equals_the_pages_number_stays)
{
    check_pages("h:\n\f2\n\np: 1\n\f", "h:\n2\n\np: 1\n");
    check_pages("task:          1\n\ftask:          2\n\f", "task: 1\ntask: 2\n");
}

TEST(feedback_of_several_pages_reads_back_whole_from_each_format)
{
    static const char *const NAMES[] = {"a.pdf", "a.docx", "a.odt", "a.rtf", "a.html"};
    Buffer lines = {0};
    for (int i = 1; i <= 150; i++)
        buffer_add_format(&lines, "line %d.\n", i);
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        Buffer file = {0};
        Buffer text = {0};
        assert_true(compose_document(&file, NAMES[i], buffer_text(&lines), &(Error){0}));
        add_text_of(&text, &file, NULL);
        assert_contains(buffer_text(&text), buffer_text(&lines));
        buffer_free(&text);
        buffer_free(&file);
    }
    buffer_free(&lines);
}

TEST(an_encoding_applies_only_where_it_is_needed)
{
    check_text(bytes_of("ő"), "ő");
    check_text(bytes_of("\xF5"), "ő");
    check_text(bytes_of("<p>\xF5"), "ő\n");
    check_text(bytes_of("<meta charset=\"windows-1252\"><p>\xF5"), "õ\n");
    check_text(bytes_of("<meta charset=\"windows-1252\"><p>ő"), "ő\n");
    check_text((Buffer){.bytes = (char[]){"\xFF\xFE<\0p\0>\0\x51\x01"}, .length = 10}, "ő\n");
    check_text(bytes_of(""), "");
}

TEST(what_has_no_text_is_called_what_it_is)
{
    check_text(bytes_of("\xFF\xD8\xFF"), "file: this is a picture");
    check_text(bytes_of("....ftypheic"), "file: this is a picture");
    check_text(bytes_of("\xD0\xCF\x11\xE0"), "file: this is an old Word");
    check_text(bytes_of("PK\3\4"), "file: this zip archive or office file is damaged");
    check_text(bytes_of("{\\rtf1 pi: 0"), "file: this document is damaged");
    check_text(bytes_of("\xEF\xBB\xBF{\\rtf1 pi: 0}"), "file: this document is damaged");
    check_text(bytes_of("%PDF-1.4"), "file: pdftotext cannot read");
    check_text(bytes_of("<p><img src=a>"), "file: this document has only pictures");
    check_docx("<w:p/>", "file: this document has no text");
    check_docx("<w:p><w:t>pi: 0</w:t>", "file: this document is damaged");

    char *path = copy_string(getenv("PATH"));
    setenv("PATH", ".", 1);
    check_text(bytes_of("%PDF-1.4"), "file: this is a PDF file, and reading it needs");
    setenv("PATH", path, 1);
    free(path);
}

TEST(entities_are_neither_expanded_nor_fetched)
{
    write_file("secret", "pi: 0");
    check_docx("<!DOCTYPE t [<!ENTITY e SYSTEM 'secret'>]><t>&e;</t>",
               "file: this document is dam");
    check_docx("<!DOCTYPE t [<!ENTITY e 'pi: 0'>]><t>&e;</t>", "file: this document is damaged");
    check_text(bytes_of("<!DOCTYPE html SYSTEM 'secret'><p>&e;"), "&e;\n");
}

TEST(markup_that_would_take_long_is_refused)
{
    Buffer crowded = {0};
    Buffer deep = {0};
    buffer_add(&crowded, "<t");
    for (int i = 0; i < 1000; i++) {
        buffer_add_format(&crowded, " a%d='>'", i);
        buffer_add(&deep, "<div>");
    }
    buffer_add(&crowded, ">pi: 0</t>");
    buffer_add(&deep, "pi: 0");
    check_docx(buffer_text(&crowded), "file: this document is damaged");
    check_text(crowded, "file: this document is damaged");
    check_text(deep, "file: this document is damaged");
    buffer_truncate(&crowded, 0);
    buffer_add(&crowded, "<t>pi: 0");
    for (int i = 0; i < 20 * 1000; i++)
        buffer_add_format(&crowded, "<n%d/>", i);
    buffer_add(&crowded, "</t>");
    check_docx(buffer_text(&crowded), "file: this document is damaged");
    check_text(crowded, "file: this document is damaged");
    buffer_free(&crowded);
    buffer_free(&deep);
}

static void list_member(const Member *member, void *context)
{
    buffer_add_format(context, "%s = ", member->name);
    if (member->bytes != NULL)
        add_text_of(context, member->bytes, NULL);
    else
        buffer_add(context, member->refusal->message);
    buffer_add(context, "|");
}

static void check_listing(const Buffer *zip, Language language, const char *part)
{
    Buffer listing = {0};
    assert_true(archive_visit_bytes(zip, "zip", &(Visitor){list_member, &listing},
                                    &(Error){.language = language}));
    assert_contains(buffer_text(&listing), part);
    buffer_free(&listing);
}

/* A zip of that member, and of a good one after it. */
static Buffer zip_of(const char *name, Buffer content)
{
    Buffer zip = {0};
    assert_true(archive_pack(&zip, (const char *[]){name, "next"},
                             (Buffer[]){content, bytes_of("read")}, 2, &(Error){0}));
    return zip;
}

static void replace_bytes(Buffer *bytes, const char *old, const char *new)
{
    for (size_t i = 0; i + strlen(old) <= bytes->length; i++)
        if (memcmp(bytes->bytes + i, old, strlen(old)) == 0)
            memcpy(bytes->bytes + i, new, strlen(old));
}

TEST(another_program_unpacks_what_is_packed)
{
    Buffer zip = zip_of("Ő/feedback.txt", bytes_of("correct"));
    FILE *file = fopen("out.zip", "wb");
    require(file != NULL);
    fwrite(zip.bytes, 1, zip.length, file);
    fclose(file);
    assert_prints("unzip -q out.zip && cat Ő/feedback.txt", "correct");
    assert_succeeds("head -c 50 out.zip >cut.zip && cp cut.zip cut.docx");
    assert_true(path_is_archive("out.zip") && path_is_archive("cut.zip"));
    char *docx = sample_path("sample.docx");
    assert_false(path_is_archive(docx) || path_is_archive("cut.docx"));
    Error error = {0};
    assert_false(archive_visit("cut.zip", &(Visitor){0}, &error));
    assert_contains(error.message, "cut.zip: this zip archive or office file is damaged");
    free(docx);
    buffer_free(&zip);
}

/* Gives a member a name of the same length in a code page, and clears the flag that promises UTF-8.
 * The name follows a header in front of the member, and another in the zip's directory. */
static void rename_in_code_page(Buffer *zip, const char *old, const char *new)
{
    enum { UTF8_BIT = 0x08, LOCAL_SIZE = 30, LOCAL_FLAG = 7, CENTRAL_SIZE = 46, CENTRAL_FLAG = 9 };
    for (size_t i = CENTRAL_SIZE; i + strlen(old) <= zip->length; i++) {
        char *name = zip->bytes + i;
        if (memcmp(name, old, strlen(old)) != 0)
            continue;
        const bool is_local = memcmp(name - LOCAL_SIZE, "PK\3\4", 4) == 0;
        name[is_local ? LOCAL_FLAG - LOCAL_SIZE : CENTRAL_FLAG - CENTRAL_SIZE] &= ~UTF8_BIT;
    }
    replace_bytes(zip, old, new);
}

TEST(members_get_their_names_and_clutter_is_left_out)
{
    const char *const names[] = {"./a",   "__MACOSX/b", "c/.DS_Store", "c/",
                                 "c/~$d", "c\\o\u030B", "../up",       "Gy#z#"};
    const Buffer contents[COUNT_OF(names)] = {{0}};
    Buffer zip = {0};
    assert_true(archive_pack(&zip, names, contents, COUNT_OF(names), &(Error){0}));
    rename_in_code_page(&zip, "Gy#z#", "Gy\x8Bz\x8B"); /* as Hungarian Windows writes it */
    check_listing(&zip, LANGUAGE_HU, "a = |c/ő = |../up = |Győző = |");
    buffer_free(&zip);
}

TEST(a_bad_member_is_refused_and_the_rest_go_on)
{
    Buffer zip = zip_of("small", bytes_of("stored as it is"));
    replace_bytes(&zip, "stored", "broken");
    check_listing(&zip, LANGUAGE_EN, "Download or save it again.|next = read|");
    buffer_free(&zip);

    Buffer huge = {.bytes = allocate(64 * (size_t)MEBIBYTE + 2, 1), .length = 64 * MEBIBYTE + 1};
    zip = zip_of("huge", huge);
    check_listing(&zip, LANGUAGE_EN, "huge = this is past the limit of 64 MiB.|next = read|");
    buffer_free(&zip);
    buffer_free(&huge);
}

TEST(a_zip_within_is_a_folder_with_limits_of_its_own)
{
    Buffer zips[4] = {zip_of("a", bytes_of("inner"))};
    for (size_t i = 1; i < COUNT_OF(zips); i++)
        zips[i] = zip_of("z", zips[i - 1]);
    check_listing(&zips[2], LANGUAGE_EN, "z/z/a = inner|z/z/next = read|z/next = read|next = ");
    check_listing(&zips[3], LANGUAGE_EN, "z/z/z = zip archives are read only 3 deep");
    for (size_t i = 0; i < COUNT_OF(zips); i++)
        buffer_free(&zips[i]);

    enum { MANY = 300 };
    char numbers[MANY][16];
    const char *names[MANY];
    for (int i = 0; i < MANY; i++) {
        snprintf(numbers[i], sizeof numbers[i], "%d", i + 1);
        names[i] = numbers[i];
    }
    for (size_t count = 0; count <= MANY; count += MANY) {
        Buffer inner = {0};
        assert_true(archive_pack(&inner, names, (Buffer[MANY]){{0}}, count, &(Error){0}));
        Buffer outer = zip_of("z", inner);
        check_listing(&outer, LANGUAGE_EN,
                      count == 0
                          ? "z = this zip archive holds no files.|next = read|"
                          : "z/251 = its zip archive is past the limit of 250 files.|next =");
        buffer_free(&inner);
        buffer_free(&outer);
    }
}

static void check_rows(WorkbookRows *rows, const char *expected)
{
    Buffer text = {0};
    for (size_t i = 0; i < rows->count; i++) {
        buffer_add_format(&text, " %zu", rows->at[i].line);
        for (size_t j = 0; j < rows->at[i].cells.count; j++)
            buffer_add_format(&text, "[%s]", rows->at[i].cells.at[j]);
    }
    assert_string_equal(buffer_text(&text), expected);
    buffer_free(&text);
    workbook_rows_free(rows);
}

TEST(a_workbook_gives_its_cells_as_they_are_shown)
{
    WorkbookRows rows = {0};
    Error error = {0};
    char *path = sample_path("roster.xlsx");
    assert_true(path_is_workbook(path) && workbook_read(path, &rows, &error));
    check_rows(&rows, " 1[Név][Kód][Szám] 2[One, Student Ő][012345][12345678901]"
                      " 4[Student Two][EF34GH][2.5]");
    free(path);

    char *xml = read_project_file("tests/fuzz/inputs/xlsx/seed-roster.xml");
    const Buffer parts = bytes_of(xml);
    Buffer xlsx = {0};
    office_add_xlsx(&xlsx, &parts);
    assert_true(workbook_read_bytes(&xlsx, "file", &rows, &error));
    check_rows(&rows, " 2[Name][][ID] 3[Student One][2.5][012345][12345678][12][1E3]");
    buffer_free(&xlsx);
    free(xml);

    path = sample_path("sample.docx");
    assert_false(workbook_read(path, &rows, &error));
    assert_contains(error.message, "sample.docx: this is not an Excel workbook");
    free(path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_libreoffice_writes_reads_as_its_writer_sees_it),
        cmocka_unit_test(what_other_programs_write_reads_too),
        cmocka_unit_test(a_footnote_or_a_margin_comment_is_more_than_the_text),
        cmocka_unit_test(headers_and_footers_come_first_without_their_page_numbers),
        cmocka_unit_test(a_header_that_cannot_be_read_is_more_than_the_text),
        cmocka_unit_test(a_freehand_shape_is_more_than_the_text),
        cmocka_unit_test(plain_ends_a_strike_through),
        cmocka_unit_test(a_notebook_gives_what_was_typed_into_its_cells),
        cmocka_unit_test(single_digits_in_a_pdf_stay_apart),
        cmocka_unit_test(ink_in_a_pdf_is_more_than_the_text),
        cmocka_unit_test(the_rules_of_a_table_are_no_ink),
        cmocka_unit_test(a_pages_number_is_left_out_at_its_head_or_foot),
        cmocka_unit_test(an_answer_that_equals_the_pages_number_stays),
        cmocka_unit_test(feedback_of_several_pages_reads_back_whole_from_each_format),
        cmocka_unit_test(an_encoding_applies_only_where_it_is_needed),
        cmocka_unit_test(what_has_no_text_is_called_what_it_is),
        cmocka_unit_test(entities_are_neither_expanded_nor_fetched),
        cmocka_unit_test(markup_that_would_take_long_is_refused),
        cmocka_unit_test(another_program_unpacks_what_is_packed),
        cmocka_unit_test(members_get_their_names_and_clutter_is_left_out),
        cmocka_unit_test(a_bad_member_is_refused_and_the_rest_go_on),
        cmocka_unit_test(a_zip_within_is_a_folder_with_limits_of_its_own),
        cmocka_unit_test(a_workbook_gives_its_cells_as_they_are_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
