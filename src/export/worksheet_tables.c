#include "explain/moment.h"
#include "export/worksheet_cells.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/writer.h"
#include "trace/answer_layout.h"
#include "trace/tables.h"

#include <string.h>

void put_label(const Worksheet *sheet, DocumentCell *cell, const char *label)
{
    voice_add_renamed(&cell->words, sheet->voice, label, strlen(label));
    cell->is_heading = true;
}

void put_indices(Block *block, size_t row, Index first)
{
    for (size_t column = 1; column < block->columns; column++)
        glyphs_add_number(&block_cell(block, row, column)->words, first + (Index)column - 1);
}

void put_symbols(Block *block, size_t row, size_t column, Symbols symbols)
{
    for (Index i = 0; i < symbols.length; i++)
        block_cell(block, row, column + (size_t)i)->symbols = (Symbols){&symbols.at[i], 1};
}

void put_answer(const Worksheet *sheet, DocumentCell *cell, int64_t number)
{
    if (!sheet->is_blank)
        glyphs_add_number(&cell->words, number);
}

static const Problem *problem_of(const Worksheet *sheet)
{
    return timeline_problem(sheet->timeline);
}

static void put_heading(const Worksheet *sheet, DocumentCell *cell, const Axis *axis, Index place)
{
    const Value heading = axis_heading(axis, place);
    if (heading.kind == VALUE_NUMBER)
        glyphs_add_number(&cell->words, heading.number);
    else if (heading.kind == VALUE_UNKNOWN)
        put_label(sheet, cell, catalog_text(sheet->voice->language, "slide.other"));
    else
        cell->symbols =
            axis->words != NULL ? axis->words[place] : (Symbols){&axis->keys->symbols.at[place], 1};
}

/* One row of the table as it ends up, in the columns after the first. */
static void put_final_row(const Worksheet *sheet, Block *block, size_t row, int table,
                          Index table_row)
{
    const Layout layout = table_layout(problem_of(sheet), table);
    for (Index i = 0; !sheet->is_blank && i < layout.columns.length; i++) {
        DocumentCell *cell = block_cell(block, row, 1 + (size_t)i);
        int64_t value = 0;
        if (timeline_cell(sheet->timeline, table, table_row * layout.columns.length + i,
                          timeline_length(sheet->timeline), &value))
            layout_add_cell(&cell->words, &layout, value, GLYPHS_UNICODE);
    }
}

/* The symbol that is written at that place, if there is one. */
static Symbols symbol_along(const Axis *axis, Index place)
{
    const Index i = place - axis->along_from;
    return i >= 0 && i < axis->along.length ? (Symbols){&axis->along.at[i], 1} : (Symbols){0};
}

/* If the table counts from 1 and its word from 0, cell j stands under P[j−1]. */
static void put_word(const Worksheet *sheet, Block *block, const Axis *columns)
{
    Buffer label = {0};
    buffer_add(&label, columns->along_name);
    buffer_add(&label, columns->first > problem_of(sheet)->algorithm->first_index ? "[j−1]" : "");
    put_label(sheet, block_cell(block, 1, 0), buffer_text(&label));
    buffer_free(&label);
    for (Index column = 0; column < columns->length; column++)
        block_cell(block, 1, 1 + (size_t)column)->symbols = symbol_along(columns, column);
}

/* The headings, which count from `origin`, the word along them, `spare` empty rows, and last the
 * layout's own rows, which are left empty too. */
