#include "base/csv.h"

#include "base/glyphs.h"

#include <string.h>

void csv_row_free(CsvRow *row)
{
    strings_free(&row->cells);
    *row = (CsvRow){0};
}

/* Returns whether the closing quote came. */
static bool read_quoted(CsvReader *reader, Buffer *cell)
{
    for (reader->rest++; *reader->rest != '\0'; reader->rest++) {
        if (*reader->rest == '"' && *++reader->rest != '"')
            return true;
        reader->lines_read += *reader->rest == '\n';
        buffer_add_char(cell, *reader->rest);
    }
    return false;
}

static char *read_cell(CsvReader *reader, CsvRow *row)
{
    Buffer cell = {0};
    reader->rest += strspn(reader->rest, " ");
    if (*reader->rest == '"' && !read_quoted(reader, &cell))
        row->is_unclosed = true;
    const size_t length = strcspn(reader->rest, (char[]){'\n', reader->separator, '\0'});
    buffer_add_bytes(&cell, reader->rest, length);
    reader->rest += length;
    return buffer_take(&cell);
}

bool csv_next(CsvReader *reader, CsvRow *row)
{
    csv_row_free(row);
    if (*reader->rest == '\0')
        return false;
    row->line = ++reader->lines_read;
    char end = '\0';
    do {
        char *cell = read_cell(reader, row);
        ARRAY_PUSH(&row->cells, cell);
        end = *reader->rest;
        reader->rest += end != '\0';
    } while (end != '\0' && end != '\n');
    return true;
}

void csv_add_text(Buffer *out, const char *text)
{
    Buffer safe = {0};
    glyphs_add_safe(&safe, text);
    const bool needs_quotes = strpbrk(buffer_text(&safe), ",;\"") != NULL;
    bool may_start_cell = true;
    buffer_add(out, needs_quotes ? "\"" : "");
    for (const char *rest = buffer_text(&safe); *rest != '\0';) {
        const char *start = rest;
        const Symbol symbol = utf8_next(&rest);
        char glyph[UTF8_MAX_BYTES + 1] = {0};
        memcpy(glyph, start, (size_t)(rest - start));
        buffer_add(out, may_start_cell && strstr("=+-@＝＋－＠", glyph) != NULL ? "'" : "");
        buffer_add(out, symbol == '"' ? "\"\"" : glyph);
        may_start_cell = symbol == ';' || symbol == ',' ||
                         (may_start_cell && (symbol == '"' || !symbol_is_visible(symbol)));
    }
    buffer_add(out, needs_quotes ? "\"" : "");
    buffer_free(&safe);
}
