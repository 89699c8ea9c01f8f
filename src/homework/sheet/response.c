#include "homework/sheet/response.h"

#include "base/integers.h"
#include "homework/sheet/cells.h"
#include "homework/sheet/label.h"
#include "homework/sheet/shape.h"
#include "homework/sheet/student.h"
#include "trace/answer_layout.h"
#include "trace/tables.h"

#include <string.h>
#include <utf8proc.h>

static const char DIGITS[] = "0123456789";

typedef struct {
    Response *response;
    const Problem *problem;
    const Field *field;
    const AnswerLayout *form;
    size_t lines;
    size_t width; /* of a line */
} Grid;

static bool has_digits(const Alphabet *alphabet)
{
    for (Symbol digit = '0'; digit <= '9'; digit++)
        if (alphabet_rank(alphabet, digit) != NO_RANK)
            return true;
    return false;
}

static bool means_other(const char *word)
{
    char *identity = student_identity(word);
    const bool means = strcmp(identity, "other") == 0 || strcmp(identity, "egyéb") == 0 ||
                       strcmp(identity, "egyeb") == 0;
    free(identity);
    return means;
}

/* A letter that the input does not have at all stands for its other case. */
static Index rank_of(const Grid *table, Symbol symbol)
{
    const Alphabet *symbols = table->form->headings.keys;
    if (alphabet_rank(symbols, symbol) != NO_RANK || problem_has_symbol(table->problem, symbol))
        return alphabet_rank(symbols, symbol);
    const Symbol lower = utf8proc_tolower(symbol);
    return alphabet_rank(symbols, lower != symbol ? lower : utf8proc_toupper(symbol));
}

/* A new string, or NULL. A word processor may have put curly quotes for the plain ones. */
static char *unquoted(const char *subscript, Error *error)
{
    const char *start = subscript;
    if (strcmp(subscript, "'other'") == 0) /* as Python prints a key */
        return copy_string("other");
    if (utf8_length(subscript) != 3 || !symbol_is_one_of(utf8_next(&start), QUOTATION_MARKS))
        return sheet_unquote(subscript, error);
    const char *end = start;
    utf8_next(&end);
    return copy_bytes(start, (size_t)(end - start));
}

/* In a table by symbol, any symbol that the pattern lacks is an "other". */
static Index line_of_symbol(const Grid *table, const char *word)
{
    const char *rest = word;
    const bool is_symbol = utf8_length(word) == 1;
    const Index rank = is_symbol ? rank_of(table, utf8_next(&rest)) : NO_RANK;
    if (rank != NO_RANK)
        return rank;
    return axis_has_other(&table->form->headings) && (is_symbol || means_other(word))
               ? (Index)table->lines - 1
               : NO_PLACE;
}

static Index line_named(const Grid *table, const char *word)
{
    const Axis *headings = &table->form->headings;
    int64_t number = 0;
    if (headings->keys != NULL)
        return line_of_symbol(table, word);
    if (headings->words == NULL)
        return parse_integer(word, INT32_MIN, INT32_MAX, &number)
                   ? axis_place(headings, value_number(number))
                   : NO_PLACE;
    Symbols symbols = symbols_from_utf8(word);
    const Index line = axis_place(headings, value_word(symbols.at, symbols.length));
    symbols_free(&symbols);
    return line;
}

static bool find_line(const Grid *table, const char *subscript, size_t *line)
{
    char *word = unquoted(subscript, &table->response->error);
    const Index place = word != NULL ? line_named(table, word) : NO_PLACE;
    *line = (size_t)place;
    free(word);
    return place != NO_PLACE ||
           FAIL(&table->response->error, "sheet.no_such_symbol", STR("symbol", subscript));
}

/* Cells of the table that one line of the sheet gives. */
typedef struct {
    size_t first;
    size_t step;
    size_t count;
} Stretch;

/* An empty subscript gives the whole table in order. Most books print δ with a line for each state,
 * so a number that is no symbol gives that state's column. */
static bool find_stretch(const Grid *table, const char *subscript, Stretch *stretch)
{
    const Alphabet *keys = table->form->headings.keys;
    size_t line = 0;
    int64_t state = 0;
    if (subscript[0] == '\0')
        *stretch = (Stretch){0, 1, table->lines * table->width};
    else if (find_line(table, subscript, &line))
        *stretch = (Stretch){line * table->width, 1, table->width};
    else if (table->field->shape == FIELD_IS_ROWS && keys != NULL && !has_digits(keys) &&
             parse_integer(subscript, 0, (int64_t)table->width - 1, &state))
        *stretch = (Stretch){(size_t)state, table->width, table->lines};
    else
        return false;
    return true;
}