static Block *add_frame(Document *document, const Worksheet *sheet, Layout layout,
                        const char *label, Index origin, size_t spare)
{
    const size_t top = spare + (layout.columns.along_name != NULL ? 2 : 1);
    Block *block = document_add(document, BLOCK_TABLE, top + (size_t)layout.rows.length,
                                1 + (size_t)layout.columns.length);
    /* A run of digits is a quarter wider than as many characters of prose. */
    block->least_width = layout.cell == CELL_BITS ? (5 * layout_cell_width(&layout) + 3) / 4 : 0;
    if (layout.columns.along_name != NULL)
        put_word(sheet, block, &layout.columns);
    layout.columns.first = origin;
    for (Index column = 0; column < layout.columns.length; column++)
        put_heading(sheet, block_cell(block, 0, 1 + (size_t)column), &layout.columns, column);
    put_label(sheet, block_cell(block, layout.has_rows ? 0 : top, 0), label);
    for (Index row = 0; row < layout.rows.length; row++) {
        DocumentCell *heading = block_cell(block, top + (size_t)row, 0);
        if (layout.has_rows)
            put_heading(sheet, heading, &layout.rows, row);
        const Symbols along = symbol_along(&layout.rows, row);
        buffer_add(&heading->words, along.length > 0 ? " " : "");
        glyphs_add_symbols(&heading->words, along.at, along.length, GLYPHS_UNICODE);
    }
    return block;
}

static Block *add_grid(Document *document, const Worksheet *sheet, int table, size_t spare)
{
    const Algorithm *algorithm = problem_of(sheet)->algorithm;
    Layout layout = table_layout(problem_of(sheet), table);
    layout.rows.length = timeline_rows_used(sheet->timeline, table);
    Block *block =
        add_frame(document, sheet, layout, algorithm->tables[table].label,
                  table_origin(algorithm, table, algorithm_origin(algorithm, sheet->voice)), spare);
    const size_t top = block_rows(block) - (size_t)layout.rows.length;
    for (Index row = 0; row < layout.rows.length; row++)
        put_final_row(sheet, block, top + (size_t)row, table, row);
    return block;
}

static void add_answer_grid(Document *document, const Worksheet *sheet, const AnswerLayout *form,
                            const Numbers *values)
{
    const Field *field = form->field;
    const bool is_table = field->source == SOURCE_TABLE && !field->is_convention;
    Layout layout = form->layout;
    layout.rows.length = layout.has_rows ? layout.rows.length : 1;
    Block *block =
        add_frame(document, sheet, layout,
                  is_table ? problem_of(sheet)->algorithm->tables[field->table].label : field->name,
                  layout.columns.first, 0);
    const size_t top = block_rows(block) - (size_t)layout.rows.length;
    const size_t width = block->columns - 1;
    const size_t cells = width * (size_t)layout.rows.length;
    for (size_t i = 0; !sheet->is_blank && i < values->count && i < cells; i++) {
        DocumentCell *cell = block_cell(block, top + i / width, 1 + i % width);
        layout_add_cell(&cell->words, &layout, values->at[i], GLYPHS_UNICODE);
        cell->style = STYLE_STRONG;
    }
    document_split_table(document, 1, false);
}

static void add_answer_lines(Document *document, const Worksheet *sheet, const AnswerLayout *form,
                             const Numbers *values)
{
    enum { LABEL, ANSWER, COLUMNS };
    Block *block = document_add_table(document, LOOK_RULED, (size_t)form->headings.length, COLUMNS);
    for (size_t row = 0; row < block_rows(block); row++) {
        Buffer *label = &block_cell(block, row, LABEL)->words;
        Buffer *words = &block_cell(block, row, ANSWER)->words;
        block_cell(block, row, LABEL)->is_heading = true;
        if (field_has_lines(form->field))
            sheet_add_heading(label, form, row, sheet->voice);
        else if (form->field->source == SOURCE_VARIABLE)
            buffer_add(label, form->field->name);
        else
            field_add_words(label, sheet->voice, problem_of(sheet), form->field, WORDING_TITLE);
        buffer_add(label, ":");
        const AnswerLine line = answer_line(form, values, row);
        if (!sheet->is_blank && line.count == 0)
            say(words, sheet->voice, "exam.none", NULL);
        else if (!sheet->is_blank)
            answer_add_cells(words, form, values, line, ", ", GLYPHS_UNICODE);
    }
}

