#include "web/grid.h"

#include "base/integers.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/label.h"
#include "homework/sheet/response.h"
#include "homework/sheet/writer.h"
#include "trace/tables.h"

typedef enum {
    GRID_BOXES, /* a number in each */
    GRID_TICKS, /* a column's index is in the answer or not */
    GRID_LINE,  /* any number of numbers, since the length is part of the answer */
} GridKind;

typedef struct {
    GridKind kind;
    size_t width;    /* the boxes on each line */
    Symbols symbols; /* over the columns, of which there may be more or fewer than boxes */
    int first_index; /* of the first column, or UNNUMBERED */
} Grid;

enum { UNNUMBERED = -1 };

static GridKind kind_of(const Field *field)
{
    if (field->shape == FIELD_IS_SET || field->source == SOURCE_ALIGNMENTS)
        return GRID_TICKS;
    const bool is_free =
        field->shape == FIELD_IS_LIST && field->source != SOURCE_TABLE && !field->per_text_symbol;
    return is_free ? GRID_LINE : GRID_BOXES;
}

static Grid grid_of(const Problem *problem, const Answer *right)
{
    const Field *field = right->field;
    const GridKind kind = kind_of(field);
    const size_t n = (size_t)problem->text.length;
    const size_t windows = (size_t)max_int64(0, problem->text.length - problem->pattern.length + 1);
    if (kind == GRID_TICKS) /* an alignment may overhang the text */
        return (Grid){kind, field->shape == FIELD_IS_SET ? windows : n, problem->text,
                      field->source == SOURCE_POSITIONS};
    if (kind == GRID_LINE || field->shape == FIELD_IS_NUMBER)
        return (Grid){kind, 1, .first_index = UNNUMBERED};
    const Layout layout = field->source == SOURCE_TABLE ? table_layout(problem, field->table)
                                                        : layout_by_text(problem);
    const Axis *columns = &layout.columns;
    if (columns->keys != NULL)
        return (Grid){kind, (size_t)columns->length, alphabet_members(columns->keys), UNNUMBERED};
    return (Grid){kind, field->is_convention ? right->values.count : (size_t)columns->length,
                  columns->along, field->first_index};
}

static void add_symbols(cJSON *list, Symbols symbols)
{
    for (Index i = 0; i < symbols.length; i++) {
        Buffer glyph = {0};
        glyphs_add_symbol(&glyph, symbols.at[i], GLYPHS_UNICODE);
        reply_add_text(list, NULL, &glyph);
    }
}

/* Returns the number of lines. */
static size_t add_frame(cJSON *item, Grid grid, const Problem *problem, const Field *field,
                        const Voice *voice)
{
    static const char *const KINDS[] = {"boxes", "ticks", "line"};
    cJSON_AddStringToObject(item, "kind", KINDS[grid.kind]);
    cJSON_AddNumberToObject(item, "width", (double)grid.width);
    if (grid.first_index != UNNUMBERED)
        cJSON_AddNumberToObject(item, "firstIndex", grid.first_index);
    cJSON *symbols = cJSON_AddArrayToObject(item, "symbols");
    add_symbols(symbols, grid.symbols);
    if (field->shape == FIELD_IS_BY_SYMBOL)
        cJSON_AddItemToArray(symbols,
                             cJSON_CreateString(catalog_text(voice->language, "page.other")));
    if (field->shape != FIELD_IS_ROWS)
        return 1;
    add_symbols(cJSON_AddArrayToObject(item, "lines"), alphabet_members(&problem->alphabet));
    return sheet_line_count(problem, field);
}

static bool fits(const Response *response, Grid grid, size_t lines)
{
    const Numbers *values = &response->values;
    if (response->kind == RESPONSE_UNREADABLE || response->extra_cells > 0)
        return false;
    for (size_t i = 0; grid.kind == GRID_TICKS && i < values->count; i++) {
        const int64_t least = i > 0 ? values->at[i - 1] + 1 : grid.first_index;
        if (values->at[i] < least || values->at[i] >= (int64_t)grid.width + grid.first_index)
            return false;
    }
    return grid.kind != GRID_BOXES || values->count <= grid.width * lines;
}