static bool fill_cells(const Grid *table, Stretch stretch, const Numbers *numbers)
{
    Response *response = table->response;
    for (size_t i = 0; i < numbers->count && i < stretch.count; i++) {
        int64_t *cell = &response->values.at[stretch.first + i * stretch.step];
        if (numbers->at[i] == BLANK_CELL)
            continue;
        const bool is_other = table->width == 1 && axis_has_other(&table->form->headings) &&
                              stretch.first == table->lines - 1;
        if (is_other && *cell != BLANK_CELL && *cell != numbers->at[i])
            cell = &response->second_other;
        if (*cell != BLANK_CELL && *cell != numbers->at[i])
            return FAIL(&response->error, "sheet.twice", STR("name", table->field->name));
        *cell = numbers->at[i];
    }
    response->extra_cells += numbers->count > stretch.count ? numbers->count - stretch.count : 0;
    return true;
}

/* Nothing but blank cells is no answer. */
static ListReading read_cells(const Grid *table, const char *value, Numbers *numbers)
{
    const ListReading reading =
        cells_read(value, table->problem, &table->form->layout, numbers, &table->response->error);
    size_t blanks = 0;
    while (blanks < numbers->count && numbers->at[blanks] == BLANK_CELL)
        blanks++;
    return reading == LIST_IS_READ && blanks > 0 && blanks == numbers->count ? LIST_IS_BLANK
                                                                             : reading;
}

static bool read_line(const Grid *table, const char *subscript, const char *value)
{
    Numbers numbers = {0};
    Stretch stretch = {0};
    const ListReading reading = read_cells(table, value, &numbers);
    const bool ok = reading == LIST_IS_BLANK ||
                    (reading == LIST_IS_READ && find_stretch(table, subscript, &stretch) &&
                     fill_cells(table, stretch, &numbers));
    if (reading == LIST_IS_READ)
        table->response->kind = RESPONSE_GIVEN;
    free(numbers.at);
    return ok;
}

/* a=4, b=5, other=−1. A symbol ends at one of the `marks`. */
static bool read_pairs(const Grid *table, const char *value, const char *marks)
{
    static const char BETWEEN[] = " \t,;{}()[]";
    bool ok = true;
    for (value += strspn(value, BETWEEN); ok && *value != '\0' && *value != '#';
         value += strspn(value, BETWEEN)) {
        const size_t length = strcspn(value, marks);
        if (value[length] == '\0')
            return FAIL(&table->response->error, "sheet.not_a_number", STR("word", value));
        char *typed = copy_bytes(value, length);
        char *symbol = student_tidy(typed);
        value += length + 1 + strspn(value + length + 1, " \t");
        char *number = copy_bytes(value, strcspn(value, BETWEEN));
        value += strlen(number);
        ok = symbol[0] != '\0'
                 ? read_line(table, symbol, number)
                 : FAIL(&table->response->error, "sheet.no_such_symbol", STR("symbol", ""));
        free(number);
        free(symbol);
        free(typed);
    }
    return ok;
}

/* a 4, b 5 */
static bool starts_with_symbol(const char *value)
{
    const Symbol first = *value != '\0' ? utf8_next(&value) : '0';
    return (first < '0' || first > '9') && *value == ' ';
}

static bool read_table_entry(const Grid *table, const SheetEntry *entry)
{
    Numbers *cells = &table->response->values;
    const char *value = buffer_text(&entry->value);
    while (cells->count < table->lines * table->width)
        ARRAY_PUSH(cells, BLANK_CELL);
    const bool may_have_pairs = entry->subscript[0] == '\0' && table->width == 1;
    if (may_have_pairs && strcspn(value, ":=") < strcspn(value, "#"))
        return read_pairs(table, value, ":=");
    if (may_have_pairs && number_list_count(value) < 0 && starts_with_symbol(value))
        return read_pairs(table, value, " \t");
    return read_line(table, entry->subscript, value);
}