void worksheet_add_answer(Document *document, const Worksheet *sheet, const Answer *answer)
{
    const AnswerLayout form = answer_layout(problem_of(sheet), answer->field);
    const FieldShape shape = answer->field->shape;
    const bool has_cells =
        shape != FIELD_IS_NUMBER && shape != FIELD_IS_SET && form.layout.columns.length > 0;
    (has_cells ? add_answer_grid : add_answer_lines)(document, sheet, &form, &answer->values);
}

static void add_windows(Document *document, const Worksheet *sheet, int table)
{
    enum { SHIFT, WINDOW, HASH, VERDICT, COLUMNS, LONGEST_SHOWN = 30 };
    const Problem *problem = problem_of(sheet);
    const Language language = sheet->voice->language;
    const Index m = problem->pattern.length;
    const size_t end = timeline_length(sheet->timeline);
    Block *block =
        document_add(document, BLOCK_TABLE, 1 + (size_t)table_columns(problem, table), COLUMNS);
    put_label(sheet, block_cell(block, 0, SHIFT), "s");
    put_label(sheet, block_cell(block, 0, WINDOW), catalog_text(language, "paper.window"));
    put_label(sheet, block_cell(block, 0, HASH), "t[s]");
    put_label(sheet, block_cell(block, 0, VERDICT), catalog_text(language, "paper.hit"));
    for (size_t row = 1; row < block_rows(block); row++) {
        const Index s = (Index)row - 1;
        int64_t hash = 0;
        glyphs_add_number(&block_cell(block, row, SHIFT)->words, s);
        if (m <= LONGEST_SHOWN)
            block_cell(block, row, WINDOW)->symbols = (Symbols){&problem->text.at[s], m};
        if (timeline_cell(sheet->timeline, table, s, end, &hash))
            put_answer(sheet, block_cell(block, row, HASH), hash);
        if (!sheet->is_blank)
            SAY(&block_cell(block, row, VERDICT)->words, sheet->voice, "paper.verdict",
                NUM("true", timeline_has_match(sheet->timeline, s, end)),
                NUM("spurious", timeline_has_spurious(sheet->timeline, s, end)));
    }
}

/* The first write to each cell is its initial value, and each later one gets a row. */
static void put_writes(const Worksheet *sheet, Block *block, int table)
{
    const Problem *problem = problem_of(sheet);
    const size_t m = (size_t)problem->pattern.length;
    put_label(sheet, block_cell(block, 1, 0),
              catalog_text(sheet->voice->language, "paper.initial"));
    for (size_t j = 0; j < m; j++)
        put_symbols(block, 2 + j, 0, (Symbols){&problem->pattern.at[j], 1});
    for (size_t i = 0, writes = 0; i < timeline_length(sheet->timeline); i++) {
        const Event *event = timeline_event(sheet->timeline, i);
        if (cell_filled_by(problem, event).table != table)
            continue;
        const size_t row = writes++ < block->columns - 1 ? 1 : 2 + writes - block->columns;
        if (row < m + 2)
            put_answer(sheet, block_cell(block, row, 1 + (size_t)event->index), event->value);
    }
}

/* Courses have a form of their own for hashes, and for the making of a table of skips. */
bool worksheet_has_own_form(const Problem *problem, int table)
{
    const TableContent content = problem->algorithm->tables[table].content;
    return content == HOLDS_REMAINDERS || content == HOLDS_SKIPS;
}

void worksheet_add_table(Document *document, const Worksheet *sheet, int table)
{
    const Problem *problem = problem_of(sheet);
    const TableContent content = problem->algorithm->tables[table].content;
    if (content == HOLDS_REMAINDERS) {
        add_windows(document, sheet, table);
        return;
    }
    if (content == HOLDS_SKIPS && !sheet->skips[PHASE_PREPROCESS])
        put_writes(sheet, add_grid(document, sheet, table, 1 + (size_t)problem->pattern.length),
                   table);
    else
        add_grid(document, sheet, table, 0);
    document_split_table(document, 1, false);
}
