#include "homework/exercise/settings.h"

#include "homework/puzzle/puzzle.h"
#include "homework/sheet/student.h"

#include <string.h>

const OptionInfo *line_input(size_t line)
{
    return line >= LINE_INPUTS ? input_at(line - LINE_INPUTS) : NULL;
}

const char *line_name(size_t line)
{
    static const char *const NAMES[LINE_INPUTS] = {"matchtrace-assignment",
                                                   "title",
                                                   "seed",
                                                   "note",
                                                   "task",
                                                   "points",
                                                   "lines",
                                                   "solution",
                                                   "ask",
                                                   "level",
                                                   "kind",
                                                   "wanted",
                                                   "example",
                                                   "mistake"};
    return line < LINE_INPUTS ? NAMES[line] : line_input(line)->name;
}

static bool find_line(const SheetEntry *entry, size_t *line, Error *error)
{
    if (entry->name == NULL)
        return FAIL(error, "assignment.no_colon", STR("label", entry->label));
    const char *names[LINE_COUNT];
    size_t count = 0;
    for (; count < LINE_INPUTS || line_input(count) != NULL; count++)
        names[count] = line_name(count);
    char *clause = entry_clause(entry, KIND_INVENT);
    char *name = student_identity(clause != NULL ? line_name(LINE_WANTED) : entry->label);
    free(clause);
    for (char *joint = name; (joint = strpbrk(joint, " _")) != NULL;)
        *joint = '-';
    const bool ok = choose_name(name, names, count, line, "assignment.unknown_line",
                                ARGS(STR("label", entry->label)), error);
    free(name);
    return ok;
}

/* Symbols and the title are taken as they stand; in a word, case does not count. */
static char *value_of(const SheetEntry *entry, size_t line, Error *error)
{
    char *value = sheet_unquote(buffer_text(&entry->value), error);
    if (value == NULL || line == LINE_TITLE || line == LINE_EXAMPLE ||
        (line_input(line) != NULL && line_input(line)->kind == OPTION_IS_SYMBOLS))
        return value;
    char *comment = strstr(value, " #");
    if (comment != NULL)
        *comment = '\0';
    char *folded = student_identity(value);
    free(value);
    return folded;
}

/* Each line of a note or a solution is a paragraph, taken as it stands. */
static void add_paragraph(char **text, const SheetEntry *entry)
{
    Buffer all = {0};
    char *paragraph = student_tidy(buffer_text(&entry->value));
    buffer_add(&all, *text != NULL ? *text : "");
    buffer_separate(&all, "\n");
    buffer_add(&all, paragraph);
    free(paragraph);
    free(*text);
    *text = buffer_take(&all);
}

static bool is_word(size_t line)
{
    return line == LINE_INPUTS || line == LINE_INPUTS + 1;
}

static bool read_entry(Settings *settings, const SheetEntry *entry, bool is_head, Error *error)
{
    size_t line = 0;
    if (!find_line(entry, &line, error))
        return false;
    const Arg *args = ARGS(STR("name", line_name(line)), NUM("is_head", is_head));
    const bool is_prose = line == LINE_NOTE || line == LINE_SOLUTION;
    if (line != LINE_NOTE && is_head != (line < LINE_TASK))
        return fail(error, "assignment.misplaced", args);
    if (settings->values[line] != NULL && line == LINE_WANTED)
        return true;
    if (settings->values[line] != NULL && !is_prose)
        return fail(error, "assignment.twice", args);
    settings->lines[line] = entry->line;
    if (entry->value.length == 0)
        return is_word(line) || fail(error, "assignment.blank", args);
    if (is_prose) {
        add_paragraph(&settings->values[line], entry);
        return true;
    }
    settings->values[line] = value_of(entry, line, error);
    return settings->values[line] != NULL &&
           (line_input(line) == NULL ||
            option_read(line_input(line), settings->values[line], &(int64_t){0}, error));
}

/* As on its sheet, a task may have a blank for the word to invent. */
static bool check_blanks(const Settings *settings, size_t *faulty, Error *error)
{
    for (size_t line = LINE_INPUTS; is_word(line); line++)
        if (settings->lines[line] > 0 && settings->values[line] == NULL &&
            settings->values[LINE_WANTED] == NULL) {
            *faulty = settings->lines[line];
            return FAIL(error, "assignment.blank", STR("name", line_name(line)));
        }
    return true;
}

bool settings_read(Settings *settings, const Sheet *part, bool is_head, size_t *faulty,
                   Error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < part->entries.count; i++) {
        *faulty = part->entries.at[i].line;
        ok = read_entry(settings, &part->entries.at[i], is_head, error);
    }
    return ok && check_blanks(settings, faulty, error);
}

void settings_free(Settings *settings)
{
    for (size_t i = 0; i < LINE_COUNT; i++)
        free(settings->values[i]);
}

bool sheet_is_assignment(const Sheet *sheet)
{
    size_t line = LINE_COUNT;
    return sheet->entries.count > 0 && find_line(sheet->entries.at, &line, &(Error){0}) &&
           line == LINE_VERSION;
}
