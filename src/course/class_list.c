#include "course/class_list.h"

#include "base/whole_text.h"
#include "homework/sheet/student.h"
#include "system/input.h"

#include <string.h>

enum { MOST_CELLS = 10 * 1000 * 1000, FEWEST_IN_WORKSHEET = 5 };

char *class_list_cell(const CsvRow *row, size_t column)
{
    Buffer composed = {0};
    utf8_add_normalised(&composed, column < row->cells.count ? row->cells.at[column] : "");
    char *tidy = student_tidy(buffer_text(&composed));
    buffer_free(&composed);
    return tidy;
}

/* The rows that are not blank, as far as that line. False if they have too many cells. */
static bool split(WorkbookRows *rows, const char *text, char separator, size_t last_line)
{
    CsvReader reader = {text, separator};
    CsvRow row = {0};
    size_t cells = 0;
    while (cells <= MOST_CELLS && csv_next(&reader, &row) && row.line <= last_line)
        if (row_used_width(&row) > 0) {
            cells += row.cells.count;
            ARRAY_PUSH(rows, row);
            row = (CsvRow){0};
        }
    csv_row_free(&row);
    return cells <= MOST_CELLS;
}

/* With one column, nothing is split: a comma is then part of a name. Without any header that we
 * know, it is the separator that gives the first row the most cells. */
static char find_separator(const char *text, const char *wanted)
{
    static const char SEPARATORS[] = {'\0', ',', ';', '\t'};
    char best = '\0';
    size_t best_width = 0;
    size_t best_count = 0;
    for (size_t i = 0; i < COUNT_OF(SEPARATORS); i++) {
        WorkbookRows rows = {0};
        split(&rows, text, SEPARATORS[i], MOST_TITLE_ROWS);
        const size_t width = header_find_row(&rows, wanted, &(size_t){0});
        const size_t count = rows.count > 0 ? rows.at[0].cells.count : 0;
        if (width > best_width || (best_width == 0 && count > best_count)) {
            best = SEPARATORS[i];
            best_width = width;
            best_count = count;
        }
        workbook_rows_free(&rows);
    }
    return best;
}

/* The 17 of Moodle's "Participant 17" or "Résztvevő17", as a new string; empty if the cell is not
 * of that form. A code such as ABC123 or s1234 has no such word. */
static char *participant_number(const CsvRow *row, size_t column)
{
    enum { SHORTEST_WORD = 6 };
    char *cell = class_list_cell(row, column);
    const char *space = strrchr(cell, ' ');
    const size_t word = space != NULL ? (size_t)(space + 1 - cell) : strcspn(cell, "0123456789");
    const bool has_word = space != NULL || word >= SHORTEST_WORD;
    char *number = copy_string(has_word && is_digits(cell + word) ? cell + word : "");
    free(cell);
    return number;
}

size_t class_list_teams(const ClassList *list)
{
    return header_find(&list->header, HEADERS("group", "csoport", "gruppe", "groupe", "grupo"));
}

char *class_list_id(const ClassList *list, const CsvRow *row)
{
    return (list->system == SYSTEM_MOODLE ? participant_number : class_list_cell)(row, list->ids);
}

static bool is_maximum(const char *cell)
{
    const size_t whole = strspn(cell, "0123456789");
    return whole > 0 && (cell[whole] == '.' || cell[whole] == ',') && is_digits(cell + whole + 1);
}

/* Where the header is in a language that we do not know: the last column that has one decimal
 * number throughout. Before it stands the grade, which may have one too. */
static size_t find_maximum(const ClassList *list)
{
    const size_t named = header_find(&list->header, HEADERS("maximum grade"));
    const Strings *first = &list->rows.at[0].cells;
    for (size_t column = first->count; named == NO_COLUMN && column-- > 2;) {
        bool is_throughout = is_maximum(first->at[column]);
        for (size_t i = 1; is_throughout && i < list->rows.count; i++)
            is_throughout = column < list->rows.at[i].cells.count &&
                            strcmp(list->rows.at[i].cells.at[column], first->at[column]) == 0;
        if (is_throughout)
            return column;
    }
    return named;
}

