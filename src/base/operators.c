#include "base/operators.h"

#include "base/integers.h"
#include "base/memory.h"

#include <string.h>

/* Results stay within this either way, so that a sum of two cannot overflow. */
static const int64_t LARGEST = INT64_MAX / 2;

static bool fits(int64_t number)
{
    return -LARGEST <= number && number <= LARGEST;
}

static Value add(Value left, Value right)
{
    return value_number(left.number + right.number);
}

static Value subtract(Value left, Value right)
{
    return value_number(left.number - right.number);
}

static Value multiply(Value left, Value right)
{
    if (right.number != 0 && llabs(left.number) > LARGEST / llabs(right.number))
        return UNKNOWN_VALUE;
    return value_number(left.number * right.number);
}

/* Rounds down, so that a = (a / b)·b + a mod b. */
static Value divide(Value left, Value right)
{
    if (right.number <= 0)
        return UNKNOWN_VALUE;
    return value_number((left.number - modulo(left.number, right.number)) / right.number);
}

static Value take_remainder(Value left, Value right)
{
    return right.number > 0 ? value_number(modulo(left.number, right.number)) : UNKNOWN_VALUE;
}

static Value raise_to(Value base, Value exponent)
{
    enum { BITS = 64 };
    if (exponent.number < 0 || exponent.number > BITS)
        return UNKNOWN_VALUE;
    Value power = value_number(1);
    for (int64_t i = 0; i < exponent.number && power.kind != VALUE_UNKNOWN; i++)
        power = multiply(power, base);
    return power;
}

/* In binary if an operand is, and as wide as the wider. The bits of a negative number have no end.
 */
static Value bits_from(Value left, Value right, int64_t number)
{
    if (left.number < 0 || right.number < 0)
        return UNKNOWN_VALUE;
    const int digits = max_int(left.kind == VALUE_BITS ? left.digits : 0,
                               right.kind == VALUE_BITS ? right.digits : 0);
    return digits > 0 ? value_bits(number, digits) : value_number(number);
}

static Value bits_in_both(Value left, Value right)
{
    return bits_from(left, right, left.number & right.number);
}

static Value bits_in_either(Value left, Value right)
{
    return bits_from(left, right, left.number | right.number);
}

static Value bits_in_one(Value left, Value right)
{
    return bits_from(left, right, left.number ^ right.number);
}

static Value shift_bits(Value bits, Value places, Value (*scale)(Value, Value))
{
    const Value factor = raise_to(value_number(2), places);
    const Value moved = factor.kind != VALUE_UNKNOWN ? scale(bits, factor) : factor;
    return moved.kind != VALUE_UNKNOWN ? bits_from(bits, factor, moved.number) : moved;
}

static Value shift_left(Value bits, Value places)
{
    return shift_bits(bits, places, multiply);
}

static Value shift_right(Value bits, Value places)
{
    return shift_bits(bits, places, divide);
}

static bool occurs_at(Value part, Value whole, Index shift)
{
    return part.number <= whole.number &&
           (part.number == 0 ||
            memcmp(part.word, whole.word + shift, (size_t)part.number * sizeof(Symbol)) == 0);
}

static bool are_words(Value left, Value right)
{
    return left.kind == VALUE_WORD && right.kind == VALUE_WORD;
}

static Value is_prefix(Value left, Value right)
{
    return are_words(left, right) ? value_number(occurs_at(left, right, 0)) : UNKNOWN_VALUE;
}

static Value is_suffix(Value left, Value right)
{
    if (!are_words(left, right))
        return UNKNOWN_VALUE;
    return value_number(occurs_at(left, right, right.number - left.number));
}

static Value equal(Value left, Value right)
{
    if (left.kind == VALUE_SYMBOL && right.kind == VALUE_SYMBOL)
        return value_number(left.symbol == right.symbol);
    if (are_words(left, right))
        return value_number(left.number == right.number && occurs_at(left, right, 0));
    return value_number(left.number == right.number);
}

static Value unequal(Value left, Value right)
{
    return value_number(!value_holds(equal(left, right)));
}

static Value less(Value left, Value right)
{
    return value_number(left.number < right.number);
}

static Value at_most(Value left, Value right)
{
    return value_number(left.number <= right.number);
}

static Value greater(Value left, Value right)
{
    return less(right, left);
}

static Value at_least(Value left, Value right)
{
    return at_most(right, left);
}

static Value both(Value left, Value right)
{
    return value_number(value_holds(left) && value_holds(right));
}

static Value either(Value left, Value right)
{
    return value_number(value_holds(left) || value_holds(right));
}

static Value no_value(Value target, Value value)
{
    (void)target;
    (void)value;
    return UNKNOWN_VALUE;
}

/* A spelling stands before any shorter one that it starts with. */
static const Operator OPERATORS[] = {
    {"←", no_value, BINDING_SETS, SENSE_SETS},
    {"or ", either, BINDING_OR, SENSE_OR},
    {"and ", both, BINDING_AND, SENSE_AND},
    {"|", bits_in_either, BINDING_BIT_OR},
    {"xor ", bits_in_one, BINDING_BIT_XOR},
    {"&", bits_in_both, BINDING_BIT_AND},
    {"<<", shift_left, BINDING_SHIFT},
    {">>", shift_right, BINDING_SHIFT},
    {"=", equal, BINDING_RELATION},
    {"≠", unequal, BINDING_RELATION, SENSE_UNEQUAL},
    {"!=", unequal, BINDING_RELATION, SENSE_UNEQUAL},
    {"≤", at_most, BINDING_RELATION},
    {"<=", at_most, BINDING_RELATION},
    {"≥", at_least, BINDING_RELATION},
    {">=", at_least, BINDING_RELATION},
    {"<", less, BINDING_RELATION},
    {">", greater, BINDING_RELATION},
    {"⊏", is_prefix, BINDING_RELATION},
    {"⊐", is_suffix, BINDING_RELATION},
    {"+", add, BINDING_SUM},
    {"−", subtract, BINDING_SUM},
    {"-", subtract, BINDING_SUM},
    {"·", multiply, BINDING_PRODUCT},
    {"*", multiply, BINDING_PRODUCT},
    {"/", divide, BINDING_PRODUCT},
    {"mod ", take_remainder, BINDING_PRODUCT, SENSE_MOD},
    {"^", raise_to, BINDING_POWER},
};

const Operator *operator_at(const char *text)
{
    for (size_t i = 0; i < COUNT_OF(OPERATORS) && *text != '\0'; i++) {
        const Operator *op = &OPERATORS[i];
        if (op->spelling[0] == *text && strncmp(text, op->spelling, strlen(op->spelling)) == 0)
            return op;
    }
    return NULL;
}

Value operator_apply(const Operator *op, Value left, Value right)
{
    /* As in a listing, "q < m and a = P[q+1]" is false without a look at P[m+1]. */
    if (op->sense == SENSE_AND && left.kind != VALUE_UNKNOWN && !value_holds(left))
        return value_number(0);
    if (op->sense == SENSE_OR && value_holds(left))
        return value_number(1);
    if (left.kind == VALUE_UNKNOWN || right.kind == VALUE_UNKNOWN || !fits(left.number) ||
        !fits(right.number))
        return UNKNOWN_VALUE;
    return op->apply(left, right);
}
