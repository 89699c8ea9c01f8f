#include "homework/sheet/sheet.h"

#include "base/dictionary.h"
#include "base/json.h"
#include "base/whole_text.h"
#include "homework/sheet/markup.h"
#include "homework/sheet/number_list.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

/* No page is so narrow that it wraps a comment of fewer bytes than SHORTEST_WRAPPED. */
enum { MOST_LINES = 20000, SHORTEST_WRAPPED = 40 };
enum { NEXT_LINE = 0x85, LINE_SEPARATOR = 0x2028, PARAGRAPH_SEPARATOR = 0x2029 };

typedef struct {
    Sheet *sheet;
    size_t line;
    bool is_set_apart;          /* by a blank line or a comment */
    bool is_after_long_comment; /* with nothing but blank lines in between */
} Reader;

static bool ends_line(Symbol symbol)
{
    return (symbol >= '\n' && symbol <= '\r') || symbol == NEXT_LINE || symbol == LINE_SEPARATOR ||
           symbol == PARAGRAPH_SEPARATOR;
}

/* What phones and editors slip in unseen: a soft hyphen, zero-width spaces, marks of direction. A
 * sheet that means one has it as an escape, in quotes. */
static bool is_unseen(Symbol symbol)
{
    static const Symbol UNSEEN[] = {0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF};
    for (size_t i = 0; i < COUNT_OF(UNSEEN); i++)
        if (symbol == UNSEEN[i])
            return true;
    return false;
}

/* Moves past the next line, which it puts in `line` with every kind of space as a plain one. */
static void take_line(const char **rest, Buffer *line)
{
    buffer_truncate(line, 0);
    for (;;) {
        const char *plain = *rest;
        while (**rest == '\t' || (**rest >= ' ' && **rest <= '~'))
            ++*rest;
        buffer_add_bytes(line, plain, (size_t)(*rest - plain));
        const Symbol symbol = **rest != '\0' ? utf8_next(rest) : '\n';
        *rest += symbol == '\r' && **rest == '\n';
        if (ends_line(symbol))
            return;
        if (!is_unseen(symbol))
            utf8_add_symbol(line, utf8proc_category(symbol) == UTF8PROC_CATEGORY_ZS ? ' ' : symbol);
    }
}

/* A page wraps a long table that a task states, just as it does an answer. */
static bool is_wrapped_statement(const Reader *reader, const SheetEntry *last)
{
    return !reader->is_set_apart && last->name != NULL &&
           (strncmp(last->label, "shown ", strlen("shown ")) == 0 ||
            strncmp(last->label, "wanted ", strlen("wanted ")) == 0) &&
           strlen(reader->sheet->lines.at[last->last_line - 1]) >= SHORTEST_WRAPPED;
}

/* A lone number that is set apart from an answer is likelier to be that of a page, or the end of a
 * wrapped comment. */
static bool continues_answer(const Reader *reader, const SheetEntry *entry, const char *line)
{
    const Sheet *sheet = reader->sheet;
    if (sheet->entries.count == 0 || reader->is_after_long_comment)
        return false;
    const SheetEntry *last = &sheet->entries.at[sheet->entries.count - 1];
    if (entry->name != NULL || !(entry_is_answer(last) || is_wrapped_statement(reader, last)))
        return false;
    const ptrdiff_t count = number_list_count(line);
    return reader->is_set_apart && last->value.length > 0 ? count > 1 : count >= 0;
}

static void continue_answer(const Reader *reader, const char *line)
{
    SheetEntry *last = &reader->sheet->entries.at[reader->sheet->entries.count - 1];
    if (last->last_line == last->line)
        buffer_truncate(&last->value, strcspn(buffer_text(&last->value), "#"));
    buffer_add_char(&last->value, ' ');
    buffer_add_bytes(&last->value, line, strcspn(line, "#"));
    last->last_line = reader->line;
}

/* Such as "the shifts are 4 11", or "**shifts:** 4". */
static bool ends_with_an_answer(const char *line)
{
    const char *start = line + strlen(line);
    while (start > line && strchr("0123456789 ,-", start[-1]) != NULL)
        start--;
    return isdigit((unsigned char)line[strlen(line) - 1]) &&
           number_list_count(start) >= (strchr(line, ':') != NULL ? 1 : 2);
}

/* Our own comments have formulas in them, such as "z[0] = 0.", but only as parts of sentences. */
static bool reads_as_prose(const SheetEntry *entry, const char *line)
{
    const char *value =
        entry->name != NULL ? buffer_text(&entry->value) : line + strcspn(line, " ");
    const bool has_colon = entry->name != NULL && strchr(line, ':') != NULL;
    if (sheet_input_index(entry->name) < INPUT_NAME_COUNT || ends_with_an_answer(line) ||
        ((has_colon || entry->lacks_colon) && entry_is_answer(entry)))
        return false;
    if (has_colon && value[0] != '\0' && strchr(value, ' ') == NULL)
        return false;
    return number_list_count(value) < 0 || strchr(".,", line[strlen(line) - 1]) != NULL;
}