static bool has_participants(const ClassList *list, size_t column)
{
    size_t count = 0;
    for (size_t i = 0; i < list->rows.count; i++) {
        char *number = participant_number(&list->rows.at[i], column);
        count += number[0] != '\0';
        free(number);
    }
    return count > 0 && 2 * count >= list->rows.count;
}

/* Moodle translates all of its headers, so beyond two languages it is known by its form. */
static size_t find_moodles_ids(const ClassList *list)
{
    const size_t named = header_find(&list->header, HEADERS("identifier", "azonosító"));
    const size_t ids = named != NO_COLUMN ? named : 0;
    if (!has_participants(list, ids))
        return NO_COLUMN;
    const bool has_form =
        list->header.cells.count >= FEWEST_IN_WORKSHEET && find_maximum(list) != NO_COLUMN;
    if (named != NO_COLUMN) {
        const Strings *first = &list->rows.at[0].cells;
        const bool is_spaced = named < first->count && strchr(first->at[named], ' ') != NULL;
        return is_spaced || has_form ? named : NO_COLUMN;
    }
    /* German calls it ID. */
    const size_t rank = header_rank(list->header.cells.at[0]);
    return has_form && (rank == UNUSUAL || rank == header_rank("id")) ? 0 : NO_COLUMN;
}

static size_t find_canvases_ids(const ClassList *list)
{
    const bool fits = header_find(&list->header, HEADERS("student", "lastname")) != NO_COLUMN &&
                      header_find(&list->header, HEADERS("section")) != NO_COLUMN;
    return fits ? header_find(&list->header, HEADERS("id")) : NO_COLUMN;
}

static void find_system(ClassList *list)
{
    list->ids = find_moodles_ids(list);
    list->system = list->ids != NO_COLUMN ? SYSTEM_MOODLE : SYSTEM_NONE;
    list->maximum = list->ids != NO_COLUMN ? find_maximum(list) : NO_COLUMN;
    if (list->ids == NO_COLUMN && (list->ids = find_canvases_ids(list)) != NO_COLUMN)
        list->system = SYSTEM_CANVAS;
}

/* What a column holds, or HANDLE_COUNT; *rank is its place among the usual ones. A participant's
 * number is new for each of Moodle's assignments, and so says nothing about who that is. */
static Handle handle_of(const ClassList *list, size_t column, size_t *rank)
{
    *rank = header_rank(list->header.cells.at[column]);
    if (column == list->ids)
        return list->system == SYSTEM_CANVAS ? HANDLE_CANVAS_ID : HANDLE_COUNT;
    if (*rank != UNUSUAL)
        return header_handle(*rank);
    if (list->system != SYSTEM_MOODLE || column + 2 >= list->maximum ||
        column >= list->rows.at[0].cells.count)
        return HANDLE_COUNT;
    if (strchr(list->rows.at[0].cells.at[column], '@') != NULL)
        return HANDLE_EMAIL;
    return column == 1 && list->maximum != NO_COLUMN ? HANDLE_NAME : HANDLE_COUNT;
}

static bool is_blank_throughout(const ClassList *list, size_t column)
{
    for (size_t i = 0; i < list->rows.count; i++)
        if (!cell_is_blank(&list->rows.at[i], column))
            return false;
    return true;
}

static void find_columns(ClassList *list)
{
    find_system(list);
    list->given_name =
        header_find(&list->header, HEADERS("first name", "firstname", "keresztnév", "utónév"));
    list->family_name =
        header_find(&list->header, HEADERS("last name", "lastname", "surname", "vezetéknév"));
    list->role = header_find(&list->header, HEADERS("role", "roles", "szerep", "szerepek"));
    size_t ranks[HANDLE_COUNT];
    for (Handle handle = 0; handle < HANDLE_COUNT; handle++)
        list->handles[handle] = ranks[handle] = NO_COLUMN;
    for (size_t column = 0; column < list->header.cells.count; column++) {
        size_t rank = 0;
        const Handle handle = handle_of(list, column, &rank);
        if (handle != HANDLE_COUNT && rank < ranks[handle] && !is_blank_throughout(list, column)) {
            ranks[handle] = rank;
            list->handles[handle] = column;
        }
    }
}

