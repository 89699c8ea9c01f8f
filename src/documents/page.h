/* A formatted document on its way to plain text, and the reader of each format. For this folder's
 * own use; plain_text.h says what comes of it. */
#ifndef DOCUMENTS_PAGE_H
#define DOCUMENTS_PAGE_H

#include "base/error.h"

typedef struct {
    Buffer text;
    size_t cell_start;
    bool has_space; /* one is due, if more follows on the line */
} Flow;

/* {0} is the empty one. It stops growing soon after the limit for a document. */
typedef struct {
    Flow body;
    Flow boxes; /* text boxes, which wait for the end of the line that they are anchored in */
    int box_depth;
    bool has_more; /* than the text: see plain_text.h */
} Page;

/* All text is valid UTF-8. What only serves the typesetting, such as a ligature, is undone. */
void page_add(Page *page, const char *text, size_t length);
void page_add_symbol(Page *page, Symbol symbol);

/* As HTML takes text: a run of white space is one space, and none at either end of a line. */
void page_add_flowing(Page *page, const char *text, size_t length);

void page_end_line(Page *page);

/* Ends the line, unless it or its cell is empty. */
void page_start_line(Page *page);

void page_end_cell(Page *page);
void page_end_row(Page *page);

void page_start_box(Page *page);
void page_end_box(Page *page);

/* Puts the text of the headers and footers above the page's, as a title would stand, and frees it.
 * Each line gets a sign, so that "Student: Anna" or "Task 1" is not taken for a line of the sheet.
 */
void page_take_margins(Page *page, Page *margins);

/* Ends the last line and returns all the text. */
const Buffer *page_finish(Page *page);

void page_free(Page *page);

/* An error does not name the file. HTML is in UTF-8. */
bool page_read_office(Page *page, const Buffer *bytes, Error *error);
bool page_read_rtf(Page *page, const Buffer *bytes, Error *error);
bool page_read_html(Page *page, const Buffer *bytes, Error *error);
bool page_read_pdf(Page *page, const Buffer *bytes, Error *error);
bool page_read_notebook(Page *page, const Buffer *bytes, Error *error);

/* The last step of that, from what pdftotext has printed with -layout and with -raw. */
void page_add_pdf_text(Page *page, const char *layout, const char *raw_text);

/* Whether the PDF file shows anything but text and straight rules. */
bool pdf_has_drawings(const Buffer *bytes);

/* Whether the start of a file is that of a Jupyter notebook. */
bool bytes_are_notebook(const Buffer *start);

#endif
