/* The text of a PDF file, from Poppler's pdftotext, which is asked twice.
 *
 * With -layout it gives the lines as they stand on the page, a table's row on one. But it takes a
 * line of single symbols for a word that is spaced out, and makes 0012 of "0 0 1 2". With -raw it
 * keeps those spaces, but gives the text in the order in which it was drawn. So the lines come from
 * the first, and their spaces from the second. */
#include "base/dictionary.h"
#include "base/limits.h"
#include "base/memory.h"
#include "documents/page.h"
#include "system/process.h"

#include <string.h>

enum { TIME_LIMIT_MS = 10 * 1000, WIDE_GAP = 8 };

static const char LINE_ENDS[] = "\n\f";
static const char SPACES[] = " \n\f";

/* What -raw has given. */
typedef struct {
    Dictionary lines; /* each without its spaces, with where it starts */
    Dictionary words;
} Raw;

static char *line_without_spaces(const char *line)
{
    Buffer squeezed = {0};
    for (; *line != '\0' && strchr(LINE_ENDS, *line) == NULL; line++)
        if (*line != ' ')
            buffer_add_char(&squeezed, *line);
    return buffer_take(&squeezed);
}

static const char *next_line(const char *line)
{
    line += strcspn(line, LINE_ENDS);
    return line + (*line != '\0');
}

static Raw index_raw(const char *text)
{
    Raw raw = {0};
    for (const char *line = text; *line != '\0'; line = next_line(line)) {
        char *squeezed = line_without_spaces(line);
        dictionary_add(&raw.lines, squeezed, (size_t)(line - text));
        free(squeezed);
    }
    for (const char *at = text; *(at += strspn(at, SPACES)) != '\0'; at += strcspn(at, SPACES)) {
        char *word = copy_bytes(at, strcspn(at, SPACES));
        dictionary_add(&raw.words, word, 0);
        free(word);
    }
    return raw;
}

/* For a line that was drawn in pieces: digits that were never drawn as one word are not one. */
static void add_words(Page *page, const char *line, const Raw *raw)
{
    while (*(line += strspn(line, " ")) != '\0' && strchr(LINE_ENDS, *line) == NULL) {
        const size_t length = strcspn(line, SPACES);
        char *word = copy_bytes(line, length);
        const bool is_joined = strspn(word, "0123456789") == length &&
                               !dictionary_find(&raw->words, word, &(size_t){0});
        const size_t step = is_joined ? 1 : length;
        for (size_t i = 0; i < length; i += step) {
            page_add(page, word + i, step);
            page_add_flowing(page, " ", 1);
        }
        free(word);
        line += length;
    }
}

static size_t without_final_space(const char *text, size_t length)
{
    while (length > 0 && strchr(SPACES, text[length - 1]) != NULL)
        length--;
    return length;
}

/* A stretch of the text from -layout. */
typedef struct {
    const char *start;
    const char *end;
} Span;

typedef ARRAY(Span) Spans;

static Spans cut_into_pages(const char *layout)
{
    Spans pages = {0};
    while (*(layout += strspn(layout, "\n")) != '\0') {
        const size_t length = strcspn(layout, "\f");
        ARRAY_PUSH(&pages, (Span){layout, layout + without_final_space(layout, length)});
        layout += length + (layout[length] != '\0');
    }
    return pages;
}

typedef enum { EDGE_HEAD, EDGE_FOOT } Edge;

static Span line_at(Span page, Edge edge)
{
    const char *at = edge == EDGE_HEAD ? page.start : page.end;
    while (edge == EDGE_HEAD && at < page.end && *at != '\n')
        at++;
    while (edge == EDGE_FOOT && at > page.start && at[-1] != '\n')
        at--;
    return edge == EDGE_HEAD ? (Span){page.start, at} : (Span){at, page.end};
}

/* A line that ends with its page's number. */
typedef struct {
    bool is_found;
    size_t gap;  /* the spaces before the number */
    Span before; /* the words before those */
} Numbered;