/* Takes the header out of the rows, and drops those above it. */
static bool take_header(ClassList *list, const char *wanted, Error *error)
{
    WorkbookRows *rows = &list->rows;
    size_t index = 0;
    const bool is_found = header_find_row(rows, wanted, &index) > 0;
    if (rows->count > 0) {
        list->header = rows->at[index];
        for (size_t i = 0; i < index; i++)
            csv_row_free(&rows->at[i]);
        rows->count -= index + 1;
        memmove(rows->at, rows->at + index + 1, rows->count * sizeof *rows->at);
        find_columns(list);
    }
    if (is_found || (wanted == NULL && list->system == SYSTEM_MOODLE))
        return true;
    error_set(error, wanted != NULL ? "roster.no_such_column" : "roster.no_header",
              ARGS(STR("column", wanted)));
    error_locate(error, list->file, 0);
    return false;
}

bool class_list_read(ClassList *list, Source *source, const char *column, Error *error)
{
    *list = (ClassList){.file = copy_string(source_name(source)),
                        .text = source_read_class_file(source, error),
                        .has_byte_order_mark = source_has_mark(source)};
    if (list->text == NULL)
        return false;
    list->separator = find_separator(list->text, column);
    if (split(&list->rows, list->text, list->separator, SIZE_MAX))
        return take_header(list, column, error);
    error_set(error, "roster.too_many_cells", ARGS(NUM("limit", MOST_CELLS)));
    error_locate(error, list->file, 0);
    return false;
}

bool class_list_open(ClassList *list, const char *path, const char *encoding, const char *column,
                     Error *error)
{
    *list = (ClassList){0};
    if (path_is_workbook(path)) {
        list->file = copy_string(path);
        return workbook_read(path, &list->rows, error) && take_header(list, column, error);
    }
    Source *source = source_open(path, encoding, error);
    const bool ok = source != NULL && class_list_read(list, source, column, error);
    source_close(source);
    return ok;
}

/* What speaks against a column as that of the students; the least first. A mere name, and
 * what ranks below it, is no better than a column with gaps, which may be rows of no student. */
typedef enum { DRAWBACK_NONE, DRAWBACK_GAPS_OR_NAME, DRAWBACK_NO_HANDLE, DRAWBACK_EMPTY } Drawback;

static Drawback drawback_of(const ClassList *list, size_t column, size_t *rank)
{
    const Handle handle = handle_of(list, column, rank);
    if (handle == HANDLE_COUNT)
        return DRAWBACK_NO_HANDLE;
    if (is_blank_throughout(list, column))
        return DRAWBACK_EMPTY;
    for (size_t i = 0; i < list->rows.count; i++)
        if (cell_is_blank(&list->rows.at[i], column) &&
            class_list_is_student(list, &list->rows.at[i]))
            return DRAWBACK_GAPS_OR_NAME;
    const bool is_weak = *rank == UNUSUAL ? handle == HANDLE_NAME : *rank >= header_rank("name");
    return is_weak ? DRAWBACK_GAPS_OR_NAME : DRAWBACK_NONE;
}

/* Under blind marking, Moodle's participants are all that there is. */
static size_t choose_students(const ClassList *list)
{
    size_t best = NO_COLUMN;
    size_t best_rank = SIZE_MAX;
    Drawback least = DRAWBACK_EMPTY;
    for (size_t column = 0; column < list->header.cells.count; column++) {
        size_t rank = 0;
        const Drawback drawback = drawback_of(list, column, &rank);
        if (drawback == DRAWBACK_NO_HANDLE && column != list->ids)
            continue;
        if (drawback < least || (drawback == least && rank < best_rank)) {
            best = column;
            best_rank = rank;
            least = drawback;
        }
    }
    return best;
}

