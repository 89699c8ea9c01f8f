#include "base/value.h"

#include "base/integers.h"

#include <string.h>

/* A sentence has to fit its slide, whatever the input. */
enum { LONGEST_WORD = 26, WORD_END = 8, LONGEST_LIST = 24 };

Value value_number(int64_t number)
{
    return (Value){.kind = VALUE_NUMBER, .number = number};
}

Value value_bits(int64_t number, int digits)
{
    return number >= 0 ? (Value){.kind = VALUE_BITS, .number = number, .digits = digits}
                       : value_number(number);
}

Value value_symbol(Symbol symbol, int64_t number)
{
    return (Value){.kind = VALUE_SYMBOL, .number = number, .symbol = symbol};
}

Value value_word(const Symbol *symbols, Index length)
{
    return (Value){.kind = VALUE_WORD, .number = length, .word = symbols};
}

Value value_list(const int64_t *numbers, size_t count)
{
    return (Value){.kind = VALUE_LIST, .number = (int64_t)count, .list = numbers};
}

Value value_text(const char *text)
{
    return (Value){.kind = VALUE_TEXT, .text = text};
}

Value value_table_name(const char *label)
{
    return (Value){.kind = VALUE_NAME, .number = 1, .text = label};
}

Value value_variable_name(char letter)
{
    return (Value){.kind = VALUE_NAME, .number = letter, .text = NULL};
}

bool value_holds(Value value)
{
    if (value.kind == VALUE_TEXT)
        return value.text != NULL && value.text[0] != '\0';
    return value.kind != VALUE_UNKNOWN && value.number != 0;
}

static void add_word(Buffer *out, const Symbol *word, Index length, Glyphs glyphs)
{
    if (length == 0) {
        buffer_add(out, "ε");
    } else if (length <= LONGEST_WORD) {
        glyphs_add_symbols(out, word, length, glyphs);
    } else {
        glyphs_add_symbols(out, word, WORD_END, glyphs);
        buffer_add(out, "…");
        glyphs_add_symbols(out, word + length - WORD_END, WORD_END, glyphs);
    }
}

static void add_list(Buffer *out, const int64_t *numbers, int64_t count)
{
    for (int64_t i = 0; i < count && i < LONGEST_LIST; i++) {
        buffer_add(out, i > 0 ? ", " : "");
        glyphs_add_number(out, numbers[i]);
    }
    if (count > LONGEST_LIST)
        buffer_add(out, ", …");
}

void value_add(Buffer *out, const Voice *voice, Value value)
{
    const bool is_symbols = value.kind == VALUE_SYMBOL || value.kind == VALUE_WORD;
    const char *around = is_symbols ? voice->around_symbols : NULL;
    if (around != NULL)
        buffer_add(out, around);
    switch (value.kind) {
    case VALUE_UNKNOWN:
        buffer_add(out, "?");
        break;
    case VALUE_NUMBER:
        glyphs_add_number(out, value.number);
        break;
    case VALUE_COUNT:
        buffer_add_number(out, value.number);
        break;
    case VALUE_SUBSCRIPT:
        glyphs_add_subscript(out, value.number);
        break;
    case VALUE_BITS:
        for (int bit = max_int(value.digits, binary_width(value.number)); bit-- > 0;)
            buffer_add_char(out, (value.number >> bit & 1) != 0 ? '1' : '0');
        break;
    case VALUE_SYMBOL:
        glyphs_add_symbol(out, value.symbol, voice->glyphs);
        break;
    case VALUE_WORD:
        add_word(out, value.word, value.number, voice->glyphs);
        break;
    case VALUE_LIST:
        add_list(out, value.list, value.number);
        break;
    case VALUE_TEXT:
        glyphs_add_safe(out, value.text != NULL ? value.text : "");
        break;
    case VALUE_NAME:
        if (value.text != NULL)
            voice_add_name(out, voice, value.text, strlen(value.text));
        else
            voice_add_name(out, voice, &(char){(char)value.number}, 1);
        break;
    }
    if (around != NULL)
        buffer_add(out, around);
}