static Numbered numbered_line(Span line, size_t number)
{
    const char *digits = line.end;
    while (digits > line.start && digits[-1] != ' ')
        digits--;
    char *after = NULL;
    const size_t length = without_final_space(line.start, (size_t)(digits - line.start));
    return (Numbered){
        digits < line.end && strtoul(digits, &after, 10) == number && after == line.end,
        (size_t)(digits - line.start) - length,
        {line.start + (length > 0 ? strspn(line.start, " ") : 0), line.start + length}};
}

/* Whether each of several pages has its number at that edge, alone or far from the same words. */
static bool is_running(const Spans *pages, Edge edge)
{
    Span first = {0};
    for (size_t i = 0; i < pages->count; i++) {
        const Numbered line = numbered_line(line_at(pages->at[i], edge), i + 1);
        const size_t length = (size_t)(line.before.end - line.before.start);
        first = i == 0 ? line.before : first;
        if (!line.is_found || length != (size_t)(first.end - first.start) ||
            memcmp(first.start, line.before.start, length) != 0 ||
            (length > 0 && (line.gap < WIDE_GAP || memchr(first.start, ':', length) != NULL)))
            return false;
    }
    return pages->count > 1;
}

/* On a single page the number is known by standing apart: to the right, or below a gap. */
static bool has_lone_number(Span page, Edge edge, size_t number)
{
    const Span line = line_at(page, edge);
    const Numbered found = numbered_line(line, number);
    if (!found.is_found || found.before.start != found.before.end)
        return false;
    if (edge == EDGE_HEAD)
        return found.gap >= WIDE_GAP;
    return line.start - page.start > 1 && (found.gap > 0 || line.start[-2] == '\n');
}

/* A page's number would join the list before it, or cut an answer that goes on overleaf. */
static void drop_page_numbers(Spans *pages, Edge edge)
{
    const bool is_on_all = is_running(pages, edge);
    for (size_t i = 0; i < pages->count; i++) {
        Span *page = &pages->at[i];
        if (!is_on_all && !has_lone_number(*page, edge, i + 1))
            continue;
        const Span line = line_at(*page, edge);
        if (edge == EDGE_FOOT)
            page->end =
                page->start + without_final_space(page->start, (size_t)(line.start - page->start));
        else
            page->start = line.end < page->end ? line.end + strspn(line.end, "\n") : page->end;
    }
}

void page_add_pdf_text(Page *page, const char *layout, const char *raw_text)
{
    Raw raw = index_raw(raw_text);
    Spans pages = cut_into_pages(layout);
    drop_page_numbers(&pages, EDGE_FOOT);
    drop_page_numbers(&pages, EDGE_HEAD);
    for (size_t i = 0; i < pages.count; i++) {
        for (const char *line = pages.at[i].start; line < pages.at[i].end; line = next_line(line)) {
            char *squeezed = line_without_spaces(line);
            size_t start = 0;
            add_words(page, dictionary_find(&raw.lines, squeezed, &start) ? raw_text + start : line,
                      &raw);
            page_end_line(page);
            free(squeezed);
        }
    }
    free(pages.at);
    dictionary_free(&raw.lines);
    dictionary_free(&raw.words);
}

static bool extract(const char *mode, const Buffer *bytes, ProcessResult *result, Error *error)
{
    const char *const words[] = {"pdftotext", mode, "-enc", "UTF-8", "-eol",
                                 "unix",      "-",  "-",    NULL};
    if (!process_run(&(Process){words, bytes, TIME_LIMIT_MS, LIMIT_DOCUMENT_BYTES}, result, error))
        return fail(error, "document.needs_pdftotext", NULL);
    return (result->ending == PROCESS_EXITED && result->code == 0) ||
           fail(error, "document.bad_pdf", NULL);
}

bool page_read_pdf(Page *page, const Buffer *bytes, Error *error)
{
    ProcessResult layout = {0};
    ProcessResult raw = {0};
    const bool ok =
        extract("-layout", bytes, &layout, error) && extract("-raw", bytes, &raw, error);
    if (ok)
        page_add_pdf_text(page, buffer_text(&layout.output), buffer_text(&raw.output));
    page->has_more = ok && pdf_has_drawings(bytes);
    process_result_free(&layout);
    process_result_free(&raw);
    return ok;
}