/* What follows the last equals sign that stands in no bracket or comment; NULL if there is none. */
static const char *after_working(const char *value)
{
    const char *result = NULL;
    for (int depth = 0; *value != '\0' && *value != '#'; value++) {
        depth += (*value == '(') - (*value == ')');
        result = *value == '=' && depth == 0 ? value + 1 : result;
    }
    return result;
}

/* The dash that stands alone at the end of a list, before any bracket or comment; or NULL. */
static const char *last_dash(const char *value)
{
    const char *word = NULL;
    for (const char *at = value; *at != '\0' && *at != '#'; at++)
        word = at > value && strchr(" \t,;", at[-1]) && !strchr(" \t,;)]}", *at) ? at : word;
    if (word == NULL)
        return NULL;
    const char *rest = word;
    const bool is_dash = symbol_is_one_of(utf8_next(&rest), DASHES);
    return is_dash && strchr(" \t,;)]}#", *rest) != NULL ? word : NULL;
}

/* A new string, with spaces for what joins the ends of "1..2", "1–2" or "1 to 2". */
static char *without_range_mark(const char *value)
{
    static const char *const MARKS[] = {"...", "..", " .. ", "…", " to ", "-", "–"};
    char *copy = copy_string(value);
    char *mark = copy + strcspn(copy, DIGITS);
    mark += strspn(mark, DIGITS);
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        const size_t length = strlen(MARKS[i]);
        if (strncmp(mark, MARKS[i], length) == 0 && strspn(mark + length, DIGITS) > 0)
            memset(mark, ' ', length);
    }
    return copy;
}

/* A single number may come with its working, as in "100 mod 13 = 9". A cell without a meaning at
 * either end of a list, such as z[0], may be a dash. */
static ListReading read_list(const Grid *table, const char *value, Numbers *numbers)
{
    const Field *field = table->field;
    const bool has_own_ends = field->meaning == MEANS_OTHER && field->shape == FIELD_IS_LIST &&
                              table->form->layout.cell == CELL_NUMBER &&
                              !table->form->layout.has_nodes;
    const char *after_dash = has_own_ends || field->meaning == MEANS_PREFIX_LENGTH
                                 ? number_list_after_dash(value)
                                 : NULL;
    if (after_dash != NULL) {
        ARRAY_PUSH(numbers, BLANK_CELL);
        value = after_dash;
    }
    const char *result = field->shape == FIELD_IS_NUMBER ? after_working(value) : NULL;
    value = result != NULL ? result : value;
    const char *dash = has_own_ends ? last_dash(value) : NULL;
    char *cells = dash != NULL ? copy_bytes(value, (size_t)(dash - value))
                  : has_own_ends && table->form->layout.columns.length == 2
                      ? without_range_mark(value)
                      : copy_string(value);
    const ListReading reading = read_cells(table, cells, numbers);
    if (dash != NULL)
        ARRAY_PUSH(numbers, BLANK_CELL);
    free(cells);
    return reading;
}

/* pi[1..4] is the whole list, but pi[3] would be one cell of it, which a sheet has no line for. */
static bool read_list_entry(const Grid *table, const SheetEntry *entry)
{
    Response *response = table->response;
    const Field *field = table->field;
    if (strspn(entry->subscript, DIGITS) == strlen(entry->subscript) && entry->subscript[0])
        return FAIL(&response->error, "sheet.single_cell", STR("name", field->name));
    Numbers numbers = {0};
    const ListReading reading = read_list(table, buffer_text(&entry->value), &numbers);
    if (field->shape == FIELD_IS_SET)
        numbers_make_set(&numbers);
    if (reading == LIST_IS_READ && response->kind != RESPONSE_GIVEN) {
        response->kind = RESPONSE_GIVEN;
        response->values = numbers;
        return true;
    }
    const bool ok = reading == LIST_IS_BLANK ||
                    (reading == LIST_IS_READ &&
                     (numbers_are_equal(&numbers, &response->values) ||
                      FAIL(&response->error, "sheet.twice", STR("name", field->name))));
    free(numbers.at);
    return ok;
}

static bool add_members(const Grid *table, size_t pattern, const Numbers *numbers)
{
    Response *response = table->response;
    for (size_t i = 0; i < numbers->count; i++) {
        if (numbers->at[i] <= -SET_SPAN / 2 || numbers->at[i] >= SET_SPAN / 2)
            return FAIL(&response->error, "sheet.beyond_any_text", NUM("number", numbers->at[i]));
        ARRAY_PUSH(&response->values, set_member((Index)pattern, numbers->at[i]));
    }
    numbers_make_set(&response->values);
    response->kind = RESPONSE_GIVEN;
    return true;
}

