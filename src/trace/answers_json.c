#include "trace/answers_json.h"

#include "base/json.h"

static void add_list(Buffer *out, const int64_t *numbers, size_t count)
{
    buffer_add_char(out, '[');
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            buffer_add_char(out, ',');
        buffer_add_number(out, numbers[i]);
    }
    buffer_add_char(out, ']');
}

static void add_key(Buffer *out, const char *key)
{
    json_add_string(out, key);
    buffer_add_char(out, ':');
}

static void add_symbol_key(Buffer *out, Symbol symbol)
{
    Buffer key = {0};
    utf8_add_symbol(&key, symbol);
    add_key(out, buffer_text(&key));
    buffer_free(&key);
}

static void add_cells(Buffer *out, const Numbers *cells, const Alphabet *symbols)
{
    buffer_add_char(out, '{');
    for (size_t i = 0; i < symbols->symbols.count; i++) {
        add_symbol_key(out, symbols->symbols.at[i]);
        buffer_add_number(out, cells->at[i]);
        buffer_add_char(out, ',');
    }
    add_key(out, "other");
    buffer_add_number(out, cells->at[symbols->symbols.count]);
    buffer_add_char(out, '}');
}

static void add_rows(Buffer *out, const Numbers *cells, const Alphabet *symbols)
{
    buffer_add_char(out, '{');
    for (size_t i = 0; i < symbols->symbols.count; i++) {
        const size_t width = cells->count / symbols->symbols.count;
        buffer_add(out, i > 0 ? "," : "");
        add_symbol_key(out, symbols->symbols.at[i]);
        add_list(out, cells->at + i * width, width);
    }
    buffer_add_char(out, '}');
}

void answer_add_json(Buffer *out, const Answer *answer, const Problem *problem)
{
    add_key(out, answer->field->name);
    switch (answer->field->shape) {
    case FIELD_IS_NUMBER:
        buffer_add_number(out, answer->values.at[0]);
        break;
    case FIELD_IS_BY_SYMBOL:
        add_cells(out, &answer->values, &problem->pattern_symbols);
        break;
    case FIELD_IS_ROWS:
        add_rows(out, &answer->values, &problem->alphabet);
        break;
    default:
        add_list(out, answer->values.at, answer->values.count);
    }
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
