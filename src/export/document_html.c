/* A document as a page to print. It has no script, and needs no other file. */
#include "base/assets.h"
#include "draw/prose.h"
#include "export/document.h"
#include "export/html_forms.h"
#include "export/html_words.h"
#include "export/markup.h"

#include <string.h>

typedef struct {
    Buffer *out;
    const Voice *voice;
} Page;

/* Line ends and emphasis are the only controls that stay. */
static void add_words(Page page, const char *words)
{
    Buffer safe = {0};
    while (*words != '\0') {
        const size_t length = strcspn(words, "\n" PROSE_EMPHASIS);
        const size_t controls = strspn(words + length, "\n" PROSE_EMPHASIS);
        char *piece = copy_bytes(words, length);
        glyphs_add_safe(&safe, piece);
        buffer_add_bytes(&safe, words + length, controls);
        free(piece);
        words += length + controls;
    }
    Html html = {page.voice};
    html_add_loose_prose(&html, buffer_text(&safe));
    html_finish(&html, page.out);
    buffer_free(&safe);
}

static void add_symbols(Page page, Symbols symbols)
{
    Buffer shown = {0};
    glyphs_add_symbols(&shown, symbols.at, symbols.length, page.voice->glyphs);
    buffer_add(page.out, "<code>");
    markup_add_text(page.out, buffer_text(&shown));
    buffer_add(page.out, "</code>");
    buffer_free(&shown);
}

static void add_content(Page page, const DocumentCell *cell)
{
    buffer_add(page.out, MARKUP_AROUND[cell->mark][0]);
    if (cell->symbols.length > 0)
        add_symbols(page, cell->symbols);
    else
        add_words(page, buffer_text(&cell->words));
    buffer_add(page.out, MARKUP_AROUND[cell->mark][1]);
}

static bool is_empty(const DocumentCell *cell)
{
    return cell->words.length == 0 && cell->symbols.length == 0;
}

/* A comment reaches down to the next one, so that a long one does not part the lines of code. */
static void add_comment(Page page, const Block *block, size_t row)
{
    const DocumentCell *cell = block_cell(block, row, CODE_COMMENT);
    size_t end = row + 1;
    if (is_empty(cell))
        return;
    while (end < block_rows(block) && is_empty(block_cell(block, end, CODE_COMMENT)))
        end++;
    buffer_add_format(page.out, "<td class=\"comment\" rowspan=\"%zu\">", end - row);
    add_content(page, cell);
    buffer_add(page.out, "</td>");
}

static void add_cell(Page page, const DocumentCell *cell)
{
    const char *tag = cell->is_heading ? "th" : "td";
    buffer_add_format(page.out, "<%s", tag);
    if (cell->style != STYLE_PLAIN)
        buffer_add_format(page.out, " class=\"%s\"", STYLE_NAMES[cell->style]);
    buffer_add(page.out, ">");
    add_content(page, cell);
    buffer_add_format(page.out, "</%s>", tag);
}

static void add_table(Page page, const Block *block)
{
    static const char *const CLASSES[LOOK_COUNT] = {[LOOK_PLAIN] = "grid",
                                                    [LOOK_WORDS] = "words",
                                                    [LOOK_NUMBERS] = "words numbers",
                                                    [LOOK_RULED] = "ruled",
                                                    [LOOK_CODE] = "code"};
    buffer_add_format(page.out, "<div class=\"wide\"><table class=\"%s\">\n", CLASSES[block->look]);
    for (size_t row = 0; row < block_rows(block); row++) {
        buffer_add(page.out, "<tr>");
        for (size_t column = 0; column < block->columns; column++)
            if (block->look == LOOK_CODE && column == CODE_COMMENT &&
                block->columns == CODE_COLUMNS)
                add_comment(page, block, row);
            else
                add_cell(page, block_cell(block, row, column));
        buffer_add(page.out, "</tr>\n");
    }
    buffer_add(page.out, "</table></div>\n");
}

void document_add_drawing(Document *document, const Region *region, const Voice *voice)
{
    Html html = {voice};
    html_open(&html, "div", "figure");
    Drawing drawing = drawing_of(region->source, voice);
    html_add_drawing(&html, &drawing);
    drawing_free(&drawing);
    html_close(&html);
    html_finish(&html, document_add_words(document, BLOCK_PARAGRAPH, LOOK_DRAWING));
}

