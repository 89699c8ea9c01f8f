#include "documents/compose.h"

#include "documents/archive.h"
#include "export/markup.h"
#include "system/folder.h"

#include <string.h>

#define XML_HEAD "<?xml version='1.0' encoding='UTF-8'?>\n"
#define OOXML "http://schemas.openxmlformats.org/"
#define OOXML_TYPE "application/vnd.openxmlformats-"
#define ODF "urn:oasis:names:tc:opendocument:xmlns:"
#define ODT_TYPE "application/vnd.oasis.opendocument.text"

/* The parts that lead an office program to the others. */
#define CONTENT_TYPES(overrides)                                                                   \
    XML_HEAD "<Types xmlns='" OOXML "package/2006/content-types'><Default Extension='rels' "       \
             "ContentType='" OOXML_TYPE "package.relationships+xml'/>" overrides "</Types>"
#define OVERRIDE(part, type)                                                                       \
    "<Override PartName='/" part "' ContentType='" OOXML_TYPE "officedocument." type "'/>"
#define RELATIONSHIP(type, target)                                                                 \
    XML_HEAD "<Relationships xmlns='" OOXML "package/2006/relationships'><Relationship Id='r1' "   \
             "Type='" OOXML "officeDocument/2006/relationships/" type "' Target='" target "'/>"    \
             "</Relationships>"

enum { MOST_PARTS = 5, LONGEST_CELL = 32000, LATIN_1_END = 0x100 };

typedef struct {
    const char *name;
    const char *text;
} Part;

static bool pack(Buffer *out, const Part *parts, size_t count, Error *error)
{
    const char *names[MOST_PARTS] = {0};
    Buffer contents[MOST_PARTS] = {0};
    for (size_t i = 0; i < count; i++) {
        names[i] = parts[i].name;
        buffer_add(&contents[i], parts[i].text);
    }
    const bool ok = archive_pack(out, names, contents, count, error);
    for (size_t i = 0; i < count; i++)
        buffer_free(&contents[i]);
    return ok;
}

void compose_add_preformatted(Buffer *out, const char *lines)
{
    buffer_add(out, "<pre>");
    markup_add_lines(out, lines, "\n", " ");
    buffer_add(out, "</pre>");
}

static bool compose_html(Buffer *out, const char *lines, Error *error)
{
    (void)error;
    buffer_add(out, "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>matchtrace</title>\n");
    compose_add_preformatted(out, lines);
    return true;
}

static bool compose_docx(Buffer *out, const char *lines, Error *error)
{
    Buffer body = {0};
    buffer_add(&body, XML_HEAD "<w:document xmlns:w='" OOXML "wordprocessingml/2006/main'><w:body>"
                               "<w:p><w:r><w:rPr><w:rFonts w:ascii='Courier New' "
                               "w:hAnsi='Courier New'/><w:sz w:val='18'/></w:rPr>"
                               "<w:t xml:space='preserve'>");
    markup_add_lines(&body, lines, "</w:t><w:br/><w:t xml:space='preserve'>", " ");
    buffer_add(&body, "</w:t></w:r></w:p></w:body></w:document>");
    const Part parts[] = {
        {"[Content_Types].xml",
         CONTENT_TYPES(OVERRIDE("word/document.xml", "wordprocessingml.document.main+xml"))},
        {"_rels/.rels", RELATIONSHIP("officeDocument", "word/document.xml")},
        {"word/document.xml", buffer_text(&body)}};
    const bool ok = pack(out, parts, COUNT_OF(parts), error);
    buffer_free(&body);
    return ok;
}

static bool compose_odt(Buffer *out, const char *lines, Error *error)
{
    Buffer body = {0};
    buffer_add(&body, XML_HEAD
               "<office:document-content xmlns:office='" ODF "office:1.0' xmlns:text='" ODF
               "text:1.0' xmlns:style='" ODF "style:1.0' xmlns:fo='" ODF "xsl-fo-compatible:1.0' "
               "office:version='1.2'><office:automatic-styles>"
               "<style:style style:name='P1' style:family='paragraph'><style:text-properties "
               "fo:font-family='Courier New' fo:font-size='9pt'/></style:style>"
               "</office:automatic-styles><office:body><office:text><text:p text:style-name='P1'>");
    markup_add_lines(&body, lines, "<text:line-break/>", "<text:s/>");
    buffer_add(&body, "</text:p></office:text></office:body></office:document-content>");
    const Part parts[] = {
        {"mimetype", ODT_TYPE},
        {"META-INF/manifest.xml",
         XML_HEAD "<manifest:manifest xmlns:manifest='" ODF "manifest:1.0' manifest:version='1.2'>"
                  "<manifest:file-entry manifest:full-path='/' manifest:media-type='" ODT_TYPE "'/>"
                  "<manifest:file-entry manifest:full-path='content.xml' "
                  "manifest:media-type='text/xml'/></manifest:manifest>"},
        {"content.xml", buffer_text(&body)}};
    const bool ok = pack(out, parts, COUNT_OF(parts), error);
    buffer_free(&body);
    return ok;
}

