#include "trace/answer_layout.h"

#include "base/integers.h"
#include "trace/tables.h"

#include <string.h>

bool field_has_lines(const Field *field)
{
    return field->shape == FIELD_IS_ROWS || field->shape == FIELD_IS_BY_SYMBOL ||
           field->per_pattern;
}

static Layout layout_of(const Problem *problem, const Field *field)
{
    if (field->layout != NULL)
        return field->layout(problem);
    if (field->source == SOURCE_TABLE)
        return table_layout(problem, field->table);
    if (field->per_text_symbol)
        return layout_by_text(problem);
    return (Layout){.columns.length = field->shape == FIELD_IS_NUMBER};
}

AnswerLayout answer_layout(const Problem *problem, const Field *field)
{
    AnswerLayout form = {field, layout_of(problem, field), .headings.length = 1};
    form.layout.columns.first = field->first_index;
    if (field->per_pattern) {
        form.headings = (Axis){(Index)problem->patterns.count, .words = problem->patterns.at};
    } else if (field->shape == FIELD_IS_ROWS) {
        form.headings = form.layout.rows;
        form.width = (size_t)form.layout.columns.length;
    } else if (field->shape == FIELD_IS_BY_SYMBOL) {
        form.headings = form.layout.columns;
        form.width = 1;
    }
    return form;
}

size_t answer_line_count(const AnswerLayout *form, const Numbers *values)
{
    return form->width > 0 ? (values->count + form->width - 1) / form->width
                           : (size_t)form->headings.length;
}

/* How many of the sorted members belong to the patterns before that one. */
static size_t members_before(const Numbers *members, size_t pattern)
{
    const int64_t least = set_member((Index)pattern, -SET_SPAN / 2);
    size_t low = 0;
    for (size_t high = members->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (members->at[middle] < least)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

AnswerLine answer_line(const AnswerLayout *form, const Numbers *values, size_t line)
{
    if (form->field->per_pattern) {
        const size_t first = members_before(values, line);
        return (AnswerLine){first, members_before(values, line + 1) - first,
                            set_member((Index)line, 0)};
    }
    if (form->width == 0)
        return (AnswerLine){0, values->count};
    const size_t first = line * form->width;
    const size_t left = values->count > first ? values->count - first : 0;
    return (AnswerLine){first, left < form->width ? left : form->width};
}

size_t answer_line_of(const AnswerLayout *form, const Numbers *values, size_t index)
{
    if (form->field->per_pattern && index < values->count)
        return (size_t)member_pattern(values->at[index]);
    return form->width > 0 ? index / form->width : 0;
}

/* There are millions of them in a genome's answers, so they reach the buffer in batches. */
static void add_spaced_numbers(Buffer *out, const Numbers *values, AnswerLine line, char joint)
{
    enum { BATCH_BYTES = 1024 };
    char batch[BATCH_BYTES + 1 + LONGEST_DECIMAL];
    char *end = batch;
    for (size_t i = line.first; i < line.first + line.count; i++) {
        if (end - batch > BATCH_BYTES) {
            buffer_add_bytes(out, batch, (size_t)(end - batch));
            end = batch;
        }
        const int64_t number = values->at[i] - line.base;
        if (number >= 0 && number < 10)
            *end++ = (char)('0' + number);
        else
            end = put_decimal(end, number);
        *end++ = joint;
    }
    if (end > batch)
        buffer_add_bytes(out, batch, (size_t)(end - batch) - sizeof joint);
}

void answer_add_cells(Buffer *out, const AnswerLayout *form, const Numbers *values, AnswerLine line,
                      const char *joint, Glyphs glyphs)
{
    if (form->layout.cell == CELL_NUMBER && glyphs == GLYPHS_ASCII && strlen(joint) == 1) {
        add_spaced_numbers(out, values, line, joint[0]);
        return;
    }
    for (size_t i = 0; i < line.count; i++) {
        buffer_add(out, i > 0 && form->layout.cell != CELL_SYMBOL ? joint : "");
        layout_add_cell(out, &form->layout, values->at[line.first + i] - line.base, glyphs);
    }
}

void answer_add_word(Buffer *out, const Numbers *values, AnswerLine line)
{
    for (size_t i = line.first; i < line.first + line.count; i++)
        utf8_add_symbol(out,
                        cell_is_symbol(values->at[i]) ? (Symbol)values->at[i] : SYMBOL_REPLACEMENT);
}
