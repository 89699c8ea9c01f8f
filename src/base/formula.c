#include "base/formula.h"

#include "base/integers.h"
#include "base/memory.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

/* The first two bound the recursion, since a lesson's file may hold any formula. */
enum { DEEPEST_NESTING = 32, MOST_NODES = 2000, LONGEST_NUMBER = 18, FAR_OFF = 1000 };

typedef enum { FORM_NUMBER, FORM_NAME, FORM_BRACKETS, FORM_NEGATION, FORM_OPERATION } Form;

struct Formula {
    Form form;
    const char *start, *end; /* as it is written, which an unfolding keeps but for the values */
    Formula *parts[2];       /* operands or subscripts; NULL past the last */
    const Operator *op;
    int64_t number;
    size_t name_length;
    bool is_range;
    char *owned_text; /* of a root, or NULL */
};

typedef struct {
    const char *rest;
    int depth;
    int nodes;
    bool is_malformed;
} Parser;

static Formula *parse_expression(Parser *parser, Binding binding);

static const char *past_spaces(const char *text)
{
    while (*text == ' ')
        text++;
    return text;
}

static bool take(Parser *parser, const char *token)
{
    const char *next = past_spaces(parser->rest);
    if (*next != *token || strncmp(next, token, strlen(token)) != 0)
        return false;
    parser->rest = next + strlen(token);
    return true;
}

static void expect(Parser *parser, const char *token)
{
    parser->is_malformed |= !take(parser, token);
}

static Formula *add_node(Parser *parser, Formula node)
{
    Formula *added = allocated(malloc(sizeof *added));
    *added = node;
    added->end = parser->rest;
    parser->is_malformed |= ++parser->nodes > MOST_NODES;
    return added;
}

static size_t name_length(const char *text)
{
    const char *end = text;
    for (const char *next = text; *next != '\0'; end = next) {
        const Symbol symbol = utf8_next(&next);
        if (!symbol_is_letter(symbol) && symbol != '_' &&
            (end == text || utf8proc_category(symbol) != UTF8PROC_CATEGORY_ND))
            break;
    }
    return (size_t)(end - text);
}

static void parse_name(Parser *parser, Formula *node)
{
    node->form = FORM_NAME;
    node->name_length = name_length(parser->rest);
    parser->is_malformed |= node->name_length == 0 || node->name_length >= REFERENCE_NAME_SIZE;
    parser->rest += node->name_length;
    if (*parser->rest != '[' && *parser->rest != '(')
        return;
    const char *closer = *parser->rest++ == '[' ? "]" : ")";
    node->parts[0] = parse_expression(parser, BINDING_OR);
    node->is_range = take(parser, "..");
    if (node->is_range || take(parser, ","))
        node->parts[1] = parse_expression(parser, BINDING_OR);
    expect(parser, closer);
}

static Formula *parse_operand(Parser *parser)
{
    parser->rest = past_spaces(parser->rest);
    Formula node = {FORM_NUMBER, .start = parser->rest};
    if (++parser->depth > DEEPEST_NESTING) {
        parser->is_malformed = true;
    } else if (take(parser, "−") || take(parser, "-")) {
        node.form = FORM_NEGATION;
        node.parts[0] = parse_expression(parser, BINDING_POWER);
    } else if (take(parser, "(")) {
        node.form = FORM_BRACKETS;
        node.parts[0] = parse_expression(parser, BINDING_OR);
        expect(parser, ")");
    } else if (isdigit((unsigned char)*parser->rest)) {
        while (parser->rest - node.start < LONGEST_NUMBER && isdigit((unsigned char)*parser->rest))
            node.number = 10 * node.number + (*parser->rest++ - '0');
    } else {
        parse_name(parser, &node);
    }
    parser->depth--;
    return add_node(parser, node);
}

/* Takes the operators that bind at least that tightly. */
static Formula *parse_expression(Parser *parser, Binding binding)
{
    Formula *left = parse_operand(parser);
    const Operator *op = NULL;
    while (!parser->is_malformed && (op = operator_at(past_spaces(parser->rest))) != NULL &&
           op->binding >= binding) {
        take(parser, op->spelling);
        Formula *right = parse_expression(parser, op->binding + 1);
        left = add_node(parser,
                        (Formula){FORM_OPERATION, left->start, .parts = {left, right}, .op = op});
    }
    return left;
}

Formula *formula_parse(const char *text)
{
    if (text == NULL)
        return NULL;
    Parser parser = {.rest = text};
    Formula *formula = parse_expression(&parser, BINDING_SETS);
    if (!parser.is_malformed && *past_spaces(parser.rest) == '\0')
        return formula;
    formula_free(formula);
    return NULL;
}

