#include "export/markup.h"

#include <stdbool.h>
#include <string.h>

const char *const MARKUP_AROUND[][2] = {[MARK_UNTESTED] = {"", ""},
                                        [MARK_KNOWN] = {"(", ")"},
                                        [MARK_EQUAL] = {"<ins>", "</ins>"},
                                        [MARK_MISMATCH] = {"<del>", "</del>"}};

static void add_escaped(Buffer *out, char byte, const char *special)
{
    if (strchr(special, byte) != NULL)
        buffer_add_format(out, "&#%d;", byte);
    else
        buffer_add_char(out, byte);
}

void markup_add_text(Buffer *out, const char *text)
{
    for (; *text != '\0'; text++)
        add_escaped(out, *text, "<>&\"'");
}

void markup_add_lines(Buffer *out, const char *text, const char *line_end, const char *space)
{
    while (*text != '\0') {
        const Symbol symbol = utf8_next(&text);
        if (symbol == '\n' || symbol == ' ')
            buffer_add(out, symbol == '\n' ? line_end : space);
        else if (symbol == '<' || symbol == '>' || symbol == '&')
            buffer_add(out, symbol == '<' ? "&lt;" : symbol == '>' ? "&gt;" : "&amp;");
        else if (symbol < ' ' || symbol == 0xFFFE || symbol == 0xFFFF)
            utf8_add_symbol(out, SYMBOL_REPLACEMENT);
        else
            utf8_add_symbol(out, symbol);
    }
}

/* Some readers look for syntax once the references are resolved: GitHub's for a mail address, and
 * Moodle's editor for a gap such as {1:NM:=3}. An element in between hides it from them. */
static bool needs_break(const char *text)
{
    return text[0] == '@' || (text[0] == ':' && text[1] >= 'A' && text[1] <= 'Z');
}

void markup_add_code(Buffer *out, const char *text)
{
    buffer_add(out, "<code>");
    for (; *text != '\0'; text++) {
        add_escaped(out, *text, MARKUP_PUNCTUATION);
        if (needs_break(text))
            buffer_add(out, "<wbr>");
    }
    buffer_add(out, "</code>");
}