/* RTF spells a symbol in signed halves of UTF-16. */
static bool compose_rtf(Buffer *out, const char *lines, Error *error)
{
    (void)error;
    buffer_add(out, "{\\rtf1\\ansi\\deff0{\\fonttbl{\\f0\\fmodern Courier New;}}\\f0\\fs18\n");
    while (*lines != '\0') {
        const Symbol symbol = utf8_next(&lines);
        const Symbol beyond = symbol - FIRST_ASTRAL;
        if (symbol == '\n')
            buffer_add(out, "\\par\n");
        else if (symbol < ASCII_END)
            buffer_add_format(out, "%s%c", strchr("\\{}", symbol) != NULL ? "\\" : "", symbol);
        else if (beyond < 0)
            buffer_add_format(out, "\\u%d?", symbol > INT16_MAX ? beyond : symbol);
        else
            buffer_add_format(out, "\\u%d?\\u%d?", high_half(symbol) - FIRST_ASTRAL,
                              low_half(symbol) - FIRST_ASTRAL);
    }
    buffer_add(out, "}\n");
    return true;
}

/* A4, in 9-point Courier, which every reader has. Hungarian's four letters beyond Latin-1 take the
 * codes from ASCII_END on. */
enum { PDF_COLUMNS = 90, PDF_ROWS = 66, PDF_FIRST_PAGE = 4 };
static const Symbol PDF_EXTRAS[] = {0x150, 0x151, 0x170, 0x171};
static const char PDF_FONT[] =
    "<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding<</BaseEncoding/WinAnsiEncoding"
    "/Differences[128/Ohungarumlaut/ohungarumlaut/Uhungarumlaut/uhungarumlaut]>>>>";

static void add_in_pdfs_codes(Buffer *out, const char *lines)
{
    while (*lines != '\0') {
        const char *start = lines;
        Symbol code = utf8_next(&lines);
        for (size_t i = 0; i < COUNT_OF(PDF_EXTRAS); i++)
            code = code == PDF_EXTRAS[i] ? ASCII_END + (Symbol)i : code;
        char *glyph = copy_bytes(start, (size_t)(lines - start));
        if (code < LATIN_1_END)
            buffer_add_char(out, (char)code);
        else
            glyphs_add_ascii(out, glyph);
        free(glyph);
    }
}

/* What draws the next page of *codes, and moves past that. */
static char *pdf_page(const char **codes)
{
    Buffer page = {0};
    buffer_add(&page, "BT/F1 9 Tf 11 TL 54 790 Td\n");
    for (int row = 0; row < PDF_ROWS && **codes != '\0'; row++) {
        buffer_add(&page, "<");
        for (int column = 0; column < PDF_COLUMNS && **codes != '\n' && **codes != '\0'; column++)
            buffer_add_format(&page, "%02X", (unsigned)(unsigned char)*(*codes)++);
        buffer_add(&page, ">'\n");
        *codes += **codes == '\n';
    }
    buffer_add(&page, "ET");
    Buffer stream = {0};
    buffer_add_format(&stream, "<</Length %zu>>stream\n%s\nendstream", page.length, page.bytes);
    buffer_free(&page);
    return buffer_take(&stream);
}

/* The objects are numbered from 1, which is the catalog. */
static void add_pdf_objects(Buffer *out, const Strings *objects)
{
    const size_t start = out->length;
    Buffer places = {0};
    buffer_add(out, "%PDF-1.4\n");
    for (size_t i = 0; i < objects->count; i++) {
        buffer_add_format(&places, "%010zu 00000 n \n", out->length - start);
        buffer_add_format(out, "%zu 0 obj\n%s\nendobj\n", i + 1, objects->at[i]);
    }
    buffer_add_format(out,
                      "xref\n0 %zu\n0000000000 65535 f \n%strailer\n<</Size %zu/Root 1 0 R>>\n"
                      "startxref\n%zu\n%%%%EOF\n",
                      objects->count + 1, buffer_text(&places), objects->count + 1,
                      out->length - start);
    buffer_free(&places);
}

