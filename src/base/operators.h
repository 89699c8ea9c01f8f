/* The binary operators of formulas: how each is spelt, how tightly it binds, what it does. */
#ifndef BASE_OPERATORS_H
#define BASE_OPERATORS_H

#include "base/value.h"

typedef enum {
    BINDING_SETS,
    BINDING_OR,
    BINDING_AND,
    BINDING_RELATION,
    BINDING_BIT_OR,
    BINDING_BIT_XOR,
    BINDING_BIT_AND,
    BINDING_SHIFT,
    BINDING_SUM,
    BINDING_PRODUCT,
    BINDING_POWER,
} Binding;

/* The operators that mean more to a formula's reader than their value. */
typedef enum { SENSE_PLAIN, SENSE_SETS, SENSE_AND, SENSE_OR, SENSE_UNEQUAL, SENSE_MOD } Sense;

typedef struct {
    const char *spelling;
    Value (*apply)(Value left, Value right); /* both are known */
    Binding binding;
    Sense sense;
} Operator;

/* The operator that `text` starts with, or NULL. */
const Operator *operator_at(const char *text);

/* Unknown if an operand is, or if the result has no meaning or does not fit 64 bits. */
Value operator_apply(const Operator *op, Value left, Value right);

#endif