static void add_running_text(Page page, const Block *block)
{
    static const char *const AROUND[BLOCK_TABLE][LOOK_COUNT][2] = {
        [BLOCK_TITLE] = {{"<h1>", "</h1>"}},
        [BLOCK_HEADING] =
            {{"<h2>", "</h2>"}, [LOOK_MINOR] = {"<h3>", "</h3>"}, [LOOK_LABEL] = {"<h4>", "</h4>"}},
        [BLOCK_PARAGRAPH] = {{"<p>", "</p>"},
                             [LOOK_POINT] = {"<li>", "</li>"},
                             [LOOK_SHORT] = {"<p class=\"short\">", "</p>"},
                             [LOOK_QUOTED] = {"<p class=\"quoted\">", "</p>"},
                             [LOOK_DISPLAY] = {"<p class=\"display\">", "</p>"},
                             [LOOK_SPACE] = {"<p class=\"space\">", "</p>"}},
    };
    buffer_add(page.out, AROUND[block->kind][block->look][0]);
    for (size_t i = 0; i < block->cells.count; i++) {
        buffer_add(page.out, i > 0 ? " " : "");
        add_content(page, &block->cells.at[i]);
    }
    buffer_add_format(page.out, "%s\n", AROUND[block->kind][block->look][1]);
}

/* A browser repeats the head of a table on each page, so the style sheet makes a paper one. */
static void add_paper_head(Page page, const Block *block)
{
    buffer_add(page.out, "<article class=\"paper\">\n<header><div>");
    for (size_t i = 0; i < block->cells.count; i++) {
        const char *tag = i == PAPER_TITLE ? "h1" : i == PAPER_OWNER ? "b" : "span";
        buffer_add_format(page.out, "<%s>", tag);
        add_content(page, &block->cells.at[i]);
        buffer_add_format(page.out, "</%s>", tag);
    }
    buffer_add(page.out, "</div></header>\n<div>\n<section>\n");
}

static void add_head(Page page, const Document *document)
{
    buffer_add_format(page.out,
                      "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
                      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                      "<title>",
                      language_code(page.voice->language));
    add_content(page, &document->at[0].cells.at[0]);
    buffer_add_format(page.out, "</title>\n<style>\n%s%s</style>\n</head>\n",
                      asset_find("html/forms.css"), asset_find("handout/style.css"));
}

/* A section is kept on one page if it fits one. */
static bool starts_section(const Document *document, size_t index)
{
    const Block *block = &document->at[index];
    return block->kind == BLOCK_HEADING && block->look != LOOK_LABEL &&
           block[-1].kind != BLOCK_HEADING;
}

/* A section often has the title of its first slide, and a slide that of its table. */
static bool repeats_heading(const Block *block)
{
    return block->kind == BLOCK_HEADING && block[-1].kind == BLOCK_HEADING &&
           strcmp(buffer_text(&block->cells.at[0].words),
                  buffer_text(&block[-1].cells.at[0].words)) == 0;
}

static void add_block(Page page, const Block *block)
{
    if (block->look == LOOK_PAPER)
        add_paper_head(page, block);
    else if (block->kind == BLOCK_TABLE)
        add_table(page, block);
    else if (block->look == LOOK_DRAWING)
        buffer_add_format(page.out, "%s\n", buffer_text(&block->cells.at[0].words));
    else
        add_running_text(page, block);
}

void document_add_html(Buffer *out, const Document *document, const Voice *voice, bool is_blank)
{
    const Page page = {out, voice};
    add_head(page, document);
    const bool has_papers = document->at[0].look == LOOK_PAPER;
    const char *end = has_papers ? "</section>\n</div>\n</article>\n" : "</section>\n";
    buffer_add_format(out, "<body%s>\n<main>\n%s", is_blank ? " class=\"blank\"" : "",
                      has_papers ? "" : "<section>\n");
    bool is_in_list = false;
    for (size_t i = 0; i < document->count; i++) {
        const Block *block = &document->at[i];
        if (repeats_heading(block))
            continue;
        if (is_in_list != (block->look == LOOK_POINT))
            buffer_add(out, is_in_list ? "</ul>\n" : "<ul>\n");
        is_in_list = block->look == LOOK_POINT;
        if (starts_section(document, i))
            buffer_add(out, "</section>\n<section>\n");
        buffer_add(out, block->look == LOOK_PAPER && i > 0 ? end : "");
        add_block(page, block);
    }
    buffer_add_format(out, "%s%s</main>\n</body>\n</html>\n", is_in_list ? "</ul>\n" : "", end);
}