static bool compose_pdf(Buffer *out, const char *lines, Error *error)
{
    (void)error;
    Buffer codes = {0};
    Buffer tree = {0};
    Strings objects = {0};
    add_in_pdfs_codes(&codes, lines);
    ARRAY_PUSH(&objects, copy_string("<</Type/Catalog/Pages 2 0 R>>"));
    ARRAY_PUSH(&objects, NULL);
    ARRAY_PUSH(&objects, copy_string(PDF_FONT));
    buffer_add(&tree, "<</Type/Pages/MediaBox[0 0 595 842]/Resources<</Font<</F1 3 0 R>>>>/Kids[");
    size_t pages = 0;
    for (const char *rest = buffer_text(&codes); *rest != '\0' || pages == 0; pages++) {
        Buffer page = {0};
        buffer_add_format(&tree, "%zu 0 R ", PDF_FIRST_PAGE + 2 * pages);
        buffer_add_format(&page, "<</Type/Page/Parent 2 0 R/Contents %zu 0 R>>",
                          PDF_FIRST_PAGE + 2 * pages + 1);
        ARRAY_PUSH(&objects, buffer_take(&page));
        ARRAY_PUSH(&objects, pdf_page(&rest));
    }
    buffer_add_format(&tree, "]/Count %zu>>", pages);
    objects.at[1] = buffer_take(&tree);
    add_pdf_objects(out, &objects);
    strings_free(&objects);
    buffer_free(&codes);
    return true;
}

static bool compose_zip(Buffer *out, const char *lines, Error *error)
{
    return pack(out, &(Part){"feedback.txt", lines}, 1, error);
}

static const struct {
    const char *ending;
    bool (*compose)(Buffer *out, const char *lines, Error *error);
} FORMATS[] = {{".docx", compose_docx}, {".odt", compose_odt},   {".rtf", compose_rtf},
               {".pdf", compose_pdf},   {".html", compose_html}, {".htm", compose_html},
               {".zip", compose_zip}};

bool compose_document(Buffer *out, const char *name, const char *lines, Error *error)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (path_has_ending(name, FORMATS[i].ending))
            return FORMATS[i].compose(out, lines, error);
    buffer_add(out, lines);
    return true;
}

bool compose_knows(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (path_has_ending(name, FORMATS[i].ending))
            return true;
    return path_has_ending(name, ".txt");
}

/* Excel takes a file with a longer cell for damaged. */
static void add_cell(Buffer *out, const SpreadsheetCell *cell)
{
    if (cell->text[0] == '\0') {
        buffer_add(out, "<c/>");
        return;
    }
    Buffer safe = {0};
    glyphs_add_safe(&safe, cell->text);
    if (safe.length > LONGEST_CELL)
        buffer_truncate(&safe, utf8_valid_length(safe.bytes, LONGEST_CELL));
    buffer_add(out, cell->is_number ? "<c><v>" : "<c t='inlineStr'><is><t xml:space='preserve'>");
    markup_add_lines(out, buffer_text(&safe), "\n", " ");
    buffer_add(out, cell->is_number ? "</v></c>" : "</t></is></c>");
    buffer_free(&safe);
}

bool compose_workbook(Buffer *out, const Spreadsheet *table, Error *error)
{
    Buffer cells = {0};
    buffer_add(&cells, XML_HEAD "<worksheet xmlns='" OOXML "spreadsheetml/2006/main'><cols>"
                                "<col min='1' max='1' width='28' customWidth='1'/></cols>"
                                "<sheetData>");
    for (size_t i = 0; i < table->cells.count; i++) {
        buffer_add(&cells, i % table->width == 0 ? "<row>" : "");
        add_cell(&cells, &table->cells.at[i]);
        buffer_add(&cells, (i + 1) % table->width == 0 ? "</row>" : "");
    }
    buffer_add(&cells, "</sheetData></worksheet>");
    const Part parts[] = {
        {"[Content_Types].xml",
         CONTENT_TYPES(OVERRIDE("xl/workbook.xml", "spreadsheetml.sheet.main+xml")
                           OVERRIDE("xl/worksheets/sheet1.xml", "spreadsheetml.worksheet+xml"))},
        {"_rels/.rels", RELATIONSHIP("officeDocument", "xl/workbook.xml")},
        {"xl/_rels/workbook.xml.rels", RELATIONSHIP("worksheet", "worksheets/sheet1.xml")},
        {"xl/workbook.xml",
         XML_HEAD "<workbook xmlns='" OOXML "spreadsheetml/2006/main' xmlns:r='" OOXML
                  "officeDocument/2006/relationships'><sheets>"
                  "<sheet name='matchtrace' sheetId='1' r:id='r1'/></sheets></workbook>"},
        {"xl/worksheets/sheet1.xml", buffer_text(&cells)}};
    const bool ok = pack(out, parts, COUNT_OF(parts), error);
    buffer_free(&cells);
    return ok;
}