Formula *formula_parse_owned(char *text)
{
    Formula *formula = formula_parse(text);
    if (formula != NULL)
        formula->owned_text = text;
    else
        free(text);
    return formula;
}

void formula_free(Formula *formula)
{
    if (formula == NULL)
        return;
    formula_free(formula->parts[0]);
    formula_free(formula->parts[1]);
    free(formula->owned_text);
    free(formula);
}

static bool has_sense(const Formula *formula, Sense sense)
{
    return formula != NULL && formula->op != NULL && formula->op->sense == sense;
}

const Formula *formula_left(const Formula *formula, Sense sense)
{
    return has_sense(formula, sense) ? formula->parts[0] : NULL;
}

const Formula *formula_right(const Formula *formula, Sense sense)
{
    return has_sense(formula, sense) ? formula->parts[1] : NULL;
}

static bool is_call_of(const Formula *formula, const char *name)
{
    return formula->parts[0] != NULL && formula->name_length == strlen(name) &&
           strncmp(formula->start, name, formula->name_length) == 0;
}

static bool is_function(const Formula *formula)
{
    return is_call_of(formula, "min") || is_call_of(formula, "max") || is_call_of(formula, "sub");
}

static Value value_of_name(const Formula *formula, Scope scope)
{
    Reference reference = {.is_range = formula->is_range};
    memcpy(reference.name, formula->start, formula->name_length);
    Value *arguments = reference.subscripts;
    for (size_t i = 0; i < REFERENCE_MAX_SUBSCRIPTS && formula->parts[i] != NULL; i++) {
        arguments[reference.subscript_count++] = formula_value(formula->parts[i], scope);
        if (arguments[i].kind == VALUE_UNKNOWN)
            return UNKNOWN_VALUE;
    }
    if (!is_function(formula))
        return scope.look_up(scope.context, &reference);
    if (reference.subscript_count != (is_call_of(formula, "sub") ? 1 : 2))
        return UNKNOWN_VALUE;
    if (is_call_of(formula, "sub"))
        return (Value){.kind = VALUE_SUBSCRIPT, .number = arguments[0].number};
    return value_number(is_call_of(formula, "min")
                            ? min_int64(arguments[0].number, arguments[1].number)
                            : max_int64(arguments[0].number, arguments[1].number));
}

static bool is_relation(const Formula *formula)
{
    return formula->op != NULL && formula->op->binding == BINDING_RELATION;
}

/* Sets *right to the right operand's value, with which a chain such as 0 ≤ i < j goes on. */
static Value value_of_operation(const Formula *formula, Scope scope, Value *right)
{
    const bool is_chained = is_relation(formula) && is_relation(formula->parts[0]);
    Value middle = UNKNOWN_VALUE;
    const Value left = is_chained ? value_of_operation(formula->parts[0], scope, &middle)
                                  : formula_value(formula->parts[0], scope);
    *right = formula_value(formula->parts[1], scope);
    return is_chained ? operator_apply(operator_at("and "), left,
                                       operator_apply(formula->op, middle, *right))
                      : operator_apply(formula->op, left, *right);
}

Value formula_value(const Formula *formula, Scope scope)
{
    if (formula == NULL)
        return UNKNOWN_VALUE;
    switch (formula->form) {
    case FORM_NUMBER:
        return value_number(formula->number);
    case FORM_NAME:
        return value_of_name(formula, scope);
    case FORM_BRACKETS:
        return formula_value(formula->parts[0], scope);
    case FORM_NEGATION:
        return operator_apply(operator_at("-"), value_number(0),
                              formula_value(formula->parts[0], scope));
    default:
        return value_of_operation(formula, scope, &(Value){0});
    }
}

/* 0 ≤ i < j is as far from holding as both its halves are together. */
static size_t shortfall_of_relation(const Formula *formula, Scope scope)
{
    const Formula *before = formula->parts[0];
    const Value left = formula_value(is_relation(before) ? before->parts[1] : before, scope);
    const Value right = formula_value(formula->parts[1], scope);
    const Value holds = operator_apply(formula->op, left, right);
    const size_t own = value_holds(holds)            ? 0
                       : holds.kind == VALUE_UNKNOWN ? FAR_OFF
                       : left.kind == VALUE_SYMBOL
                           ? 1
                           : (size_t)min_int64(1 + llabs(left.number - right.number), FAR_OFF);
    return own + (is_relation(before) ? shortfall_of_relation(before, scope) : 0);
}

