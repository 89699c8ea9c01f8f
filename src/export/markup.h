/* Text inside HTML and XML, which Markdown and Moodle's questions may hold too. */
#ifndef EXPORT_MARKUP_H
#define EXPORT_MARKUP_H

#include "explain/history.h"

#define MARKUP_PUNCTUATION "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"

/* What stands before and after a symbol with that Mark. */
extern const char *const MARKUP_AROUND[][2];

/* Adds text for an element or a quoted attribute. */
void markup_add_text(Buffer *out, const char *text);

/* Adds any text for an element, with what a line end and a space are to become, and without the
 * characters that XML forbids. References are by name, which is how course systems hand them back.
 */
void markup_add_lines(Buffer *out, const char *text, const char *line_end, const char *space);

/* Adds a <code> element in which no reader finds any syntax: not Markdown's, a cloze gap's,
 * TeX's, or a link's. */
void markup_add_code(Buffer *out, const char *text);

#endif
