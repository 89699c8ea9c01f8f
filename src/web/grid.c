#include "web/grid.h"

#include "base/integers.h"
#include "homework/sheet/cells.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/label.h"
#include "homework/sheet/response.h"
#include "homework/sheet/writer.h"

#include <string.h>

typedef enum {
    GRID_BOXES, /* a number in each */
    GRID_TICKS, /* a column's index is in the answer or not */
    GRID_LINE,  /* any number of numbers, since the length is part of the answer */
} GridKind;

typedef struct {
    AnswerLayout form;
    GridKind kind;
    Axis columns; /* of length 1 for GRID_LINE; there may be more or fewer symbols along it */
    size_t lines; /* of boxes */
    bool is_numbered;
} Grid;

static GridKind kind_of(const AnswerLayout *form)
{
    const Field *field = form->field;
    if (field->per_pattern || form->layout.cell == CELL_SYMBOL)
        return GRID_LINE;
    if (field->shape == FIELD_IS_SET || field->source == SOURCE_ALIGNMENTS)
        return form->layout.columns.length > 0 || field->source != SOURCE_FOLD ? GRID_TICKS
                                                                               : GRID_LINE;
    const bool has_length =
        form->layout.columns.length > 0 || field->source == SOURCE_TABLE || field->per_text_symbol;
    return has_length ? GRID_BOXES : GRID_LINE;
}

static Grid grid_of(const Problem *problem, const Field *field)
{
    Grid grid = {answer_layout(problem, field), .lines = 1};
    grid.kind = kind_of(&grid.form);
    grid.columns = grid.kind == GRID_LINE ? (Axis){1} : grid.form.layout.columns;
    if (field->source == SOURCE_ALIGNMENTS) /* one may overhang the text */
        grid.columns = layout_by_text(problem).columns;
    grid.columns.first += field->source == SOURCE_POSITIONS;
    if (grid.kind == GRID_LINE || field->shape == FIELD_IS_ROWS)
        grid.lines = (size_t)grid.form.headings.length;
    grid.is_numbered = grid.kind != GRID_LINE && field->shape != FIELD_IS_NUMBER &&
                       axis_is_numbered(&grid.columns);
    return grid;
}

static void add_headings(cJSON *list, const Axis *axis, const Voice *voice)
{
    for (Index place = 0; place < axis->length; place++) {
        const Value heading = axis_heading(axis, place);
        Buffer text = {0};
        if (heading.kind == VALUE_UNKNOWN)
            buffer_add(&text, catalog_text(voice->language, "page.other"));
        else
            value_add(&text, &(Voice){.language = voice->language}, heading);
        reply_add_text(list, NULL, &text);
    }
}

static void add_word_along(cJSON *list, const Axis *axis)
{
    for (Index i = -axis->along_from; i < axis->along.length; i++) {
        Buffer glyph = {0};
        if (i >= 0)
            glyphs_add_symbol(&glyph, axis->along.at[i], GLYPHS_UNICODE);
        reply_add_text(list, NULL, &glyph);
    }
}

/* Returns the number of symbols over the columns. */
static size_t add_frame(cJSON *item, const Grid *grid, const Voice *voice)
{
    static const char *const KINDS[] = {"boxes", "ticks", "line"};
    const bool is_word =
        grid->form.layout.cell == CELL_SYMBOL && !field_has_lines(grid->form.field);
    cJSON_AddStringToObject(item, "kind", is_word ? "word" : KINDS[grid->kind]);
    cJSON_AddNumberToObject(item, "width", (double)grid->columns.length);
    if (grid->is_numbered)
        cJSON_AddNumberToObject(item, "firstIndex", (double)grid->columns.first);
    cJSON *symbols = cJSON_AddArrayToObject(item, "symbols");
    if (axis_is_numbered(&grid->columns))
        add_word_along(symbols, &grid->columns);
    else
        add_headings(symbols, &grid->columns, voice);
    if (field_has_lines(grid->form.field) &&
        (grid->kind == GRID_LINE || grid->form.field->shape == FIELD_IS_ROWS)) {
        add_headings(cJSON_AddArrayToObject(item, "lines"), &grid->form.headings, voice);
        add_word_along(cJSON_AddArrayToObject(item, "lineSymbols"), &grid->form.headings);
    }
    return (size_t)(grid->columns.keys != NULL ? alphabet_size(grid->columns.keys)
                                               : grid->columns.along.length);
}

