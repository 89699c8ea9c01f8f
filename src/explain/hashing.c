#include "explain/hashing.h"

#include "base/integers.h"
#include "base/operators.h"

Value hashing_number(const Problem *problem, Value word)
{
    const Operator *times = operator_at("*");
    const Operator *plus = operator_at("+");
    Value number = word.kind == VALUE_WORD ? value_number(0) : UNKNOWN_VALUE;
    for (Index i = 0; number.kind != VALUE_UNKNOWN && i < word.number; i++)
        number = operator_apply(plus, operator_apply(times, number, value_number(problem->radix)),
                                value_number(problem_symbol_value(problem, word.word[i])));
    return number;
}

Value hashing_remainder(const Problem *problem, Value word)
{
    if (word.kind != VALUE_WORD)
        return UNKNOWN_VALUE;
    int64_t hash = 0;
    for (Index i = 0; i < word.number; i++)
        hash = modulo(hash * problem->radix + problem_symbol_value(problem, word.word[i]),
                      problem->modulus);
    return value_number(hash);
}
