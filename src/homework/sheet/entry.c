#include "homework/sheet/entry.h"

#include "base/nearest.h"
#include "homework/sheet/markup.h"
#include "homework/sheet/number_list.h"
#include "homework/sheet/student.h"
#include "trace/answer_layout.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_LABEL = 200, SHIFT_LENGTH = sizeof "shift" - 1 };

static const char DIGITS[] = "0123456789";
static const char SHIFT_BY_SYMBOL[] = "shift_by_symbol";

/* What other courses call a field. The set S keeps its capital, since s is a single shift. */
static const struct {
    const char *field;
    const char *synonym;
} SYNONYMS[] = {
    {"pi", "lps"},
    {"pi", "failure"},
    {"pi", "failure_function"},
    {"pi", "next"},
    {"next", "lps"},
    {"next", "failure"},
    {"next", "failure_function"},
    {"next", "pi"},
    {"fail", "failure"},
    {"fail", "failure_function"},
    {"fail", "failure_links"},
    {"output_link", "output_links"},
    {"suffix_array", "sa"},
    {"shifts", "S"},
    {"shift_table", SHIFT_BY_SYMBOL},
};

/* Lines that an assignment's sheet has around its tasks. */
static const char *const FRAME_NAMES[] = {"task", "title", "points"};

const OptionInfo *sheet_input_part(size_t index)
{
    return index >= INPUT_PARTS && index < INPUT_NAME_COUNT ? input_at(index - INPUT_PARTS) : NULL;
}

const char *sheet_input_name(size_t index)
{
    if (index < INPUT_PARTS)
        return index == INPUT_STUDENT ? "student" : "algorithm";
    const OptionInfo *part = sheet_input_part(index);
    return part != NULL ? part->name : NULL;
}

size_t sheet_input_index(const char *name)
{
    const char *known = NULL;
    for (size_t index = 0; name != NULL && (known = sheet_input_name(index)) != NULL; index++)
        if (known[0] == name[0] && strcmp(known, name) == 0)
            return index;
    return INPUT_NAME_COUNT;
}

/* That of the first algorithm to have one of that name, or NULL. */
static const Field *any_field(const char *name)
{
    const Field *field = NULL;
    for (size_t i = 0; field == NULL && i < algorithm_count(); i++)
        field = algorithm_field_named(algorithm_at(i), name);
    return field;
}

bool entry_is_synonym(const SheetEntry *entry, const Algorithm *algorithm, const Field *field)
{
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
        if (entry_is_named(entry, SYNONYMS[i].synonym) &&
            strcmp(SYNONYMS[i].field, field->name) == 0)
            return algorithm_field_named(algorithm, entry->name) == NULL;
    return false;
}

bool name_is_everyday(const char *name)
{
    static const char *const WORDS[] = {"count", "borders", "periods"};
    return name_index(name, WORDS, COUNT_OF(WORDS)) < COUNT_OF(WORDS);
}

static bool label_names_answer(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
        if (strcmp(SYNONYMS[i].synonym, name) == 0)
            return true;
    return any_field(name) != NULL;
}

/* Folded, with `joint` between the words. */
static char *name_of(const char *words, size_t length, char joint)
{
    char *typed = copy_bytes(words, length);
    char *name = strcmp(typed, "S") == 0 ? copy_string(typed) : student_identity(typed);
    free(typed);
    for (char *at = strpbrk(name, " _-"); at != NULL; at = strpbrk(at + 1, " _-"))
        *at = joint;
    const char *spelt = strcmp(name, "π") == 0 ? "pi" : strcmp(name, "δ") == 0 ? "delta" : NULL;
    if (spelt == NULL)
        return name;
    free(name);
    return copy_string(spelt);
}

static char *without_brackets(const char *text)
{
    text += strspn(text, " \t");
    size_t length = strlen(text);
    if (length >= 2 && strchr("([", text[0]) != NULL && strchr(")]", text[length - 1]) != NULL) {
        const size_t opening = 1 + strspn(text + 1, " \t");
        text += opening;
        length -= opening + 1;
    }
    while (length > 0 && strchr(" \t", text[length - 1]) != NULL)
        length--;
    return copy_bytes(text, length);
}

