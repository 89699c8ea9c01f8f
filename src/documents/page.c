#include "documents/page.h"

#include "base/limits.h"
#include "base/memory.h"

#include <string.h>

static const struct {
    Symbol symbol;
    const char *plain;
} RESPELLINGS[] = {
    /* No-break space, soft hyphen, no-break hyphen, and ligatures. */
    {0xA0, " "},
    {0xAD, ""},
    {0x2011, "-"},
    {0xFB00, "ff"},
    {0xFB01, "fi"},
    {0xFB02, "fl"},
    {0xFB03, "ffi"},
    {0xFB04, "ffl"},
    /* The fonts Symbol and Wingdings; Word turns a typed "-->" into the last. */
    {0xF020, " "},
    {0xF02D, "-"},
    {0xF064, "δ"},
    {0xF070, "π"},
    {0xF0AE, "→"},
    {0xF0E0, "→"},
};

static Flow *current_flow(Page *page)
{
    return page->box_depth > 0 ? &page->boxes : &page->body;
}

static bool is_full(const Page *page)
{
    return page->body.text.length + page->boxes.text.length > LIMIT_DOCUMENT_BYTES;
}

static bool is_line_empty(const Flow *flow)
{
    return flow->text.length == flow->cell_start || flow->text.bytes[flow->text.length - 1] == '\n';
}

void page_add_symbol(Page *page, Symbol symbol)
{
    Flow *flow = current_flow(page);
    if (symbol == 0 || is_full(page))
        return;
    if (flow->has_space && !is_line_empty(flow))
        buffer_add_char(&flow->text, ' ');
    flow->has_space = false;
    for (size_t i = 0; symbol > 0x7F && i < COUNT_OF(RESPELLINGS); i++) {
        if (RESPELLINGS[i].symbol == symbol) {
            buffer_add(&flow->text, RESPELLINGS[i].plain);
            return;
        }
    }
    utf8_add_symbol(&flow->text, symbol);
}

static void add_text(Page *page, const char *text, size_t length, bool is_flowing)
{
    char *copy = copy_bytes(text, length);
    for (const char *at = copy; at < copy + length;) {
        if (*at == '\0' || (is_flowing && strchr(" \t\r\n\f", *at) != NULL))
            current_flow(page)->has_space |= *at++ != '\0';
        else
            page_add_symbol(page, utf8_next(&at));
    }
    free(copy);
}

void page_add(Page *page, const char *text, size_t length)
{
    add_text(page, text, length, false);
}

void page_add_flowing(Page *page, const char *text, size_t length)
{
    add_text(page, text, length, true);
}

void page_end_line(Page *page)
{
    current_flow(page)->has_space = false;
    page_add_symbol(page, '\n');
    if (page->box_depth == 0) {
        buffer_add(&page->body.text, buffer_text(&page->boxes.text));
        buffer_truncate(&page->boxes.text, 0);
        page->boxes.cell_start = 0;
    }
}

void page_start_line(Page *page)
{
    if (!is_line_empty(current_flow(page)))
        page_end_line(page);
}

static void drop_final(Flow *flow, char byte, size_t floor)
{
    while (flow->text.length > floor && flow->text.bytes[flow->text.length - 1] == byte)
        buffer_truncate(&flow->text, flow->text.length - 1);
}

/* The last paragraph of a cell does not end the row's line. */
void page_end_cell(Page *page)
{
    Flow *flow = current_flow(page);
    drop_final(flow, '\n', flow->cell_start);
    flow->has_space = false;
    page_add_symbol(page, '\t');
    flow->cell_start = flow->text.length;
}

void page_end_row(Page *page)
{
    Flow *flow = current_flow(page);
    drop_final(flow, '\t', 0);
    page_end_line(page);
    flow->cell_start = flow->text.length;
}

void page_start_box(Page *page)
{
    page->box_depth++;
    page_start_line(page);
}

void page_end_box(Page *page)
{
    page_start_line(page);
    page->box_depth--;
}

const Buffer *page_finish(Page *page)
{
    page->box_depth = 0;
    if (!is_line_empty(&page->body) || page->boxes.text.length > 0)
        page_end_line(page);
    return &page->body.text;
}

void page_take_margins(Page *page, Page *margins)
{
    Buffer text = {0};
    for (const char *line = buffer_text(page_finish(margins)); *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        if (strspn(line, " \t") < length)
            buffer_add_format(&text, "[…] %.*s\n", (int)length, line);
        line += length + (line[length] == '\n');
    }
    page->body.cell_start += text.length;
    buffer_add_bytes(&text, buffer_text(&page->body.text), page->body.text.length);
    buffer_free(&page->body.text);
    page->body.text = text;
    page_free(margins);
}

void page_free(Page *page)
{
    buffer_free(&page->body.text);
    buffer_free(&page->boxes.text);
}