size_t class_list_students(const ClassList *list, const char *wanted, Handle *handle)
{
    const size_t column =
        wanted != NULL ? header_find_wanted(&list->header, wanted) : choose_students(list);
    *handle = handle_of(list, column, &(size_t){0});
    return column;
}

Person class_list_person(const ClassList *list, const CsvRow *row)
{
    Person person = {0};
    char *given = class_list_cell(row, list->given_name);
    char *family = class_list_cell(row, list->family_name);
    Buffer name = {0};
    buffer_add_format(&name, "%s %s", given, family);
    person_set(&person, HANDLE_NAME, buffer_text(&name));
    buffer_free(&name);
    free(family);
    free(given);
    for (Handle handle = 0; handle < HANDLE_COUNT; handle++) {
        char *cell = class_list_cell(row, list->handles[handle]);
        person_set(&person, handle, cell);
        free(cell);
    }
    return person;
}

static bool is_test_student(const ClassList *list, const CsvRow *row)
{
    return cell_is_among(row, list->handles[HANDLE_NAME],
                         HEADERS("student, test", "test student")) ||
           (cell_is_among(row, list->family_name, HEADERS("student")) &&
            cell_is_among(row, list->given_name, HEADERS("test")));
}

/* Google Classroom has rows of dates, points and averages, with a word in the first column. */
static bool is_caption(const ClassList *list, const CsvRow *row)
{
    if (list->given_name == NO_COLUMN || list->family_name == NO_COLUMN ||
        !(cell_is_blank(row, list->given_name) || cell_is_blank(row, list->family_name)))
        return false;
    for (Handle handle = 0; handle < HANDLE_COUNT; handle++)
        if (!cell_is_blank(row, list->handles[handle]))
            return false;
    return true;
}

/* A spreadsheet's last row may count or sum the others, and so have a number for an id. */
static bool is_total(const ClassList *list, const CsvRow *row)
{
    const char *const *words = HEADERS("total", "total:", "totals", "grand total", "average",
                                       "összesen", "összesen:", "összeg", "átlag");
    bool is = cell_is_among(row, 0, words) &&
              (cell_is_blank(row, list->given_name) || cell_is_blank(row, list->family_name));
    for (Handle handle = 0; handle < HANDLE_COUNT; handle++)
        is = is || cell_is_among(row, list->handles[handle], words);
    return is;
}

bool class_list_is_student(const ClassList *list, const CsvRow *row)
{
    if (list->system != SYSTEM_NONE) {
        char *id = class_list_id(list, row);
        const bool has_id = id[0] != '\0';
        free(id);
        return has_id && !(list->system == SYSTEM_CANVAS && is_test_student(list, row));
    }
    return !is_caption(list, row) && !is_total(list, row) &&
           (list->role == NO_COLUMN ||
            !cell_is_among(row, list->role,
                           HEADERS("instructor", "ta", "reader", "teacher", "non editing teacher",
                                   "manager", "designer", "observer", "oktató", "tanár")));
}

bool class_list_check_row(const ClassList *list, const CsvRow *row, Error *error)
{
    const size_t width = list->header.cells.count;
    /* A workbook's cells cannot slip sideways. */
    const bool ok =
        (!row->is_unclosed || fail(error, "roster.open_quote", NULL)) &&
        (list->text == NULL || row_used_width(row) <= width ||
         FAIL(error, "roster.too_wide", NUM("count", row_used_width(row)), NUM("width", width)));
    if (!ok)
        error_locate(error, list->file, row->line);
    return ok;
}

void class_list_free(ClassList *list)
{
    free(list->file);
    free(list->text);
    csv_row_free(&list->header);
    workbook_rows_free(&list->rows);
    *list = (ClassList){0};
}
