/* The text of a web page, such as Moodle's online text or Canvas's text entry. */
#include "documents/page.h"
#include "documents/xml.h"

#include <ctype.h>
#include <string.h>

typedef enum { TRAIT_KEEPS_SPACES = 1, TRAIT_TITLE = 2 } Trait;

static const char BLOCKS[] = "p div pre li ul ol dl dt dd h1 h2 h3 h4 h5 h6 blockquote table "
                             "caption hr section article header footer figure address center";

typedef struct {
    Page *page;
    Page title;
    bool is_past_heading;
} Html;

/* `declaration` has no spaces and no capitals. Style sheets are not read. */
static bool style_has(const Element *element, const char *declaration)
{
    Buffer style = {0};
    for (const char *at = element_value(element, "style"); *at != '\0'; at++)
        if (!isspace((unsigned char)*at))
            buffer_add_char(&style, (char)tolower((unsigned char)*at));
    const bool has = strstr(buffer_text(&style), declaration) != NULL;
    buffer_free(&style);
    return has;
}

/* Word's pages mark the bullets that they draw themselves with mso-list. */
static bool is_unseen(const Element *element)
{
    return element_is(element, "script style template del s strike svg xml") ||
           style_has(element, "display:none") || style_has(element, "line-through") ||
           style_has(element, "mso-list:ignore");
}

static void start_element(void *context, Element *element)
{
    Html *html = context;
    html->page->has_more |=
        element_is(element, "img svg video audio object embed iframe canvas input");
    element->is_skipped = is_unseen(element);
    if (element->is_skipped)
        return;
    if (element_is(element, "pre textarea") || style_has(element, "white-space:pre"))
        element->traits |= TRAIT_KEEPS_SPACES;
    if (element_is(element, "title"))
        element->traits |= TRAIT_TITLE;
    if (element_is(element, "br"))
        page_end_line(html->page);
    else if (element_is(element, BLOCKS))
        page_start_line(html->page);
}

static void see_text(void *context, const Element *within, const char *text, size_t length)
{
    Html *html = context;
    if ((within->traits & TRAIT_TITLE) != 0)
        page_add_flowing(&html->title, text, length);
    else if ((within->traits & TRAIT_KEEPS_SPACES) != 0 && !element_is(within, "table tbody tr"))
        page_add(html->page, text, length);
    else
        page_add_flowing(html->page, text, length);
}

/* Canvas puts "Assignment: Student" above the work, both as the title and as a heading. */
static void drop_repeated_title(Html *html)
{
    Buffer *text = &html->page->body.text;
    if (!html->is_past_heading && html->page->body.cell_start == 0 &&
        strcmp(buffer_text(text), buffer_text(&html->title.body.text)) == 0)
        buffer_truncate(text, 0);
    html->is_past_heading = true;
}

static void end_element(void *context, const Element *element)
{
    Html *html = context;
    if (element_is(element, "h1"))
        drop_repeated_title(html);
    if (element_is(element, "td th"))
        page_end_cell(html->page);
    else if (element_is(element, "tr"))
        page_end_row(html->page);
    else if (element_is(element, BLOCKS))
        page_start_line(html->page);
}

bool page_read_html(Page *page, const Buffer *bytes, Error *error)
{
    Html html = {.page = page};
    const bool ok =
        xml_parse_html(bytes, &(XmlReader){start_element, see_text, end_element, &html}, error);
    page_free(&html.title);
    return ok;
}