/* What the boxes cannot hold is shown as it was typed, and stays so until they are filled in. */
static void add_as_typed(cJSON *item, const Sheet *sheet, const char *name)
{
    Buffer typed = {0};
    for (size_t i = 0; i < sheet->entries.count; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        if (!entry_is_named(entry, name))
            continue;
        buffer_separate(&typed, "\n");
        glyphs_add_safe(&typed, entry->label);
        buffer_add(&typed, ": ");
        glyphs_add_safe(&typed, buffer_text(&entry->value));
    }
    reply_add_text(item, "asTyped", &typed);
}

static void add_values(cJSON *list, const Numbers *values)
{
    for (size_t i = 0; i < values->count; i++) {
        Buffer number = {0};
        if (values->at[i] != BLANK_CELL)
            buffer_add_number(&number, values->at[i]);
        reply_add_text(list, NULL, &number);
    }
}

static void add_words(cJSON *item, const Problem *problem, const Field *field, const Voice *voice)
{
    static const char *const MEMBERS[] = {[WORDING_TITLE] = "title",
                                          [WORDING_QUESTION] = "question",
                                          [WORDING_CONVENTION] = "convention"};
    cJSON_AddStringToObject(item, "name", field->name);
    for (Wording wording = 0; wording < COUNT_OF(MEMBERS); wording++) {
        Buffer words = {0};
        field_add_words(&words, voice, problem, field, wording);
        reply_add_text(item, MEMBERS[wording], &words);
    }
}

size_t grid_add(cJSON *list, const Sheet *sheet, const Problem *problem, const Answer *right,
                const Voice *voice)
{
    const Field *field = right->field;
    const Grid grid = grid_of(problem, right);
    cJSON *item = reply_add_item(list);
    add_words(item, problem, field, voice);
    const size_t lines = add_frame(item, grid, problem, field, voice);

    /* A phone's keypad for digits has no minus. A table that can hold −1 always does. */
    bool is_signed = false;
    for (size_t i = 0; i < right->values.count; i++)
        is_signed = is_signed || right->values.at[i] < 0;
    cJSON_AddBoolToObject(item, "isSigned", is_signed);

    Response response = response_read(sheet, problem, field, voice->language);
    if (!fits(&response, grid, lines))
        add_as_typed(item, sheet, sheet_name_for(sheet, problem->algorithm, field));
    else if (response.kind == RESPONSE_GIVEN)
        add_values(cJSON_AddArrayToObject(item, "given"), &response.values);
    free(response.values.at);
    return grid.width * lines + (size_t)grid.symbols.length;
}

/* Adds the numbers in one box; a box that is left blank is a hole. */
static bool read_box(const char *typed, GridKind kind, Numbers *numbers, Error *error)
{
    const size_t before = numbers->count;
    const ListReading reading = number_list_read_cells(typed, numbers, error);
    if (reading == LIST_IS_MALFORMED)
        return false;
    if (reading == LIST_IS_BLANK)
        ARRAY_PUSH(numbers, BLANK_CELL);
    return kind != GRID_BOXES || numbers->count == before + 1 ||
           FAIL(error, "page.one_number", STR("word", typed));
}

/* Holes at the end are left out, since a search that stops early has a shorter answer. */
static void add_line(Buffer *out, const int64_t *values, size_t count)
{
    if (count == 0)
        buffer_add(out, " none");
    while (count > 0 && values[count - 1] == BLANK_CELL)
        count--;
    for (size_t i = 0; i < count; i++) {
        buffer_add(out, values[i] == BLANK_CELL ? " ?" : " ");
        if (values[i] != BLANK_CELL)
            buffer_add_number(out, values[i]);
    }
    buffer_add_char(out, '\n');
}

bool grid_add_lines(Buffer *out, const cJSON *typed, const Problem *problem, const Field *field,
                    size_t *faulty, Error *error)
{
    Numbers numbers = {0};
    bool ok = true;
    for (const cJSON *box = typed->child; ok && box != NULL; box = box->next) {
        *faulty = numbers.count;
        ok = read_box(cJSON_IsString(box) ? box->valuestring : "", kind_of(field), &numbers, error);
    }
    const size_t lines = sheet_line_count(problem, field);
    const size_t width = numbers.count / lines;
    for (size_t line = 0; ok && line < lines; line++) {
        sheet_add_label(out, problem, field, line, GLYPHS_UNICODE);
        buffer_add_char(out, ':');
        add_line(out, width > 0 ? &numbers.at[line * width] : NULL, width);
    }
    free(numbers.at);
    return ok;
}
