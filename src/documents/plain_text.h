/* A file as the text that its writer sees: plain text, or a .docx, .odt, .rtf, HTML, PDF or
 * .ipynb file.
 *
 * The kind is known by the content, whatever the name. A paragraph, a list's item and a table's row
 * each make a line, with tabs between cells. Tracked changes count as accepted, and what is
 * hidden or struck through is left out. An office file's headers and footers come first, without
 * their page numbers, each line after "[…]". Each function gives a source of that name, or NULL and
 * an error that names the file and says what it is. */
#ifndef DOCUMENTS_PLAIN_TEXT_H
#define DOCUMENTS_PLAIN_TEXT_H

#include "base/source.h"

/* `encoding`, which may be NULL, applies only to plain text or HTML that is not UTF-8. "-" and
 * pipes can hold only those two. *has_more tells that the file holds more than that text: a
 * picture, ink, a drawing, an embedded object, a margin comment, a footnote or a cell's output. */
Source *plain_text_open(const char *path, const char *encoding, bool *has_more, Error *error);

/* The source does not borrow the bytes. */
Source *plain_text_of_bytes(const Buffer *bytes, const char *name, const char *encoding,
                            bool *has_more, Error *error);

#endif