/* One pattern's set, such as "matches he: 2 7". Two lines for one pattern have to agree. */
static bool read_set(const Grid *table, const char *pattern, const char *value)
{
    Response *response = table->response;
    Numbers numbers = {0};
    size_t line = 0;
    const ListReading reading = read_cells(table, value, &numbers);
    numbers_make_set(&numbers);
    bool ok = reading == LIST_IS_BLANK;
    if (reading == LIST_IS_READ && find_line(table, pattern, &line)) {
        const size_t earlier = answer_line(table->form, &response->values, line).count;
        ok = add_members(table, line, &numbers);
        if (ok && earlier > 0 &&
            (earlier != numbers.count ||
             earlier != answer_line(table->form, &response->values, line).count))
            ok = FAIL(&response->error, "sheet.twice", STR("name", table->field->name));
    }
    free(numbers.at);
    return ok;
}

/* `line` is NO_PLACE before the first pattern is named. */
static bool add_shifts(const Grid *table, Index line, const char *shifts)
{
    Numbers numbers = {0};
    const ListReading reading = read_cells(table, shifts, &numbers);
    numbers_make_set(&numbers);
    const bool ok =
        reading == LIST_IS_BLANK ||
        (reading == LIST_IS_READ &&
         (line != NO_PLACE || numbers.count == 0 ||
          FAIL(&table->response->error, "sheet.whose_shifts", STR("name", table->field->name))) &&
         add_members(table, (size_t)line, &numbers));
    free(numbers.at);
    return ok;
}

/* All on one line: "he 2 6, she 1", or "(she, 1), (he, 2)". A pattern of digits needs its own. */
static bool read_sets(const Grid *table, const char *value)
{
    static const char BETWEEN[] = " \t,;:={}[]()'\"";
    char *copy = copy_bytes(value, strcspn(value, "#"));
    char *rest = NULL;
    Index line = NO_PLACE;
    bool ok = true;
    for (char *word = strtok_r(copy, BETWEEN, &rest); ok && word != NULL;
         word = strtok_r(NULL, BETWEEN, &rest)) {
        if (strspn(word, DIGITS) < strlen(word) && line_named(table, word) != NO_PLACE)
            line = line_named(table, word);
        else
            ok = add_shifts(table, line, word);
    }
    free(copy);
    return ok;
}

static bool read_entry(const Grid *table, const SheetEntry *entry)
{
    if (table->field->per_pattern)
        return entry->subscript[0] != '\0'
                   ? read_set(table, entry->subscript, buffer_text(&entry->value))
                   : read_sets(table, buffer_text(&entry->value));
    return field_has_lines(table->field) ? read_table_entry(table, entry)
                                         : read_list_entry(table, entry);
}

Response response_read(const Sheet *sheet, const Problem *problem, const Field *field,
                       Language language)
{
    Response response = {.second_other = BLANK_CELL, .error.language = language};
    AnswerLayout form = answer_layout(problem, field);
    /* A wrong run, or a thorough one, may fill more of a table's rows than a sheet offers. */
    if (field->shape == FIELD_IS_ROWS && field->source == SOURCE_TABLE)
        form.headings = table_layout(problem, field->table).rows;
    const Grid table = {&response, problem, field, &form, (size_t)form.headings.length, form.width};
    const char *name = sheet_name_for(sheet, problem->algorithm, field);
    for (size_t i = 0; i < sheet->entries.count && response.kind != RESPONSE_UNREADABLE; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        if (!entry_is_named(entry, name))
            continue;
        response.kind = response.kind == RESPONSE_ABSENT ? RESPONSE_BLANK : response.kind;
        if (read_entry(&table, entry))
            continue;
        response.kind = RESPONSE_UNREADABLE;
        response.line = entry->line;
        error_append(&response.error, "sheet.in_line", ARGS(NUM("line", entry->line)));
    }
    if (field->is_reversible)
        shape_turn(&response.values, problem, field);
    if (field->shape == FIELD_IS_ROWS && field->notations != NULL)
        shape_choose(&response, sheet, name, problem, field);
    return response;
}