/* The length of the longest start of the label that names an answer; 0 if there is none. */
static size_t answer_name_length(const char *label)
{
    size_t cut = strlen(label) <= LONGEST_LABEL ? strlen(label) : 0;
    for (; cut > 0; cut--) {
        char *name = strchr(" \t([", label[cut]) != NULL ? name_of(label, cut, '_') : NULL;
        const bool is_found = name != NULL && label_names_answer(name) &&
                              (label[cut] == '\0' || !name_is_everyday(name));
        free(name);
        if (is_found)
            break;
    }
    return cut;
}

/* "good suffix" is an option if its value is one of the option's choices, and else a table. */
static bool gives_option(const SheetEntry *entry, size_t input, bool names_answer)
{
    if (input == INPUT_NAME_COUNT || !names_answer)
        return input < INPUT_NAME_COUNT;
    const char *value = buffer_text(&entry->value);
    char *choice = name_of(value, strcspn(value, "#"), '-');
    const OptionInfo *option = sheet_input_part(input);
    const bool gives = option != NULL && option->choices[0] != NULL &&
                       name_index(choice, option->choices, OPTION_CHOICES) < OPTION_CHOICES;
    free(choice);
    return gives;
}

/* "shift A: 1" and "shift: A=1, B=2" are the table, but "shift: s=2, s=7" is a slip for `shifts`,
 * and "shift 3: no match" is working. */
static bool gives_shift_by_symbol(const SheetEntry *entry)
{
    if (strncasecmp(entry->label, "shift", SHIFT_LENGTH) != 0 ||
        strchr(" \t([", entry->label[SHIFT_LENGTH]) == NULL)
        return false;
    if (entry->label[SHIFT_LENGTH] != '\0')
        return strpbrk(entry->label, DIGITS) == NULL &&
               number_list_count(buffer_text(&entry->value)) == 1;
    const char *value = buffer_text(&entry->value);
    value += strspn(value, "{([ ");
    const size_t first = strcspn(value, ":=");
    if (value[first] == '\0')
        return false;
    char *symbol = copy_bytes(value, first + 1);
    const char *rest = value + first + 1;
    const bool has_others = strpbrk(rest, ":=") != NULL && strstr(rest, symbol) == NULL;
    free(symbol);
    return has_others;
}

/* Gives an entry that has its label and value a name and a subscript. */
static void name_entry(SheetEntry *entry)
{
    const char *label = entry->label;
    const size_t whole = strlen(label);
    const size_t cut = answer_name_length(label);
    size_t end = whole;
    entry->name = name_of(label, whole, '-');
    if (!gives_option(entry, sheet_input_index(entry->name), cut > 0)) {
        end = cut > 0 ? cut : whole;
        free(entry->name);
        entry->name = name_of(label, end, '_');
    }
    if (strcmp(entry->name, OPTION_INFO[OPTION_TABLE].name) == 0 &&
        isdigit((unsigned char)buffer_text(
            &entry->value)[strspn(buffer_text(&entry->value), "([{-")])) {
        /* A student's own table of numbers, which chooses no variant. */
        free(entry->name);
        entry->name = copy_string("table_of_numbers");
    }
    if (gives_shift_by_symbol(entry)) {
        free(entry->name);
        entry->name = copy_string(SHIFT_BY_SYMBOL);
        end = SHIFT_LENGTH;
    }
    entry->subscript = without_brackets(label + end);
}

/* The colon or equals sign after the label, which may have one in quotes. NULL if there is none. */
static const char *find_separator(const char *line, size_t *length)
{
    static const char *const SEPARATORS[] = {":=", ":", "=", "：", "＝"};
    bool is_quoted = false;
    for (; *line != '\0'; line++) {
        for (size_t i = 0; !is_quoted && i < COUNT_OF(SEPARATORS); i++)
            if (*line == SEPARATORS[i][0] &&
                strncmp(line, SEPARATORS[i], *length = strlen(SEPARATORS[i])) == 0)
                return line;
        is_quoted ^= *line == '"';
        line += is_quoted && line[0] == '\\' && line[1] != '\0';
    }
    return NULL;
}

