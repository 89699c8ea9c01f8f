/* One recursive-descent pass both evaluates and unfolds: the reader copies what it reads to
 * `echo`, and where the unfolding calls for it, takes a finished part back and writes its value. */
#include "base/formula.h"

#include "base/integers.h"
#include "base/operators.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

enum { DEEPEST_NESTING = 32, LONGEST_NUMBER = 18 };

typedef struct {
    const char *rest;
    Scope scope;
    const Voice *voice;
    Unfolding unfolding;
    bool symbols_as_numbers;
    Buffer echo;
    int depth;
    bool malformed;
} Reader;

static Value read_expression(Reader *reader, Binding binding);

static void take(Reader *reader, size_t length)
{
    buffer_add_bytes(&reader->echo, reader->rest, length);
    reader->rest += length;
}

static const char *past_spaces(const char *text)
{
    return text + strspn(text, " ");
}

static void take_spaces(Reader *reader)
{
    take(reader, strspn(reader->rest, " "));
}

static bool take_token(Reader *reader, const char *token)
{
    if (strncmp(past_spaces(reader->rest), token, strlen(token)) != 0)
        return false;
    take_spaces(reader);
    take(reader, strlen(token));
    return true;
}

/* Replaces the echo from `start` on with the value. */
static void echo_value(Reader *reader, size_t start, Value value)
{
    if (value.kind == VALUE_UNKNOWN)
        return;
    if (value.kind == VALUE_SYMBOL && reader->symbols_as_numbers)
        value = value_number(value.number);
    const bool follows_operator = start > 1 &&
                                  strchr("([,", reader->echo.bytes[start - 1]) == NULL &&
                                  reader->echo.bytes[start - 2] != ',';
    const bool needs_brackets = value.kind == VALUE_NUMBER && value.number < 0 && follows_operator;
    buffer_truncate(&reader->echo, start);
    buffer_add(&reader->echo, needs_brackets ? "(" : "");
    value_add(&reader->echo, reader->voice, value);
    buffer_add(&reader->echo, needs_brackets ? ")" : "");
}

static size_t name_length(const char *text)
{
    const char *end = text;
    for (const char *next = text; *next != '\0'; end = next) {
        const Symbol symbol = utf8_next(&next);
        const utf8proc_category_t category = utf8proc_category(symbol);
        const bool is_digit = end > text && category == UTF8PROC_CATEGORY_ND;
        if (category != UTF8PROC_CATEGORY_LU && category != UTF8PROC_CATEGORY_LL && !is_digit &&
            symbol != '_')
            break;
    }
    return (size_t)(end - text);
}

static Value apply_function(const Reference *call)
{
    const Value *arguments = call->subscripts;
    if (call->subscript_count == 2 && strcmp(call->name, "min") == 0)
        return value_number(min_int64(arguments[0].number, arguments[1].number));
    if (call->subscript_count == 2 && strcmp(call->name, "max") == 0)
        return value_number(max_int64(arguments[0].number, arguments[1].number));
    if (call->subscript_count == 1 && strcmp(call->name, "sub") == 0)
        return (Value){.kind = VALUE_SUBSCRIPT, .number = arguments[0].number};
    return UNKNOWN_VALUE;
}

/* Returns whether all of them are known. */
static bool read_subscripts(Reader *reader, Reference *reference, bool is_function)
{
    const char *closer = *reader->rest == '[' ? "]" : ")";
    bool known = true;
    take(reader, 1);
    do {
        take_spaces(reader);
        const size_t start = reader->echo.length;
        const Value subscript = read_expression(reader, BINDING_OR);
        if (reader->unfolding >= (is_function ? UNFOLD_SUM : UNFOLD_INDICES))
            echo_value(reader, start, subscript);
        known = known && subscript.kind != VALUE_UNKNOWN;
        reference->subscripts[reference->subscript_count++] = subscript;
        reference->is_range = reference->is_range || take_token(reader, "..");
    } while (reference->subscript_count < REFERENCE_MAX_SUBSCRIPTS &&
             (reference->is_range || take_token(reader, ",")));
    if (!take_token(reader, closer))
        reader->malformed = true;
    return known;
}

