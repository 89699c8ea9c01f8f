#include "trace/answers_json.h"

#include "base/json.h"
#include "trace/answer_layout.h"

static void add_key(Buffer *out, const char *key)
{
    json_add_string(out, key);
    buffer_add_char(out, ':');
}

static void add_heading(Buffer *out, Value heading)
{
    Buffer key = {0};
    if (heading.kind == VALUE_NUMBER)
        buffer_add_number(&key, heading.number);
    else if (heading.kind == VALUE_SYMBOL)
        utf8_add_symbol(&key, heading.symbol);
    else if (heading.kind == VALUE_WORD)
        utf8_add_symbols(&key, heading.word, heading.number);
    else
        buffer_add(&key, "other");
    add_key(out, buffer_text(&key));
    buffer_free(&key);
}

/* Symbols are one string, and bits a string for each cell, which keeps their leading zeros. */
static void add_line(Buffer *out, const AnswerLayout *form, const Numbers *values, size_t index)
{
    const AnswerLine line = answer_line(form, values, index);
    if (form->layout.cell == CELL_SYMBOL) {
        Buffer word = {0};
        answer_add_word(&word, values, line);
        json_add_string(out, buffer_text(&word));
        buffer_free(&word);
        return;
    }
    const FieldShape shape = form->field->shape;
    const bool is_list = shape != FIELD_IS_NUMBER && shape != FIELD_IS_BY_SYMBOL;
    const bool is_quoted = form->layout.cell == CELL_BITS && line.count > 0;
    buffer_add_format(out, "%s%s", is_list ? "[" : "", is_quoted ? "\"" : "");
    answer_add_cells(out, form, values, line, is_quoted ? "\",\"" : ",", GLYPHS_ASCII);
    buffer_add_format(out, "%s%s", is_quoted ? "\"" : "", is_list ? "]" : "");
}

void answer_add_json(Buffer *out, const Answer *answer, const Problem *problem)
{
    const AnswerLayout form = answer_layout(problem, answer->field);
    add_key(out, answer->field->name);
    if (!field_has_lines(answer->field)) {
        add_line(out, &form, &answer->values, 0);
        return;
    }
    buffer_add_char(out, '{');
    for (size_t line = 0; line < answer_line_count(&form, &answer->values); line++) {
        buffer_add(out, line > 0 ? "," : "");
        add_heading(out, axis_heading(&form.headings, (Index)line));
        add_line(out, &form, &answer->values, line);
    }
    buffer_add_char(out, '}');
}

void answers_add_json(Buffer *out, const Answers *answers)
{
    buffer_add_char(out, '{');
    for (size_t i = 0; i < answers->count; i++) {
        buffer_add(out, i > 0 ? "," : "");
        answer_add_json(out, &answers->at[i], answers->problem);
    }
    buffer_add_char(out, '}');
}