/* "Task 2" is a heading, which needs no colon. */
static const char *find_task_number(const char *line)
{
    const char *rest = strncasecmp(line, "task ", strlen("task ")) == 0 ? strchr(line, ' ') : NULL;
    return rest != NULL && rest[strspn(rest, " 0123456789")] == '\0' ? rest : NULL;
}

/* Takes the label from before `separator`, and the value from `length` bytes after it. */
static SheetEntry entry_cut(const char *line, const char *separator, size_t length)
{
    SheetEntry entry = {.label = markup_trimmed(line, (size_t)(separator - line))};
    char *value = markup_trimmed(separator + length, strlen(separator + length));
    buffer_add(&entry.value, value);
    name_entry(&entry);
    if (label_names_answer(entry.name) || entry_is_named(&entry, "student") ||
        entry_is_named(&entry, "task")) {
        markup_unwrap(value);
        buffer_truncate(&entry.value, 0);
        buffer_add(&entry.value, value);
    }
    free(value);
    return entry;
}

/* Where the first word of a list starts, as in "delta a 1 1 3"; NULL if nowhere. */
static const char *find_list(const char *line)
{
    const char *space = strchr(line, ' ');
    for (int words = 0; space != NULL && words < 3; words++, space = strchr(space + 1, ' '))
        if (number_list_count(space) >= 0)
            return space;
    return NULL;
}

/* In "delta 0 1 1 2" the 0 could be a symbol, a state or a cell, so such a line is not read. */
static bool is_row(const SheetEntry *entry, bool has_cells)
{
    if (!label_names_answer(entry->name))
        return has_cells && entry->value.length > 0 &&
               strchr(buffer_text(&entry->value), '\t') == NULL && entry_is_given(entry);
    const Field *field = any_field(entry->name);
    const bool has_symbols = field != NULL && field_has_lines(field);
    return number_list_count(buffer_text(&entry->value)) >= 0 &&
           (has_symbols ? entry->subscript[0] != '\0'
                        : entry->subscript[0] == '\0' || strpbrk(entry->label, "([") != NULL);
}

/* A table's row needs no colon. Its cells have tabs between them, or from a PDF only spaces. */
static bool read_row(const char *line, SheetEntry *entry)
{
    const char *tab = strchr(line, '\t');
    const char *separator = tab != NULL ? tab : find_list(line);
    if (separator == NULL || (tab == NULL && line[strlen(line) - 1] == '.'))
        return false;
    *entry = entry_cut(line, separator, 0);
    entry->lacks_colon = is_row(entry, tab != NULL);
    if (!entry->lacks_colon)
        entry_free(entry);
    return entry->lacks_colon;
}

SheetEntry entry_read(const char *line)
{
    SheetEntry entry = {0};
    size_t length = 0;
    const char *separator = find_task_number(line);
    separator = separator != NULL ? separator : find_separator(line, &length);
    if (separator != NULL)
        return entry_cut(line, separator, length);
    return read_row(line, &entry) ? entry : (SheetEntry){.label = copy_string(line)};
}

bool entry_is_named(const SheetEntry *entry, const char *name)
{
    /* Marking asks this for every line and name, and the first letter settles most. */
    return entry->name != NULL && entry->name[0] == name[0] && strcmp(entry->name, name) == 0;
}

bool entry_is_frame(const SheetEntry *entry)
{
    return entry->name != NULL &&
           name_index(entry->name, FRAME_NAMES, COUNT_OF(FRAME_NAMES)) < COUNT_OF(FRAME_NAMES);
}

bool entry_is_given(const SheetEntry *entry)
{
    return sheet_input_index(entry->name) < INPUT_NAME_COUNT || entry_is_frame(entry);
}

bool entry_is_answer(const SheetEntry *entry)
{
    return entry->name != NULL && label_names_answer(entry->name);
}

void entry_free(SheetEntry *entry)
{
    free(entry->label);
    free(entry->name);
    free(entry->subscript);
    buffer_free(&entry->value);
}