/* Such as "h = d^(m−1) mod q.", from a comment that has lost its #. */
static bool is_formula(const SheetEntry *entry, const char *line)
{
    const char *end = line + strlen(line);
    return entry_is_answer(entry) && strchr(line, ':') == NULL && end[-1] == '.' &&
           isalpha((unsigned char)end[-2]);
}

/* The rest of a wrapped comment is dropped, unless its colon could make it a line of some other
 * kind of file. */
static void add_line(Reader *reader, const char *line)
{
    SheetEntry entry = entry_read(line);
    entry.line = entry.last_line = reader->line;
    if (continues_answer(reader, &entry, line)) {
        continue_answer(reader, line);
        entry_free(&entry);
        return;
    }
    entry.may_be_comment = (reader->is_after_long_comment || is_formula(&entry, line)) &&
                           reads_as_prose(&entry, line) && !entry_is_named(&entry, "task");
    reader->is_after_long_comment = entry.may_be_comment && strlen(line) >= SHORTEST_WRAPPED;
    if (entry.may_be_comment && strchr(line, ':') == NULL)
        entry_free(&entry);
    else
        ARRAY_PUSH(&reader->sheet->entries, entry);
}

static void read_line(Reader *reader, const char *line)
{
    reader->line++;
    if (line[0] == '#')
        reader->is_after_long_comment = strlen(line) >= SHORTEST_WRAPPED;
    else if (line[0] != '\0')
        add_line(reader, line);
    reader->is_set_apart = line[0] == '\0' || line[0] == '#';
}

/* A row is working, such as the indices "shifts 0 1 2 3" over a table, if its task has a line of
 * that name with a colon and a value. It then becomes a stray line. */
static void prefer_colons(const Sheet *task, const Strings *lines)
{
    Dictionary filled = {0};
    SheetEntry *entries = task->entries.at;
    for (size_t i = 0; i < task->entries.count; i++)
        if (entries[i].name != NULL && !entries[i].lacks_colon && entries[i].value.length > 0)
            dictionary_add(&filled, entries[i].name, 0);
    for (size_t i = 0; i < task->entries.count; i++) {
        if (!entries[i].lacks_colon || !dictionary_find(&filled, entries[i].name, &(size_t){0}))
            continue;
        const size_t line = entries[i].line;
        entry_free(&entries[i]);
        entries[i] = (SheetEntry){line, line, copy_string(lines->at[line - 1])};
    }
    dictionary_free(&filled);
}

static void settle_rows(const Sheet *sheet)
{
    bool has_rows = false;
    for (size_t i = 0; i < sheet->entries.count; i++)
        has_rows = has_rows || sheet->entries.at[i].lacks_colon;
    const SheetParts parts = has_rows ? sheet_cut(sheet) : (SheetParts){0};
    for (size_t i = 0; i < parts.count; i++)
        prefer_colons(&parts.at[i], &sheet->lines);
    free(parts.at);
}

bool sheet_parse(Sheet *sheet, const char *file, const char *text, Error *error)
{
    *sheet = (Sheet){.file = copy_string(file)};
    Reader reader = {.sheet = sheet};
    Buffer typed = {0};
    while (*text != '\0' && reader.line < MOST_LINES) {
        take_line(&text, &typed);
        ARRAY_PUSH(&sheet->lines, markup_remove(buffer_text(&typed)));
        read_line(&reader, sheet->lines.at[reader.line]);
    }
    buffer_free(&typed);
    settle_rows(sheet);
    if (*text == '\0')
        return true;
    error_set(error, "sheet.too_many_lines", ARGS(NUM("limit", MOST_LINES)));
    error_locate(error, file, 0);
    return false;
}

bool sheet_read(Sheet *sheet, Source *source, Error *error)
{
    char *text = source_read_document(source, error);
    const bool ok =
        sheet_parse(sheet, source_name(source), text != NULL ? text : "", error) && text != NULL;
    free(text);
    return ok;
}

void sheet_free(Sheet *sheet)
{
    for (size_t i = 0; i < sheet->entries.count; i++)
        entry_free(&sheet->entries.at[i]);
    free(sheet->entries.at);
    strings_free(&sheet->lines);
    free(sheet->file);
    *sheet = (Sheet){0};
}

SheetParts sheet_cut(const Sheet *sheet)
{
    SheetParts parts = {0};
    ARRAY_PUSH(&parts, (Sheet){.file = sheet->file, .entries.at = sheet->entries.at});
    for (size_t i = 0; i < sheet->entries.count; i++) {
        if (entry_is_named(&sheet->entries.at[i], "task"))
            ARRAY_PUSH(&parts, (Sheet){.file = sheet->file, .entries.at = &sheet->entries.at[i]});
        parts.at[parts.count - 1].entries.count++;
    }
    return parts;
}

char *sheet_unquote(const char *text, Error *error)
{
    if (text[0] != '"')
        return copy_string(text);
    char *bare = json_unquote(text, error);
    if (bare == NULL)
        return NULL;
    Buffer composed = {0};
    utf8_add_normalised(&composed, bare);
    free(bare);
    return buffer_take(&composed);
}
