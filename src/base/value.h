/* The values that formulas and sentences are filled with. A value borrows what it points to. */
#ifndef BASE_VALUE_H
#define BASE_VALUE_H

#include "base/voice.h"

typedef enum {
    VALUE_UNKNOWN,   /* no such name, an index out of range, a cell not yet filled, an overflow */
    VALUE_NUMBER,    /* truth is 1 or 0 */
    VALUE_COUNT,     /* a number for messages, written with ASCII digits and sign */
    VALUE_SUBSCRIPT, /* a number, written low */
    VALUE_BITS,      /* a number that is not negative, written in binary with `digits` at least */
    VALUE_SYMBOL,    /* `number` is what it counts as in arithmetic */
    VALUE_WORD,      /* `number` symbols; a long one is written with its middle left out */
    VALUE_LIST,      /* `number` numbers; a long one is written with its end left out */
    VALUE_TEXT,      /* any string, a user's too: it is made safe when written */
    VALUE_NAME,      /* a table's label in `text`, or else a variable's letter in `number` */
} ValueKind;

typedef struct {
    ValueKind kind;
    int64_t number;
    union {
        int digits;
        Symbol symbol;
        const Symbol *word;
        const int64_t *list;
        const char *text;
    };
} Value;

#define UNKNOWN_VALUE ((Value){.kind = VALUE_UNKNOWN})

Value value_number(int64_t number);
Value value_bits(int64_t number, int digits); /* a plain number, if it is negative */
Value value_symbol(Symbol symbol, int64_t number);
Value value_word(const Symbol *symbols, Index length);
Value value_list(const int64_t *numbers, size_t count);
Value value_text(const char *text);
Value value_table_name(const char *label);
Value value_variable_name(char letter);

/* True for a number other than 0, and for a word, list or text that is not empty. */
bool value_holds(Value value);

/* Writes the value for people: "?" if it is unknown, ε for the empty word. */
void value_add(Buffer *out, const Voice *voice, Value value);

#endif
