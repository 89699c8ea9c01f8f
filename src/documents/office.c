/* The text of .docx and .odt files. */
#include "base/dictionary.h"
#include "base/integers.h"
#include "base/limits.h"
#include "base/memory.h"
#include "documents/package.h"
#include "documents/page.h"

#include <string.h>

typedef enum {
    TRAIT_STRUCK = 1,
    TRAIT_HIDDEN = 2,
    TRAIT_IN_PARAGRAPH = 4,
    TRAIT_RUNS_ON = 8, /* the paragraph's end has been deleted */
} Trait;

enum { ERASED = TRAIT_STRUCK | TRAIT_HIDDEN, MOST_SPACES = 100, MOST_MARGINS = 24 };

/* What may hold an answer, and is not read. */
static const char DOCX_EXTRAS[] = "blip imagedata contentPart ink altChunk object chart relIds "
                                  "custGeom polyline curve commentReference footnoteReference "
                                  "endnoteReference";
static const char ODT_EXTRAS[] = "image object object-ole plugin control path polyline polygon "
                                 "annotation note";

typedef struct {
    Page *page;
    Strings margin_links; /* to the headers and footers */
    bool is_margin;
    bool is_in_field; /* of a margin: a page's number, or a date */
} Docx;

/* A setting such as <w:strike/> is on unless it says otherwise. */
static bool is_switched_on(const Element *element)
{
    const char *value = element_value(element, "val");
    return strcmp(value, "0") != 0 && strcmp(value, "false") != 0 && strcmp(value, "off") != 0;
}

/* A run's properties stand before its text, as <w:r><w:rPr><w:strike/>; those of a paragraph's end
 * as <w:p><w:pPr><w:rPr><w:del/>. */
static void take_docx_property(Element *property)
{
    Element *owner = property->parent->parent;
    if (element_is(owner, "r") && element_is(property, "strike dstrike") &&
        is_switched_on(property))
        owner->traits |= TRAIT_STRUCK;
    else if (element_is(owner, "r") && element_is(property, "vanish") && is_switched_on(property))
        owner->traits |= TRAIT_HIDDEN;
    else if (element_is(owner, "pPr") && element_is(property, "del moveFrom"))
        owner->parent->traits |= TRAIT_RUNS_ON;
}

static Symbol docx_symbol(const Element *element)
{
    if (element_is(element, "br cr"))
        return '\n';
    if (element_is(element, "tab ptab"))
        return '\t';
    if (element_is(element, "noBreakHyphen"))
        return '-';
    if (!element_is(element, "sym"))
        return 0;
    /* The symbols of such fonts stand in Unicode's private area, with or without its offset. */
    return (Symbol)(0xF000 | (strtoul(element_value(element, "char"), NULL, 16) & 0xFF));
}

static void start_docx(void *context, Element *element)
{
    Docx *docx = context;
    Page *page = docx->page;
    if (docx->is_margin && element_is(element, "fldChar"))
        docx->is_in_field = strcmp(element_value(element, "fldCharType"), "end") != 0;
    else if (!docx->is_margin && element_is(element, "headerReference footerReference"))
        ARRAY_PUSH(&docx->margin_links, copy_string(element_value(element, "id")));
    if (element_is(element->parent, "rPr"))
        take_docx_property(element);
    /* A Fallback says again, for older programs, what stands before it. */
    element->is_skipped = element_is(element, "del moveFrom Fallback tabs rt") ||
                          (docx->is_margin && element_is(element, "fldSimple"));
    page->has_more |= element_is(element, DOCX_EXTRAS);
    if (element_is(element, "txbxContent")) {
        element->traits = 0;
        page_start_box(page);
    } else if ((element->traits & ERASED) == 0) {
        page_add_symbol(page, docx_symbol(element));
    }
}

static void see_docx_text(void *context, const Element *within, const char *text, size_t length)
{
    const Docx *docx = context;
    if (element_is(within, "t") && (within->traits & ERASED) == 0 && !docx->is_in_field)
        page_add(docx->page, text, length);
}

static void end_docx(void *context, const Element *element)
{
    Page *page = ((const Docx *)context)->page;
    if (element_is(element, "p") && (element->traits & TRAIT_RUNS_ON) == 0)
        page_end_line(page);
    else if (element_is(element, "tc"))
        page_end_cell(page);
    else if (element_is(element, "tr"))
        page_end_row(page);
    else if (element_is(element, "txbxContent"))
        page_end_box(page);
    else if (element_is(element, "e") && element_is(element->parent, "mr d eqArr"))
        page_add_flowing(page, " ", 1); /* an entry of an equation's matrix or list */
}

static bool parse_docx(Docx *docx, zip_t *package, const char *part, Error *error)
{
    return package_parse(package, part, LIMIT_DOCUMENT_BYTES,
                         &(XmlReader){start_docx, see_docx_text, end_docx, docx}, error);
}

/* A header that cannot be read loses nothing of the body, but may have held an answer. */
static bool read_docx(Page *page, zip_t *package, const char *part, Error *error)
{
    Docx body = {page};
    Page margins = {0};
    const bool ok = parse_docx(&body, package, part, error);
    for (size_t i = 0; ok && i < body.margin_links.count; i++) {
        char *margin =
            i < MOST_MARGINS ? package_follow(package, part, body.margin_links.at[i]) : NULL;
        page->has_more |= margin == NULL || !parse_docx(&(Docx){&margins, .is_margin = true},
                                                        package, margin, &(Error){0});
        free(margin);
    }
    page_take_margins(page, &margins);
    strings_free(&body.margin_links);
    return ok;
}