size_t formula_shortfall(const Formula *formula, Scope scope)
{
    if (formula->form == FORM_BRACKETS)
        return formula_shortfall(formula->parts[0], scope);
    if (is_relation(formula))
        return shortfall_of_relation(formula, scope);
    if (!has_sense(formula, SENSE_AND) && !has_sense(formula, SENSE_OR))
        return !value_holds(formula_value(formula, scope));
    const size_t left = formula_shortfall(formula->parts[0], scope);
    const size_t right = formula_shortfall(formula->parts[1], scope);
    return has_sense(formula, SENSE_AND) ? left + right : left < right ? left : right;
}

const Formula *formula_subject(const Formula *formula)
{
    const bool has_one = is_relation(formula) && !is_relation(formula->parts[0]) &&
                         formula->parts[0]->form != FORM_NUMBER;
    return has_one ? formula->parts[0] : NULL;
}

Value formula_evaluate(const char *text, Scope scope)
{
    Formula *formula = formula_parse(text);
    const Value value = formula_value(formula, scope);
    formula_free(formula);
    return value;
}

typedef struct {
    Buffer *out;
    const Voice *voice;
    Scope scope;
    Unfolding unfolding;
    const char *conjunction;
    bool is_in_remainder;
} Unfolder;

/* The operations on the longest way down to a name or a number. */
static int height_of(const Formula *formula)
{
    if (formula == NULL || formula->form == FORM_NAME)
        return 0;
    return (formula->form == FORM_OPERATION) +
           max_int(height_of(formula->parts[0]), height_of(formula->parts[1]));
}

/* The stage from which a part of the formula is replaced by its value, whatever its own form. Only
 * a remainder is long enough to be worked out term by term, from the inside. */
static Unfolding stage_of_part(Unfolder unfolder, const Formula *formula, size_t part)
{
    if (formula->form == FORM_NAME)
        return is_function(formula) ? UNFOLD_SUM : UNFOLD_INDICES;
    if (has_sense(formula, SENSE_MOD))
        return part == 0 ? UNFOLD_SUM : UNFOLD_COUNT;
    const bool is_term = unfolder.is_in_remainder && formula->form == FORM_OPERATION;
    return is_term ? (Unfolding)(UNFOLD_VALUES + height_of(formula->parts[part])) : UNFOLD_COUNT;
}

/* Returns false, and adds nothing, if it has no value. */
static bool add_value(Unfolder unfolder, const Formula *formula, bool follows_operator)
{
    Value value = formula_value(formula, unfolder.scope);
    if (value.kind == VALUE_UNKNOWN)
        return false;
    if (value.kind == VALUE_SYMBOL && unfolder.is_in_remainder)
        value = value_number(value.number);
    const bool needs_brackets = value.kind == VALUE_NUMBER && value.number < 0 && follows_operator;
    buffer_add(unfolder.out, needs_brackets ? "(" : "");
    value_add(unfolder.out, unfolder.voice, value);
    buffer_add(unfolder.out, needs_brackets ? ")" : "");
    return true;
}

static void unfold(Unfolder unfolder, const Formula *formula, bool follows_operator)
{
    if (formula->form == FORM_NAME && !is_function(formula) &&
        unfolder.unfolding >= UNFOLD_VALUES && add_value(unfolder, formula, follows_operator))
        return;
    unfolder.is_in_remainder |= has_sense(formula, SENSE_MOD);
    const char *written = formula->start;
    for (size_t i = 0; i < COUNT_OF(formula->parts) && formula->parts[i] != NULL; i++) {
        const Formula *part = formula->parts[i];
        if (i > 0 && has_sense(formula, SENSE_AND))
            buffer_add_format(unfolder.out, " %s ", unfolder.conjunction);
        else
            voice_add_name(unfolder.out, unfolder.voice, written, (size_t)(part->start - written));
        const bool follows = formula->form == FORM_OPERATION ? i > 0 || follows_operator
                                                             : formula->form == FORM_NEGATION;
        if (unfolder.unfolding < stage_of_part(unfolder, formula, i) ||
            !add_value(unfolder, part, follows))
            unfold(unfolder, part, follows);
        written = part->end;
    }
    voice_add_name(unfolder.out, unfolder.voice, written, (size_t)(formula->end - written));
}

void formula_unfold(Buffer *out, const Voice *voice, const Formula *formula, Scope scope,
                    Unfolding unfolding, const char *conjunction)
{
    unfold((Unfolder){out, voice, scope, unfolding, conjunction}, formula, false);
}