static Value read_reference(Reader *reader, size_t length)
{
    const size_t start = reader->echo.length;
    Reference reference = {0};
    memcpy(reference.name, reader->rest, length);
    voice_add_renamed(&reader->echo, reader->voice, reader->rest, length);
    reader->rest += length;

    const char *name = reference.name;
    const bool is_function = !strcmp(name, "min") || !strcmp(name, "max") || !strcmp(name, "sub");
    const bool has_subscripts = *reader->rest == '[' || *reader->rest == '(';
    if (has_subscripts && !read_subscripts(reader, &reference, is_function))
        return UNKNOWN_VALUE;
    if (is_function && has_subscripts)
        return apply_function(&reference);
    const Value value = reader->scope.look_up(reader->scope.context, &reference);
    if (reader->unfolding >= UNFOLD_VALUES)
        echo_value(reader, start, value);
    return value;
}

static Value read_number(Reader *reader)
{
    int64_t number = 0;
    for (int digits = 0; digits < LONGEST_NUMBER && isdigit((unsigned char)*reader->rest);
         digits++) {
        number = 10 * number + (*reader->rest - '0');
        take(reader, 1);
    }
    return value_number(number);
}

static Value read_operand(Reader *reader)
{
    take_spaces(reader);
    if (take_token(reader, "−") || take_token(reader, "-"))
        return operator_apply(operator_at("-", BINDING_SUM), value_number(0),
                              read_expression(reader, BINDING_POWER));
    if (take_token(reader, "(")) {
        const Value value = read_expression(reader, BINDING_OR);
        if (!take_token(reader, ")"))
            reader->malformed = true;
        return value;
    }
    if (isdigit((unsigned char)*reader->rest))
        return read_number(reader);
    const size_t length = name_length(reader->rest);
    if (length > 0 && length < REFERENCE_NAME_SIZE)
        return read_reference(reader, length);
    reader->malformed = true;
    return UNKNOWN_VALUE;
}

static Value read_nested_operand(Reader *reader)
{
    if (reader->depth == DEEPEST_NESTING) {
        reader->malformed = true;
        return UNKNOWN_VALUE;
    }
    reader->depth++;
    const Value value = read_operand(reader);
    reader->depth--;
    return value;
}

static Value read_expression(Reader *reader, Binding binding)
{
    if (binding == BINDING_OPERAND)
        return read_nested_operand(reader);
    const size_t start = reader->echo.length;
    Value result = read_expression(reader, binding + 1);
    Value previous = result;
    const Operator *op = NULL;
    for (int links = 0; (op = operator_at(past_spaces(reader->rest), binding)) != NULL; links++) {
        if (reader->unfolding >= UNFOLD_SUM && strcmp(op->spelling, "mod ") == 0)
            echo_value(reader, start, result);
        take_token(reader, op->spelling);
        const Value next = read_expression(reader, binding + 1);
        if (binding == BINDING_RELATION && links > 0)
            result = operator_apply(operator_at("and ", BINDING_AND), result,
                                    operator_apply(op, previous, next));
        else
            result = operator_apply(op, result, next);
        previous = next;
    }
    return result;
}

Value formula_evaluate(const char *formula, Scope scope)
{
    Reader reader = {.rest = formula, .scope = scope, .voice = &(const Voice){0}};
    const Value value = read_expression(&reader, BINDING_OR);
    buffer_free(&reader.echo);
    return reader.malformed || *past_spaces(reader.rest) != '\0' ? UNKNOWN_VALUE : value;
}

void formula_unfold(Buffer *out, const Voice *voice, const char *formula, Scope scope,
                    Unfolding unfolding)
{
    Reader reader = {.rest = formula,
                     .scope = scope,
                     .voice = voice,
                     .unfolding = unfolding,
                     .symbols_as_numbers = strstr(formula, " mod ") != NULL};
    read_expression(&reader, BINDING_OR);
    buffer_add(out, buffer_text(&reader.echo));
    buffer_add(out, reader.rest);
    buffer_free(&reader.echo);
}
