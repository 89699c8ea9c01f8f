#include "homework/sheet/note.h"

#include <string.h>

enum { NOTE_COLUMNS = 74 };

static const char SIGN[] = "# >";

Strings note_paragraphs(const char *note)
{
    Strings paragraphs = {0};
    for (const char *rest = note; rest != NULL && *rest != '\0'; rest += strspn(rest, "\n")) {
        char *paragraph = copy_bytes(rest, strcspn(rest, "\n"));
        Buffer safe = {0};
        glyphs_add_safe(&safe, paragraph);
        ARRAY_PUSH(&paragraphs, buffer_take(&safe));
        rest += strlen(paragraph);
        free(paragraph);
    }
    return paragraphs;
}

void sheet_add_note(Buffer *out, const char *note, Glyphs glyphs)
{
    Strings paragraphs = note_paragraphs(note);
    for (size_t i = 0; i < paragraphs.count; i++) {
        Buffer spelt = {0};
        Buffer lines = {0};
        glyphs_add_words(&spelt, paragraphs.at[i], glyphs);
        glyphs_add_wrapped(&lines, buffer_text(&spelt), NOTE_COLUMNS);
        if (i > 0)
            buffer_add_format(out, "%s\n", SIGN);
        for (const char *line = buffer_text(&lines); *line != '\0'; line += strcspn(line, "\n") + 1)
            buffer_add_format(out, "%s %.*s\n", SIGN, (int)strcspn(line, "\n"), line);
        buffer_free(&lines);
        buffer_free(&spelt);
    }
    strings_free(&paragraphs);
}

const char *note_in_line(const char *line)
{
    return strncmp(line, SIGN, strlen(SIGN)) == 0 ? line + strlen(SIGN) : NULL;
}