typedef struct {
    Page *page;
    bool is_margin;
    char *style; /* the one being defined */
    /* For each style that has a say in it, 1 or 0. */
    Dictionary strikes;
    Dictionary hides;
} Odt;

static void define_odt_style(Odt *odt, const Element *properties)
{
    const char *line = element_value(properties, "text-line-through-style");
    const char *display = element_value(properties, "display");
    if (*line != '\0')
        dictionary_add(&odt->strikes, odt->style, strcmp(line, "none") != 0);
    if (*display != '\0')
        dictionary_add(&odt->hides, odt->style, strcmp(display, "none") == 0);
}

static void apply_odt_style(const Odt *odt, Element *element)
{
    const char *style = element_value(element, "style-name");
    size_t is_on = 0;
    if (dictionary_find(&odt->strikes, style, &is_on))
        element_set_trait(element, TRAIT_STRUCK, is_on);
    if (dictionary_find(&odt->hides, style, &is_on))
        element_set_trait(element, TRAIT_HIDDEN, is_on);
}

static void add_odt_spacing(Page *page, const Element *element)
{
    if (element_is(element, "line-break")) {
        page_add_symbol(page, '\n');
    } else if (element_is(element, "tab")) {
        page_add_symbol(page, '\t');
    } else if (element_is(element, "s")) {
        int64_t count = 1;
        parse_integer(element_value(element, "c"), 1, MOST_SPACES, &count);
        while (count-- > 0)
            page_add_symbol(page, ' ');
    }
}

static bool is_odt_box(const Element *element)
{
    return element_is(element, "text-box custom-shape rect ellipse");
}

static void start_odt(void *context, Element *element)
{
    Odt *odt = context;
    element->is_skipped =
        element_is(element, "tracked-changes annotation note number ruby-text") ||
        (odt->is_margin && element_is(element, "page-number page-count date time")) ||
        (element_is(element, "title desc") && !element_is(element->parent, "p span"));
    odt->page->has_more |= element_is(element, ODT_EXTRAS);
    if (element_is(element, "style")) {
        free(odt->style);
        odt->style = copy_string(element_value(element, "name"));
    } else if (element_is(element, "text-properties") && element_is(element->parent, "style")) {
        define_odt_style(odt, element);
    } else if (element_is(element, "p h span")) {
        element->traits |= TRAIT_IN_PARAGRAPH;
        apply_odt_style(odt, element);
    } else if (is_odt_box(element)) {
        element->traits = 0;
        page_start_box(odt->page);
    } else if (element_is(element, "frame")) {
        element->traits = 0;
    } else if (element->traits == TRAIT_IN_PARAGRAPH) {
        add_odt_spacing(odt->page, element);
    }
}

static void see_odt_text(void *context, const Element *within, const char *text, size_t length)
{
    const Odt *odt = context;
    if (within->traits == TRAIT_IN_PARAGRAPH)
        page_add_flowing(odt->page, text, length);
}

static void end_odt(void *context, const Element *element)
{
    const Odt *odt = context;
    if (element_is(element, "p h") && !element_is(element->parent, "image"))
        page_end_line(odt->page);
    else if (element_is(element, "table-cell"))
        page_end_cell(odt->page);
    else if (element_is(element, "table-row"))
        page_end_row(odt->page);
    else if (is_odt_box(element))
        page_end_box(odt->page);
}

static bool parse_odt(Odt odt, zip_t *package, const char *part, Error *error)
{
    const bool ok = package_parse(package, part, LIMIT_DOCUMENT_BYTES,
                                  &(XmlReader){start_odt, see_odt_text, end_odt, &odt}, error);
    free(odt.style);
    dictionary_free(&odt.strikes);
    dictionary_free(&odt.hides);
    return ok;
}

/* The only text among the styles is that of the headers and footers. */
static bool read_odt(Page *page, zip_t *package, Error *error)
{
    Page margins = {0};
    const bool ok = parse_odt((Odt){page}, package, "content.xml", error);
    if (ok && package_has(package, "styles.xml"))
        page->has_more |=
            !parse_odt((Odt){&margins, .is_margin = true}, package, "styles.xml", &(Error){0});
    page_take_margins(page, &margins);
    return ok;
}

static bool read_package(Page *page, zip_t *package, Error *error)
{
    if (!package_is_office_file(package))
        return fail(error, "document.is_archive", NULL);
    if (package_has(package, "content.xml"))
        return read_odt(page, package, error);
    char *part = package_follow(package, "", "officeDocument");
    const bool ok = part != NULL && strncmp(part, "word/", strlen("word/")) == 0
                        ? read_docx(page, package, part, error)
                        : fail(error, "document.other_office", NULL);
    free(part);
    return ok;
}

bool page_read_office(Page *page, const Buffer *bytes, Error *error)
{
    zip_t *package = package_of_bytes(bytes, error);
    const bool ok = package != NULL && read_package(page, package, error);
    package_close(package);
    return ok;
}