static bool fits(const Response *response, const Grid *grid)
{
    const Numbers *values = &response->values;
    const Axis *columns = &grid->columns;
    if (response->kind == RESPONSE_UNREADABLE || response->extra_cells > 0)
        return false;
    for (size_t i = 0; grid->kind == GRID_TICKS && i < values->count; i++) {
        const int64_t least = i > 0 ? values->at[i - 1] + 1 : columns->first;
        if (values->at[i] < least || values->at[i] >= columns->length + columns->first)
            return false;
    }
    return grid->kind != GRID_BOXES || values->count <= (size_t)columns->length * grid->lines;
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

/* A string for each cell; for a word, or a pattern's set, one for the whole line. */
static void add_values(cJSON *list, const Grid *grid, const Numbers *values)
{
    const AnswerLayout *form = &grid->form;
    const bool is_word = form->layout.cell == CELL_SYMBOL;
    const bool by_lines = is_word || form->field->per_pattern;
    for (size_t i = 0; i < (by_lines ? grid->lines : values->count); i++) {
        const AnswerLine cells = by_lines ? answer_line(form, values, i) : (AnswerLine){i, 1};
        Buffer text = {0};
        if (cells.count == 0 && !is_word)
            buffer_add(&text, "-");
        else if (is_word && (cells.count == 0 || values->at[cells.first] != BLANK_CELL))
            sheet_add_word(&text, values, cells, GLYPHS_UNICODE);
        else if (values->at[cells.first] != BLANK_CELL)
            answer_add_cells(&text, form, values, cells, " ", GLYPHS_ASCII);
        reply_add_text(list, NULL, &text);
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
    const Grid grid = grid_of(problem, field);
    cJSON *item = reply_add_item(list);
    add_words(item, problem, field, voice);
    const size_t symbols = add_frame(item, &grid, voice);

    /* A phone's keypad for digits has no minus. A table that can hold −1 always does. */
    bool is_signed = false;
    for (size_t i = 0; i < right->values.count; i++)
        is_signed = is_signed || right->values.at[i] < 0;
    cJSON_AddBoolToObject(item, "isSigned", is_signed);

    Response response = response_read(sheet, problem, field, voice->language);
    if (!fits(&response, &grid))
        add_as_typed(item, sheet, sheet_name_for(sheet, problem->algorithm, field));
    else if (response.kind == RESPONSE_GIVEN)
        add_values(cJSON_AddArrayToObject(item, "given"), &grid, &response.values);
    free(response.values.at);
    return (size_t)grid.columns.length * grid.lines + symbols;
}

/* Whether a sheet's reader would stop at a #. In a word, it may be a symbol or a sentinel. */
static bool has_comment(const char *typed, const Layout *layout, const Problem *problem)
{
    const bool is_word = layout->cell == CELL_SYMBOL;
    if ((is_word || layout->has_nodes) && problem_has_symbol(problem, '#'))
        return false;
    if (is_word)
        return typed[0] == '#' || (typed[0] != '"' && strstr(typed, " #") != NULL);
    return strchr(typed, '#') != NULL;
}

/* Adds the cells in one box; a box that is left blank is a hole. */
static bool read_box(const char *typed, const Grid *grid, const Problem *problem, Numbers *cells,
                     Error *error)
{
    if (has_comment(typed, &grid->form.layout, problem))
        return FAIL(error, "page.no_comment", STR("word", typed));
    const size_t before = cells->count;
    const ListReading reading = cells_read(typed, problem, &grid->form.layout, cells, error);
    if (reading == LIST_IS_MALFORMED)
        return false;
    if (reading == LIST_IS_BLANK)
        ARRAY_PUSH(cells, BLANK_CELL);
    return grid->kind != GRID_BOXES || cells->count == before + 1 ||
           FAIL(error, "page.one_number", STR("word", typed));
}

/* Holes at the end are left out, since a search that stops early has a shorter answer. */
static void add_line(Buffer *out, const AnswerLayout *form, size_t line, Numbers *cells)
{
    sheet_add_label(out, form, line, &(Voice){0});
    buffer_add(out, cells->count == 0 && form->layout.cell != CELL_SYMBOL ? ": none" : ":");
    while (cells->count > 0 && cells->at[cells->count - 1] == BLANK_CELL)
        cells->count--;
    if (form->layout.cell == CELL_SYMBOL && cells->count > 0) {
        buffer_add_char(out, ' ');
        sheet_add_word(out, cells, (AnswerLine){0, cells->count}, GLYPHS_UNICODE);
    }
    for (size_t i = 0; form->layout.cell != CELL_SYMBOL && i < cells->count; i++) {
        buffer_add(out, cells->at[i] == BLANK_CELL ? " ?" : " ");
        if (cells->at[i] != BLANK_CELL)
            layout_add_cell(out, &form->layout, cells->at[i], GLYPHS_ASCII);
    }
    buffer_add_char(out, '\n');
}

bool grid_add_lines(Buffer *out, const cJSON *typed, const Problem *problem, const Field *field,
                    size_t *faulty, Error *error)
{
    const Grid grid = grid_of(problem, field);
    const size_t lines = (size_t)grid.form.headings.length;
    const size_t boxes = (size_t)cJSON_GetArraySize(typed) / lines;
    const cJSON *box = typed->child;
    Numbers cells = {0};
    bool ok = true;
    for (size_t line = 0; ok && line < lines; line++) {
        cells.count = 0;
        for (size_t i = 0; ok && i < boxes; i++, box = box->next) {
            *faulty = line * boxes + i;
            ok = read_box(cJSON_IsString(box) ? box->valuestring : "", &grid, problem, &cells,
                          error);
        }
        if (ok)
            add_line(out, &grid.form, line, &cells);
    }
    free(cells.at);
    return ok;
}
